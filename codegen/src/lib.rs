//! Generates Rust types and (de)serializers from CityGML ADEs, reduced schemas and profiles.
//!
//! In a `build.rs`:
//!
//! ```no_run
//! let out_dir = std::path::PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
//! cityschema_codegen::Config::new().ade("schemas/energy.xsd").generate_to(out_dir.join("energy.rs"))?;
//! # Ok::<(), cityschema_codegen::Error>(())
//! ```
//!
//! The file is for `include!`, and needs only the crate `cityschema-types`.

#![deny(missing_docs)]

mod config;
mod customs;
mod diff;
mod emit;
mod error;
#[doc(hidden)]
pub mod export;
mod load;
mod names;
mod official;
mod plan;
mod restrict;

pub use config::Config;
#[doc(hidden)]
pub use config::Generated;
pub use diff::{Change, Impact};
pub use error::Error;
#[doc(hidden)]
pub use official::types_crate;
