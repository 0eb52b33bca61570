//! The wrappers that GML and XML Schema put around values.

use std::ops::{Deref, DerefMut};

use crate::extras::{Stray, StrayContent};
use crate::reflect::{
    Blank, Item, Layout, MaybeNil, Node, Object, Shape, ShapeMut, TypeInfo, URI, attribute, item,
};
use crate::{Extension, Extras, with_serde};

/// The namespace of XLink.
pub(crate) const XLINK: &str = "http://www.w3.org/1999/xlink";

/// GML's property pattern: an object written in place, or a link to one.
#[derive(Clone, PartialEq)]
pub struct Property<T> {
    /// The object, if it is written in place.
    pub object: Option<Box<T>>,
    /// `xlink:href`: `#id` for an object in the same document.
    pub href: Option<String>,
    /// The other attributes of XLink and GML, such as `nilReason`.
    pub extras: Extras,
}

/// A property that always holds its object in place. It dereferences to that.
#[derive(Clone, PartialEq)]
pub struct Inline<T> {
    /// The object.
    pub object: Box<T>,
    /// The property's attributes.
    pub extras: Extras,
}

/// An element that may be `xsi:nil`.
#[derive(Clone, Debug, PartialEq)]
pub enum Nillable<T> {
    /// It is not nil.
    Value(T),
    /// It is nil, and has these other attributes, such as `nilReason`.
    Nil(Extras),
}

impl<T> Property<T> {
    /// A property that holds its object.
    pub fn inline(object: impl Into<T>) -> Self {
        Self { object: Some(Box::new(object.into())), ..Self::default() }
    }

    /// A property that links to its object, as in `Property::link("#wall-1")`.
    pub fn link(href: impl Into<String>) -> Self {
        Self { href: Some(href.into()), ..Self::default() }
    }

    /// The object, if it is written in place. [`IdIndex::resolve`](crate::IdIndex::resolve) also follows a link.
    pub fn get(&self) -> Option<&T> {
        self.object.as_deref()
    }

    /// The object, if it is written in place.
    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.object.as_deref_mut()
    }

    /// The id that it links to, if that is in the same document. A percent-encoded one is given as written, and
    /// [`IdIndex`](crate::IdIndex) decodes it.
    pub fn target_id(&self) -> Option<&str> {
        crate::link::target_id(self.href.as_ref()?)
    }

    /// An ADE's object that stands for `T`, if `T` is a struct and so cannot hold it.
    pub fn substitute(&self) -> Option<&Extension> {
        self.extras.elements().next()
    }

    /// A property that holds an ADE's object in place of `T`.
    pub fn with_substitute(substitute: Extension) -> Self {
        let mut property = Self::default();
        let stray = Stray { after: None, content: StrayContent::Element(substitute) };
        property.extras.kept_mut().strays.push(stray);
        property
    }
}

impl<T> Default for Property<T> {
    fn default() -> Self {
        Self { object: None, href: None, extras: Extras::new() }
    }
}

impl<T> From<T> for Property<T> {
    fn from(object: T) -> Self {
        Self::inline(object)
    }
}

impl<T: std::fmt::Debug> std::fmt::Debug for Property<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Property")
            .field("object", &self.object)
            .field("href", &self.href)
            .field("extras", &self.extras)
            .finish()
    }
}

impl<T> Blank for Property<T> {
    #[inline]
    fn blank() -> Self {
        Self::default()
    }
}

impl<T> Inline<T> {
    /// A property that holds this object.
    pub fn new(object: impl Into<T>) -> Self {
        Self { object: Box::new(object.into()), extras: Extras::new() }
    }
}

impl<T> From<T> for Inline<T> {
    fn from(object: T) -> Self {
        Self::new(object)
    }
}

impl<T> Deref for Inline<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.object
    }
}

impl<T> DerefMut for Inline<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.object
    }
}

impl<T: std::fmt::Debug> std::fmt::Debug for Inline<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.object.fmt(f)
    }
}

impl<T: Blank> Blank for Inline<T> {
    #[inline]
    fn blank() -> Self {
        Self::new(T::blank())
    }
}

/// What `object!` does for a generated struct, for a wrapper that is generic over its object.
macro_rules! wrapper {
    ($name:ident; $($index:literal $field:ident = $term:expr;)*) => {
        impl<T: Item> Object for $name<T> {
            #[inline]
            fn info(&self) -> &'static TypeInfo {
                // A `static` cannot depend on `T`, but a `const` block can.
                const {
                    let fields = const { &[$($term.named($index, stringify!($field))),*] };
                    &TypeInfo::new("", stringify!($name), Layout::Wrapper, fields)
                }
            }

            #[inline]
            fn field(&self, index: usize) -> &dyn Node {
                match index {
                    $($index => &self.$field,)*
                    _ => self,
                }
            }

            #[inline]
            fn field_mut(&mut self, index: usize) -> &mut dyn Node {
                match index {
                    $($index => &mut self.$field,)*
                    _ => self,
                }
            }

            #[inline]
            fn extras(&self) -> Option<&Extras> {
                Some(&self.extras)
            }

            #[inline]
            fn extras_mut(&mut self) -> Option<&mut Extras> {
                Some(&mut self.extras)
            }
        }

        impl<T: Item> Node for $name<T> {
            #[inline]
            fn shape(&self) -> Shape<'_> {
                Shape::Object(self)
            }

            #[inline]
            fn shape_mut(&mut self) -> ShapeMut<'_> {
                ShapeMut::Object(self)
            }
        }

        with_serde!($name<T> where T: Item);
    };
}

wrapper! {
    Property;
    0 object = item::<T>().optional();
    1 href = attribute(XLINK, "href").optional().with(URI);
}

wrapper! {
    Inline;
    0 object = item::<T>();
}

impl<T> Nillable<T> {
    /// The value, unless it is nil.
    pub fn get(&self) -> Option<&T> {
        if let Self::Value(value) = self { Some(value) } else { None }
    }

    /// Converts the value, unless it is nil.
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Nillable<U> {
        match self {
            Self::Value(value) => Nillable::Value(convert(value)),
            Self::Nil(extras) => Nillable::Nil(extras),
        }
    }
}

impl<T> From<T> for Nillable<T> {
    fn from(value: T) -> Self {
        Self::Value(value)
    }
}

impl<T: Blank> Blank for Nillable<T> {
    #[inline]
    fn blank() -> Self {
        Self::Value(T::blank())
    }
}

impl<T: Node> Node for Nillable<T> {
    #[inline]
    fn shape(&self) -> Shape<'_> {
        Shape::Nillable(match self {
            Self::Value(value) => Ok(value),
            Self::Nil(extras) => Err(extras),
        })
    }

    #[inline]
    fn shape_mut(&mut self) -> ShapeMut<'_> {
        ShapeMut::Nillable(self)
    }
}

impl<T: Node> MaybeNil for Nillable<T> {
    #[inline]
    fn set_nil(&mut self, extras: Extras) {
        *self = Self::Nil(extras);
    }

    #[inline]
    fn value_mut(&mut self) -> Option<&mut dyn Node> {
        if let Self::Value(value) = self { Some(value) } else { None }
    }
}
