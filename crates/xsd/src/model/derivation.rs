//! How types derive from one another, and what `block` and `final` forbid.

use serde::{Deserialize, Serialize};

use super::TypeId;

/// A way to derive a type or to replace an element, as `block` and `final` name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::EnumString, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Method {
    Extension,
    Restriction,
    Substitution,
    List,
    Union,
}

/// A set of methods: the value of `block` or `final`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Methods(u8);

impl Methods {
    const ALL: Self = Self(u8::MAX);

    pub(crate) fn only(method: Method) -> Self {
        Self(1 << method as u8)
    }

    pub(crate) fn parse(text: Option<&str>) -> Self {
        let mut methods = Self::default();
        for word in text.unwrap_or_default().split_whitespace() {
            // The only other word that the grammar lets through is `#all`.
            methods = methods | word.parse().map_or(Self::ALL, Self::only);
        }
        methods
    }

    pub fn has(self, method: Method) -> bool {
        self.0 & Self::only(method).0 != 0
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
    /// `anyType` is its own base.
    pub base: TypeId,
    /// How the type derives from its base.
    pub method: Method,
    /// The methods by which a type that replaces this one may not be derived.
    pub block: Methods,
    /// The member types, if this is a union.
    pub members: Vec<TypeId>,
}

impl Lineage {
    /// A restriction of `base` that blocks nothing.
    pub(crate) fn restriction_of(base: TypeId) -> Self {
        Self { base, method: Method::Restriction, block: Methods::default(), members: Vec::new() }
    }
}

/// Whether `derived` may stand where `base` is declared, without using a `blocked` method.
///
/// This is Type Derivation OK, `cos-ct-derived-ok` and `cos-st-derived-ok`.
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
    if current == base {
        return true;
    }
    // The members of a union count as restrictions of it.
    if blocked.has(Method::Restriction) {
        return false;
    }
    lineage(base).members.iter().any(|&member| derives(lineage, derived, member, blocked))
}
