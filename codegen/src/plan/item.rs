//! The description of one Rust item: its kind, its fields, and the XML that these stand for.

use std::collections::BTreeMap;
use std::sync::Arc;

use cityschema_xsd::QName;
use cityschema_xsd::model::{ElementId, Occurs, TypeId, Wildcard};
use proc_macro2::TokenStream;

use super::ids::{ItemId, ModuleId};
use crate::names::NameCandidates;

/// A struct, enum or trait of the generated code.
#[derive(Clone, Debug)]
pub struct Item {
    pub module: ModuleId,
    pub candidates: NameCandidates,
    /// One of the candidates. It is empty until `Plan::name_items` has run for its unit.
    pub name: String,
    /// A sentence in Markdown.
    pub summary: String,
    /// The schema's own words, in plain text.
    pub documentation: Option<String>,
    pub kind: Kind,
    /// The global element that it is the type of.
    pub element: Option<ElementId>,
    /// The full type, if this is a profile's form of one.
    pub restricts: Option<ItemId>,
    /// What the codes of an enumeration mean, by the code.
    pub labels: BTreeMap<String, String>,
    /// What the user wants before its declaration.
    pub attributes: TokenStream,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Struct(Struct),
    Choice(Choice),
    /// The name of each variant, and the text that it stands for.
    Enumeration(Vec<(String, String)>),
    /// A tuple struct for a global element whose type other elements share.
    Newtype(Box<Field>),
    /// The fields of an abstract type. The first `inherited` of them belong to the supertrait `base`.
    Trait {
        fields: Vec<Field>,
        base: Option<ItemId>,
        inherited: usize,
    },
}

#[derive(Clone, Debug, Default)]
pub struct Struct {
    /// `None` for a nested sequence.
    pub type_id: Option<TypeId>,
    pub layout: Layout,
    pub fields: Vec<Field>,
    /// The traits that it implements, that of the nearest base type first.
    pub traits: Vec<ItemId>,
}

/// What the reader and the writer must know of a struct beyond its fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    #[default]
    Plain,
    /// An `xs:all`: the children may come in any order.
    Unordered,
    /// A position or a list of positions of GML.
    Coordinates,
}

/// The enum for a substitution group or an `xs:choice`.
#[derive(Clone, Debug, Default)]
pub struct Choice {
    /// The head of the substitution group; `None` for an `xs:choice`.
    pub head: Option<ElementId>,
    pub variants: Vec<Field>,
    /// The index of the variant that the reader uses as a placeholder. It does not contain the enum again.
    pub blank: usize,
    /// The trait of the head's type.
    pub common: Option<ItemId>,
}

/// A field, or a variant.
#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    pub xml: Xml,
    pub occurs: Occurs,
    pub ty: Ty,
    /// The default or fixed value.
    pub default: Option<String>,
    /// Other local names of the element, such as `outerBoundaryIs` for `exterior`.
    pub aliases: Vec<Arc<str>>,
    pub constraints: Vec<Constraint>,
    pub documentation: Option<String>,
}

/// What a field stands for in a document.
#[derive(Clone, Debug, PartialEq)]
pub enum Xml {
    Attribute(QName),
    Text {
        is_mixed: bool,
    },
    Element(ElementId),
    /// A substitution group, by its head; the field's type knows the members.
    Group(ElementId),
    /// An `xs:choice` or a nested sequence.
    Nested,
    /// The variant for the members of a substitution group that its enum does not list.
    Extension {
        heads: Vec<QName>,
        is_abstract: bool,
    },
    Any(Wildcard),
    /// In a profile's type: a generic attribute that is required.
    Generic(String),
}

/// The Rust type of one value of a field, without its `Container`.
#[derive(Clone, Debug, PartialEq)]
pub enum Ty {
    /// A type that is built into Rust, or `String`.
    Primitive(&'static str),
    /// A type of `cityschema-bind`.
    Runtime(&'static str),
    Item(ItemId),
    /// An `xs:list`.
    List(Box<Ty>),
    /// A GML property that holds an object or links to it.
    Property(ItemId),
    /// A GML property that can only hold its object.
    Inline(ItemId),
    Nillable(Box<Ty>),
}

/// What the writer checks of a value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constraint {
    Id,
    Uri,
    /// The least and the greatest value, both inclusive. An open end is infinite.
    Range(f64, f64),
    /// The least and the greatest length, both inclusive. An open end is `u64::MAX`.
    Length(u64, u64),
}

/// What a field's values are held in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    One,
    Option,
    Vec,
}

impl Ty {
    pub const STRING: Self = Self::Primitive("String");
    pub const EXTENSION: Self = Self::Runtime("Extension");

    /// The generated item at the heart of this type, if there is one.
    pub fn item(&self) -> Option<ItemId> {
        match self {
            Self::Item(id) | Self::Property(id) | Self::Inline(id) => Some(*id),
            Self::List(inner) | Self::Nillable(inner) => inner.item(),
            Self::Primitive(_) | Self::Runtime(_) => None,
        }
    }

    /// The same type around another item.
    pub fn with_item(&self, id: ItemId) -> Self {
        match self {
            Self::Item(_) => Self::Item(id),
            Self::Property(_) => Self::Property(id),
            Self::Inline(_) => Self::Inline(id),
            Self::List(inner) => Self::List(Box::new(inner.with_item(id))),
            Self::Nillable(inner) => Self::Nillable(Box::new(inner.with_item(id))),
            Self::Primitive(_) | Self::Runtime(_) => self.clone(),
        }
    }
}

impl Field {
    pub fn new(name: impl Into<String>, xml: Xml, occurs: Occurs, ty: Ty) -> Self {
        Self {
            name: name.into(),
            xml,
            occurs,
            ty,
            default: None,
            aliases: Vec::new(),
            constraints: Vec::new(),
            documentation: None,
        }
    }

    pub fn container(&self) -> Container {
        match (self.occurs.min, self.occurs.max) {
            (1, Some(1)) => Container::One,
            (0, Some(1)) => Container::Option,
            _ => Container::Vec,
        }
    }

    /// Whether a constructor must be given it.
    pub fn is_required(&self) -> bool {
        self.occurs.min > 0 && self.xml != Xml::Text { is_mixed: true }
    }

    /// Whether it stands for child elements, and not for an attribute or text.
    pub fn is_child(&self) -> bool {
        !matches!(self.xml, Xml::Attribute(_) | Xml::Text { .. })
    }
}

impl Item {
    /// Its fields or variants.
    pub fn members(&self) -> &[Field] {
        match &self.kind {
            Kind::Struct(Struct { fields, .. })
            | Kind::Choice(Choice { variants: fields, .. })
            | Kind::Trait { fields, .. } => fields,
            Kind::Newtype(field) => std::slice::from_ref(field),
            Kind::Enumeration(_) => &[],
        }
    }
}
