//! How a polygon's rings lie in its plane: each is simple, and the inner ones are within the outer.
//!
//! First the edges are compared in pairs, which finds the rings that meet themselves or cross another. Different
//! rings may touch. Each point where they do is made a vertex of both, after which `holes` can compare whole rings
//! by their vertices.

mod holes;

use crate::index::Index;
use crate::plane::Plane;
use crate::rings::{Rings, ring_edges};
use crate::tolerance::TOUCH_DISTANCE;
use crate::vector::orientation;
use crate::weld::weld;
use crate::{Bounds, Defect, DefectKind, Face, Vec3};
use holes::check_holes;

/// A corner is clearly convex if its two edges span a parallelogram of more than this many square metres. A
/// quadrilateral with a flatter or smaller corner only takes the general way.
const CLEARLY_CONVEX_AREA: f64 = 1e-4;

/// Checks rings whose points have been checked, and makes a face of them. A defect's parts are rings.
pub(crate) fn arrange(rings: Rings, plane: Plane, merge_distance: f64) -> Result<Face, Defect> {
    if !rings.has_holes() && is_clearly_simple(&rings.points, plane.normal, merge_distance) {
        return Ok(Face::new(rings, plane));
    }
    let boundary = Boundary::new(&rings, &plane, merge_distance);
    let junctions = boundary.find_junctions()?;
    if !rings.has_holes() {
        return Ok(Face::new(rings, plane));
    }

    // Where rings touch, they get the very same point.
    let mut rings = boundary.split_at(junctions);
    let welded = weld(&rings.points, merge_distance);
    rings.points = welded.numbers.iter().map(|&number| welded.vertex(number)).collect();

    let face = Face::new(rings, plane);
    match check_holes(&face, &welded.numbers) {
        Some(defect) => Err(defect),
        None => Ok(face),
    }
}

/// A quick yes for most polygons: triangles and convex quadrilaterals cannot meet themselves.
fn is_clearly_simple(ring: &[Vec3], normal: Vec3, merge_distance: f64) -> bool {
    let turns_left = |[a, b, c]: [Vec3; 3]| (b - a).cross(c - b).dot(normal) > CLEARLY_CONVEX_AREA;
    match *ring {
        [_, _, _] => true,
        [a, b, c, d] => {
            let is_convex = [[a, b, c], [b, c, d], [c, d, a], [d, a, b]].into_iter().all(turns_left);
            // A thin one touches itself where opposite corners count as one point.
            is_convex && !a.is_within(merge_distance, c) && !b.is_within(merge_distance, d)
        }
        _ => false,
    }
}

/// The edges of all rings of a polygon.
struct Boundary<'a> {
    points: &'a [Vec3],
    /// The points in the polygon's plane.
    flat: Vec<Vec3>,
    /// Ring by ring, in their order.
    edges: Vec<Edge>,
    merge_distance: f64,
}

#[derive(Clone, Copy)]
struct Edge {
    ring: usize,
    /// The indices of its points.
    ends: [usize; 2],
}

/// A point of one ring that lies within an edge of another. Both are indices into a [`Boundary`].
struct Junction {
    edge: usize,
    point: usize,
}

impl<'a> Boundary<'a> {
    fn new(rings: &'a Rings, plane: &Plane, merge_distance: f64) -> Self {
        let mut edges = Vec::with_capacity(rings.points.len());
        for (ring, range) in rings.ranges().enumerate() {
            edges.extend(ring_edges(range).map(|ends| Edge { ring, ends }));
        }
        Self { points: &rings.points, flat: plane.project(&rings.points), edges, merge_distance }
    }

    fn flat_segment(&self, edge: Edge) -> [Vec3; 2] {
        edge.ends.map(|end| self.flat[end])
    }

