//! Finds a point of a triangle that is within some closed meshes and clear of their surfaces, if there is one.
//!
//! All that is near one triangle of a mesh makes a convex body: a slab with round edges. These bodies are cut away
//! from the triangle that is searched, in two steps. First go the slabs. No piece that remains crosses the surface, so
//! one point tells whether a piece is inside. For solids that only touch, none is. Then the round edges are pared off the
//! pieces inside, tangent by tangent, until the middle of a piece is clear or nothing is left.

use crate::convex::{HalfSpace, Side};
use crate::tolerance::MESH_RESOLUTION;
use crate::triangle::Triangle;
use crate::{Bounds, Mesh, Vec3};

/// The margin is at least this share of the clearance, which bounds the number of tangents to a round edge.
const MARGIN_PER_CLEARANCE: f64 = 1e-4;
/// And at least this share of the coordinates, so that the arithmetic cannot undo a cut.
const MARGIN_PER_COORDINATE: f64 = 1e-12;

/// A convex polygon.
type Piece = Vec<Vec3>;

pub(super) struct Search<'a> {
    meshes: &'a [&'a Mesh],
    /// A point that is found is farther than this from the surfaces.
    clearance: f64,
    /// The step between the distances that the search has to tell apart.
    margin: f64,
}

/// A piece that is still to be searched, and the triangles that may be too near to it.
struct Pending<'a> {
    piece: Piece,
    obstacles: Vec<&'a Triangle>,
}

impl<'a> Search<'a> {
    /// A point at exactly `distance` from a surface is not clear.
    pub fn new(meshes: &'a [&'a Mesh], distance: f64) -> Self {
        let mut margin = MESH_RESOLUTION.max(distance * MARGIN_PER_CLEARANCE);
        for mesh in meshes {
            margin = margin.max(mesh.bounds.largest_coordinate() * MARGIN_PER_COORDINATE);
        }
        Self { meshes, clearance: distance + margin, margin }
    }

    /// The distance from a triangle at which its round edges are pared off.
    fn cutting_distance(&self) -> f64 {
        self.clearance + self.margin
    }

    /// A piece that is wholly within this distance of a triangle is given up. Since that is more than the cutting
    /// distance, each cut takes something off, and the paring ends.
    fn covering_distance(&self) -> f64 {
        self.clearance + 2.0 * self.margin
    }

    /// If a point is this far from the surfaces, the search has a result.
    pub fn sure_clearance(&self) -> f64 {
        self.clearance + 3.0 * self.margin
    }

    pub fn clear_point_in(&self, corners: [Vec3; 3]) -> Option<Vec3> {
        let bounds = Bounds::of(&corners);
        if !self.meshes.iter().all(|mesh| mesh.bounds.grown(-self.clearance).meets(&bounds)) {
            return None;
        }
        let mut pieces = vec![corners.to_vec()];
        let mut obstacles = Vec::new();
        for mesh in self.meshes {
            let first_new = obstacles.len();
            mesh.index.each(&bounds.grown(self.clearance), |number| {
                if !self.is_off_plane(&corners, &mesh.triangles[number]) {
                    obstacles.push(&mesh.triangles[number]);
                }
            });
            let near = &obstacles[first_new..];
            if near.iter().any(|triangle| self.is_covered(&corners, triangle)) {
                return None;
            }
            for triangle in near {
                cut_away(&triangle.slab(self.clearance), &mut pieces);
            }
            pieces.retain(|piece| mesh.contains(Vec3::mean(piece)));
            if pieces.is_empty() {
                return None;
            }
        }
        pieces.into_iter().find_map(|piece| self.pare(Pending { piece, obstacles: obstacles.clone() }))
    }

    /// Searches a piece that is inside all meshes.
    fn pare(&self, whole: Pending<'_>) -> Option<Vec3> {
        let mut stack = vec![whole];
        while let Some(Pending { piece, mut obstacles }) = stack.pop() {
            let reach = Bounds::of(&piece).grown(self.clearance);
            obstacles.retain(|triangle| {
                Bounds::of(&triangle.corners).meets(&reach) && !self.is_off_plane(&piece, triangle)
            });
            if piece.is_empty() || obstacles.iter().any(|triangle| self.is_covered(&piece, triangle)) {
                continue;
            }
            let middle = Vec3::mean(&piece);
            let Some(nearest) = self.nearest_obstacle(middle, &obstacles) else {
                if self.is_clear(middle) {
                    return Some(middle);
                }
                continue;
            };
            let beyond = self.tangent(obstacles[nearest], &piece);
            stack.push(Pending { piece: beyond.opposite().clip(&piece), obstacles: obstacles.clone() });
            obstacles.swap_remove(nearest);
            stack.push(Pending { piece: beyond.clip(&piece), obstacles });
        }
        None
    }

    /// The index of the triangle that is nearest to a point, if it is too near.
    fn nearest_obstacle(&self, point: Vec3, obstacles: &[&Triangle]) -> Option<usize> {
        let distances = obstacles.iter().map(|triangle| triangle.distance(point)).enumerate();
        let (index, distance) = distances.min_by(|(_, a), (_, b)| a.total_cmp(b))?;
        if distance <= self.clearance { Some(index) } else { None }
    }

    /// A half-space that is wholly clear of a triangle, and holds the corner of a piece that is farthest from it.
    fn tangent(&self, triangle: &Triangle, piece: &[Vec3]) -> HalfSpace {
        let mut farthest = piece[0];
        for &corner in piece {
            if triangle.distance(corner) > triangle.distance(farthest) {
                farthest = corner;
            }
        }
        let foot = triangle.nearest_point(farthest);
        let away = (farthest - foot).unit();
        HalfSpace { origin: foot + away * self.cutting_distance(), inwards: away }
    }

    /// Whether a piece is clear of a triangle's whole plane.
    fn is_off_plane(&self, piece: &[Vec3], triangle: &Triangle) -> bool {
        piece.iter().all(|&corner| triangle.height(corner) > self.clearance)
            || piece.iter().all(|&corner| triangle.height(corner) < -self.clearance)
    }

    /// Whether all of a piece is too near to one triangle. The distance is a convex function, so the corners decide.
    fn is_covered(&self, piece: &[Vec3], triangle: &Triangle) -> bool {
        let limit = self.covering_distance();
        // The heights are quicker, and rule out most.
        piece.iter().all(|&corner| triangle.height(corner).abs() <= limit)
            && piece.iter().all(|&corner| triangle.distance(corner) <= limit)
    }

    /// Tests a point against the meshes themselves, so that no error in cutting can give a false result.
    fn is_clear(&self, point: Vec3) -> bool {
        self.meshes.iter().all(|mesh| mesh.contains(point) && !mesh.is_on_surface(point, self.clearance))
    }
}

/// Replaces each piece by its parts outside a convex body, which is what some half-spaces have in common.
fn cut_away(body: &[HalfSpace], pieces: &mut Vec<Piece>) {
    // From the end, since the parts are added there.
    for index in (0..pieces.len()).rev() {
        if body.iter().any(|half_space| half_space.side_of(&pieces[index]) == Side::Outside) {
            continue;
        }
        let mut rest = pieces.swap_remove(index);
        for half_space in body {
            match half_space.side_of(&rest) {
                Side::Inside => {}
                Side::Outside => {
                    pieces.push(rest);
                    break;
                }
                Side::Both => {
                    pieces.push(half_space.opposite().clip(&rest));
                    rest = half_space.clip(&rest);
                }
            }
        }
    }
}
