//! The constrained Delaunay triangulation of a polygon, which of all triangulations has the fewest slivers.

use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

use crate::Vec3;
use crate::plane::Plane;
use crate::rings::{Rings, ring_edges};
use crate::triangle::rotations;
use crate::vector::{edges, is_in_circumcircle, orientation};

/// Ear clipping takes cubic time, but for this many points it is far quicker than the general method.
const MAX_POINTS_FOR_EAR_CLIPPING: usize = 24;

/// The triangles as indices of points, anticlockwise from the side of the plane's normal.
pub(crate) fn triangulate(rings: &Rings, plane: &Plane) -> Vec<[u32; 3]> {
    let flat = plane.project(&rings.points);
    if !rings.has_holes()
        && flat.len() <= MAX_POINTS_FOR_EAR_CLIPPING
        && let Some(mut triangles) = clip_ears(&flat)
    {
        flip_to_delaunay(&mut triangles, &flat);
        return triangles;
    }
    triangulate_with_constraints(rings, &flat)
}

/// A point for `spade`, which keeps its index however `spade` numbers its vertices.
struct Vertex {
    position: Point2<f64>,
    index: u32,
}

impl HasPosition for Vertex {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.position
    }
}

/// The general method: triangulates the convex hull with the rings as fixed edges, and keeps what is inside.
/// There are no triangles if `spade` refuses the coordinates.
fn triangulate_with_constraints(rings: &Rings, flat: &[Vec3]) -> Vec<[u32; 3]> {
    let vertices = flat.iter().zip(0..).map(|(point, index)| {
        // `spade` refuses a coordinate that is nearly zero, but not quite.
        Vertex { position: spade::mitigate_underflow(Point2::new(point.x, point.y)), index }
    });
    let constraints = rings.ranges().flat_map(ring_edges);
    // Unlike `bulk_load_cdt`, this does not panic at a constraint that crosses another.
    let ignore_conflict = |_| {};
    match ConstrainedDelaunayTriangulation::try_bulk_load_cdt(
        vertices.collect(),
        constraints.collect(),
        ignore_conflict,
    ) {
        Ok(triangulation) => inner_triangles(&triangulation),
        Err(_) => Vec::new(),
    }
}

/// Floods the triangles from the hull inwards. Each ring that is crossed leads into the polygon, or out of it.
fn inner_triangles(triangulation: &ConstrainedDelaunayTriangulation<Vertex>) -> Vec<[u32; 3]> {
    let mut is_visited = vec![false; triangulation.num_all_faces()];
    let mut triangles = Vec::new();
    // The edges to cross, each with whether it is reached from inside the polygon.
    let mut frontier: Vec<_> = triangulation.convex_hull().map(|edge| (edge, false)).collect();
    while let Some((edge, comes_from_inside)) = frontier.pop() {
        let Some(face) = edge.rev().face().as_inner() else { continue };
        if is_visited[face.fix().index()] {
            continue;
        }
        is_visited[face.fix().index()] = true;
        let is_inside = comes_from_inside != edge.is_constraint_edge();
        if is_inside {
            triangles.push(face.vertices().map(|vertex| vertex.data().index));
        }
        frontier.extend(face.adjacent_edges().map(|next| (next, is_inside)));
    }
    triangles
}

/// Triangulates an anticlockwise ring by cutting off one corner after another. `None` if at some point no corner
/// can be cut off.
fn clip_ears(flat: &[Vec3]) -> Option<Vec<[u32; 3]>> {
    let mut ring: Vec<u32> = (0..flat.len() as u32).collect();
    let mut triangles = Vec::with_capacity(flat.len());
    while ring.len() > 3 {
        let tip = (0..ring.len()).find(|&tip| is_ear(corner_at(&ring, tip), &ring, flat))?;
        triangles.push(corner_at(&ring, tip));
        ring.remove(tip);
    }
    triangles.push(ring.try_into().ok()?);
    Some(triangles)
}

/// The point at `tip` of a ring, between its neighbours.
fn corner_at(ring: &[u32], tip: usize) -> [u32; 3] {
    let previous = (tip + ring.len() - 1) % ring.len();
    let next = (tip + 1) % ring.len();
    [ring[previous], ring[tip], ring[next]]
}

/// Whether a corner can be cut off: it is convex, and no other point of the ring is in or on its triangle.
fn is_ear(corner: [u32; 3], ring: &[u32], flat: &[Vec3]) -> bool {
    let triangle = corner.map(|index| flat[index as usize]);
    let is_convex = orientation(triangle[0], triangle[1], triangle[2]) > 0.0;
    let is_covered = |point: Vec3| edges(&triangle).all(|[from, to]| orientation(from, to, point) >= 0.0);
    is_convex && !ring.iter().any(|other| !corner.contains(other) && is_covered(flat[*other as usize]))
}

/// Lawson's algorithm: flips the diagonals between triangles until none is left to improve. The ring's edges
/// stay, since each belongs to only one triangle.
fn flip_to_delaunay(triangles: &mut [[u32; 3]], flat: &[Vec3]) {
    loop {
        let mut has_flipped = false;
        for first in 0..triangles.len() {
            for second in 0..first {
                let Some(pair) = AdjacentTriangles::of(triangles[first], triangles[second]) else { continue };
                if pair.should_flip(flat) {
                    triangles[first] = [pair.from, pair.right, pair.left];
                    triangles[second] = [pair.right, pair.to, pair.left];
                    has_flipped = true;
                }
            }
        }
        if !has_flipped {
            return;
        }
    }
}

/// Two anticlockwise triangles with a common edge: its ends, and the corners to its left and right.
struct AdjacentTriangles {
    from: u32,
    to: u32,
    left: u32,
    right: u32,
}

impl AdjacentTriangles {
    fn of(first: [u32; 3], second: [u32; 3]) -> Option<Self> {
        for [from, to, left] in rotations(first) {
            for [start, end, right] in rotations(second) {
                if start == to && end == from {
                    return Some(Self { from, to, left, right });
                }
            }
        }
        None
    }

    /// Whether the edge breaks Delaunay's condition, and the other diagonal gives two proper triangles.
    fn should_flip(&self, flat: &[Vec3]) -> bool {
        let from = flat[self.from as usize];
        let to = flat[self.to as usize];
        let left = flat[self.left as usize];
        let right = flat[self.right as usize];
        is_in_circumcircle([from, to, left], right)
            && orientation(from, right, left) > 0.0
            && orientation(right, to, left) > 0.0
    }
}
