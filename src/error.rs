//! The error of setting up a validator.

use std::fmt;

use cityschema_xsd::SchemaError;

/// A fault in a profile, schema or catalog. Faults in the files being checked are [`Finding`](crate::Finding)s.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(SchemaError);

impl Error {
    pub(crate) fn new(error: SchemaError) -> Self {
        Self(error)
    }

    /// The file that the fault is in, or the option that has it.
    pub fn file(&self) -> &str {
        self.0.origin.name()
    }

    /// Its line, from 1, unless the whole file is meant.
    pub fn line(&self) -> Option<u64> {
        self.0.origin.line().map(|line| line.get().into())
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

/// Like `Display`, since this is what a failing `main` prints.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

impl std::error::Error for Error {}
