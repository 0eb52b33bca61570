//! The checks of one polygon, from its rings' points up to its planarity.

use crate::plane::Plane;
use crate::triangle::Triangle;
use crate::{Code, Defect, Face, TOUCH, Tolerances, Vec3, area_vector, rings};

pub struct Checked {
    /// That it is not planar comes first. It stands apart, since a profile may let it pass.
    pub warp: Option<Defect>,
    pub face: Result<Face, Defect>,
}

/// The rings are as GML has them: the outer one first, each with its closing point. A defect's parts are rings.
pub fn check_polygon(rings: &[Vec<Vec3>], tolerances: &Tolerances) -> Checked {
    let missing =
        rings.is_empty().then(|| Defect::new(Code::TooFewPoints, Vec3::ZERO, &[]).measuring(0.0, 4.0));
    if let Some(defect) = missing
        .or_else(|| rings.iter().enumerate().find_map(|(number, ring)| check_ring(ring, number, tolerances)))
    {
        return Checked { warp: None, face: Err(defect) };
    }
    let (mut points, mut holes) = (Vec::with_capacity(rings[0].len()), Vec::new());
    for ring in rings {
        holes.extend((!points.is_empty()).then_some(points.len()));
        points.extend_from_slice(&ring[..ring.len() - 1]);
    }
    let plane = Plane::fit(&points, area_vector(&rings[0]));
    let warp = (plane.deviation > tolerances.planarity_distance.max(TOUCH)).then(|| {
        let farthest =
            points.iter().max_by(|a, b| plane.height(**a).abs().total_cmp(&plane.height(**b).abs()));
        Defect::new(Code::NonPlanarDistance, farthest.copied().unwrap_or_default(), &[])
            .measuring(plane.deviation, tolerances.planarity_distance)
    });
    let face = rings::arrange(points, holes, plane, tolerances.same_point());
    Checked { warp: warp.or_else(|| check_folds(face.as_ref().ok()?, tolerances)), face }
}

fn check_ring(ring: &[Vec3], number: usize, tolerances: &Tolerances) -> Option<Defect> {
    let (same, defect) = (tolerances.same_point(), |code, point| Defect::new(code, point, &[number]));
    let &[first, _, _, .., last] = ring else {
        return Some(
            defect(Code::TooFewPoints, ring.first().copied().unwrap_or_default())
                .measuring(ring.len() as f64, 4.0),
        );
    };
    if !first.is_within(same, last) {
        return Some(defect(Code::RingNotClosed, last).measuring((last - first).length(), tolerances.snap));
    }
    if let Some(pair) = ring.windows(2).find(|pair| pair[0].is_within(same, pair[1])) {
        return Some(
            defect(Code::ConsecutivePointsSame, pair[1])
                .measuring((pair[1] - pair[0]).length(), tolerances.snap),
        );
    }
    let reach = |point: &&Vec3| (**point - first).dot(**point - first);
    let axis = (*ring.iter().max_by(|a, b| reach(a).total_cmp(&reach(b)))? - first).unit();
    let is_on_axis = |&point: &Vec3| (point - first).cross(axis).is_within(TOUCH, Vec3::ZERO);
    ring[..ring.len() - 1].iter().all(is_on_axis).then(|| defect(Code::CollapsedToLine, first))
}

/// Compares each triangle with the largest, so that the ring's starting point does not matter.
fn check_folds(face: &Face, tolerances: &Tolerances) -> Option<Defect> {
    if face.plane.deviation < TOUCH {
        return None;
    }
    let triangles = || {
        face.triangles()
            .iter()
            .filter_map(|&corners| Triangle::new(face.corners(corners), tolerances.same_point()))
    };
    let largest = triangles().max_by(|a, b| a.area.total_cmp(&b.area))?;
    let steepest =
        triangles().min_by(|a, b| a.normal.dot(largest.normal).total_cmp(&b.normal.dot(largest.normal)))?;
    let angle = steepest.normal.angle(largest.normal);
    (angle > tolerances.planarity_angle).then(|| {
        Defect::new(Code::NonPlanarNormals, Vec3::mean(&steepest.corners), &[])
            .measuring(angle, tolerances.planarity_angle)
    })
}
