//! Shells, solids and composite solids, each only if what it is made of has no error.

use std::rc::Rc;

use cityschema_geometry::{Code, Mesh, Role, Solid, check_composite, check_shell, check_voids};
use cityschema_rules::profile::Check;
use cityschema_xml::tree::NodeId;

use super::{Geometry, Obstacle, Sheet};
use crate::vocabulary::{Class, Shape};

impl Geometry<'_, '_> {
    /// Returns whether it has no error.
    pub(super) fn check_shell(&mut self, node: NodeId, sheet: &Sheet, role: Role) -> Result<bool, Obstacle> {
        if role == Role::Open && sheet.0.len() < 2 {
            return Ok(true);
        }
        for defect in check_shell(&sheet.sides()?, role, &self.tolerances) {
            let polygons: Vec<NodeId> = defect.parts.iter().map(|&face| sheet.0[face].0.node).collect();
            if self.report(node, sheet.0.first().map(|(polygon, _)| polygon.frame), &defect, &polygons) {
                return Ok(false);
            }
            if defect.code == Code::TJunction && self.view.is_own(node) {
                self.findings.hold_back(Check::ShellSelfIntersection, Obstacle::Junction);
            }
        }
        Ok(true)
    }

    /// Checks a solid once. Returns its shells, the outer one first, if it has no error.
    pub(super) fn solid(&mut self, node: NodeId) -> Result<Rc<[Sheet]>, Obstacle> {
        if !self.solids.contains_key(&node) {
            let shells = self.check_solid(node).unwrap_or_else(|(check, obstacle)| {
                if self.view.is_own(node) {
                    self.findings.hold_back(check, obstacle);
                }
                None
            });
            self.solids.insert(node, shells.map(Rc::from).ok_or(Obstacle::Invalid));
        }
        self.solids[&node].clone()
    }

    fn check_solid(&mut self, node: NodeId) -> Result<Option<Vec<Sheet>>, (Check, Obstacle)> {
        let of_shell = |obstacle| (Check::ShellSelfIntersection, obstacle);
        let nodes = self.parts(node).map_err(of_shell)?;
        let mut shells =
            nodes.iter().map(|&shell| self.sheet(shell)).collect::<Result<Vec<_>, _>>().map_err(of_shell)?;
        shells.resize(shells.len().max(1), Sheet::default());
        let mut is_valid = true;
        for (index, sheet) in shells.iter().enumerate() {
            let (at, role) = if index == 0 { (node, Role::Exterior) } else { (nodes[index], Role::Interior) };
            // A profile may let a shell without polygons pass, but nothing more can be done with one.
            is_valid &= self.check_shell(at, sheet, role).map_err(of_shell)? && !sheet.0.is_empty();
        }
        if shells.len() > 1 {
            let meshes =
                shells.iter().map(|sheet| Some(Mesh::new(&sheet.sides().ok()?))).collect::<Option<Vec<_>>>();
            let meshes = meshes.filter(|_| is_valid).ok_or((Check::ShellsIntersect, Obstacle::Invalid))?;
            if let Some(defect) = check_voids(&meshes, &self.tolerances) {
                let parts: Vec<NodeId> = defect.parts.iter().map(|&shell| nodes[shell]).collect();
                is_valid = !self.report(node, Some(shells[0].0[0].0.frame), &defect, &parts);
            }
        }
        Ok(is_valid.then_some(shells))
    }

    /// The solids that a solid or a composite one is made of, each with the polygons of all its shells.
    pub(super) fn bodies(&mut self, node: NodeId) -> Result<Vec<(NodeId, Sheet, usize)>, Obstacle> {
        let leaves = self.flatten(node, |class| match class {
            Class::Geometry(shape @ (Shape::Solid | Shape::CompositeSolid)) => Ok(shape == Shape::Solid),
            _ => Err(Obstacle::Link),
        })?;
        let body = |(solid, _)| {
            let shells = self.solid(solid)?;
            Ok((solid, Sheet(shells.iter().flat_map(|shell| shell.0.clone()).collect()), shells[0].0.len()))
        };
        leaves.into_iter().map(body).collect()
    }

    pub(super) fn check_composite(&mut self, node: NodeId) -> Result<(), Obstacle> {
        let bodies = self.bodies(node)?;
        let solid = |(_, sheet, outer_faces): &(NodeId, Sheet, usize)| {
            Ok(Solid { mesh: Mesh::new(&sheet.sides()?), outer_faces: *outer_faces })
        };
        let solids = bodies.iter().map(solid).collect::<Result<Vec<_>, _>>()?;
        if let Some(defect) = check_composite(&solids.iter().collect::<Vec<_>>(), &self.tolerances) {
            let parts: Vec<NodeId> = defect.parts.iter().map(|&solid| bodies[solid].0).collect();
            self.report(node, Some(bodies[0].1.0[0].0.frame), &defect, &parts);
        }
        Ok(())
    }
}
