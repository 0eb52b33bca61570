//! The check and the words for each defect that `cityschema_geometry` finds.

use cityschema_geometry::{Defect, DefectKind};
use cityschema_gml::{Class, GeometryKind};
use cityschema_rules::profile::Remedy;
use cityschema_xml::tree::NodeId;

use crate::checks::ShapeContext;
use crate::document::View;
use crate::document::shapes::Frame;
use crate::findings::{Check, Evidence, Message, distinct_from};
use crate::settings::{Advice, Frontend};

/// A defect, and the elements that it is about.
pub struct Located<'a> {
    pub defect: &'a Defect,
    /// The geometry that has it.
    pub node: NodeId,
    /// The rings, polygons, shells or solids at fault: an element for each of the defect's parts.
    pub parts: Vec<NodeId>,
    /// `None` if the geometry has no point.
    pub frame: Option<Frame>,
}

pub const fn check_of(kind: DefectKind) -> Check {
    Check::named(match kind {
        DefectKind::TooFewPoints => "too-few-points",
        DefectKind::ConsecutivePointsSame => "consecutive-points-same",
        DefectKind::RingNotClosed => "ring-not-closed",
        DefectKind::RingSelfIntersection => "ring-self-intersection",
        DefectKind::CollapsedToLine => "collapsed-to-line",
        DefectKind::IntersectingRings => "intersecting-rings",
        DefectKind::DuplicatedRings => "duplicated-rings",
        DefectKind::NonPlanarDistance => "non-planar-distance",
        DefectKind::NonPlanarNormals => "non-planar-normals",
        DefectKind::InteriorDisconnected => "interior-disconnected",
        DefectKind::HoleOutside => "hole-outside",
        DefectKind::InnerRingsNested => "inner-rings-nested",
        DefectKind::OrientationRingsSame => "orientation-rings-same",
        DefectKind::TooFewPolygons => "too-few-polygons",
        DefectKind::Gap => "gap",
        DefectKind::TJunction => "t-junction",
        DefectKind::NonManifoldVertex => "non-manifold-vertex",
        DefectKind::NonManifoldEdge => "non-manifold-edge",
        DefectKind::MultipleComponents => "multiple-components",
        DefectKind::ShellSelfIntersection => "shell-self-intersection",
        DefectKind::PolygonWrongOrientation => "polygon-wrong-orientation",
        DefectKind::AllPolygonsWrongOrientation => "all-polygons-wrong-orientation",
        DefectKind::ShellsIntersect => "shells-intersect",
        DefectKind::ShellsDuplicated => "shells-duplicated",
        DefectKind::InnerShellOutside => "inner-shell-outside",
        DefectKind::SolidDisconnected => "solid-disconnected",
        DefectKind::SolidsOverlap => "solids-overlap",
        DefectKind::SolidsDuplicated => "solids-duplicated",
        DefectKind::SolidsDisconnected => "solids-disconnected",
        DefectKind::SolidsEncloseVoid => "solids-enclose-void",
        DefectKind::LineTooFewPoints => "line-too-few-points",
        DefectKind::LineConsecutivePointsSame => "line-consecutive-points-same",
        DefectKind::LineSelfIntersection => "line-self-intersection",
    })
}

/// Whether the profile lets a defect pass, so that what has it can still be checked further.
pub fn is_tolerated(context: &ShapeContext<'_, '_>, defect: &Defect) -> bool {
    context.findings.policy.tolerates(check_of(defect.kind))
}

/// A geometry of another member is left to the check of that member.
pub fn report(context: &mut ShapeContext<'_, '_>, located: &Located<'_>) {
    let view = context.view;
    if !view.is_in_member(located.node) {
        return;
    }
    let frontend = context.findings.policy.settings().frontend;
    context.findings.report(with_remedy(located), || {
        Message::new(describe(&view, located))
            .optional_help(help_on_snap(located.defect, frontend))
            .evidence(evidence(&view, located))
            .at(view.site(located.node))
    });
}

/// The check, with the remedy that fits this one of its findings.
fn with_remedy(located: &Located<'_>) -> Check {
    /// A triangle that lacks its closing point.
    const POINTS_TO_CLOSE: f64 = 3.0;
    let defect = located.defect;
    let check = check_of(defect.kind);
    let is_order_assumed = located.frame.is_some_and(|frame| frame.assumed_order().is_some());
    match defect.kind {
        DefectKind::AllPolygonsWrongOrientation if is_order_assumed => check.mended_by(None),
        DefectKind::TooFewPoints if defect.measured != Some(POINTS_TO_CLOSE) => {
            check.mended_by(Some(Remedy::Tangle))
        }
        _ => check,
    }
}

/// The help for points that differ, but count as one.
fn help_on_snap(defect: &Defect, frontend: Frontend) -> Option<String> {
    if !defect.is_due_to_snap() {
        return None;
    }
    let remedy = match defect.kind {
        DefectKind::RingSelfIntersection | DefectKind::LineSelfIntersection => "move the points apart",
        _ => "remove one of the two",
    };
    Some(format!("{remedy}, or set {} to less than their distance", frontend.spell(Advice::Snap)))
}

fn evidence(view: &View<'_>, located: &Located<'_>) -> Evidence {
    let Located { defect, node, ref parts, frame } = *located;
    let id_of_part = parts.first().and_then(|&part| view.id(part));
    let mut evidence = Evidence {
        measured: defect.measured,
        limit: defect.limit,
        geometry: id_of_part.or(view.id(node)).map(String::from),
        case_is_cause: matches!(defect.kind, DefectKind::Gap | DefectKind::TJunction),
        marked: if parts.is_empty() { vec![node] } else { parts.clone() },
        lod: view.lod(node),
        ..Evidence::default()
    };
    if let Some(frame) = frame {
        if depends_on_axis_order(view, located) {
            evidence.assumed_order = frame.assumed_order();
        }
        evidence.point = Some(frame.to_file(defect.point));
        evidence.edges = defect.edges.iter().map(|edge| edge.map(|end| frame.to_file(end))).collect();
    }
    evidence
}

