//! `xs:any` and `xs:anyAttribute`.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// The value of `processContents`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Processing {
    /// A declaration must exist, and is checked.
    Strict,
    /// A declaration is checked if it exists.
    Lax,
    /// Nothing is checked.
    Skip,
}

impl Processing {
    pub(crate) fn is_weaker_than(self, other: Self) -> bool {
        matches!((self, other), (Self::Skip, Self::Lax | Self::Strict) | (Self::Lax, Self::Strict))
    }
}

/// The namespaces that a wildcard allows, and how what it matches is validated.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Wildcard<N = Arc<str>> {
    /// The empty namespace stands for names that have none.
    pub listed: Vec<N>,
    /// Whether the wildcard allows all but the listed namespaces, instead of only those.
    pub excludes: bool,
    pub processing: Processing,
}

impl<N: Clone + PartialEq> Wildcard<N> {
    pub fn allows(&self, namespace: &N) -> bool {
        self.listed.contains(namespace) != self.excludes
    }

    /// Attribute Wildcard Union, `cos-aw-union`. The processing is that of `self`.
    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a || b)
    }

    /// Attribute Wildcard Intersection, `cos-aw-intersect`. The processing is that of `self`.
    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a && b)
    }

    /// Wildcard Subset, `cos-ns-subset`.
    pub(crate) fn is_subset_of(&self, other: &Self) -> bool {
        self.combine(other, |a, b| a && !b).is_empty()
    }

    /// Whether it allows no namespace at all.
    pub fn is_empty(&self) -> bool {
        !self.excludes && self.listed.is_empty()
    }

    /// The wildcard that allows a namespace if `operation` holds for what the two say of it.
    fn combine(&self, other: &Self, operation: fn(bool, bool) -> bool) -> Self {
        // `excludes` is the answer for every namespace that is not listed, so only the exceptions are listed.
        let excludes = operation(self.excludes, other.excludes);
        let only_in_other = other.listed.iter().filter(|&namespace| !self.listed.contains(namespace));
        let mut listed = Vec::new();
        for namespace in self.listed.iter().chain(only_in_other) {
            let is_allowed = operation(self.allows(namespace), other.allows(namespace));
            if is_allowed != excludes {
                listed.push(namespace.clone());
            }
        }
        Self { listed, excludes, processing: self.processing }
    }
}
