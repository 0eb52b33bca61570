//! Tells T-junctions from gaps.

use super::{Shell, Use};
use crate::Bounds;
use crate::index::Index;

/// How far from an edge a vertex on it may be. Rounding the three points to millimetres moves it up to 1.8 mm.
const ON_EDGE: f64 = 0.002;

impl Shell<'_> {
    /// Splits the open edges at the ends of other open edges that lie on them. Returns whether there were any.
    pub(super) fn split_at_junctions(&mut self, snap: f64) -> bool {
        let (open, reach): (Vec<Use>, _) = (self.open_uses().collect(), snap.max(ON_EDGE));
        let mut ends: Vec<u32> = open.iter().flat_map(|edge| edge.ends).collect();
        ends.sort_unstable();
        ends.dedup();
        let at = |vertex: u32| self.welded.vertices[vertex as usize];
        let index = Index::new(ends.iter().map(|&end| Bounds::of(&[at(end)])));
        let mut pieces = Vec::new();
        for &edge in &open {
            let ([start, end], mut stops) = (self.segment(edge), Vec::new());
            index.each(&Bounds::of(&[start, end]).grown(reach), |number| {
                let point = at(ends[number]);
                let share = (point - start).dot(end - start) / (end - start).dot(end - start);
                if !edge.ends.contains(&ends[number])
                    && share > 0.0
                    && share < 1.0
                    && point.is_within(reach, start.lerp(end, share))
                {
                    stops.push((share, ends[number]));
                }
            });
            stops.sort_by(|a, b| a.0.total_cmp(&b.0));
            let way: Vec<u32> = [edge.ends[0]]
                .into_iter()
                .chain(stops.iter().map(|stop| stop.1))
                .chain([edge.ends[1]])
                .collect();
            pieces
                .extend(way.windows(2).map(|pair| Use::new([pair[0], pair[1]], edge.face, edge.is_forward)));
        }
        if pieces.len() == open.len() {
            return false;
        }
        self.uses.retain(|edge| open.binary_search(edge).is_err());
        self.uses.extend(pieces);
        self.uses.sort_unstable();
        true
    }
}
