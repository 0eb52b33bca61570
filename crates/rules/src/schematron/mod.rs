//! ISO Schematron and Schematron 1.5.
//!
//! `markup` loads a file and what it includes, `structure` refuses what is out of place, `read` turns the rest into the
//! model below, and `compile` adds the model to a rule set.
//! The model holds expressions as text, because each version of CityGML interns its own names.

mod compile;
mod markup;
mod read;
mod structure;

use cityschema_xsd::Origin;

use crate::CaseId;
use crate::xpath::Dialect;
pub(crate) use read::AssertionSummary;

/// A file with its phase chosen, and its abstract rules and patterns expanded.
#[derive(Clone, Debug, Default)]
pub(crate) struct Schematron {
    dialect: Dialect,
    /// Prefixes and their URIs.
    namespaces: Vec<(String, String)>,
    keys: Vec<SourceKey>,
    /// The variables of the schema and of the phase.
    lets: Vec<Let>,
    patterns: Vec<SourcePattern>,
}

/// The text of an expression, and where it is written.
#[derive(Clone, Debug)]
struct Query {
    source: String,
    origin: Origin,
}

#[derive(Clone, Debug)]
struct Let {
    name: String,
    value: Query,
}

/// An `xsl:key`, or a `key` of Schematron 1.5.
#[derive(Clone, Debug)]
struct SourceKey {
    name: String,
    context: Query,
    value: Query,
}

/// Which of the rules that match a node apply to it.
#[derive(Clone, Copy, Debug)]
enum Firing {
    /// As in a `pattern`.
    First,
    /// As in a `group`.
    All,
}

/// A `pattern` or a `group`.
#[derive(Clone, Debug)]
struct SourcePattern {
    firing: Firing,
    lets: Vec<Let>,
    rules: Vec<SourceRule>,
}

#[derive(Clone, Debug)]
struct SourceRule {
    context: Query,
    lets: Vec<Let>,
    assertions: Vec<SourceAssertion>,
}

/// An `assert` or a `report`.
#[derive(Clone, Debug)]
struct SourceAssertion {
    case: CaseId,
    test: Query,
    /// A `report` is a finding if its test is true.
    is_report: bool,
    /// The node to report, if it is not the context node.
    subject: Option<Query>,
    message: Vec<SourcePiece>,
    diagnostics: Vec<SourcePiece>,
}

/// A part of a message.
#[derive(Clone, Debug)]
enum SourcePiece {
    Text(String),
    Value(Query),
}
