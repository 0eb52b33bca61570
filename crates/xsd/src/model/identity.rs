//! Identity constraints. The model names things by text, the tables by interned names.

use serde::{Deserialize, Serialize};

/// An `xs:unique`, `xs:key` or `xs:keyref`, over some form of names `N` and namespaces `S`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Identity<N, S> {
    pub name: N,
    pub kind: IdentityKind<N>,
    /// The paths to the elements that are constrained: the alternatives between `|`.
    pub selector: Vec<Path<N, S>>,
    /// For each field, the alternative paths from a selected element to its value.
    pub fields: Vec<Vec<Path<N, S>>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum IdentityKind<N> {
    Unique,
    Key,
    /// An `xs:keyref`, with the name of the key that it refers to.
    Reference(N),
}

/// A path in the subset of XPath that selectors and fields allow.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Path<N, S> {
    /// Whether it starts with `.//`.
    pub any_depth: bool,
    /// The child steps, without any `.`.
    pub steps: Vec<NameTest<N, S>>,
    /// The attribute step in which a field may end.
    pub attribute: Option<NameTest<N, S>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum NameTest<N, S> {
    /// `*`
    Any,
    /// `prefix:*`
    Namespace(S),
    Name(N),
}
