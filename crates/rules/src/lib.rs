//! Rules for cityschema: the profile language, and the XPath that its rules compile to.
//!
//! A [`profile`] is data. [`RuleSet::compile`] turns it into assertions for one version of CityGML, and a
//! [`Runner`] applies those to a tree.
//!
//! The modules import one way. From the bottom: `xpath`, `template`, `rule_set`, then `runner` and `schematron`, then
//! `profile`, `compile` and `verify`.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

mod compile;
pub mod profile;
mod rule_set;
mod runner;
mod schematron;
mod template;
mod verify;
pub mod xpath;

pub use rule_set::{Assertion, CaseId, LinkTest, Rule, RuleSet};
pub use runner::{Breach, Runner};
pub use template::{Piece, Template, shorten};
pub use verify::{verify, verify_base};

/// An error in a profile has the same parts as one in a schema: a file and line, a message and a remedy.
pub type ProfileError = cityschema_xsd::SchemaError;
