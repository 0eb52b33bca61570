//! Guards against files that unpack to an absurd size.
//!
//! A file on disk has an allowance, and an archive divides its own among its entries. So the limit holds however
//! archives are nested and however their entries overlap, and it does not depend on the order of reading.

use std::io::{self, Read};

use super::fault::refusal;
use crate::settings::{Advice, Frontend};

/// Up to this size, any ratio of compression is harmless in one file.
const GRACE_PER_FILE_BYTES: f64 = (4 << 20) as f64;
/// The same for all files of an archive together, or else a bomb would only need many small ones.
const GRACE_PER_ARCHIVE_BYTES: f64 = (64 << 20) as f64;
/// The most that a decoder may take for its dictionary. The highest presets of xz and 7-Zip need half of it.
pub const MAX_DICTIONARY_KIB: u32 = 512 << 10;

#[derive(Clone, Copy)]
pub struct CompressionLimit {
    /// How many times its stored size a document may unpack to.
    pub ratio: u64,
    pub frontend: Frontend,
}

/// What a file accounts for of the outermost file that it lies in.
#[derive(Clone, Copy)]
pub struct Allowance {
    stored_bytes: f64,
    grace_bytes: f64,
}

impl CompressionLimit {
    pub const DEFAULT_RATIO: u64 = 400;

    pub fn check(self, unpacked_bytes: u64, allowance: Allowance) -> io::Result<()> {
        let grace = allowance.grace_bytes.min(GRACE_PER_FILE_BYTES);
        if unpacked_bytes as f64 <= grace.max(allowance.stored_bytes * self.ratio as f64).ceil() {
            return Ok(());
        }
        let option = self.frontend.spell(Advice::MaxCompression);
        let ratio = self.ratio;
        Err(refusal(format!("it unpacks to more than {ratio} times its size; {option} raises that limit")))
    }

    /// Fails once `unpacked` has given too much. The allowance of a stream grows as it is read.
    pub fn guard(self, unpacked: impl Read, allowance: impl Fn() -> Allowance) -> impl Read {
        let mut unpacked_bytes = 0;
        let on_read = move |count| {
            unpacked_bytes += count;
            self.check(unpacked_bytes, allowance())
        };
        Watched { source: unpacked, on_read }
    }
}

impl Allowance {
    /// That of a file which lies in no archive.
    pub fn of_file(stored_bytes: u64) -> Self {
        Self { stored_bytes: stored_bytes as f64, grace_bytes: GRACE_PER_ARCHIVE_BYTES }
    }

    pub fn share(self, part: u64, whole: u64) -> Self {
        let fraction = part as f64 / whole.max(1) as f64;
        Self { stored_bytes: self.stored_bytes * fraction, grace_bytes: self.grace_bytes * fraction }
    }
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
