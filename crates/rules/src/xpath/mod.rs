//! XPath 1.0 over a [`Tree`](cityschema_xml::tree::Tree).
//!
//! Names are interned and types are checked when an expression is compiled, so evaluation cannot fail.

mod ast;
mod axes;
mod eval;
mod function;
mod lexer;
mod library;
mod parser;
mod pattern;
mod reach;
mod values;

pub use ast::{Axis, Comparison, Expr, Path, Predicate, Start, Step, Test, Type};
pub use eval::{Evaluator, Focus, KeyIndex, Value};
pub use function::Function;
pub use parser::{Dialect, Scope, parse};
pub use pattern::{Alternative, Pattern};
pub use reach::Reach;
pub use values::literal;
