//! Keeps a copy of a source that can be read only once, in case a second pass is needed.

use std::io::{self, Read};

const MOST_BYTES: usize = 32 << 20;

pub struct Recording<R> {
    source: R,
    /// `None` once it would be too large.
    pub copy: Option<Vec<u8>>,
}

impl<R> Recording<R> {
    pub fn new(source: R, is_on: bool) -> Self {
        Self { source, copy: is_on.then(Vec::new) }
    }
}

impl<R: Read> Read for Recording<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        self.copy.take_if(|copy| copy.len() + count > MOST_BYTES);
        self.copy.iter_mut().for_each(|copy| copy.extend_from_slice(&buffer[..count]));
        Ok(count)
    }
}
