//! The ids of a document. They outlive its members, so only a fingerprint of each is kept.

use hashbrown::HashTable;

/// 96 bits of a hash: among a billion ids, two share one with a chance below 10^-11.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fingerprint([u32; 3]);

impl Fingerprint {
    #[inline]
    pub fn of(id: &str) -> Self {
        let hash = xxhash_rust::xxh3::xxh3_128(id.as_bytes());
        Self([hash as u32, (hash >> 32) as u32, (hash >> 64) as u32])
    }

    /// Sixteen bits of it, never 0.
    pub fn tag(self) -> u16 {
        (self.0[2] >> 16).max(1) as u16
    }

    #[inline]
    fn hash(self) -> u64 {
        u64::from(self.0[0]) << 32 | u64::from(self.0[1])
    }
}

/// Maps each id to what the caller wants to know about its first bearer.
pub struct IdTable<T> {
    /// Many small tables, so that growing one never needs much memory beside the rest.
    shards: [HashTable<(Fingerprint, T)>; 16],
}

impl<T> Default for IdTable<T> {
    fn default() -> Self {
        Self { shards: Default::default() }
    }
}

impl<T: Copy> IdTable<T> {
    /// Adds an id, or returns the entry of its first bearer.
    #[inline]
    pub fn insert(&mut self, id: Fingerprint, bearer: T) -> Option<T> {
        let shard = &mut self.shards[id.0[2] as usize % 16];
        match shard.entry(id.hash(), |(other, _)| *other == id, |(other, _)| other.hash()) {
            hashbrown::hash_table::Entry::Occupied(first) => Some(first.get().1),
            hashbrown::hash_table::Entry::Vacant(free) => {
                free.insert((id, bearer));
                None
            }
        }
    }

    pub fn is_disjoint(&self, other: &Self) -> bool {
        other.shards.iter().flatten().all(|&(id, _)| self.get(id).is_none())
    }

    pub fn extend(&mut self, other: Self) {
        other.shards.into_iter().flatten().for_each(|(id, bearer)| _ = self.insert(id, bearer));
    }

    pub fn get_mut(&mut self, id: Fingerprint) -> Option<&mut T> {
        self.shards[id.0[2] as usize % 16]
            .find_mut(id.hash(), |(other, _)| *other == id)
            .map(|(_, bearer)| bearer)
    }

    pub fn get(&self, id: Fingerprint) -> Option<T> {
        self.shards[id.0[2] as usize % 16]
            .find(id.hash(), |(other, _)| *other == id)
            .map(|&(_, bearer)| bearer)
    }
}
