//! An element's children, by recursive descent with one element of lookahead. That is enough because XML Schema
//! forbids ambiguous content models (Unique Particle Attribution).

use std::io::Read;

use super::frame::Cursor;
use super::{Context, Frame, Parser, Probe, starts_with};
use crate::Error;
use crate::error::Result;
use crate::reflect::{Choice, Field, Layout, Node, Object, ShapeMut, Term, TypeInfo, next_item};

impl<R: Read> Parser<R> {
    /// Reads the child that starts, or the group of children that it starts, and moves on to the next tag.
    #[inline]
    pub fn child(&mut self, object: &mut dyn Object, frame: &mut Frame) -> Result<()> {
        if frame.info.layout == Layout::Unordered {
            return self.unordered_child(object, frame);
        }
        let Some(index) = self.known_field(frame.info.fields, frame.cursor) else {
            return self.unmatched_child(object, frame);
        };
        // A known child that fits after the guessed ones confirms the guess.
        frame.before_guess = None;
        frame.cursor = self.read_field(object, frame.info, frame.cursor, index, frame)?;
        Ok(())
    }

    /// The first open field that the child certainly fits.
    #[inline]
    pub(super) fn known_field(&mut self, fields: &'static [Field], cursor: Cursor) -> Option<usize> {
        let first_match = self.first_match(fields)?;
        let first_open = cursor.first_open(fields);
        if first_match >= first_open {
            return Some(first_match);
        }
        // The first match, which is the cached one, is behind the cursor. A later field may take the same name.
        let probe = self.matcher.probe(self.xml.name(), self.xml.names());
        (first_open..fields.len()).find(|&index| starts_with(&fields[index], &probe))
    }

