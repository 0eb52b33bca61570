//! Faces of a shell that meet anywhere but at their common edges and vertices.
//!
//! Only faces whose boxes meet are compared. Most of those are neighbours that a test against a plane clears. The
//! rest are compared triangle by triangle. There, the numbers of the vertices tell which meetings are allowed, so
//! that no tolerance has to.

use super::Shell;
use crate::index::Index;
use crate::tolerance::TOUCH_DISTANCE;
use crate::triangle::{Triangle, rotations};
use crate::vector::{edges, undirected};
use crate::{Bounds, Defect, DefectKind, Vec3};

/// The test against a plane walks over the points of both faces. A larger face has many neighbours, and doing so
/// for each would take quadratic time.
const MAX_POINTS_FOR_PLANE_TEST: usize = 64;

/// A triangle of a face, with its corners moved to the shell's vertices.
struct WeldedTriangle {
    vertices: [u32; 3],
    shape: Triangle,
}

/// A corner of a [`WeldedTriangle`].
#[derive(Clone, Copy)]
struct TriangleCorner {
    vertex: u32,
    point: Vec3,
}

impl WeldedTriangle {
    fn has_vertex(&self, vertex: u32) -> bool {
        self.vertices.contains(&vertex)
    }

    /// The corners in their order, starting from the first whose vertex passes a test.
    fn corners_from(&self, is_start: impl Fn(u32) -> bool) -> [TriangleCorner; 3] {
        let corners = std::array::from_fn(|index| TriangleCorner {
            vertex: self.vertices[index],
            point: self.shape.corners[index],
        });
        let start = self.vertices.iter().position(|&vertex| is_start(vertex)).unwrap_or(0);
        rotations(corners)[start]
    }

    /// A point where any edge meets the other triangle.
    fn edge_meeting(&self, other: &Self) -> Option<Vec3> {
        edges(&self.shape.corners).find_map(|edge| other.shape.meets(edge, TOUCH_DISTANCE))
    }

    /// A point where the edge opposite the one shared vertex meets the other triangle.
    fn opposite_edge_meeting(&self, other: &Self) -> Option<Vec3> {
        let [_shared, start, end] = self.corners_from(|vertex| other.has_vertex(vertex));
        other.shape.meets([start.point, end.point], TOUCH_DISTANCE)
    }
}

