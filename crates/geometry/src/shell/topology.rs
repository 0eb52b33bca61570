//! Whether the faces make one closed surface that is a manifold: one that is like a disc around each point.

use super::{EdgeUse, Shell};
use crate::{Defect, DefectKind, DisjointSets, Vec3};

/// In a manifold, no more faces than these meet at an edge.
pub(super) const MAX_EDGE_USES: usize = 2;

/// A face's corner at a vertex. Both numbers are packed into one, which is quick to sort, by the vertex first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Corner(u64);

impl Corner {
    fn new(vertex: u32, face: u32) -> Self {
        Self(u64::from(vertex) << u32::BITS | u64::from(face))
    }

    fn vertex(self) -> u32 {
        (self.0 >> u32::BITS) as u32
    }

    fn face(self) -> usize {
        self.0 as u32 as usize
    }
}

impl Shell<'_> {
    /// The first edge that is used more than twice, and whose uses pass a test.
    pub(super) fn non_manifold_edge(&self, is_real: impl Fn(&[EdgeUse]) -> bool) -> Option<Defect> {
        let uses = self.edges().find(|uses| uses.len() > MAX_EDGE_USES && is_real(uses))?;
        let faces: Vec<usize> = uses.iter().map(|edge| edge.face as usize).collect();
        let segment = self.segment(uses[0]);
        let defect = Defect::new(DefectKind::NonManifoldEdge, Vec3::mean(&segment), &faces);
        Some(defect.with_measure(uses.len() as f64, MAX_EDGE_USES as f64).with_edges(vec![segment]))
    }

    /// One defect with all the edges that are used only once, if there are any.
    pub(super) fn open_edges(&self, kind: DefectKind) -> Option<Defect> {
        let first = self.open_uses().next()?;
        let edges: Vec<[Vec3; 2]> = self.open_uses().map(|edge| self.segment(edge)).collect();
        let defect = Defect::new(kind, Vec3::mean(&self.segment(first)), &[first.face as usize]);
        Some(defect.with_measure(edges.len() as f64, 0.0).with_edges(edges))
    }

    /// The first vertex around which the faces make more than one fan, as where two cubes touch at a corner.
    ///
    /// An edge between two faces joins their corners at each of its ends. In the end, all corners at one vertex
    /// must be joined.
    pub(super) fn non_manifold_vertex(&self) -> Option<Defect> {
        let mut corners: Vec<Corner> = self.uses.iter().map(|&edge| self.starting_corner(edge)).collect();
        corners.sort_unstable();
        corners.dedup();

        let mut fans = DisjointSets::new(corners.len());
        for [first, second] in self.neighbouring_uses() {
            for vertex in first.ends {
                if let Ok(first_corner) = corners.binary_search(&Corner::new(vertex, first.face))
                    && let Ok(second_corner) = corners.binary_search(&Corner::new(vertex, second.face))
                {
                    fans.join(first_corner, second_corner);
                }
            }
        }

        for index in 1..corners.len() {
            let corner = corners[index];
            let previous = corners[index - 1];
            if corner.vertex() == previous.vertex() && fans.find(index) != fans.find(index - 1) {
                let point = self.welded.vertex(corner.vertex());
                return Some(Defect::new(
                    DefectKind::NonManifoldVertex,
                    point,
                    &[corner.face(), previous.face()],
                ));
            }
        }
        None
    }

    /// The corner at which an edge starts, as its ring is written. Each corner of a face starts an edge.
    fn starting_corner(&self, edge: EdgeUse) -> Corner {
        let [lower, higher] = edge.ends;
        let is_written_ascending = edge.is_ascending != self.sides[edge.face as usize].is_reversed;
        Corner::new(if is_written_ascending { lower } else { higher }, edge.face)
    }

    /// The first face that cannot be reached from the first of all across edges.
    pub(super) fn disconnected_face(&self) -> Option<Defect> {
        let mut components = DisjointSets::new(self.sides.len());
        for [first, second] in self.neighbouring_uses() {
            components.join(first.face as usize, second.face as usize);
        }
        let face = components.first_apart()?;
        let defect = Defect::new(DefectKind::MultipleComponents, self.first_point(face), &[face]);
        Some(defect.with_measure(components.count() as f64, 1.0))
    }
}
