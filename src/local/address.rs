//! The address of a file on disk or in an archive, and what a reference means from there.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use percent_encoding::percent_decode_str;

/// A schema or a code list is read whole. The largest real ones have a few megabytes.
const MAX_WHOLE_BYTES: u64 = 64 << 20;

/// The files of an archive. Their paths have `/` between their parts, and no `.` or `..`.
pub trait Archive: Send + Sync {
    /// As reports give it.
    fn name(&self) -> &str;

    /// Tells it from all other archives of the run, even from one of the same name.
    fn id(&self) -> u64;

    fn contains(&self, path: &str) -> bool;

    /// Hands the content of a file to `read`.
    fn read(&self, path: &str, read: &mut dyn FnMut(&mut dyn Read)) -> io::Result<()>;
}

#[derive(Clone)]
pub enum Address {
    Disk(PathBuf),
    #[cfg_attr(not(feature = "batch"), allow(dead_code, reason = "only `input` opens archives"))]
    Entry {
        archive: Arc<dyn Archive>,
        path: String,
    },
}

/// The same for one file, however it was reached.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AddressKey {
    Disk(PathBuf),
    Entry { archive: u64, path: String },
}

/// What a reference in a document leads to.
pub enum Reference {
    File(Address),
    /// It is a relative path, but no regular file is there.
    Missing,
    /// A URL, an absolute path, or a path out of the archive.
    OutOfReach,
}

impl Address {
    /// `reference` is a URI reference without its fragment, or a path as Windows writes it.
    pub fn resolve(&self, reference: &str) -> Reference {
        let Some(spellings) = relative_paths(reference) else {
            return Reference::OutOfReach;
        };
        for relative in spellings {
            match self.beside(&relative) {
                Some(address) if address.is_file() => return Reference::File(address),
                Some(_) => {}
                None => return Reference::OutOfReach,
            }
        }
        Reference::Missing
    }

    /// Whether a reference leads back to this file. It opens nothing.
    pub fn is_named_by(&self, reference: &str) -> bool {
        let path = match self {
            Self::Disk(path) => path.to_string_lossy().replace('\\', "/"),
            Self::Entry { path, .. } => path.clone(),
        };
        // A link was written before its file was compressed.
        let unpacked = path.strip_suffix(".gz").unwrap_or(&path);
        let Some(spellings) = relative_paths(reference) else {
            return false;
        };
        spellings.iter().any(|relative| self.leads_to(relative, &path) || self.leads_to(relative, unpacked))
    }

    pub fn key(&self) -> AddressKey {
        match self {
            Self::Disk(path) => AddressKey::Disk(path.canonicalize().unwrap_or_else(|_| path.clone())),
            Self::Entry { archive, path } => AddressKey::Entry { archive: archive.id(), path: path.clone() },
        }
    }

    pub fn read<T>(&self, mut read: impl FnMut(&mut dyn Read) -> T) -> io::Result<T> {
        match self {
            Self::Disk(path) => Ok(read(&mut File::open(path)?)),
            Self::Entry { archive, path } => {
                let mut result = None;
                archive.read(path, &mut |source| result = Some(read(source)))?;
                result.ok_or_else(|| io::ErrorKind::NotFound.into())
            }
        }
    }

    pub fn read_whole(&self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.read(|source| source.take(MAX_WHOLE_BYTES + 1).read_to_end(&mut bytes))??;
        if bytes.len() as u64 > MAX_WHOLE_BYTES {
            return Err(io::Error::other(format!("it is larger than {} MiB", MAX_WHOLE_BYTES >> 20)));
        }
        Ok(bytes)
    }

    /// `None` if the path leaves the archive.
    fn beside(&self, relative: &str) -> Option<Self> {
        match self {
            Self::Disk(path) => Some(Self::Disk(path.parent().unwrap_or(Path::new("")).join(relative))),
            Self::Entry { archive, path } => {
                Some(Self::Entry { archive: Arc::clone(archive), path: joined(path, relative)? })
            }
        }
    }

    /// A pipe or a device is no file: reading one could block for ever.
    fn is_file(&self) -> bool {
        match self {
            Self::Disk(path) => path.is_file(),
            Self::Entry { archive, path } => archive.contains(path),
        }
    }

    /// Whether `relative`, from the folder of `path`, is `path` again.
    fn leads_to(&self, relative: &str, path: &str) -> bool {
        if relative.rsplit('/').next() != path.rsplit('/').next() {
            return false;
        }
        if !relative.contains('/') {
            return true;
        }
        // A way up and down again can be told only with the names of the folders above.
        let whole = match self {
            Self::Disk(_) => {
                std::path::absolute(path).unwrap_or_default().to_string_lossy().replace('\\', "/")
            }
            Self::Entry { .. } => path.to_owned(),
        };
        joined(&whole, relative).is_some_and(|target| Some(target) == normalised(&whole))
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Disk(path) => path.display().fmt(f),
            Self::Entry { archive, path } => write!(f, "{}/{path}", archive.name()),
        }
    }
}

/// The paths that a reference may mean, as written and with its escapes decoded. `None` unless both are relative.
fn relative_paths(reference: &str) -> Option<Vec<String>> {
    let mut spellings = vec![reference.replace('\\', "/")];
    if reference.contains('%') {
        spellings.push(percent_decode_str(reference).decode_utf8_lossy().replace('\\', "/"));
    }
    if spellings.iter().all(|path| is_relative(path)) { Some(spellings) } else { None }
}

fn is_relative(path: &str) -> bool {
    // A colon in the first part makes that a scheme or a drive (RFC 3986, 4.2).
    let first_part = path.split('/').next().unwrap_or_default();
    !first_part.is_empty() && !first_part.contains(':')
}

/// The path that `relative` means in the file at `base`. `None` if it climbs above the top.
fn joined(base: &str, relative: &str) -> Option<String> {
    let folder = base.rsplit_once('/').map_or("", |(folder, _)| folder);
    normalised(&format!("{folder}/{relative}"))
}

fn normalised(path: &str) -> Option<String> {
    let mut parts = Vec::new();
    for part in path.split('/') {
        match part {
            "" | "." => {}
            ".." => {
                parts.pop()?;
            }
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}
