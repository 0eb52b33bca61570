//! A proof in linear time that a closed shell does not intersect itself.
//!
//! If some point sees every face from behind, and the faces cover each direction from it exactly once, then no two
//! of them can meet. This spares large shells the search by boxes, which is quadratic for a fan of long triangles,
//! whose boxes all overlap.

use std::f64::consts::PI;

use super::Shell;
use crate::Vec3;
use crate::vector::edges;

/// The solid angle of all directions.
const FULL_SPHERE: f64 = 4.0 * PI;

/// A closed shell covers all directions a whole number of times, so this only has to absorb small errors.
const WINDING_TOLERANCE: f64 = 0.1;

impl Shell<'_> {
    /// Whether the mean of the vertices is such a point. The shell must be closed.
    pub(super) fn is_star_shaped(&self) -> bool {
        let centre = Vec3::mean(&self.welded.vertices);
        let mut covered = 0.0;
        for side in self.sides {
            let face = side.face;
            let distance_behind = -side.sign() * face.plane.height(centre);
            if distance_behind <= face.plane.deviation + self.merge_distance {
                return false;
            }
            // A fan from the first point. The angles have signs, so holes and concave parts come out right.
            let hub = (face.points()[0] - centre).unit();
            for ring in face.rings.ranges() {
                for [from, to] in edges(&face.points()[ring]) {
                    covered += side.sign() * solid_angle(hub, (from - centre).unit(), (to - centre).unit());
                }
            }
        }
        let winding_number = covered / FULL_SPHERE;
        (winding_number - 1.0).abs() < WINDING_TOLERANCE
    }
}

/// The signed solid angle between three unit vectors, by the formula of Van Oosterom and Strackee.
fn solid_angle(a: Vec3, b: Vec3, c: Vec3) -> f64 {
    2.0 * a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
}
