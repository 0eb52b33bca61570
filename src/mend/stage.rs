//! A small document in which one part of a file is checked by itself: the head, that part, and the tail.

use std::ops::Range;

use cityschema_xml::tree::NodeId;
use cityschema_xml::{Offset, decoded_length};

use super::file::PatchedFile;
use super::text::Source;
use crate::engine::{Engine, Inspection, Purpose};
use crate::findings::{Mark, Policy};
use crate::local::Address;

pub struct Stage<'a> {
    engine: &'a Engine,
    address: Option<&'a Address>,
    /// What stands before the part.
    before: &'a str,
    tail: &'a str,
}

/// A part, parsed on its stage.
pub struct Scene<'a> {
    pub source: Source<'a>,
    pub policy: &'a Policy,
    /// Where the part is in the source's text. No edit may reach out of it.
    pub part: Range<usize>,
    /// The findings within the part, each with its node.
    pub marks: Vec<(NodeId, Mark)>,
    /// Whether its check has found anything, or was held back.
    pub has_remarks: bool,
}

/// Where the findings of a part come from.
#[derive(Clone, Copy)]
pub enum Marks<'m> {
    /// It is checked.
    Fresh,
    /// It is one member, which starts at `start` in a file that has been surveyed. That saves the checks.
    Surveyed {
        marks: &'m [Mark],
        start: Offset,
    },
    Unwanted,
}

impl<'a> Stage<'a> {
    pub fn for_members(engine: &'a Engine, address: Option<&'a Address>, file: &'a PatchedFile) -> Self {
        Self { engine, address, before: split_declaration(&file.head).1, tail: &file.tail }
    }

    /// Its part is the head without the declaration.
    pub fn for_head(engine: &'a Engine, address: Option<&'a Address>, file: &'a PatchedFile) -> Self {
        Self { engine, address, before: "", tail: &file.tail }
    }

    /// `None` if the part is not well-formed, or has elements that come from entities.
    pub fn play<T>(&self, part: &str, marks: Marks<'_>, look: impl FnOnce(&Scene<'_>) -> T) -> Option<T> {
        let text = [self.before, part, self.tail].concat();
        let range = self.before.len()..self.before.len() + part.len();
        let purpose = if matches!(marks, Marks::Fresh) { Purpose::Inspection } else { Purpose::Parsing };
        let mut look = Some(look);
        let mut result = None;
        self.engine.inspect(text.as_bytes(), self.address.cloned(), purpose, &mut |inspection| {
            if let Some(scene) = Scene::new(&inspection, &text, range.clone(), marks)
                && let Some(look) = look.take()
            {
                result = Some(look(&scene));
            }
        });
        result
    }
}

impl<'a> Scene<'a> {
    fn new(inspection: &Inspection<'a>, text: &'a str, part: Range<usize>, given: Marks<'_>) -> Option<Self> {
        let tree = inspection.view.tree;
        let mut marks = Vec::new();
        let mut has_remarks = inspection.has_held_back;
        match given {
            Marks::Fresh => {
                let start = Offset(decoded_length(&text.as_bytes()[..part.start]) as u64);
                for &mark in inspection.marks {
                    // The model's envelope stands in the head, but may be too small for this part.
                    has_remarks |= mark.offset >= start || mark.remedy.is_some();
                    if mark.offset >= start {
                        marks.push((tree.node_at(mark.offset), mark));
                    }
                }
            }
            Marks::Surveyed { marks: surveyed, start } => {
                let member = tree.child_elements(inspection.view.member).last()?;
                for &mark in surveyed {
                    let offset = Offset(tree.offset(member).0 + (mark.offset.0 - start.0));
                    marks.push((tree.node_at(offset), mark));
                }
                has_remarks = true;
            }
            Marks::Unwanted => {}
        }
        marks.sort_by_key(|&(node, _)| node);
        let source = Source::new(inspection.view, text)?;
        Some(Self { source, policy: inspection.policy, part, marks, has_remarks })
    }

    /// The nodes of the part, in document order.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        let view = self.source.view;
        let mut tops = std::iter::once(view.member).chain(view.tree.child_elements(view.member));
        let first = tops.find(|&top| self.source.range(top).start >= self.part.start);
        view.tree.subtree(view.member).filter(move |&node| first.is_some_and(|first| node >= first))
    }
}

/// The byte order mark and the XML declaration, and the rest. A stage is in UTF-8, whatever those say.
pub fn split_declaration(head: &str) -> (&str, &str) {
    let mut rest = head.strip_prefix('\u{feff}').unwrap_or(head);
    if rest.strip_prefix("<?xml").is_some_and(|after| after.starts_with(char::is_whitespace))
        && let Some((_, after)) = rest.split_once("?>")
    {
        rest = after;
    }
    head.split_at(head.len() - rest.len())
}
