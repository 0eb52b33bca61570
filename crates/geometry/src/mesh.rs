//! The triangles of some faces, and where points and other meshes lie relative to them.

use crate::index::Index;
use crate::tolerance::{MESH_RESOLUTION, TOUCH_DISTANCE};
use crate::triangle::Triangle;
use crate::vector::{edges, encloses};
use crate::{Bounds, OrientedFace, Vec3};

/// How far before and after a piercing it is tested for inside and outside, as a multiple of the tolerance.
const PIERCING_STEP: f64 = 4.0;
/// Such a test is trusted only if it is farther from the surface than this multiple of the tolerance.
const PIERCING_CLEARANCE: f64 = 0.25;

/// The directions of the lines that tell inside from outside. They are steep, so that a line's box meets few triangles,
/// but not vertical, so that it runs along no wall.
const LINE_DIRECTIONS: [Vec3; 3] =
    [Vec3::new(0.031_7, 0.019_3, 1.0), Vec3::new(-0.023_9, 0.041_1, 1.0), Vec3::new(0.013_1, -0.037_3, 1.0)];

/// In metres, how far such a line goes beyond the mesh. If it ended at a level roof, rounding could make it miss that.
const LINE_OVERSHOOT: f64 = 0.1;

/// How many triangles a line crosses on either side of a point.
struct Crossings {
    below: usize,
    above: usize,
}

/// The triangles of a surface or a solid, each turned as its face is used.
pub struct Mesh {
    pub(crate) triangles: Vec<Triangle>,
    /// For each triangle, the number of its face.
    pub(crate) faces: Vec<usize>,
    /// The boxes of the triangles.
    pub(crate) index: Index,
    pub bounds: Bounds,
}

