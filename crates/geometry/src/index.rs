//! Finds boxes that meet: by trying all if they are few, else with an R-tree.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use crate::{Bounds, Vec3};

const FEW: usize = 96;

pub(crate) struct Index {
    boxes: Vec<Bounds>,
    tree: Option<RTree<GeomWithData<Rectangle<[f64; 3]>, usize>>>,
}

impl Index {
    pub fn new(boxes: impl Iterator<Item = Bounds>) -> Self {
        let boxes: Vec<Bounds> = boxes.collect();
        // The tree splits along every axis in turn. Along one on which all boxes are alike, that would separate nothing.
        let entry = |(number, bounds): (usize, &Bounds)| {
            let (min, max) = skewed(bounds);
            GeomWithData::new(Rectangle::from_corners(min, max), number)
        };
        Self {
            tree: (boxes.len() > FEW)
                .then(|| RTree::bulk_load(boxes.iter().enumerate().map(entry).collect())),
            boxes,
        }
    }

    /// Visits the boxes that meet this one, in order, until there is a result.
    #[inline]
    pub fn find<T>(&self, bounds: &Bounds, mut visit: impl FnMut(usize) -> Option<T>) -> Option<T> {
        let Some(tree) = &self.tree else {
            return self
                .boxes
                .iter()
                .enumerate()
                .filter(|(_, own)| own.meets(bounds))
                .find_map(|(number, _)| visit(number));
        };
        let (min, max) = skewed(bounds);
        let near = tree.locate_in_envelope_intersecting(AABB::from_corners(min, max)).map(|entry| entry.data);
        let mut found: Vec<usize> = near.filter(|&number| self.boxes[number].meets(bounds)).collect();
        found.sort_unstable();
        found.into_iter().find_map(visit)
    }

    pub fn each(&self, bounds: &Bounds, mut visit: impl FnMut(usize)) {
        self.find(bounds, |number| {
            visit(number);
            None::<()>
        });
    }

    /// Visits each pair of boxes that meet, the lower number first, until there is a result.
    #[inline]
    pub fn find_pair<T>(&self, mut visit: impl FnMut(usize, usize) -> Option<T>) -> Option<T> {
        self.boxes.iter().enumerate().find_map(|(first, bounds)| match self.tree {
            None => (first + 1..self.boxes.len())
                .filter(|&second| self.boxes[second].meets(bounds))
                .find_map(|second| visit(first, second)),
            Some(_) => self.find(bounds, |second| if second > first { visit(first, second) } else { None }),
        })
    }

    pub fn each_pair(&self, mut visit: impl FnMut(usize, usize)) {
        self.find_pair(|first, second| {
            visit(first, second);
            None::<()>
        });
    }
}

/// Shears each axis a little by the others. Boxes that meet still do.
fn skewed(bounds: &Bounds) -> ([f64; 3], [f64; 3]) {
    let shear = |Vec3 { x, y, z }: Vec3| [x + 1e-9 * y, y + 1e-9 * x, z + 1e-9 * (x + y)];
    (shear(bounds.min), shear(bounds.max))
}
