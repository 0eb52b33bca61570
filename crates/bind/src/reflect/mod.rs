//! How generated types describe themselves. Only generated code uses this.
//!
//! Stored bindings keep calling these items and the macros, so they may be extended but never changed.

#![doc(hidden)]

mod generic;
mod info;

use std::any::Any;

use crate::{Extension, Extras};
pub use generic::{copy, debug};
pub use info::*;

/// What the macros bring into scope for a table. No generated type can have one of these names.
pub mod terms {
    pub use super::info::{
        ID, UNBOUNDED, URI, any, attribute, element, extension, item, length, name, range, rare, text,
    };
}

/// Anything that can stand in a field.
pub trait Node: Any + Send + Sync {
    fn shape(&self) -> Shape<'_>;
    fn shape_mut(&mut self) -> ShapeMut<'_>;

    /// A quick yes for an `Option` or a list with nothing in it.
    fn is_vacant(&self) -> bool {
        false
    }
}

/// A placeholder for the reader to fill in. It need not be valid.
pub trait Blank {
    fn blank() -> Self;
}

/// What can stand for itself among an element's children: a global element, a choice or a group.
pub trait Item: Node + Blank {
    const TERM: Term;
}

pub enum Shape<'a> {
    Value(&'a dyn Value),
    Object(&'a dyn Object),
    Choice(&'a dyn Choice),
    Slot(&'a dyn Slot),
    Extension(&'a Extension),
    /// The value, or the attributes of the nil element.
    Nillable(Result<&'a dyn Node, &'a Extras>),
}

pub enum ShapeMut<'a> {
    Value(&'a mut dyn Value),
    Object(&'a mut dyn Object),
    Choice(&'a mut dyn Choice),
    Slot(&'a mut dyn Slot),
    Extension(&'a mut Extension),
    Nillable(&'a mut dyn MaybeNil),
}

/// An atomic value.
pub trait Value: Node {
    /// The error says what the text should have been.
    fn read(&mut self, text: &str) -> Result<(), &'static str>;
    fn format(&self, text: &mut String);

    fn kind(&self) -> ValueKind {
        ValueKind::Text
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ValueKind {
    Text,
    Boolean,
    Signed,
    Unsigned,
    Float,
}

/// A struct. Indices are those of its [`TypeInfo`].
pub trait Object: Node {
    fn info(&self) -> &'static TypeInfo;
    fn field(&self, index: usize) -> &dyn Node;
    fn field_mut(&mut self, index: usize) -> &mut dyn Node;
    /// `None` for a group, which is no element.
    fn extras(&self) -> Option<&Extras>;
    fn extras_mut(&mut self) -> Option<&mut Extras>;
}

/// An enum. Variants are numbered by [`Field::number`], since cargo features can leave gaps.
pub trait Choice: Node {
    fn info(&self) -> &'static ChoiceInfo;
    fn get(&self) -> (u16, &dyn Node);
    fn get_mut(&mut self) -> &mut dyn Node;
    /// Switches to a blank variant.
    fn select(&mut self, number: u16);
}

/// An `Option` or a `Vec`.
pub trait Slot: Node {
    fn is_list(&self) -> bool;
    fn count(&self) -> usize;
    fn item(&self, index: usize) -> Option<&dyn Node>;
    fn item_mut(&mut self, index: usize) -> Option<&mut dyn Node>;
    /// Appends a blank item; an `Option` replaces the one that it has.
    fn add(&mut self) -> &mut dyn Node;
    fn remove(&mut self, index: usize);
}

pub trait MaybeNil {
    fn set_nil(&mut self, extras: Extras);
    fn value_mut(&mut self) -> Option<&mut dyn Node>;
}

pub(crate) fn downcast<T: Any>(node: &dyn Node) -> Option<&T> {
    (node as &dyn Any).downcast_ref()
}

pub(crate) fn downcast_mut<T: Any>(node: &mut dyn Node) -> Option<&mut T> {
    (node as &mut dyn Any).downcast_mut()
}

/// The items of a field or variant: itself if it occurs exactly once, else those of its slot.
#[inline]
pub(crate) fn items<'a>(
    field: &Field,
    node: &'a dyn Node,
) -> impl ExactSizeIterator<Item = &'a dyn Node> + use<'a> {
    let slot = match field.is_single() {
        false => node.as_slot(),
        true => None,
    };
    (0..slot.map_or(1, Slot::count)).map(move |index| slot.and_then(|slot| slot.item(index)).unwrap_or(node))
}

/// The place for the next item of a field or variant.
#[inline]
pub(crate) fn next_item<'a>(field: &Field, node: &'a mut dyn Node) -> &'a mut dyn Node {
    if field.is_single() {
        return node;
    }
    match node.shape_mut() {
        ShapeMut::Slot(slot) => slot.add(),
        _ => {
            unreachable!("the generator gives each field that does not occur exactly once an Option or a Vec")
        }
    }
}

impl dyn Node {
    #[inline]
    pub(crate) fn as_slot(&self) -> Option<&dyn Slot> {
        if let Shape::Slot(slot) = self.shape() { Some(slot) } else { None }
    }

    pub(crate) fn is_absent(&self) -> bool {
        self.as_slot().is_some_and(|slot| slot.count() == 0)
    }
}

/// A field that a trait for a base type hands out.
pub fn inherited<T: Any>(field: &dyn Node) -> &T {
    downcast(field).expect("the generator implements a trait only for types that have its fields")
}

pub fn inherited_mut<T: Any>(field: &mut dyn Node) -> &mut T {
    downcast_mut(field).expect("the generator implements a trait only for types that have its fields")
}

impl<T: Node> Node for Box<T> {
    #[inline]
    fn shape(&self) -> Shape<'_> {
        T::shape(self)
    }

    #[inline]
    fn shape_mut(&mut self) -> ShapeMut<'_> {
        T::shape_mut(self)
    }
}

impl<T: Blank> Blank for Box<T> {
    #[inline]
    fn blank() -> Self {
        Self::new(T::blank())
    }
}

macro_rules! slot_node {
    ($($slot:ident),*) => {$(
        impl<T: Node + Blank> Node for $slot<T> {
            #[inline]
            fn is_vacant(&self) -> bool {
                self.as_slice().is_empty()
            }

            #[inline]
            fn shape(&self) -> Shape<'_> {
                Shape::Slot(self)
            }

            #[inline]
            fn shape_mut(&mut self) -> ShapeMut<'_> {
                ShapeMut::Slot(self)
            }
        }

        impl<T> Blank for $slot<T> {
            #[inline]
            fn blank() -> Self {
                Self::default()
            }
        }
    )*};
}

slot_node!(Option, Vec);

impl<T: Node + Blank> Slot for Option<T> {
    #[inline]
    fn is_list(&self) -> bool {
        false
    }

    #[inline]
    fn count(&self) -> usize {
        self.is_some().into()
    }

    #[inline]
    fn item(&self, _: usize) -> Option<&dyn Node> {
        Some(self.as_ref()?)
    }

    #[inline]
    fn item_mut(&mut self, _: usize) -> Option<&mut dyn Node> {
        Some(self.as_mut()?)
    }

    #[inline]
    fn add(&mut self) -> &mut dyn Node {
        self.insert(T::blank())
    }

    #[inline]
    fn remove(&mut self, _: usize) {
        *self = None;
    }
}

impl<T: Node + Blank> Slot for Vec<T> {
    #[inline]
    fn is_list(&self) -> bool {
        true
    }

    #[inline]
    fn count(&self) -> usize {
        self.len()
    }

    #[inline]
    fn item(&self, index: usize) -> Option<&dyn Node> {
        Some(self.get(index)?)
    }

    #[inline]
    fn item_mut(&mut self, index: usize) -> Option<&mut dyn Node> {
        Some(self.get_mut(index)?)
    }

    #[inline]
    fn add(&mut self) -> &mut dyn Node {
        let index = self.len();
        self.push(T::blank());
        &mut self[index]
    }

    #[inline]
    fn remove(&mut self, index: usize) {
        Vec::remove(self, index);
    }
}

pub fn parse_value<T: Value + Blank>(text: &str) -> Result<T, crate::Error> {
    let mut value = T::blank();
    value.read(text).map_err(|expected| not_a(expected, text))?;
    Ok(value)
}

pub(crate) fn not_a(expected: &str, text: &str) -> crate::Error {
    crate::Error::invalid(format!(
        "\"{}\" is not {expected}",
        text.trim_ascii().chars().take(80).collect::<String>()
    ))
}

/// The index of a text among the values of an enumeration.
pub fn find_value(text: &str, values: &[&str]) -> Option<usize> {
    let find = |text: &str| values.iter().position(|value| *value == text);
    find(text)
        .or_else(|| find(&cityschema_xml::chars::replace_spaces(text)))
        .or_else(|| find(&cityschema_xml::chars::collapse(text)))
}
