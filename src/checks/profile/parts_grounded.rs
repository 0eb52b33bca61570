//! Each part of a building stands on the ground, not only on other parts.

use cityschema_geometry::Vec3;
use cityschema_xml::tree::NodeId;

use super::contacts::facing_contacts;
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::Body;
use crate::findings::{Check, Evidence};

const PARTS_GROUNDED: Check = Check::named("parts-grounded");

pub const PASS: Pass = Pass { reports: &[PARTS_GROUNDED], hooks: &[Hook::Building(check)] };

/// A part is off the ground if other parts carry more than this share of its underside.
const MAX_CARRIED_SHARE: f64 = 0.95;
/// A face rests on another if its unit normal points down by more than this: if it is within 60° of a floor.
const MIN_DOWNWARD: f64 = 0.5;

fn check(context: &mut ShapeContext<'_, '_>, building: NodeId) {
    if !context.shapes.is_building_of_parts(building) {
        return;
    }
    for (&lod, bodies) in context.shapes.bodies(building).iter() {
        for (index, body) in bodies.iter().enumerate() {
            let carried = carried_area(bodies, index);
            if carried > 0.0 && carried > MAX_CARRIED_SHARE * underside_area(body) {
                context.report(PARTS_GROUNDED, body.feature, Evidence::in_lod(lod), || {
                    "stands on other parts, not on the ground".into()
                });
            }
        }
    }
}

fn carried_area(bodies: &[Body], index: usize) -> f64 {
    let mut area = 0.0;
    for (contact, _) in facing_contacts(bodies, index) {
        if contact.normal.z < -MIN_DOWNWARD {
            area += contact.area;
        }
    }
    area
}

/// The area that is seen from below.
fn underside_area(body: &Body) -> f64 {
    body.valid_part().surface.normals().map(|(_, normal)| normal.dot(-Vec3::UP).max(0.0)).sum()
}
