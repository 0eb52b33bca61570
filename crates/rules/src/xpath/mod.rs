//! XPath 1.0 over a [`Tree`](cityschema_xml::tree::Tree).
//!
//! [`parse`] turns a text into an [`Expr`], and an [`Evaluator`] computes its value. Names are interned and types are
//! checked when an expression is parsed, so evaluation cannot fail. XPath 2.0, where it can, is in `v2`.

mod ast;
mod axes;
mod calls;
mod eval;
mod function;
mod lexer;
mod library;
mod memo;
mod parser;
mod pattern;
mod picture;
mod reach;
mod scope;
mod v2;
mod value_type;
mod values;

pub use ast::{Axis, Comparison, Expr, Path, Predicate, Start, Step, Test};
pub use eval::{Evaluator, Focus, KeyIndex, Value};
pub use function::{Dialect, Function};
pub use memo::Memo;
pub use parser::parse;
pub use pattern::{Alternative, Pattern};
pub use reach::Reach;
pub use scope::Scope;
pub use v2::Failure;
pub use value_type::Type;
pub use values::literal;
