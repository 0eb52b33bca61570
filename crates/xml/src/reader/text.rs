//! Character data: plain text, references and the entities that they open.

use std::io::Read;
use std::ops::Range;

use super::{Reader, Result};
use crate::chars::is_space;
use crate::reference::{MAX_ENTITY_DEPTH, Reference};
use crate::window::Window;
use crate::{ErrorKind, Limit, Malformed, Offset};

/// The text before an event. It is a range of the window unless it had to be put together.
#[derive(Default)]
pub(super) struct Text {
    range: Range<usize>,
    joined: String,
    offset: Option<Offset>,
    /// Whether the text is its source, byte for byte.
    is_verbatim: bool,
    pub is_blank: bool,
    /// Where the text goes on after the last comment that was reported.
    pub last_piece: (usize, Option<Offset>),
}

impl Text {
    #[inline]
    pub fn clear(&mut self) {
        self.range = 0..0;
        self.joined.clear();
        self.offset = None;
        self.is_blank = true;
        self.last_piece = (0, None);
    }

    #[inline]
    pub fn as_str<'a>(&'a self, window: &'a str) -> &'a str {
        if self.joined.is_empty() { &window[self.range.clone()] } else { &self.joined }
    }

    pub fn offset_of(&self, index: usize) -> Option<Offset> {
        self.offset.map(|start| Offset(start.0 + if self.is_verbatim { index as u64 } else { 0 }))
    }

    pub fn start(&self, window: &Window) -> Option<usize> {
        window.index(self.offset?)
    }

    /// Copies the text out of a window that is about to change.
    pub fn detach(&mut self, window: &str) {
        self.joined.push_str(&window[std::mem::take(&mut self.range)]);
    }

    #[inline]
    fn push_range(&mut self, window: &str, range: Range<usize>, offset: Offset, is_blank: bool) {
        self.is_blank &= is_blank;
        if self.offset.is_none() {
            (self.range, self.offset, self.is_verbatim) = (range, Some(offset), true);
        } else if !range.is_empty() {
            self.push_str(window, &window[range], offset);
        }
    }

    pub fn push_str(&mut self, window: &str, text: &str, offset: Offset) {
        self.detach(window);
        self.joined.push_str(text);
        self.offset.get_or_insert(offset);
        self.is_verbatim = false;
        self.is_blank &= text.bytes().all(is_space);
    }
}

/// A text that goes on after the entity being read.
pub(super) struct Suspended {
    pub window: Window,
    pub reference: Offset,
    resume_at: usize,
    entity: String,
    /// The number of open elements at the reference.
    depth: usize,
}

impl Suspended {
    pub fn forbids_closing(&self, depth: usize) -> Option<Malformed> {
        (depth == self.depth).then(|| Malformed::UnbalancedEntity(self.entity.clone()))
    }
}

impl<R: Read> Reader<R> {
    /// Reads up to the next `<`.
    #[inline]
    pub(super) fn read_text(&mut self) -> Result<()> {
        let bytes = self.window.text.as_bytes();
        let first = self.at + leading_spaces(&bytes[self.at..]);
        if bytes.get(first) == Some(&b'<') {
            self.take_text(first, true);
            return Ok(());
        }
        match memchr::memchr3(b'<', b'&', b']', &bytes[first..]) {
            Some(length) if bytes[first + length] == b'<' => {
                self.take_text(first + length, false);
                Ok(())
            }
            _ => self.read_interrupted_text(),
        }
    }

    #[inline]
    fn take_text(&mut self, end: usize, is_blank: bool) {
        let offset = self.offset_at(self.at);
        self.text.push_range(&self.window.text, self.at..end, offset, is_blank);
        self.text.is_verbatim &= self.suspended.is_empty();
        self.at = end;
    }

