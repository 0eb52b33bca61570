//! The repairs of one polygon that leave its shape as it is.

use super::{MIN_CORNERS, Rings, closed, corners_of};
use crate::{DefectKind, Tolerances, Vec3, area_vector, check_polygon};

/// Closes rings, drops repeated points, and turns the holes that run the same way as the outer ring.
pub fn tidy(rings: &[Vec<Vec3>], tolerances: &Tolerances) -> Option<Rings> {
    let mut tidied = Rings::new();
    for ring in rings {
        tidied.push(tidy_ring(ring, tolerances.merge_distance())?);
    }
    // A hole that crosses or lies outside has no right way to run.
    let defect = check_polygon(&tidied, tolerances).face.err();
    if defect.is_some_and(|defect| defect.kind == DefectKind::OrientationRingsSame) {
        let normal = area_vector(&tidied[0]);
        for hole in &mut tidied[1..] {
            if area_vector(hole).dot(normal) > 0.0 {
                hole.reverse();
            }
        }
    }
    if tidied == rings { None } else { Some(tidied) }
}

/// The same polygon, facing the other way.
pub fn reversed(rings: &[Vec<Vec3>]) -> Rings {
    rings.iter().map(|ring| ring.iter().rev().copied().collect()).collect()
}

/// `None` if too few points are left.
fn tidy_ring(ring: &[Vec3], merge_distance: f64) -> Option<Vec<Vec3>> {
    let corners = corners_of(ring, merge_distance);
    if corners.len() < MIN_CORNERS {
        return None;
    }
    // A closing point that is a little off the first is no fault, and stays.
    let was_closed = ring[ring.len() - 1].is_within(merge_distance, ring[0]);
    if was_closed && corners.len() + 1 == ring.len() {
        return Some(ring.to_vec());
    }
    Some(closed(corners))
}
