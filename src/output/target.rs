//! Knows a file again by any path, symbolic link or hard link.

use std::fs::Metadata;
use std::io;
use std::path::Path;

use same_file::Handle;

/// A regular file that exists, and would be written to.
pub struct Target {
    handle: Handle,
    length: u64,
}

impl Target {
    /// `None` for a new file, a pipe or a device, where nothing is replaced.
    pub fn at(path: &Path) -> io::Result<Option<Self>> {
        if !path.is_file() {
            return Ok(None);
        }
        Ok(Self::new(Handle::from_path(path)?))
    }

    /// `None` unless it is redirected to a file.
    pub fn of_standard_output() -> Option<Self> {
        Self::new(Handle::stdout().ok()?)
    }

    fn new(handle: Handle) -> Option<Self> {
        let metadata = handle.as_file().metadata().ok().filter(Metadata::is_file)?;
        Some(Self { handle, length: metadata.len() })
    }

    /// Whether a path leads to it.
    pub fn is(&self, path: &Path) -> bool {
        // This spares opening most files, and every pipe, which would block.
        let is_alike = path.metadata().is_ok_and(|other| other.is_file() && other.len() == self.length);
        is_alike && Handle::from_path(path).is_ok_and(|other| other == self.handle)
    }

    pub(super) fn is_standard_input(&self) -> bool {
        Handle::stdin().is_ok_and(|input| input == self.handle)
    }

    pub(super) fn is_within(&self, folder: &Path) -> bool {
        let mut entries = walkdir::WalkDir::new(folder).follow_links(true).into_iter().flatten();
        entries.any(|entry| self.is(entry.path()))
    }
}
