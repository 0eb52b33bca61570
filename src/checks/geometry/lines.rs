//! A line has two points or more, is in one piece, and does not cross itself.

use cityschema_geometry::{DefectKind, check_line};
use cityschema_gml::{Class, GeometryKind};
use cityschema_xml::tree::NodeId;

use super::coordinates::{COORDINATE_COUNT, NOT_A_NUMBER};
use super::defects::{self, Located, check_of};
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::{Break, Flaw, Obstacle};
use crate::findings::{Check, Evidence, Subject, distinct_from};

const LINE_BROKEN: Check = Check::named("line-broken");
const RING_NOT_CLOSED: Check = check_of(DefectKind::RingNotClosed);

pub const PASS: Pass = Pass {
    reports: &[
        check_of(DefectKind::LineTooFewPoints),
        check_of(DefectKind::LineConsecutivePointsSame),
        check_of(DefectKind::LineSelfIntersection),
        LINE_BROKEN,
        RING_NOT_CLOSED,
        NOT_A_NUMBER,
        COORDINATE_COUNT,
    ],
    hooks: &[Hook::Geometry(check), Hook::Flaw(report_flaw)],
};

const MIN_POINTS: usize = 2;

fn check(context: &mut ShapeContext<'_, '_>, node: NodeId, kind: GeometryKind) {
    use GeometryKind::{Curve, LineString, LinearRing, OrientableCurve, Patch, Polygon, Ring};
    if !matches!(kind, LineString | Curve | LinearRing | Ring) {
        return;
    }
    let view = context.view;
    let is_piece = match view.holder(node).map(|holder| view.class(holder)) {
        Some(Class::Geometry(Polygon | Patch)) => return,
        Some(Class::Geometry(Ring | Curve | OrientableCurve)) => true,
        _ => false,
    };
    // A piece of a ring or a longer curve is checked as a part of that, where one without length would not show.
    if is_piece && kind != LineString {
        return;
    }
    let mut frame = None;
    let points = match context.shapes.points(node, &mut frame) {
        Ok(points) => points,
        // That has a finding of its own.
        Err(Obstacle::Invalid) => return,
        Err(_) if is_piece => return,
        Err(obstacle) => {
            return context.findings.hold_back(
                check_of(DefectKind::LineSelfIntersection),
                Subject::Line,
                obstacle,
            );
        }
    };
    if is_piece && points.len() >= MIN_POINTS {
        return;
    }
    if let Some(defect) = check_line(&points, &context.shapes.tolerances) {
        defects::report(context, &Located { defect: &defect, node, parts: Vec::new(), frame });
    }
    // GML 3.2 lets a ring stand wherever a curve may.
    if matches!(kind, LinearRing | Ring)
        && let Some(frame) = frame
        && let [first, .., last] = points[..]
        && !last.is_within(context.shapes.tolerances.merge_distance(), first)
    {
        let width = (last - first).length();
        let evidence = Evidence { point: Some(frame.to_file(last)), ..Evidence::default() };
        let limit = context.shapes.tolerances.snap;
        context.report(RING_NOT_CLOSED.mended_by(None), node, evidence.exceeding(width, limit), || {
            format!("ends {} m from its start", distinct_from(limit, width, 4))
        });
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
    let limit = context.shapes.tolerances.snap;
    context.report(check.mended_by(None), gap.curve, evidence.exceeding(width, limit), || {
        format!("has a gap of {} m between two of its curves", distinct_from(limit, width, 4))
    });
}
