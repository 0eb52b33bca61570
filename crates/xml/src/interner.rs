//! A table that gives each distinct string a small number.

use std::hash::{BuildHasher, Hash};
use std::ops::Range;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

/// Numbers pairs of a key and a string, densely from 0. The key tells equal strings apart, as a namespace does
/// for local names.
#[derive(Clone, Debug)]
pub(crate) struct Interner<K> {
    /// All the strings, one after the other, so that a clone needs no allocation for each.
    buffer: String,
    entries: Vec<Entry<K>>,
    /// The numbers of the entries, hashed by their key and string.
    index: HashTable<u32>,
    hasher: RandomState,
}

/// A key, and the range of its string in the buffer.
#[derive(Clone, Copy, Debug)]
struct Entry<K> {
    key: K,
    start: usize,
    end: usize,
}

impl<K: Copy> Entry<K> {
    fn resolve<'a>(&self, buffer: &'a str) -> (K, &'a str) {
        (self.key, &buffer[self.start..self.end])
    }
}

impl<K> Default for Interner<K> {
    fn default() -> Self {
        Self {
            buffer: String::new(),
            entries: Vec::new(),
            index: HashTable::new(),
            hasher: RandomState::default(),
        }
    }
}

impl<K: Copy + Eq + Hash> Interner<K> {
    pub fn ids(&self) -> Range<u32> {
        0..self.entries.len() as u32
    }

    #[inline]
    pub fn key(&self, id: u32) -> K {
        self.entries[id as usize].key
    }

    pub fn text(&self, id: u32) -> &str {
        let entry = &self.entries[id as usize];
        &self.buffer[entry.start..entry.end]
    }

    pub fn find(&self, key: K, text: &str) -> Option<u32> {
        let hash = self.hasher.hash_one((key, text));
        self.index.find(hash, |&id| self.entries[id as usize].resolve(&self.buffer) == (key, text)).copied()
    }

    pub fn intern(&mut self, key: K, text: &str) -> u32 {
        if let Some(id) = self.find(key, text) {
            return id;
        }
        let id = self.entries.len() as u32;
        let start = self.buffer.len();
        self.buffer.push_str(text);
        self.entries.push(Entry { key, start, end: self.buffer.len() });

        let hash_of = |&id: &u32| self.hasher.hash_one(self.entries[id as usize].resolve(&self.buffer));
        self.index.insert_unique(hash_of(&id), id, hash_of);
        id
    }
}