/// The other order mirrors a solid, and so swaps the polygons that face outwards with those that face inwards.
fn depends_on_axis_order(view: &View<'_>, located: &Located<'_>) -> bool {
    let is_solid = |node| view.class(node) == Class::Geometry(GeometryKind::Solid);
    match located.defect.kind {
        DefectKind::AllPolygonsWrongOrientation => true,
        DefectKind::PolygonWrongOrientation => {
            is_solid(located.node) || view.holder(located.node).is_some_and(is_solid)
        }
        _ => false,
    }
}

fn describe(view: &View<'_>, located: &Located<'_>) -> String {
    let part = |index: usize| match located.parts.get(index) {
        Some(&part) => view.reference(part),
        None => "a part".into(),
    };
    let whole = view.label(located.node);
    let first = part(0);
    let second = part(1);
    let defect = located.defect;
    let measured = defect.measured.unwrap_or_default();
    let limit = defect.limit.unwrap_or_default();
    let shown = |min_decimals| distinct_from(limit, measured, min_decimals);
    let snapped = || format!("{} m apart; points closer than {limit} m count as one", shown(4));
    match defect.kind {
        DefectKind::ConsecutivePointsSame if defect.is_due_to_snap() => {
            format!("{first} of {whole} has two points in a row that are {}", snapped())
        }
        DefectKind::RingSelfIntersection if defect.is_due_to_snap() => {
            format!("{first} of {whole} touches itself at two points that are {}", snapped())
        }
        DefectKind::LineConsecutivePointsSame if defect.is_due_to_snap() => {
            format!("{whole} has two points in a row that are {}", snapped())
        }
        DefectKind::LineSelfIntersection if defect.is_due_to_snap() => {
            format!("{whole} touches itself at two points that are {}", snapped())
        }
        DefectKind::TooFewPoints if defect.parts.is_empty() => format!("{whole} has no ring"),
        DefectKind::TooFewPoints => format!("{first} of {whole} has {measured} points, fewer than four"),
        DefectKind::ConsecutivePointsSame => format!("{first} of {whole} has the same point twice in a row"),
        DefectKind::RingNotClosed => format!("{first} of {whole} ends {} m from its start", shown(4)),
        DefectKind::RingSelfIntersection => format!("{first} of {whole} crosses or touches itself"),
        DefectKind::CollapsedToLine => format!("all points of {first} of {whole} lie on one line"),
        DefectKind::IntersectingRings => format!("in {whole}, {first} crosses or runs along {second}"),
        DefectKind::DuplicatedRings | DefectKind::ShellsDuplicated | DefectKind::SolidsDuplicated => {
            format!("in {whole}, {first} is the same as {second}")
        }
        DefectKind::NonPlanarDistance => {
            format!("{whole} has a point {} m from its plane; the limit is {limit} m", shown(4))
        }
        DefectKind::NonPlanarNormals => {
            format!("{whole} has a fold of {}°; the limit is {limit}°", shown(1))
        }
        DefectKind::InteriorDisconnected | DefectKind::SolidDisconnected => {
            format!("{first} cuts {whole} into pieces")
        }
        DefectKind::HoleOutside | DefectKind::InnerShellOutside => format!("{first} lies outside {whole}"),
        DefectKind::InnerRingsNested => format!("in {whole}, {first} lies within {second}"),
        DefectKind::OrientationRingsSame => {
            format!("in {whole}, {first} runs the same way as the outer ring")
        }
        DefectKind::TooFewPolygons => format!("{whole} has a shell of {measured} polygons, fewer than four"),
        DefectKind::Gap => format!("{whole} has a gap with {measured} open edges, one of them in {first}"),
        DefectKind::TJunction => {
            format!(
                "{whole} has no gap, but {measured} edges meet only at T-junctions, one of them in {first}"
            )
        }
        DefectKind::NonManifoldVertex => {
            format!("in {whole}, {first} and {second} meet at a point where the surface is pinched")
        }
        DefectKind::NonManifoldEdge => {
            format!("in {whole}, {measured} polygons share one edge, among them {first}")
        }
        DefectKind::MultipleComponents => {
            format!("{whole} falls into {measured} pieces; {first} is apart from the first polygon")
        }
        DefectKind::ShellSelfIntersection => format!("in {whole}, {first} crosses or touches {second}"),
        DefectKind::PolygonWrongOrientation if measured > 1.0 => {
            format!("in {whole}, {measured} polygons face the wrong way, among them {first}")
        }
        DefectKind::PolygonWrongOrientation => format!("in {whole}, {first} faces the wrong way"),
        DefectKind::AllPolygonsWrongOrientation => format!("all polygons of {whole} face into the solid"),
        DefectKind::ShellsIntersect => format!("in {whole}, {first} crosses or lies against {second}"),
        DefectKind::SolidsOverlap => {
            format!("in {whole}, {first} and {second} overlap by at least {} m", shown(3))
        }
        DefectKind::SolidsDisconnected => format!("in {whole}, no face joins {first} to the first solid"),
        DefectKind::SolidsEncloseVoid => format!("the solids of {whole} enclose a void of {} m³", shown(3)),
        DefectKind::LineTooFewPoints => format!("{whole} has fewer than two points"),
        DefectKind::LineConsecutivePointsSame => format!("{whole} has the same point twice in a row"),
        DefectKind::LineSelfIntersection => format!("{whole} crosses or touches itself"),
    }
}
