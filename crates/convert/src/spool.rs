//! Makes a stream something that can be read more than once.

use std::io::{self, Read, Seek, SeekFrom};
use std::sync::{Arc, Mutex, PoisonError};

use tempfile::SpooledTempFile;

/// A longer copy moves to a temporary file, which has no name and vanishes with the process.
const MAX_BYTES_IN_MEMORY: usize = 4 << 20;

#[derive(Clone)]
pub struct Spool(Arc<Mutex<SpooledTempFile>>);

pub struct SpoolReader {
    spool: Spool,
    position: u64,
}

impl From<SpooledTempFile> for Spool {
    fn from(file: SpooledTempFile) -> Self {
        Self(Arc::new(Mutex::new(file)))
    }
}

impl Spool {
    /// An empty file to make a spool from.
    pub fn file() -> SpooledTempFile {
        SpooledTempFile::new(MAX_BYTES_IN_MEMORY)
    }

    /// Reads the source to its end.
    pub fn of(mut source: impl Read) -> io::Result<Self> {
        let mut copy = Self::file();
        io::copy(&mut source, &mut copy)?;
        Ok(copy.into())
    }

    /// One that starts at the beginning.
    pub fn reader(&self) -> SpoolReader {
        SpoolReader { spool: self.clone(), position: 0 }
    }
}

impl Read for SpoolReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut copy = self.spool.0.lock().unwrap_or_else(PoisonError::into_inner);
        copy.seek(SeekFrom::Start(self.position))?;
        let count = copy.read(buffer)?;
        self.position += count as u64;
        Ok(count)
    }
}
