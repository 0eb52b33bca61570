//! The ids of a document. They outlive its members, so only a fingerprint of each is kept.

use std::num::NonZeroU16;

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

/// Many small tables, so that growing one never needs much memory beside the rest.
const SHARD_COUNT: usize = 16;

/// 96 bits of a hash: among a billion ids, two share one with a chance below 10^-11.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fingerprint([u32; 3]);

impl Fingerprint {
    #[inline]
    pub fn of(id: &str) -> Self {
        let hash = xxhash_rust::xxh3::xxh3_128(id.as_bytes());
        Self([hash as u32, (hash >> 32) as u32, (hash >> 64) as u32])
    }

    /// Sixteen bits of it, for where that is enough to tell two ids apart.
    pub fn tag(self) -> NonZeroU16 {
        let Self([_, _, high]) = self;
        NonZeroU16::new((high >> 16) as u16).unwrap_or(NonZeroU16::MIN)
    }

    /// Its hash within a shard.
    #[inline]
    fn hash(self) -> u64 {
        let Self([low, middle, _]) = self;
        u64::from(low) << 32 | u64::from(middle)
    }

    /// The shard is chosen by other bits than the hash, so that the hashes within a shard stay evenly spread.
    #[inline]
    fn shard(self) -> usize {
        let Self([_, _, high]) = self;
        high as usize % SHARD_COUNT
    }
}

/// Maps each id to what the caller wants to know about the first element that has it.
pub struct IdTable<T> {
    shards: [HashTable<(Fingerprint, T)>; SHARD_COUNT],
}

impl<T> Default for IdTable<T> {
    fn default() -> Self {
        Self { shards: Default::default() }
    }
}

impl<T: Copy> IdTable<T> {
    /// Adds an id. If the table has it already, its first value is kept, and returned.
    #[inline]
    pub fn insert(&mut self, id: Fingerprint, value: T) -> Option<T> {
        let shard = &mut self.shards[id.shard()];
        match shard.entry(id.hash(), |(other, _)| *other == id, |(other, _)| other.hash()) {
            Entry::Occupied(entry) => {
                let &(_, first) = entry.get();
                Some(first)
            }
            Entry::Vacant(entry) => {
                entry.insert((id, value));
                None
            }
        }
    }

    /// Whether no id is in both tables.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        other.shards.iter().flatten().all(|&(id, _)| self.get(id).is_none())
    }

    /// Adds the ids of another table. An id that is in both keeps its value from this one.
    pub fn extend(&mut self, other: Self) {
        for shard in other.shards {
            for (id, value) in shard {
                self.insert(id, value);
            }
        }
    }

    pub fn get_mut(&mut self, id: Fingerprint) -> Option<&mut T> {
        let (_, value) = self.shards[id.shard()].find_mut(id.hash(), |(other, _)| *other == id)?;
        Some(value)
    }

    pub fn get(&self, id: Fingerprint) -> Option<T> {
        let &(_, value) = self.shards[id.shard()].find(id.hash(), |(other, _)| *other == id)?;
        Some(value)
    }
}
