//! Rings are closed and simple, and a polygon is planar and in one piece.

use cityschema_geometry::{Defect, DefectKind};
use cityschema_gml::GeometryKind;
use cityschema_xml::tree::NodeId;

use super::coordinates::{COORDINATE_COUNT, NOT_A_NUMBER};
use super::defects::{self, Located, check_of};
use super::lines::{is_in_ring, report_break};
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::{Flaw, Obstacle, Polygon};
use crate::findings::Subject;

pub const PASS: Pass = Pass {
    reports: &[
        check_of(DefectKind::TooFewPoints),
        check_of(DefectKind::ConsecutivePointsSame),
        check_of(DefectKind::RingNotClosed),
        check_of(DefectKind::RingSelfIntersection),
        check_of(DefectKind::CollapsedToLine),
        check_of(DefectKind::IntersectingRings),
        check_of(DefectKind::DuplicatedRings),
        check_of(DefectKind::NonPlanarDistance),
        check_of(DefectKind::NonPlanarNormals),
        check_of(DefectKind::InteriorDisconnected),
        check_of(DefectKind::HoleOutside),
        check_of(DefectKind::InnerRingsNested),
        check_of(DefectKind::OrientationRingsSame),
        NOT_A_NUMBER,
        COORDINATE_COUNT,
    ],
    hooks: &[Hook::Geometry(read), Hook::Flaw(report)],
};

/// Reading a polygon triangulates it. Its defects show in that, and come back as flaws.
fn read(context: &mut ShapeContext<'_, '_>, node: NodeId, kind: GeometryKind) {
    let obstacle = match kind {
        GeometryKind::Polygon | GeometryKind::Patch | GeometryKind::OtherSurface => {
            match context.shapes.polygon(node) {
                // What is invalid has a finding of its own.
                Ok(_) | Err(Obstacle::Invalid) => return,
                Err(obstacle) => obstacle,
            }
        }
        GeometryKind::CurvedPatch => Obstacle::Curved,
        _ => return,
    };
    context.findings.hold_back(check_of(DefectKind::RingSelfIntersection), Subject::Polygon, obstacle);
}

fn report(context: &mut ShapeContext<'_, '_>, flaw: &Flaw) {
    match flaw {
        Flaw::Polygon { polygon, defect } => report_defect(context, polygon, defect),
        Flaw::Break(gap) if is_in_ring(context, gap) => {
            report_break(context, check_of(DefectKind::RingNotClosed), gap)
        }
        Flaw::Break(_) | Flaw::Coordinates { .. } => {}
    }
}

fn report_defect(context: &mut ShapeContext<'_, '_>, polygon: &Polygon, defect: &Defect) {
    let parts = defect.parts.iter().map(|&ring| polygon.ring_nodes[ring]).collect();
    let has_points = polygon.points().next().is_some();
    let frame = if has_points { Some(polygon.frame) } else { None };
    defects::report(context, &Located { defect, node: polygon.node, parts, frame });
}
