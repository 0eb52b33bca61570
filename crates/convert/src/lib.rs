//! Converts a document between CityGML 1.0, 2.0 and 3.0, one member at a time.
//!
//! A [`Route`] joins the tables of two schemas with the [`Mapping`]s between them. A [`Conversion`] first looks through
//! the document for links between members, and then takes each member through these stages:
//!
//! | Module | Job |
//! |---|---|
//! | `prepare` | Puts a copy in place of each link that could not stay one |
//! | `map` | Gives each element its place in the target, by a rule, by a `steps` function or by its name |
//! | `place` | Finds a property for geometry that has lost its own |
//! | `share` | Makes links between geometries obey CityGML 3.0 |
//! | `settle` | Puts children in the order of the schema, and makes sure that they are complete |
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

mod copy;
mod document;
mod links;
mod log;
mod map;
pub mod mapping;
mod place;
mod prepare;
mod relocate;
mod route;
mod settle;
mod share;
mod side;
mod spool;
mod steps;
mod tree;
mod work;

pub use document::{Conversion, Error, Options};
pub use log::{Kind, Remark};
pub use mapping::Mapping;
pub use relocate::Relocate;
pub use route::{Route, Schema};
pub use spool::{Spool, SpoolReader};
