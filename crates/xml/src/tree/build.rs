//! Adds a reader's events to a tree, and cuts subtrees off again.

use std::hash::BuildHasher;
use std::io::Read;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::{Detail, Node, NodeId, NodeKind, OPEN, Span, Tree, id_value};
use crate::{Error, Event, Name, Namespace, Offset, Prefix, Reader};

/// Cutting back sweeps the whole table of ids. A table with more capacity than this is shrunk, so that one huge
/// member does not make each later sweep slow.
const MAX_ID_CAPACITY: usize = 1024;
/// What it is shrunk to: well below the maximum, so that it can grow again without being shrunk each time.
const SHRUNK_ID_CAPACITY: usize = 256;

/// The size of a tree, to cut it back to.
#[derive(Clone, Copy)]
pub struct Checkpoint {
    nodes: usize,
    text: usize,
    numbers: usize,
}

impl Tree {
    /// A tree with only the document node.
    pub fn new(detail: Detail) -> Self {
        let mut tree = Self {
            detail,
            nodes: Vec::new(),
            text: String::new(),
            numbers: Vec::new(),
            innermost: NodeId::DOCUMENT,
            ids: HashTable::new(),
            hasher: RandomState::default(),
        };
        let document = tree.push(NodeKind::Document, Name::NONE, Prefix::NONE, "", Offset(0));
        tree.nodes[document.index()].subtree_end = OPEN;
        tree
    }

    /// Reads a whole document.
    pub fn read<R: Read>(reader: &mut Reader<R>, detail: Detail) -> Result<Self, Box<Error>> {
        let mut tree = Self::new(detail);
        if detail >= Detail::Layout {
            reader.report_comments();
        }
        loop {
            match reader.next()? {
                Event::Start => {
                    tree.start(reader);
                }
                Event::End => {
                    tree.end(reader, &[]);
                }
                Event::Comment => tree.remark(reader, NodeKind::Comment),
                Event::Instruction => tree.remark(reader, NodeKind::Instruction),
                Event::Eof => return Ok(tree),
            }
        }
    }

    /// Adds the element that starts at the reader's event.
    #[inline]
    pub fn start<R>(&mut self, reader: &mut Reader<R>) -> NodeId {
        if self.keeps_text_between_nodes(reader) {
            self.push_text(reader);
        }
        let element = self.push(NodeKind::Element, reader.name(), reader.prefix(), "", reader.offset());
        self.innermost = element;
        if self.detail == Detail::Namespaces {
            self.push_namespaces(reader);
        }
        for attribute in reader.attributes() {
            self.push(
                NodeKind::Attribute,
                attribute.name,
                attribute.prefix,
                attribute.value,
                attribute.offset,
            );
        }
        let content_start = self.nodes.len() as u32;
        let node = &mut self.nodes[element.index()];
        node.content_start = content_start;
        node.subtree_end = OPEN;
        // `push` has set a range of the text, but an element's value is a range of the numbers.
        node.value = Span::default();
        element
    }

    /// Closes the element that ends at the reader's event. `numbers` is its content, if that has been parsed.
    #[inline]
    pub fn end<R>(&mut self, reader: &Reader<R>, numbers: &[f64]) -> NodeId {
        let element = self.innermost;
        // White space that is all of an element's content is its value, and not layout.
        let has_no_children = self.nodes[element.index()].content_start as usize == self.nodes.len();
        if has_no_children || self.keeps_text_between_nodes(reader) {
            self.push_text(reader);
        }
        let numbers_start = self.numbers.len() as u32;
        self.numbers.extend_from_slice(numbers);
        let subtree_end = self.nodes.len() as u32;
        let node = &mut self.nodes[element.index()];
        node.subtree_end = subtree_end;
        node.value = Span { start: numbers_start, end: self.numbers.len() as u32 };
        self.innermost = node.parent;
        element
    }

    /// Adds the comment or processing instruction at the reader's event.
    pub fn remark<R>(&mut self, reader: &Reader<R>, kind: NodeKind) {
        if self.keeps_text_between_nodes(reader) {
            self.push_text(reader);
        }
        let name = if kind == NodeKind::Instruction { reader.name() } else { Name::NONE };
        self.push(kind, name, Prefix::NONE, reader.remark(), reader.offset());
    }

    /// Makes an element findable by the value of this attribute. The first of equal ids wins.
    pub fn register_id(&mut self, attribute: NodeId) {
        let value_of = |&node: &NodeId| id_value(&self.nodes, &self.text, node);
        let hash_of = |node: &NodeId| self.hasher.hash_one(value_of(node));
        let value = value_of(&attribute);
        let hash = self.hasher.hash_one(value);
        self.ids.entry(hash, |other| value_of(other) == value, hash_of).or_insert(attribute);
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { nodes: self.nodes.len(), text: self.text.len(), numbers: self.numbers.len() }
    }

    /// Removes the closed subtrees that were added since the checkpoint.
    pub fn cut_back(&mut self, to: Checkpoint) {
        self.ids.retain(|attribute| attribute.index() < to.nodes);
        if self.ids.capacity() > MAX_ID_CAPACITY {
            let hash_of = |&node: &NodeId| self.hasher.hash_one(id_value(&self.nodes, &self.text, node));
            self.ids.shrink_to(SHRUNK_ID_CAPACITY, hash_of);
        }
        self.nodes.truncate(to.nodes);
        self.text.truncate(to.text);
        self.numbers.truncate(to.numbers);
    }

    /// Whether the text before the reader's event is kept although it has siblings.
    #[inline]
    fn keeps_text_between_nodes<R>(&self, reader: &Reader<R>) -> bool {
        !reader.text_is_blank() || self.detail >= Detail::Layout
    }

    /// Adds the text since the previous event, if there is any.
    #[inline]
    fn push_text<R>(&mut self, reader: &Reader<R>) {
        let (text, offset) = reader.last_text_piece();
        if !text.is_empty() {
            self.push(NodeKind::Text, Name::NONE, Prefix::NONE, text, offset);
        }
    }

    /// Adds a node for each binding in force. As XPath has it, its name is the prefix and its value the URI.
    #[cold]
    fn push_namespaces<R>(&mut self, reader: &mut Reader<R>) {
        let bindings: Vec<_> = reader.bindings().collect();
        for (prefix, namespace) in bindings {
            let local = reader.names().prefix(prefix).to_owned();
            let name = reader.names_mut().intern_local(Namespace::NONE, &local);
            let uri = reader.names().uri(namespace);
            self.push(NodeKind::Namespace, name, Prefix::NONE, uri, reader.offset());
        }
    }

    /// Adds a leaf to the innermost open element.
    #[inline]
    fn push(&mut self, kind: NodeKind, name: Name, prefix: Prefix, text: &str, offset: Offset) -> NodeId {
        let id = self.nodes.len() as u32;
        let start = self.text.len() as u32;
        self.text.push_str(text);
        let value = Span { start, end: self.text.len() as u32 };
        self.nodes.push(Node {
            kind,
            name,
            prefix,
            parent: self.innermost,
            content_start: id + 1,
            subtree_end: id + 1,
            value,
            offset,
        });
        NodeId(id)
    }
}
