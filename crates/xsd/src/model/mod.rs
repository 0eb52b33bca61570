//! The component model: a schema with every reference resolved and every derivation carried out.

mod derivation;
mod identity;
mod wildcard;

use std::collections::BTreeMap;
use std::ops::Index;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::datatype::{Builtin, Datatype, Literal};
use crate::{Origin, QName, SchemaError};
pub use derivation::{Lineage, Method, Methods, derives};
pub use identity::{Identity, IdentityKind, NameTest, Path};
pub use wildcard::{Processing, Wildcard};

/// An index into [`Model::types`]. `anyType` comes first, then the built-in simple types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct TypeId(pub(crate) u32);

/// An index into [`Model::elements`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ElementId(pub(crate) u32);

impl TypeId {
    pub const ANY_TYPE: Self = Self(0);

    pub fn builtin(builtin: Builtin) -> Self {
        Self(builtin as u32 + 1)
    }

    /// Types are numbered densely from 0, so they can index a table.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl ElementId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The components of a schema, over all its namespaces.
#[derive(Debug, Default)]
pub struct Model {
    /// Built-in, named and anonymous types.
    pub types: Vec<Type>,
    /// Global and local element declarations.
    pub elements: Vec<Element>,
    pub global_types: BTreeMap<QName, TypeId>,
    pub global_elements: BTreeMap<QName, ElementId>,
    pub global_attributes: BTreeMap<QName, Attribute>,
    /// The breaches of constraints on schemas that leave the meaning clear. Other validators refuse such a schema.
    pub warnings: Vec<SchemaError>,
}

impl Index<TypeId> for Model {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.types[id.index()]
    }
}

impl Index<ElementId> for Model {
    type Output = Element;

    fn index(&self, id: ElementId) -> &Element {
        &self.elements[id.index()]
    }
}

impl Model {
    /// Global and local elements.
    pub fn element_ids(&self) -> impl Iterator<Item = ElementId> + use<> {
        (0..self.elements.len() as u32).map(ElementId)
    }

    /// A type, its base, and so on up to `anyType`.
    pub fn ancestry(&self, id: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(id), |&id| match id {
            TypeId::ANY_TYPE => None,
            _ => Some(self[id].lineage.base),
        })
    }

    /// The head of an element's substitution group, the head of that one's, and so on.
    pub fn heads(&self, id: ElementId) -> impl Iterator<Item = ElementId> {
        std::iter::successors(self[id].head, |&head| self[head].head)
    }

    /// An element and all that may substitute for it, abstract ones included.
    pub fn substitutes(&self, head: ElementId) -> Vec<ElementId> {
        let mut found = vec![head];
        if self[head].block.has(Method::Substitution) {
            return found;
        }
        // Breadth first, with `found` as the queue.
        let mut next = 0;
        while let Some(&element) = found.get(next) {
            found.extend(&self[element].members);
            next += 1;
        }
        found.retain(|&member| self.may_substitute(&self[member], &self[head]));
        found
    }

    /// Substitution Group OK (Transitive), `cos-equiv-derived-ok-rec`: the member's type must derive from the
    /// head's by no method that the head, its type or a type in between blocks.
    fn may_substitute(&self, member: &Element, head: &Element) -> bool {
        let mut blocked = head.block | self[head.type_id].lineage.block;
        for between in self.ancestry(member.type_id).skip(1).take_while(|&id| id != head.type_id) {
            blocked = blocked | self[between].lineage.block;
        }
        derives(&|id| &self[id].lineage, member.type_id, head.type_id, blocked)
    }
}