    /// Compares the edges in pairs. Fails if a ring meets itself, or else if two rings cross.
    fn find_junctions(&self) -> Result<Vec<Junction>, Defect> {
        let boxes =
            self.edges.iter().map(|&edge| Bounds::of(&self.flat_segment(edge)).grown(self.merge_distance));
        let mut junctions = Vec::new();
        let mut first_crossing = None;
        let self_intersection = Index::new(boxes).find_pair(|first_index, second_index| {
            let first = self.edges[first_index];
            let second = self.edges[second_index];
            let on_first = self.touching_end(first_index, second, &mut junctions);
            let on_second = self.touching_end(second_index, first, &mut junctions);
            let touch = on_second.or(on_first);
            if first.ring == second.ring {
                let point = touch.or_else(|| self.crossing(first, second))?;
                return Some(Defect::new(DefectKind::RingSelfIntersection, point, &[first.ring]));
            }
            // The search goes on after a crossing, since a defect of one ring comes before that of two.
            if touch.is_none()
                && first_crossing.is_none()
                && let Some(point) = self.crossing(first, second)
            {
                first_crossing =
                    Some(Defect::new(DefectKind::IntersectingRings, point, &[second.ring, first.ring]));
            }
            None
        });
        match self_intersection.or(first_crossing) {
            Some(defect) => Err(defect),
            None => Ok(junctions),
        }
    }

    /// The last end of `other` that touches the edge at `edge_index`. Ends that lie within that edge, and not at
    /// one of its ends, are added to `junctions`.
    fn touching_end(&self, edge_index: usize, other: Edge, junctions: &mut Vec<Junction>) -> Option<Vec3> {
        let edge = self.edges[edge_index];
        // A ring may pass close to an edge of its own, as in a thin spike, without being invalid.
        let reach = if edge.ring == other.ring { TOUCH_DISTANCE } else { self.merge_distance };
        let mut touch = None;
        for point in other.ends {
            // Consecutive edges share a point.
            if edge.ends.contains(&point) {
                continue;
            }
            let position = self.points[point];
            if edge.ends.iter().any(|&end| self.points[end].is_within(self.merge_distance, position)) {
                touch = Some(position);
            } else if self.flat[point].is_near_segment(reach, self.flat_segment(edge)) {
                touch = Some(position);
                junctions.push(Junction { edge: edge_index, point });
            }
        }
        touch
    }

    /// The point of the first edge where the second crosses it: each has the other's ends strictly on both sides.
    fn crossing(&self, first: Edge, second: Edge) -> Option<Vec3> {
        let [a, b] = self.flat_segment(first);
        let [c, d] = self.flat_segment(second);
        let side_of_a = orientation(c, d, a);
        let side_of_b = orientation(c, d, b);
        let do_cross = side_of_a * side_of_b < 0.0 && orientation(a, b, c) * orientation(a, b, d) < 0.0;
        if !do_cross {
            return None;
        }
        // The orientations are in proportion to the distances from the second edge.
        let share = side_of_a / (side_of_a - side_of_b);
        let [start, end] = first.ends;
        Some(self.points[start].lerp(self.points[end], share))
    }

    /// The rings with each junction's point inserted into its edge. Without that, the edge would not match those
    /// of the neighbouring polygons in a shell, which end at the point.
    fn split_at(&self, mut junctions: Vec<Junction>) -> Rings {
        let distance_along = |junction: &Junction| {
            let start = self.edges[junction.edge].ends[0];
            (self.points[junction.point] - self.points[start]).length()
        };
        junctions.sort_by(|a, b| {
            a.edge.cmp(&b.edge).then_with(|| distance_along(a).total_cmp(&distance_along(b)))
        });
        // A point is found once for each of the edges that end there.
        junctions.dedup_by(|a, b| a.edge == b.edge && self.points[a.point] == self.points[b.point]);

        let mut points = Vec::new();
        let mut hole_starts = Vec::new();
        let mut junctions = junctions.into_iter().peekable();
        for (index, edge) in self.edges.iter().enumerate() {
            let starts_next_ring = edge.ring > hole_starts.len();
            if starts_next_ring {
                hole_starts.push(points.len());
            }
            points.push(self.points[edge.ends[0]]);
            while let Some(junction) = junctions.next_if(|junction| junction.edge == index) {
                points.push(self.points[junction.point]);
            }
        }
        Rings { points, hole_starts }
    }
}
