//! Errors in a schema or catalog.

use std::fmt;
use std::num::NonZeroU32;
use std::path::Path;
use std::sync::Arc;

/// Where a schema component, a rule or a fault in one comes from.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Origin {
    /// A file, and a line of it unless the whole file is meant.
    File { name: Arc<str>, line: Option<NonZeroU32> },
    /// An option that the user has set, by its name or its value.
    Setting(Arc<str>),
    /// The program itself, as for the types that XML Schema has built in.
    #[default]
    BuiltIn,
}

impl Origin {
    pub fn file(path: &Path) -> Self {
        Self::named(&path.display().to_string())
    }

    /// A file that has no path, such as a pack.
    pub fn named(name: &str) -> Self {
        Self::File { name: name.into(), line: None }
    }

    pub fn setting(name: &str) -> Self {
        Self::Setting(name.into())
    }

    /// Another line of the same file, from 1. What is no file has no lines.
    pub fn at_line(&self, line: u32) -> Self {
        match self {
            Self::File { name, .. } => Self::File { name: Arc::clone(name), line: NonZeroU32::new(line) },
            Self::Setting(_) | Self::BuiltIn => self.clone(),
        }
    }

    /// The name of the file or the setting.
    pub fn name(&self) -> &str {
        match self {
            Self::File { name, .. } | Self::Setting(name) => name,
            Self::BuiltIn => "",
        }
    }

    pub fn line(&self) -> Option<NonZeroU32> {
        match self {
            Self::File { line, .. } => *line,
            Self::Setting(_) | Self::BuiltIn => None,
        }
    }

    pub fn error(&self, message: impl Into<String>) -> SchemaError {
        SchemaError { origin: self.clone(), message: message.into(), help: None }
    }

    /// A breach of a constraint on schemas, which has this name in the recommendation.
    pub(crate) fn breach(&self, constraint: &str, message: impl fmt::Display) -> SchemaError {
        self.error(format!("{message} ({constraint})"))
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line() {
            Some(line) => write!(f, "{}:{line}", self.name()),
            None => write!(f, "{}", self.name()),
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
