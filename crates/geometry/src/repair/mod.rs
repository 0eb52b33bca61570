//! Repairs of polygons and shells. Points go in, and points come out.
//!
//! Each point of a result is one that was given, but for those where two edges cross. A repair
//! returns `None` if it does not apply; whether its result is better in its surroundings is for the caller to
//! check.

mod diagonals;
mod gaps;
mod loops;
mod patchwork;
mod tidy;
mod untangle;
mod warp;

use crate::{Tolerances, Vec3, check_polygon};
pub use gaps::fill_gaps;
pub use patchwork::{Side, close_junctions, close_slits, enclosed_volume, keeps_volume};
pub use tidy::{reversed, tidy};
pub use untangle::untangle;
pub use warp::split_warped;

/// A polygon as GML has it: the outer ring first, each ring with its closing point.
pub type Rings = Vec<Vec<Vec3>>;

/// Those of a triangle.
const MIN_CORNERS: usize = 3;

fn closed(mut corners: Vec<Vec3>) -> Vec<Vec3> {
    corners.extend(corners.first().copied());
    corners
}

/// The points of a ring without repeats, and without the closing one.
fn corners_of(ring: &[Vec3], merge_distance: f64) -> Vec<Vec3> {
    let mut corners = ring.to_vec();
    corners.dedup_by(|point, previous| point.is_within(merge_distance, *previous));
    while let [first, .., last] = corners[..]
        && last.is_within(merge_distance, first)
    {
        corners.pop();
    }
    corners
}

fn is_valid(rings: &[Vec<Vec3>], tolerances: &Tolerances) -> bool {
    let checked = check_polygon(rings, tolerances);
    checked.warp.is_none() && checked.face.is_ok()
}

/// Whether it has no defect, unless it is warped.
fn is_simple(rings: &[Vec<Vec3>], tolerances: &Tolerances) -> bool {
    check_polygon(rings, tolerances).face.is_ok()
}

/// The largest goes first, since that is the one to keep the polygon's name.
fn sort_by_area(polygons: &mut [Rings]) {
    let area = |rings: &Rings| crate::area_vector(&rings[0]).length();
    polygons.sort_by(|a, b| area(b).total_cmp(&area(a)));
}