impl Shell<'_> {
    /// The first pair of faces that meet where they should not.
    pub(super) fn self_intersection(&self) -> Option<Defect> {
        let index =
            Index::new(self.sides.iter().map(|side| Bounds::of(side.face.points()).grown(TOUCH_DISTANCE)));
        index.find_pair(|first, second| {
            let point = self.face_intersection(first, second)?;
            Some(Defect::new(DefectKind::ShellSelfIntersection, point, &[first, second]))
        })
    }

    fn face_intersection(&self, first: usize, second: usize) -> Option<Vec3> {
        // The triangles of the smaller face are looked up among those of the larger.
        let first_is_smaller = self.vertices_of(first).len() <= self.vertices_of(second).len();
        let (small, large) = if first_is_smaller { (first, second) } else { (second, first) };
        if self.is_clear_of_plane(small, large) || self.is_clear_of_plane(large, small) {
            return None;
        }
        let large_face = self.sides[large].face;
        for &corners in self.sides[small].face.triangles() {
            let Some(triangle) = self.welded_triangle(small, corners) else { continue };
            let point = large_face.triangle_index().find(&Bounds::of(&triangle.shape.corners), |number| {
                let other = self.welded_triangle(large, large_face.triangles()[number])?;
                self.triangle_intersection(&triangle, &other, [first, second])
            });
            if point.is_some() {
                return point;
            }
        }
        None
    }

    /// For each point of a face, the number of its vertex.
    fn vertices_of(&self, face: usize) -> &[u32] {
        let start = self.face_starts[face];
        &self.welded.numbers[start..start + self.sides[face].face.points().len()]
    }

    /// Whether two faces both have the edge between two vertices.
    fn is_common_edge(&self, edge: [u32; 2], faces: [usize; 2]) -> bool {
        let ends = undirected(edge);
        let first_use = self.uses.partition_point(|edge| edge.ends < ends);
        let uses = self.uses[first_use..].iter().take_while(|edge| edge.ends == ends);
        uses.filter(|edge| faces.contains(&(edge.face as usize))).count() == 2
    }

    /// Whether a face lies clearly on one side of the other's plane, but for a common vertex or edge. Then the two
    /// cannot intersect; `false` proves nothing.
    fn is_clear_of_plane(&self, face: usize, other: usize) -> bool {
        let vertices = self.vertices_of(face);
        if vertices.len() > MAX_POINTS_FOR_PLANE_TEST {
            return false;
        }
        let other_vertices = self.vertices_of(other);
        // Among the many vertices of a large face none is looked for. A common edge proves two of them.
        let is_other_large = other_vertices.len() > MAX_POINTS_FOR_PLANE_TEST;
        let may_be_common = |vertex| is_other_large || other_vertices.contains(&vertex);
        let plane = &self.sides[other].face.plane;
        // The other face strays from its plane by the deviation, and welding moves its points a little more.
        let margin = plane.deviation + self.merge_distance;

        let mut is_above = false;
        let mut is_below = false;
        let mut first_common = None;
        let mut second_common = None;
        for (&point, &vertex) in self.sides[face].face.points().iter().zip(vertices) {
            let height = plane.height(point);
            if height.abs() > margin {
                is_above |= height > 0.0;
                is_below |= height < 0.0;
            } else if second_common.is_some() || !may_be_common(vertex) {
                return false;
            } else if first_common.is_none() {
                first_common = Some(vertex);
            } else {
                second_common = Some(vertex);
            }
        }
        if is_above == is_below {
            return false;
        }
        match (first_common, second_common) {
            // Without a common edge, the faces might meet along the line between the two vertices.
            (Some(from), Some(to)) => self.is_common_edge([from, to], [face, other]),
            (Some(_), None) => !is_other_large,
            _ => true,
        }
    }

    /// One of a face's triangles; `None` if it is a sliver once it is welded.
    fn welded_triangle(&self, face: usize, corners: [u32; 3]) -> Option<WeldedTriangle> {
        let vertices = corners.map(|corner| self.vertices_of(face)[corner as usize]);
        let shape = Triangle::new(vertices.map(|vertex| self.welded.vertex(vertex)), self.merge_distance)?;
        Some(WeldedTriangle { vertices, shape })
    }

    /// A point where two triangles of these faces meet, other than at a shared vertex or a common edge of the faces.
    fn triangle_intersection(
        &self,
        first: &WeldedTriangle,
        second: &WeldedTriangle,
        faces: [usize; 2],
    ) -> Option<Vec3> {
        let shared_vertices = first.vertices.iter().filter(|&&vertex| second.has_vertex(vertex)).count();
        match shared_vertices {
            // Where two triangles meet, an edge of one meets the other.
            0 => first.edge_meeting(second).or_else(|| second.edge_meeting(first)),
            // What they have in common beyond the vertex reaches to the far edge of one of them.
            1 => first.opposite_edge_meeting(second).or_else(|| second.opposite_edge_meeting(first)),
            2 => self.intersection_at_edge(first, second, faces),
            _ => Some(Vec3::mean(&first.shape.corners)),
        }
    }

    /// The middle of the edge that two triangles share, if they lie folded onto each other, or if it is only a
    /// diagonal of one of the faces.
    fn intersection_at_edge(
        &self,
        first: &WeldedTriangle,
        second: &WeldedTriangle,
        faces: [usize; 2],
    ) -> Option<Vec3> {
        let [first_tip, start, end] = first.corners_from(|vertex| !second.has_vertex(vertex));
        let [second_tip, ..] = second.corners_from(|vertex| !first.has_vertex(vertex));

        let along = end.point - start.point;
        let first_normal = along.cross(first_tip.point - start.point);
        let second_normal = along.cross(second_tip.point - start.point);
        let tips_are_on_same_side = first_normal.dot(second_normal) > 0.0;
        let gap = first.shape.height(second_tip.point).abs().min(second.shape.height(first_tip.point).abs());
        let is_folded = tips_are_on_same_side && gap <= TOUCH_DISTANCE;

        if is_folded || !self.is_common_edge([start.vertex, end.vertex], faces) {
            return Some(start.point.lerp(end.point, 0.5));
        }
        None
    }
}
