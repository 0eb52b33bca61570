//! The streaming reader.
//!
//! Text is not an event of its own: each event carries the text between the previous tag and itself, with
//! references and CDATA sections resolved. So an element's simple content arrives whole, with its end.

mod markup;
mod namespaces;
mod splice;
mod tag;
mod text;

use std::io::Read;
use std::ops::Range;

use crate::decode::{Decoder, Progress};
use crate::dtd::Dtd;
use crate::reference::Budget;
use crate::window::Window;
use crate::{
    Error, ErrorKind, Excerpt, Limit, Limits, Malformed, Name, Names, Namespace, Offset, Place, Position,
    Prefix,
};
use namespaces::{Scope, SpellingId};
pub use splice::{Piece, Sequel, decoded_length};
use tag::AttributeSlot;
use text::{Suspended, Text};

const CHUNK: usize = 64 << 10;
/// Text kept ready after an event, so that an excerpt never depends on where a chunk ended.
const LOOKAHEAD: usize = 2 * Excerpt::AFTER;

type Result<T> = std::result::Result<T, Box<Error>>;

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

#[derive(Clone, Copy, Default)]
struct Element {
    spelling: SpellingId,
    offset: Offset,
    /// The number of namespace bindings before this element's own.
    outer_bindings: usize,
}

/// What the last event left to be done before the next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pending {
    Nothing,
    EndOfEmpty,
    /// A comment or processing instruction does not end a text.
    RestOfText,
    /// An element's bindings last through its end event, where QName content is resolved.
    Unbind,
}

pub struct Reader<R> {
    decoder: Decoder<R>,
    input: Input,
    limits: Limits,
    window: Window,
    /// The index in the window of the first byte not yet read.
    at: usize,
    pin: Option<Offset>,
    /// The places of open elements whose start tags have left the window.
    remembered: Vec<(Offset, Place)>,
    /// The texts that entities have interrupted, the document first.
    suspended: Vec<Suspended>,
    dtd: Dtd,
    has_doctype: bool,
    budget: Budget,
    names: Names,
    scope: Scope,
    open: Vec<Element>,
    has_root: bool,
    reports_comments: bool,
    pending: Pending,

    element: Element,
    name: Name,
    offset: Offset,
    attributes: Vec<AttributeSlot>,
    /// Attribute values that differ from their source text.
    rewritten_values: String,
    text: Text,
    /// The body of a comment or processing instruction.
    remark: Range<usize>,
}

enum Input {
    Open,
    Ended,
    /// Reported once the text before the fault has been read.
    Failed(ErrorKind),
}

impl<R: Read> Reader<R> {
    pub fn new(source: R) -> Self {
        Self::with_limits(source, Limits::default())
    }

    pub fn with_limits(source: R, limits: Limits) -> Self {
        Self::over(Decoder::new(source), Input::Open, Window::new(String::new()), limits, Names::default())
    }

