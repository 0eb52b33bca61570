//! Lets several readers share a document: one can give away what it has not read yet, and go on elsewhere.

use std::io::{self, Read};

use super::{Input, Reader};
use crate::decode::Progress;
use crate::window::Window;
use crate::{Offset, Position};

/// A stretch of a document in UTF-8.
pub struct Piece {
    /// They start with some context, which is shown in excerpts but not read.
    pub bytes: Vec<u8>,
    pub context: usize,
    /// Of the first byte. Offsets need only grow from piece to piece.
    pub offset: Offset,
    pub position: Position,
}

/// What follows a piece.
pub enum Sequel {
    Nothing,
    Source,
    Failure(io::Error),
}

impl<R: Read> Reader<R> {
    /// The text before the current event, if it is all still there and the document is one that can be shared.
    pub fn text_before(&self) -> Option<&str> {
        let is_plain = !self.has_doctype && self.decoder.is_utf8() && self.window.offset(0) == Offset(0);
        self.window.text.get(..self.window.index(self.offset).filter(|_| is_plain)?)
    }

    /// After an end event: a copy of all that has been taken from the source but not read.
    pub fn unread(&self, context: usize) -> Option<Piece> {
        let pending = self.decoder.pending().filter(|_| matches!(self.input, Input::Open))?;
        let start = crate::place::floor_boundary(&self.window.text, self.at.saturating_sub(context));
        let bytes = [&self.window.text.as_bytes()[start..], pending].concat();
        Some(Piece {
            bytes,
            context: self.at - start,
            offset: self.window.offset(start),
            position: self.window.position(start),
        })
    }

    pub fn source_mut(&mut self) -> &mut R {
        self.decoder.source_mut()
    }

    /// After an end event: goes on with a piece instead of what would follow.
    pub fn splice(&mut self, piece: &Piece, sequel: Sequel) {
        let mut text = std::mem::take(&mut self.window.text);
        text.clear();
        let decoded = self.decoder.decode_piece(&piece.bytes, matches!(sequel, Sequel::Nothing), &mut text);
        self.input = match (decoded, sequel) {
            (Err(kind), _) => Input::Failed(kind),
            (_, Sequel::Failure(error)) => Input::Failed(error.into()),
            (Ok(Progress::More), _) => Input::Open,
            (Ok(Progress::Ended), _) => Input::Ended,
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