impl Mesh {
    pub fn new(sides: &[OrientedFace<'_>]) -> Self {
        let mut triangles = Vec::new();
        let mut faces = Vec::new();
        for (number, side) in sides.iter().enumerate() {
            for &[a, b, c] in side.face.triangles() {
                let corners = if side.is_reversed { [a, c, b] } else { [a, b, c] };
                if let Some(triangle) = Triangle::new(side.face.corners(corners), MESH_RESOLUTION) {
                    triangles.push(triangle);
                    faces.push(number);
                }
            }
        }
        let index = Index::new(triangles.iter().map(|triangle| Bounds::of(&triangle.corners)));
        let bounds = Bounds::of(triangles.iter().flat_map(|triangle| &triangle.corners));
        Self { triangles, faces, index, bounds }
    }

    /// The corners of all triangles, with repeats.
    pub(crate) fn vertices(&self) -> impl Iterator<Item = Vec3> {
        self.triangles.iter().flat_map(|triangle| triangle.corners)
    }

    /// A point by which a defect can refer to the whole mesh.
    pub(crate) fn first_point(&self) -> Vec3 {
        self.vertices().next().unwrap_or_default()
    }

    /// The edges of all triangles, with repeats, and with the diagonals of the faces.
    pub(crate) fn segments(&self) -> impl Iterator<Item = [Vec3; 2]> {
        self.triangles.iter().flat_map(|triangle| edges(&triangle.corners))
    }

    /// Whether a point is inside a closed mesh: whether a line through it crosses an odd number of triangles on
    /// each side of it.
    pub(crate) fn contains(&self, point: Vec3) -> bool {
        if !self.bounds.meets(&Bounds::of(&[point])) {
            return false;
        }
        for direction in LINE_DIRECTIONS {
            let Crossings { below, above } = self.crossings(point, direction);
            // Otherwise the line has slipped through the crack at a T-junction.
            if below % 2 == above % 2 {
                return above % 2 == 1;
            }
        }
        false
    }

    /// Whether a triangle may have a point within a closed mesh. `false` is certain.
    pub(crate) fn may_hold_part_of(&self, corners: [Vec3; 3]) -> bool {
        let crossing = |number: usize| self.triangles[number].may_meet(corners).then_some(());
        if self.index.find(&Bounds::of(&corners), crossing).is_some() {
            return true;
        }
        // What does not cross the surface is wholly on one side of it. Mostly, the box shows a corner to be outside.
        corners.iter().all(|&corner| self.bounds.meets(&Bounds::of(&[corner]))) && self.contains(corners[0])
    }

    /// The direction's z must be 1.
    fn crossings(&self, point: Vec3, direction: Vec3) -> Crossings {
        let span = self.bounds.grown(LINE_OVERSHOOT);
        let ends = [span.min.z, span.max.z].map(|z| point + direction * (z - point.z));
        let mut crossings = Crossings { below: 0, above: 0 };
        self.index.each(&Bounds::of(&ends), |number| {
            let triangle = &self.triangles[number];
            let seen_along_line = triangle.corners.map(|corner| corner - direction * (corner.z - point.z));
            // `encloses` gives a line through a shared edge to just one of the triangles on either side of it.
            if !encloses(&seen_along_line, point) {
                return;
            }
            if triangle.height(point) * triangle.normal.dot(direction) < 0.0 {
                crossings.above += 1;
            } else {
                crossings.below += 1;
            }
        });
        crossings
    }

    /// The distance of a point from the surface, or `max_distance` if it is greater.
    pub(crate) fn distance_up_to(&self, point: Vec3, max_distance: f64) -> f64 {
        let mut distance = max_distance;
        self.index.each(&Bounds::of(&[point]).grown(max_distance), |number| {
            distance = distance.min(self.triangles[number].distance(point));
        });
        distance
    }

    /// Whether a point is on the surface, within a tolerance.
    pub(crate) fn is_on_surface(&self, point: Vec3, tolerance: f64) -> bool {
        // The search must go beyond the tolerance, since its limit is what it returns if it finds nothing.
        self.distance_up_to(point, 2.0 * tolerance) <= tolerance
    }

    /// Whether the surfaces come within about a distance of each other.
    pub fn touches(&self, other: &Self, distance: f64) -> bool {
        // A gap of exactly the distance is within it, wherever on the map it is.
        let distance = distance + TOUCH_DISTANCE;
        // Where two triangles meet, an edge of one meets the other.
        self.bounds.grown(distance).meets(&other.bounds)
            && (self.has_edge_near(other, distance) || other.has_edge_near(self, distance))
    }

    fn has_edge_near(&self, other: &Self, distance: f64) -> bool {
        self.segments().any(|segment| {
            let bounds = Bounds::of(&segment).grown(distance);
            other.index.find(&bounds, |number| other.triangles[number].meets(segment, distance)).is_some()
        })
    }

    /// A point where an edge of this mesh passes through another, closed mesh, from clearly one side of it to
    /// clearly the other.
    pub(crate) fn pierces(&self, other: &Self, tolerance: f64) -> Option<Vec3> {
        self.segments().find_map(|segment| {
            other.index.find(&Bounds::of(&segment), |number| {
                other.piercing(&other.triangles[number], segment, tolerance)
            })
        })
    }

    /// The point where a segment enters or leaves this mesh through one of its triangles.
    fn piercing(&self, triangle: &Triangle, [start, end]: [Vec3; 2], tolerance: f64) -> Option<Vec3> {
        let start_height = triangle.height(start);
        let end_height = triangle.height(end);
        let crosses_plane =
            start_height.min(end_height) < -tolerance && start_height.max(end_height) > tolerance;
        if !crosses_plane {
            return None;
        }
        let point = triangle.meets([start, end], TOUCH_DISTANCE)?;

        // At the triangle's border, the segment may only graze the mesh, or run along the next face. So it must
        // also be inside on one side of the point, and outside on the other.
        let step = (end - start).unit() * (PIERCING_STEP * tolerance);
        let before = point - step;
        let after = point + step;
        let clearance = PIERCING_CLEARANCE * tolerance;
        if self.is_on_surface(before, clearance) || self.is_on_surface(after, clearance) {
            return None;
        }
        if self.contains(before) != self.contains(after) { Some(point) } else { None }
    }
}

#[cfg(test)]
mod tests {
    use super::Mesh;
    use crate::{OrientedFace, Tolerances, Vec3, check_polygon};

    #[test]
    fn a_level_roof_is_seen_from_any_height() {
        let tolerances =
            Tolerances { snap: 0.0005, planarity_distance: 0.01, planarity_angle: 20.0, overlap: 0.01 };
        let [a, b, c] = [[-9.0, -9.0, 0.3], [9.0, -9.0, 0.3], [0.0, 9.0, 0.3]].map(Vec3::from);
        let tip = Vec3::new(0.0, 0.0, -20.0);
        let faces = [[a, b, c, a], [b, a, tip, b], [c, b, tip, c], [a, c, tip, a]]
            .map(|ring| check_polygon(&[ring.to_vec()], &tolerances).face.unwrap());
        let mesh = Mesh::new(&faces.each_ref().map(|face| OrientedFace { face, is_reversed: false }));
        for step in 0..100 {
            let point = Vec3::new(0.0, 0.0, -0.13 * f64::from(step));
            assert!(mesh.contains(point), "{point:?}");
        }
    }
}