    fn over(decoder: Decoder<R>, input: Input, window: Window, limits: Limits, names: Names) -> Self {
        Self {
            decoder,
            input,
            limits,
            window,
            at: 0,
            pin: None,
            remembered: Vec::new(),
            suspended: Vec::new(),
            dtd: Dtd::default(),
            has_doctype: false,
            budget: Budget::new(&limits),
            names,
            scope: Scope::default(),
            open: Vec::new(),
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
        self.next().map(drop)
    }

    /// After [`Self::peek_root`], starts again with the names that the root element called for.
    pub fn restart(self, names: Names) -> Self {
        Self::over(self.decoder, self.input, self.window, self.limits, names)
    }

    /// Makes comments and processing instructions events.
    pub fn report_comments(&mut self) {
        self.reports_comments = true;
    }

    /// Keeps the source from this offset on, so that [`Self::place`] can answer for all of it.
    pub fn pin(&mut self, from: Option<Offset>) {
        self.pin = from;
    }

    #[allow(clippy::should_implement_trait, reason = "the event's data is borrowed from the reader")]
    #[inline]
    pub fn next(&mut self) -> Result<Event> {
        if self.pending != Pending::RestOfText {
            self.text.clear();
        }
        match self.pending {
            Pending::Nothing => {}
            Pending::RestOfText => {
                self.text.last_piece = (self.text().len(), Some(self.offset_at(self.at)));
                self.pending = Pending::Nothing;
            }
            Pending::EndOfEmpty => return Ok(self.close()),
            Pending::Unbind => {
                self.scope.unbind_to(self.element.outer_bindings);
                self.pending = Pending::Nothing;
            }
        }
        if self.open.is_empty() {
            return self.next_outside_root();
        }
        loop {
            self.read_text()?;
            let event = match self.window.text.as_bytes().get(self.at + 1) {
                Some(b'/') => self.end_tag()?,
                Some(b'!' | b'?') | None => self.other_markup()?,
                Some(_) => self.start_tag()?,
            };
            if let Some(event) = event {
                return Ok(event);
            }
        }
    }

    #[inline]
    fn close(&mut self) -> Event {
        self.element = self.open.pop().unwrap_or_default();
        self.name = self.scope.element_name(self.element.spelling, &mut self.names).unwrap_or(Name::NONE);
        let has_bindings = self.scope.binding_count() > self.element.outer_bindings;
        self.pending = if has_bindings { Pending::Unbind } else { Pending::Nothing };
        Event::End
    }

    /// Reads more input, and says whether any came. The current event's text stays valid.
    #[cold]
    fn refill(&mut self) -> Result<bool> {
        if !self.suspended.is_empty() || !matches!(self.input, Input::Open) {
            return Ok(false);
        }
        self.text.detach(&self.window.text);
        let pinned = self.pin.and_then(|pin| self.window.index(pin)).unwrap_or(self.at);
        let kept = pinned.min(self.text.start(&self.window).unwrap_or(self.at)).min(self.at);
        if self.window.text.len() - kept > self.limits.held_bytes {
            return Err(self.error(ErrorKind::Limit(Limit::HeldBytes(self.limits.held_bytes)), kept));
        }
        self.discard_before(kept);
        // Doubling keeps the repeated scans of one long token linear.
        let amount = CHUNK.max(self.window.text.len() - self.at);
        match self.decoder.read_into(&mut self.window.text, amount) {
            Ok(Progress::More) => {}
            Ok(Progress::Ended) => self.input = Input::Ended,
            Err(kind) => self.input = Input::Failed(kind),
        }
        Ok(true)
    }

    fn discard_before(&mut self, kept: usize) {
        let count = self.window.discardable_before(kept);
        if count == 0 {
            return;
        }
        let open = &self.open;
        self.remembered
            .retain(|(offset, _)| open.binary_search_by_key(offset, |element| element.offset).is_ok());
        let last = self.remembered.last().map(|&(offset, _)| offset);
        for element in open.iter().filter(|element| Some(element.offset) > last) {
            if let Some(index) = self.window.index(element.offset).filter(|&index| index < kept) {
                self.remembered.push((element.offset, self.window.place(index)));
            }
        }
        // Attributes point into the window, and last only until the next event.
        self.attributes.clear();
        self.window.discard(count);
        self.at -= count;
    }

    /// Refills if the markup that ends at `end` is too close to the window's end. If so, it must be read again.
    #[inline]
    fn needs_lookahead(&mut self, end: usize) -> Result<bool> {
        if end + LOOKAHEAD > self.window.text.len() { self.refill() } else { Ok(false) }
    }

    /// The error for input that ends too early: a fault in decoding if there is one, else `malformed`.
    #[cold]
    fn ended(&mut self, malformed: Malformed, index: usize) -> Box<Error> {
        self.decoding_error().unwrap_or_else(|| self.error(malformed, index))
    }

    fn decoding_error(&mut self) -> Option<Box<Error>> {
        match std::mem::replace(&mut self.input, Input::Ended) {
            Input::Failed(kind) => Some(self.error(kind, self.window.text.len())),
            Input::Open | Input::Ended => None,
        }
    }
}

impl<R> Reader<R> {
    pub fn names(&self) -> &Names {
        &self.names
    }

    pub fn names_mut(&mut self) -> &mut Names {
        &mut self.names
    }

    /// The name of the element that starts or ends, or the target of a processing instruction.
    #[inline]
    pub fn name(&self) -> Name {
        self.name
    }

    #[inline]
    pub fn prefix(&self) -> Prefix {
        self.scope.prefix_of(self.element.spelling)
    }

