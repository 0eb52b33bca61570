//! A tree together with the text that it was read from, and the edits that follow that text's style.

use std::ops::Range;

use cityschema_xml::tree::{NodeId, NodeKind};

use super::markup::{self, AttributeSpan, Kind};
use super::{Edit, apply};
use crate::document::View;

pub struct Source<'a> {
    pub view: View<'a>,
    pub text: &'a str,
    /// By node, as far as the last element.
    spans: Vec<Span>,
}

/// Where an element stands. For an empty-element tag, the last three are the same.
#[derive(Clone, Copy, Default)]
struct Span {
    start: usize,
    content_start: usize,
    content_end: usize,
    end: usize,
}

impl<'a> Source<'a> {
    /// `None` if the text does not have a tag for each element, since some come from entities.
    pub fn new(view: View<'a>, text: &'a str) -> Option<Self> {
        let tree = view.tree;
        let mut elements = tree.subtree(view.member).filter(|&node| tree.kind(node) == NodeKind::Element);
        let mut spans = vec![Span::default(); view.types.len()];
        let mut open = Vec::new();
        let mut at = 0;
        while let Some(markup::Markup { kind, range: Range { start, end } }) =
            markup::next(text.as_bytes(), at)
        {
            at = end;
            match kind {
                Kind::Start | Kind::Empty => {
                    let index = elements.next()?.index();
                    spans[index] = Span { start, content_start: end, content_end: end, end };
                    if kind == Kind::Start {
                        open.push(index);
                    }
                }
                Kind::End => {
                    let span = &mut spans[open.pop()?];
                    span.content_end = start;
                    span.end = end;
                }
                Kind::Other => {}
            }
        }
        if elements.next().is_some() { None } else { Some(Self { view, text, spans }) }
    }

    pub fn range(&self, element: NodeId) -> Range<usize> {
        let span = self.spans[element.index()];
        span.start..span.end
    }

    /// What lies between its tags.
    pub fn content(&self, element: NodeId) -> Range<usize> {
        let span = self.spans[element.index()];
        span.content_start..span.content_end
    }

    fn start_tag(&self, element: NodeId) -> Range<usize> {
        let span = self.spans[element.index()];
        span.start..span.content_start
    }

    /// The prefix of an element's name with its colon, or nothing.
    pub fn prefix(&self, element: NodeId) -> &'a str {
        let name = &self.text[markup::tag_name(self.text, &self.start_tag(element))];
        &name[..name.find(':').map_or(0, |colon| colon + 1)]
    }

    /// The white space before an element.
    pub fn indentation(&self, element: NodeId) -> &'a str {
        let before = &self.text[..self.range(element).start];
        let space = &before[before.trim_ascii_end().len()..];
        // Of several line breaks, the others are blank lines, which belong to no element.
        let line_start =
            space.rfind('\n').map_or(0, |feed| feed - usize::from(space[..feed].ends_with('\r')));
        &space[line_start..]
    }

    /// The element that a node is, or lies in.
    pub fn element_of(&self, node: NodeId) -> Option<NodeId> {
        let tree = self.view.tree;
        tree.ancestors_or_self(node).find(|&ancestor| tree.kind(ancestor) == NodeKind::Element)
    }

    pub fn attribute_named(&self, element: NodeId, local: &str) -> Option<NodeId> {
        self.view.tree.attached(element).find(|&attribute| self.view.local(attribute) == local)
    }

    pub fn id_attribute(&self, element: NodeId) -> Option<NodeId> {
        self.view.tree.attribute_node(element, self.view.plan.vocabulary.id)
    }

    /// `None` for one that a DOCTYPE has supplied.
    fn attribute_span(&self, attribute: NodeId) -> Option<AttributeSpan> {
        let tree = self.view.tree;
        let wanted = (self.view.names.prefix(tree.prefix(attribute)), self.view.local(attribute));
        markup::attributes(self.text, self.start_tag(tree.parent(attribute)?)).find(|span| {
            let name = &self.text[span.name.clone()];
            name.split_once(':').unwrap_or(("", name)) == wanted
        })
    }

    /// The value of an attribute or the text of an element, without the white space around it. `None` if an element
    /// has markup in it.
    pub fn value(&self, node: NodeId) -> Option<Range<usize>> {
        let range = match self.view.tree.kind(node) {
            NodeKind::Attribute => self.attribute_span(node)?.value,
            _ => self.content(node),
        };
        let text = &self.text[range.clone()];
        if text.contains('<') {
            return None;
        }
        let start = range.end - text.trim_ascii_start().len();
        Some(start..start + text.trim_ascii().len())
    }

    /// Replaces the value of an attribute or the text of an element.
    pub fn set_value(&self, node: NodeId, value: &str) -> Option<Edit> {
        Some(Edit::replace(self.value(node)?, escape(value)))
    }

    /// After the last attribute, and with the quotes that the document has before that place.
    pub fn add_attribute(&self, element: NodeId, name: &str, value: &str) -> Edit {
        let tag = self.start_tag(element);
        let last = markup::attributes(self.text, tag.clone()).last();
        let at = last.map_or_else(|| markup::tag_name(self.text, &tag).end, |last| last.whole.end);
        let before = &self.text[..at];
        let quote = if before.rfind("='") > before.rfind("=\"") { '\'' } else { '"' };
        Edit::insert(at, format!(" {name}={quote}{}{quote}", escape(value)))
    }

    /// Gives an element of GML this id, or takes its id away. `None` if there is nothing to do.
    pub fn set_id(&self, element: NodeId, id: Option<&str>) -> Option<Edit> {
        match (self.id_attribute(element), id) {
            (Some(attribute), Some(id)) => self.set_value(attribute, id),
            (Some(attribute), None) => Some(Edit::remove(self.attribute_span(attribute)?.whole)),
            (None, Some(id)) => Some(self.add_attribute(element, &format!("{}id", self.prefix(element)), id)),
            (None, None) => None,
        }
    }

    /// Gives an element another name in its namespace.
    pub fn rename(&self, element: NodeId, local: &str) -> Vec<Edit> {
        let name = markup::tag_name(self.text, &self.start_tag(element));
        let new_name = format!("{}{local}", self.prefix(element));
        let span = self.spans[element.index()];
        let mut edits = Vec::new();
        if span.content_end < span.end {
            let start = span.content_end + "</".len();
            edits.push(Edit::replace(start..start + name.len(), &new_name));
        }
        edits.push(Edit::replace(name, new_name));
        edits
    }

    /// Removes an element with its indentation.
    pub fn remove(&self, element: NodeId) -> Edit {
        let range = self.range(element);
        Edit::remove(range.start - self.indentation(element).len()..range.end)
    }

    /// Adds a sibling, indented alike.
    pub fn insert_after(&self, element: NodeId, sibling: &str) -> Edit {
        Edit::insert(self.range(element).end, format!("{}{sibling}", self.indentation(element)))
    }

    /// The text of an element after edits within it.
    pub fn rewritten(&self, element: NodeId, edits: &[Edit]) -> Option<String> {
        apply(self.text, self.range(element), edits)
    }
}

/// For an attribute in either kind of quotes, or for text.
fn escape(value: &str) -> String {
    value.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;").replace('\'', "&apos;")
}
