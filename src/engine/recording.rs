//! Keeps a copy of a source that can be read only once, in case a second pass is needed.

use std::io::{self, Read, Seek, Write};

use tempfile::SpooledTempFile;

/// A longer copy moves to a temporary file, which has no name and vanishes with the process.
const MAX_BYTES_IN_MEMORY: usize = 4 << 20;

pub struct Recording<R> {
    source: R,
    /// An error, such as a full disk, matters only if the copy turns out to be needed.
    copy: io::Result<SpooledTempFile>,
}

impl<R> Recording<R> {
    pub fn on(source: R) -> Self {
        Self { source, copy: Ok(SpooledTempFile::new(MAX_BYTES_IN_MEMORY)) }
    }

    pub fn off(source: R) -> Self {
        Self { source, copy: Err(io::ErrorKind::Unsupported.into()) }
    }

    /// All that has been read, from its start.
    pub fn into_copy(self) -> io::Result<SpooledTempFile> {
        let mut copy = self.copy?;
        copy.rewind()?;
        Ok(copy)
    }
}

impl<R: Read> Read for Recording<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        if let Ok(copy) = &mut self.copy
            && let Err(error) = copy.write_all(&buffer[..count])
        {
            self.copy = Err(error);
        }
        Ok(count)
    }
}
