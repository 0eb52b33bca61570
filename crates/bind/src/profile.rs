//! What the types of a profile use to convert to and from the full types.
//!
//! Stored bindings call these items, so their names and signatures must stay.

#![doc(hidden)]

use std::iter::{Chain, Once, once};

use cityschema_xml::Position;

use crate::error::Result;
use crate::explore::first_object;
use crate::reflect::{Choice, Node, Shape};
use crate::{Error, Extras, GenericAttributes, GenericValue, Inline, Nillable, Property};

/// A list with at least one item.
#[derive(Clone, Debug, PartialEq)]
pub struct NonEmpty<T> {
    /// The first item.
    pub first: T,
    /// The others.
    pub rest: Vec<T>,
}

impl<T> NonEmpty<T> {
    /// All items.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.into_iter()
    }

    /// The number of items, which is at least 1.
    #[allow(clippy::len_without_is_empty, reason = "it is never empty")]
    pub fn len(&self) -> usize {
        1 + self.rest.len()
    }
}

impl<T> IntoIterator for NonEmpty<T> {
    type Item = T;
    type IntoIter = Chain<Once<T>, std::vec::IntoIter<T>>;

    fn into_iter(self) -> Self::IntoIter {
        once(self.first).chain(self.rest)
    }
}

impl<'a, T> IntoIterator for &'a NonEmpty<T> {
    type Item = &'a T;
    type IntoIter = Chain<Once<&'a T>, std::slice::Iter<'a, T>>;

    fn into_iter(self) -> Self::IntoIter {
        once(&self.first).chain(&self.rest)
    }
}

impl<T> From<T> for NonEmpty<T> {
    fn from(first: T) -> Self {
        Self { first, rest: Vec::new() }
    }
}

/// A restricted form of the type `Full`.
pub trait Restricts<Full>: Sized {
    /// Fails if the value has something that the profile forbids, or lacks something that it requires.
    fn narrow(full: Full) -> Result<Self>;
    /// Converts back to the full type.
    fn widen(self) -> Full;
}

/// [`Restricts::narrow`], for use without the trait in scope.
pub fn narrow<Full, T: Restricts<Full>>(full: Full) -> Result<T> {
    T::narrow(full)
}

/// [`Restricts::widen`], for use without the trait in scope.
pub fn widen<Full, T: Restricts<Full>>(restricted: T) -> Full {
    restricted.widen()
}

/// A field of any cardinality.
pub trait Items<T>: Sized {
    /// `None` if there are too few or too many.
    fn from_items(items: Vec<T>) -> Option<Self>;
    fn into_items(self) -> Vec<T>;
}

/// A field that holds exactly one item.
pub struct One<T>(pub T);

impl<T> Items<T> for One<T> {
    fn from_items(items: Vec<T>) -> Option<Self> {
        Option::from_items(items)?.map(Self)
    }

    fn into_items(self) -> Vec<T> {
        vec![self.0]
    }
}

impl<T> Items<T> for Option<T> {
    fn from_items(mut items: Vec<T>) -> Option<Self> {
        if items.len() > 1 {
            return None;
        }
        Some(items.pop())
    }

    fn into_items(self) -> Vec<T> {
        Vec::from_iter(self)
    }
}

impl<T> Items<T> for Vec<T> {
    fn from_items(items: Vec<T>) -> Option<Self> {
        Some(items)
    }

    fn into_items(self) -> Vec<T> {
        self
    }
}

impl<T> Items<T> for NonEmpty<T> {
    fn from_items(mut items: Vec<T>) -> Option<Self> {
        if items.is_empty() {
            return None;
        }
        let first = items.remove(0);
        Some(Self { first, rest: items })
    }

    fn into_items(mut self) -> Vec<T> {
        self.rest.insert(0, self.first);
        self.rest
    }
}

/// Gives a field the cardinality of the profile.
pub fn recount<T, To: Items<T>>(field: impl Items<T>, name: &str) -> Result<To> {
    let items = field.into_items();
    let problem = if items.is_empty() { "is required by" } else { "occurs too often for" };
    To::from_items(items).ok_or_else(|| Error::invalid(format!("{name} {problem} the profile")))
}

/// Gives a field its full cardinality, which is always wider.
pub fn uncount<T, To: Items<T> + Default>(field: impl Items<T>) -> To {
    To::from_items(field.into_items()).unwrap_or_default()
}

/// The error for an element or attribute that the profile leaves out.
pub fn forbidden(name: &str) -> Error {
    Error::invalid(format!("the profile does not allow {name}"))
}

/// The error for a variant that the profile's enum lacks.
pub fn forbidden_variant(choice: &dyn Choice) -> Error {
    let (number, payload) = choice.get();
    let error = match payload.shape() {
        Shape::Extension(extension) => forbidden(extension.local_name()),
        _ => forbidden(choice.info().variant(number).describe()),
    };
    let place = Place::of(payload);
    error.in_object(place.id.as_deref(), place.position)
}

/// Refuses a value in a field that the profile leaves out.
pub fn require_absent(field: &dyn Node, name: &str) -> Result<()> {
    if field.is_absent() { Ok(()) } else { Err(forbidden(name)) }
}

/// Refuses the elements that extras can hold, for a profile without ADEs.
pub fn require_plain(extras: Extras) -> Result<Extras> {
    if let Some(element) = extras.elements().next() {
        return Err(forbidden(element.local_name()));
    }
    Ok(extras)
}

