//! XPath 2.0 without a schema, for Schematron's binding `xslt2`.
//!
//! Its values are sequences whose types are known only when they are computed, and computing them can fail. So it
//! has a syntax tree and an evaluator of its own, and shares only the axes with XPath 1.0. `bridge` joins the two.

mod atom;
mod bridge;
mod builtin;
mod compare;
mod context_pattern;
mod eval;
mod lexer;
mod library;
mod moment;
mod number;
mod parser;
mod paths;
mod primary;
mod reach;
mod sequence;
mod strings;
mod term;

pub(super) use context_pattern::context_pattern;
pub(super) use parser::parse;
pub use sequence::{Failure, Item};
pub use term::Term;
