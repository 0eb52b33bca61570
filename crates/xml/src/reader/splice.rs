//! Lets several readers share a document: one can give away what it has not read yet, and go on elsewhere.

use std::io::{self, Read};

use super::Reader;
use super::input::Input;
use crate::decode::Progress;
use crate::place::floor_boundary;
use crate::window::Window;
use crate::{Offset, Position};

/// A stretch of a document in UTF-8.
pub struct Piece {
    pub bytes: Vec<u8>,
    /// How many of the first bytes are only context, which is shown in excerpts but not read.
    pub context: usize,
    /// The offset of the first byte. It need not be exact, as long as offsets grow from piece to piece.
    pub offset: Offset,
    /// The position of the first byte.
    pub position: Position,
}

/// What follows a piece.
pub enum Sequel {
    /// The input ends with it.
    Nothing,
    /// The reader goes on with what its source has left.
    Source,
    /// This error, which is reported once the piece has been read.
    Failure(io::Error),
}

impl<R: Read> Reader<R> {
    /// The document's text before the current event. `None` if some of it has been discarded, or if the document
    /// cannot be shared: it must be in UTF-8 and have no DOCTYPE.
    pub fn text_before(&self) -> Option<&str> {
        let can_be_shared = !self.has_doctype && self.decoder.is_utf8();
        let has_discarded = self.window.offset(0) != Offset(0);
        if !can_be_shared || has_discarded {
            return None;
        }
        self.window.text.get(..self.window.index(self.offset)?)
    }

    /// After an end event: a copy of all that has been taken from the source but not read, after up to about
    /// `context` bytes that have been. `None` if the source has ended, or if a line end may be half read.
    pub fn unread(&self, context: usize) -> Option<Piece> {
        if !matches!(self.input, Input::Open) {
            return None;
        }
        let undecoded = self.decoder.undecoded()?;
        let start = floor_boundary(&self.window.text, self.at.saturating_sub(context));
        let bytes = [&self.window.text.as_bytes()[start..], undecoded].concat();
        Some(Piece {
            bytes,
            context: self.at - start,
            offset: self.window.offset(start),
            position: self.window.position(start),
        })
    }

    pub fn source(&self) -> &R {
        self.decoder.source()
    }

    pub fn source_mut(&mut self) -> &mut R {
        self.decoder.source_mut()
    }

    /// After an end event: goes on with a piece instead of what would follow.
    pub fn splice(&mut self, piece: &Piece, sequel: Sequel) {
        // The new window reuses the old one's allocation.
        let mut text = std::mem::take(&mut self.window.text);
        text.clear();
        let progress = match sequel {
            Sequel::Nothing => Progress::Ended,
            Sequel::Source | Sequel::Failure(_) => Progress::More,
        };
        self.input = match self.decoder.decode_piece(&piece.bytes, progress, &mut text) {
            // A fault within the piece comes before whatever follows it.
            Err(kind) => Input::Failed(kind),
            Ok(()) => match sequel {
                Sequel::Nothing => Input::Ended,
                Sequel::Source => Input::Open,
                Sequel::Failure(error) => Input::Failed(error.into()),
            },
        };
        self.text.clear();
        self.attributes.clear();
        self.at = decoded_length(&piece.bytes[..piece.context]).min(text.len());
        self.window = Window::starting_at(text, piece.offset, piece.position);
    }

    /// The bytes of decoded text that are in memory and not read yet.
    pub fn remaining(&self) -> usize {
        self.window.text.len() - self.at
    }
}

/// The length of some UTF-8 once its line ends are normalised.
pub fn decoded_length(bytes: &[u8]) -> usize {
    bytes.len() - memchr::memmem::find_iter(bytes, b"\r\n").count()
}
