//! Bounds that keep a hostile or broken file from using up memory or time.

use std::fmt;

/// The bounds in force. The defaults lie well above real data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Elements open at once.
    pub depth: usize,
    /// Attributes and namespace declarations on one element.
    pub attributes: usize,
    /// Bytes that the DOCTYPE's entities and attribute defaults may add to a document.
    pub entity_bytes: usize,
    /// Bytes of the document held at once: one tag, one text, or all that is pinned.
    pub held_bytes: usize,
}

const MIB: usize = 1 << 20;
const GIB: usize = 1 << 30;

impl Default for Limits {
    fn default() -> Self {
        Self { depth: 1000, attributes: 10_000, entity_bytes: 16 * MIB, held_bytes: GIB }
    }
}

/// A bound that was exceeded, with its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Depth(usize),
    Attributes(usize),
    EntityBytes(usize),
    HeldBytes(usize),
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Depth(limit) => write!(f, "elements or entities are nested more than {limit} deep"),
            Self::Attributes(limit) => write!(f, "an element has more than {limit} attributes"),
            Self::EntityBytes(limit) => write!(f, "entities expand to more than {limit} bytes"),
            Self::HeldBytes(limit) => write!(f, "one member, tag or text is larger than {limit} bytes"),
        }
    }
}