    #[cold]
    fn read_interrupted_text(&mut self) -> Result<()> {
        loop {
            let rest = &self.window.text.as_bytes()[self.at..];
            let found = memchr::memchr2(b'<', b'&', rest).map(|length| (length, rest[length]));
            if found.is_none() && self.refill()? {
                continue;
            }
            let end = found.map_or(self.window.text.len(), |(length, _)| self.at + length);
            let run = &self.window.text.as_bytes()[self.at..end];
            if let Some(index) = memchr::memmem::find(run, b"]]>") {
                return Err(self.error(Malformed::CdataEndInText, self.at + index));
            }
            self.take_text(end, leading_spaces(run) == run.len());
            match found {
                Some((_, b'<')) => return Ok(()),
                Some(_) => self.read_reference()?,
                None => self.leave_entity()?,
            }
        }
    }

    fn read_reference(&mut self) -> Result<()> {
        let length = loop {
            let rest = &self.window.text.as_bytes()[self.at + 1..];
            match memchr::memchr3(b';', b'&', b'<', rest) {
                Some(length) if rest[length] == b';' => break length,
                Some(_) => return Err(self.error(Malformed::BareAmpersand, self.at)),
                None if self.refill()? => {}
                None => return Err(self.ended(Malformed::BareAmpersand, self.at)),
            }
        };
        let (start, offset) = (self.at, self.offset_at(self.at));
        let reference = Reference::parse(&self.window.text[start + 1..start + 1 + length]);
        self.at += length + 2;
        match reference.map_err(|malformed| self.error(malformed, start))? {
            Reference::Character(c) => {
                self.text.push_str(&self.window.text, c.encode_utf8(&mut [0; 4]), offset)
            }
            Reference::Entity(name) => {
                let name = name.to_owned();
                self.enter_entity(name, offset).map_err(|kind| self.error(kind, start))?;
            }
        }
        Ok(())
    }

    fn enter_entity(&mut self, entity: String, reference: Offset) -> std::result::Result<(), ErrorKind> {
        if self.suspended.iter().any(|outer| outer.entity == entity) {
            return Err(Malformed::RecursiveEntity(entity).into());
        }
        if self.suspended.len() == MAX_ENTITY_DEPTH {
            return Err(ErrorKind::Limit(Limit::Depth(MAX_ENTITY_DEPTH)));
        }
        let replacement = self.dtd.replacement(&entity)?;
        self.budget.spend(replacement.len())?;
        self.text.detach(&self.window.text);
        let window = std::mem::replace(&mut self.window, Window::new(replacement.to_owned()));
        let resume_at = std::mem::take(&mut self.at);
        self.suspended.push(Suspended { window, reference, resume_at, entity, depth: self.open.len() });
        Ok(())
    }

    /// At the end of the window's text: goes on after the entity, or fails because the document is cut short.
    fn leave_entity(&mut self) -> Result<()> {
        let Some(outer) = self.suspended.pop() else {
            return Err(self.truncated());
        };
        self.text.detach(&self.window.text);
        (self.window, self.at) = (outer.window, outer.resume_at);
        if outer.depth != self.open.len() {
            return Err(self.error(Malformed::UnbalancedEntity(outer.entity), self.at));
        }
        Ok(())
    }

    pub(super) fn truncated(&mut self) -> Box<crate::Error> {
        let innermost = self.open.last().map(|element| self.scope.spelling(element.spelling).to_owned());
        self.ended(innermost.map_or(Malformed::NoRoot, Malformed::Truncated), self.window.text.len())
    }
}

/// Indentation is a large share of real files, so this takes eight bytes at a time.
#[inline]
pub(super) fn leading_spaces(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let mut count = 0;
    while let Some(&chunk) = bytes[count..].first_chunk::<8>() {
        // Decoding has refused every byte up to 0x20 that is not white space.
        let word = u64::from_le_bytes(chunk);
        let above_space = (((word & (0x7F * ONES)) + 0x5F * ONES) | word) & (0x80 * ONES);
        if above_space != 0 {
            return count + above_space.trailing_zeros() as usize / 8;
        }
        count += 8;
    }
    count + bytes[count..].iter().take_while(|&&byte| is_space(byte)).count()
}
