//! Errors in a schema or catalog.

use std::fmt;
use std::sync::Arc;

/// A file and a line in it.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Origin {
    pub file: Arc<str>,
    /// From 1; 0 if the whole file is meant.
    pub line: u32,
}

impl Origin {
    pub fn file(path: &std::path::Path) -> Self {
        Self { file: path.display().to_string().into(), line: 0 }
    }

    pub fn at_line(&self, line: u32) -> Self {
        Self { file: self.file.clone(), line }
    }

    pub fn error(&self, message: impl Into<String>) -> SchemaError {
        SchemaError { origin: self.clone(), message: message.into(), help: None }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            0 => write!(f, "{}", self.file),
            line => write!(f, "{}:{line}", self.file),
        }
    }
}

/// What is wrong in a file that configures a run, where, and what to do.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{origin}: {message}{}", help.as_ref().map(|help| format!("\n  help: {help}")).unwrap_or_default())]
pub struct SchemaError {
    pub origin: Origin,
    pub message: String,
    pub help: Option<String>,
}

impl SchemaError {
    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Suggests the candidate closest to `word`, if one is close.
    pub fn suggest<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match crate::closest(word, candidates) {
            Some(candidate) => self.help(format!("did you mean {candidate}?")),
            None => self,
        }
    }
}
