//! Where two surfaces lie on each other. Each pair of nearby, parallel triangles is clipped to its common part.

use crate::convex::width;
use crate::tolerance::TOUCH_DISTANCE;
use crate::triangle::Triangle;
use crate::{Bounds, Mesh, Vec3, area_vector};

/// The cosine of the greatest angle between faces that lie on each other: about 8 degrees.
const MIN_PARALLEL_COSINE: f64 = 0.99;

/// The common part of a triangle of each mesh.
pub struct Contact {
    /// The numbers of the triangles in the first mesh and in the second.
    pub(crate) triangles: [usize; 2],
    /// The numbers of their faces.
    pub faces: [usize; 2],
    /// A point within the common part.
    pub point: Vec3,
    pub area: f64,
    /// The normal of the first mesh there.
    pub normal: Vec3,
    /// Whether they face each other, as those of neighbouring solids do.
    pub is_opposed: bool,
}

/// The parts in which two meshes are at most `distance` apart. Strips no wider than that are left out, so
/// surfaces that only adjoin have no contact.
pub fn contacts(first: &Mesh, second: &Mesh, distance: f64) -> Vec<Contact> {
    contacts_wider_than(distance, first, second, distance)
}

/// The same with a width of its own for the strips that are left out.
pub(crate) fn contacts_wider_than(
    min_width: f64,
    first: &Mesh,
    second: &Mesh,
    distance: f64,
) -> Vec<Contact> {
    // Faces that are exactly the distance apart are within it, wherever on the map they are.
    let distance = distance + TOUCH_DISTANCE;
    let mut found = Vec::new();
    for (number, triangle) in first.triangles.iter().enumerate() {
        second.index.each(&Bounds::of(&triangle.corners).grown(distance), |other_number| {
            let other = &second.triangles[other_number];
            let Some(common) = common_part(triangle, other, distance, min_width) else { return };
            found.push(Contact {
                triangles: [number, other_number],
                faces: [first.faces[number], second.faces[other_number]],
                point: Vec3::mean(&common),
                area: area_vector(&common).length(),
                normal: triangle.normal,
                is_opposed: triangle.normal.dot(other.normal) < 0.0,
            });
        });
    }
    found
}

/// The part of `other` that is over or under `triangle`, if all of that is within `distance` of it and it is wider
/// than `min_width`.
fn common_part(triangle: &Triangle, other: &Triangle, distance: f64, min_width: f64) -> Option<Vec<Vec3>> {
    if triangle.normal.dot(other.normal).abs() < MIN_PARALLEL_COSINE {
        return None;
    }
    let heights = other.corners.map(|corner| triangle.height(corner));
    let is_above = heights.iter().all(|&height| height > distance);
    let is_below = heights.iter().all(|&height| height < -distance);
    if is_above || is_below {
        return None;
    }
    // Most are beside each other, which is quicker to see than to clip.
    let is_beside =
        triangle.prism().any(|wall| other.corners.iter().all(|&corner| wall.depth(corner) <= min_width));
    if is_beside {
        return None;
    }
    let common = triangle.clip(&other.corners);
    let is_close = |&point: &Vec3| triangle.height(point).abs() <= distance;
    if width(&common) > min_width && common.iter().all(is_close) { Some(common) } else { None }
}
