//! A table whose rows are decoded on first use.

use std::sync::OnceLock;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// The size of one number in [`Lazy::starts`].
const START_BYTES: usize = size_of::<u32>();

pub(super) struct Lazy<T> {
    /// Boxed, so that a row that is never decoded takes little memory.
    rows: Box<[OnceLock<Box<T>>]>,
    /// Where each row starts in `bytes`, as 32-bit little-endian numbers.
    starts: &'static [u8],
    /// The encoded rows, one after another.
    bytes: &'static [u8],
}

pub(super) fn decode<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> T {
    postcard::from_bytes(bytes).expect("stored tables are written by the build script of the same build")
}

impl<T: Serialize + DeserializeOwned> Lazy<T> {
    /// A table whose rows need no decoding.
    pub fn filled(rows: Vec<T>) -> Self {
        Self {
            rows: rows.into_iter().map(|row| OnceLock::from(Box::new(row))).collect(),
            starts: &[],
            bytes: &[],
        }
    }

    /// A table over what [`Self::to_bytes`] has written.
    pub fn stored(stored: &'static [u8]) -> Self {
        let (starts, bytes): (&[u8], &[u8]) = decode(stored);
        Self { rows: starts.chunks(START_BYTES).map(|_| OnceLock::new()).collect(), starts, bytes }
    }

    pub fn to_bytes(&self) -> postcard::Result<Vec<u8>> {
        let mut starts = Vec::new();
        let mut bytes = Vec::new();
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
            let (starts, _) = self.starts.as_chunks::<START_BYTES>();
            let start = u32::from_le_bytes(starts[index]);
            decode(&self.bytes[start as usize..])
        })
    }
}