/// Runs a conversion, and names the type in its error unless an inner one is named already.
pub fn in_type<T>(name: &str, convert: impl FnOnce() -> Result<T>) -> Result<T> {
    convert().map_err(|error| error.within(|| name.into()))
}

/// The id and the line of a feature that is about to be narrowed. It is empty for anything else.
#[derive(Default)]
pub struct Place {
    id: Option<String>,
    position: Option<Position>,
}

impl Place {
    pub fn of(full: &dyn Node) -> Self {
        let Some(feature) = first_object(full).filter(|object| object.class().is_feature()) else {
            return Self::default();
        };
        Self {
            id: feature.id().map(String::from),
            position: feature.origin().and_then(|origin| origin.position),
        }
    }

    /// Like [`in_type`], and the error gets this place unless it has an inner one.
    pub fn narrow<T>(self, name: &str, convert: impl FnOnce() -> Result<T>) -> Result<T> {
        in_type(name, convert).map_err(|error| error.in_object(self.id.as_deref(), self.position))
    }
}

/// Takes out a generic attribute that the profile requires, and gives a field of its own.
pub fn take_generic(object: &mut impl GenericAttributes, name: &str) -> Result<GenericValue> {
    object
        .remove_generic_attribute(name)
        .ok_or_else(|| Error::invalid(format!("the generic attribute {name} is required by the profile")))
}

/// Like [`take_generic`], for one that must be a string.
pub fn take_generic_string(object: &mut impl GenericAttributes, name: &str) -> Result<String> {
    match take_generic(object, name)? {
        GenericValue::String(text) => Ok(text),
        _ => Err(Error::invalid(format!("the profile wants the generic attribute {name} to be a string"))),
    }
}

/// Puts back a generic attribute that has a field of its own. A kind that the version lacks becomes a string.
pub fn put_generic(object: &mut impl GenericAttributes, name: &str, value: impl Into<GenericValue>) {
    let value = value.into();
    if object.set_generic_attribute(name, value.clone()).is_err() {
        let _ = object.set_generic_attribute(name, value.to_string());
    }
}

impl<Full, T: Restricts<Full>> Restricts<Option<Full>> for Option<T> {
    fn narrow(full: Option<Full>) -> Result<Self> {
        full.map(T::narrow).transpose()
    }

    fn widen(self) -> Option<Full> {
        self.map(T::widen)
    }
}

impl<Full, T: Restricts<Full>> Restricts<Vec<Full>> for Vec<T> {
    fn narrow(full: Vec<Full>) -> Result<Self> {
        full.into_iter().map(T::narrow).collect()
    }

    fn widen(self) -> Vec<Full> {
        self.into_iter().map(T::widen).collect()
    }
}

impl<Full, T: Restricts<Full>> Restricts<Box<Full>> for Box<T> {
    fn narrow(full: Box<Full>) -> Result<Self> {
        T::narrow(*full).map(Self::new)
    }

    fn widen(self) -> Box<Full> {
        Box::new(T::widen(*self))
    }
}

impl<Full, T: Restricts<Full>> Restricts<Property<Full>> for Property<T> {
    fn narrow(full: Property<Full>) -> Result<Self> {
        Ok(Self { object: narrow(full.object)?, href: full.href, extras: full.extras })
    }

    fn widen(self) -> Property<Full> {
        Property { object: self.object.widen(), href: self.href, extras: self.extras }
    }
}

impl<Full, T: Restricts<Full>> Restricts<Inline<Full>> for Inline<T> {
    fn narrow(full: Inline<Full>) -> Result<Self> {
        Ok(Self { object: narrow(full.object)?, extras: full.extras })
    }

    fn widen(self) -> Inline<Full> {
        Inline { object: self.object.widen(), extras: self.extras }
    }
}

impl<Full, T: Restricts<Full>> Restricts<Nillable<Full>> for Nillable<T> {
    fn narrow(full: Nillable<Full>) -> Result<Self> {
        match full {
            Nillable::Value(value) => T::narrow(value).map(Self::Value),
            Nillable::Nil(extras) => Ok(Self::Nil(extras)),
        }
    }

    fn widen(self) -> Nillable<Full> {
        self.map(T::widen)
    }
}

/// `From` and `TryFrom` between a restricted type and its full one.
#[doc(hidden)]
#[macro_export]
macro_rules! restricts {
    ($name:ident: $full:ty) => {
        impl ::core::convert::From<$name> for $full {
            #[inline]
            fn from(restricted: $name) -> Self {
                $crate::profile::widen(restricted)
            }
        }

        impl ::core::convert::TryFrom<$full> for $name {
            type Error = $crate::Error;

            #[inline]
            fn try_from(full: $full) -> ::core::result::Result<Self, $crate::Error> {
                $crate::profile::narrow(full)
            }
        }
    };
}

/// Makes an enumeration the restricted form of a text.
#[doc(hidden)]
#[macro_export]
macro_rules! code_list {
    ($name:ident) => {
        impl $crate::profile::Restricts<::std::string::String> for $name {
            fn narrow(full: ::std::string::String) -> ::core::result::Result<Self, $crate::Error> {
                full.parse()
            }

            fn widen(self) -> ::std::string::String {
                self.as_str().into()
            }
        }
    };
}
