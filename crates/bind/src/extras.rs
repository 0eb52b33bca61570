//! What a document says about an element beyond the fields of its type.
//!
//! The names of the types and fields here appear in serialised models and in `Debug`, so they must stay.

use std::sync::Arc;

use cityschema_xml::chars::split_qname;
use cityschema_xml::{Position, XSI_NAMESPACE};

use crate::{Extension, QName};

/// Attributes and content that have no field of their own, kept so that writing loses nothing: `xsi:schemaLocation`,
/// `xsi:type` and what a derived type adds, the attributes of a wildcard, mixed text after the first child.
///
/// It takes one word while it is empty, as it nearly always is.
#[derive(Clone, Default)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(from = "Portable", into = "Portable")
)]
pub struct Extras(Option<Box<Stored>>);

#[derive(Clone, Default)]
struct Stored {
    kept: Option<Kept>,
    origin: Origin,
}

/// Where a city object was read. That is no part of its value, so it is not compared, shown or serialised.
#[derive(Clone, Default)]
pub(crate) struct Origin {
    pub position: Option<Position>,
    pub surroundings: Option<Arc<Surroundings>>,
}

/// What the envelope of a model says about the coordinates of its members.
#[derive(Debug)]
pub(crate) struct Surroundings {
    pub srs_name: Option<String>,
    pub dimension: Option<usize>,
}

/// [`Extras`] as serde has them.
#[cfg(feature = "serde")]
#[derive(serde::Serialize, serde::Deserialize)]
#[serde(rename = "Extras")]
struct Portable(Option<Kept>);

#[cfg(feature = "serde")]
impl From<Portable> for Extras {
    fn from(Portable(kept): Portable) -> Self {
        Self(kept.map(|kept| Box::new(Stored { kept: Some(kept), origin: Origin::default() })))
    }
}

#[cfg(feature = "serde")]
impl From<Extras> for Portable {
    fn from(extras: Extras) -> Self {
        Self(extras.0.and_then(|stored| stored.kept))
    }
}

impl PartialEq for Extras {
    fn eq(&self, other: &Self) -> bool {
        self.kept() == other.kept()
    }
}

/// An attribute in [`Extras`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Attribute {
    /// Its name.
    pub name: QName,
    /// Its value.
    pub value: String,
}

/// The content of [`Extras`] that are not empty.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
pub(crate) struct Kept {
    /// The attributes that have no field.
    pub attributes: Vec<Attribute>,
    /// The bindings that the values of the attributes or the text may rely on: a prefix and its namespace each.
    pub bindings: Vec<(String, String)>,
    /// The element was empty, and its value is the schema's default.
    pub was_empty: bool,
    pub notes: Vec<Note>,
    pub strays: Vec<Stray>,
    /// For an `xs:all`, the indices of its fields in the order in which they were read.
    pub order: Vec<u16>,
}

/// Identifies a child by its name and the number of earlier children of that name. Unlike an index among all
/// children, that survives most edits.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Anchor {
    pub name: QName,
    pub nth: usize,
}

/// What the writer must know about a child, and the child's Rust type has no room for.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Note {
    pub child: Anchor,
    /// The extras of a child that is a bare value.
    pub extras: Extras,
    /// The local name that the document used, if that is not the name of its field.
    pub alias: Option<String>,
    /// Whether a substitute, kept as a stray, stood in its place. Its field then holds only a placeholder.
    pub is_replaced: bool,
}

/// A child element or a piece of mixed text that no field holds, with its place among the children.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Stray {
    /// The child that it follows. `None` if it stands before the first.
    pub after: Option<Anchor>,
    pub content: StrayContent,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) enum StrayContent {
    Text(String),
    Element(Extension),
}

impl Extras {
    /// Empty extras.
    #[inline]
    pub const fn new() -> Self {
        Self(None)
    }

