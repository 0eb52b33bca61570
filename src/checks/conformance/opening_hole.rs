//! A surface has a hole for each of its doors and windows.

use cityschema_geometry::{CONTACT_DISTANCE, Mesh, contacts};
use cityschema_gml::SurfaceKind;
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::LodSurface;
use crate::findings::{Check, Evidence};

const OPENING_HOLE: Check = Check::named("opening-hole");

pub const PASS: Pass = Pass { reports: &[OPENING_HOLE], hooks: &[Hook::Surface(check)] };

fn check(context: &mut ShapeContext<'_, '_>, boundary: NodeId, kind: SurfaceKind) {
    let view = context.view;
    if kind == SurfaceKind::Other || view.child_named(boundary, "opening").is_none() {
        return;
    }
    for LodSurface { lod, surface } in context.shapes.boundary_surfaces(boundary).iter() {
        let Ok(surface) = surface else {
            continue;
        };
        let wall = surface.valid_part().mesh;
        for property in view.children_named(boundary, "opening") {
            if let Some(opening) = view.object_of(property) {
                check_opening(context, opening, *lod, &wall);
            }
        }
    }
}

/// Where an opening lies on its wall, the wall has no hole.
fn check_opening(context: &mut ShapeContext<'_, '_>, opening: NodeId, lod: u8, wall: &Mesh) {
    for geometry in context.shapes.lod_geometries(opening, &["Surface"]) {
        if geometry.lod != lod {
            continue;
        }
        let Ok(surface) = context.shapes.surface(geometry.node) else {
            continue;
        };
        let panes = surface.valid_part();
        if let Some(contact) = contacts(&panes.mesh, wall, CONTACT_DISTANCE).first() {
            let evidence = Evidence::at_polygon(panes.surface.polygon(contact.faces[0]), lod);
            context.report(OPENING_HOLE, opening, evidence, || {
                "lies on a surface that has no hole for it".into()
            });
        }
    }
}
