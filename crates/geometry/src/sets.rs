//! Disjoint sets of numbers, also known as union-find.

/// A partition of the numbers from 0. Each set is a tree whose root is its least number.
pub struct DisjointSets {
    /// A root is its own parent.
    parents: Vec<u32>,
    count: usize,
}

impl DisjointSets {
    /// Puts each number below `count` in a set by itself.
    pub fn new(count: usize) -> Self {
        Self { parents: (0..count as u32).collect(), count }
    }

    /// The least number in the set of this one.
    #[inline]
    pub fn find(&mut self, mut number: usize) -> usize {
        while self.parents[number] as usize != number {
            // Path halving: pointing to the grandparent shortens later searches.
            self.parents[number] = self.parents[self.parents[number] as usize];
            number = self.parents[number] as usize;
        }
        number
    }

    /// Merges the sets of two numbers, and returns whether they were apart.
    #[inline]
    pub fn join(&mut self, first: usize, second: usize) -> bool {
        let first_root = self.find(first);
        let second_root = self.find(second);
        if first_root == second_root {
            return false;
        }
        self.parents[first_root.max(second_root)] = first_root.min(second_root) as u32;
        self.count -= 1;
        true
    }

    /// The number of sets.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The first number that is not in the set of 0.
    pub fn first_apart(&mut self) -> Option<usize> {
        (0..self.parents.len()).find(|&number| self.find(number) != 0)
    }
}
