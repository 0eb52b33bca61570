//! Keeps a copy of a source that can be read only once, in case a second pass is needed.

use std::io::{self, Read};

const MAX_BYTES: usize = 32 << 20;

pub struct Recording<R> {
    source: R,
    /// `None` if it is off, or has grown too large.
    copy: Option<Vec<u8>>,
}

impl<R> Recording<R> {
    pub fn on(source: R) -> Self {
        Self { source, copy: Some(Vec::new()) }
    }

    pub fn off(source: R) -> Self {
        Self { source, copy: None }
    }

    pub fn into_copy(self) -> Option<Vec<u8>> {
        self.copy
    }
}

impl<R: Read> Read for Recording<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        match &mut self.copy {
            Some(copy) if copy.len() + count <= MAX_BYTES => copy.extend_from_slice(&buffer[..count]),
            _ => self.copy = None,
        }
        Ok(count)
    }
}
