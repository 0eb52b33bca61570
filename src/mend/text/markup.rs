//! Finds the tags in a document that is known to be well-formed.

use std::ops::Range;

use memchr::{memchr, memmem};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Start,
    End,
    Empty,
    /// A comment, a CDATA section, a processing instruction or a declaration.
    Other,
}

pub struct Markup {
    pub kind: Kind,
    pub range: Range<usize>,
}

/// The first markup at or after an index. `None` unless all of it is there.
pub fn next(bytes: &[u8], from: usize) -> Option<Markup> {
    let start = from + memchr(b'<', &bytes[from..])?;
    let rest = &bytes[start..];
    let through = |opener: usize, end: &[u8]| Some(opener + memmem::find(&rest[opener..], end)? + end.len());
    let (kind, length) = match rest {
        [_, b'/', ..] => (Kind::End, memchr(b'>', rest)? + 1),
        [_, b'?', ..] => (Kind::Other, through(2, b"?>")?),
        [_, b'!', b'-', b'-', ..] => (Kind::Other, through(4, b"-->")?),
        [_, b'!', b'[', ..] => (Kind::Other, through(3, b"]]>")?),
        [_, b'!', ..] => (Kind::Other, declaration_length(rest)?),
        _ => {
            let length = tag_length(rest)?;
            (if rest[length - 2] == b'/' { Kind::Empty } else { Kind::Start }, length)
        }
    };
    Some(Markup { kind, range: start..start + length })
}

fn tag_length(tag: &[u8]) -> Option<usize> {
    // Most tags are too short for a vector search to pay.
    let mut at = 0;
    loop {
        at += tag[at..].iter().position(|byte| matches!(byte, b'>' | b'"' | b'\''))?;
        let found = tag[at];
        at += 1;
        if found == b'>' {
            return Some(at);
        }
        at += memchr(found, &tag[at..])? + 1;
    }
}

/// A DOCTYPE ends at its `[`, so that the declarations and comments within it are found one by one.
fn declaration_length(declaration: &[u8]) -> Option<usize> {
    let mut open_quote = None;
    for (index, &byte) in declaration.iter().enumerate() {
        match (open_quote, byte) {
            (Some(quote), _) if byte == quote => open_quote = None,
            (None, b'"' | b'\'') => open_quote = Some(byte),
            (None, b'>' | b'[') => return Some(index + 1),
            _ => {}
        }
    }
    None
}

/// Where an attribute stands in a text.
pub struct AttributeSpan {
    /// With the white space before it.
    pub whole: Range<usize>,
    pub name: Range<usize>,
    /// Between the quotes.
    pub value: Range<usize>,
}

/// The name in a start tag.
pub fn tag_name(text: &str, tag: &Range<usize>) -> Range<usize> {
    let start = tag.start + 1;
    let is_end = |c: char| c.is_ascii_whitespace() || c == '/' || c == '>';
    start..start + text[start..tag.end].find(is_end).unwrap_or(0)
}

/// The attributes and namespace declarations in a start tag.
pub fn attributes(text: &str, tag: Range<usize>) -> impl Iterator<Item = AttributeSpan> {
    let mut at = tag_name(text, &tag).end;
    std::iter::from_fn(move || {
        let rest = &text[at..tag.end];
        let name_start = at + rest.len() - rest.trim_ascii_start().len();
        let name_end = at + rest[..rest.find('=')?].trim_ascii_end().len();
        let quote = at + rest.find(['"', '\''])?;
        let value_end = quote + 1 + text[quote + 1..tag.end].find(&text[quote..=quote])?;
        let whole = at..value_end + 1;
        at = whole.end;
        Some(AttributeSpan { whole, name: name_start..name_end, value: quote + 1..value_end })
    })
}
