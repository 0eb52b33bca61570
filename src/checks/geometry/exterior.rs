//! A polygon or a solid with an inner boundary has an outer one. GML's schemas make the outer one optional.

use cityschema_gml::GeometryKind;
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::findings::{Check, Evidence};

const NO_OUTER_RING: Check = Check::named("no-outer-ring");
const NO_OUTER_SHELL: Check = Check::named("no-outer-shell");

pub const PASS: Pass = Pass { reports: &[NO_OUTER_RING, NO_OUTER_SHELL], hooks: &[Hook::Geometry(check)] };

fn check(context: &mut ShapeContext<'_, '_>, node: NodeId, kind: GeometryKind) {
    let (check, boundary) = match kind {
        GeometryKind::Polygon | GeometryKind::Patch => (NO_OUTER_RING, "ring"),
        GeometryKind::Solid => (NO_OUTER_SHELL, "shell"),
        _ => return,
    };
    if context.shapes.starts_with_interior(node) {
        context.report(check, node, Evidence::default(), || {
            format!("has an inner {boundary}, but no outer one before it")
        });
    }
}
