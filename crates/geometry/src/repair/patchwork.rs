//! The polygons of a shell by their common vertices: its T-junctions, its open edges and its volume.

use std::collections::{BTreeMap, BTreeSet};

use super::loops::{Edge, without_opposites};
use super::{Rings, is_valid};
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
    let inserted = insert_junctions(&patchwork);
    if inserted.as_ref().is_some_and(|changed| changed.iter().all(|(_, rings)| is_valid(rings, tolerances))) {
        return inserted;
    }
    // An edge of a millimetre, across a polygon's plane, has made that touch itself or fold.
    let mut changed = patchwork.without_stray_corners();
    if changed.is_empty() {
        return inserted;
    }
    let mut after = sides.to_vec();
    for (side, rings) in &changed {
        after[*side].rings = rings;
    }
    let inserted = insert_junctions(&Patchwork::new(&after, tolerances));
    changed.extend(inserted.into_iter().flatten());
    Some(changed.into_iter().collect())
}

/// The same for vertices that lie beside an edge by as much as a polygon may be off its plane. That is better than
/// a sliver of a polygon in each slit. `None` unless it closes the shell.
pub fn close_slits(sides: &[Side<'_>], tolerances: &Tolerances) -> Option<Vec<(usize, Rings)>> {
    let patchwork = Patchwork { reach: tolerances.planarity_distance, ..Patchwork::new(sides, tolerances) };
    if patchwork.unmatched_edges().is_empty() { insert_junctions(&patchwork) } else { None }
}

fn insert_junctions(patchwork: &Patchwork<'_>) -> Option<Vec<(usize, Rings)>> {
    let sides = patchwork.sides;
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

    /// The polygons that have a corner which is rounded otherwise than in their neighbours, with the neighbours' point
    /// in its place.
    fn without_stray_corners(&self) -> BTreeMap<usize, Rings> {
        let mut uses = BTreeMap::<u32, usize>::new();
        for edge in &self.edges {
            *uses.entry(edge.ends[0]).or_default() += 1;
        }
        let open = self.open_edges();
        let index = Index::new(open.iter().map(|edge| Bounds::of(&[self.welded.vertex(edge.ends[0])])));
        let mut changed = BTreeMap::<usize, Rings>::new();
        for edge in open.iter().filter(|edge| uses[&edge.ends[0]] == 1) {
            let stray = self.welded.vertex(edge.ends[0]);
            let common = index.find(&Bounds::of(&[stray]).grown(self.reach), |number| {
                let other = open[number];
                let point = self.welded.vertex(other.ends[0]);
                let is_common = other.side != edge.side && uses[&other.ends[0]] > 1;
                (is_common && point.is_within(self.reach, stray)).then_some(point)
            });
            let Some(common) = common else { continue };
            let rings = changed.entry(edge.side).or_insert_with(|| self.sides[edge.side].rings.to_vec());
            let ring = &mut rings[edge.ring];
            ring[edge.start] = common;
            if edge.start == 0 {
                let closing = ring.len() - 1;
                ring[closing] = common;
            }
        }
        changed
    }

    /// In the order of the edges, and along each.
    fn junctions(&self) -> Vec<Junction> {
        let open = self.open_edges();
        let open_ends = Vec::from_iter(BTreeSet::from_iter(open.iter().flat_map(|edge| edge.ends)));
        let index = Index::new(open_ends.iter().map(|&vertex| Bounds::of(&[self.welded.vertex(vertex)])));
        let mut paths = Vec::new();
        for within in &open {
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
            let mut path = vec![within.ends[0]];
            path.extend(stops.into_iter().map(|(_, vertex)| vertex));
            path.push(within.ends[1]);
            paths.push(path);
        }
        drop_needless_stops(&mut paths);
        let mut junctions = Vec::new();
        for (within, path) in open.into_iter().zip(paths) {
            junctions.extend(path[1..path.len() - 1].iter().map(|&vertex| Junction { within, vertex }));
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

/// Each path is an open edge with the vertices on it. Near a corner, a vertex is within reach of both edges there, but
/// belongs into one. So a vertex stays only where fewer edges would pair up without it.
fn drop_needless_stops(paths: &mut [Vec<u32>]) {
    let mut uses = BTreeMap::<Edge, i32>::new();
    for pair in paths.iter().flat_map(|path| path.windows(2)) {
        *uses.entry(undirected([pair[0], pair[1]])).or_default() += 1;
    }
    let faults = |count: i32| if count == 0 { 0 } else { (count - 2).abs() };
    for path in paths {
        for index in (1..path.len() - 1).rev() {
            let [before, vertex, after] = [path[index - 1], path[index], path[index + 1]];
            let changes = [([before, vertex], -1), ([vertex, after], -1), ([before, after], 1)];
            let mut added_faults = 0;
            for (edge, change) in changes {
                let count = uses.get(&undirected(edge)).copied().unwrap_or(0);
                added_faults += faults(count + change) - faults(count);
            }
            if added_faults < 0 {
                for (edge, change) in changes {
                    *uses.entry(undirected(edge)).or_default() += change;
                }
                path.remove(index);
            }
        }
    }
}

impl RingEdge {
    fn is_same_as(&self, other: &Self) -> bool {
        (self.side, self.ring, self.start) == (other.side, other.ring, other.start)
    }
}
