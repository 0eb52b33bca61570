//! Finds boxes that meet: by trying all if they are few, else with a tree. Either way they are visited in the order of
//! their numbers, so the first defect does not depend on which way is taken.
//!
//! The tree is built once and never changed, so it needs no links: it takes about 25 bytes for a box.

use std::ops::Range;

use crate::{Bounds, Vec3};

/// Up to this many boxes are all tried, which spares most shapes the building of a tree.
const MAX_BOXES_WITHOUT_TREE: usize = 96;
const MAX_BOXES_IN_LEAF: usize = 8;

/// Boxes, numbered in the order in which they were given.
pub(crate) struct Index {
    boxes: Vec<Bounds>,
    /// The numbers of the boxes, such that each node has a range of them. Empty without a tree.
    order: Vec<u32>,
    /// The box around those of each node. The children of the node `n` are `2n + 1` and `2n + 2`.
    nodes: Vec<Bounds>,
}

/// A node, and its range of the order.
#[derive(Clone)]
struct Node {
    number: usize,
    range: Range<usize>,
}

impl Node {
    /// `None` for a leaf.
    #[inline]
    fn children(&self) -> Option<[Self; 2]> {
        let Range { start, end } = self.range;
        if end - start <= MAX_BOXES_IN_LEAF {
            return None;
        }
        let middle = start.midpoint(end);
        Some([
            Self { number: 2 * self.number + 1, range: start..middle },
            Self { number: 2 * self.number + 2, range: middle..end },
        ])
    }
}

impl Index {
    pub fn new(boxes: impl Iterator<Item = Bounds>) -> Self {
        let mut index = Self { boxes: boxes.collect(), order: Vec::new(), nodes: Vec::new() };
        let count = index.boxes.len();
        if count > MAX_BOXES_WITHOUT_TREE {
            index.order = (0..count as u32).collect();
            index.nodes = vec![Bounds::of([]); 2 * count.div_ceil(MAX_BOXES_IN_LEAF).next_power_of_two()];
            index.build(&index.root());
        }
        index
    }

    fn root(&self) -> Node {
        Node { number: 0, range: 0..self.order.len() }
    }

    /// Halves the boxes of a node along the axis on which their centres are spread most. Returns the box around them.
    fn build(&mut self, node: &Node) -> Bounds {
        let boxes = &self.boxes;
        let members = &mut self.order[node.range.clone()];
        let bounds = if let Some([first, second]) = node.children() {
            let doubled_centre = |number: u32| boxes[number as usize].min + boxes[number as usize].max;
            let spread = members
                .iter()
                .map(|&number| Bounds::of([&doubled_centre(number)]))
                .fold(Bounds::of([]), Bounds::with);
            let axis = longest_axis(spread.max - spread.min);
            let key = |&number: &u32| <[f64; 3]>::from(doubled_centre(number))[axis];
            members.select_nth_unstable_by(first.range.len(), |a, b| key(a).total_cmp(&key(b)));
            self.build(&first).with(self.build(&second))
        } else {
            members.iter().map(|&number| boxes[number as usize]).fold(Bounds::of([]), Bounds::with)
        };
        self.nodes[node.number] = bounds;
        bounds
    }

    /// Adds the boxes under a node that meet this one, and whose number is at least `least`.
    fn collect(&self, node: &Node, bounds: &Bounds, least: usize, meeting: &mut Vec<usize>) {
        if !self.nodes[node.number].meets(bounds) {
            return;
        }
        if let Some([first, second]) = node.children() {
            self.collect(&first, bounds, least, meeting);
            self.collect(&second, bounds, least, meeting);
            return;
        }
        let numbers = self.order[node.range.clone()].iter().map(|&number| number as usize);
        meeting.extend(numbers.filter(|&number| number >= least && self.boxes[number].meets(bounds)));
    }

    /// `meeting` is only room to work in.
    #[inline]
    fn find_from<T>(
        &self,
        least: usize,
        bounds: &Bounds,
        meeting: &mut Vec<usize>,
        visit: impl FnMut(usize) -> Option<T>,
    ) -> Option<T> {
        if self.order.is_empty() {
            return (least..self.boxes.len())
                .filter(|&number| self.boxes[number].meets(bounds))
                .find_map(visit);
        }
        meeting.clear();
        self.collect(&self.root(), bounds, least, meeting);
        meeting.sort_unstable();
        meeting.iter().copied().find_map(visit)
    }

    /// Visits the boxes that meet this one, in order, until there is a result.
    #[inline]
    pub fn find<T>(&self, bounds: &Bounds, visit: impl FnMut(usize) -> Option<T>) -> Option<T> {
        self.find_from(0, bounds, &mut Vec::new(), visit)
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
        let mut meeting = Vec::new();
        for (first, bounds) in self.boxes.iter().enumerate() {
            let result = self.find_from(first + 1, bounds, &mut meeting, |second| visit(first, second));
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

fn longest_axis(Vec3 { x, y, z }: Vec3) -> usize {
    if x >= y && x >= z {
        0
    } else if y >= z {
        1
    } else {
        2
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tree_finds_what_trying_all_finds() {
        for count in [97, 128, 129, 136, 1000] {
            let corner = |number: usize| Vec3::new((number * 7 % 31) as f64, (number * 11 % 17) as f64, 0.0);
            let boxes: Vec<Bounds> =
                (0..count).map(|number| Bounds::of([&corner(number)]).grown((number % 3) as f64)).collect();
            let mut found = Vec::new();
            Index::new(boxes.iter().copied()).each_pair(|first, second| found.push((first, second)));
            let all = (0..count).flat_map(|first| (first + 1..count).map(move |second| (first, second)));
            assert_eq!(
                found,
                Vec::from_iter(all.filter(|&(first, second)| boxes[first].meets(&boxes[second])))
            );
        }
    }
}
