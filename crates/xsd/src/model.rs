//! The component model: a schema with every reference resolved and every derivation carried out.

use std::collections::BTreeMap;
use std::ops::Index;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::datatype::{Builtin, Datatype, Literal};
use crate::{Origin, QName};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct TypeId(pub(crate) u32);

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

#[derive(Debug, Default)]
pub struct Model {
    pub types: Vec<Type>,
    pub elements: Vec<Element>,
    pub global_types: BTreeMap<QName, TypeId>,
    pub global_elements: BTreeMap<QName, ElementId>,
    pub global_attributes: BTreeMap<QName, Attribute>,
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
        std::iter::successors(Some(id), |&id| (id != TypeId::ANY_TYPE).then(|| self[id].lineage.base))
    }

    /// The elements that one may stand for, nearest first.
    pub fn heads(&self, id: ElementId) -> impl Iterator<Item = ElementId> {
        std::iter::successors(self[id].head, |&head| self[head].head)
    }

    /// An element and all that may stand for it, abstract ones included.
    pub fn substitutes(&self, head: ElementId) -> Vec<ElementId> {
        let declared = &self[head];
        let mut found = vec![head];
        if declared.block.has(Method::Substitution) {
            return found;
        }
        let mut next = 0;
        while let Some(&element) = found.get(next) {
            found.extend(&self[element].members);
            next += 1;
        }
        found.retain(|&member| {
            let between =
                self.ancestry(self[member].type_id).skip(1).take_while(|&id| id != declared.type_id);
            let blocked = between
                .chain([declared.type_id])
                .fold(declared.block, |all, id| all | self[id].lineage.block);
            derives(&|id| &self[id].lineage, self[member].type_id, declared.type_id, blocked)
        });
        found
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::EnumString, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Method {
    Extension,
    Restriction,
    Substitution,
    List,
    Union,
}

/// The value of `block` or `final`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Methods(u8);

impl Methods {
    pub(crate) fn parse(text: Option<&str>) -> Self {
        let bit = |word: &str| word.parse::<Method>().map_or(u8::MAX, |method| 1 << method as u8);
        Self(text.unwrap_or_default().split_whitespace().fold(0, |all, word| all | bit(word)))
    }

    pub fn has(self, method: Method) -> bool {
        self.0 & (1 << method as u8) != 0
    }
}

impl std::ops::BitOr for Methods {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// How a type relates to others.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Lineage {
    pub base: TypeId,
    pub method: Method,
    pub block: Methods,
    /// The member types, if this is a union.
    pub members: Vec<TypeId>,
}

/// Whether `derived` may stand where `base` is declared, without using a `blocked` method.
pub fn derives<'a>(
    lineage: &dyn Fn(TypeId) -> &'a Lineage,
    derived: TypeId,
    base: TypeId,
    blocked: Methods,
) -> bool {
    let mut current = derived;
    while current != base && current != TypeId::ANY_TYPE && !blocked.has(lineage(current).method) {
        current = lineage(current).base;
    }
    current == base
        || !blocked.has(Method::Restriction)
            && lineage(base).members.iter().any(|&member| derives(lineage, derived, member, blocked))
}

#[derive(Clone, Debug)]
pub struct Type {
    pub name: Option<QName>,
    pub lineage: Lineage,
    pub is_simple: bool,
    pub is_abstract: bool,
    pub final_for: Methods,
    pub content: Content,
    /// What it declares itself of its particle: for an extension, what it adds to its base.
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

#[derive(Clone, Debug)]
pub struct Particle {
    pub occurs: Occurs,
    pub term: Term,
}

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

#[derive(Clone, Debug)]
pub struct Element {
    pub name: QName,
    pub is_global: bool,
    pub type_id: TypeId,
    pub is_abstract: bool,
    pub is_nillable: bool,
    pub preset: Option<Preset>,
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

#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: QName,
    pub type_id: TypeId,
    pub is_required: bool,
    pub preset: Option<Preset>,
    pub documentation: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Processing {
    Strict,
    Lax,
    Skip,
}

/// A set of namespaces, in which the empty one stands for none, and what is done with their names.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Wildcard<N = Arc<str>> {
    pub listed: Vec<N>,
    /// Whether the set is all but the listed namespaces.
    pub excludes: bool,
    pub processing: Processing,
}

impl<N: Clone + PartialEq> Wildcard<N> {
    pub fn allows(&self, namespace: &N) -> bool {
        self.listed.contains(namespace) != self.excludes
    }

    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a || b)
    }

    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a && b)
    }

    pub fn is_empty(&self) -> bool {
        !self.excludes && self.listed.is_empty()
    }

    fn combine(&self, other: &Self, operation: fn(bool, bool) -> bool) -> Self {
        let excludes = operation(self.excludes, other.excludes);
        let named = self
            .listed
            .iter()
            .chain(other.listed.iter().filter(|&namespace| !self.listed.contains(namespace)));
        let listed = named
            .filter(|namespace| operation(self.allows(namespace), other.allows(namespace)) != excludes)
            .cloned()
            .collect();
        Self { listed, excludes, processing: self.processing }
    }
}

/// An `xs:unique`, `xs:key` or `xs:keyref`, over some form of names `N` and namespaces `S`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Identity<N, S> {
    pub name: N,
    pub kind: IdentityKind<N>,
    /// Alternatives.
    pub selector: Vec<Path<N, S>>,
    pub fields: Vec<Vec<Path<N, S>>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum IdentityKind<N> {
    Unique,
    Key,
    Reference(N),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Path<N, S> {
    /// Whether it starts with `.//`.
    pub any_depth: bool,
    pub steps: Vec<NameTest<N, S>>,
    pub attribute: Option<NameTest<N, S>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum NameTest<N, S> {
    Any,
    Namespace(S),
    Name(N),
}
