//! How generated types describe themselves. Only generated code uses this.
//!
//! Stored bindings keep calling these items and the macros, so they may be extended but never changed.

#![doc(hidden)]

mod containers;
mod generic;
mod info;
mod meaning;
mod text;

use std::any::Any;

use crate::{Extension, Extras};
pub use generic::{copy, debug};
pub use info::*;
pub(crate) use meaning::is_gml;
pub use meaning::{CityObjectKind, Class, GenericKind, GeometryKind, Meaning, Spelling, SurfaceKind};
pub(crate) use text::not_a;
pub use text::{find_value, parse_value};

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

    /// Whether it is an `Option` or a list with nothing in it. That takes one call, where asking its shape takes two.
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

/// A node, as the one kind of thing that it is.
pub enum Shape<'a> {
    Value(&'a dyn Value),
    Object(&'a dyn Object),
    Choice(&'a dyn Choice),
    Slot(&'a dyn Slot),
    Extension(&'a Extension),
    /// The value, or the attributes of the nil element.
    Nillable(Result<&'a dyn Node, &'a Extras>),
}

/// Like [`Shape`], to change the node.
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
    /// Appends the value as XML has it.
    fn format(&self, text: &mut String);

    fn kind(&self) -> ValueKind {
        ValueKind::Text
    }
}

/// How serde and `Debug` show a value.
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
    /// The number of the current variant, and its payload.
    fn get(&self) -> (u16, &dyn Node);
    /// The payload of the current variant.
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

    /// Moves the last item of a list into the place of another.
    fn replace_by_last(&mut self, _index: usize) {}

    /// To be called when items have been added to a blank slot. Says whether it has as many as its type needs.
    fn end_filling(&mut self) -> bool {
        true
    }
}

/// An element that may be `xsi:nil`.
pub trait MaybeNil {
    /// Makes it nil, with these other attributes.
    fn set_nil(&mut self, extras: Extras);
    /// `None` if it is nil.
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
    // A single item can be a slot itself, if its type is an `xs:list`.
    let slot = if field.is_single() { None } else { node.as_slot() };
    let count = slot.map_or(1, Slot::count);
    (0..count).map(move |index| slot.and_then(|slot| slot.item(index)).unwrap_or(node))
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

    /// Whether it is a slot without items.
    pub(crate) fn is_absent(&self) -> bool {
        self.as_slot().is_some_and(|slot| slot.count() == 0)
    }
}

impl dyn Choice {
    /// What the current variant holds.
    #[inline]
    pub(crate) fn payload(&self) -> &dyn Node {
        let (_, payload) = self.get();
        payload
    }
}

impl dyn Slot {
    #[inline]
    pub(crate) fn iter(&self) -> impl Iterator<Item = &dyn Node> {
        (0..self.count()).filter_map(|index| self.item(index))
    }
}

/// A field that a trait for a base type hands out.
pub fn inherited<T: Any>(field: &dyn Node) -> &T {
    downcast(field).expect("the generator implements a trait only for types that have its fields")
}

pub fn inherited_mut<T: Any>(field: &mut dyn Node) -> &mut T {
    downcast_mut(field).expect("the generator implements a trait only for types that have its fields")
}
