//! An element's children, by recursive descent with one element of lookahead. XML Schema's rule against ambiguous
//! content models makes that enough.

use std::io::Read;

use cityschema_xml::Event;

use super::{Parser, Probe, Result, starts_with};
use crate::reflect::{Choice, Field, Layout, Node, Object, ShapeMut, Term, TypeInfo, next_item};
use crate::{Error, Extras};

/// An element being read.
pub(crate) struct Frame {
    pub(super) info: &'static TypeInfo,
    pub(super) extras: Extras,
    pub(super) cursor: Cursor,
    /// Where its children start among the parser's siblings.
    pub(super) first_sibling: usize,
    /// The number of siblings when its last child ended.
    last_ended: usize,
    /// The cursor and the number of siblings before a run of unknown elements was put in a field by guess.
    pub(super) before_guess: Option<(Cursor, usize)>,
    /// How often each name occurs among the siblings before an index. Made when an anchor is first needed.
    pub(super) counts: Option<Box<(usize, foldhash::HashMap<cityschema_xml::Name, usize>)>>,
}

/// The field that took the last child, and how many it has.
#[derive(Clone, Copy, Default)]
pub(super) struct Cursor {
    pub field: usize,
    pub count: u32,
}

impl Cursor {
    /// The first field that can still take a child.
    #[inline]
    pub fn first_open(self, fields: &[Field]) -> usize {
        self.field + usize::from(fields.get(self.field).is_some_and(|field| self.count >= field.max))
    }
}

impl Frame {
    #[inline]
    pub(super) fn new(info: &'static TypeInfo, first_sibling: usize) -> Self {
        Self {
            info,
            extras: Extras::new(),
            cursor: Cursor::default(),
            first_sibling,
            last_ended: first_sibling,
            before_guess: None,
            counts: None,
        }
    }

    /// Whether a child has been read to its end since there were this many siblings.
    pub fn has_ended_child(&self, siblings: usize) -> bool {
        self.last_ended > siblings
    }

    pub fn extras(&self) -> &Extras {
        &self.extras
    }
}

impl<R: Read> Parser<R> {
    /// Reads the child that starts, or the group of children that it starts, and moves on to the next tag.
    #[inline]
    pub fn child(&mut self, object: &mut dyn Object, frame: &mut Frame) -> Result<()> {
        if frame.info.layout == Layout::Unordered {
            return self.unordered_child(object, frame);
        }
        let Some(index) = self.known_field(frame.info.fields, frame.cursor) else {
            return self.unplaced_child(object, frame);
        };
        frame.before_guess = None;
        frame.cursor = self.read_field(object, frame.info, frame.cursor, index, frame)?;
        Ok(())
    }

    /// The first open field that the child certainly fits.
    #[inline]
    pub(super) fn known_field(&mut self, fields: &'static [Field], cursor: Cursor) -> Option<usize> {
        let (first, open) =
            (self.matcher.first(fields, self.xml.name(), self.xml.names())?, cursor.first_open(fields));
        if first >= open {
            return Some(first);
        }
        let probe = self.matcher.probe(self.xml.name(), self.xml.names());
        (open..fields.len()).find(|&index| starts_with(&fields[index], &probe))
    }

