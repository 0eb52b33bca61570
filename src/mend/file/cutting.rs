//! Cuts a document after each child of its root.

use std::io::{self, Read};

use memchr::{memchr2_iter, memmem};

use crate::mend::text::markup::{self, Kind};

const BLOCK_BYTES: usize = 256 << 10;

/// Gives `take` the head, which has the first `headers` children, and then each further child. Returns the tail.
pub fn cut(source: &mut impl Read, headers: usize, mut take: impl FnMut(&[u8])) -> io::Result<Vec<u8>> {
    let mut buffer = Vec::new();
    let mut piece_start = 0;
    let mut at = 0;
    let mut depth: usize = 0;
    let mut children = 0;
    let mut has_head = false;
    loop {
        let Some(found) = markup::next(&buffer, at) else {
            buffer.drain(..piece_start);
            at -= piece_start;
            piece_start = 0;
            // A long text is searched again after each block, so the blocks grow with it.
            let wanted = BLOCK_BYTES.max(buffer.len() - at);
            buffer.reserve(wanted);
            if source.take(wanted as u64).read_to_end(&mut buffer)? == 0 {
                break;
            }
            continue;
        };
        at = found.range.end;
        match found.kind {
            Kind::Start => depth += 1,
            Kind::End => depth = depth.saturating_sub(1),
            Kind::Empty => {}
            Kind::Other => continue,
        }
        if depth == 2 && found.kind == Kind::Start {
            at += distance_to_end_tag(&buffer[found.range.start..], found.range.len()).unwrap_or(0);
        }
        if depth != 1 {
            continue;
        }
        children += usize::from(found.kind != Kind::Start);
        if children >= headers {
            take(&buffer[piece_start..at]);
            piece_start = at;
            has_head = true;
        }
    }
    if !has_head {
        take(&std::mem::take(&mut buffer));
    }
    Ok(buffer)
}

/// A short cut over the content of the element that `bytes` start with. It works if the element's name next occurs in
/// an end tag, and no comment or the like could hide that.
fn distance_to_end_tag(bytes: &[u8], start_tag_length: usize) -> Option<usize> {
    let ends_name = |byte: &u8| byte.is_ascii_whitespace() || *byte == b'>';
    let name = &bytes[1..bytes.iter().position(ends_name)?];
    let rest = &bytes[start_tag_length..];
    let found = memmem::find(rest, name)?;
    let content =
        rest[..found].strip_suffix(b"</").filter(|_| rest.get(found + name.len()).is_some_and(ends_name))?;
    let may_hide = memchr2_iter(b'!', b'?', content).any(|index| content[..index].ends_with(b"<"));
    if may_hide { None } else { Some(content.len()) }
}

pub fn has_element(text: &str) -> bool {
    let first = markup::next(text.as_bytes(), 0);
    let mut all = std::iter::successors(first, |found| markup::next(text.as_bytes(), found.range.end));
    all.any(|found| found.kind != Kind::Other)
}

/// Cuts a row of elements after each of them.
pub fn split_members(text: &str) -> Vec<&str> {
    let mut members = Vec::new();
    let mut start = 0;
    let mut at = 0;
    let mut depth: usize = 0;
    while let Some(found) = markup::next(text.as_bytes(), at) {
        at = found.range.end;
        match found.kind {
            Kind::Start => depth += 1,
            Kind::End => depth = depth.saturating_sub(1),
            Kind::Empty => {}
            Kind::Other => continue,
        }
        if depth == 0 {
            members.push(&text[start..at]);
            start = at;
        }
    }
    members
}
