//! Coordinates are finite numbers, and make whole points.

use cityschema_gml::{GeometryKind, Unusable};
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::Flaw;
use crate::findings::{Check, Evidence};

pub const NOT_A_NUMBER: Check = Check::named("not-a-number");
pub const COORDINATE_COUNT: Check = Check::named("coordinate-count");

pub const PASS: Pass = Pass {
    reports: &[NOT_A_NUMBER, COORDINATE_COUNT],
    hooks: &[Hook::Geometry(read_point), Hook::Flaw(report)],
};

/// Lines and polygons are read by their own passes.
fn read_point(context: &mut ShapeContext<'_, '_>, node: NodeId, kind: GeometryKind) {
    if kind == GeometryKind::Point {
        // What is wrong with it comes back as a flaw.
        let _ = context.shapes.points(node, &mut None);
    }
}

fn report(context: &mut ShapeContext<'_, '_>, flaw: &Flaw) {
    let Flaw::Coordinates { list, problem } = *flaw else {
        return;
    };
    match problem {
        Unusable::NotANumber => context.report(NOT_A_NUMBER, list, Evidence::default(), || {
            "has a value that is no finite number of a usable size".into()
        }),
        Unusable::Count { values, dimension } => {
            let evidence = Evidence { measured: Some(values as f64), ..Evidence::default() };
            context.report(COORDINATE_COUNT, list, evidence, || {
                format!("has {values} values, which does not fit {dimension} dimensions")
            });
        }
    }
}
