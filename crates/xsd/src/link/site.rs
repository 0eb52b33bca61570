//! A place in a schema document: what gives a component its namespace, its prefixes and the origin of its errors.

use std::fmt::Display;
use std::sync::Arc;

use crate::datatype::Context;
use crate::syntax::{Document, Key, Node, Tag};
use crate::{Origin, QName, SchemaError};

/// A node and the document that it stands in.
#[derive(Clone, Copy)]
pub(super) struct Site<'a> {
    pub document: &'a Document,
    pub node: &'a Node,
}

impl Site<'_> {
    /// The first child that has one of these tags.
    pub fn child(self, tags: &[Tag]) -> Option<Self> {
        self.node.child(tags).map(|node| Self { node, ..self })
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        self.node.children.iter().map(move |node| Self { node, ..self })
    }

    pub fn origin(self) -> Origin {
        self.document.origin.at_line(self.node.line)
    }

    pub fn error(self, message: impl Into<String>) -> SchemaError {
        self.origin().error(message)
    }

    pub fn breach(self, constraint: &str, message: impl Display) -> SchemaError {
        self.origin().breach(constraint, message)
    }

    /// The node's name in the target namespace.
    pub fn global_name(self) -> QName {
        QName::new(self.document.namespace.clone(), self.node.name())
    }

    /// The name of a type definition. `None` if it is anonymous.
    pub fn type_name(self) -> Option<QName> {
        let local = self.node.text(Key::Name)?;
        Some(QName::new(self.document.namespace.clone(), local))
    }

    /// The name that a local element or attribute declaration declares.
    pub fn local_name(self) -> QName {
        // A node has `form` only for an unqualified element or a qualified attribute.
        let has_form = self.node.text(Key::Form).is_some();
        let is_qualified = if self.node.tag == Tag::Element { !has_form } else { has_form };
        if is_qualified { self.global_name() } else { QName::new("", self.node.name()) }
    }

    /// A name with the prefix that this document has for it.
    pub fn spell(self, name: &QName) -> String {
        match self.node.bindings.iter().find(|(_, namespace)| *namespace == name.namespace) {
            Some((prefix, _)) if !prefix.is_empty() => format!("{prefix}:{}", name.local),
            _ => name.local.to_string(),
        }
    }
}

/// The context of a value that the schema itself gives, such as a default or a facet's value.
impl Context for Site<'_> {
    fn namespace(&self, prefix: &str) -> Option<Arc<str>> {
        self.node.resolve_prefix(prefix)
    }

    fn is_unparsed_entity(&self, _: &str) -> bool {
        // Entities are declared by the instance document, which is not known yet.
        true
    }
}
