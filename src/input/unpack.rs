//! Unpacks gzip, and guards against files that unpack to an absurd size.

use std::cell::Cell;
use std::io::{self, Read};

use flate2::read::MultiGzDecoder;

use crate::settings::{Advice, Frontend};

const GZIP_SIGNATURE: [u8; 2] = [0x1F, 0x8B];
/// Up to this size, any ratio of compression is harmless.
const ALWAYS_ALLOWED_BYTES: u64 = 4 << 20;

#[derive(Clone, Copy)]
pub struct CompressionLimit {
    /// How many times its stored size a document may unpack to.
    pub ratio: u64,
    pub frontend: Frontend,
}

/// The plain document in a source that may be gzip.
///
/// `stored_size` gives the bytes that it takes where it is stored, or that have been read from there so far.
pub fn unpack<'s>(
    mut source: impl Read + 's,
    stored_size: impl Fn() -> u64 + 's,
    limit: CompressionLimit,
) -> io::Result<impl Read + 's> {
    let mut start = Vec::new();
    source.by_ref().take(GZIP_SIGNATURE.len() as u64).read_to_end(&mut start)?;
    let is_gzip = start == GZIP_SIGNATURE;
    let whole = io::Cursor::new(start).chain(source);
    let plain: Box<dyn Read + 's> =
        if is_gzip { Box::new(MultiGzDecoder::new(whole)) } else { Box::new(whole) };

    let unpacked = Cell::new(0);
    let guard = move |count| {
        unpacked.set(unpacked.get() + count);
        if unpacked.get() <= ALWAYS_ALLOWED_BYTES.max(stored_size().saturating_mul(limit.ratio)) {
            return Ok(());
        }
        let option = limit.frontend.spell(Advice::MaxCompression);
        let ratio = limit.ratio;
        Err(io::Error::other(format!(
            "it unpacks to more than {ratio} times its size; {option} raises that limit"
        )))
    };
    Ok(Watched { source: plain, on_read: guard })
}

/// A source that tells how many bytes each read has given. An error of `on_read` becomes that of the read.
pub struct Watched<R, F> {
    pub source: R,
    pub on_read: F,
}

impl<R: Read, F: FnMut(u64) -> io::Result<()>> Read for Watched<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        (self.on_read)(count as u64)?;
        Ok(count)
    }
}