/// A simple or complex type definition.
#[derive(Clone, Debug)]
pub struct Type {
    /// `None` for an anonymous type.
    pub name: Option<QName>,
    pub lineage: Lineage,
    /// Whether it is an `xs:simpleType`. A complex type with simple content is not.
    pub is_simple: bool,
    pub is_abstract: bool,
    /// The methods by which no type may be derived from it.
    pub final_for: Methods,
    pub content: Content,
    /// The particle as its definition writes it: for an extension, only what it adds to its base.
    pub own_particle: Option<Particle>,
    /// The item type, if this is a list.
    pub item: Option<TypeId>,
    /// Inherited ones first.
    pub attributes: Vec<Attribute>,
    pub any_attribute: Option<Wildcard>,
    pub origin: Origin,
    pub documentation: Option<String>,
}

impl Type {
    /// The datatype of a simple type, or of a complex type's simple content.
    pub fn datatype(&self) -> Option<&Arc<Datatype>> {
        match &self.content {
            Content::Simple(datatype) => Some(datatype),
            _ => None,
        }
    }

    pub fn particle(&self) -> Option<&Particle> {
        match &self.content {
            Content::Elements { particle, .. } => Some(particle),
            _ => None,
        }
    }
}

/// What an element of a type may hold.
#[derive(Clone, Debug)]
pub enum Content {
    Empty,
    Simple(Arc<Datatype>),
    /// The particle includes what is inherited.
    Elements {
        particle: Particle,
        is_mixed: bool,
    },
}

/// How often something may occur. `max` is `None` for unbounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Occurs {
    pub min: u64,
    pub max: Option<u64>,
}

impl Occurs {
    pub const ONCE: Self = Self { min: 1, max: Some(1) };
    pub const ANY: Self = Self { min: 0, max: None };

    /// Occurrence Range OK, `range-ok`.
    pub(crate) fn is_within(self, other: Self) -> bool {
        self.min >= other.min && other.max.is_none_or(|limit| self.max.is_some_and(|max| max <= limit))
    }
}

impl std::fmt::Display for Occurs {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.max {
            Some(max) if max == self.min => write!(f, "{max}"),
            Some(max) => write!(f, "{}..{max}", self.min),
            None => write!(f, "{}..*", self.min),
        }
    }
}

/// A part of a content model, and how often it may occur.
#[derive(Clone, Debug)]
pub struct Particle {
    pub occurs: Occurs,
    pub term: Term,
}

impl Particle {
    /// Particle Emptiable, `cos-group-emptiable`: whether it is satisfied by no element at all.
    pub(crate) fn is_emptiable(&self) -> bool {
        if self.occurs.min == 0 {
            return true;
        }
        match &self.term {
            Term::Element(_) | Term::Any(_) => false,
            Term::Group(Compositor::Choice, parts) => {
                parts.is_empty() || parts.iter().any(Self::is_emptiable)
            }
            Term::Group(_, parts) => parts.iter().all(Self::is_emptiable),
        }
    }
}

/// What a particle matches. References to named groups are expanded.
#[derive(Clone, Debug)]
pub enum Term {
    Element(ElementId),
    Any(Wildcard),
    Group(Compositor, Arc<[Particle]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Compositor {
    Sequence,
    Choice,
    All,
}

/// An element declaration.
#[derive(Clone, Debug)]
pub struct Element {
    pub name: QName,
    pub is_global: bool,
    pub type_id: TypeId,
    pub is_abstract: bool,
    pub is_nillable: bool,
    pub preset: Option<Preset>,
    /// What may not replace it, through a substitution group or through `xsi:type`.
    pub block: Methods,
    /// The head of its substitution group.
    pub head: Option<ElementId>,
    /// The elements that name this one as their head.
    pub members: Vec<ElementId>,
    pub identities: Vec<Identity<QName, Arc<str>>>,
    pub origin: Origin,
    pub documentation: Option<String>,
}

/// A default or fixed value.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Preset {
    pub is_fixed: bool,
    pub literal: Literal,
}

/// An attribute declaration, together with how a type uses it.
#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: QName,
    pub type_id: TypeId,
    pub is_required: bool,
    pub preset: Option<Preset>,
    pub documentation: Option<String>,
}
