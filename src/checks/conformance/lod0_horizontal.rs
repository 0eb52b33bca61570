//! Each polygon of an LoD0 footprint or roof edge is horizontal.

use cityschema_geometry::exceeds;
use cityschema_gml::{Class, GeometryKind};
use cityschema_xml::tree::NodeId;

use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::{Check, Message, distinct_from};

const LOD0_HORIZONTAL: Check = Check::named("lod0-horizontal");

pub const PASS: Pass = Pass { reports: &[LOD0_HORIZONTAL], hooks: &[Hook::Member(check)] };

/// How much the heights of a horizontal polygon may differ, in metres.
const MAX_SPREAD: f64 = 0.01;

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    for (property, class) in view.member_nodes() {
        if class != Class::Property || !matches!(view.local(property), "lod0FootPrint" | "lod0RoofEdge") {
            continue;
        }
        for node in view.tree.subtree(property) {
            if view.class(node) == Class::Geometry(GeometryKind::Polygon) {
                check_polygon(context, node);
            }
        }
    }
}

fn check_polygon(context: &mut Context<'_, '_>, polygon: NodeId) {
    let view = context.view;
    let heights = heights(&view, polygon);
    let highest = heights.iter().copied().fold(f64::MIN, f64::max);
    let lowest = heights.iter().copied().fold(f64::MAX, f64::min);
    let spread = highest - lowest;
    if exceeds(spread, MAX_SPREAD) {
        context.report(LOD0_HORIZONTAL, polygon, || {
            let spread = distinct_from(MAX_SPREAD, spread, 3);
            Message::new(format!("the heights in this LoD0 {} differ by {spread} m", view.label(polygon)))
        });
    }
}

fn heights(view: &View<'_>, polygon: NodeId) -> Vec<f64> {
    let mut points = Vec::new();
    for node in view.tree.subtree(polygon) {
        if let Class::Coordinates(spelling) = view.class(node) {
            // The geometry layer reports what cannot be read.
            let _ = view.positions(node, spelling).and_then(|positions| positions.append_to(&mut points));
        }
    }
    points.into_iter().map(|[_, _, height]| height).collect()
}
