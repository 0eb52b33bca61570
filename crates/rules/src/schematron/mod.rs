//! ISO Schematron and Schematron 1.5. A file is read into rules of the profile, and compiled with them.

mod compile;
mod markup;
mod read;

use cityschema_xsd::Origin;

use crate::CaseId;
use crate::xpath::Dialect;

/// A file with its phase chosen and its abstractions resolved.
#[derive(Clone, Debug, Default)]
pub(crate) struct Schematron {
    dialect: Dialect,
    namespaces: Vec<(String, String)>,
    keys: Vec<Key>,
    lets: Vec<Let>,
    patterns: Vec<Pattern>,
}

/// An expression, and where it is written.
#[derive(Clone, Debug)]
struct Query(String, Origin);

type Let = (String, Query);

#[derive(Clone, Debug)]
struct Key {
    name: String,
    context: Query,
    value: Query,
}

#[derive(Clone, Debug)]
struct Pattern {
    lets: Vec<Let>,
    rules: Vec<Rule>,
}

#[derive(Clone, Debug)]
struct Rule {
    context: Query,
    lets: Vec<Let>,
    assertions: Vec<Assertion>,
}

#[derive(Clone, Debug)]
struct Assertion {
    case: CaseId,
    test: Query,
    /// A `report` is a finding if its test is true.
    is_report: bool,
    subject: Option<Query>,
    message: Vec<Piece>,
    diagnostics: Vec<Piece>,
}

#[derive(Clone, Debug)]
enum Piece {
    Text(String),
    Value(Query),
}
