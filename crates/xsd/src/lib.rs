//! XML Schema 1.0 for cityschema, with nothing specific to CityGML.
//!
//! [`load`] reads XSDs and [`pack`]s into [`syntax`] trees, [`link()`] resolves them into a [`model`],
//! [`tables`] compiles that into automata, and [`validate`] runs those over a stream of events.
//!
//! Comments cite the constraints of the W3C recommendation by their identifiers, such as `cos-nonambig`.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

pub mod datatype;
mod error;
mod link;
pub mod load;
pub mod model;
pub mod pack;
mod suggest;
pub mod syntax;
pub mod tables;
pub mod validate;

pub use error::{Origin, SchemaError};
pub use link::link;
pub use suggest::{closest, similar_name};
pub use syntax::QName;

pub const XSD_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema";
