//! The polygons of one roof, wall or ground surface of a building lie in one plane, and are connected.

use cityschema_geometry::{Vec3, are_connected, exceeds_angle};
use cityschema_gml::SurfaceKind;
use cityschema_rules::profile::Tolerance;
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::{LodSurface, Surface};
use crate::findings::{Check, Evidence, distinct_from};

const ROOF_PLANE: Check = Check::named("roof-plane");
const WALL_PLANE: Check = Check::named("wall-plane");
const GROUND_PLANE: Check = Check::named("ground-plane");

pub const PASS: Pass =
    Pass { reports: &[ROOF_PLANE, WALL_PLANE, GROUND_PLANE], hooks: &[Hook::Surface(check)] };

fn check(context: &mut ShapeContext<'_, '_>, boundary: NodeId, kind: SurfaceKind) {
    let check = match kind {
        SurfaceKind::Roof => ROOF_PLANE,
        SurfaceKind::Wall => WALL_PLANE,
        SurfaceKind::Ground => GROUND_PLANE,
        SurfaceKind::OuterFloor | SurfaceKind::OuterCeiling | SurfaceKind::Other => return,
    };
    if !context.findings.wants(check) || !context.view.is_within_building(boundary) {
        return;
    }
    for LodSurface { lod, surface } in context.shapes.boundary_surfaces(boundary).iter() {
        if let Ok(surface) = surface
            && surface.polygons.len() > 1
            && let Some((evidence, problem)) = find_problem(context, surface, *lod)
        {
            context.report(check, boundary, evidence, || problem);
            return;
        }
    }
}

fn find_problem(context: &ShapeContext<'_, '_>, surface: &Surface, lod: u8) -> Option<(Evidence, String)> {
    // The largest polygon has the most reliable normal.
    let (largest, reference) =
        surface.normals().max_by(|(_, a), (_, b)| a.length().total_cmp(&b.length()))?;
    let angles = surface.normals().map(|(polygon, normal)| (polygon, normal.angle(reference)));
    let (polygon, angle) = angles.max_by(|(_, a), (_, b)| a.total_cmp(b))?;
    let limit = context.tolerance(Tolerance::CoplanarAngle);
    if exceeds_angle(angle, limit) {
        let shown = distinct_from(limit, angle, 1);
        let problem = format!("has polygons whose normals differ by {shown}°; the limit is {limit}°");
        return Some((Evidence::at_polygon(polygon, lod).exceeding(angle, limit), problem));
    }

    let rings: Vec<&[Vec<Vec3>]> =
        surface.polygons.iter().map(|oriented| &oriented.polygon.rings[..]).collect();
    if are_connected(&rings, context.shapes.tolerances.snap.max(Surface::NARROW)) {
        return None;
    }
    Some((Evidence::at_polygon(largest, lod), "has polygons that are not connected".into()))
}
