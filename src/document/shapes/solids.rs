//! The shells of solids, and the solids of composite ones.

use cityschema_gml::GeometryKind;
use cityschema_xml::tree::NodeId;

use super::parts::Step;
use super::{Obstacle, Shapes, Surface};

pub struct Shell {
    pub node: NodeId,
    pub surface: Surface,
}

impl Shapes<'_> {
    /// The shells of a solid, the outer one first. A solid that lists none has an outer one without polygons.
    pub fn shells(&mut self, solid: NodeId) -> Result<Vec<Shell>, Obstacle> {
        let mut shells = Vec::new();
        for node in self.boundaries(solid)? {
            shells.push(Shell { node, surface: self.surface(node)? });
        }
        if shells.is_empty() {
            shells.push(Shell { node: solid, surface: Surface::default() });
        }
        Ok(shells)
    }

    /// The solids that a composite solid is made of. A plain solid is made of itself.
    pub fn solids(&mut self, geometry: NodeId) -> Result<Vec<NodeId>, Obstacle> {
        let leaves = self.leaves(geometry, step_within_solid)?;
        Ok(leaves.into_iter().map(|leaf| leaf.node).collect())
    }
}

fn step_within_solid(kind: GeometryKind) -> Result<Step, Obstacle> {
    match kind {
        GeometryKind::Solid => Ok(Step::Keep),
        GeometryKind::CompositeSolid => Ok(Step::Descend),
        _ => Err(Obstacle::Link),
    }
}
