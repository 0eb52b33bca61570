//! All integration tests are one binary, so that they link once.

mod adv;
#[cfg(feature = "cli")]
mod command;
mod conformance;
mod geometry;
mod links;
mod profiles;
mod schema_messages;
mod schematron;
mod support;
mod user_schemas;
