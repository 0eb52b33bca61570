//! The city objects within a node, and the methods of [`Explore`](crate::Explore) for an object of any type.

use std::any::Any;
use std::borrow::Cow;

use cityschema_gml::Class;

use super::object::{AnyObject, first_object, for_each_object};
use super::walk::{collect, walk};
use super::{BoundingBox, IdIndex, PolygonView, PostalAddress, Surfaces, address, bounding_box, polygons};
use crate::Error;
use crate::reflect::{Node, Shape};

pub(super) fn city_objects(node: &dyn Node) -> Vec<AnyObject<'_>> {
    // The items of a list are within it, while an enum or a property stands for its object.
    let is_list = matches!(node.shape(), Shape::Slot(slot) if slot.is_list());
    let own = if is_list { None } else { first_object(node).map(AnyObject::identity) };
    let mut found = Vec::new();
    let mut open = Vec::new();
    for_each_object(node, &mut |object| open.push(object));
    open.reverse();
    while let Some(object) = open.pop() {
        if object.is_city_object() && Some(object.identity()) != own {
            found.push(object);
        } else if !object.class().is_geometry() {
            let first_child = open.len();
            object.for_each_child(&mut |child| open.push(child));
            open[first_child..].reverse();
        }
    }
    found
}

pub(super) fn all_city_objects<'a>(node: &'a dyn Node) -> Vec<AnyObject<'a>> {
    let mut found = Vec::new();
    let mut visit = |object: AnyObject<'a>| {
        if object.is_city_object() {
            found.push(object);
        }
    };
    for_each_object(node, &mut |object| walk(object, &mut visit));
    found
}

impl<'a> AnyObject<'a> {
    /// Whether it is a city object, of CityGML or of an ADE.
    pub fn is_city_object(self) -> bool {
        matches!(self.class(), Class::CityObject(_))
    }

    /// As [`Explore::descendants`](crate::Explore::descendants).
    pub fn descendants<T: Any>(self) -> impl Iterator<Item = &'a T> {
        let mut found = Vec::new();
        collect(self.0, &mut found);
        found.into_iter()
    }

    /// As [`Explore::city_objects`](crate::Explore::city_objects).
    pub fn city_objects(self) -> impl Iterator<Item = Self> {
        city_objects(self.0).into_iter()
    }

    /// The polygons within it, as [`Explore::polygons`](crate::Explore::polygons) finds them.
    pub fn polygons(self) -> impl Iterator<Item = PolygonView<'a>> {
        polygons::find(self.0, None).into_iter()
    }

    /// As [`Explore::linked_polygons`](crate::Explore::linked_polygons).
    pub fn linked_polygons(self, index: &IdIndex<'a>) -> impl Iterator<Item = PolygonView<'a>> + use<'a> {
        polygons::find(self.0, Some(index)).into_iter()
    }

    /// As [`Explore::surfaces`](crate::Explore::surfaces).
    pub fn surfaces(self) -> Surfaces<'a> {
        Surfaces::new(self.0, Cow::Owned(IdIndex::of_node(self.0)))
    }

    /// As [`Explore::surfaces_with`](crate::Explore::surfaces_with).
    pub fn surfaces_with(self, index: &'a IdIndex<'a>) -> Surfaces<'a> {
        Surfaces::new(self.0, Cow::Borrowed(index))
    }

    /// As [`Explore::envelope`](crate::Explore::envelope).
    pub fn envelope(self) -> Result<Option<BoundingBox>, Error> {
        self.envelope_with(&IdIndex::of_node(self.0))
    }

    /// As [`Explore::envelope_with`](crate::Explore::envelope_with).
    pub fn envelope_with(self, index: &IdIndex<'a>) -> Result<Option<BoundingBox>, Error> {
        bounding_box::of(self.0, index)
    }

    /// As [`Explore::postal_address`](crate::Explore::postal_address).
    pub fn postal_address(self) -> Option<PostalAddress> {
        address::find(self.0).into_iter().next()
    }
}
