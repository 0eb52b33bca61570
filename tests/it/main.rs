//! All integration tests are one binary, so that they link once.

mod adv;
#[cfg(feature = "cli")]
mod archives;
mod code_lists;
#[cfg(feature = "cli")]
mod command;
mod convert;
mod coordinate_systems;
#[cfg(feature = "cli")]
mod deliveries;
#[cfg(feature = "cli")]
mod docs;
mod fix;
#[cfg(feature = "cli")]
mod fixtures;
#[cfg(feature = "cli")]
mod follow_local;
#[cfg(feature = "cli")]
mod formats;
mod geometry;
#[cfg(feature = "cli")]
mod help_style;
#[cfg(feature = "cli")]
mod library;
mod links;
#[path = "../common/mutate.rs"]
mod mutate;
#[cfg(feature = "cli")]
mod outputs;
#[cfg(feature = "cli")]
mod packing;
mod profiles;
mod remedies;
mod requirements;
mod schema;
#[cfg(feature = "cli")]
mod schema_constraints;
mod schematron;
mod support;
mod threads;
mod user_schemas;
mod wrapped;
