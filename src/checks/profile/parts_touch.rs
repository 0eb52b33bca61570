//! The parts of a building hang together.

use cityschema_geometry::DisjointSets;
use cityschema_xml::tree::NodeId;

use super::contacts::neighbours;
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::Body;
use crate::findings::{Check, Evidence};

const PARTS_TOUCH: Check = Check::named("parts-touch");

pub const PASS: Pass = Pass { reports: &[PARTS_TOUCH], hooks: &[Hook::Building(check)] };

fn check(context: &mut ShapeContext<'_, '_>, building: NodeId) {
    if !context.shapes.is_building_of_parts(building) {
        return;
    }
    let view = context.view;
    let reach = context.shapes.tolerances.overlap;
    for (&lod, bodies) in context.shapes.bodies(building).iter() {
        if let Some(apart) = first_apart(bodies, reach) {
            context.report(PARTS_TOUCH, apart.feature, Evidence::in_lod(lod), || {
                format!("is not connected to {}", view.reference(bodies[0].feature))
            });
        }
    }
}

/// The first body that no chain of touching bodies joins to the first of all.
fn first_apart(bodies: &[Body], reach: f64) -> Option<&Body> {
    let mut groups = DisjointSets::new(bodies.len());
    for (index, body) in bodies.iter().enumerate() {
        for other in neighbours(bodies, index, reach) {
            let is_joined = groups.find(index) == groups.find(other);
            if !is_joined && body.valid_part().mesh.touches(&bodies[other].valid_part().mesh, reach) {
                groups.join(index, other);
            }
        }
    }
    Some(&bodies[groups.first_apart()?])
}
