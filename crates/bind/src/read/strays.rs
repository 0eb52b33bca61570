//! Content that has no field: unknown elements, what `xsi:type` adds, and mixed text.
//!
//! Without its schema, nothing says which hook an ADE's element belongs to. It goes to the next one. If what follows
//! shows that it stood earlier than that, it is taken out again and kept by its position.

use std::io::Read;

use cityschema_xml::{Name, Prefix, XSI_NAMESPACE};

use super::children::Cursor;
use super::{Frame, Parser, Result};
use crate::extras::{Anchor, Note, Stray, StrayContent};
use crate::reflect::{Blank, Field, Node, Object, ShapeMut, Term, XmlName};
use crate::{Error, Extension, Extras};

impl<R: Read> Parser<R> {
    #[cold]
    pub(super) fn unplaced_child(&mut self, object: &mut dyn Object, frame: &mut Frame) -> Result<()> {
        let fields = frame.info.fields;
        if let Some(index) = self.guessed_field(fields, frame.cursor, frame) {
            if index != frame.cursor.field {
                let can_undo = !fields[index].is_single() && fields[index].is_substitution_group();
                frame.before_guess = can_undo.then_some((frame.cursor, self.siblings.len()));
            }
            frame.cursor = self.read_field(object, frame.info, frame.cursor, index, frame)?;
            return Ok(());
        }
        match frame.before_guess.take() {
            Some((cursor, siblings)) if self.known_field(fields, cursor).is_some() => {
                self.undo_guess(object, cursor, siblings, frame);
                self.child(object, frame)
            }
            _ => self.stray(frame),
        }
    }

    fn undo_guess(&mut self, object: &mut dyn Object, cursor: Cursor, siblings: usize, frame: &mut Frame) {
        self.siblings.truncate(siblings);
        let after = self.last_anchor(frame);
        if let ShapeMut::Slot(slot) = object.field_mut(frame.cursor.field).shape_mut() {
            let guessed: Vec<Extension> =
                (0..slot.count()).filter_map(|index| take_extension(slot.item_mut(index)?)).collect();
            (0..slot.count()).rev().for_each(|index| slot.remove(index));
            let strays = guessed
                .into_iter()
                .map(|element| Stray { after: after.clone(), content: StrayContent::Element(element) });
            frame.extras.kept_mut().strays.extend(strays);
        }
        frame.cursor = cursor;
    }

    /// Keeps the child that starts, if a schema could allow it here.
    pub(super) fn stray(&mut self, frame: &mut Frame) -> Result<()> {
        let is_derived = has_xsi_type(frame);
        let heads = self.matcher.probe(self.xml.name(), self.xml.names()).heads;
        if !(is_derived
            || self.guess(frame).is_some()
            || frame.info.fields.iter().any(|field| has_head(field, heads)))
        {
            return Err(self.unexpected());
        }
        let outer = self.doubt;
        self.doubt = if is_derived { outer.max(super::Doubt::Unknown) } else { outer };
        let element = self.extension(false);
        self.doubt = outer;
        self.keep_stray(StrayContent::Element(element?), frame);
        self.advance()?;
        self.text_after_child(frame)
    }

    #[inline]
    pub(super) fn text_after_child(&mut self, frame: &mut Frame) -> Result<()> {
        if frame.info.text.is_none() {
            return self.refuse_text(frame);
        }
        if !self.xml.text().is_empty() {
            self.keep_stray(StrayContent::Text(self.xml.text().into()), frame);
        }
        Ok(())
    }

    #[inline]
    pub(super) fn refuse_text(&mut self, frame: &mut Frame) -> Result<()> {
        if self.xml.text_is_blank() { Ok(()) } else { self.unexpected_text(frame) }
    }

