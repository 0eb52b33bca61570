//! One file of a delivery, and where its bytes are.

use std::io::{self, Read};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use super::archive::{Archive, Entry};
use super::hint::Hint;

#[derive(Clone)]
pub struct Input {
    pub name: String,
    pub source: Source,
    /// As stored, or for an archive's entry as unpacked. It serves only to show progress.
    pub size: u64,
    pub mention: Mention,
    pub hint: Hint,
}

#[derive(Clone)]
pub enum Source {
    StandardInput,
    File(PathBuf),
    Entry(Entry),
    /// Standard input or a pipe, once it has been opened.
    Stream(Stream),
    Unreadable {
        reason: String,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mention {
    /// The user has named it, so it gets a report whatever it is.
    Named,
    /// It lies in a folder or an archive, and may turn out to be something else than CityGML.
    Found,
}

/// Bytes that can be read only once.
#[derive(Clone)]
pub struct Stream(Arc<Mutex<Box<dyn Read + Send>>>);

/// The files of an archive that may be or hold documents.
pub struct Listing {
    pub inputs: Vec<Input>,
    /// How many others it has.
    pub passed_over: u64,
}

impl Input {
    pub fn unreadable(name: impl Into<String>, error: impl std::fmt::Display) -> Self {
        let source = Source::Unreadable { reason: format!("cannot read: {error}") };
        Self { name: name.into(), source, size: 0, mention: Mention::Named, hint: Hint::Document }
    }
}

impl Stream {
    pub fn new(source: impl Read + Send + 'static) -> Self {
        Self(Arc::new(Mutex::new(Box::new(source))))
    }
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).read(buffer)
    }
}

impl Listing {
    pub fn of(archive: Archive) -> Self {
        let archive = Arc::new(archive);
        let archive_name = archive.name();
        let mut listing = Self { inputs: Vec::new(), passed_over: 0 };
        for entry in archive.entries() {
            let hint = Hint::of_found(entry.path());
            if hint == Hint::Other {
                listing.passed_over += 1;
                continue;
            }
            let name = match entry.occurrence() {
                1 => format!("{archive_name}/{}", entry.path()),
                later => format!("{archive_name}/{} ({later})", entry.path()),
            };
            let size = entry.size();
            listing.inputs.push(Input {
                name,
                source: Source::Entry(entry),
                size,
                mention: Mention::Found,
                hint,
            });
        }
        if let Some(error) = archive.unlisted_rest() {
            listing.inputs.push(Input::unreadable(archive_name, error));
        }
        listing
    }
}
