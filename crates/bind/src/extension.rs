//! Elements from other schemas than the one that an enum was generated from.

use std::borrow::Cow;

use crate::reflect::{Blank, ElementInfo, Item, Node, Object, copy, downcast, downcast_mut};
use crate::values::QNameRef;
use crate::{Error, Extras, QName, WriteOptions, node, object, reflected};

/// The Rust type of a global element.
pub trait Element: Item + Clone {
    #[doc(hidden)]
    const INFO: &'static ElementInfo;
}

/// An ADE's element that may stand for one of CityGML's.
pub trait Substitute: Element {
    /// The enum of the substitution group that it joins.
    type Group;
}

/// Says that a type has a hook for the members of the substitution group `G`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no hook for this ADE property",
    note = "the ADE attaches it to `{G}`"
)]
pub trait Accepts<G> {}

/// A type that has hooks for ADE properties, as every city object does.
pub trait Hooked: Object {}

/// The elements of a set of generated bindings. A reader that is given it reads them into their types.
pub struct Schema {
    /// A namespace and its conventional prefix each.
    pub(crate) namespaces: &'static [(&'static str, &'static str)],
    pub(crate) elements: &'static [&'static ElementInfo],
    pub(crate) imports: &'static [&'static Schema],
}

impl Schema {
    #[doc(hidden)]
    pub const fn new(
        namespaces: &'static [(&'static str, &'static str)],
        elements: &'static [&'static ElementInfo],
        imports: &'static [&'static Self],
    ) -> Self {
        Self { namespaces, elements, imports }
    }

    /// Adds this schema and its imports to a list, once each.
    pub(crate) fn add_to(&'static self, schemas: &mut Vec<&'static Self>) {
        if schemas.iter().any(|&known| std::ptr::eq(known, self)) {
            return;
        }
        schemas.push(self);
        for import in self.imports {
            import.add_to(schemas);
        }
    }
}

impl std::fmt::Debug for Schema {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Schema").field(&self.namespaces).finish()
    }
}

/// An element of an ADE, of a module that is switched off, or under a wildcard.
///
/// It holds its generated type if the reader was given its [`Schema`], and [`AnyContent`] if not. Either way it is
/// written back as it came.
pub struct Extension(
    /// `None` in a blank one, which so needs no allocation.
    Option<Box<BoxedElement>>,
);

struct BoxedElement {
    name: ElementName,
    /// The generated type, or [`AnyContent`].
    node: Box<dyn Node>,
    /// The extras of an element whose node is a bare value, and so has no room for them.
    leftover: Extras,
}

enum ElementName {
    Typed(&'static ElementInfo),
    Unknown(QName),
}

/// The content of an element of which no more is known: `xs:anyType`. Its attributes are in `extras`.
#[derive(Clone, Default, PartialEq)]
pub struct AnyContent {
    /// The text before the first child.
    pub value: String,
    /// The child elements.
    pub children: Vec<Extension>,
    /// The attributes, and the text after each child.
    pub extras: Extras,
}

object! { @reflect AnyContent in "", Plain, extras; 0 value = text(); 1 children = any(&[], true, false).many(); }

/// The content of a blank [`Extension`].
static NO_CONTENT: AnyContent =
    AnyContent { value: String::new(), children: Vec::new(), extras: Extras::new() };

impl Extension {
    /// Wraps a typed element.
    pub fn new<T: Element>(element: T) -> Self {
        Self::typed(T::INFO, Box::new(element))
    }

    /// An element for which there are no bindings.
    pub fn unknown(name: QName, content: AnyContent) -> Self {
        Self::boxed(ElementName::Unknown(name), Box::new(content))
    }

    /// An element whose node is of the type that `info` describes.
    pub(crate) fn typed(info: &'static ElementInfo, node: Box<dyn Node>) -> Self {
        Self::boxed(ElementName::Typed(info), node)
    }

