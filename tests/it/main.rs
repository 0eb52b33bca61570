//! All integration tests are one binary, so that they link once.

mod adv;
#[cfg(feature = "cli")]
mod command;
mod conformance;
#[cfg(feature = "cli")]
mod deliveries;
#[cfg(feature = "cli")]
mod docs;
mod geometry;
mod links;
mod profiles;
mod schema_messages;
mod schematron;
mod support;
mod threads;
mod user_schemas;
