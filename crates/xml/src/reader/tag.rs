//! Start and end tags.

use std::io::Read;
use std::ops::Range;

use quick_xml::parser::{ElementParser, Parser};

use super::namespaces::SpellingId;
use super::scan::name_length;
use super::{Element, Event, Pending, Reader, Result};
use crate::error::shortened_name;
use crate::{Error, ErrorKind, Limit, Malformed};

impl<R: Read> Reader<R> {
    /// Reads the start tag at `at`. `None` means that the window has moved, and the tag must be read again.
    #[inline]
    pub(super) fn start_tag(&mut self) -> Result<Option<Event>> {
        let start = self.at;
        let bytes = self.window.text.as_bytes();
        let name_start = start + "<".len();
        let name_end = name_start + name_length(&bytes[name_start..]);
        let Some(end) = find_tag_end(bytes, name_end) else {
            self.refill_within_tag()?;
            return Ok(None);
        };
        let is_empty_element = bytes[end - 1] == b'/';
        if self.refill_for_lookahead(end)? {
            return Ok(None);
        }
        if self.open_elements.len() >= self.limits.depth {
            return Err(self.error(ErrorKind::Limit(Limit::Depth(self.limits.depth)), start));
        }
        let spelling = self.intern_spelling(name_start..name_end)?;
        self.offset = self.offset_at(start);
        self.element = Element { spelling, offset: self.offset, outer_bindings: self.scope.binding_count() };

        self.attributes.clear();
        let attributes_end = if is_empty_element { end - 1 } else { end };
        if name_end < attributes_end || self.dtd.declares_attributes() {
            self.read_attributes(name_end..attributes_end)?;
        }
        // Only after the attributes, since they may bind the element's prefix.
        self.name =
            self.scope.element_name(spelling, &mut self.names).map_err(|fault| self.error(fault, start))?;

        self.open_elements.push(self.element);
        self.at = end + 1;
        self.pending = if is_empty_element { Pending::EndOfEmpty } else { Pending::Nothing };
        Ok(Some(Event::Start))
    }

    /// Reads the end tag at `at`. `None` means that the window has moved, and the tag must be read again.
    #[inline]
    pub(super) fn end_tag(&mut self) -> Result<Option<Event>> {
        let start = self.at;
        let Some(end) = self.match_end_tag()? else {
            self.refill_within_tag()?;
            return Ok(None);
        };
        // An entity may close only the elements that it has opened (XML 1.0, 4.3.2).
        if let Some(entity) = self.open_entities.last()
            && entity.depth == self.open_elements.len()
        {
            return Err(self.error(Malformed::UnbalancedEntity(entity.name.clone()), start));
        }
        if self.refill_for_lookahead(end)? {
            return Ok(None);
        }
        self.offset = self.offset_at(start);
        self.at = end + 1;
        Ok(Some(self.close_element()))
    }

    /// Checks that the end tag at `at` names the innermost open element. Returns the index of its `>`, or `None`
    /// if that is not in the window.
    #[inline]
    fn match_end_tag(&self) -> Result<Option<usize>> {
        let name_start = self.at + "</".len();
        let rest = &self.window.text[name_start..];
        let expected = self.open_elements.last().map(|element| self.scope.spelling(element.spelling));
        // Nearly always, the `>` follows the expected name directly, and need not be searched for.
        if let Some(name) = expected
            && rest.as_bytes().get(name.len()) == Some(&b'>')
            && rest.starts_with(name)
        {
            return Ok(Some(name_start + name.len()));
        }
        let Some(length) = memchr::memchr(b'>', rest.as_bytes()) else { return Ok(None) };
        let found = &rest[..length];
        if Some(found.trim_ascii_end()) != expected {
            return Err(self.wrong_end_tag_error(found));
        }
        Ok(Some(name_start + length))
    }

    #[cold]
    fn wrong_end_tag_error(&self, found: &str) -> Box<Error> {
        let found = shortened_name(found);
        let fault = match self.open_elements.last() {
            Some(open) => Malformed::MismatchedEnd {
                open: self.scope.spelling(open.spelling).into(),
                line: self.line(open.offset),
                found,
            },
            None => Malformed::UnmatchedEnd(found),
        };
        self.error(fault, self.at)
    }

    /// The window ends within the tag at `at`: reads more, or fails because the tag is never closed.
    #[cold]
    fn refill_within_tag(&mut self) -> Result<()> {
        // No tag holds a `<`, even in quotes, so more input would not help.
        if self.window.text[self.at + 1..].contains('<') {
            return Err(self.error(Malformed::Unclosed("tag, or a quote in it,"), self.at));
        }
        if self.refill()? {
            return Ok(());
        }
        let is_document_cut_within_root = !self.open_elements.is_empty() && self.open_entities.is_empty();
        if is_document_cut_within_root {
            return Err(self.truncation_error());
        }
        Err(self.early_end_error(Malformed::Unclosed("tag"), self.at))
    }

    /// Interns the qualified name at a range of the window.
    #[inline]
    pub(super) fn intern_spelling(&mut self, range: Range<usize>) -> Result<SpellingId> {
        let start = range.start;
        self.scope.intern(&self.window.text[range], &mut self.names).map_err(|fault| self.error(fault, start))
    }
}

/// The index of the `>` that closes the start tag whose name ends at `name_end`.
#[inline]
fn find_tag_end(bytes: &[u8], name_end: usize) -> Option<usize> {
    if bytes.get(name_end) == Some(&b'>') {
        return Some(name_end);
    }
    // This skips a `>` within quotes.
    let length = ElementParser::Outside.feed(&bytes[name_end..])?;
    Some(name_end + length)
}
