//! Content that has no field: unknown elements, what `xsi:type` adds, and mixed text. Each such piece is kept in its
//! parent's extras as a [`Stray`], anchored to the child that it follows.
//!
//! Without an ADE's schema, nothing says which hook its element belongs to, so the parser guesses the next one. If a
//! later child belongs before that hook, the guess was wrong, and the element is taken out again and kept as a stray.

use std::io::Read;

use cityschema_xml::{Name, Prefix, XSI_NAMESPACE};

use super::frame::Checkpoint;
use super::{Context, Frame, Parser};
use crate::error::Result;
use crate::extras::{Anchor, Note, Stray, StrayContent};
use crate::reflect::{Blank, Field, Node, Object, ShapeMut, Term, XmlName};
use crate::{Error, Extension, Extras};

/// How many characters of misplaced text an error quotes.
const MAX_QUOTED_CHARS: usize = 40;

impl<R: Read> Parser<R> {
    /// Reads a child that no open field is known to take.
    #[cold]
    pub(super) fn unmatched_child(&mut self, object: &mut dyn Object, frame: &mut Frame) -> Result<()> {
        let fields = frame.info.fields;
        if let Some(index) = self.guessed_field(fields, frame.cursor, frame) {
            if index != frame.cursor.field {
                let can_undo = !fields[index].is_single() && fields[index].is_substitution_group();
                let checkpoint = Checkpoint { cursor: frame.cursor, sibling_count: self.siblings.len() };
                frame.before_guess = if can_undo { Some(checkpoint) } else { None };
            }
            frame.cursor = self.read_field(object, frame.info, frame.cursor, index, frame)?;
            return Ok(());
        }
        // If the child would have fitted before the guess, the guess moved the cursor too far.
        if let Some(checkpoint) = frame.before_guess.take()
            && self.known_field(fields, checkpoint.cursor).is_some()
        {
            self.undo_guess(object, checkpoint, frame);
            return self.child(object, frame);
        }
        self.stray_element(frame)
    }

    /// Turns the elements of the guessed field into strays, and moves the cursor back.
    fn undo_guess(&mut self, object: &mut dyn Object, checkpoint: Checkpoint, frame: &mut Frame) {
        self.siblings.truncate(checkpoint.sibling_count);
        let after = self.last_anchor(frame);
        if let ShapeMut::Slot(slot) = object.field_mut(frame.cursor.field).shape_mut() {
            let strays = &mut frame.extras.kept_mut().strays;
            for index in 0..slot.count() {
                if let Some(element) = slot.item_mut(index).and_then(take_extension) {
                    strays.push(Stray { after: after.clone(), content: StrayContent::Element(element) });
                }
            }
            for index in (0..slot.count()).rev() {
                slot.remove(index);
            }
        }
        frame.cursor = checkpoint.cursor;
    }

    /// Keeps the child that starts as a stray, if some schema could allow it here.
    pub(super) fn stray_element(&mut self, frame: &mut Frame) -> Result<()> {
        // With xsi:type the parent has a derived type, whose further children are not known.
        let is_derived = has_xsi_type(frame);
        let is_allowed = is_derived || self.guessing_probe(frame).is_some() || self.is_substitute(frame);
        if !is_allowed {
            return Err(self.unexpected_child());
        }
        let context = if is_derived { Context::Unknown } else { Context::Known };
        let element = self.extension(context)?;
        self.keep_stray(StrayContent::Element(element), frame);
        self.advance()?;
        self.text_after_child(frame)
    }

    /// Whether the child that starts is in the substitution group of an element that its parent may hold.
    fn is_substitute(&mut self, frame: &Frame) -> bool {
        let heads = self.matcher.probe(self.xml.name(), self.xml.names()).heads;
        frame.info.fields.iter().any(|field| holds_any(field, heads))
    }

    /// Keeps the text between a child and the current tag if the content is mixed, and refuses it if not.
    #[inline]
    pub(super) fn text_after_child(&mut self, frame: &mut Frame) -> Result<()> {
        if frame.info.text.is_none() {
            return self.require_no_text(frame);
        }
        if !self.xml.text().is_empty() {
            self.keep_stray(StrayContent::Text(self.xml.text().into()), frame);
        }
        Ok(())
    }

