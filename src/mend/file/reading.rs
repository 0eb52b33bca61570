//! Reads a patched file: piece by piece, or as the bytes that it would have if it were written.

use std::io::{self, Cursor, Read};

use cityschema_xml::verbatim::Decoding;

use super::PatchedFile;

/// How much of a file is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Whole,
    /// Only the line breaks of those are left. A check gives the same report, and takes less time.
    WithoutCleanMembers,
}

/// One pass over the original. The pieces must be asked for in their order.
pub struct Sweep<R> {
    source: Decoding<R>,
    next_piece: usize,
}

impl<R: Read> Sweep<R> {
    pub fn new(source: R) -> io::Result<Self> {
        Ok(Self { source: Decoding::new(source)?, next_piece: 0 })
    }

    pub fn original(&mut self, file: &PatchedFile, piece: usize) -> io::Result<String> {
        let skipped: usize = file.pieces[self.next_piece..piece].iter().map(|piece| piece.length).sum();
        io::copy(&mut self.source.by_ref().take(skipped as u64), &mut io::sink())?;
        self.next_piece = piece + 1;
        let mut bytes = vec![0; file.pieces[piece].length];
        self.source.read_exact(&mut bytes)?;
        String::from_utf8(bytes).map_err(|_| io::Error::other("it has changed while it was read"))
    }

    pub fn current(&mut self, file: &PatchedFile, piece: usize) -> io::Result<String> {
        match file.patch_of(piece)? {
            Some(patch) => Ok(patch),
            None => self.original(file, piece),
        }
    }
}

impl PatchedFile {
    /// `source` gives the original.
    pub fn reader<R: Read>(&self, source: R, extent: Extent) -> io::Result<impl Read + use<'_, R>> {
        Ok(Patched {
            file: self,
            sweep: Sweep::new(source)?,
            extent,
            next_piece: 0,
            bytes: Cursor::default(),
        })
    }
}

struct Patched<'f, R> {
    file: &'f PatchedFile,
    sweep: Sweep<R>,
    extent: Extent,
    next_piece: usize,
    bytes: Cursor<Vec<u8>>,
}

impl<R: Read> Read for Patched<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.bytes.read(buffer)?;
            if count > 0 || buffer.is_empty() || self.next_piece == self.file.piece_count() {
                return Ok(count);
            }
            let mut text = self.sweep.current(self.file, self.next_piece)?;
            if self.file.is_left_out(self.next_piece, self.extent) {
                text = "\n".repeat(line_breaks(text.as_bytes()));
            }
            self.bytes = Cursor::new(self.file.encoder.encode(text));
            self.next_piece += 1;
        }
    }
}

fn line_breaks(bytes: &[u8]) -> usize {
    let lone_returns =
        memchr::memchr_iter(b'\r', bytes).filter(|&index| bytes.get(index + 1) != Some(&b'\n'));
    memchr::memchr_iter(b'\n', bytes).count() + lone_returns.count()
}
