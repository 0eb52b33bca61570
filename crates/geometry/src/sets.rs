//! Disjoint sets of numbers.

pub struct Sets {
    parents: Vec<u32>,
    count: usize,
}

impl Sets {
    pub fn new(count: usize) -> Self {
        Self { parents: (0..count as u32).collect(), count }
    }

    /// The least number in the set of this one.
    #[inline]
    pub fn find(&mut self, mut number: usize) -> usize {
        while self.parents[number] as usize != number {
            self.parents[number] = self.parents[self.parents[number] as usize];
            number = self.parents[number] as usize;
        }
        number
    }

    /// Returns whether they were apart.
    #[inline]
    pub fn join(&mut self, first: usize, second: usize) -> bool {
        let (first, second) = (self.find(first), self.find(second));
        self.parents[first.max(second)] = first.min(second) as u32;
        self.count -= usize::from(first != second);
        first != second
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// The first number that is not in the set of 0.
    pub fn first_apart(&mut self) -> Option<usize> {
        (0..self.parents.len()).find(|&number| self.find(number) != 0)
    }
}
