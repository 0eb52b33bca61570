//! Decides the unit and the axis order of coordinates in the tree.
//!
//! Only the member and the root's headers have a say, so the result is the same on any number of threads.

use cityschema_gml::{Class, Reading, SrsName, look_like_degrees};
use cityschema_xml::tree::NodeId;

use super::View;

impl View<'_> {
    /// How the coordinates at a node are read, by `point`, which is one of them. They are no prototype's.
    pub fn reading(&self, node: NodeId, point: [f64; 3]) -> Reading {
        self.reading_with(node, point, || self.looks_like_degrees(node))
    }

    /// The same, for a caller that remembers the answer of [`looks_like_degrees`](Self::looks_like_degrees).
    pub(super) fn reading_with(
        &self,
        node: NodeId,
        point: [f64; 3],
        looks_like_degrees: impl FnOnce() -> bool,
    ) -> Reading {
        let system = self.crs(node).and_then(|name| SrsName::parse(name).system);
        Reading::of(system.as_ref(), point, self.plan.overrides, looks_like_degrees)
    }

    /// Whether the geometry of the top-level object around a node seems to be in degrees.
    pub(super) fn looks_like_degrees(&self, node: NodeId) -> bool {
        let is_city_object = |&ancestor: &NodeId| matches!(self.class(ancestor), Class::CityObject(_));
        let object = self.tree.ancestors_or_self(node).filter(is_city_object).last().unwrap_or(self.member);
        let lists = self.tree.subtree(object).filter(|&list| self.is_placed_geometry(list));
        look_like_degrees(lists.map(|list| self.points(list)))
    }

    /// Whether a node has the coordinates of a geometry that is no prototype.
    pub fn is_placed_geometry(&self, node: NodeId) -> bool {
        matches!(self.class(node), Class::Coordinates(_))
            && self.tree.parent(node).is_some_and(|parent| self.class(parent).is_geometry())
            && !self.is_in_prototype(node)
    }
}
