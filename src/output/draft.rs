//! A file that appears whole or not at all.

use std::fs::File;
use std::io::{self, ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use super::Error;

/// Takes what is written, and leaves its target alone until it is committed.
pub struct Draft {
    /// As the user has given it.
    name: PathBuf,
    /// It has no name, and so vanishes if we are interrupted.
    file: File,
    /// `None` if `file` is the target itself, as for a pipe, which cannot be replaced.
    target: Option<PathBuf>,
    is_durable: bool,
}

/// A finished draft beside its target, which it takes only a renaming to replace.
struct Staged {
    name: PathBuf,
    copy: TempPath,
    target: PathBuf,
}

impl Draft {
    /// The folder must exist.
    pub fn new(path: &Path) -> Result<Self, Error> {
        Self::open(path, |target| tempfile::tempfile_in(folder_of(target)))
    }

    /// Its folder is made when it is committed.
    pub fn with_folders(path: &Path) -> Result<Self, Error> {
        Self::open(path, |target| {
            tempfile::tempfile_in(target.ancestors().find(|folder| folder.is_dir()).unwrap_or(target))
        })
    }

    /// The same, with this text.
    pub fn with_text(path: &Path, text: &str) -> Result<Self, Error> {
        let mut draft = Self::with_folders(path)?;
        draft.write_all(text.as_bytes()).map_err(|error| Error::cannot_write(path, &error))?;
        Ok(draft)
    }

    fn open(path: &Path, make_file: impl Fn(&Path) -> io::Result<File>) -> Result<Self, Error> {
        let failure = |error| Error::cannot_write(path, &error);
        if names_folder(path) {
            return Err(failure(io::Error::other("it is a folder")));
        }
        if let Ok(existing) = path.metadata() {
            if !existing.is_file() {
                return Ok(Self {
                    name: path.into(),
                    file: File::create(path).map_err(failure)?,
                    target: None,
                    is_durable: false,
                });
            }
            // Renaming would not heed that.
            if existing.permissions().readonly() {
                return Err(failure(io::Error::other("it is read-only")));
            }
        }
        let target = std::path::absolute(path).and_then(|path| resolve(&path)).map_err(failure)?;
        Ok(Self {
            name: path.into(),
            file: make_file(&target).map_err(failure)?,
            target: Some(target),
            is_durable: false,
        })
    }

    /// Makes it wait for the disk before it replaces its target, for a target that has no other copy.
    pub(super) fn durable(self) -> Self {
        Self { is_durable: true, ..self }
    }

    /// Replaces the target.
    pub fn commit(self) -> Result<(), Error> {
        Self::commit_all([self])
    }

    /// No target is replaced until every draft lies beside its own.
    pub fn commit_all(drafts: impl IntoIterator<Item = Self>) -> Result<(), Error> {
        let mut staged = Vec::new();
        for Self { name, file, target, is_durable } in drafts {
            if let Some(target) = target {
                let copy = copy_beside(file, &target, is_durable)
                    .map_err(|error| Error::cannot_write(&name, &error))?;
                staged.push(Staged { name, copy, target });
            }
        }
        for Staged { name, copy, target } in staged {
            copy.persist(target).map_err(|error| Error::cannot_write(&name, &error.error))?;
        }
        Ok(())
    }
}

impl Write for Draft {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// Whether it is a folder, or ends in a slash.
pub fn names_folder(path: &Path) -> bool {
    path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator)
}

/// A file without a name cannot be renamed, so it is copied to one that can.
fn copy_beside(mut file: File, target: &Path, is_durable: bool) -> io::Result<TempPath> {
    let folder = folder_of(target);
    std::fs::create_dir_all(&folder)?;
    let mut copy = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    file.rewind()?;
    io::copy(&mut file, copy.as_file_mut())?;
    if let Ok(replaced) = target.metadata() {
        copy.as_file().set_permissions(replaced.permissions())?;
    }
    if is_durable {
        copy.as_file().sync_all()?;
    }
    Ok(copy.into_temp_path())
}

/// Follows links, so that their target is replaced and not they. The end of the path need not exist.
pub(super) fn resolve(path: &Path) -> io::Result<PathBuf> {
    let error = match path.canonicalize() {
        Err(error) if error.kind() == ErrorKind::NotFound => error,
        result => return result,
    };
    if let Ok(link) = path.read_link() {
        return resolve(&folder_of(path).join(link));
    }
    // `new/..` has no name, and is refused: once `new` is made, it would lead to files that no guard has seen.
    match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) => Ok(resolve(folder)?.join(name)),
        _ => Err(error),
    }
}

fn folder_of(file: &Path) -> PathBuf {
    file.with_file_name("")
}
