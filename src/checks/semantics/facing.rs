//! A boundary surface of a building faces the way that its class says: a roof up, a wall sideways, the ground down.

use cityschema_geometry::{Vec3, exceeds_angle};
use cityschema_gml::SurfaceKind;
use cityschema_rules::profile::Tolerance;
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::{LodSurface, Polygon};
use crate::findings::{Check, Evidence, Subject, distinct_from};

const ROOF_FACING: Check = Check::named("roof-facing");
const WALL_FACING: Check = Check::named("wall-facing");
/// The same test as [`WALL_FACING`], so that a profile can have it under a second rule.
const WALL_VERTICAL: Check = Check::named("wall-vertical");
const GROUND_FACING: Check = Check::named("ground-facing");
const OUTER_FLOOR_FACING: Check = Check::named("outer-floor-facing");
const OUTER_CEILING_FACING: Check = Check::named("outer-ceiling-facing");

pub const PASS: Pass = Pass {
    reports: &[
        ROOF_FACING,
        WALL_FACING,
        WALL_VERTICAL,
        GROUND_FACING,
        OUTER_FLOOR_FACING,
        OUTER_CEILING_FACING,
    ],
    hooks: &[Hook::Surface(check)],
};

/// In degrees. Whatever the tolerance, a polygon must stay under this: a vertical roof does not face upwards.
const RIGHT_ANGLE: f64 = 90.0;

/// Where the normals of a kind of surface should point.
struct Direction {
    /// From straight up, in degrees.
    angle: f64,
    name: &'static str,
    tolerance: Tolerance,
}

const UP: Direction = Direction { angle: 0.0, name: "straight up", tolerance: Tolerance::FacingAngle };
const SIDEWAYS: Direction =
    Direction { angle: 90.0, name: "the horizontal", tolerance: Tolerance::WallAngle };
const DOWN: Direction = Direction { angle: 180.0, name: "straight down", tolerance: Tolerance::FacingAngle };

/// How far the normal of a polygon is from a direction.
struct Deviation<'a> {
    angle: f64,
    polygon: &'a Polygon,
    lod: u8,
}

fn check(context: &mut ShapeContext<'_, '_>, boundary: NodeId, kind: SurfaceKind) {
    let (checks, direction): (&[Check], _) = match kind {
        SurfaceKind::Roof => (&[ROOF_FACING], UP),
        SurfaceKind::Wall => (&[WALL_FACING, WALL_VERTICAL], SIDEWAYS),
        SurfaceKind::Ground => (&[GROUND_FACING], DOWN),
        SurfaceKind::OuterFloor => (&[OUTER_FLOOR_FACING], UP),
        SurfaceKind::OuterCeiling => (&[OUTER_CEILING_FACING], DOWN),
        SurfaceKind::Other => return,
    };
    if !checks.iter().any(|&check| context.findings.wants(check))
        || !context.view.is_within_building(boundary)
    {
        return;
    }
    let surfaces = context.shapes.boundary_surfaces(boundary);
    for unreadable in surfaces.iter().filter_map(|lod_surface| lod_surface.surface.as_ref().err()) {
        context.findings.hold_back(checks[0], Subject::Surface, *unreadable);
    }

    let limit = context.tolerance(direction.tolerance).min(RIGHT_ANGLE);
    let Some(Deviation { angle, polygon, lod }) = largest_deviation(&surfaces, &direction) else {
        return;
    };
    let is_too_far = |angle| exceeds_angle(angle, limit) || is_right_angle(angle);
    if is_too_far(angle) {
        let mut evidence = Evidence::at_polygon(polygon, lod).exceeding(angle, limit);
        // The other axis order turns each normal over, which changes nothing for a wall.
        if kind != SurfaceKind::Wall && !is_too_far(180.0 - angle) {
            evidence.assumed_order = polygon.frame.assumed_order();
        }
        for &check in checks {
            context.report(check, boundary, evidence.clone(), || describe(angle, limit, &direction));
        }
    }
}

fn is_right_angle(angle: f64) -> bool {
    !exceeds_angle((angle - RIGHT_ANGLE).abs(), 0.0)
}

fn describe(angle: f64, limit: f64, direction: &Direction) -> String {
    let name = direction.name;
    if exceeds_angle(angle, limit) {
        let angle = distinct_from(limit, angle, 1);
        return format!("has a polygon whose normal is {angle}° from {name}; the limit is {limit}°");
    }
    let posture = if direction.tolerance == Tolerance::WallAngle { "horizontal" } else { "vertical" };
    format!("has a {posture} polygon; its normal must be less than {limit}° from {name}")
}

fn largest_deviation<'a>(surfaces: &'a [LodSurface], direction: &Direction) -> Option<Deviation<'a>> {
    let mut largest: Option<Deviation<'a>> = None;
    for LodSurface { lod, surface } in surfaces {
        let Ok(surface) = surface else {
            continue;
        };
        for (polygon, normal) in surface.normals() {
            let angle = (normal.angle(Vec3::UP) - direction.angle).abs();
            if largest.as_ref().is_none_or(|largest| angle >= largest.angle) {
                largest = Some(Deviation { angle, polygon, lod: *lod });
            }
        }
    }
    largest
}
