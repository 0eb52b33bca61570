//! Character data: plain text, references and the entities that they open.

use std::io::Read;
use std::ops::Range;

use super::scan::leading_spaces;
use super::{Reader, Result};
use crate::chars::is_space;
use crate::reference::{MAX_ENTITY_DEPTH, Reference};
use crate::window::Window;
use crate::{ErrorKind, Limit, Malformed, Offset};

/// The text before an event. It is a range of the window unless it had to be put together.
#[derive(Default)]
pub(super) struct Text {
    /// The text, as long as `joined` is empty.
    range: Range<usize>,
    joined: String,
    /// Where the text starts; `None` until its first part is added.
    offset: Option<Offset>,
    /// Whether the text is its source, byte for byte.
    is_verbatim: bool,
    /// Whether it is empty or white space.
    pub is_blank: bool,
    /// The part after the last comment or processing instruction, if one was reported within the text.
    pub last_piece: Option<PieceStart>,
}

/// Where a text goes on after a comment or a processing instruction.
#[derive(Clone, Copy)]
pub(super) struct PieceStart {
    /// In the text.
    pub start: usize,
    /// In the document.
    pub offset: Offset,
}

impl Text {
    #[inline]
    pub fn clear(&mut self) {
        self.range = 0..0;
        self.joined.clear();
        self.offset = None;
        self.is_blank = true;
        self.last_piece = None;
    }

    #[inline]
    pub fn as_str<'a>(&'a self, window: &'a str) -> &'a str {
        if self.joined.is_empty() { &window[self.range.clone()] } else { &self.joined }
    }

    /// The offset of a byte of the text, or of its start if it is not verbatim.
    pub fn offset_of(&self, index: usize) -> Option<Offset> {
        let start = self.offset?;
        if self.is_verbatim { Some(Offset(start.0 + index as u64)) } else { Some(start) }
    }

    /// Where the text starts in the window.
    pub fn start_index(&self, window: &Window) -> Option<usize> {
        window.index(self.offset?)
    }

    /// Notes that the text goes on after a comment or a processing instruction.
    #[inline]
    pub fn start_piece(&mut self, start: usize, offset: Offset) {
        self.last_piece = Some(PieceStart { start, offset });
    }

    /// Copies the text out of a window that is about to change.
    pub fn detach(&mut self, window: &str) {
        self.joined.push_str(&window[self.range.clone()]);
        self.range = 0..0;
    }

    /// Appends a range of the window. If that is the first part, nothing is copied. The caller sees to `is_blank`.
    #[inline]
    fn push_range(&mut self, window: &str, range: Range<usize>, offset: Offset) {
        if self.offset.is_none() {
            self.range = range;
            self.offset = Some(offset);
            self.is_verbatim = true;
        } else if !range.is_empty() {
            self.push_str(window, &window[range], offset);
        }
    }

    /// Appends a copy of `text`, whose source is at `offset`.
    pub fn push_str(&mut self, window: &str, text: &str, offset: Offset) {
        self.detach(window);
        self.joined.push_str(text);
        self.offset.get_or_insert(offset);
        self.is_verbatim = false;
        self.is_blank &= text.bytes().all(is_space);
    }
}

/// An entity whose replacement text is being read, and how to go on after it.
pub(super) struct OpenEntity {
    pub name: String,
    /// Where the reference to it stands.
    pub reference: Offset,
    /// The number of open elements at the reference. The entity may not close those, and must close all others.
    pub depth: usize,
    /// The text that holds the reference.
    pub outer_window: Window,
    /// The index in that text after the reference.
    resume_at: usize,
}

impl<R: Read> Reader<R> {
    /// Reads up to the next `<`.
    #[inline]
    pub(super) fn read_text(&mut self) -> Result<()> {
        let bytes = self.window.text.as_bytes();
        let after_spaces = self.at + leading_spaces(&bytes[self.at..]);
        // The commonest case: only indentation.
        if bytes.get(after_spaces) == Some(&b'<') {
            self.take_text(after_spaces);
            return Ok(());
        }
        // The next: plain text that ends within the window. A `]` might start the forbidden `]]>`.
        if let Some(length) = memchr::memchr3(b'<', b'&', b']', &bytes[after_spaces..])
            && bytes[after_spaces + length] == b'<'
        {
            self.text.is_blank = false;
            self.take_text(after_spaces + length);
            return Ok(());
        }
        self.read_interrupted_text()
    }

