//! Tells T-junctions from gaps.
//!
//! At a T-junction, one face has a long edge where its neighbours have several short ones, so all of them are open.
//! Once the long edge is split at the vertices on it, its pieces match the short ones. At a gap, edges stay open.
//!
//! A vertex need only be near an edge to split it. So splitting also zips up a narrow slit, and flattens a narrow face.
//! What that makes of the faces around is not held against them.

use std::iter::once;

use super::topology::MAX_EDGE_USES;
use super::{EdgeUse, Shell, ShellKind};
use crate::Bounds;
use crate::index::Index;
use crate::tolerance::{ON_EDGE_DISTANCE, TOUCH_DISTANCE};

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

/// An open edge, and the vertices within it from its lower vertex on.
struct SplitEdge {
    edge: EdgeUse,
    junctions: Vec<u32>,
}

impl SplitEdge {
    /// One more than there are junctions. Each keeps the direction of the edge.
    fn pieces(&self) -> impl Iterator<Item = EdgeUse> {
        let EdgeUse { ends: [first, last], face, is_ascending } = self.edge;
        let starts = once(first).chain(self.junctions.iter().copied());
        let ends = self.junctions.iter().copied().chain(once(last));
        starts.zip(ends).map(move |(from, to)| {
            if is_ascending { EdgeUse::new(from, to, face) } else { EdgeUse::new(to, from, face) }
        })
    }
}

impl Shell<'_> {
    /// Splits the open edges at the ends of other open edges that lie on them.
    pub(super) fn split_at_junctions(&mut self, kind: ShellKind) {
        let open: Vec<EdgeUse> = self.open_uses().collect();
        let open_ends = self.open_ends(&open);
        let split = |&edge: &EdgeUse| SplitEdge { edge, junctions: self.junctions_on(edge, &open_ends) };
        let mut split_edges: Vec<SplitEdge> = open.iter().map(split).collect();
        if split_edges.iter().all(|split| split.junctions.is_empty()) {
            return;
        }
        if kind == ShellKind::Open {
            let uses = self.uses_after(&split_edges);
            for split in &mut split_edges {
                split.junctions = self.real_junctions(split, &uses);
            }
        }
        self.uses = self.uses_after(&split_edges);
        self.has_junctions = true;
    }

    /// Whether more than two uses of a piece are those of faces that do meet there. At the mouth of a slit, all edges
    /// around get the same short piece, and a flattened face runs along a piece twice.
    pub(super) fn is_real_branching(&self, uses: &[EdgeUse]) -> bool {
        let faces = uses.chunk_by(|a, b| a.face == b.face).count();
        faces > MAX_EDGE_USES && self.is_longer_than_slit(uses[0])
    }

    /// How far from an edge a vertex that splits it may be.
    fn reach(&self) -> f64 {
        self.merge_distance.max(ON_EDGE_DISTANCE)
    }

    /// Whether an edge is longer than a slit can be wide, whose sides may each be within reach of a third edge.
    pub(super) fn is_longer_than_slit(&self, edge: EdgeUse) -> bool {
        let [start, end] = self.segment(edge);
        !start.is_within(2.0 * self.reach(), end)
    }

    /// The sorted uses with each open edge replaced by its pieces.
    fn uses_after(&self, split_edges: &[SplitEdge]) -> Vec<EdgeUse> {
        let mut uses: Vec<EdgeUse> = self.edges().filter(|uses| uses.len() > 1).flatten().copied().collect();
        uses.extend(split_edges.iter().flat_map(SplitEdge::pieces));
        uses.sort_unstable();
        uses
    }

    /// On the border of a surface, a vertex may be near an edge by chance. It is a junction only if it lies on the edge
    /// exactly, or if another face runs along the edge from there.
    fn real_junctions(&self, split: &SplitEdge, uses: &[EdgeUse]) -> Vec<u32> {
        let is_seam = |piece: EdgeUse| {
            let first_use = uses.partition_point(|other| other.ends < piece.ends);
            let mut same_edge = uses[first_use..].iter().take_while(|other| other.ends == piece.ends);
            self.is_longer_than_slit(piece) && same_edge.any(|other| other.face != piece.face)
        };
        let seams: Vec<bool> = split.pieces().map(is_seam).collect();
        let mut real = Vec::new();
        for (index, &vertex) in split.junctions.iter().enumerate() {
            let is_exact =
                self.welded.vertex(vertex).is_near_segment(TOUCH_DISTANCE, self.segment(split.edge));
            if is_exact || seams[index] || seams[index + 1] {
                real.push(vertex);
            }
        }
        real
    }

    fn open_ends(&self, open: &[EdgeUse]) -> OpenEnds {
        let mut vertices: Vec<u32> = open.iter().flat_map(|edge| edge.ends).collect();
        vertices.sort_unstable();
        vertices.dedup();
        let index = Index::new(vertices.iter().map(|&vertex| Bounds::of(&[self.welded.vertex(vertex)])));
        OpenEnds { vertices, index }
    }

    /// The open ends within reach of an edge and strictly between its ends, from its lower vertex on.
    fn junctions_on(&self, edge: EdgeUse, open_ends: &OpenEnds) -> Vec<u32> {
        let reach = self.reach();
        let [start, end] = self.segment(edge);
        let mut junctions = Vec::new();
        open_ends.index.each(&Bounds::of(&[start, end]).grown(reach), |number| {
            let vertex = open_ends.vertices[number];
            if edge.ends.contains(&vertex) {
                return;
            }
            if let Some(share) = self.welded.vertex(vertex).share_along(reach, [start, end]) {
                junctions.push(Junction { vertex, share });
            }
        });
        junctions.sort_by(|a, b| a.share.total_cmp(&b.share));
        junctions.iter().map(|junction| junction.vertex).collect()
    }
}
