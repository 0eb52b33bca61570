//! A surface has a hole for each of its doors and windows.

use cityschema_geometry::{CONTACT_DISTANCE, Mesh, contacts};
use cityschema_gml::SurfaceKind;
use cityschema_schemas::Module;
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::LodSurface;
use crate::findings::{Check, Evidence};

const OPENING_HOLE: Check = Check::named("opening-hole");
const BRIDGE_OPENING_HOLE: Check = Check::named("bridge-opening-hole");
const TUNNEL_OPENING_HOLE: Check = Check::named("tunnel-opening-hole");

pub const PASS: Pass = Pass {
    reports: &[OPENING_HOLE, BRIDGE_OPENING_HOLE, TUNNEL_OPENING_HOLE],
    hooks: &[Hook::Surface(check)],
};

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
                let check = match view.module(property) {
                    Some(Module::Bridge) => BRIDGE_OPENING_HOLE,
                    Some(Module::Tunnel) => TUNNEL_OPENING_HOLE,
                    _ => OPENING_HOLE,
                };
                check_opening(context, check, opening, *lod, &wall);
            }
        }
    }
}

/// Where an opening lies on its wall, the wall has no hole.
fn check_opening(context: &mut ShapeContext<'_, '_>, check: Check, opening: NodeId, lod: u8, wall: &Mesh) {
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
            context.report(check, opening, evidence, || "lies on a surface that has no hole for it".into());
        }
    }
}
