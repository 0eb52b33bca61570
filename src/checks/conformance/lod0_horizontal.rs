//! Each polygon of an LoD0 footprint or roof edge is horizontal, and has heights.

use cityschema_geometry::exceeds;
use cityschema_gml::{Class, GeometryKind, Spelling};
use cityschema_xml::tree::NodeId;

use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::{Check, Message, distinct_from};

const LOD0_HORIZONTAL: Check = Check::named("lod0-horizontal");
const LOD0_HEIGHTS: Check = Check::named("lod0-heights");

pub const PASS: Pass = Pass { reports: &[LOD0_HORIZONTAL, LOD0_HEIGHTS], hooks: &[Hook::Member(check)] };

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
            } else if is_flat_in_disguise(&view, node) {
                context.report(LOD0_HEIGHTS, node, || {
                    Message::new("these LoD0 coordinates are not in three dimensions")
                });
            }
        }
    }
}

fn check_polygon(context: &mut Context<'_, '_>, polygon: NodeId) {
    let view = context.view;
    let points: Vec<[f64; 3]> = view.tree.subtree(polygon).flat_map(|node| view.points(node)).collect();
    let heights = || points.iter().map(|&[_, _, height]| height);
    let spread_in_file = heights().fold(f64::MIN, f64::max) - heights().fold(f64::MAX, f64::min);
    if points.is_empty() || spread_in_file == 0.0 {
        return;
    }
    let spread = spread_in_file * view.reading(polygon, points[0]).axes.height_unit.abs();
    if exceeds(spread, MAX_SPREAD) {
        context.report(LOD0_HORIZONTAL, polygon, || {
            let spread = distinct_from(MAX_SPREAD, spread, 3);
            Message::new(format!("the heights in this LoD0 {} differ by {spread} m", view.label(polygon)))
        });
    }
}

/// Whether a node's coordinates have two dimensions, though neither an `srsDimension` nor their number shows it.
/// The rule's main case, in XPath, reports those that do.
fn is_flat_in_disguise(view: &View<'_>, node: NodeId) -> bool {
    let is_flat = view.positions_at(node).is_some_and(|positions| positions.dimension() == 2);
    if !is_flat {
        return false;
    }
    match view.class(node) {
        Class::Coordinates(Spelling::Pos | Spelling::PosList) => {
            view.declared_dimension(node).is_none() && view.tree.numbers(node).len().is_multiple_of(3)
        }
        _ => true,
    }
}
