//! Finds boxes that meet: by trying all if they are few, else with an R-tree. Either way they are visited in the
//! order of their numbers, so the first defect does not depend on which way is taken.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use crate::{Bounds, Vec3};

/// Up to this many boxes are all tried, which spares most shapes the building of a tree.
const MAX_BOXES_WITHOUT_TREE: usize = 96;

/// How much of the other coordinates [`sheared`] adds to each: enough to break ties, and too little to make a box
/// noticeably larger.
const SHEAR: f64 = 1e-9;

/// A sheared box with its number.
type Entry = GeomWithData<Rectangle<[f64; 3]>, usize>;

/// Boxes, numbered in the order in which they were given.
pub(crate) struct Index {
    boxes: Vec<Bounds>,
    tree: Option<RTree<Entry>>,
}

impl Index {
    pub fn new(boxes: impl Iterator<Item = Bounds>) -> Self {
        let boxes: Vec<Bounds> = boxes.collect();
        if boxes.len() <= MAX_BOXES_WITHOUT_TREE {
            return Self { boxes, tree: None };
        }
        let entries = boxes.iter().enumerate().map(|(number, bounds)| {
            Entry::new(Rectangle::from_corners(sheared(bounds.min), sheared(bounds.max)), number)
        });
        let tree = RTree::bulk_load(entries.collect());
        Self { boxes, tree: Some(tree) }
    }

    /// Visits the boxes that meet this one, in order, until there is a result.
    #[inline]
    pub fn find<T>(&self, bounds: &Bounds, visit: impl FnMut(usize) -> Option<T>) -> Option<T> {
        let Some(tree) = &self.tree else {
            let meeting = self.boxes.iter().enumerate().filter(|(_, other)| other.meets(bounds));
            return meeting.map(|(number, _)| number).find_map(visit);
        };
        let envelope = AABB::from_corners(sheared(bounds.min), sheared(bounds.max));
        let candidates = tree.locate_in_envelope_intersecting(envelope).map(|entry| entry.data);
        // Sheared boxes may meet where the real ones do not.
        let mut meeting: Vec<usize> = candidates.filter(|&number| self.boxes[number].meets(bounds)).collect();
        meeting.sort_unstable();
        meeting.into_iter().find_map(visit)
    }

    /// Visits all boxes that meet this one, in order.
    pub fn each(&self, bounds: &Bounds, mut visit: impl FnMut(usize)) {
        self.find(bounds, |number| {
            visit(number);
            None::<()>
        });
    }

    /// Visits each pair of boxes that meet, the lower number first, until there is a result.
    #[inline]
    pub fn find_pair<T>(&self, mut visit: impl FnMut(usize, usize) -> Option<T>) -> Option<T> {
        for (first, bounds) in self.boxes.iter().enumerate() {
            let result = if self.tree.is_some() {
                self.find(bounds, |second| if second > first { visit(first, second) } else { None })
            } else {
                (first + 1..self.boxes.len())
                    .filter(|&second| self.boxes[second].meets(bounds))
                    .find_map(|second| visit(first, second))
            };
            if result.is_some() {
                return result;
            }
        }
        None
    }

    /// Visits all pairs of boxes that meet, the lower number first.
    pub fn each_pair(&self, mut visit: impl FnMut(usize, usize)) {
        self.find_pair(|first, second| {
            visit(first, second);
            None::<()>
        });
    }
}

/// A box's corner as the tree has it.
///
/// The tree splits its boxes along every axis in turn. Along one on which they are all alike, as z is for the
/// edges of a flat ring, that would separate nothing. So each coordinate gets a little of the others. Since it
/// only grows with them, boxes that meet still do.
fn sheared(Vec3 { x, y, z }: Vec3) -> [f64; 3] {
    [x + SHEAR * y, y + SHEAR * x, z + SHEAR * (x + y)]
}
