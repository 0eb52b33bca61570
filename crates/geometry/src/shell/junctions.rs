//! Tells T-junctions from gaps.
//!
//! At a T-junction, one face has a long edge where its neighbours have several short ones, so all of them are open.
//! Once the long edge is split at the vertices on it, its pieces match the short ones. At a gap, edges stay open.

use super::{EdgeUse, Shell};
use crate::Bounds;
use crate::index::Index;

/// How far from an edge a vertex on it may be. Rounding the three points to millimetres moves it up to 1.8 mm.
const ON_EDGE_DISTANCE: f64 = 0.002;

/// The vertices at which open edges end.
struct OpenEnds {
    vertices: Vec<u32>,
    /// Their points, in the same order.
    index: Index,
}

/// A vertex within an edge.
struct Junction {
    vertex: u32,
    /// How far along the edge it is, from 0 at the lower vertex to 1 at the higher.
    share: f64,
}

impl Shell<'_> {
    /// Splits the open edges at the ends of other open edges that lie on them. Returns whether there were any.
    pub(super) fn split_at_junctions(&mut self, snap: f64) -> bool {
        let reach = snap.max(ON_EDGE_DISTANCE);
        let open: Vec<EdgeUse> = self.open_uses().collect();
        let open_ends = self.open_ends(&open);

        let mut pieces = Vec::new();
        for &edge in &open {
            // Each piece keeps the direction of its edge.
            let piece = |from, to| {
                if edge.is_ascending {
                    EdgeUse::new(from, to, edge.face)
                } else {
                    EdgeUse::new(to, from, edge.face)
                }
            };
            let [mut from, last] = edge.ends;
            for junction in self.junctions_on(edge, &open_ends, reach) {
                pieces.push(piece(from, junction.vertex));
                from = junction.vertex;
            }
            pieces.push(piece(from, last));
        }
        if pieces.len() == open.len() {
            return false;
        }
        // `open` is sorted, as the uses that it was taken from are.
        self.uses.retain(|edge| open.binary_search(edge).is_err());
        self.uses.extend(pieces);
        self.uses.sort_unstable();
        true
    }

    fn open_ends(&self, open: &[EdgeUse]) -> OpenEnds {
        let mut vertices: Vec<u32> = open.iter().flat_map(|edge| edge.ends).collect();
        vertices.sort_unstable();
        vertices.dedup();
        let index = Index::new(vertices.iter().map(|&vertex| Bounds::of(&[self.welded.vertex(vertex)])));
        OpenEnds { vertices, index }
    }

    /// The open ends within `reach` of an edge and strictly between its ends, from its lower vertex on.
    fn junctions_on(&self, edge: EdgeUse, open_ends: &OpenEnds, reach: f64) -> Vec<Junction> {
        let [start, end] = self.segment(edge);
        let along = end - start;
        let mut junctions = Vec::new();
        open_ends.index.each(&Bounds::of(&[start, end]).grown(reach), |number| {
            let vertex = open_ends.vertices[number];
            if edge.ends.contains(&vertex) {
                return;
            }
            let point = self.welded.vertex(vertex);
            let share = (point - start).dot(along) / along.length_squared();
            if share > 0.0 && share < 1.0 && point.is_within(reach, start.lerp(end, share)) {
                junctions.push(Junction { vertex, share });
            }
        });
        junctions.sort_by(|a, b| a.share.total_cmp(&b.share));
        junctions
    }
}
