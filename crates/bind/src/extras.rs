//! What a document says about an element beyond the fields of its type.

use cityschema_xml::XSI_NAMESPACE;

use crate::{Extension, QName};

/// Attributes and content that have no field of their own, kept so that writing loses nothing: `xsi:schemaLocation`,
/// `xsi:type` and what a derived type adds, the attributes of a wildcard, mixed text after the first child.
///
/// It takes one word while it is empty, as it nearly always is.
#[derive(Clone, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Extras(Option<Box<Kept>>);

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

#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
pub(crate) struct Kept {
    pub attributes: Vec<Attribute>,
    /// Prefixes that the attributes or the text may use in their values, with their namespaces.
    pub bindings: Vec<(String, String)>,
    /// The element was empty, and its value is the schema's default.
    pub was_empty: bool,
    pub notes: Vec<Note>,
    pub strays: Vec<Stray>,
    /// The order in which the fields of an `xs:all` came.
    pub order: Vec<u16>,
}

/// A child, by its name and the number of earlier children of that name. That stays true through most edits.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Anchor {
    pub name: QName,
    pub nth: usize,
}

/// What there is to say about a child whose Rust type has no room for it.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Note {
    pub child: Anchor,
    pub extras: Extras,
    /// It was written under this other name.
    pub alias: Option<String>,
    /// An extension stood in its place, and its field holds only a placeholder.
    pub is_replaced: bool,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Stray {
    /// `None` for the start.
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
        self.0.is_none()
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
        attributes.extend(value.map(|value| Attribute { name, value: value.into() }));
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
        let (prefix, local) =
            cityschema_xml::chars::split_qname(self.attribute(XSI_NAMESPACE, "type")?.trim_ascii())?;
        let binding = self.kept()?.bindings.iter().find(|(bound, _)| bound == prefix);
        Some(QName {
            namespace: binding.map(|(_, namespace)| namespace.clone()).unwrap_or_default(),
            local: local.into(),
            prefix: prefix.into(),
        })
    }

    /// The child elements that have no field, such as an ADE's substitute for a concrete element.
    pub fn elements(&self) -> impl Iterator<Item = &Extension> {
        self.strays().filter_map(|content| {
            if let StrayContent::Element(element) = content { Some(element) } else { None }
        })
    }

    pub(crate) fn elements_mut(&mut self) -> impl Iterator<Item = &mut Extension> {
        let strays = self.0.iter_mut().flat_map(|kept| &mut kept.strays);
        strays.filter_map(|stray| {
            if let StrayContent::Element(element) = &mut stray.content { Some(element) } else { None }
        })
    }

    /// The pieces of mixed text that follow a child element.
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.strays().filter_map(|content| {
            if let StrayContent::Text(text) = content { Some(text.as_str()) } else { None }
        })
    }

    fn strays(&self) -> impl Iterator<Item = &StrayContent> {
        self.kept().into_iter().flat_map(|kept| &kept.strays).map(|stray| &stray.content)
    }

    #[inline]
    pub(crate) fn kept(&self) -> Option<&Kept> {
        self.0.as_deref()
    }

    pub(crate) fn kept_mut(&mut self) -> &mut Kept {
        self.0.get_or_insert_default()
    }
}

impl std::fmt::Debug for Extras {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}
