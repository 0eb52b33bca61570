//! Each shell of a solid is valid, and the inner ones lie within the outer one and apart from each other.

use std::rc::Rc;

use cityschema_geometry::{DefectKind, Mesh, ShellKind, check_voids};
use cityschema_gml::GeometryKind;
use cityschema_xml::tree::NodeId;

use super::defects::{self, Located, check_of};
use super::shells::{self, Validity};
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::{Obstacle, Shell, Surface};
use crate::findings::Subject;

pub const PASS: Pass = Pass {
    reports: &[
        check_of(DefectKind::TooFewPolygons),
        check_of(DefectKind::Gap),
        check_of(DefectKind::TJunction),
        check_of(DefectKind::NonManifoldVertex),
        check_of(DefectKind::NonManifoldEdge),
        check_of(DefectKind::MultipleComponents),
        check_of(DefectKind::ShellSelfIntersection),
        check_of(DefectKind::PolygonWrongOrientation),
        check_of(DefectKind::AllPolygonsWrongOrientation),
        check_of(DefectKind::ShellsIntersect),
        check_of(DefectKind::ShellsDuplicated),
        check_of(DefectKind::InnerShellOutside),
        check_of(DefectKind::SolidDisconnected),
    ],
    hooks: &[Hook::Geometry(check)],
};

/// A solid without an error. It has at least one polygon.
pub struct ValidSolid {
    pub node: NodeId,
    /// The polygons of all its shells, those of the outer one first.
    pub surface: Surface,
    pub outer_polygons: usize,
}

fn check(context: &mut ShapeContext<'_, '_>, node: NodeId, kind: GeometryKind) {
    if kind == GeometryKind::Solid {
        valid_shells(context, node);
    }
}

/// The solids that a solid or a composite one is made of, if all are valid.
pub fn valid_solids(
    context: &mut ShapeContext<'_, '_>,
    geometry: NodeId,
) -> Result<Vec<ValidSolid>, Obstacle> {
    let mut solids = Vec::new();
    for node in context.shapes.solids(geometry)? {
        let shells = valid_shells(context, node).ok_or(Obstacle::Invalid)?;
        let polygons = shells.iter().flat_map(|shell| &shell.surface.polygons).cloned().collect();
        solids.push(ValidSolid {
            node,
            surface: Surface { polygons },
            outer_polygons: shells[0].surface.polygons.len(),
        });
    }
    Ok(solids)
}

/// Checks a solid once, whoever asks first. Returns its shells if it has no error.
fn valid_shells(context: &mut ShapeContext<'_, '_>, solid: NodeId) -> Option<Rc<[Shell]>> {
    if let Some(known) = context.checked_solids.get(&solid) {
        return known.clone();
    }
    let shells = match check_solid(context, solid) {
        Ok(shells) => shells.map(Rc::from),
        Err(obstacle) => {
            if context.view.is_in_member(solid) {
                shells::hold_back(context, obstacle);
            }
            None
        }
    };
    context.checked_solids.insert(solid, shells.clone());
    shells
}

/// `Ok(None)` if it has an error, and `Err` if its shells cannot be checked.
fn check_solid(context: &mut ShapeContext<'_, '_>, solid: NodeId) -> Result<Option<Vec<Shell>>, Obstacle> {
    let shells = context.shapes.shells(solid)?;
    let mut are_shells_valid = true;
    for (index, shell) in shells.iter().enumerate() {
        // People think of the outer shell as the solid, so that is where its findings stand.
        let validity = if index == 0 {
            shells::check(context, solid, &shell.surface, ShellKind::Exterior)?
        } else {
            shells::check(context, shell.node, &shell.surface, ShellKind::Interior)?
        };
        // A profile may let a shell without polygons pass, but nothing more can be done with one.
        if validity == Validity::Invalid || shell.surface.polygons.is_empty() {
            are_shells_valid = false;
        }
    }
    let has_voids = shells.len() > 1;
    if !are_shells_valid {
        if has_voids && context.view.is_in_member(solid) {
            context.findings.hold_back(
                check_of(DefectKind::ShellsIntersect),
                Subject::InnerShell,
                Obstacle::Invalid,
            );
        }
        return Ok(None);
    }
    if has_voids && check_inner_shells(context, solid, &shells)? == Validity::Invalid {
        return Ok(None);
    }
    Ok(Some(shells))
}

fn check_inner_shells(
    context: &mut ShapeContext<'_, '_>,
    solid: NodeId,
    shells: &[Shell],
) -> Result<Validity, Obstacle> {
    let meshes: Vec<Mesh> = shells.iter().map(|shell| shell.surface.mesh()).collect::<Result<_, _>>()?;
    let Some(defect) = check_voids(&meshes, &context.shapes.tolerances) else {
        return Ok(Validity::Valid);
    };
    let parts = defect.parts.iter().map(|&shell| shells[shell].node).collect();
    let frame = shells[0].surface.first_polygon().map(|polygon| polygon.frame);
    defects::report(context, &Located { defect: &defect, node: solid, parts, frame });
    Ok(if defects::is_tolerated(context, &defect) { Validity::Valid } else { Validity::Invalid })
}
