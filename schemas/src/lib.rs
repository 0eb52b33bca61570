//! The structure of the official CityGML schemas and of what they import, as packs, and how a user's schemas join them.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

mod meaning;
mod modules;
pub mod namespaces;
mod sources;

pub use meaning::{CITYGML_3_HEADERS, GML_HEADERS, class_of};
pub use modules::{Module, Version};
pub use sources::{Schemas, Sources};

/// Each pack's namespace, file name and text.
static PACKS: &[(&str, &str, &str)] = include!("../packs/index.rs");

/// The file name and the text of a namespace's pack.
pub fn pack(namespace: &str) -> Option<(&'static str, &'static str)> {
    let &(_, file_name, text) = PACKS.iter().find(|(known, ..)| *known == namespace)?;
    Some((file_name, text))
}
