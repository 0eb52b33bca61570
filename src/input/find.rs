//! Lists the documents in files, folders and archives.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::archive::{self, Archive, Entry};

/// The documents to check, in a fixed order: that of the paths, and within a folder that of the names.
#[derive(Default)]
pub struct Inputs {
    pub(super) documents: Vec<Input>,
    /// The files in folders and archives whose names show that they are no documents.
    pub(super) passed_over: u64,
    paths: Vec<PathBuf>,
}

pub(super) struct Input {
    pub name: String,
    pub source: Source,
    /// As stored, or for an archive's entry as unpacked. It serves only to show progress.
    pub size: u64,
    pub mention: Mention,
}

pub(super) enum Source {
    StandardInput,
    File(PathBuf),
    Entry(Entry),
    Unreadable { reason: String },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mention {
    /// The user has named it, so it gets a report whatever it is.
    Named,
    /// It lies in a folder or an archive, and may turn out to be something else than CityGML.
    Found,
}

#[derive(PartialEq, Eq)]
enum Kind {
    Document,
    Archive,
    Other,
}

impl Kind {
    fn of(name: &str) -> Self {
        let name = name.to_ascii_lowercase();
        // macOS adds such files to archives and foreign drives, under the names of the real ones.
        if name.split(['/', '\\']).any(|part| part == "__macosx" || part.starts_with("._")) {
            return Self::Other;
        }
        let unpacked = name.strip_suffix(".gz").unwrap_or(&name);
        match unpacked.rsplit_once('.') {
            Some((_, "gml" | "xml" | "citygml")) => Self::Document,
            Some((_, "zip")) => Self::Archive,
            _ => Self::Other,
        }
    }
}

impl Inputs {
    /// Each path is a file, a folder, a zip archive, or `-` for standard input. Files may be compressed with gzip.
    ///
    /// This never fails: what cannot be read is listed too, and gets a report that says so.
    pub fn find(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let mut inputs = Self::default();
        for path in paths {
            inputs.add_path(path.as_ref());
        }
        inputs
    }

    /// The number of documents.
    pub fn len(&self) -> usize {
        self.documents.len()
    }

    /// Whether there is no document.
    pub fn is_empty(&self) -> bool {
        self.documents.is_empty()
    }

    /// The files on disk that a run reads: the documents and archives that were named, or found in folders.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.paths.iter().map(PathBuf::as_path)
    }

    fn add_path(&mut self, path: &Path) {
        if path.as_os_str() == "-" {
            let source = Source::StandardInput;
            self.documents.push(Input { name: "-".into(), source, size: 0, mention: Mention::Named });
        } else if path.is_dir() {
            self.add_folder(path);
        } else if archive::starts_like_zip(path) || Kind::of(&path.to_string_lossy()) == Kind::Archive {
            self.add_archive(path);
        } else {
            self.add_file(path, Mention::Named);
        }
    }

    fn add_file(&mut self, path: &Path, mention: Mention) {
        self.paths.push(path.into());
        let size = path.metadata().map_or(0, |metadata| metadata.len());
        self.documents.push(Input {
            name: path.to_string_lossy().into(),
            source: Source::File(path.into()),
            size,
            mention,
        });
    }

    fn add_unreadable(&mut self, name: impl Into<String>, error: impl fmt::Display) {
        let source = Source::Unreadable { reason: format!("cannot read: {error}") };
        self.documents.push(Input { name: name.into(), source, size: 0, mention: Mention::Named });
    }

    fn add_folder(&mut self, folder: &Path) {
        for entry in walkdir::WalkDir::new(folder).follow_links(true).sort_by_file_name() {
            match entry {
                Ok(entry) => self.add_folder_entry(folder, &entry),
                // What a link back to a folder above leads to is checked anyway.
                Err(error) if error.loop_ancestor().is_some() => {}
                Err(error) => self.add_unreadable(error.path().unwrap_or(folder).to_string_lossy(), &error),
            }
        }
    }

    fn add_folder_entry(&mut self, folder: &Path, entry: &walkdir::DirEntry) {
        if entry.file_type().is_dir() {
            return;
        }
        let path = entry.path();
        let is_file = entry.file_type().is_file();
        match Kind::of(&path.strip_prefix(folder).unwrap_or(path).to_string_lossy()) {
            Kind::Document if is_file => self.add_file(path, Mention::Found),
            Kind::Archive if is_file => self.add_archive(path),
            _ => self.passed_over += 1,
        }
    }

    fn add_archive(&mut self, path: &Path) {
        self.paths.push(path.into());
        let archive = match Archive::read(path) {
            Ok(archive) => Arc::new(archive),
            Err(error) => return self.add_unreadable(path.to_string_lossy(), error),
        };
        let mut zip = archive.zip.clone();
        for index in 0..zip.len() {
            let entry =
                zip.by_index_raw(index).map(|entry| (archive::entry_name(entry.name_raw()), entry.size()));
            let (entry_name, size) = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    self.add_unreadable(format!("{}/entry {}", path.display(), index + 1), error);
                    continue;
                }
            };
            let is_folder = entry_name.ends_with(['/', '\\']);
            if is_folder {
                continue;
            }
            let name = format!("{}/{entry_name}", path.display());
            match Kind::of(&entry_name) {
                Kind::Document => {
                    let source = Source::Entry(Entry::new(&archive, index, &entry_name));
                    self.documents.push(Input { name, source, size, mention: Mention::Found });
                }
                Kind::Archive => {
                    self.add_unreadable(
                        name,
                        "an archive within an archive is not opened; unpack the outer one",
                    );
                }
                Kind::Other => self.passed_over += 1,
            }
        }
    }
}

impl fmt::Debug for Inputs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.documents.iter().map(|input| &input.name)).finish()
    }
}
