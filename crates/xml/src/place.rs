//! Where something stands in a document.

use std::fmt;
use std::ops::Range;

/// A count of bytes into the decoded document. It is cheap to keep; the reader turns it into a [`Place`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Offset(pub u64);

/// A line and a column in characters, both from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: u64,
    pub column: u64,
}

impl Position {
    pub const START: Self = Self { line: 1, column: 1 };

    /// The position after `text`, if `text` starts here.
    pub fn after(self, text: &str) -> Self {
        match memchr::memrchr(b'\n', text.as_bytes()) {
            Some(last) => {
                Self { line: self.line + count_lines(text), column: text[last..].chars().count() as u64 }
            }
            None => Self { line: self.line, column: self.column + text.chars().count() as u64 },
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

pub(crate) fn count_lines(text: &str) -> u64 {
    memchr::memchr_iter(b'\n', text.as_bytes()).count() as u64
}

/// A position with the source text around it, where that is still known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub position: Position,
    pub excerpt: Option<Excerpt>,
}

impl From<Position> for Place {
    fn from(position: Position) -> Self {
        Self { position, excerpt: None }
    }
}

/// A source line, shortened if it is long, and the part of it that is meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excerpt {
    pub text: String,
    pub marked: Range<usize>,
}

impl Excerpt {
    pub(crate) const BEFORE: usize = 60;
    pub(crate) const AFTER: usize = 100;

    /// The line of `text` around the byte `at`, with the tag name, attribute or word that starts there marked.
    pub fn around(text: &str, at: usize) -> Self {
        let before = &text[floor_boundary(text, at.saturating_sub(Self::BEFORE))..at];
        let after = &text[at..floor_boundary(text, at + Self::AFTER)];
        let mut shown = match before.rsplit_once('\n') {
            Some((_, line)) => line.trim_start().to_owned(),
            None if before.len() == at || before.trim_start().len() + 8 < before.len() => {
                before.trim_start().to_owned()
            }
            None => format!("…{before}"),
        };
        let start = shown.len();
        let rest = after.split('\n').next().unwrap_or_default();
        shown.push_str(rest);
        if rest.len() == after.len() && at + after.len() < text.len() {
            shown.push('…');
        }
        Self { text: shown, marked: start..start + first_item_length(rest) }
    }
}

fn first_item_length(text: &str) -> usize {
    let mut quote = None;
    for (index, c) in text.char_indices() {
        match (quote, c) {
            (Some(open), _) if open == c => return index + 1,
            (None, '"' | '\'') => quote = Some(c),
            (None, '>') if text.starts_with('<') => return index + 1,
            (None, ' ' | '\t' | '<' | '>') if index > 0 => return index,
            _ => {}
        }
    }
    text.len()
}

/// The last character boundary at or before `index`.
pub(crate) fn floor_boundary(text: &str, index: usize) -> usize {
    (0..=index.min(text.len())).rev().find(|&index| text.is_char_boundary(index)).unwrap_or(0)
}