    /// The element's name as the document writes it.
    pub fn spelling(&self) -> &str {
        self.scope.spelling(self.element.spelling)
    }

    /// The number of open elements: one that starts is counted, one that ends is not.
    #[inline]
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    /// Where the current event's markup starts.
    #[inline]
    pub fn offset(&self) -> Offset {
        self.offset
    }

    /// Where the start tag of the element that starts or ends is.
    #[inline]
    pub fn element_offset(&self) -> Offset {
        self.element.offset
    }

    /// The attributes of the element that starts.
    #[inline]
    pub fn attributes(&self) -> impl ExactSizeIterator<Item = Attribute<'_>> + Clone {
        self.attributes.iter().map(|slot| Attribute {
            name: slot.name,
            prefix: self.scope.prefix_of(slot.spelling),
            value: slot.value.resolve(&self.window.text, &self.rewritten_values),
            offset: slot.offset,
        })
    }

    #[inline]
    pub fn attribute(&self, name: Name) -> Option<Attribute<'_>> {
        self.attributes().find(|attribute| attribute.name == name)
    }

    /// The text since the previous tag.
    #[inline]
    pub fn text(&self) -> &str {
        self.text.as_str(&self.window.text)
    }

    /// The part of [`Self::text`] since the previous event, which may have been a comment, and where it starts.
    #[inline]
    pub fn last_text_piece(&self) -> (&str, Offset) {
        let (start, offset) = self.text.last_piece;
        (&self.text()[start..], offset.unwrap_or_else(|| self.text_offset(0)))
    }

    /// Whether [`Self::text`] is empty or white space.
    #[inline]
    pub fn text_is_blank(&self) -> bool {
        self.text.is_blank
    }

    /// Where the byte `index` of [`Self::text`] stands; where the text starts if references blur that.
    pub fn text_offset(&self, index: usize) -> Offset {
        self.text.offset_of(index).unwrap_or(self.offset)
    }

    /// The body of a comment or processing instruction.
    pub fn remark(&self) -> &str {
        self.window.text.get(self.remark.clone()).unwrap_or_default()
    }

    /// The namespace that a prefix in a value stands for. The empty prefix gives the default namespace.
    pub fn resolve_prefix(&self, prefix: &str) -> Option<Namespace> {
        self.scope.lookup(self.names.find_prefix(prefix)?)
    }

    /// Whether the DOCTYPE declares an unparsed entity of this name.
    pub fn is_unparsed_entity(&self, name: &str) -> bool {
        self.dtd.is_unparsed_entity(name)
    }

    /// The namespace bindings in force, `xml` included.
    pub fn bindings(&self) -> impl Iterator<Item = (Prefix, Namespace)> {
        self.scope.bindings()
    }

    /// The place of an offset in the current event, in the pinned text, or of an open element.
    pub fn place(&self, offset: Offset) -> Place {
        let document = self.document();
        match self.remembered.binary_search_by_key(&offset, |&(offset, _)| offset) {
            Ok(found) => self.remembered[found].1.clone(),
            Err(_) => document.place(document.index(offset).unwrap_or(0)),
        }
    }

    /// Like [`Self::place`], without the excerpt.
    pub fn position(&self, offset: Offset) -> Position {
        let document = self.document();
        document.index(offset).map_or_else(|| self.place(offset).position, |index| document.position(index))
    }

    /// Like [`Self::position`], without counting the column.
    pub fn line(&self, offset: Offset) -> u64 {
        let document = self.document();
        document.index(offset).map_or_else(|| self.place(offset).position.line, |index| document.line(index))
    }

    fn document(&self) -> &Window {
        self.suspended.first().map_or(&self.window, |outermost| &outermost.window)
    }

    /// The offset of an index in the window. All of an entity's text stands at its reference.
    #[inline]
    fn offset_at(&self, index: usize) -> Offset {
        self.suspended.first().map_or(self.window.offset(index), |outermost| outermost.reference)
    }

    #[cold]
    fn error(&self, kind: impl Into<ErrorKind>, index: usize) -> Box<Error> {
        Box::new(Error { kind: kind.into(), place: self.place(self.offset_at(index)) })
    }
}
