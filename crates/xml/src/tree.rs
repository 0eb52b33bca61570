//! A flat tree in document order, built from events. It is made to hold one member at a time: cutting a
//! subtree off keeps the memory for the next.

use std::borrow::Cow;
use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use crate::{Name, Namespace, Offset, Prefix, Reader};

/// A node of a [`Tree`]. Ids are in document order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(u32);

impl NodeId {
    pub const DOCUMENT: Self = Self(0);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The seven kinds of node of XPath 1.0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeKind {
    Document,
    Element,
    Namespace,
    Attribute,
    Text,
    Comment,
    Instruction,
}

/// How much of a document a tree keeps. Each level includes the one before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    /// Elements, attributes and text, without the white space between elements.
    #[default]
    Content,
    /// Also that white space, comments and processing instructions.
    Layout,
    /// Also a namespace node for each binding on each element.
    Namespaces,
}

#[derive(Clone, Copy, Default)]
struct Span {
    start: u32,
    end: u32,
}

impl Span {
    #[inline]
    fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Copy)]
struct Node {
    kind: NodeKind,
    name: Name,
    prefix: Prefix,
    parent: NodeId,
    /// The first node after the namespaces and attributes.
    content: u32,
    /// The first node after the subtree; `OPEN` while the element is.
    end: u32,
    /// For an element, its parsed numbers; for the other kinds, their text.
    value: Span,
    offset: Offset,
}

const OPEN: u32 = u32::MAX;

/// The size of a tree, to cut it back to.
#[derive(Clone, Copy)]
pub struct Checkpoint {
    nodes: usize,
    text: usize,
    numbers: usize,
}

/// The reader's limit on held bytes keeps every index within 32 bits.
pub struct Tree {
    detail: Detail,
    nodes: Vec<Node>,
    text: String,
    numbers: Vec<f64>,
    innermost: NodeId,
    /// Id attributes, by their value.
    ids: HashTable<NodeId>,
    hasher: RandomState,
}

