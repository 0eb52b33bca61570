//! A table whose rows are decoded on first use.

use std::sync::OnceLock;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub(super) struct Lazy<T> {
    rows: Box<[OnceLock<Box<T>>]>,
    /// Where each row starts in `bytes`, as 32-bit little-endian numbers.
    starts: &'static [u8],
    bytes: &'static [u8],
}

pub(super) fn decode<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> T {
    postcard::from_bytes(bytes).expect("stored tables are written by the build script of the same build")
}

impl<T: Serialize + DeserializeOwned> Lazy<T> {
    pub fn filled(rows: Vec<T>) -> Self {
        Self {
            rows: rows.into_iter().map(|row| OnceLock::from(Box::new(row))).collect(),
            starts: &[],
            bytes: &[],
        }
    }

    pub fn stored(stored: &'static [u8]) -> Self {
        let (starts, bytes): (&[u8], &[u8]) = decode(stored);
        Self { rows: starts.chunks(4).map(|_| OnceLock::new()).collect(), starts, bytes }
    }

    pub fn to_bytes(&self) -> postcard::Result<Vec<u8>> {
        let (mut starts, mut bytes) = (Vec::new(), Vec::new());
        for index in 0..self.len() {
            starts.extend((bytes.len() as u32).to_le_bytes());
            bytes = postcard::to_extend(self.get(index), bytes)?;
        }
        postcard::to_allocvec(&(starts, bytes))
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    #[inline]
    pub fn get(&self, index: usize) -> &T {
        self.rows[index].get_or_init(|| {
            let start = u32::from_le_bytes(self.starts.as_chunks::<4>().0[index]);
            decode(&self.bytes[start as usize..])
        })
    }
}
