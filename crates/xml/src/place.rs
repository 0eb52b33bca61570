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
        let Some(last_line_feed) = memchr::memrchr(b'\n', text.as_bytes()) else {
            return Self { line: self.line, column: self.column + count_chars(text) };
        };
        // Counting the line feed too makes the column start from 1.
        Self { line: self.line + count_line_feeds(text), column: count_chars(&text[last_line_feed..]) }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

pub(crate) fn count_line_feeds(text: &str) -> u64 {
    memchr::memchr_iter(b'\n', text.as_bytes()).count() as u64
}

pub(crate) fn count_chars(text: &str) -> u64 {
    text.chars().count() as u64
}

/// A position with the source text around it, where that is still known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// `None` for a place that no reader has given.
    pub offset: Option<Offset>,
    pub position: Position,
    pub excerpt: Option<Excerpt>,
}

impl From<Position> for Place {
    fn from(position: Position) -> Self {
        Self { offset: None, position, excerpt: None }
    }
}

/// A source line, shortened if it is long, and the part of it that is meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excerpt {
    pub text: String,
    /// The bytes of `text` to highlight.
    pub marked: Range<usize>,
}

impl Excerpt {
    /// The most bytes that are shown before the marked position.
    pub(crate) const BEFORE: usize = 60;
    /// The most bytes that are shown from the marked position on.
    pub(crate) const AFTER: usize = 100;
    /// A longer run of white space at the start of a shortened line is taken for its indentation.
    const LONGEST_INNER_SPACE: usize = 8;

    /// The line of `text` around the byte `at`, with the tag name, attribute or word that starts there marked.
    pub fn around(text: &str, at: usize) -> Self {
        let mut shown = Self::line_before(text, at);
        let start = shown.len();

        let after = &text[at..floor_boundary(text, at + Self::AFTER)];
        let rest_of_line = after.split('\n').next().unwrap_or_default();
        shown.push_str(rest_of_line);
        let line_goes_on = rest_of_line.len() == after.len() && at + after.len() < text.len();
        if line_goes_on {
            shown.push('…');
        }
        Self { text: shown, marked: start..start + first_token_length(rest_of_line) }
    }

    /// The line up to the byte `at`, without its indentation, or an ellipsis and the end of that.
    fn line_before(text: &str, at: usize) -> String {
        let start = floor_boundary(text, at.saturating_sub(Self::BEFORE));
        let before = &text[start..at];
        if let Some((_, line)) = before.rsplit_once('\n') {
            return line.trim_start().to_owned();
        }
        let trimmed = before.trim_start();
        let starts_in_indentation = before.len() - trimmed.len() > Self::LONGEST_INNER_SPACE;
        if start == 0 || starts_in_indentation { trimmed.to_owned() } else { format!("…{before}") }
    }
}

/// The length of what an excerpt marks: a tag up to its attributes, an attribute with its value, or a word.
fn first_token_length(text: &str) -> usize {
    let mut open_quote = None;
    for (index, c) in text.char_indices() {
        if let Some(quote) = open_quote {
            if c == quote {
                return index + 1;
            }
            continue;
        }
        match c {
            '"' | '\'' => open_quote = Some(c),
            '>' if text.starts_with('<') => return index + 1,
            ' ' | '\t' | '<' | '>' if index > 0 => return index,
            _ => {}
        }
    }
    text.len()
}

/// The last character boundary at or before `index`.
pub(crate) fn floor_boundary(text: &str, index: usize) -> usize {
    (0..=index.min(text.len())).rev().find(|&index| text.is_char_boundary(index)).unwrap_or(0)
}
