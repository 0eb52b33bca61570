//! One file of a delivery, and where its bytes are.

use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::archive::{Archive, Entry};
use super::guard::CompressionLimit;
use super::hint::{Hint, without_packing};
use crate::findings::report::Report;

#[derive(Clone)]
pub struct Input {
    pub name: String,
    pub source: Source,
    /// As stored, or for an archive's entry as unpacked. It serves only to show progress.
    pub size: u64,
    pub mention: Mention,
    pub hint: Hint,
    /// Its path from the file, folder or archive that the user has named, with that as the first part. An archive is a
    /// folder without its extension. `None` for a stream, and for an entry whose path leads out of its archive.
    pub trail: Option<PathBuf>,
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

/// The files of an archive.
pub struct Listing {
    /// Those that may be or hold documents.
    pub inputs: Vec<Input>,
    pub others: Vec<Input>,
}

impl Input {
    /// Whether it has only happened to lie among the documents.
    pub fn is_passed_over(&self, report: &Report) -> bool {
        report.is_foreign && self.mention == Mention::Found
    }

    pub fn unreadable(name: impl Into<String>, error: impl std::fmt::Display) -> Self {
        let source = Source::Unreadable { reason: format!("cannot read: {error}") };
        Self {
            name: name.into(),
            source,
            size: 0,
            mention: Mention::Named,
            hint: Hint::Document,
            trail: None,
        }
    }

    /// Its bytes as they are stored or archived, for a copy.
    pub fn open_as_it_is(&self, limit: CompressionLimit) -> io::Result<Box<dyn Read>> {
        match &self.source {
            Source::File(path) => Ok(Box::new(std::fs::File::open(path)?)),
            Source::Entry(entry) => Ok(Box::new(entry.open_as_archived(limit)?)),
            Source::StandardInput | Source::Stream(_) | Source::Unreadable { .. } => {
                Err(io::ErrorKind::Unsupported.into())
            }
        }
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
    /// `trail` is the archive's own.
    pub fn of(archive: Archive, trail: Option<&Path>) -> Self {
        let archive = Arc::new(archive);
        let archive_name = archive.name();
        let folder = folder_for_archive(trail);
        let mut listing = Self { inputs: Vec::new(), others: Vec::new() };
        for entry in archive.entries() {
            let hint = Hint::of_found(entry.path());
            let name = match entry.occurrence() {
                1 => format!("{archive_name}/{}", entry.path()),
                later => format!("{archive_name}/{} ({later})", entry.path()),
            };
            let size = entry.size();
            let trail = trail_of_entry(&folder, entry.path());
            let input =
                Input { name, source: Source::Entry(entry), size, mention: Mention::Found, hint, trail };
            if hint == Hint::Other {
                listing.others.push(input);
            } else {
                listing.inputs.push(input);
            }
        }
        if let Some(error) = archive.unlisted_rest() {
            listing.inputs.push(Input::unreadable(archive_name, error));
        }
        listing
    }
}

fn folder_for_archive(trail: Option<&Path>) -> PathBuf {
    trail.map_or_else(|| "archive".into(), without_packing)
}

fn trail_of_entry(folder: &Path, entry: &str) -> Option<PathBuf> {
    let mut trail = folder.to_owned();
    for part in entry.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")) {
        let mut components = Path::new(part).components();
        if !matches!((components.next(), components.next()), (Some(Component::Normal(_)), None)) {
            return None;
        }
        trail.push(part);
    }
    Some(trail)
}
