//! A line has two points or more, is in one piece, and does not cross itself.

use cityschema_geometry::{DefectKind, check_line};
use cityschema_gml::{Class, GeometryKind};
use cityschema_xml::tree::NodeId;

use super::coordinates::{COORDINATE_COUNT, NOT_A_NUMBER};
use super::defects::{self, Located, check_of};
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::{Break, Flaw, Obstacle};
use crate::findings::{Check, Evidence, Subject};

const LINE_BROKEN: Check = Check::named("line-broken");

pub const PASS: Pass = Pass {
    reports: &[
        check_of(DefectKind::LineTooFewPoints),
        check_of(DefectKind::LineConsecutivePointsSame),
        check_of(DefectKind::LineSelfIntersection),
        LINE_BROKEN,
        NOT_A_NUMBER,
        COORDINATE_COUNT,
    ],
    hooks: &[Hook::Geometry(check), Hook::Flaw(report_flaw)],
};

fn check(context: &mut ShapeContext<'_, '_>, node: NodeId, kind: GeometryKind) {
    use GeometryKind::{Curve, LineString, OrientableCurve, Ring};
    if !matches!(kind, LineString | Curve) {
        return;
    }
    // A piece of a ring or a longer curve is checked as a part of that.
    let view = context.view;
    let holder = view.holder(node).map(|holder| view.class(holder));
    if let Some(Class::Geometry(Ring | Curve | OrientableCurve)) = holder {
        return;
    }
    let mut frame = None;
    match context.shapes.points(node, &mut frame) {
        Ok(points) => {
            if let Some(defect) = check_line(&points, &context.shapes.tolerances) {
                defects::report(context, &Located { defect: &defect, node, parts: Vec::new(), frame });
            }
        }
        // That has a finding of its own.
        Err(Obstacle::Invalid) => {}
        Err(obstacle) => {
            context.findings.hold_back(check_of(DefectKind::LineSelfIntersection), Subject::Line, obstacle)
        }
    }
}

fn report_flaw(context: &mut ShapeContext<'_, '_>, flaw: &Flaw) {
    if let Flaw::Break(gap) = flaw
        && !is_in_ring(context, gap)
    {
        report_break(context, LINE_BROKEN, gap);
    }
}

pub fn is_in_ring(context: &ShapeContext<'_, '_>, gap: &Break) -> bool {
    context.view.class(gap.curve) == Class::Geometry(GeometryKind::Ring)
}

pub fn report_break(context: &mut ShapeContext<'_, '_>, check: Check, gap: &Break) {
    let width = (gap.end - gap.next_start).length();
    let evidence = Evidence { point: Some(gap.frame.to_file(gap.end)), ..Evidence::default() };
    let evidence = evidence.exceeding(width, context.shapes.tolerances.snap);
    context.report(check, gap.curve, evidence, || {
        format!("has a gap of {width:.4} m between two of its curves")
    });
}
