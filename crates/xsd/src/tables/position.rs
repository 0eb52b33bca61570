//! The alphabet of the automata.

use serde::{Deserialize, Serialize};

/// One element or wildcard particle of a content model. Positions are numbered in the order of the schema.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Position(pub(super) u16);

impl Position {
    /// The positions of a content model that has `count` of them.
    #[inline]
    pub(super) fn all(count: usize) -> impl Iterator<Item = Self> {
        (0..count as u16).map(Self)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}
