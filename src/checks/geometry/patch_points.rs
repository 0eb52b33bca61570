//! A `gml:Triangle` has three corners, and a `gml:Rectangle` four. The schema allows any ring in them.

use cityschema_gml::GeometryKind;
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::findings::{Check, Evidence};

const PATCH_POINTS: Check = Check::named("patch-points");

pub const PASS: Pass = Pass { reports: &[PATCH_POINTS], hooks: &[Hook::Geometry(check)] };

/// With the closing point. A ring with fewer than a triangle's has a finding of its own.
const TRIANGLE_POINTS: usize = 4;
const RECTANGLE_POINTS: usize = 5;

fn check(context: &mut ShapeContext<'_, '_>, patch: NodeId, kind: GeometryKind) {
    if kind != GeometryKind::Patch {
        return;
    }
    let wanted = match context.view.local(patch) {
        "Triangle" => TRIANGLE_POINTS,
        "Rectangle" => RECTANGLE_POINTS,
        _ => return,
    };
    let Ok(polygon) = context.shapes.polygon(patch) else {
        return;
    };
    let points = polygon.rings.first().map_or(0, Vec::len);
    if points == wanted || points < TRIANGLE_POINTS {
        return;
    }
    let evidence =
        Evidence { point: polygon.centre_in_file(), lod: context.view.lod(patch), ..Evidence::default() };
    context.report(PATCH_POINTS, patch, evidence.exceeding(points as f64, wanted as f64), || {
        format!("has {points} points, but must have {wanted}, the last equal to the first")
    });
}
