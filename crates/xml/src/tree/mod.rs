//! A flat tree in document order, built from events. It is made to hold one member at a time: cutting a
//! subtree off keeps the memory for the next.
//!
//! An element is followed by its namespace nodes, its attributes and then its descendants. So a subtree is a range
//! of ids, and a node's next sibling is the first node after that range.

mod build;
mod navigate;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use crate::{Name, Offset, Prefix};
pub use build::Checkpoint;
pub use navigate::Siblings;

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

/// A range of the tree's text or of its numbers.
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
    content_start: u32,
    /// The first node after the subtree; [`OPEN`] until the element ends.
    subtree_end: u32,
    /// For an element, its parsed numbers; for the other kinds, their text.
    value: Span,
    offset: Offset,
}

/// The end of a subtree that is still growing. It lies beyond every id, so `min` with the number of nodes gives
/// the end so far without a branch.
const OPEN: u32 = u32::MAX;

/// The nodes of a document, or of the part that is held. The reader's limit on held bytes keeps every index
/// within 32 bits.
pub struct Tree {
    detail: Detail,
    nodes: Vec<Node>,
    /// The values of all nodes, one after the other.
    text: String,
    /// The parsed content of all elements, one after the other.
    numbers: Vec<f64>,
    /// The open element that new nodes are added to, or the document.
    innermost: NodeId,
    /// Id attributes, by their value.
    ids: HashTable<NodeId>,
    hasher: RandomState,
}

/// The value of an id attribute, by which it is hashed and compared. It takes the tree's parts, so that it can be
/// called while the table of ids is borrowed.
#[inline]
fn id_value<'a>(nodes: &[Node], text: &'a str, attribute: NodeId) -> &'a str {
    text[nodes[attribute.index()].value.range()].trim_ascii()
}
