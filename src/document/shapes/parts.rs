//! Walks from a geometry to what it is made of, following links.

use cityschema_gml::{Class, GeometryKind};
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;
use foldhash::HashMap;

use super::{Obstacle, Shapes};

/// A part that is used twice is a defect for the checks to find. A third time may be a cycle.
const MAX_USES: u8 = 2;

/// What a walk does with a geometry that it meets.
pub(super) enum Step {
    Keep,
    Descend,
}

/// A geometry at which a walk has stopped.
#[derive(Clone, Copy)]
pub(super) struct Leaf {
    pub node: NodeId,
    /// Whether an odd number of orientable curves or surfaces above it turn it round.
    pub is_reversed: bool,
}

impl Shapes<'_> {
    /// The object that a property holds or links to.
    pub(super) fn object(&mut self, property: NodeId) -> Result<NodeId, Obstacle> {
        if let Some(object) = self.view.object_of(property) {
            return Ok(object);
        }
        if let Some(id) = self.view.linked_id(property) {
            self.unresolved_ids.push(Fingerprint::of(&id));
        }
        Err(Obstacle::Link)
    }

    /// The objects that a geometry's properties hold or link to, in order.
    pub(super) fn direct_parts(&mut self, geometry: NodeId) -> Result<Vec<NodeId>, Obstacle> {
        let view = self.view;
        let mut parts = Vec::new();
        for child in view.tree.child_elements(geometry) {
            if view.is_header(child) || self.is_beside_shape(child) {
                continue;
            }
            match view.class(child) {
                Class::Coordinates(_) => parts.push(child),
                Class::Property => parts.push(self.object(child)?),
                // Such as `patches`, or a polygon's `exterior`, which cannot link.
                _ => parts.extend(view.tree.child_elements(child)),
            }
        }
        self.visits_left = self.visits_left.saturating_sub(parts.len());
        if self.has_run_out() {
            return Err(Obstacle::Tangled);
        }
        Ok(parts)
    }

    /// Whether links have multiplied the member's parts beyond what is read.
    pub fn has_run_out(&self) -> bool {
        self.visits_left == 0
    }

    /// The rings of a polygon or the shells of a solid, the outer one first.
    pub(super) fn boundaries(&mut self, geometry: NodeId) -> Result<Vec<NodeId>, Obstacle> {
        if self.starts_with_interior(geometry) {
            return Err(Obstacle::Invalid);
        }
        self.direct_parts(geometry)
    }

    /// Whether the first boundary of a polygon or a solid is an inner one.
    pub fn starts_with_interior(&self, geometry: NodeId) -> bool {
        let view = self.view;
        let first = view.tree.child_elements(geometry).find(|&child| !view.is_header(child));
        first.is_some_and(|boundary| matches!(view.local(boundary), "interior" | "innerBoundaryIs"))
    }

    /// The parts of a geometry, at any depth, that `step` keeps, in order.
    pub(super) fn leaves(
        &mut self,
        top: NodeId,
        step: fn(GeometryKind) -> Result<Step, Obstacle>,
    ) -> Result<Vec<Leaf>, Obstacle> {
        let mut leaves = Vec::new();
        let mut uses = HashMap::<NodeId, u8>::default();
        // An explicit stack, since a chain of links can be longer than the call stack allows.
        let mut stack = vec![Leaf { node: top, is_reversed: false }];
        let mut is_top = true;
        while let Some(current) = stack.pop() {
            let Class::Geometry(kind) = self.view.class(current.node) else {
                return Err(Obstacle::Link);
            };
            if let Step::Keep = step(kind)? {
                leaves.push(current);
                continue;
            }
            // The top is not counted, which spares the usual flat geometry the table.
            if !is_top {
                let count = uses.entry(current.node).or_default();
                *count += 1;
                if *count > MAX_USES {
                    return Err(Obstacle::Tangled);
                }
            }
            is_top = false;

            let is_reversed = current.is_reversed != self.turns_round(current.node, kind);
            let mut parts = self.direct_parts(current.node)?;
            // The stack gives back the last part first, which is right only for a curve that runs backwards.
            let runs_backwards = is_reversed && kind == GeometryKind::Curve;
            if !runs_backwards {
                parts.reverse();
            }
            stack.extend(parts.into_iter().map(|node| Leaf { node, is_reversed }));
        }
        Ok(leaves)
    }

    /// Whether a child of a geometry adds nothing to its shape: an appearance, or what a TIN was computed from.
    fn is_beside_shape(&self, child: NodeId) -> bool {
        matches!(self.view.local(child), "appearance" | "stopLines" | "breakLines" | "controlPoint")
    }

    fn turns_round(&self, node: NodeId, kind: GeometryKind) -> bool {
        matches!(kind, GeometryKind::OrientableSurface | GeometryKind::OrientableCurve)
            && self.view.attribute(node, "orientation").is_some_and(|sign| sign.trim_ascii() == "-")
    }
}
