//! The one error type of reading, writing and converting.

use std::fmt;

use cityschema_xml::Position;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why reading, writing or converting failed.
#[derive(Debug)]
pub struct Error(Box<Details>);

/// Boxed, so that an error takes one word in the results of the reader and the writer.
#[derive(Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<Position>,
    element: Option<String>,
    source: Option<std::io::Error>,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The source or the sink failed.
    Io,
    /// The XML is malformed, or exceeds a limit. Nothing after it can be read.
    Xml,
    /// Content does not fit its type or its profile. A reader can go on with the next member.
    Invalid,
}

impl Error {
    fn new(kind: ErrorKind, message: String) -> Self {
        Self(Box::new(Details { kind, message, position: None, element: None, source: None }))
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message.into())
    }

    pub(crate) fn from_xml(error: cityschema_xml::Error) -> Self {
        let converted = match error.kind {
            cityschema_xml::ErrorKind::Io(source) => Self::from(source),
            other => Self::new(ErrorKind::Xml, other.to_string()),
        };
        converted.at(Some(error.place.position))
    }

    /// Sets the position or, with `None`, removes it.
    pub(crate) fn at(mut self, position: Option<Position>) -> Self {
        self.0.position = position;
        self
    }

    /// Names the element, unless an inner one is named already.
    pub(crate) fn within(mut self, element: impl FnOnce() -> String) -> Self {
        self.0.element.get_or_insert_with(element);
        self
    }

    /// What kind of error it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The line in the document being read, from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.position.map(|position| position.line)
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> Option<u64> {
        self.0.position.map(|position| position.column)
    }

    /// The element at fault.
    pub fn element(&self) -> Option<&str> {
        self.0.element.as_deref()
    }
}

impl From<std::io::Error> for Error {
    fn from(source: std::io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, source.to_string());
        error.0.source = Some(source);
        error
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(position) = self.0.position {
            write!(f, "{position}: ")?;
        }
        if let Some(element) = &self.0.element {
            write!(f, "in {element}: ")?;
        }
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_ref().map(|source| source as _)
    }
}
