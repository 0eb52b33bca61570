//! The result of a comparison.

use std::fmt;

/// One difference between two schemas.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The component, such as `energy:ThermalZoneType/volume`.
    pub subject: String,
    /// What has happened to it.
    pub description: String,
    /// Whether a file that was valid can become invalid. A new namespace is one change of its own, and the others are
    /// judged as if files had been moved to it.
    pub files: Impact,
    /// Whether Rust code against the generated types can stop compiling. Code that lists every field of a struct,
    /// instead of using `new` or `..`, also breaks when one is added.
    pub code: Impact,
}

/// Whether a change breaks something.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Impact {
    /// It does not.
    Compatible,
    /// That cannot be told from the schemas.
    Uncertain,
    /// It does.
    Breaking,
}

impl Impact {
    pub(super) fn breaking_if(breaks: bool) -> Self {
        if breaks { Self::Breaking } else { Self::Compatible }
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.subject, self.description)
    }
}