impl Tree {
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
        tree.push(NodeKind::Document, Name::NONE, Prefix::NONE, "", Offset(0));
        tree.nodes[0].end = OPEN;
        tree
    }

    /// Reads a whole document.
    pub fn read<R: std::io::Read>(reader: &mut Reader<R>, detail: Detail) -> Result<Self, Box<crate::Error>> {
        let mut tree = Self::new(detail);
        if detail >= Detail::Layout {
            reader.report_comments();
        }
        loop {
            match reader.next()? {
                crate::Event::Start => drop(tree.start(reader)),
                crate::Event::End => drop(tree.end(reader, &[])),
                crate::Event::Comment => tree.remark(reader, NodeKind::Comment),
                crate::Event::Instruction => tree.remark(reader, NodeKind::Instruction),
                crate::Event::Eof => return Ok(tree),
            }
        }
    }

    /// Adds the element that starts at the reader's event.
    #[inline]
    pub fn start<R>(&mut self, reader: &mut Reader<R>) -> NodeId {
        self.text_before(reader, false);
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
        let content = self.nodes.len() as u32;
        let node = &mut self.nodes[element.index()];
        (node.content, node.end, node.value) = (content, OPEN, Span::default());
        element
    }

    /// Closes the element that ends at the reader's event. `numbers` is its content, if that has been parsed.
    #[inline]
    pub fn end<R>(&mut self, reader: &Reader<R>, numbers: &[f64]) -> NodeId {
        let element = self.innermost;
        self.text_before(reader, self.nodes[element.index()].content as usize == self.nodes.len());
        let start = self.numbers.len() as u32;
        self.numbers.extend_from_slice(numbers);
        let end = self.nodes.len() as u32;
        let node = &mut self.nodes[element.index()];
        (node.end, node.value) = (end, Span { start, end: self.numbers.len() as u32 });
        self.innermost = node.parent;
        element
    }

    /// Adds the comment or processing instruction at the reader's event.
    pub fn remark<R>(&mut self, reader: &Reader<R>, kind: NodeKind) {
        self.text_before(reader, false);
        let name = if kind == NodeKind::Instruction { reader.name() } else { Name::NONE };
        self.push(kind, name, Prefix::NONE, reader.remark(), reader.offset());
    }

    /// Makes an element findable by the value of this attribute. The first of equal ids wins.
    pub fn register_id(&mut self, attribute: NodeId) {
        let Self { nodes, text, ids, hasher, .. } = self;
        let value = |id: &NodeId| text[nodes[id.index()].value.range()].trim_ascii();
        let wanted = value(&attribute);
        ids.entry(hasher.hash_one(wanted), |id| value(id) == wanted, |id| hasher.hash_one(value(id)))
            .or_insert(attribute);
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { nodes: self.nodes.len(), text: self.text.len(), numbers: self.numbers.len() }
    }

    /// Removes the closed subtrees that were added since the checkpoint.
    pub fn cut_back(&mut self, to: Checkpoint) {
        self.ids.retain(|id| id.index() < to.nodes);
        // One huge member must not make each later sweep slow.
        if self.ids.capacity() > 1024 {
            let Self { nodes, text, ids, hasher, .. } = self;
            ids.shrink_to(256, |id| hasher.hash_one(text[nodes[id.index()].value.range()].trim_ascii()));
        }
        self.nodes.truncate(to.nodes);
        self.text.truncate(to.text);
        self.numbers.truncate(to.numbers);
    }

    #[inline]
    fn text_before<R>(&mut self, reader: &Reader<R>, is_whole_content: bool) {
        if !reader.text_is_blank() || is_whole_content || self.detail >= Detail::Layout {
            let (text, offset) = reader.last_text_piece();
            if !text.is_empty() {
                self.push(NodeKind::Text, Name::NONE, Prefix::NONE, text, offset);
            }
        }
    }

    #[cold]
    fn push_namespaces<R>(&mut self, reader: &mut Reader<R>) {
        for (prefix, namespace) in reader.bindings().collect::<Vec<_>>() {
            let local = reader.names().prefix(prefix).to_owned();
            let name = reader.names_mut().intern_local(Namespace::NONE, &local);
            self.push(
                NodeKind::Namespace,
                name,
                Prefix::NONE,
                reader.names().uri(namespace),
                reader.offset(),
            );
        }
    }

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
            content: id + 1,
            end: id + 1,
            value,
            offset,
        });
        NodeId(id)
    }
}

impl Tree {
    #[inline]
    pub fn kind(&self, node: NodeId) -> NodeKind {
        self.nodes[node.index()].kind
    }

    #[inline]
    pub fn name(&self, node: NodeId) -> Name {
        self.nodes[node.index()].name
    }

    pub fn prefix(&self, node: NodeId) -> Prefix {
        self.nodes[node.index()].prefix
    }

    pub fn offset(&self, node: NodeId) -> Offset {
        self.nodes[node.index()].offset
    }

