//! Replacements in a text.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    /// In bytes.
    pub range: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn replace(range: Range<usize>, text: impl Into<String>) -> Self {
        Self { range, text: text.into() }
    }

    pub fn insert(at: usize, text: impl Into<String>) -> Self {
        Self::replace(at..at, text)
    }

    pub fn remove(range: Range<usize>) -> Self {
        Self::replace(range, "")
    }
}

/// Whether none of the edits touches text that another replaces.
pub fn are_apart<'e>(edits: impl IntoIterator<Item = &'e Edit>) -> bool {
    sorted(edits).windows(2).all(|pair| pair[0].range.end <= pair[1].range.start)
}

/// A part of a text, after edits. `None` if they overlap, or reach out of that part.
pub fn apply<'e>(
    text: &str,
    part: Range<usize>,
    edits: impl IntoIterator<Item = &'e Edit>,
) -> Option<String> {
    let mut result = String::with_capacity(part.len());
    let mut copied = part.start;
    for edit in sorted(edits) {
        result.push_str(text.get(copied..edit.range.start)?);
        result.push_str(&edit.text);
        copied = edit.range.end;
    }
    result.push_str(text.get(copied..part.end)?);
    Some(result)
}

/// Insertions at one place keep their order.
fn sorted<'e>(edits: impl IntoIterator<Item = &'e Edit>) -> Vec<&'e Edit> {
    let mut edits = Vec::from_iter(edits);
    edits.sort_by_key(|edit| (edit.range.start, edit.range.end));
    edits
}
