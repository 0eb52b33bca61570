//! Walks from a geometry to what it is made of, following links.

use cityschema_gml::{Class, GeometryKind, LinkTarget};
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
        if let Some(href) = self.view.href(property)
            && let Some(id) = LinkTarget::of(href).local_id()
        {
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
        self.visits_left = self.visits_left.checked_sub(parts.len()).ok_or(Obstacle::Tangled)?;
        Ok(parts)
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