    #[inline]
    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        (node != NodeId::DOCUMENT).then(|| self.nodes[node.index()].parent)
    }

    /// The node and its ancestors, innermost first.
    #[inline]
    pub fn ancestors_or_self(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    #[inline]
    fn end_of(&self, node: NodeId) -> u32 {
        self.nodes[node.index()].end.min(self.nodes.len() as u32)
    }

    /// Whether `node` is `outer` or lies within it.
    #[inline]
    pub fn contains(&self, outer: NodeId, node: NodeId) -> bool {
        (outer.0..self.end_of(outer)).contains(&node.0)
    }

    /// The children of every kind, attributes and namespaces excluded.
    #[inline]
    pub fn children(&self, node: NodeId) -> Siblings<'_> {
        Siblings { tree: self, next: self.nodes[node.index()].content, end: self.end_of(node) }
    }

    #[inline]
    pub fn child_elements(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        self.children(node).filter(|&child| self.kind(child) == NodeKind::Element)
    }

    /// The first child element of this name.
    #[inline]
    pub fn child(&self, node: NodeId, name: Name) -> Option<NodeId> {
        self.child_elements(node).find(|&child| self.name(child) == name)
    }

    pub fn following_siblings(&self, node: NodeId) -> Siblings<'_> {
        let parent = self.parent(node).filter(|_| !self.is_attached(node));
        Siblings { tree: self, next: self.end_of(node), end: parent.map_or(0, |parent| self.end_of(parent)) }
    }

    /// The siblings before a node, nearest first.
    pub fn preceding_siblings(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let parent = self.parent(node);
        let previous = move |node: NodeId| {
            let first = self.nodes[parent?.index()].content;
            let last_inside = (node.0 > first).then(|| NodeId(node.0 - 1))?;
            self.ancestors_or_self(last_inside).find(|&sibling| self.parent(sibling) == parent)
        };
        std::iter::successors(previous(node), move |&node| previous(node))
    }

    /// Whether this is an attribute or a namespace, which has a parent but is not its child.
    #[inline]
    pub fn is_attached(&self, node: NodeId) -> bool {
        matches!(self.kind(node), NodeKind::Attribute | NodeKind::Namespace)
    }

    /// An element's namespace and attribute nodes.
    #[inline]
    pub fn attached(&self, node: NodeId) -> impl Iterator<Item = NodeId> + use<> {
        (node.0 + 1..self.nodes[node.index()].content).map(NodeId)
    }

    #[inline]
    pub fn attribute_node(&self, node: NodeId, name: Name) -> Option<NodeId> {
        self.attached(node).find(|&other| self.name(other) == name && self.kind(other) == NodeKind::Attribute)
    }

    #[inline]
    pub fn attribute(&self, node: NodeId, name: Name) -> Option<&str> {
        self.attribute_node(node, name).map(|attribute| self.own_text(attribute))
    }

    /// The node and all within it, attributes and namespaces included.
    #[inline]
    pub fn subtree(&self, node: NodeId) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        (node.0..self.end_of(node)).map(NodeId)
    }

    /// Every node after this one's subtree.
    pub fn after(&self, node: NodeId) -> impl Iterator<Item = NodeId> + use<> {
        (self.end_of(node)..self.nodes.len() as u32).map(NodeId)
    }

    /// Every node that starts before this one, nearest first.
    pub fn before(&self, node: NodeId) -> impl Iterator<Item = NodeId> + use<> {
        (0..node.0).rev().map(NodeId)
    }

    #[inline]
    fn own_text(&self, node: NodeId) -> &str {
        &self.text[self.nodes[node.index()].value.range()]
    }

    /// The string value as XPath defines it: for an element, all the text within it.
    #[inline]
    pub fn string_value(&self, node: NodeId) -> Cow<'_, str> {
        if !matches!(self.kind(node), NodeKind::Element | NodeKind::Document) {
            return Cow::Borrowed(self.own_text(node));
        }
        let mut texts = self
            .subtree(node)
            .filter(|&inner| self.kind(inner) == NodeKind::Text)
            .map(|text| self.own_text(text));
        let first = Cow::Borrowed(texts.next().unwrap_or_default());
        texts.fold(first, |joined, text| Cow::Owned(joined.into_owned() + text))
    }

    /// An element's content as numbers; empty unless the builder was given them.
    #[inline]
    pub fn numbers(&self, node: NodeId) -> &[f64] {
        match &self.nodes[node.index()] {
            Node { kind: NodeKind::Element, value, .. } => &self.numbers[value.range()],
            _ => &[],
        }
    }

    /// The element with this registered id.
    #[inline]
    pub fn element_by_id(&self, id: &str) -> Option<NodeId> {
        let attribute =
            self.ids.find(self.hasher.hash_one(id), |&node| self.own_text(node).trim_ascii() == id)?;
        self.parent(*attribute)
    }
}

pub struct Siblings<'a> {
    tree: &'a Tree,
    next: u32,
    end: u32,
}

impl Iterator for Siblings<'_> {
    type Item = NodeId;

    #[inline]
    fn next(&mut self) -> Option<NodeId> {
        let node = (self.next < self.end).then_some(NodeId(self.next))?;
        self.next = self.tree.nodes[node.index()].end;
        Some(node)
    }
}
