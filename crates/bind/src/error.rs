//! The one error type of reading, writing and converting.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use cityschema_xml::Position;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why reading, writing or converting failed.
pub struct Error(Box<Details>);

/// Boxed, so that an error takes one word in the results of the reader and the writer.
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<Position>,
    element: Option<String>,
    object_id: Option<String>,
    path: Option<PathBuf>,
    io_error: Option<io::Error>,
    /// Only the kind of `io_error`, whose text is in the message, and would else be printed twice in a chain of errors.
    source: Option<io::Error>,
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
        Self(Box::new(Details {
            kind,
            message,
            position: None,
            element: None,
            object_id: None,
            path: None,
            io_error: None,
            source: None,
        }))
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message.into())
    }

    #[cfg(feature = "upgrade")]
    pub(crate) fn malformed(message: String) -> Self {
        Self::new(ErrorKind::Xml, message)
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

    /// Names the object and its place, unless an inner one is named already.
    pub(crate) fn in_object(mut self, id: Option<&str>, position: Option<Position>) -> Self {
        if self.0.object_id.is_none() {
            self.0.object_id = id.map(String::from);
        }
        self.0.position = self.0.position.or(position);
        self
    }

    pub(crate) fn in_file(mut self, path: Option<&Path>) -> Self {
        self.0.path = path.map(PathBuf::from);
        self
    }

    /// The file, if it was given by its path.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// The `gml:id` of the object that breaks a profile, or whose geometry is at fault.
    pub fn object_id(&self) -> Option<&str> {
        self.0.object_id.as_deref()
    }

    /// What the source or the sink has failed with.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.io_error.as_ref()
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
        error.0.source = Some(source.kind().into());
        error.0.io_error = Some(source);
        error
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(path) = &self.0.path {
            write!(f, "{}: ", path.display())?;
        }
        if let Some(position) = self.0.position {
            write!(f, "{position}: ")?;
        }
        if let Some(element) = &self.0.element {
            write!(f, "in {element}: ")?;
        }
        f.write_str(&self.0.message)?;
        match &self.0.object_id {
            Some(id) => write!(f, " (object {id})"),
            None => Ok(()),
        }
    }
}

/// Like `Display`, since this is what a failing `main` prints.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_ref().map(|source| source as _)
    }
}