    /// Whether nothing is kept.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.kept().is_none()
    }

    /// The attributes that have no field.
    pub fn attributes(&self) -> &[Attribute] {
        self.kept().map_or(&[], |kept| &kept.attributes)
    }

    /// The value of one of them. The namespace is empty for an attribute without a prefix.
    pub fn attribute(&self, namespace: &str, local: &str) -> Option<&str> {
        let found = self
            .attributes()
            .iter()
            .find(|attribute| attribute.name.local == local && attribute.name.namespace == namespace);
        found.map(|attribute| attribute.value.as_str())
    }

    /// Sets or, with `None`, removes one of them.
    pub fn set_attribute(&mut self, namespace: &str, local: &str, value: Option<&str>) {
        let name = QName::new(namespace, local);
        let attributes = &mut self.kept_mut().attributes;
        attributes.retain(|attribute| attribute.name != name);
        if let Some(value) = value {
            attributes.push(Attribute { name, value: value.into() });
        }
    }

    /// `xsi:schemaLocation`.
    pub fn schema_location(&self) -> Option<&str> {
        self.attribute(XSI_NAMESPACE, "schemaLocation")
    }

    /// Sets `xsi:schemaLocation`: pairs of a namespace and a URL, all separated by spaces.
    pub fn set_schema_location(&mut self, locations: &str) {
        self.set_attribute(XSI_NAMESPACE, "schemaLocation", Some(locations));
    }

    /// The type that `xsi:type` names. [`convert`](crate::convert) gives the element as that type.
    pub fn xsi_type(&self) -> Option<QName> {
        let value = self.attribute(XSI_NAMESPACE, "type")?;
        let (prefix, local) = split_qname(value.trim_ascii())?;
        let namespace = self.kept()?.namespace_of(prefix).unwrap_or_default();
        Some(QName { namespace: namespace.into(), local: local.into(), prefix: prefix.into() })
    }

    /// The child elements that have no field, such as an ADE's substitute for a concrete element.
    pub fn elements(&self) -> impl Iterator<Item = &Extension> {
        self.strays().iter().filter_map(|stray| match &stray.content {
            StrayContent::Element(element) => Some(element),
            StrayContent::Text(_) => None,
        })
    }

    pub(crate) fn elements_mut(&mut self) -> impl Iterator<Item = &mut Extension> {
        let strays = match self.0.as_mut().and_then(|stored| stored.kept.as_mut()) {
            Some(kept) => kept.strays.as_mut_slice(),
            None => &mut [],
        };
        strays.iter_mut().filter_map(|stray| match &mut stray.content {
            StrayContent::Element(element) => Some(element),
            StrayContent::Text(_) => None,
        })
    }

    /// The pieces of mixed text that follow a child element.
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.strays().iter().filter_map(|stray| match &stray.content {
            StrayContent::Text(text) => Some(text.as_str()),
            StrayContent::Element(_) => None,
        })
    }

    pub(crate) fn strays(&self) -> &[Stray] {
        self.kept().map_or(&[], |kept| &kept.strays)
    }

    /// See [`Kept::order`].
    pub(crate) fn order(&self) -> &[u16] {
        self.kept().map_or(&[], |kept| &kept.order)
    }

    #[inline]
    pub(crate) fn kept(&self) -> Option<&Kept> {
        self.0.as_ref()?.kept.as_ref()
    }

    /// Allocates the content if there is none, after which the extras do not count as empty.
    pub(crate) fn kept_mut(&mut self) -> &mut Kept {
        self.0.get_or_insert_default().kept.get_or_insert_default()
    }

    pub(crate) fn origin(&self) -> Option<&Origin> {
        Some(&self.0.as_ref()?.origin)
    }

    pub(crate) fn set_origin(&mut self, origin: Origin) {
        self.0.get_or_insert_default().origin = origin;
    }
}

impl Kept {
    /// The namespace that a prefix in one of the values stands for.
    pub fn namespace_of(&self, prefix: &str) -> Option<&str> {
        let (_, namespace) = self.bindings.iter().find(|(bound, _)| bound == prefix)?;
        Some(namespace)
    }
}

impl std::fmt::Debug for Extras {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.kept().fmt(f)
    }
}
