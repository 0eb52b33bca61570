//! The part of the decoded document that is in memory, and its lines and columns.
//!
//! An *index* counts bytes from the start of the window, and changes when text is discarded. An [`Offset`] counts
//! from the start of the document, and stays valid.

use std::cell::Cell;

use crate::place::{count_chars, count_line_feeds, floor_boundary};
use crate::{Excerpt, Offset, Place, Position};

/// Bytes kept before the start of an excerpt, from which it can tell that its line was shortened.
const EXCERPT_MARGIN: usize = 8;

pub(crate) struct Window {
    pub text: String,
    /// The offset of `text` in the document.
    base: u64,
    /// The position of `text` in the document.
    base_position: Position,
    /// Positions are asked for nearly in order. Counting on from the last one, the text is counted about once.
    last_position: Cell<Known<Position>>,
    /// The same for [`Self::line`].
    last_line: Cell<Known<u64>>,
}

/// A line or a position that has been counted, and the index that it belongs to.
#[derive(Clone, Copy)]
struct Known<T> {
    index: usize,
    value: T,
}

impl Window {
    pub fn new(text: String) -> Self {
        Self::starting_at(text, Offset(0), Position::START)
    }

    pub fn starting_at(text: String, offset: Offset, position: Position) -> Self {
        Self {
            text,
            base: offset.0,
            base_position: position,
            last_position: Cell::new(Known { index: 0, value: position }),
            last_line: Cell::new(Known { index: 0, value: position.line }),
        }
    }

    #[inline]
    pub fn offset(&self, index: usize) -> Offset {
        Offset(self.base + index as u64)
    }

    /// The index of an offset, unless it has been discarded.
    pub fn index(&self, offset: Offset) -> Option<usize> {
        let index = usize::try_from(offset.0.checked_sub(self.base)?).ok()?;
        Some(floor_boundary(&self.text, index))
    }

    pub fn line(&self, index: usize) -> u64 {
        let last = self.last_line.get();
        let line = if index >= last.index {
            last.value + count_line_feeds(&self.text[last.index..index])
        } else {
            last.value - count_line_feeds(&self.text[index..last.index])
        };
        self.last_line.set(Known { index, value: line });
        line
    }

    pub fn position(&self, index: usize) -> Position {
        let last = self.last_position.get();
        let position = if index >= last.index {
            last.value.after(&self.text[last.index..index])
        } else {
            self.count_back(last, index)
        };
        self.last_position.set(Known { index, value: position });
        position
    }

    /// The position of an index, from that of a later one.
    fn count_back(&self, later: Known<Position>, index: usize) -> Position {
        let between = &self.text[index..later.index];
        let lines = count_line_feeds(between);
        if lines == 0 {
            return Position { line: later.value.line, column: later.value.column - count_chars(between) };
        }
        // The column counts from the previous line feed, or goes on from the window's start if there is none.
        let line_start = memchr::memrchr(b'\n', &self.text.as_bytes()[..index]).unwrap_or(0);
        let column = self.base_position.after(&self.text[line_start..index]).column;
        Position { line: later.value.line - lines, column }
    }

    pub fn place(&self, index: usize) -> Place {
        Place {
            offset: Some(self.offset(index)),
            position: self.position(index),
            excerpt: Some(Excerpt::around(&self.text, index)),
        }
    }

    /// How much can be discarded so that `index` and its excerpt remain.
    pub fn discardable_before(&self, index: usize) -> usize {
        floor_boundary(&self.text, index.saturating_sub(Excerpt::BEFORE + EXCERPT_MARGIN))
    }

    /// Drops the first `count` bytes. Every index moves down by as much.
    pub fn discard(&mut self, count: usize) {
        self.base_position = self.position(count);
        self.base += count as u64;
        self.text.drain(..count);
        self.last_position.set(Known { index: 0, value: self.base_position });
        self.last_line.set(Known { index: 0, value: self.base_position.line });
    }
}
