//! The four types of XPath 1.0.

/// The type of an expression's value. It is known once the expression is parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Nodes,
    Boolean,
    Number,
    String,
}
