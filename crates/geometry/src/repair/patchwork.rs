//! The polygons of a shell by their common vertices: its T-junctions, its open edges and its volume.

use std::collections::BTreeSet;

use super::Rings;
use super::loops::{Edge, without_opposites};
use crate::index::Index;
use crate::tolerance::ON_EDGE_DISTANCE;
use crate::vector::undirected;
use crate::weld::{Welded, weld};
use crate::{Bounds, Tolerances, Vec3, area_vector};

/// By how much of itself a repair may change the volume of a closed solid.
const MAX_VOLUME_CHANGE: f64 = 0.01;

/// A polygon as a shell uses it.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub rings: &'a [Vec<Vec3>],
    pub is_reversed: bool,
}

/// Inserts into each open edge the vertices of other polygons that lie on it. Returns the polygons that have changed,
/// each with its index.
pub fn close_junctions(sides: &[Side<'_>], tolerances: &Tolerances) -> Option<Vec<(usize, Rings)>> {
    let patchwork = Patchwork::new(sides, tolerances);
    let mut changed = Vec::new();
    for junctions in patchwork.junctions().chunk_by(|a, b| a.within.side == b.within.side) {
        let side = junctions[0].within.side;
        let mut rings = sides[side].rings.to_vec();
        // From the end, so that the places of the others hold.
        for Junction { within, vertex } in junctions.iter().rev() {
            rings[within.ring].insert(within.start + 1, patchwork.welded.vertex(*vertex));
        }
        changed.push((side, rings));
    }
    let mut after = sides.to_vec();
    for (side, rings) in &changed {
        after[*side].rings = rings;
    }
    let is_kept = keeps_volume(signed_volume(sides), signed_volume(&after));
    if changed.is_empty() || !is_kept { None } else { Some(changed) }
}

/// `None` unless the shell is closed, but for T-junctions, and its polygons agree on its outside.
pub fn enclosed_volume(sides: &[Side<'_>], tolerances: &Tolerances) -> Option<f64> {
    if !Patchwork::new(sides, tolerances).unmatched_edges().is_empty() {
        return None;
    }
    Some(signed_volume(sides).abs())
}

/// Whether a repair has changed a volume little enough.
pub fn keeps_volume(before: f64, after: f64) -> bool {
    (after - before).abs() <= MAX_VOLUME_CHANGE * before.abs()
}

fn signed_volume(sides: &[Side<'_>]) -> f64 {
    let apex = sides.iter().flat_map(|side| side.rings).flatten().next().copied().unwrap_or_default();
    let mut volume = 0.0;
    for side in sides {
        let sign = if side.is_reversed { -1.0 } else { 1.0 };
        for ring in side.rings {
            // The mean, unlike a corner, does not depend on where a warped ring starts.
            let middle = Vec3::mean(ring.get(1..).unwrap_or_default());
            volume += sign * area_vector(ring).dot(middle - apex) / 3.0;
        }
    }
    volume
}

/// An edge of a ring, in the direction in which it is written.
#[derive(Clone, Copy)]
pub(super) struct RingEdge {
    pub side: usize,
    ring: usize,
    /// The index of its first point.
    start: usize,
    pub ends: Edge,
}

/// A vertex within an edge.
struct Junction {
    within: RingEdge,
    vertex: u32,
}

pub(super) struct Patchwork<'a> {
    sides: &'a [Side<'a>],
    pub welded: Welded,
    /// In the order of the polygons and their rings.
    pub edges: Vec<RingEdge>,
    reach: f64,
}

impl<'a> Patchwork<'a> {
    pub fn new(sides: &'a [Side<'a>], tolerances: &Tolerances) -> Self {
        let points: Vec<Vec3> = sides.iter().flat_map(|side| side.rings).flatten().copied().collect();
        let welded = weld(&points, tolerances.merge_distance());
        let mut edges = Vec::with_capacity(points.len());
        let mut first_point = 0;
        for (side, Side { rings, .. }) in sides.iter().enumerate() {
            for (ring, points) in rings.iter().enumerate() {
                let vertices = &welded.numbers[first_point..first_point + points.len()];
                first_point += points.len();
                for (start, pair) in vertices.windows(2).enumerate() {
                    if pair[0] != pair[1] {
                        edges.push(RingEdge { side, ring, start, ends: [pair[0], pair[1]] });
                    }
                }
            }
        }
        Self { sides, welded, edges, reach: tolerances.merge_distance().max(ON_EDGE_DISTANCE) }
    }

    /// The edges that no other runs against once the T-junctions are closed, as the shell uses them.
    pub fn unmatched_edges(&self) -> BTreeSet<Edge> {
        let mut junctions = self.junctions().into_iter().peekable();
        let mut pieces = Vec::new();
        for edge in &self.edges {
            let mut vertices = vec![edge.ends[0]];
            while let Some(junction) = junctions.next_if(|junction| junction.within.is_same_as(edge)) {
                vertices.push(junction.vertex);
            }
            vertices.push(edge.ends[1]);
            if self.sides[edge.side].is_reversed {
                vertices.reverse();
            }
            pieces.extend(vertices.windows(2).map(|pair| [pair[0], pair[1]]));
        }
        without_opposites(pieces)
    }

    /// In the order of the edges, and along each.
    fn junctions(&self) -> Vec<Junction> {
        let open = self.open_edges();
        let open_ends = Vec::from_iter(BTreeSet::from_iter(open.iter().flat_map(|edge| edge.ends)));
        let index = Index::new(open_ends.iter().map(|&vertex| Bounds::of(&[self.welded.vertex(vertex)])));
        let mut junctions = Vec::new();
        for within in open {
            let segment = within.ends.map(|end| self.welded.vertex(end));
            let mut stops = Vec::new();
            index.each(&Bounds::of(&segment).grown(self.reach), |number| {
                let vertex = open_ends[number];
                if !within.ends.contains(&vertex)
                    && let Some(share) = self.welded.vertex(vertex).share_along(self.reach, segment)
                {
                    stops.push((share, vertex));
                }
            });
            stops.sort_by(|(a, _), (b, _)| a.total_cmp(b));
            junctions.extend(stops.into_iter().map(|(_, vertex)| Junction { within, vertex }));
        }
        junctions
    }

    /// Those that only one polygon has.
    fn open_edges(&self) -> Vec<RingEdge> {
        let mut sorted: Vec<Edge> = self.edges.iter().map(|edge| undirected(edge.ends)).collect();
        sorted.sort_unstable();
        let single: Vec<Edge> =
            sorted.chunk_by(|a, b| a == b).filter(|uses| uses.len() == 1).map(|uses| uses[0]).collect();
        self.edges
            .iter()
            .filter(|edge| single.binary_search(&undirected(edge.ends)).is_ok())
            .copied()
            .collect()
    }
}

impl RingEdge {
    fn is_same_as(&self, other: &Self) -> bool {
        (self.side, self.ring, self.start) == (other.side, other.ring, other.start)
    }
}
