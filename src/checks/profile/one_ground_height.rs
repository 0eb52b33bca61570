//! All parts of a building have their ground at one height.

use cityschema_geometry::exceeds;
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::Body;
use crate::findings::{Check, Evidence, distinct_from};

const ONE_GROUND_HEIGHT: Check = Check::named("one-ground-height");

pub const PASS: Pass = Pass { reports: &[ONE_GROUND_HEIGHT], hooks: &[Hook::Building(check)] };

fn check(context: &mut ShapeContext<'_, '_>, building: NodeId) {
    if !context.shapes.is_building_of_parts(building) {
        return;
    }
    let limit = context.shapes.tolerances.overlap;
    let by_ground = |a: &&Body, b: &&Body| a.bounds.min.z.total_cmp(&b.bounds.min.z);
    for (&lod, bodies) in context.shapes.bodies(building).iter() {
        let lowest = bodies.iter().min_by(by_ground);
        let highest = bodies.iter().max_by(by_ground);
        let Some((lowest, highest)) = lowest.zip(highest) else {
            continue;
        };
        let step = highest.bounds.min.z - lowest.bounds.min.z;
        if exceeds(step, limit) {
            let evidence = Evidence::at_polygon(highest.first_polygon(), lod)
                .exceeding(step, limit)
                .marking(highest.feature);
            context.report(ONE_GROUND_HEIGHT, building, evidence, || {
                format!("has parts whose ground heights differ by {} m", distinct_from(limit, step, 3))
            });
        }
    }
}
