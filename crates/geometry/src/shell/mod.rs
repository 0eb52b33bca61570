//! The checks of a shell, or of a surface that need not be closed.
//!
//! The points of all faces are welded into vertices, and each face's use of an edge is listed. In a valid shell,
//! each edge is used twice, in opposite directions. Counting the uses keeps the checks independent of the order of
//! the faces. The search for self-intersections is the costly one, and runs only if the topology is right.

mod intersection;
mod junctions;
mod orientation;
mod star;
mod topology;

use crate::vector::{edges, undirected};
use crate::weld::{Welded, weld};
use crate::{Defect, DefectKind, OrientedFace, Tolerances, Vec3};

/// Those of a tetrahedron.
const MIN_SHELL_FACES: usize = 4;

/// A closed shell with more faces than this is tested for being star-shaped, in the hope of sparing it the search
/// for self-intersections.
const MAX_FACES_ALWAYS_SEARCHED: usize = 256;

/// What a set of faces is meant to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShellKind {
    /// The outer shell of a solid, whose normals point away from what it encloses.
    Exterior,
    /// Around a void, so its normals point into what it encloses.
    Interior,
    /// A connected surface that may have a border, and may face either way.
    Open,
}

/// Gives the first defect. After a T-junction, which a profile may let pass, it also gives the next.
/// A defect's parts are faces.
pub fn check_shell(sides: &[OrientedFace<'_>], kind: ShellKind, tolerances: &Tolerances) -> Vec<Defect> {
    let must_be_closed = kind != ShellKind::Open;
    if must_be_closed && sides.len() < MIN_SHELL_FACES {
        let point = sides.first().map(|side| side.face.points()[0]).unwrap_or_default();
        let defect = Defect::new(DefectKind::TooFewPolygons, point, &[]);
        return vec![defect.with_measure(sides.len() as f64, MIN_SHELL_FACES as f64)];
    }
    let mut shell = Shell::new(sides, tolerances.merge_distance());
    if let Some(defect) = shell.non_manifold_edge(|_| true) {
        return vec![defect];
    }

    let mut defects = Vec::new();
    // Open edges are T-junctions if splitting closes them all. That defect shows them as they are before.
    if let Some(t_junction) = shell.open_edges(DefectKind::TJunction) {
        shell.split_at_junctions(kind);
        if must_be_closed {
            if let Some(gap) = shell.open_edges(DefectKind::Gap) {
                return vec![gap];
            }
            defects.push(t_junction);
        }
    }

    // Edges are counted again, since the pieces of split ones may coincide with others.
    let mut next = shell
        .non_manifold_edge(|uses| shell.is_real_branching(uses))
        .or_else(|| shell.non_manifold_vertex())
        .or_else(|| shell.disconnected_face())
        .or_else(|| shell.wrongly_oriented_faces(kind));
    // At a T-junction, faces touch without a common edge, which the search would take for an intersection.
    if next.is_none() && !shell.has_junctions {
        let is_large_shell = must_be_closed && sides.len() > MAX_FACES_ALWAYS_SEARCHED;
        if !(is_large_shell && shell.is_star_shaped()) {
            next = shell.self_intersection();
        }
    }
    if let Some(defect) = next.or_else(|| shell.inside_out(kind)) {
        defects.push(defect);
    }
    defects
}

/// One face's use of an edge. The order of the fields sorts uses by their edge.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct EdgeUse {
    /// The lower vertex first.
    ends: [u32; 2],
    face: u32,
    /// Whether the face, as the shell uses it, runs from the lower vertex to the higher.
    is_ascending: bool,
}

impl EdgeUse {
    /// The use by a face that runs from one vertex to another.
    fn new(from: u32, to: u32, face: u32) -> Self {
        Self { ends: undirected([from, to]), face, is_ascending: from < to }
    }
}

/// Faces, and how they are connected.
struct Shell<'a> {
    sides: &'a [OrientedFace<'a>],
    merge_distance: f64,
    /// The points of all faces, one face after the other.
    welded: Welded,
    /// For each face, where its points start among those.
    face_starts: Vec<usize>,
    /// Sorted, so that the uses of one edge are together.
    uses: Vec<EdgeUse>,
    /// Whether a vertex has been found within an open edge.
    has_junctions: bool,
}

impl<'a> Shell<'a> {
    fn new(sides: &'a [OrientedFace<'a>], merge_distance: f64) -> Self {
        let point_count = sides.iter().map(|side| side.face.points().len()).sum();
        let mut points = Vec::with_capacity(point_count);
        let mut face_starts = Vec::with_capacity(sides.len());
        for side in sides {
            face_starts.push(points.len());
            points.extend_from_slice(side.face.points());
        }
        let welded = weld(&points, merge_distance);

        let mut uses = Vec::with_capacity(point_count);
        for (face, side) in sides.iter().enumerate() {
            let vertices = &welded.numbers[face_starts[face]..];
            for ring in side.face.rings.ranges() {
                for [from, to] in edges(&vertices[ring]) {
                    // The points of other faces can chain both ends of a short edge into one vertex.
                    if from == to {
                        continue;
                    }
                    let face = face as u32;
                    uses.push(if side.is_reversed {
                        EdgeUse::new(to, from, face)
                    } else {
                        EdgeUse::new(from, to, face)
                    });
                }
            }
        }
        uses.sort_unstable();
        Self { sides, merge_distance, welded, face_starts, uses, has_junctions: false }
    }

    /// For each edge, its uses.
    fn edges(&self) -> impl Iterator<Item = &[EdgeUse]> {
        self.uses.chunk_by(|a, b| a.ends == b.ends)
    }

    /// For each edge that is used twice, both uses. Left out are the shortest pieces of split edges, whose direction is
    /// chance.
    fn inner_edges(&self) -> impl Iterator<Item = [EdgeUse; 2]> {
        let pairs = self.edges().filter_map(|uses| <[EdgeUse; 2]>::try_from(uses).ok());
        pairs.filter(|&[edge, _]| !self.has_junctions || self.is_longer_than_slit(edge))
    }

    /// Each two consecutive uses of one edge. They connect all faces at it, however many those are.
    fn neighbouring_uses(&self) -> impl Iterator<Item = [EdgeUse; 2]> {
        self.uses.windows(2).filter(|pair| pair[0].ends == pair[1].ends).map(|pair| [pair[0], pair[1]])
    }

    /// For each edge that is used once, that use.
    fn open_uses(&self) -> impl Iterator<Item = EdgeUse> {
        self.edges().filter(|uses| uses.len() == 1).map(|uses| uses[0])
    }

    fn segment(&self, edge: EdgeUse) -> [Vec3; 2] {
        edge.ends.map(|end| self.welded.vertex(end))
    }

    /// A point by which a defect can refer to a whole face.
    fn first_point(&self, face: usize) -> Vec3 {
        self.sides[face].face.points()[0]
    }
}
