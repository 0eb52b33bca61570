//! Where two parts of a building lie against each other, the faces between them are no walls or roofs.

use std::collections::BTreeMap;

use cityschema_gml::{CityObjectKind, Class, SurfaceKind};
use cityschema_xml::tree::NodeId;

use super::contacts::facing_contacts;
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::View;
use crate::document::shapes::{Body, Polygon};
use crate::findings::{Check, Evidence, distinct_from};

const HIDDEN_FACES: Check = Check::named("hidden-faces");

pub const PASS: Pass = Pass { reports: &[HIDDEN_FACES], hooks: &[Hook::Building(check)] };

/// What is hidden of one wall or roof.
struct Hidden<'a> {
    area: f64,
    first_polygon: &'a Polygon,
    first_neighbour: NodeId,
}

fn check(context: &mut ShapeContext<'_, '_>, building: NodeId) {
    if !context.shapes.is_building_of_parts(building) {
        return;
    }
    let view = context.view;
    for (&lod, bodies) in context.shapes.bodies(building).iter() {
        for index in 0..bodies.len() {
            for (surface, hidden) in hidden_surfaces(&view, bodies, index) {
                let evidence = Evidence {
                    measured: Some(hidden.area),
                    ..Evidence::at_polygon(hidden.first_polygon, lod)
                };
                context.report(HIDDEN_FACES, surface, evidence, || {
                    format!(
                        "has {} m² that lie against {}",
                        distinct_from(0.0, hidden.area, 2),
                        view.reference(hidden.first_neighbour)
                    )
                });
            }
        }
    }
}

fn hidden_surfaces<'a>(view: &View<'_>, bodies: &'a [Body], index: usize) -> BTreeMap<NodeId, Hidden<'a>> {
    let body = &bodies[index];
    let mut surfaces = BTreeMap::new();
    for (contact, other) in facing_contacts(bodies, index) {
        let polygon = body.valid_part().surface.polygon(contact.faces[0]);
        if let Some(surface) = view.feature(polygon.node)
            && is_wall_or_roof(view.class(surface))
        {
            let first = Hidden { area: 0.0, first_polygon: polygon, first_neighbour: other.feature };
            surfaces.entry(surface).or_insert(first).area += contact.area;
        }
    }
    surfaces
}

fn is_wall_or_roof(class: Class) -> bool {
    matches!(class, Class::CityObject(CityObjectKind::Surface(SurfaceKind::Wall | SurfaceKind::Roof)))
}
