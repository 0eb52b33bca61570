//! Where the documents of a schema come from.

use std::path::{Path, PathBuf};

use super::location::{folder_of, local_path};
use crate::SchemaError;
use crate::syntax::Source;

/// A place with schema documents, such as the disk or an archive. It decides which locations may be followed.
pub trait Files {
    /// The file that a `schemaLocation` in the file `referrer` means, if it exists and may be read.
    fn find(&self, referrer: &Path, location: &str) -> Option<PathBuf>;

    fn read(&self, path: &Path) -> Result<Source, SchemaError>;
}

/// For the schemas that a user names, which may lead to any local file.
pub struct Disk;

impl Files for Disk {
    fn find(&self, referrer: &Path, location: &str) -> Option<PathBuf> {
        local_path(&folder_of(referrer), location).filter(|path| path.is_file())
    }

    fn read(&self, path: &Path) -> Result<Source, SchemaError> {
        Source::open(path)
    }
}
