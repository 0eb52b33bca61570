//! The four types of XPath 1.0, and the one of XPath 2.0.

/// The type of an expression's value. It is known once the expression is parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Nodes,
    Boolean,
    Number,
    String,
    /// Any value of XPath 2.0.
    Sequence,
}
