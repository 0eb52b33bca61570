//! The LoD0 geometry of a building is horizontal, within the tolerance for planarity.

use cityschema_geometry::exceeds;
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::findings::{Check, Evidence, distinct_from};

const LOD0_LEVEL: Check = Check::named("lod0-level");

pub const PASS: Pass = Pass { reports: &[LOD0_LEVEL], hooks: &[Hook::Building(check)] };

fn check(context: &mut ShapeContext<'_, '_>, building: NodeId) {
    let limit = context.shapes.tolerances.planarity_distance;
    for geometry in context.shapes.lod_geometries(building, &["FootPrint", "RoofEdge", "MultiSurface"]) {
        let Ok(surface) = context.shapes.surface(geometry.node) else {
            continue;
        };
        if geometry.lod != 0 {
            continue;
        }
        for (polygon, _) in surface.normals() {
            let bounds = polygon.bounds();
            let rise = bounds.max.z - bounds.min.z;
            if exceeds(rise, limit) {
                let evidence = Evidence::at_polygon(polygon, geometry.lod).exceeding(rise, limit);
                context.report(LOD0_LEVEL, geometry.node, evidence, || {
                    let rise = distinct_from(limit, rise, 3);
                    format!("is not horizontal: a polygon rises by {rise} m; the limit is {limit} m")
                });
                break;
            }
        }
    }
}
