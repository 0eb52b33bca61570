//! Finds polygons, whichever way and version of GML they are written in.

use cityschema_gml::{Class, GeometryKind};
use foldhash::HashSet;

use super::dimension::InheritedHints;
use super::ids::{IdIndex, Indexed};
use super::object::{AnyObject, Selector, for_each_object};
use super::rings::{self, Boundary, has_negative_orientation};
use crate::Error;
use crate::reflect::Node;

/// A `Polygon`, `PolygonPatch`, `Triangle` or `Rectangle`, or an ADE's type that extends one of them.
///
/// Its coordinates are read as the validator reads them. A `posList` has the `srsDimension` of the nearest geometry
/// that declares one. Without that it has three dimensions, unless its `count` says two, or its values fit only two
/// and it lies within a flat envelope, a flat system or an `extent`. What lies around the object that the search started
/// from is not seen, such as the model's envelope around a member that was read by itself.
#[derive(Clone, Copy, Debug)]
pub struct PolygonView<'a> {
    /// While [`find`] runs, this can be any object on the way to a polygon.
    object: AnyObject<'a>,
    feature: Option<AnyObject<'a>>,
    hints: InheritedHints,
    is_reversed: bool,
}

impl<'a> PolygonView<'a> {
    /// The polygon itself.
    pub fn object(&self) -> AnyObject<'a> {
        self.object
    }

    /// Its `gml:id`.
    pub fn id(&self) -> Option<&'a str> {
        self.object.id()
    }

    /// The nearest feature around the way by which it was found, such as its `WallSurface`.
    pub fn feature(&self) -> Option<AnyObject<'a>> {
        self.feature
    }

    /// Whether it was reached through an `OrientableSurface` that turns it over. Its points are given as written.
    pub fn is_reversed(&self) -> bool {
        self.is_reversed
    }

    /// The points of the outer ring, the closing one included. Those of two dimensions get a height of 0.
    pub fn exterior(&self) -> Result<Vec<[f64; 3]>, Error> {
        Ok(rings::read(self.object, Boundary::Exterior, self.hints)?.concat())
    }

    /// The points of each inner ring.
    pub fn interiors(&self) -> Result<Vec<Vec<[f64; 3]>>, Error> {
        rings::read(self.object, Boundary::Interior, self.hints)
    }
}

impl<'a> AnyObject<'a> {
    /// The polygons within it, as [`Explore::polygons`](crate::Explore::polygons) finds them.
    pub fn polygons(self) -> impl Iterator<Item = PolygonView<'a>> {
        find(self.0, None).into_iter()
    }
}

/// The polygons in a node, in document order. With an index, it follows links to geometry and visits each object once.
pub(super) fn find<'a>(node: &'a dyn Node, index: Option<&IdIndex<'a>>) -> Vec<PolygonView<'a>> {
    // An explicit stack, since a chain of links can be long. Siblings lie on it in reverse, so the first is on top.
    let mut stack = Vec::new();
    for_each_object(node, &mut |object| {
        let hints = InheritedHints::of_root(object);
        stack.push(PolygonView { object, feature: None, hints, is_reversed: false });
    });
    stack.reverse();

    let mut found = Vec::new();
    let mut seen = HashSet::default();
    while let Some(mut view) = stack.pop() {
        let object = view.object;
        if index.is_some() && !seen.insert(object.identity()) {
            continue;
        }
        view.is_reversed ^= has_negative_orientation(object);

        let class = object.class();
        if matches!(class, Class::Geometry(GeometryKind::Polygon | GeometryKind::Patch)) {
            found.push(view);
            continue;
        }
        if class.is_feature() {
            view.feature = Some(object);
        }

        let first_child = stack.len();
        object.for_each_named_child(&mut |child| {
            stack.push(PolygonView { object: child.object, hints: view.hints.of_child(child), ..view });
        });
        if let Some(index) = index
            && let Some(target) = linked_geometry(object, index)
        {
            // Coordinates take their dimension from where they are written, not from where they are linked.
            stack.push(PolygonView { object: target.object, hints: target.hints, ..view });
        }
        stack[first_child..].reverse();
    }
    found
}

fn linked_geometry<'a>(property: AnyObject<'a>, index: &IdIndex<'a>) -> Option<Indexed<'a>> {
    let href = property.value::<String>(Selector::Attribute("href"))?;
    index.lookup(href).filter(|target| target.object.class().is_geometry())
}
