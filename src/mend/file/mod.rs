//! A document as a row of pieces, some of which have been replaced. Only one piece is in memory at a time.
//!
//! The first piece is the *head*: all up to the root's first member. Each member is a piece, with what stands between
//! it and the one before. The last piece is the *tail*.

mod cutting;
mod reading;

use std::cell::RefCell;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;

use cityschema_convert::Spool;
use cityschema_xml::verbatim::{Decoding, Encoder};
use tempfile::SpooledTempFile;

pub use cutting::split_members;
pub use reading::{Extent, Sweep};

pub const HEAD: usize = 0;

pub struct PatchedFile {
    pieces: Vec<Piece>,
    /// As it is now.
    pub head: String,
    pub tail: String,
    pub encoder: Encoder,
    /// The texts of the patches, one after the other.
    store: RefCell<SpooledTempFile>,
}

struct Piece {
    /// Of the original, in UTF-8.
    length: usize,
    /// Whether a line break stands between it and the piece before.
    starts_line: bool,
    /// As it is now.
    line_breaks: usize,
    patch: Option<Range<u64>>,
    state: State,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum State {
    Ordinary,
    /// It has no finding and no bearing on other members, so a further check can do without it.
    Clean,
    /// Its element is gone.
    Removed,
}

impl PatchedFile {
    /// `headers` is the number of the root's children that belong to the head.
    pub fn new(source: impl Read, headers: usize) -> io::Result<Self> {
        let mut source = Decoding::new(source)?;
        let mut file = Self {
            pieces: Vec::new(),
            head: String::new(),
            tail: String::new(),
            encoder: source.encoder().clone(),
            store: RefCell::new(Spool::file()),
        };
        let tail = cutting::cut(&mut source, headers, |bytes| {
            if file.pieces.is_empty() {
                file.head = String::from_utf8_lossy(bytes).into();
            }
            file.pieces.push(Piece::of(bytes));
        })?;
        file.pieces.push(Piece::of(&tail));
        file.tail = String::from_utf8(tail).map_err(io::Error::other)?;
        Ok(file)
    }

    pub fn piece_count(&self) -> usize {
        self.pieces.len()
    }

    /// The pieces whose member is in a reading of this extent.
    pub fn members(&self, extent: Extent) -> Vec<usize> {
        let is_there =
            |&piece: &usize| self.pieces[piece].state != State::Removed && !self.is_left_out(piece, extent);
        (HEAD + 1..self.pieces.len() - 1).filter(is_there).collect()
    }

    /// A member that shares a line with another stays, so that all places in the others remain what they are.
    fn is_left_out(&self, piece: usize, extent: Extent) -> bool {
        extent == Extent::WithoutCleanMembers
            && self.pieces[piece].state == State::Clean
            && self.pieces[piece].starts_line
            && self.pieces[piece + 1].starts_line
    }

    /// Of the original, in bytes.
    pub fn length(&self, piece: usize) -> usize {
        self.pieces[piece].length
    }

    pub fn set_state(&mut self, piece: usize, state: State) {
        self.pieces[piece].state = state;
    }

    pub fn patch(&mut self, piece: usize, text: &str) -> io::Result<()> {
        let store = self.store.get_mut();
        let start = store.seek(SeekFrom::End(0))?;
        store.write_all(text.as_bytes())?;
        self.pieces[piece].patch = Some(start..start + text.len() as u64);
        self.pieces[piece].line_breaks = line_breaks(text.as_bytes());
        if piece == HEAD {
            self.head = text.into();
            // The members inherit from the head, so none is known to be clean any more.
            for piece in self.pieces.iter_mut().filter(|piece| piece.state == State::Clean) {
                piece.state = State::Ordinary;
            }
        } else if !cutting::has_element(text) {
            self.pieces[piece].state = State::Removed;
            self.pieces[piece].starts_line = false;
        }
        Ok(())
    }

    /// `None` if the piece is as it was.
    pub fn patch_of(&self, piece: usize) -> io::Result<Option<String>> {
        let Some(range) = &self.pieces[piece].patch else {
            return Ok(None);
        };
        let mut store = self.store.borrow_mut();
        store.seek(SeekFrom::Start(range.start))?;
        io::read_to_string(Read::by_ref(&mut *store).take(range.end - range.start)).map(Some)
    }
}

impl Piece {
    fn of(bytes: &[u8]) -> Self {
        let first = bytes.iter().find(|byte| !matches!(byte, b' ' | b'\t'));
        let starts_line = matches!(first, Some(b'\n' | b'\r'));
        Self {
            length: bytes.len(),
            starts_line,
            line_breaks: line_breaks(bytes),
            patch: None,
            state: State::Ordinary,
        }
    }
}

fn line_breaks(bytes: &[u8]) -> usize {
    let lone_returns =
        memchr::memchr_iter(b'\r', bytes).filter(|&index| bytes.get(index + 1) != Some(&b'\n'));
    memchr::memchr_iter(b'\n', bytes).count() + lone_returns.count()
}
