//! Where two surfaces lie on each other.

use crate::triangle::width;
use crate::{Bounds, Mesh, Vec3, area_vector};

/// The cosine of the greatest angle between faces that lie on each other: about 8 degrees.
const PARALLEL: f64 = 0.99;

/// The common part of a triangle of each mesh.
pub struct Contact {
    pub(crate) triangles: [usize; 2],
    pub faces: [usize; 2],
    pub point: Vec3,
    pub area: f64,
    /// That of the first mesh.
    pub normal: Vec3,
    /// Whether they face each other, as those of neighbouring solids do.
    pub is_opposed: bool,
}

/// Those wider than `distance`, and no farther apart.
pub fn contacts(first: &Mesh, second: &Mesh, distance: f64) -> Vec<Contact> {
    let mut found = Vec::new();
    for (number, own) in first.triangles.iter().enumerate() {
        second.index.each(&Bounds::of(&own.corners).grown(distance), |other_number| {
            let other = &second.triangles[other_number];
            let cosine = own.normal.dot(other.normal);
            let heights = other.corners.map(|corner| own.height(corner));
            if cosine.abs() < PARALLEL
                || heights.iter().all(|&height| height > distance)
                || heights.iter().all(|&height| height < -distance)
            {
                return;
            }
            // Most are beside each other, which is quicker to see than to clip.
            if own.borders().any(|(from, inwards)| {
                other.corners.iter().all(|&corner| (corner - from).dot(inwards) <= distance)
            }) {
                return;
            }
            let common = own.clip(&other.corners);
            if width(&common) > distance && common.iter().all(|&point| own.height(point).abs() <= distance) {
                found.push(Contact {
                    triangles: [number, other_number],
                    faces: [first.faces[number], second.faces[other_number]],
                    point: Vec3::mean(&common),
                    area: area_vector(&common).length(),
                    normal: own.normal,
                    is_opposed: cosine < 0.0,
                });
            }
        });
    }
    found
}
