//! The rings of a polygon, stored in one list.

use std::iter::once;
use std::ops::Range;

use crate::Vec3;

/// The points of a polygon: the outer ring, then the inner ones, none with its closing point.
pub(crate) struct Rings {
    pub points: Vec<Vec3>,
    /// Where each inner ring starts among the points.
    pub hole_starts: Vec<usize>,
}

impl Rings {
    pub fn has_holes(&self) -> bool {
        !self.hole_starts.is_empty()
    }

    /// The range of each ring among the points.
    pub fn ranges(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        let starts = once(0).chain(self.hole_starts.iter().copied());
        let ends = self.hole_starts.iter().copied().chain(once(self.points.len()));
        starts.zip(ends).map(|(start, end)| start..end)
    }
}

/// The edges of the ring at a range, each as the indices of its two points.
pub(crate) fn ring_edges(ring: Range<usize>) -> impl Iterator<Item = [usize; 2]> {
    ring.clone().map(move |from| {
        let to = if from + 1 == ring.end { ring.start } else { from + 1 };
        [from, to]
    })
}
