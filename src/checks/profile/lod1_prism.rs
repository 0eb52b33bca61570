//! The LoD1 solid of a building is a prism: vertical walls between one level floor and one level roof.

use cityschema_geometry::{Bounds, Vec3, exceeds};
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::Polygon;
use crate::findings::{Check, Evidence, distinct_from};

const LOD1_PRISM: Check = Check::named("lod1-prism");

pub const PASS: Pass = Pass { reports: &[LOD1_PRISM], hooks: &[Hook::Building(check)] };

/// A polygon is taken for a wall if its unit normal rises less than this: if it leans by less than 30°.
const MAX_WALL_LEAN: f64 = 0.5;

fn check(context: &mut ShapeContext<'_, '_>, building: NodeId) {
    let limit = context.shapes.tolerances.planarity_distance;
    for geometry in context.shapes.lod_geometries(building, &["Solid"]) {
        let Ok(surface) = context.shapes.surface(geometry.node) else {
            continue;
        };
        if geometry.lod != 1 {
            continue;
        }
        let solid = surface.bounds();
        for (polygon, normal) in surface.normals() {
            let distance = distance_from_prism(polygon, normal, &solid);
            if exceeds(distance, limit) {
                let evidence = Evidence::at_polygon(polygon, geometry.lod).exceeding(distance, limit);
                context.report(LOD1_PRISM, geometry.node, evidence, || {
                    let distance = distinct_from(limit, distance, 3);
                    format!(
                        "is no prism: a wall leans, or the roof or the floor is not one level, by {distance} m; \
                         the limit is {limit} m"
                    )
                });
                break;
            }
        }
    }
}

/// For a wall, how far its top is from above its foot. For anything else, how far it is from the floor or the roof.
fn distance_from_prism(polygon: &Polygon, normal: Vec3, solid: &Bounds) -> f64 {
    let bounds = polygon.bounds();
    let lean = normal.unit().z.abs();
    if lean < MAX_WALL_LEAN {
        return (bounds.max.z - bounds.min.z) * lean;
    }
    let above_floor = bounds.max.z - solid.min.z;
    let below_roof = solid.max.z - bounds.min.z;
    above_floor.min(below_roof)
}