    /// The child as a probe for guessing, if nothing is known about it.
    pub(super) fn guess(&mut self, frame: &Frame) -> Option<Probe<'_>> {
        let (name, names) = (self.xml.name(), self.xml.names());
        let is_unknown = self.matcher.first(frame.info.fields, name, names).is_none()
            && self.matcher.is_foreign(name, names);
        is_unknown.then(|| Probe { is_guessed: true, ..self.matcher.probe(name, names) })
    }

    /// The first open field that an unknown child may fit, without passing a required one.
    pub(super) fn guessed_field(&mut self, fields: &[Field], cursor: Cursor, frame: &Frame) -> Option<usize> {
        let probe = self.guess(frame)?;
        let count = |index| if index == cursor.field { cursor.count } else { 0 };
        let is_lacking = |index: usize| fields[index].is_child() && count(index) < fields[index].min;
        let stop = (cursor.first_open(fields)..fields.len())
            .find(|&index| starts_with(&fields[index], &probe) || is_lacking(index))?;
        // Something must stand for a concrete head here, and this is all there is.
        (starts_with(&fields[stop], &probe) || fields[stop].is_substitution_group()).then_some(stop)
    }

    #[inline]
    pub(super) fn read_field(
        &mut self,
        object: &mut dyn Object,
        info: &'static TypeInfo,
        cursor: Cursor,
        index: usize,
        frame: &mut Frame,
    ) -> Result<Cursor> {
        if cursor.field < index.min(info.required_end) {
            self.require(info, cursor, index, frame)?;
        }
        let field = &info.fields[index];
        self.term(field, next_item(field, object.field_mut(index)), frame)?;
        Ok(Cursor {
            field: index,
            count: if index == cursor.field { cursor.count.saturating_add(1) } else { 1 },
        })
    }

    /// Checks that the fields from the cursor up to `end` have their children.
    fn require(
        &mut self,
        info: &'static TypeInfo,
        cursor: Cursor,
        end: usize,
        frame: &mut Frame,
    ) -> Result<()> {
        for (index, field) in info.fields[..end.min(info.required_end)].iter().enumerate().skip(cursor.field)
        {
            let count = if index == cursor.field { cursor.count } else { 0 };
            if field.is_child() && count < field.min && !self.is_replaced(field, frame) {
                return Err(self.missing(field));
            }
        }
        Ok(())
    }

    #[cold]
    fn missing(&self, field: &Field) -> Error {
        let amount = if field.min > 1 { format!("{} of ", field.min) } else { String::new() };
        let place = if self.event == Event::Start { "before this element" } else { "in it" };
        self.fail(
            Error::invalid(format!("expected {amount}{} {place}", field.describe())),
            self.xml.element_offset(),
        )
    }

    fn term(&mut self, field: &Field, node: &mut dyn Node, frame: &mut Frame) -> Result<()> {
        let mut name = self.xml.name();
        if let Term::Element(own) = field.term {
            let leftover = self.element(node, field.rare.default)?;
            if !leftover.is_empty()
                || (!field.rare.aliases.is_empty() && self.xml.names().local(name) != own.local)
            {
                name = self.note(own, leftover, frame);
            }
        } else {
            match node.shape_mut() {
                ShapeMut::Choice(choice) => return self.choice(choice, frame),
                ShapeMut::Object(group) => return self.group(group, frame),
                ShapeMut::Extension(extension) => {
                    *extension = self.extension(matches!(field.term, Term::Any { is_skipped: true, .. }))?
                }
                _ => return Err(self.unexpected()),
            }
        }
        self.siblings.push(name);
        frame.last_ended = self.siblings.len();
        self.advance()?;
        self.text_after_child(frame)
    }

    fn choice(&mut self, choice: &mut dyn Choice, frame: &mut Frame) -> Result<()> {
        let variants = choice.info().variants;
        let index = self.matcher.first(variants, self.xml.name(), self.xml.names()).or_else(|| {
            let probe = self.guess(frame)?;
            variants
                .iter()
                .position(|variant| starts_with(variant, &probe))
                .or_else(|| variants.iter().position(Field::is_extension))
        });
        let variant = &variants[index.ok_or_else(|| self.unexpected())?];
        choice.select(variant.number);
        for count in 1.. {
            self.term(variant, next_item(variant, choice.get_mut()), frame)?;
            if count >= variant.max {
                break;
            }
            if !self.goes_on(variants, variant, frame) {
                return if count < variant.min { Err(self.missing(variant)) } else { Ok(()) };
            }
        }
        Ok(())
    }

    fn goes_on(&mut self, variants: &'static [Field], variant: &Field, frame: &Frame) -> bool {
        self.event == Event::Start
            && match self.matcher.first(variants, self.xml.name(), self.xml.names()) {
                Some(index) => variants[index].number == variant.number,
                None => self.guess(frame).is_some_and(|probe| starts_with(variant, &probe)),
            }
    }

    fn group(&mut self, group: &mut dyn Object, frame: &mut Frame) -> Result<()> {
        let (info, mut cursor) = (group.info(), Cursor::default());
        while self.event == Event::Start {
            let index = self
                .known_field(info.fields, cursor)
                .or_else(|| self.guessed_field(info.fields, cursor, frame));
            let Some(index) = index else { break };
            cursor = self.read_field(group, info, cursor, index, frame)?;
        }
        self.require(info, cursor, info.fields.len(), frame)
    }

    fn unordered_child(&mut self, object: &mut dyn Object, frame: &mut Frame) -> Result<()> {
        let fields = frame.info.fields;
        let index = self.matcher.first(fields, self.xml.name(), self.xml.names());
        let Some(index) = index.filter(|&index| !frame.extras.kept_mut().order.contains(&(index as u16)))
        else {
            return self.stray(frame);
        };
        frame.extras.kept_mut().order.push(index as u16);
        self.term(&fields[index], next_item(&fields[index], object.field_mut(index)), frame)
    }

    /// At the element's end.
    #[inline]
    pub fn finish(&mut self, object: &mut dyn Object, mut frame: Frame) -> Result<()> {
        let info = frame.info;
        if info.layout == Layout::Unordered {
            let order = frame.extras.kept().map_or(&[][..], |kept| &kept.order);
            if let Some(missing) = info
                .fields
                .iter()
                .find(|field| field.is_child() && field.min > 0 && !order.contains(&field.number))
            {
                return Err(self.missing(missing));
            }
        } else if frame.cursor.field < info.required_end {
            self.require(info, frame.cursor, info.fields.len(), &mut frame)?;
        }
        self.siblings.truncate(frame.first_sibling);
        if !frame.extras.is_empty()
            && let Some(extras) = object.extras_mut()
        {
            *extras = frame.extras;
        }
        Ok(())
    }

    /// After a fault in a child of the root: skips the rest of that child.
    pub fn skip_child(&mut self, siblings: usize) -> Result<()> {
        self.siblings.truncate(siblings);
        self.doubt = super::Doubt::None;
        while self.xml.depth() > 1 {
            self.advance()?;
        }
        if self.xml.depth() == 1 { self.advance() } else { Ok(()) }
    }

    /// Whether the child that starts belongs to one of the first `end` fields of a type.
    pub fn fits_before(&mut self, info: &'static TypeInfo, end: usize) -> bool {
        self.matcher.first(info.fields, self.xml.name(), self.xml.names()).is_some_and(|index| index < end)
    }

    pub fn sibling_count(&self) -> usize {
        self.siblings.len()
    }

    #[cold]
    pub(super) fn unexpected(&self) -> Error {
        self.fail(
            Error::invalid("this element cannot stand here: it is unknown, repeated or out of order"),
            self.xml.offset(),
        )
    }
}
