//! Finds polygons, whichever way and version of GML they are written in.

use cityschema_gml::{Class, GeometryKind};
use foldhash::HashSet;

use super::ids::IdIndex;
use super::measure;
use super::object::AnyObject;
use super::rings::{self, Boundary};
use super::surface_type::SurfaceType;
use super::surfaces::starts;
use super::way::Way;
use crate::Error;
use crate::reflect::Node;

/// A `Polygon`, `PolygonPatch`, `Triangle` or `Rectangle`, or an ADE's type that extends one of them.
///
/// Its coordinates are read as the validator reads them. A `posList` has the `srsDimension` of the nearest geometry
/// that declares one. Without that it has three dimensions, unless its `count` says two, or its values fit only two
/// and it lies within a flat envelope, a flat system or an `extent`.
#[derive(Clone, Copy, Debug)]
pub struct PolygonView<'a>(pub(super) Way<'a>);

impl<'a> PolygonView<'a> {
    /// The polygon itself.
    pub fn object(&self) -> AnyObject<'a> {
        self.0.object
    }

    /// Its `gml:id`.
    pub fn id(&self) -> Option<&'a str> {
        self.0.object.id()
    }

    /// The feature that it belongs to. Where links are followed, that is its boundary surface if it has one, even if it
    /// was found through a solid.
    pub fn feature(&self) -> Option<AnyObject<'a>> {
        self.0.feature
    }

    /// The kind of that feature, if it is a boundary surface or an opening.
    pub fn surface_type(&self) -> Option<SurfaceType> {
        self.0.feature?.surface_type()
    }

    /// Its level of detail, by the property through which it was found.
    pub fn lod(&self) -> Option<u8> {
        self.0.lod
    }

    /// The name of its coordinate system: its own, or that of a geometry or an envelope around it.
    pub fn srs_name(&self) -> Option<&'a str> {
        self.0.placement.map_or(self.0.hints.srs_name(), |placement| placement.srs_name)
    }

    /// Whether an `OrientableSurface` or the matrix of an implicit geometry turns it over. Its points keep their order.
    pub fn is_reversed(&self) -> bool {
        self.0.is_reversed
    }

    /// The points of the outer ring, the closing one included. Those of two dimensions get a height of 0.
    pub fn exterior(&self) -> Result<Vec<[f64; 3]>, Error> {
        Ok(rings::placed(self.read(Boundary::Exterior)?.concat(), &self.0))
    }

    /// The points of each inner ring.
    pub fn interiors(&self) -> Result<Vec<Vec<[f64; 3]>>, Error> {
        Ok(self.read(Boundary::Interior)?.into_iter().map(|ring| rings::placed(ring, &self.0)).collect())
    }

    /// The outer ring, and then the inner ones.
    pub fn rings(&self) -> Result<Vec<Vec<[f64; 3]>>, Error> {
        Ok(self.rings_as_written()?.into_iter().map(|ring| rings::placed(ring, &self.0)).collect())
    }

    /// The `gml:id` of each of those rings.
    pub fn ring_ids(&self) -> Vec<Option<&'a str>> {
        rings::ids(self.0.object)
    }

    /// Its area in square metres, without its holes.
    pub fn area(&self) -> Result<f64, Error> {
        measure::area(std::slice::from_ref(self))
    }

    pub(super) fn rings_as_written(&self) -> Result<Vec<Vec<[f64; 3]>>, Error> {
        let mut rings = self.read(Boundary::Exterior)?;
        if !rings.is_empty() {
            rings.extend(self.read(Boundary::Interior)?);
        }
        Ok(rings)
    }

    fn read(&self, boundary: Boundary) -> Result<Vec<Vec<[f64; 3]>>, Error> {
        let id = || self.id().or_else(|| self.0.feature?.id());
        rings::read(self.0.object, boundary, self.0.hints).map_err(|error| error.in_object(id(), None))
    }
}

/// The polygons in a node, in document order. With an index, it follows links to geometry and visits each object once.
pub(super) fn find<'a>(node: &'a dyn Node, index: Option<&IdIndex<'a>>) -> Vec<PolygonView<'a>> {
    // An explicit stack, since a chain of links can be long. Siblings lie on it in reverse, so the first is on top.
    let mut stack = starts(node);
    stack.reverse();
    let mut found = Vec::new();
    let mut seen = HashSet::default();
    while let Some(mut way) = stack.pop() {
        if let Some(index) = index
            && let Some(id) = way.object.id()
        {
            if !seen.insert(way.object.identity()) {
                continue;
            }
            index.claim_for_surface(&mut way, id);
        }
        if matches!(way.object.class(), Class::Geometry(GeometryKind::Polygon | GeometryKind::Patch)) {
            found.push(PolygonView(way));
            continue;
        }
        let first_child = stack.len();
        way.push_children(&mut stack, |_| true);
        if let Some(target) = index.and_then(|index| index.lookup(way.object.href()?))
            && target.way.object.class().is_geometry()
        {
            stack.push(way.to_linked(&target.way));
        }
        stack[first_child..].reverse();
    }
    found
}
