//! A schema document as a tree, with prefixes and document-wide defaults resolved but no reference followed.
//! XSD files and packs both read into it.

mod defaults;
mod grammar;
mod markup;
mod read;
mod source;
mod values;

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr};

use crate::{Origin, SchemaError};
pub(crate) use read::read_xsd;
pub use source::Source;

/// A namespace, which is empty if there is none, and a local name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct QName {
    pub namespace: Arc<str>,
    pub local: Arc<str>,
}

impl QName {
    pub fn new(namespace: impl Into<Arc<str>>, local: impl Into<Arc<str>>) -> Self {
        Self { namespace: namespace.into(), local: local.into() }
    }
}

impl fmt::Display for QName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.namespace {
            "" => write!(f, "{}", self.local),
            crate::XSD_NAMESPACE => write!(f, "xs:{}", self.local),
            namespace => write!(f, "{{{namespace}}}{}", self.local),
        }
    }
}

/// The elements of XML Schema, without the annotations. Packs list their components in this order.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumString, IntoStaticStr, strum::Display,
)]
#[strum(serialize_all = "camelCase")]
pub enum Tag {
    Schema,
    Import,
    Include,
    Redefine,
    Element,
    Attribute,
    ComplexType,
    SimpleType,
    Group,
    AttributeGroup,
    Notation,
    SimpleContent,
    ComplexContent,
    Extension,
    Restriction,
    List,
    Union,
    Sequence,
    Choice,
    All,
    Any,
    AnyAttribute,
    Unique,
    Key,
    Keyref,
    Selector,
    Field,
    Length,
    MinLength,
    MaxLength,
    Pattern,
    Enumeration,
    WhiteSpace,
    MinInclusive,
    MinExclusive,
    MaxInclusive,
    MaxExclusive,
    TotalDigits,
    FractionDigits,
}

/// The attributes of XML Schema's elements. Packs list a node's attributes in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumString, IntoStaticStr, strum::Display)]
#[strum(serialize_all = "camelCase")]
pub enum Key {
    Name,
    Ref,
    Type,
    Base,
    ItemType,
    MemberTypes,
    SubstitutionGroup,
    Refer,
    Namespace,
    Value,
    Xpath,
    MinOccurs,
    MaxOccurs,
    Use,
    Abstract,
    Nillable,
    Mixed,
    Default,
    Fixed,
    Form,
    Block,
    Final,
    ProcessContents,
    Public,
    System,
    SchemaLocation,
    TargetNamespace,
    ElementFormDefault,
    AttributeFormDefault,
    BlockDefault,
    FinalDefault,
    Version,
    Id,
}

impl Key {
    /// Whether its value is one or more qualified names.
    pub(crate) fn holds_names(self) -> bool {
        use Key::*;
        matches!(self, Ref | Type | Base | ItemType | MemberTypes | SubstitutionGroup | Refer)
    }
}

/// The value of an attribute.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    Text(String),
    Names(Vec<QName>),
}

/// Prefixes and their namespaces, for the values that only their type reveals to be qualified names.
pub type Bindings = Arc<[(String, Arc<str>)]>;

/// An element of a schema document.
///
/// Local elements are qualified and local attributes are not, unless they have [`Key::Form`].
#[derive(Clone, Debug)]
pub struct Node {
    pub tag: Tag,
    /// Sorted by key.
    pub attributes: Vec<(Key, Value)>,
    pub children: Vec<Node>,
    pub line: u32,
    pub bindings: Bindings,
    /// The text of its `xs:documentation`.
    pub documentation: Option<String>,
    /// For a component from an `xs:redefine`, the name under which its original is kept.
    pub original: Option<Box<QName>>,
}

impl Node {
    /// A node without attributes or children.
    pub(crate) fn new(tag: Tag, line: u32, bindings: Bindings) -> Self {
        Self {
            tag,
            attributes: Vec::new(),
            children: Vec::new(),
            line,
            bindings,
            documentation: None,

            original: None,
        }
    }

    /// The value of an attribute that holds text.
    pub fn text(&self, key: Key) -> Option<&str> {
        self.attributes.iter().find_map(|(other, value)| match value {
            Value::Text(text) if *other == key => Some(text.as_str()),
            _ => None,
        })
    }

    /// The value of an attribute that holds qualified names. Empty if it is absent.
    pub fn names(&self, key: Key) -> &[QName] {
        let found = self.attributes.iter().find(|(other, _)| *other == key);
        match found {
            Some((_, Value::Names(names))) => names,
            _ => &[],
        }
    }

    /// The value of an attribute that holds one qualified name.
    pub fn reference(&self, key: Key) -> Option<&QName> {
        self.names(key).first()
    }

    /// The value of a boolean attribute. False if it is absent.
    pub fn flag(&self, key: Key) -> bool {
        self.text(key) == Some("true")
    }

    /// The attribute `name`. Empty if it is absent.
    pub fn name(&self) -> &str {
        self.text(Key::Name).unwrap_or_default()
    }

    /// The first child that has one of these tags.
    pub fn child(&self, tags: &[Tag]) -> Option<&Self> {
        self.children.iter().find(|child| tags.contains(&child.tag))
    }

    /// Adds an attribute, or replaces its value.
    pub fn set(&mut self, key: Key, value: Value) {
        match self.attributes.binary_search_by_key(&key, |&(key, _)| key) {
            Ok(index) => self.attributes[index] = (key, value),
            Err(index) => self.attributes.insert(index, (key, value)),
        }
    }

    pub fn remove(&mut self, key: Key) {
        self.attributes.retain(|&(other, _)| other != key);
    }

    /// The namespace of a prefix. The empty prefix gives the default namespace, which may be empty.
    pub(crate) fn resolve_prefix(&self, prefix: &str) -> Option<Arc<str>> {
        if let Some((_, namespace)) = self.bindings.iter().find(|(bound, _)| bound == prefix) {
            return Some(namespace.clone());
        }
        // These two need no declaration.
        match prefix {
            "xml" => Some(cityschema_xml::XML_NAMESPACE.into()),
            "" => Some(Arc::default()),
            _ => None,
        }
    }
}

/// One XSD file or one pack.
#[derive(Clone, Debug)]
pub struct Document {
    pub origin: Origin,
    /// The target namespace; for an included file without one, that of the including file.
    pub namespace: Arc<str>,
    /// Imports, includes and global components.
    pub nodes: Vec<Node>,
    /// The prefix that the file itself gives its target namespace.
    pub prefix: Option<String>,
    pub is_pack: bool,
    /// The breaches in its markup that leave its meaning clear.
    pub(crate) breaches: Vec<SchemaError>,
}

impl Document {
    /// The namespaces that it imports.
    pub fn imports(&self) -> impl Iterator<Item = &str> {
        self.nodes
            .iter()
            .filter(|node| node.tag == Tag::Import)
            .map(|node| node.text(Key::Namespace).unwrap_or_default())
    }

    /// The global components.
    pub fn components(&self) -> impl Iterator<Item = &Node> {
        self.nodes.iter().filter(|node| !matches!(node.tag, Tag::Import | Tag::Include | Tag::Redefine))
    }
}
