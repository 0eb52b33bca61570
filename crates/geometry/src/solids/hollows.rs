//! Finds a hollow between the solids of a composite.
//!
//! The parts of each solid's surface that another solid covers are cut away. What remains is the surface of their
//! union. A closed part of that which faces inwards is around a hollow.

use super::Solid;
use crate::convex::width;
use crate::index::Index;
use crate::triangle::Triangle;
use crate::vector::edges;
use crate::{Bounds, Defect, DefectKind, DisjointSets, Vec3, area_vector, contacts};

/// Two pieces adjoin if the middle of an edge of one is this near to an edge of the other, as a multiple of the
/// tolerance. They may be apart, since solids may be, and since slivers between them are dropped.
const ADJOINING_DISTANCE: f64 = 2.0;
/// Shorter edges do not count for that, since their middles are as near to all that touches one of their ends.
const MIN_ADJOINING_LENGTH: f64 = 2.0 * ADJOINING_DISTANCE;

/// The area vectors of a closed surface add up to zero. Since slivers are dropped, a surface counts as closed if
/// its area is more than this many times what is left of them.
const MIN_AREA_PER_OPENING: f64 = 20.0;

/// A convex part of a triangle.
type Piece = Vec<Vec3>;

/// For each triangle of a solid, the triangles of other solids that lie against it.
type Covers = Vec<Vec<Triangle>>;

/// Faces that are within `tolerance` of each other cover each other.
pub(super) fn find_hollow(solids: &[&Solid], tolerance: f64) -> Option<Defect> {
    let mut covers: Vec<Covers> =
        solids.iter().map(|solid| vec![Vec::new(); solid.mesh.triangles.len()]).collect();
    let index = Index::new(solids.iter().map(|solid| solid.mesh.bounds.grown(tolerance)));
    index.each_pair(|first, second| {
        let first_mesh = &solids[first].mesh;
        let second_mesh = &solids[second].mesh;
        for contact in contacts(first_mesh, second_mesh, tolerance) {
            if contact.is_opposed {
                let [first_triangle, second_triangle] = contact.triangles;
                covers[first][first_triangle].push(second_mesh.triangles[second_triangle]);
                covers[second][second_triangle].push(first_mesh.triangles[first_triangle]);
            }
        }
    });
    enclosed_void(&exposed_surface(solids, &covers, tolerance), tolerance)
}

/// The parts of the outer shells that no other solid covers. Inner shells are left out, since a solid may have
/// voids of its own.
fn exposed_surface(solids: &[&Solid], covers: &[Covers], tolerance: f64) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for (solid, covers) in solids.iter().zip(covers) {
        for (number, triangle) in solid.mesh.triangles.iter().enumerate() {
            if solid.mesh.faces[number] < solid.outer_faces {
                pieces.extend(uncovered(triangle, &covers[number], tolerance));
            }
        }
    }
    pieces
}

/// What remains of a triangle beside its covers, without the pieces that are no wider than the tolerance.
fn uncovered(triangle: &Triangle, covers: &[Triangle], tolerance: f64) -> Vec<Piece> {
    let mut pieces = vec![triangle.corners.to_vec()];
    for cover in covers {
        let mut remaining = Vec::new();
        for mut piece in pieces {
            // What is beyond an edge of the cover stays. What is within all three is covered, and is dropped.
            for wall in cover.prism() {
                let beyond = wall.opposite().clip(&piece);
                if width(&beyond) > tolerance {
                    remaining.push(beyond);
                }
                piece = wall.clip(&piece);
            }
        }
        pieces = remaining;
    }
    pieces
}

/// Sums over a connected part of the exposed surface.
#[derive(Clone, Copy, Default)]
struct Component {
    /// If it is closed, the volume that it encloses; negative if it faces inwards.
    volume: f64,
    area: f64,
    /// The sum of the area vectors, which is zero if it is closed.
    opening: Vec3,
}

impl Component {
    /// Adds a piece, with the cone from `apex` to it. The apex must be the same for all pieces.
    fn add(&mut self, piece: &[Vec3], apex: Vec3) {
        let area = area_vector(piece);
        self.volume += area.dot(piece[0] - apex) / 3.0;
        self.area += area.length();
        self.opening = self.opening + area;
    }

    fn is_around_void(&self, tolerance: f64) -> bool {
        // Moving the whole surface by the tolerance would change the volume by this much.
        let uncertain_volume = self.area * tolerance;
        let is_closed = self.opening.length() < self.area / MIN_AREA_PER_OPENING;
        -self.volume > uncertain_volume && is_closed
    }
}

/// Finds a connected part of the surface that faces what it encloses.
fn enclosed_void(pieces: &[Piece], tolerance: f64) -> Option<Defect> {
    let mut connected = DisjointSets::new(pieces.len());
    let index = Index::new(pieces.iter().map(|piece| Bounds::of(piece).grown(tolerance)));
    index.each_pair(|first, second| {
        if connected.find(first) != connected.find(second)
            && adjoin(&pieces[first], &pieces[second], tolerance)
        {
            connected.join(first, second);
        }
    });

    // Each component's sums are at the number of its first piece.
    let mut components = vec![Component::default(); pieces.len()];
    for (number, piece) in pieces.iter().enumerate() {
        let first = connected.find(number);
        components[first].add(piece, pieces[first][0]);
    }
    let first = components.iter().position(|component| component.is_around_void(tolerance))?;
    let defect = Defect::new(DefectKind::SolidsEncloseVoid, Vec3::mean(&pieces[first]), &[]);
    Some(defect.with_measure(-components[first].volume, 0.0))
}

/// Whether two pieces meet along an edge, and not just at a point.
fn adjoin(first: &[Vec3], second: &[Vec3], tolerance: f64) -> bool {
    has_edge_along(first, second, tolerance) || has_edge_along(second, first, tolerance)
}

fn has_edge_along(piece: &[Vec3], other: &[Vec3], tolerance: f64) -> bool {
    let long_edges = edges(piece).filter(|&[from, to]| !from.is_within(MIN_ADJOINING_LENGTH * tolerance, to));
    let mut middles = long_edges.map(|[from, to]| from.lerp(to, 0.5));
    middles
        .any(|middle| edges(other).any(|edge| middle.is_near_segment(ADJOINING_DISTANCE * tolerance, edge)))
}
