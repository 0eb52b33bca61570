use std::fmt;

use cityschema_xsd::SchemaError;

/// A fault in a profile, schema or catalog. Faults in the files being checked are [`Finding`](crate::Finding)s.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(SchemaError);

impl Error {
    pub(crate) fn new(error: SchemaError) -> Self {
        Self(error)
    }

    /// The file that the fault is in.
    pub fn file(&self) -> &str {
        &self.0.origin.file
    }

    /// Its line, from 1, unless the whole file is meant.
    pub fn line(&self) -> Option<u64> {
        Some(self.0.origin.line.into()).filter(|&line| line > 0)
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Error {}
