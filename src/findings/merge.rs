//! Joins what two threads have found in consecutive parts of one file.

use std::borrow::Borrow;
use std::hash::Hash;

use foldhash::HashSet;

/// State that is built up while a file is read, and that another thread may build for a later part of it.
///
/// Both methods start by taking `later` apart, with every field named. A new field then stops the code from compiling
/// until someone has decided how it merges.
pub trait Merge {
    /// Whether the later part could have come out differently, had it known this one. It must then be read again.
    fn conflicts_with(&self, later: &Self) -> bool;

    /// Adds a later part that does not conflict.
    fn merge(&mut self, later: Self);
}

/// The things that are reported only once in a file, and have been.
pub struct OnceOnly<K> {
    /// In this part of the file.
    new: HashSet<K>,
    /// In the parts that this thread has handed over.
    earlier: HashSet<K>,
}

impl<K: Clone + Eq + Hash> OnceOnly<K> {
    #[inline]
    pub fn contains<Q: Eq + Hash + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.new.contains(key) || self.earlier.contains(key)
    }

    /// Returns whether it has not been reported before.
    pub fn insert(&mut self, key: K) -> bool {
        !self.earlier.contains(&key) && self.new.insert(key)
    }

    /// Hands over this part's, and remembers them.
    pub fn split_off(&mut self) -> Self {
        self.earlier.extend(self.new.iter().cloned());
        Self { new: std::mem::take(&mut self.new), earlier: HashSet::default() }
    }
}

impl<K> Default for OnceOnly<K> {
    fn default() -> Self {
        Self { new: HashSet::default(), earlier: HashSet::default() }
    }
}

impl<K: Clone + Eq + Hash> Merge for OnceOnly<K> {
    fn conflicts_with(&self, later: &Self) -> bool {
        // What was handed over earlier has been merged, or read again, before this.
        let Self { new, earlier: _ } = later;
        new.iter().any(|key| self.contains(key))
    }

    fn merge(&mut self, later: Self) {
        let Self { new, earlier: _ } = later;
        self.new.extend(new);
    }
}
