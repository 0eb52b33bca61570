//! Lets a document in an archive reach the other files of that archive.

use std::io::{self, Read};
use std::sync::Arc;

use super::archive::{Archive, Entry};
use super::unpack::CompressionLimit;
use crate::local::{self, Address};

/// `name` is that of the entry in reports: the name of its archive, and then its path.
pub fn address_of(entry: &Entry, name: &str, limit: CompressionLimit) -> Address {
    let name = name.replace('\\', "/");
    let archive_name = name.strip_suffix(entry.path()).unwrap_or(&name).trim_end_matches('/');
    let archive = Neighbours { archive: Arc::clone(entry.archive()), name: archive_name.into(), limit };
    Address::Entry { archive: Arc::new(archive), path: entry.path().into() }
}

struct Neighbours {
    archive: Arc<Archive>,
    name: String,
    limit: CompressionLimit,
}

impl local::Archive for Neighbours {
    fn name(&self) -> &str {
        &self.name
    }

    fn id(&self) -> u64 {
        Arc::as_ptr(&self.archive).addr() as u64
    }

    fn contains(&self, path: &str) -> bool {
        self.archive.contains(path)
    }

    fn read(&self, path: &str, read: &mut dyn FnMut(&mut dyn Read)) -> io::Result<()> {
        read(&mut self.archive.open(path, self.limit)?);
        Ok(())
    }
}
