//! Reads a tree: the properties of a node, and the axes of XPath.

use std::borrow::Cow;
use std::hash::BuildHasher;

use super::{Node, NodeId, NodeKind, Tree, id_value};
use crate::{Name, Offset, Prefix};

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
        if node == NodeId::DOCUMENT { None } else { Some(self.nodes[node.index()].parent) }
    }

    /// The node and its ancestors, innermost first.
    #[inline]
    pub fn ancestors_or_self(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    /// The first node after the subtree, as far as that has been read.
    #[inline]
    fn subtree_end(&self, node: NodeId) -> u32 {
        self.nodes[node.index()].subtree_end.min(self.nodes.len() as u32)
    }

    /// Whether `node` is `outer` or lies within it.
    #[inline]
    pub fn contains(&self, outer: NodeId, node: NodeId) -> bool {
        (outer.0..self.subtree_end(outer)).contains(&node.0)
    }

    /// The children of every kind, attributes and namespaces excluded.
    #[inline]
    pub fn children(&self, node: NodeId) -> Siblings<'_> {
        Siblings { tree: self, next: self.nodes[node.index()].content_start, end: self.subtree_end(node) }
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

    /// The siblings after a node. An attribute or a namespace has none.
    pub fn following_siblings(&self, node: NodeId) -> Siblings<'_> {
        let next = self.subtree_end(node);
        match self.parent(node) {
            Some(parent) if !self.is_attached(node) => {
                Siblings { tree: self, next, end: self.subtree_end(parent) }
            }
            _ => Siblings { tree: self, next, end: next },
        }
    }

    /// The siblings before a node, nearest first.
    pub fn preceding_siblings(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(self.previous_sibling(node), |&node| self.previous_sibling(node))
    }

    fn previous_sibling(&self, node: NodeId) -> Option<NodeId> {
        let parent = self.parent(node)?;
        // Neither the first child has one, nor the attributes and namespaces before it.
        if node.0 <= self.nodes[parent.index()].content_start {
            return None;
        }
        // The node just before this one is the last of the previous sibling's subtree.
        self.ancestors_or_self(NodeId(node.0 - 1)).find(|&ancestor| self.parent(ancestor) == Some(parent))
    }

    /// Whether this is an attribute or a namespace, which has a parent but is not its child.
    #[inline]
    pub fn is_attached(&self, node: NodeId) -> bool {
        matches!(self.kind(node), NodeKind::Attribute | NodeKind::Namespace)
    }

    /// An element's namespace and attribute nodes.
    #[inline]
    pub fn attached(&self, node: NodeId) -> impl Iterator<Item = NodeId> + use<> {
        (node.0 + 1..self.nodes[node.index()].content_start).map(NodeId)
    }

    #[inline]
    pub fn attribute_node(&self, node: NodeId, name: Name) -> Option<NodeId> {
        self.attached(node).find(|&other| self.name(other) == name && self.kind(other) == NodeKind::Attribute)
    }

    #[inline]
    pub fn attribute(&self, node: NodeId, name: Name) -> Option<&str> {
        self.attribute_node(node, name).map(|attribute| self.stored_text(attribute))
    }

    /// The node and all within it, attributes and namespaces included.
    #[inline]
    pub fn subtree(&self, node: NodeId) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        (node.0..self.subtree_end(node)).map(NodeId)
    }

    /// Every node after this one's subtree.
    pub fn after(&self, node: NodeId) -> impl Iterator<Item = NodeId> + use<> {
        (self.subtree_end(node)..self.nodes.len() as u32).map(NodeId)
    }

    /// Every node that starts before this one, nearest first.
    pub fn before(&self, node: NodeId) -> impl Iterator<Item = NodeId> + use<> {
        (0..node.0).rev().map(NodeId)
    }

    /// The text of a node that is not an element.
    #[inline]
    fn stored_text(&self, node: NodeId) -> &str {
        &self.text[self.nodes[node.index()].value.range()]
    }

    /// The string value as XPath defines it: for an element, all the text within it.
    #[inline]
    pub fn string_value(&self, node: NodeId) -> Cow<'_, str> {
        if !matches!(self.kind(node), NodeKind::Element | NodeKind::Document) {
            return Cow::Borrowed(self.stored_text(node));
        }
        let mut texts = self
            .subtree(node)
            .filter(|&inner| self.kind(inner) == NodeKind::Text)
            .map(|text| self.stored_text(text));
        // Most elements have one text, which is then borrowed.
        let mut value = Cow::Borrowed(texts.next().unwrap_or_default());
        for text in texts {
            value.to_mut().push_str(text);
        }
        value
    }

    /// An element's content as numbers; empty unless the builder was given them.
    #[inline]
    pub fn numbers(&self, node: NodeId) -> &[f64] {
        match &self.nodes[node.index()] {
            Node { kind: NodeKind::Element, value, .. } => &self.numbers[value.range()],
            _ => &[],
        }
    }

    /// The last node that starts at or before an offset.
    pub fn node_at(&self, offset: Offset) -> NodeId {
        NodeId(self.nodes.partition_point(|node| node.offset <= offset).saturating_sub(1) as u32)
    }

    /// The element with this registered id.
    #[inline]
    pub fn element_by_id(&self, id: &str) -> Option<NodeId> {
        let hash = self.hasher.hash_one(id);
        let attribute =
            self.ids.find(hash, |&attribute| id_value(&self.nodes, &self.text, attribute) == id)?;
        self.parent(*attribute)
    }
}

/// Walks over nodes of one parent, by jumping from each to the end of its subtree.
pub struct Siblings<'a> {
    tree: &'a Tree,
    next: u32,
    end: u32,
}

impl Iterator for Siblings<'_> {
    type Item = NodeId;

    #[inline]
    fn next(&mut self) -> Option<NodeId> {
        if self.next >= self.end {
            return None;
        }
        let node = NodeId(self.next);
        self.next = self.tree.nodes[node.index()].subtree_end;
        Some(node)
    }
}
