//! The solids of a composite one touch in faces, do not overlap, and enclose no void.

use cityschema_geometry::{DefectKind, Solid, check_composite};
use cityschema_gml::{Class, GeometryKind};
use cityschema_xml::tree::NodeId;

use super::defects::{self, Located, check_of};
use super::solids::valid_solids;
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::Obstacle;
use crate::findings::Subject;

pub const PASS: Pass = Pass {
    reports: &[
        check_of(DefectKind::SolidsOverlap),
        check_of(DefectKind::SolidsDuplicated),
        check_of(DefectKind::SolidsDisconnected),
        check_of(DefectKind::SolidsEncloseVoid),
    ],
    hooks: &[Hook::Geometry(check)],
};

fn check(context: &mut ShapeContext<'_, '_>, node: NodeId, kind: GeometryKind) {
    if kind != GeometryKind::CompositeSolid {
        return;
    }
    // Within a larger one, it is checked as a part of that.
    let view = context.view;
    if view.holder(node).is_some_and(|holder| view.class(holder) == Class::Geometry(kind)) {
        return;
    }
    if let Err(obstacle) = check_solids(context, node) {
        context.findings.hold_back(check_of(DefectKind::SolidsOverlap), Subject::CompositeSolid, obstacle);
    }
}

fn check_solids(context: &mut ShapeContext<'_, '_>, node: NodeId) -> Result<(), Obstacle> {
    let members = valid_solids(context, node)?;
    let mut solids = Vec::with_capacity(members.len());
    for member in &members {
        solids.push(Solid { mesh: member.surface.mesh()?, outer_faces: member.outer_polygons });
    }
    if let Some(defect) = check_composite(&solids.iter().collect::<Vec<_>>(), &context.shapes.tolerances) {
        let parts = defect.parts.iter().map(|&solid| members[solid].node).collect();
        let frame = members.first().map(|member| member.surface.polygon(0).frame);
        defects::report(context, &Located { defect: &defect, node, parts, frame });
    }
    Ok(())
}
