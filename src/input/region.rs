//! Bytes that can be read at any place and from any thread: a part of a file on disk, or of a temporary file.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

const BUFFER_BYTES: usize = 64 << 10;

#[derive(Clone)]
pub struct Region {
    backing: Backing,
    range: Range<u64>,
}

#[derive(Clone)]
enum Backing {
    /// Each reader opens it, so that thousands of waiting archives need no file handle.
    Path(Arc<Path>),
    /// It has no name, and is gone with its last region.
    Temporary(Arc<Mutex<File>>),
}

impl Region {
    pub fn of_file(path: &Path) -> io::Result<Self> {
        Ok(Self { backing: Backing::Path(path.into()), range: 0..path.metadata()?.len() })
    }

    /// A copy of the source in a temporary file.
    pub fn spool(source: impl Read) -> io::Result<Self> {
        Spool::new()?.append(source)
    }

    pub fn len(&self) -> u64 {
        self.range.end - self.range.start
    }

    /// Up to `length` bytes from `offset` on; fewer if the region ends before.
    pub fn part(&self, offset: u64, length: u64) -> Self {
        let start = self.range.start.saturating_add(offset).min(self.range.end);
        let end = start.saturating_add(length).min(self.range.end);
        Self { backing: self.backing.clone(), range: start..end }
    }

    pub fn reader(&self) -> BufReader<RegionReader> {
        BufReader::new(self.unbuffered_reader())
    }

    pub fn unbuffered_reader(&self) -> RegionReader {
        RegionReader { region: self.clone(), position: 0, opened: None }
    }
}

pub struct RegionReader {
    region: Region,
    position: u64,
    opened: Option<File>,
}

impl Read for RegionReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let left = self.region.len().saturating_sub(self.position);
        if left == 0 {
            return Ok(0);
        }
        let offset = self.region.range.start + self.position;
        let mut read_from = |mut file: &File| {
            file.seek(SeekFrom::Start(offset))?;
            file.take(left).read(buffer)
        };
        let count = match (&self.region.backing, &mut self.opened) {
            (Backing::Temporary(file), _) => read_from(&file.lock().unwrap_or_else(PoisonError::into_inner))?,
            (Backing::Path(_), Some(file)) => read_from(file)?,
            (Backing::Path(path), unopened) => read_from(unopened.insert(File::open(path)?))?,
        };
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for RegionReader {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(distance) => self.region.len().checked_add_signed(distance),
            SeekFrom::Current(distance) => self.position.checked_add_signed(distance),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}

/// A temporary file without a name, which is filled piece by piece.
pub struct Spool {
    file: Arc<Mutex<File>>,
    buffer: Vec<u8>,
}

impl Spool {
    pub fn new() -> io::Result<Self> {
        let file = tempfile::tempfile().map_err(cannot_spool)?;
        Ok(Self { file: Arc::new(Mutex::new(file)), buffer: vec![0; BUFFER_BYTES] })
    }

    pub fn append(&mut self, mut source: impl Read) -> io::Result<Region> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        let start = file.seek(SeekFrom::End(0))?;
        let mut end = start;
        loop {
            let count = match source.read(&mut self.buffer) {
                Ok(0) => break,
                Ok(count) => count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(error),
            };
            file.write_all(&self.buffer[..count]).map_err(cannot_spool)?;
            end += count as u64;
        }
        Ok(Region { backing: Backing::Temporary(Arc::clone(&self.file)), range: start..end })
    }
}

fn cannot_spool(error: io::Error) -> io::Error {
    let folder = std::env::temp_dir();
    super::fault::refusal(format!(
        "it cannot be unpacked to a temporary file in {}: {error}",
        folder.display()
    ))
}
