//! Whether two closed meshes overlap, or are the same.

use crate::convex::width;
use crate::tolerance::MESH_RESOLUTION;
use crate::triangle::Triangle;
use crate::{Bounds, Mesh, Vec3};

/// The surfaces are searched for up to this many metres around a point in an overlap, which bounds the work. A
/// deeper overlap is reported as twice this.
const MAX_MEASURED_DISTANCE: f64 = 1.0;

/// A probe near a corner of a cell stands this share of the way to its middle. At the corner itself, it could be
/// in a wall, where no overlap has any depth.
const CORNER_INSET: f64 = 0.2;

/// A point that lies in both closed meshes, farther than half the tolerance from their surfaces, and the depth of
/// the overlap there: the diameter of the ball around the point that is in both.
///
/// Seen from above, a triangle of each mesh overlaps the other in a convex cell. Within it, the heights of both are
/// linear, so they differ most at a corner. Vertical lines through the middle and near the corners of each cell
/// therefore find an overlap, unless it is barely deeper than the tolerance. What they find is verified by its
/// distance from the surfaces, so there is no false alarm.
pub fn overlap(first: &Mesh, second: &Mesh, tolerance: f64) -> Option<(Vec3, f64)> {
    let tolerance = tolerance.max(MESH_RESOLUTION);
    let radius = tolerance / 2.0;
    // The centre of such a ball is at least its radius inside both boxes.
    if !first.bounds.grown(-radius).meets(&second.bounds.grown(-radius)) {
        return None;
    }
    // The triangle as it is seen from above. A wall has none.
    let footprint = |triangle: &Triangle| Triangle::new(triangle.corners.map(Vec3::flattened), radius);
    first.triangles.iter().filter_map(footprint).find_map(|first_footprint| {
        second.index.find(&Bounds::of(&first_footprint.corners).column(), |number| {
            let second_footprint = footprint(&second.triangles[number])?;
            let cell = first_footprint.clip(&second_footprint.corners);
            if width(&cell) > radius { probe_cell(first, second, &cell, tolerance) } else { None }
        })
    })
}

fn probe_cell(first: &Mesh, second: &Mesh, cell: &[Vec3], tolerance: f64) -> Option<(Vec3, f64)> {
    let middle = Vec3::mean(cell);
    let near_corners = cell.iter().map(|corner| corner.lerp(middle, CORNER_INSET));
    std::iter::once(middle).chain(near_corners).find_map(|foot| probe_line(first, second, foot, tolerance))
}

/// Looks for an overlap on the vertical line through `foot`, in the middle of each stretch that is in both meshes.
fn probe_line(first: &Mesh, second: &Mesh, foot: Vec3, tolerance: f64) -> Option<(Vec3, f64)> {
    let first_crossings = first.vertical_crossings(foot);
    let second_crossings = second.vertical_crossings(foot);
    let max_distance = tolerance.max(MAX_MEASURED_DISTANCE);
    for in_first in first_crossings.chunks_exact(2) {
        for in_second in second_crossings.chunks_exact(2) {
            let bottom = in_first[0].max(in_second[0]);
            let top = in_first[1].min(in_second[1]);
            if top - bottom > tolerance {
                // A long stretch may still be a thin overlap, as between two walls.
                let point = Vec3 { z: (bottom + top) / 2.0, ..foot };
                let radius =
                    first.distance_up_to(point, max_distance).min(second.distance_up_to(point, max_distance));
                let depth = 2.0 * radius;
                if depth > tolerance {
                    return Some((point, depth));
                }
            }
        }
    }
    None
}

/// Whether each mesh lies on the other, however they are divided into faces.
pub(super) fn coincide(first: &Mesh, second: &Mesh, tolerance: f64) -> bool {
    lies_on(first, second, tolerance) && lies_on(second, first, tolerance)
}

/// Judges by the corners and the centres of the triangles.
fn lies_on(mesh: &Mesh, other: &Mesh, tolerance: f64) -> bool {
    let centres = mesh.triangles.iter().map(|triangle| Vec3::mean(&triangle.corners));
    mesh.vertices().chain(centres).all(|point| other.is_on_surface(point, tolerance))
}
