//! Lets a document in an archive reach the other files of that archive.

use std::io::{self, Read};
use std::sync::Arc;

use super::archive::{Archive, Entry};
use super::guard::CompressionLimit;
use crate::local::{self, Address};

pub fn address_of(entry: &Entry, limit: CompressionLimit) -> Address {
    let archive = Neighbours { archive: Arc::clone(entry.archive()), limit };
    Address::Entry { archive: Arc::new(archive), path: entry.path().into() }
}

struct Neighbours {
    archive: Arc<Archive>,
    limit: CompressionLimit,
}

impl local::Archive for Neighbours {
    fn name(&self) -> &str {
        self.archive.name()
    }

    fn id(&self) -> u64 {
        self.archive.id()
    }

    fn contains(&self, path: &str) -> bool {
        self.archive.contains(path)
    }

    fn read(&self, path: &str, read: &mut dyn FnMut(&mut dyn Read)) -> io::Result<()> {
        read(&mut self.archive.open(path, self.limit)?);
        Ok(())
    }
}
