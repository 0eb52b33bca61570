//! Finds the documents in files, folders and archives.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use zip::ZipArchive;

pub type Archive = ZipArchive<Reopened>;

pub struct Input {
    pub name: String,
    pub source: Source,
    /// As stored, or for an archive's entry as unpacked.
    pub size: u64,
    /// Whether it was named itself. If not, it may turn out to be something else than CityGML.
    pub is_named: bool,
}

pub enum Source {
    StandardInput,
    File(PathBuf),
    Entry(Archive, usize),
    Unreadable(String),
}

#[derive(Default)]
pub struct Inputs {
    pub all: Vec<Input>,
    pub passed_over: u64,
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
        let is_litter = name.split(['/', '\\']).any(|part| part == "__macosx" || part.starts_with("._"));
        match name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.').map(|(_, extension)| extension) {
            _ if is_litter => Self::Other,
            Some("gml" | "xml" | "citygml") => Self::Document,
            Some("zip") => Self::Archive,
            _ => Self::Other,
        }
    }
}

impl Inputs {
    pub fn find(paths: &[PathBuf]) -> Self {
        let mut inputs = Self::default();
        for path in paths {
            match path {
                _ if path.as_os_str() == "-" => {
                    inputs.add(path.to_string_lossy(), Source::StandardInput, 0, true)
                }
                _ if path.is_dir() => inputs.add_folder(path),
                _ if is_archive(path) => inputs.add_archive(path),
                _ => inputs.add_file(path, true),
            }
        }
        inputs
    }

    fn add(&mut self, name: impl Into<String>, source: Source, size: u64, is_named: bool) {
        self.all.push(Input { name: name.into(), source, size, is_named });
    }

    fn add_unreadable(&mut self, name: impl Into<String>, error: impl std::fmt::Display) {
        self.add(name, Source::Unreadable(format!("cannot read: {error}")), 0, true);
    }

    fn add_file(&mut self, path: &Path, is_named: bool) {
        self.add(
            path.to_string_lossy(),
            Source::File(path.into()),
            path.metadata().map_or(0, |own| own.len()),
            is_named,
        );
    }

    fn add_folder(&mut self, folder: &Path) {
        for entry in walkdir::WalkDir::new(folder).follow_links(true).sort_by_file_name() {
            let entry = match entry {
                Ok(entry) => entry,
                // What a link back to a folder above leads to is checked anyway.
                Err(error) if error.loop_ancestor().is_some() => continue,
                Err(error) => {
                    self.add_unreadable(error.path().unwrap_or(folder).to_string_lossy(), &error);
                    continue;
                }
            };
            match Kind::of(&entry.path().strip_prefix(folder).unwrap_or(entry.path()).to_string_lossy()) {
                _ if entry.file_type().is_dir() => {}
                Kind::Document if entry.file_type().is_file() => self.add_file(entry.path(), false),
                Kind::Archive if entry.file_type().is_file() => self.add_archive(entry.path()),
                _ => self.passed_over += 1,
            }
        }
    }

    fn add_archive(&mut self, path: &Path) {
        let mut archive = match ZipArchive::new(Reopened { path: path.into(), file: None }) {
            Ok(archive) => archive,
            Err(error) => return self.add_unreadable(path.to_string_lossy(), error),
        };
        for index in 0..archive.len() {
            let entry = archive.by_index_raw(index).map(|entry| (entry_name(entry.name_raw()), entry.size()));
            let (own, size) = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    self.add_unreadable(format!("{}/entry {}", path.display(), index + 1), error);
                    continue;
                }
            };
            let name = format!("{}/{own}", path.display());
            match Kind::of(&own) {
                _ if own.ends_with(['/', '\\']) => {}
                Kind::Document => self.add(name, Source::Entry(archive.clone(), index), size, false),
                Kind::Archive => self
                    .add_unreadable(name, "an archive within an archive is not opened; unpack the outer one"),
                Kind::Other => self.passed_over += 1,
            }
        }
    }
}

/// Many programs write UTF-8 without saying so. Failing that, the format's own code page applies.
fn entry_name(bytes: &[u8]) -> String {
    let legacy = |&byte: &u8| {
        byte.checked_sub(128)
            .map_or(char::from(byte), |index| oem_cp::code_table::DECODING_TABLE_CP437[usize::from(index)])
    };
    std::str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(legacy).collect(), String::from)
}

fn is_archive(path: &Path) -> bool {
    let mut magic = [0; 4];
    let starts_like_one = path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut magic)).is_ok()
        && magic == *b"PK\x03\x04";
    starts_like_one || Kind::of(&path.to_string_lossy()) == Kind::Archive
}

/// A file whose clones have positions of their own, and open it only when they are used.
pub struct Reopened {
    path: Arc<Path>,
    file: Option<BufReader<File>>,
}

impl Reopened {
    fn file(&mut self) -> io::Result<&mut BufReader<File>> {
        let file = self.file.take().map_or_else(|| File::open(&self.path).map(BufReader::new), Ok)?;
        Ok(self.file.insert(file))
    }
}

impl Clone for Reopened {
    fn clone(&self) -> Self {
        Self { path: self.path.clone(), file: None }
    }
}

impl Read for Reopened {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file()?.read(buffer)
    }
}

impl Seek for Reopened {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file()?.seek(to)
    }
}