    /// A probe that lets the child stand for any abstract element. `None` if there is no need to guess: the child
    /// fits some field of its parent, or the parser has the schema of its namespace.
    pub(super) fn guessing_probe(&mut self, frame: &Frame) -> Option<Probe<'_>> {
        if self.first_match(frame.info.fields).is_some() {
            return None;
        }
        let name = self.xml.name();
        let names = self.xml.names();
        if !self.matcher.is_foreign(name, names) {
            return None;
        }
        Some(Probe { is_guessed: true, ..self.matcher.probe(name, names) })
    }

    /// The first open field that an unknown child may fit, without passing a required one.
    pub(super) fn guessed_field(&mut self, fields: &[Field], cursor: Cursor, frame: &Frame) -> Option<usize> {
        let probe = self.guessing_probe(frame)?;
        for index in cursor.first_open(fields)..fields.len() {
            if starts_with(&fields[index], &probe) {
                return Some(index);
            }
            if cursor.lacks_children(fields, index) {
                // The field needs a child now. Even if its head is concrete, this one can only be a substitute.
                return if fields[index].is_substitution_group() { Some(index) } else { None };
            }
        }
        None
    }

    /// Reads one item into the field at `index`, and returns the new cursor. `object`, `info` and `cursor` are those
    /// of the frame's element, or of a group within it.
    #[inline]
    pub(super) fn read_field(
        &mut self,
        object: &mut dyn Object,
        info: &'static TypeInfo,
        cursor: Cursor,
        index: usize,
        frame: &mut Frame,
    ) -> Result<Cursor> {
        let may_pass_required_field = cursor.field < index.min(info.required_end);
        if may_pass_required_field {
            self.require_children(info, cursor, index, frame)?;
        }
        let field = &info.fields[index];
        self.term(field, next_item(field, object.field_mut(index)), frame)?;
        Ok(cursor.after_item(index))
    }

    /// Checks that the fields from the cursor up to `end` have the children that they require.
    fn require_children(
        &mut self,
        info: &'static TypeInfo,
        cursor: Cursor,
        end: usize,
        frame: &mut Frame,
    ) -> Result<()> {
        for index in cursor.field..end.min(info.required_end) {
            let field = &info.fields[index];
            if cursor.lacks_children(info.fields, index) && !self.accept_substitute(field, frame) {
                return Err(self.missing_child(field));
            }
        }
        Ok(())
    }

    /// Reads one occurrence of a field's term into `node`, and moves on to the next tag.
    fn term(&mut self, field: &Field, node: &mut dyn Node, frame: &mut Frame) -> Result<()> {
        let mut name = self.xml.name();
        if let Term::Element(declared) = field.term {
            let leftover = self.element(node, field.rare.default)?;
            let is_alias = !field.rare.aliases.is_empty() && self.xml.names().local(name) != declared.local;
            if is_alias || !leftover.is_empty() {
                name = self.add_note(declared, leftover, frame);
            }
        } else {
            match node.shape_mut() {
                ShapeMut::Choice(choice) => return self.choice(choice, frame),
                ShapeMut::Object(group) => return self.group(group, frame),
                ShapeMut::Extension(extension) => {
                    let context = match field.term {
                        Term::Any { is_skipped: true, .. } => Context::Skipped,
                        _ => Context::Known,
                    };
                    *extension = self.extension(context)?;
                }
                _ => return Err(self.unexpected_child()),
            }
        }
        self.siblings.push(name);
        frame.siblings_at_last_end = self.siblings.len();
        if frame.pauses_after_child { Ok(()) } else { self.resume(frame) }
    }

    /// Selects the variant that the child starts, and reads all of that variant's items.
    fn choice(&mut self, choice: &mut dyn Choice, frame: &mut Frame) -> Result<()> {
        let variants = choice.info().variants;
        let Some(index) = self.first_match(variants).or_else(|| self.guessed_variant(variants, frame)) else {
            return Err(self.unexpected_child());
        };
        let variant = &variants[index];
        choice.select(variant.number);
        let mut count = 0;
        loop {
            self.term(variant, next_item(variant, choice.get_mut()), frame)?;
            count += 1;
            if count >= variant.max {
                return Ok(());
            }
            if !self.variant_repeats(variants, variant, frame) {
                break;
            }
        }
        if count < variant.min {
            return Err(self.missing_child(variant));
        }
        Ok(())
    }

    /// The variant that an unknown child may fit, or else the one for extensions.
    fn guessed_variant(&mut self, variants: &[Field], frame: &Frame) -> Option<usize> {
        let probe = self.guessing_probe(frame)?;
        let fitting = variants.iter().position(|variant| starts_with(variant, &probe));
        fitting.or_else(|| variants.iter().position(Field::is_extension))
    }

    /// Whether the current tag starts another item of `variant`.
    fn variant_repeats(&mut self, variants: &'static [Field], variant: &Field, frame: &Frame) -> bool {
        if !self.is_at_start_tag() {
            return false;
        }
        match self.first_match(variants) {
            Some(index) => variants[index].number == variant.number,
            None => self.guessing_probe(frame).is_some_and(|probe| starts_with(variant, &probe)),
        }
    }

    /// Reads a nested sequence, which ends before the first child that fits none of its open fields.
    fn group(&mut self, group: &mut dyn Object, frame: &mut Frame) -> Result<()> {
        let info = group.info();
        let mut cursor = Cursor::default();
        while self.is_at_start_tag() {
            let known = self.known_field(info.fields, cursor);
            let Some(index) = known.or_else(|| self.guessed_field(info.fields, cursor, frame)) else { break };
            cursor = self.read_field(group, info, cursor, index, frame)?;
        }
        self.require_children(info, cursor, info.fields.len(), frame)
    }

    /// Reads a child of an `xs:all`, where each field occurs at most once, in any order.
    fn unordered_child(&mut self, object: &mut dyn Object, frame: &mut Frame) -> Result<()> {
        let fields = frame.info.fields;
        let Some(index) = self.first_match(fields) else { return self.stray_element(frame) };
        if frame.extras.order().contains(&(index as u16)) {
            return self.stray_element(frame);
        }
        frame.extras.kept_mut().order.push(index as u16);
        let field = &fields[index];
        self.term(field, next_item(field, object.field_mut(index)), frame)
    }

    /// At an element's end tag: checks that no child is missing, and hands the object its extras.
    #[inline]
    pub fn finish(&mut self, object: &mut dyn Object, mut frame: Frame) -> Result<()> {
        let info = frame.info;
        if info.layout == Layout::Unordered {
            self.require_unordered_children(&frame)?;
        } else if frame.cursor.field < info.required_end {
            self.require_children(info, frame.cursor, info.fields.len(), &mut frame)?;
        }
        self.siblings.truncate(frame.first_sibling);
        if !frame.extras.is_empty()
            && let Some(extras) = object.extras_mut()
        {
            *extras = frame.extras;
        }
        Ok(())
    }

    fn require_unordered_children(&self, frame: &Frame) -> Result<()> {
        let present = frame.extras.order();
        for field in frame.info.fields {
            if field.is_child() && field.min > 0 && !present.contains(&field.number) {
                return Err(self.missing_child(field));
            }
        }
        Ok(())
    }

    #[cold]
    fn missing_child(&self, field: &Field) -> Error {
        let amount = if field.min > 1 { format!("{} of ", field.min) } else { String::new() };
        let place = if self.is_at_start_tag() { "before this element" } else { "in it" };
        let message = format!("expected {amount}{} {place}", field.describe());
        self.locate(Error::invalid(message), self.xml.element_offset())
    }

    #[cold]
    pub(super) fn unexpected_child(&self) -> Error {
        let message = "this element cannot stand here: it is unknown, repeated or out of order";
        self.locate(Error::invalid(message), self.xml.offset())
    }
}