    /// Checks that there is only white space before the current tag, in an element whose type has no text.
    #[inline]
    pub(super) fn require_no_text(&mut self, frame: &mut Frame) -> Result<()> {
        if self.xml.text_is_blank() { Ok(()) } else { self.unexpected_text(frame) }
    }

    #[cold]
    fn unexpected_text(&mut self, frame: &mut Frame) -> Result<()> {
        // The derived type may allow text.
        if has_xsi_type(frame) {
            self.keep_stray(StrayContent::Text(self.xml.text().into()), frame);
            return Ok(());
        }
        let quoted: String = self.xml.text().trim_ascii().chars().take(MAX_QUOTED_CHARS).collect();
        let error = Error::invalid(format!("the text \"{quoted}\" cannot stand here"));
        let position = self.xml.position(self.xml.text_offset(0));
        Err(error.at(Some(position)).within(|| frame.info.name.into()))
    }

    fn keep_stray(&mut self, content: StrayContent, frame: &mut Frame) {
        let after = self.last_anchor(frame);
        frame.extras.kept_mut().strays.push(Stray { after, content });
    }

    /// Records the alias or the leftover of the child that has ended. Returns the declared name, interned: that is
    /// the name by which the writer counts the child.
    #[cold]
    pub(super) fn add_note(&mut self, declared: XmlName, leftover: Extras, frame: &mut Frame) -> Name {
        let name = self.xml.names_mut().intern(declared.namespace, declared.local);
        let written = self.xml.name();
        let alias = if written == name { None } else { Some(self.xml.names().local(written).into()) };
        let child = self.anchor(name, self.siblings.len(), frame);
        frame.extras.kept_mut().notes.push(Note { child, extras: leftover, alias, is_replaced: false });
        name
    }

    /// Lets a stray element that was just kept stand for a required element that is absent, and says whether there
    /// was one. The field keeps its blank value, and a note tells the writer to leave that out.
    pub(super) fn accept_substitute(&mut self, field: &Field, frame: &mut Frame) -> bool {
        let here = self.last_anchor(frame);
        let Term::Element(declared) = field.term else { return false };
        // Under xsi:type, a stray element is taken to be one that the derived type adds.
        if has_xsi_type(frame) {
            return false;
        }
        let Some(last) = frame.extras.strays().last() else { return false };
        if last.after != here || !matches!(last.content, StrayContent::Element(_)) {
            return false;
        }
        let name = self.xml.names_mut().intern(declared.namespace, declared.local);
        let child = self.anchor(name, self.siblings.len(), frame);
        let note = Note { child, extras: Extras::new(), alias: None, is_replaced: true };
        frame.extras.kept_mut().notes.push(note);
        self.siblings.push(name);
        true
    }

    /// The anchor of the last child that went into a field. `None` before the first.
    fn last_anchor(&self, frame: &mut Frame) -> Option<Anchor> {
        if self.siblings.len() <= frame.first_sibling {
            return None;
        }
        let last = self.siblings.len() - 1;
        Some(self.anchor(self.siblings[last], last, frame))
    }

    /// The anchor of a child of this name at this index among the siblings.
    fn anchor(&self, name: Name, index: usize, frame: &mut Frame) -> Anchor {
        let nth = frame.count_children(name, &self.siblings[..index]);
        Anchor { name: self.qname(name, Prefix::NONE), nth }
    }
}

fn has_xsi_type(frame: &Frame) -> bool {
    frame.extras.attribute(XSI_NAMESPACE, "type").is_some()
}

/// Whether a field holds an element of one of these names, directly or within its choices and groups.
fn holds_any(field: &Field, names: &[XmlName]) -> bool {
    match field.term {
        Term::Element(name) => names.contains(&name),
        Term::Choice(info) => info().variants.iter().any(|variant| holds_any(variant, names)),
        Term::Group(info) => info().fields.iter().any(|field| holds_any(field, names)),
        _ => false,
    }
}

/// Takes the extension out of a node, through any choices around it, and leaves a blank one.
fn take_extension(node: &mut dyn Node) -> Option<Extension> {
    match node.shape_mut() {
        ShapeMut::Extension(extension) => Some(std::mem::replace(extension, Extension::blank())),
        ShapeMut::Choice(choice) => take_extension(choice.get_mut()),
        _ => None,
    }
}
