//! The error of the public API.

use std::fmt;

use cityschema_xsd::SchemaError;

/// A fault in a schema, catalog or profile, with its file and line; or a file that cannot be written.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(pub(crate) SchemaError);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Like `Display`, since this is what a failing `build.rs` prints.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

impl std::error::Error for Error {}
