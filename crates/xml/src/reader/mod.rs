//! The streaming reader.
//!
//! Text is not an event of its own: each event carries the text between the previous tag and itself, with
//! references and CDATA sections resolved. So an element's simple content arrives whole, with its end.
//!
//! This file has the reader's state and its main loop. `input` moves the window over the document; `text`, `tag`,
//! `attributes`, `markup` and `prolog` each read one kind of content; `current` tells about the current event.

mod attributes;
mod current;
mod input;
mod markup;
mod namespaces;
mod prolog;
mod scan;
mod splice;
mod tag;
mod text;

use std::io::Read;
use std::ops::Range;

use crate::decode::Decoder;
use crate::dtd::Dtd;
use crate::reference::ExpansionBudget;
use crate::window::Window;
use crate::{Error, Limits, Name, Names, Offset, Prefix};
use attributes::AttributeSlot;
use input::{Input, SavedPlace};
use namespaces::{Scope, SpellingId};
pub use splice::{Piece, Sequel, decoded_length};
use text::{OpenEntity, Text};

/// The error is boxed to keep the result of each event small.
type Result<T, E = Box<Error>> = std::result::Result<T, E>;

/// What the reader has come to. Its methods give the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    /// Also follows the start of an empty element.
    End,
    /// Only after [`Reader::report_comments`].
    Comment,
    /// A processing instruction. Only after [`Reader::report_comments`].
    Instruction,
    Eof,
}

/// An attribute of the current element. Namespace declarations are not attributes.
#[derive(Clone, Copy, Debug)]
pub struct Attribute<'a> {
    pub name: Name,
    pub prefix: Prefix,
    pub value: &'a str,
    pub offset: Offset,
}

/// What is kept of an element while it is open.
#[derive(Clone, Copy, Default)]
struct Element {
    spelling: SpellingId,
    /// Where its start tag is.
    offset: Offset,
    /// The number of namespace bindings that were in force before its start tag.
    outer_bindings: usize,
}

/// What the last event left to be done before the next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pending {
    Nothing,
    /// The event was an empty-element tag, whose end event is due.
    EndOfEmpty,
    /// The event was a comment or a processing instruction. The text before it goes on after it.
    RestOfText,
    /// The event ended an element that has namespace bindings. They are dropped only afterwards, since the caller
    /// resolves QName content at the end event.
    Unbind,
}

/// Reads a document event by event, and checks that it is well-formed.
pub struct Reader<R> {
    // The input.
    decoder: Decoder<R>,
    input: Input,
    limits: Limits,
    /// The text being read: a part of the document, or the replacement text of the innermost open entity.
    window: Window,
    /// The index in the window of the first byte not yet read.
    at: usize,
    /// The window keeps the document from here on.
    pin: Option<Offset>,
    /// The places of open elements whose start tags have left the window, outermost first.
    saved_places: Vec<SavedPlace>,
    /// Outermost first. While there are any, the first holds the document's window.
    open_entities: Vec<OpenEntity>,

    // What has been read so far.
    dtd: Dtd,
    has_doctype: bool,
    budget: ExpansionBudget,
    names: Names,
    scope: Scope,
    open_elements: Vec<Element>,
    /// Whether the root element has started.
    has_root: bool,
    reports_comments: bool,
    pending: Pending,

    // The current event.
    /// The element that last started or ended.
    element: Element,
    name: Name,
    offset: Offset,
    attributes: Vec<AttributeSlot>,
    /// Attribute values that differ from their source text.
    rewritten_values: String,
    text: Text,
    /// The range in the window of the body of a comment or processing instruction.
    remark: Range<usize>,
}

impl<R: Read> Reader<R> {
    pub fn new(source: R) -> Self {
        Self::with_limits(source, Limits::default())
    }

    pub fn with_limits(source: R, limits: Limits) -> Self {
        Self::from_parts(
            Decoder::new(source),
            Input::Open,
            Window::new(String::new()),
            limits,
            Names::default(),
        )
    }

    fn from_parts(decoder: Decoder<R>, input: Input, window: Window, limits: Limits, names: Names) -> Self {
        Self {
            decoder,
            input,
            limits,
            window,
            at: 0,
            pin: None,
            saved_places: Vec::new(),
            open_entities: Vec::new(),
            dtd: Dtd::default(),
            has_doctype: false,
            budget: ExpansionBudget::new(&limits),
            names,
            scope: Scope::default(),
            open_elements: Vec::new(),
            has_root: false,
            reports_comments: false,
            pending: Pending::Nothing,
            element: Element::default(),
            name: Name::NONE,
            offset: Offset(0),
            attributes: Vec::new(),
            rewritten_values: String::new(),
            text: Text::default(),
            remark: 0..0,
        }
    }

    /// Reads a fresh reader up to its root element, in a way that [`Self::restart`] can undo.
    pub fn peek_root(&mut self) -> Result<()> {
        self.pin = Some(Offset(0));
        self.next()?;
        Ok(())
    }

    /// After [`Self::peek_root`], starts again with the names that the root element called for.
    pub fn restart(self, names: Names) -> Self {
        Self::from_parts(self.decoder, self.input, self.window, self.limits, names)
    }

    /// Makes comments and processing instructions events.
    pub fn report_comments(&mut self) {
        self.reports_comments = true;
    }

    /// Keeps the source from this offset on, so that [`Self::place`] can answer for all of it.
    pub fn pin(&mut self, from: Option<Offset>) {
        self.pin = from;
    }

    /// Moves on to the next event. After an error, nothing more can be read.
    #[allow(clippy::should_implement_trait, reason = "the event's data is borrowed from the reader")]
    #[inline]
    pub fn next(&mut self) -> Result<Event> {
        if self.pending != Pending::RestOfText {
            self.text.clear();
        }
        match self.pending {
            Pending::Nothing => {}
            Pending::RestOfText => {
                self.text.start_piece(self.text().len(), self.offset_at(self.at));
                self.pending = Pending::Nothing;
            }
            Pending::EndOfEmpty => return Ok(self.close_element()),
            Pending::Unbind => {
                self.scope.unbind_to(self.element.outer_bindings);
                self.pending = Pending::Nothing;
            }
        }
        if self.open_elements.is_empty() {
            return self.next_outside_root();
        }
        loop {
            self.read_text()?;
            // The byte at `at` is a `<`. Where the window ends after it, `other_markup` reads more.
            let event = match self.window.text.as_bytes().get(self.at + 1) {
                Some(b'/') => self.end_tag()?,
                Some(b'!' | b'?') | None => self.other_markup()?,
                Some(_) => self.start_tag()?,
            };
            // There is none if the markup is not reported, or must be read again after a refill.
            if let Some(event) = event {
                return Ok(event);
            }
        }
    }

    /// Makes the end of the innermost open element the current event.
    #[inline]
    fn close_element(&mut self) -> Event {
        self.element = self.open_elements.pop().unwrap_or_default();
        // The name was resolved at the start tag, under the same bindings, so this cannot fail.
        self.name = self.scope.element_name(self.element.spelling, &mut self.names).unwrap_or(Name::NONE);
        let has_bindings = self.scope.binding_count() > self.element.outer_bindings;
        self.pending = if has_bindings { Pending::Unbind } else { Pending::Nothing };
        Event::End
    }
}
