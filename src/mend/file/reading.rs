//! Reads a patched file: piece by piece, or as the bytes that it would have if it were written.

use std::io::{self, Cursor, Read};

use cityschema_xml::verbatim::Decoding;

use super::PatchedFile;

const BLOCK_BYTES: usize = 64 << 10;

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
    /// Takes what is not asked for.
    skipped: Vec<u8>,
}

impl<R: Read> Sweep<R> {
    pub fn new(source: R) -> io::Result<Self> {
        Ok(Self { source: Decoding::new(source)?, next_piece: 0, skipped: vec![0; BLOCK_BYTES] })
    }

    pub fn original(&mut self, file: &PatchedFile, piece: usize) -> io::Result<String> {
        let mut to_skip: usize = file.pieces[self.next_piece..piece].iter().map(|piece| piece.length).sum();
        while to_skip > 0 {
            let count = to_skip.min(self.skipped.len());
            self.source.read_exact(&mut self.skipped[..count])?;
            to_skip -= count;
        }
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
            let text = if self.file.is_left_out(self.next_piece, self.extent) {
                "\n".repeat(self.file.pieces[self.next_piece].line_breaks)
            } else {
                self.sweep.current(self.file, self.next_piece)?
            };
            self.bytes = Cursor::new(self.file.encoder.encode(text));
            self.next_piece += 1;
        }
    }
}