    fn boxed(name: ElementName, node: Box<dyn Node>) -> Self {
        Self(Some(Box::new(BoxedElement { name, node, leftover: Extras::new() })))
    }

    /// The element's namespace.
    pub fn namespace(&self) -> &str {
        self.name().namespace
    }

    /// The element's name, without a prefix.
    pub fn local_name(&self) -> &str {
        self.name().local
    }

    pub(crate) fn name(&self) -> QNameRef<'_> {
        match self.0.as_ref().map(|element| &element.name) {
            Some(ElementName::Typed(info)) => QNameRef::new(info.name.namespace, info.name.local),
            Some(ElementName::Unknown(name)) => name.borrowed(),
            None => QNameRef::new("", ""),
        }
    }

    /// Its content, if it was read without its schema.
    pub fn as_unknown(&self) -> Option<&AnyContent> {
        // A declared element of `xs:anyType` holds `AnyContent` too.
        if self.info().is_some() {
            return None;
        }
        downcast(self.node())
    }

    /// The element as `T`, if it has the name of `T`. One that was read without its schema is converted, which can fail.
    pub fn get<T: Element>(&self) -> Option<Result<Cow<'_, T>, Error>> {
        let name = self.name();
        if name.namespace != T::INFO.name.namespace || name.local != T::INFO.name.local {
            return None;
        }
        match downcast(self.node()) {
            Some(typed) => Some(Ok(Cow::Borrowed(typed))),
            None => Some(crate::write::reread(self).map(Cow::Owned)),
        }
    }

    /// Like [`Self::get`], but keeps the converted element, so that it can be changed.
    pub fn get_mut<T: Element>(&mut self) -> Option<Result<&mut T, Error>> {
        match self.get::<T>()? {
            Ok(Cow::Owned(converted)) => *self = Self::new(converted),
            Ok(Cow::Borrowed(_)) => {}
            Err(error) => return Some(Err(error)),
        }
        downcast_mut(self.node_mut()?).map(Ok)
    }

    /// Its global declaration, if it is typed.
    pub(crate) fn info(&self) -> Option<&'static ElementInfo> {
        match self.0.as_ref()?.name {
            ElementName::Typed(info) => Some(info),
            ElementName::Unknown(_) => None,
        }
    }

    pub(crate) fn leftover(&self) -> &Extras {
        self.0.as_ref().map_or(&NO_CONTENT.extras, |element| &element.leftover)
    }

    pub(crate) fn set_leftover(&mut self, leftover: Extras) {
        if let Some(element) = &mut self.0 {
            element.leftover = leftover;
        }
    }

    pub(crate) fn node(&self) -> &dyn Node {
        self.0.as_ref().map_or(&NO_CONTENT, |element| &*element.node)
    }

    /// `None` for a blank extension.
    pub(crate) fn node_mut(&mut self) -> Option<&mut dyn Node> {
        Some(&mut *self.0.as_mut()?.node)
    }
}

impl Clone for Extension {
    fn clone(&self) -> Self {
        let mut clone = match self.0.as_ref().map(|element| &element.name) {
            Some(ElementName::Typed(info)) => Self::typed(info, (info.blank)()),
            Some(ElementName::Unknown(name)) => Self::unknown(name.clone(), AnyContent::default()),
            None => Self(None),
        };
        // A `dyn Node` cannot be cloned, so it is copied into a blank one, field by field.
        if let Some(blank) = clone.node_mut() {
            copy(self.node(), blank);
        }
        clone.set_leftover(self.leftover().clone());
        clone
    }
}

/// Extensions are equal if they are written alike, typed or not.
impl PartialEq for Extension {
    fn eq(&self, other: &Self) -> bool {
        let text = |extension| crate::write::extension_to_xml(extension, &WriteOptions::canonical()).ok();
        text(self) == text(other)
    }
}

impl Blank for Extension {
    #[inline]
    fn blank() -> Self {
        Self(None)
    }
}

node!(Extension, Extension);
reflected!(Extension);
