//! The part of the decoded document that is in memory, and its lines and columns.

use std::cell::Cell;

use crate::place::{count_lines, floor_boundary};
use crate::{Excerpt, Offset, Place, Position};

pub(crate) struct Window {
    pub text: String,
    /// The offset of `text` in the document.
    base: u64,
    base_position: Position,
    /// The last answers. Questions come nearly in order, so the text is counted about once.
    last_position: Cell<(usize, Position)>,
    last_line: Cell<(usize, u64)>,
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
            last_position: Cell::new((0, position)),
            last_line: Cell::new((0, position.line)),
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
        let (last, line) = self.last_line.get();
        let line = if index >= last {
            line + count_lines(&self.text[last..index])
        } else {
            line - count_lines(&self.text[index..last])
        };
        self.last_line.set((index, line));
        line
    }

    pub fn position(&self, index: usize) -> Position {
        let (last, known) = self.last_position.get();
        let position = if index >= last {
            known.after(&self.text[last..index])
        } else {
            let between = &self.text[index..last];
            match count_lines(between) {
                0 => Position { line: known.line, column: known.column - between.chars().count() as u64 },
                lines => {
                    let line_start = memchr::memrchr(b'\n', &self.text.as_bytes()[..index]).unwrap_or(0);
                    let column = self.base_position.after(&self.text[line_start..index]).column;
                    Position { line: known.line - lines, column }
                }
            }
        };
        self.last_position.set((index, position));
        position
    }

    pub fn place(&self, index: usize) -> Place {
        Place { position: self.position(index), excerpt: Some(Excerpt::around(&self.text, index)) }
    }

    /// How much can be discarded so that `index` and its excerpt remain.
    pub fn discardable_before(&self, index: usize) -> usize {
        floor_boundary(&self.text, index.saturating_sub(Excerpt::BEFORE + 8))
    }

    pub fn discard(&mut self, count: usize) {
        self.base_position = self.position(count);
        self.base += count as u64;
        self.text.drain(..count);
        self.last_position.set((0, self.base_position));
        self.last_line.set((0, self.base_position.line));
    }
}
