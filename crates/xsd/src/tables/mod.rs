//! A model compiled for validation: interned names, automata and datatypes.
//!
//! Tables can be stored as bytes at build time. Loading them decodes the names and nothing else; each type and
//! element is decoded when a document first uses it.

mod automaton;
mod compile;
mod constraints;
mod counting;
mod lazy;
mod position;
mod transitions;

use std::sync::Arc;

use cityschema_xml::{Name, Names, Namespace};
use serde::{Deserialize, Serialize};

use crate::datatype::Datatype;
use crate::model::{ElementId, Identity, Lineage, Methods, Preset, TypeId, Wildcard, derives};
pub use automaton::{Automaton, Label, Match, State};
pub(crate) use compile::ambiguous_abstract_element;
use lazy::Lazy;
pub use position::Position;

/// All that the validator needs to know of a schema.
pub struct Tables {
    names: Names,
    /// Indexed by name. It may be shorter than `names`.
    globals: Vec<Globals>,
    /// The global attribute declarations.
    attributes: Vec<AttributeTable>,
    types: Lazy<TypeTable>,
    elements: Lazy<ElementTable>,
}

/// The global components that have one name.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
struct Globals {
    element: Option<ElementId>,
    type_id: Option<TypeId>,
    /// An index into the global attribute declarations.
    attribute: Option<u32>,
    /// Whether any element has the name, be it global or local.
    names_element: bool,
    /// Whether any attribute has the name, be it global or local.
    names_attribute: bool,
}

/// A compiled [`Type`](crate::model::Type).
#[derive(Serialize, Deserialize)]
pub struct TypeTable {
    pub name: Option<Name>,
    pub lineage: Lineage,
    pub is_abstract: bool,
    pub content: ContentTable,
    pub attributes: Vec<AttributeTable>,
    /// How many of `attributes` are required, so that counting shows whether one is missing.
    pub required_attributes: usize,
    pub any_attribute: Option<Wildcard<Namespace>>,
}

/// A compiled [`Content`](crate::model::Content).
#[derive(Serialize, Deserialize)]
pub enum ContentTable {
    Empty,
    Simple(Arc<Datatype>),
    Elements { automaton: Automaton, is_mixed: bool },
}

/// A compiled [`Attribute`](crate::model::Attribute).
#[derive(Serialize, Deserialize)]
pub struct AttributeTable {
    pub name: Name,
    pub datatype: Arc<Datatype>,
    pub is_required: bool,
    pub preset: Option<Preset>,
}

/// A compiled [`Element`](crate::model::Element).
#[derive(Serialize, Deserialize)]
pub struct ElementTable {
    pub name: Name,
    pub type_id: TypeId,
    pub is_abstract: bool,
    pub is_nillable: bool,
    pub block: Methods,
    pub head: Option<ElementId>,
    pub preset: Option<Preset>,
    pub identities: Vec<Identity<Name, Namespace>>,
}

/// The stored form of [`Tables`]. Its slices are encoded separately.
#[derive(Serialize, Deserialize)]
struct Stored<'a> {
    names: Names,
    globals: Vec<Globals>,
    attributes: &'a [u8],
    types: &'a [u8],
    elements: &'a [u8],
}

impl TypeTable {
    pub fn automaton(&self) -> Option<&Automaton> {
        match &self.content {
            ContentTable::Elements { automaton, .. } => Some(automaton),
            _ => None,
        }
    }

    #[inline]
    pub fn attribute(&self, name: Name) -> Option<&AttributeTable> {
        self.attributes.iter().find(|attribute| attribute.name == name)
    }
}

impl Tables {
    /// The stored form, which a build script can embed.
    pub fn to_bytes(&self) -> postcard::Result<Vec<u8>> {
        postcard::to_allocvec(&Stored {
            names: self.names.clone(),
            globals: self.globals.clone(),
            attributes: &postcard::to_allocvec(&self.attributes)?,
            types: &self.types.to_bytes()?,
            elements: &self.elements.to_bytes()?,
        })
    }

    /// Loads what [`Self::to_bytes`] of this very build has written.
    pub fn from_bytes(bytes: &'static [u8]) -> Self {
        let stored: Stored<'static> = lazy::decode(bytes);
        Self {
            names: stored.names,
            globals: stored.globals,
            attributes: lazy::decode(stored.attributes),
            types: Lazy::stored(stored.types),
            elements: Lazy::stored(stored.elements),
        }
    }

    /// The names of the schema. A reader must start from a clone of them.
    pub fn names(&self) -> &Names {
        &self.names
    }

    #[inline]
    pub fn type_table(&self, id: TypeId) -> &TypeTable {
        self.types.get(id.index())
    }

    #[inline]
    pub fn element(&self, id: ElementId) -> &ElementTable {
        self.elements.get(id.index())
    }

    /// An element, then the head of its substitution group, the head of that one's, and so on.
    pub fn with_heads<'t>(&'t self, element: &'t ElementTable) -> impl Iterator<Item = &'t ElementTable> {
        std::iter::successors(Some(element), |member| member.head.map(|head| self.element(head)))
    }

    pub fn type_count(&self) -> usize {
        self.types.len()
    }

    /// Global and local elements.
    pub fn elements(&self) -> impl Iterator<Item = &ElementTable> {
        (0..self.elements.len()).map(|index| self.elements.get(index))
    }

    fn globals(&self, name: Name) -> Globals {
        // A document's names extend the schema's, so this one may lie beyond the table.
        self.globals.get(name.index()).copied().unwrap_or_default()
    }

    pub fn global_element(&self, name: Name) -> Option<ElementId> {
        self.globals(name).element
    }

    pub fn global_type(&self, name: Name) -> Option<TypeId> {
        self.globals(name).type_id
    }

    pub fn global_attribute(&self, name: Name) -> Option<&AttributeTable> {
        self.attributes.get(self.globals(name).attribute? as usize)
    }

    /// Whether a global or local element has this name.
    pub fn names_element(&self, name: Name) -> bool {
        self.globals(name).names_element
    }

    /// Whether a global or local attribute has this name.
    pub fn names_attribute(&self, name: Name) -> bool {
        self.globals(name).names_attribute
    }

    /// Whether any element or attribute is declared in this namespace.
    pub fn has_namespace(&self, namespace: Namespace) -> bool {
        self.names.iter().any(|name| {
            self.names.namespace(name) == namespace
                && (self.names_element(name) || self.names_attribute(name))
        })
    }

    /// Whether `derived` may stand where `base` is declared, without using a `blocked` method.
    pub fn derives(&self, derived: TypeId, base: TypeId, blocked: Methods) -> bool {
        derives(&|id| &self.type_table(id).lineage, derived, base, blocked)
    }
}
