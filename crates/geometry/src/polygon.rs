//! The checks of one polygon, from its rings' points up to its planarity.

use crate::arrange::arrange;
use crate::folds::check_folds;
use crate::plane::Plane;
use crate::rings::Rings;
use crate::tolerance::TOUCH_DISTANCE;
use crate::{Defect, DefectKind, Face, Tolerances, Vec3, area_vector, exceeds};

/// Three corners and the closing point.
const MIN_RING_POINTS: usize = 4;

/// The result of [`check_polygon`].
pub struct CheckedPolygon {
    /// The defect of a polygon that is not planar. It comes before that in `face`, and is kept apart since a
    /// profile may let it pass.
    pub warp: Option<Defect>,
    /// The face to build shells from, or the first defect of any other kind.
    pub face: Result<Face, Defect>,
}

/// The rings are as GML has them: the outer one first, each with its closing point. A defect's parts are rings.
pub fn check_polygon(rings: &[Vec<Vec3>], tolerances: &Tolerances) -> CheckedPolygon {
    if let Some(defect) = check_rings(rings, tolerances) {
        return CheckedPolygon { warp: None, face: Err(defect) };
    }
    let outer_area = area_vector(&rings[0]);
    let corners = without_closing_points(rings);
    let plane = Plane::fit(&corners.points, outer_area);

    let mut warp = check_distance_to_plane(&corners.points, &plane, tolerances);
    let face = arrange(corners, plane, tolerances.merge_distance())
        .map_err(|defect| with_width_of_neck(defect, rings, plane, tolerances));
    // Folds show in the triangles, which only a face has.
    if warp.is_none()
        && let Ok(face) = &face
    {
        warp = check_folds(face, tolerances);
    }
    CheckedPolygon { warp, face }
}

fn check_rings(rings: &[Vec<Vec3>], tolerances: &Tolerances) -> Option<Defect> {
    if rings.is_empty() {
        return Some(
            Defect::new(DefectKind::TooFewPoints, Vec3::ZERO, &[]).with_measure(0.0, MIN_RING_POINTS as f64),
        );
    }
    rings.iter().enumerate().find_map(|(number, ring)| check_ring(ring, number, tolerances))
}

/// The checks of a ring that need no plane.
fn check_ring(ring: &[Vec3], number: usize, tolerances: &Tolerances) -> Option<Defect> {
    let merge_distance = tolerances.merge_distance();
    let defect = |kind, point| Defect::new(kind, point, &[number]);

    let first = ring.first().copied().unwrap_or_default();
    if ring.len() < MIN_RING_POINTS {
        return Some(
            defect(DefectKind::TooFewPoints, first).with_measure(ring.len() as f64, MIN_RING_POINTS as f64),
        );
    }
    let last = ring[ring.len() - 1];
    if !first.is_within(merge_distance, last) {
        return Some(
            defect(DefectKind::RingNotClosed, last).with_measure((last - first).length(), tolerances.snap),
        );
    }
    if let Some(&[from, to]) = ring.windows(2).find(|edge| edge[0].is_within(merge_distance, edge[1])) {
        return Some(
            defect(DefectKind::ConsecutivePointsSame, to).with_measure((to - from).length(), tolerances.snap),
        );
    }
    if is_collinear(ring) {
        return Some(defect(DefectKind::CollapsedToLine, first));
    }
    None
}

/// Whether all points of a closed ring lie on one line.
fn is_collinear(ring: &[Vec3]) -> bool {
    let first = ring[0];
    // The farthest point gives the line's direction with the least error.
    let distance_squared = |point: &Vec3| (*point - first).length_squared();
    let Some(&farthest) = ring.iter().max_by(|a, b| distance_squared(a).total_cmp(&distance_squared(b)))
    else {
        return false;
    };
    let direction = (farthest - first).unit();
    let is_on_line = |&point: &Vec3| (point - first).cross(direction).is_within(TOUCH_DISTANCE, Vec3::ZERO);
    // The closing point stands for the first, though it may be a little off it.
    ring[..ring.len() - 1].iter().all(is_on_line)
}

fn without_closing_points(rings: &[Vec<Vec3>]) -> Rings {
    let mut points = Vec::with_capacity(rings[0].len());
    let mut hole_starts = Vec::new();
    for (number, ring) in rings.iter().enumerate() {
        if number > 0 {
            hole_starts.push(points.len());
        }
        points.extend_from_slice(&ring[..ring.len() - 1]);
    }
    Rings { points, hole_starts }
}

/// If a ring touches itself only because two of its points are within `snap`, adds their distance to the defect.
fn with_width_of_neck(defect: Defect, rings: &[Vec<Vec3>], plane: Plane, tolerances: &Tolerances) -> Defect {
    if defect.kind != DefectKind::RingSelfIntersection {
        return defect;
    }
    let ring = &rings[defect.parts[0]..=defect.parts[0]];
    if arrange(without_closing_points(ring), plane, TOUCH_DISTANCE).is_err() {
        return defect;
    }
    let others = ring[0].iter().filter(|&&point| point != defect.point);
    let width = others.map(|&point| (point - defect.point).length()).fold(f64::MAX, f64::min);
    defect.with_snapped_distance(width, tolerances)
}

fn check_distance_to_plane(points: &[Vec3], plane: &Plane, tolerances: &Tolerances) -> Option<Defect> {
    if !exceeds(plane.deviation, tolerances.planarity_distance) {
        return None;
    }
    let distance = |point: &Vec3| plane.height(*point).abs();
    let farthest =
        points.iter().copied().max_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or_default();
    Some(
        Defect::new(DefectKind::NonPlanarDistance, farthest, &[])
            .with_measure(plane.deviation, tolerances.planarity_distance),
    )
}