    /// Adds the window's text up to `end` to the event's.
    #[inline]
    fn take_text(&mut self, end: usize) {
        let offset = self.offset_at(self.at);
        self.text.push_range(&self.window.text, self.at..end, offset);
        // An entity's text has no offsets in the document.
        self.text.is_verbatim &= self.open_entities.is_empty();
        self.at = end;
    }

    /// Reads up to the next `<` in the general case: across references, refills and the ends of entities.
    #[cold]
    fn read_interrupted_text(&mut self) -> Result<()> {
        loop {
            let rest = &self.window.text.as_bytes()[self.at..];
            let found = memchr::memchr2(b'<', b'&', rest);
            // A run of text is taken only when it is whole, so that a refill cannot cut a `]]>` in two.
            if found.is_none() && self.refill()? {
                continue;
            }
            let end = match found {
                Some(length) => self.at + length,
                None => self.window.text.len(),
            };
            let run = &self.window.text.as_bytes()[self.at..end];
            if let Some(index) = memchr::memmem::find(run, b"]]>") {
                return Err(self.error(Malformed::CdataEndInText, self.at + index));
            }
            self.text.is_blank &= leading_spaces(run) == run.len();
            self.take_text(end);
            match self.window.text.as_bytes().get(end) {
                Some(b'<') => return Ok(()),
                Some(_) => self.read_reference()?,
                None => self.leave_entity()?,
            }
        }
    }

    /// Reads the reference that starts at `at`: appends its character, or enters its entity.
    fn read_reference(&mut self) -> Result<()> {
        let body = self.find_reference_body()?;
        let start = self.at;
        let offset = self.offset_at(start);
        self.at = body.end + ";".len();
        let reference =
            Reference::parse(&self.window.text[body]).map_err(|malformed| self.error(malformed, start))?;
        match reference {
            Reference::Character(c) => {
                self.text.push_str(&self.window.text, c.encode_utf8(&mut [0; 4]), offset);
                Ok(())
            }
            Reference::Entity(name) => {
                self.enter_entity(name.to_owned(), offset).map_err(|kind| self.error(kind, start))
            }
        }
    }

    /// The range between the `&` at `at` and its `;`. It refills until that is in the window.
    fn find_reference_body(&mut self) -> Result<Range<usize>> {
        loop {
            let start = self.at + "&".len();
            let rest = &self.window.text.as_bytes()[start..];
            if let Some(length) = memchr::memchr3(b';', b'&', b'<', rest) {
                if rest[length] != b';' {
                    return Err(self.error(Malformed::BareAmpersand, self.at));
                }
                return Ok(start..start + length);
            }
            if !self.refill()? {
                return Err(self.early_end_error(Malformed::BareAmpersand, self.at));
            }
        }
    }

    /// Sets the window aside, and goes on in the entity's replacement text.
    fn enter_entity(&mut self, name: String, reference: Offset) -> Result<(), ErrorKind> {
        if self.open_entities.iter().any(|open| open.name == name) {
            return Err(Malformed::RecursiveEntity(name).into());
        }
        if self.open_entities.len() == MAX_ENTITY_DEPTH {
            return Err(ErrorKind::Limit(Limit::Depth(MAX_ENTITY_DEPTH)));
        }
        let replacement = self.dtd.replacement(&name)?;
        self.budget.charge(replacement.len())?;
        self.text.detach(&self.window.text);
        let outer_window = std::mem::replace(&mut self.window, Window::new(replacement.to_owned()));
        self.open_entities.push(OpenEntity {
            name,
            reference,
            depth: self.open_elements.len(),
            outer_window,
            resume_at: self.at,
        });
        self.at = 0;
        Ok(())
    }

    /// At the end of the window's text: goes on after the entity, or fails because the document is cut short.
    fn leave_entity(&mut self) -> Result<()> {
        let Some(entity) = self.open_entities.pop() else {
            return Err(self.truncation_error());
        };
        self.text.detach(&self.window.text);
        self.window = entity.outer_window;
        self.at = entity.resume_at;
        if entity.depth != self.open_elements.len() {
            return Err(self.error(Malformed::UnbalancedEntity(entity.name), self.at));
        }
        Ok(())
    }
}