    #[cold]
    fn unexpected_text(&mut self, frame: &mut Frame) -> Result<()> {
        if has_xsi_type(frame) {
            self.keep_stray(StrayContent::Text(self.xml.text().into()), frame);
            return Ok(());
        }
        let error = Error::invalid(format!(
            "the text \"{}\" cannot stand here",
            self.xml.text().trim_ascii().chars().take(40).collect::<String>()
        ));
        Err(error.at(Some(self.xml.position(self.xml.text_offset(0)))).within(|| frame.info.name.into()))
    }

    fn keep_stray(&mut self, content: StrayContent, frame: &mut Frame) {
        let after = self.last_anchor(frame);
        frame.extras.kept_mut().strays.push(Stray { after, content });
    }

    /// Records the alias or the extras of the child that has ended, and returns the name that its field has.
    #[cold]
    pub(super) fn note(&mut self, own: XmlName, extras: Extras, frame: &mut Frame) -> Name {
        let name = self.xml.names_mut().intern(own.namespace, own.local);
        let alias = Some(self.xml.name())
            .filter(|&written| written != name)
            .map(|written| self.xml.names().local(written).into());
        let child = self.anchor(name, self.siblings.len(), frame);
        frame.extras.kept_mut().notes.push(Note { child, extras, alias, is_replaced: false });
        name
    }

    /// Whether an element that was just kept may stand for a required one that is absent.
    pub(super) fn is_replaced(&mut self, field: &Field, frame: &mut Frame) -> bool {
        let (Term::Element(own), after) = (field.term, self.last_anchor(frame)) else { return false };
        let last = frame.extras.kept().and_then(|kept| kept.strays.last());
        if has_xsi_type(frame)
            || !last.is_some_and(|stray| {
                stray.after == after && matches!(stray.content, StrayContent::Element(_))
            })
        {
            return false;
        }
        let name = self.xml.names_mut().intern(own.namespace, own.local);
        let child = self.anchor(name, self.siblings.len(), frame);
        frame.extras.kept_mut().notes.push(Note {
            child,
            extras: Extras::new(),
            alias: None,
            is_replaced: true,
        });
        self.siblings.push(name);
        true
    }

    fn last_anchor(&mut self, frame: &mut Frame) -> Option<Anchor> {
        let last = self.siblings.len().checked_sub(1).filter(|&last| last >= frame.first_sibling)?;
        Some(self.anchor(self.siblings[last], last, frame))
    }

    /// The anchor of a child of this name at this index among the siblings.
    fn anchor(&mut self, name: Name, index: usize, frame: &mut Frame) -> Anchor {
        // The counts are brought up to date, not made anew, so that long mixed content stays linear.
        let (counted, counts) =
            &mut **frame.counts.get_or_insert_with(|| Box::new((frame.first_sibling, Default::default())));
        if *counted > index {
            (*counted, *counts) = (frame.first_sibling, Default::default());
        }
        self.siblings[*counted..index].iter().for_each(|&sibling| *counts.entry(sibling).or_default() += 1);
        *counted = index;
        Anchor { name: self.qname(name, Prefix::NONE), nth: counts.get(&name).copied().unwrap_or(0) }
    }
}

fn has_xsi_type(frame: &Frame) -> bool {
    frame.extras.attribute(XSI_NAMESPACE, "type").is_some()
}

/// Whether a field holds, at any depth, an element that one of these heads names.
fn has_head(field: &Field, heads: &[XmlName]) -> bool {
    match field.term {
        Term::Element(name) => heads.contains(&name),
        Term::Choice(info) => info().variants.iter().any(|variant| has_head(variant, heads)),
        Term::Group(info) => info().fields.iter().any(|field| has_head(field, heads)),
        _ => false,
    }
}

fn take_extension(node: &mut dyn Node) -> Option<Extension> {
    match node.shape_mut() {
        ShapeMut::Extension(extension) => Some(std::mem::replace(extension, Extension::blank())),
        ShapeMut::Choice(choice) => take_extension(choice.get_mut()),
        _ => None,
    }
}
