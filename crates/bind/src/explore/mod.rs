//! Looking around in a model: walking it, finding objects by id, and reading polygons and generic attributes.
//!
//! This lies below the generated types and cannot name them. It knows a type by the class that the generator has
//! given it, and a field by its name in XML.

mod dimension;
mod generics;
mod hooks;
mod ids;
mod object;
mod polygons;
mod rings;
mod walk;

use std::any::Any;

use crate::Extension;
use crate::reflect::Node;
pub use generics::{GenericAttributes, GenericValue};
pub use hooks::{add_extension, extensions};
pub use ids::IdIndex;
pub use object::AnyObject;
use object::{first_object, for_each_object};
pub use polygons::PolygonView;
pub use walk::Visitor;
use walk::{collect_unknown, walk, walk_mut};

/// Methods of every generated type. They look into ADE content too, and do not follow links unless they say so.
pub trait Explore: Node + Sized {
    /// The struct that this is, or that this enum or property holds.
    fn as_object(&self) -> Option<AnyObject<'_>> {
        first_object(self)
    }

    /// The `gml:id` of [that struct](Self::as_object).
    fn gml_id(&self) -> Option<&str> {
        self.as_object()?.id()
    }

    /// Shows a visitor this object and all within it, in document order. Properties are objects too.
    fn visit<'a>(&'a self, visitor: &mut impl Visitor<'a>) {
        for_each_object(self, &mut |object| walk(object, visitor));
    }

    /// Every struct of one type within this, itself included.
    fn descendants<T: Any>(&self) -> impl Iterator<Item = &T> {
        let mut found = Vec::new();
        let mut collect = |object| {
            if let Some(descendant) = AnyObject::get::<T>(object) {
                found.push(descendant);
            }
        };
        for_each_object(self, &mut |object| walk(object, &mut collect));
        found.into_iter()
    }

    /// The outermost elements within this that were read without their schema.
    fn unknown_elements(&self) -> impl Iterator<Item = &Extension> {
        let mut found = Vec::new();
        collect_unknown(self, &mut found);
        found.into_iter()
    }

    /// Calls `change` on every struct of one type within this, itself included.
    fn for_each_mut<T: Any>(&mut self, mut change: impl FnMut(&mut T)) {
        walk_mut(self, &mut |object| {
            if let Some(descendant) = object.downcast_mut() {
                change(descendant);
            }
        });
    }

    /// Every polygon, patch, triangle and rectangle written within this, of all levels of detail. Those of an implicit
    /// geometry are in the prototype's own coordinates.
    fn polygons(&self) -> impl Iterator<Item = PolygonView<'_>> {
        polygons::find(self, None).into_iter()
    }

    /// Like [`Self::polygons`], but also follows links to geometry, and gives each polygon once. Call it on a solid to
    /// get the polygons that the solid refers to.
    fn linked_polygons<'a>(&'a self, index: &IdIndex<'a>) -> impl Iterator<Item = PolygonView<'a>> {
        polygons::find(self, Some(index)).into_iter()
    }
}

impl<T: Node> Explore for T {}
