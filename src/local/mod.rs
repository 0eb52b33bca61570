//! Where a document lies, and the files around it that it names by a relative path.
//!
//! A document is not trusted, so what it names is opened only if the user has asked for that, and only as far as this
//! module allows: never a URL or an absolute path, never outside the document's archive, and only regular files. A
//! file that is not what was expected is never quoted.

mod address;
mod cache;
mod code_list;
mod home;
mod id_index;
mod schemas;

#[cfg(feature = "batch")]
pub use address::Archive;
pub use address::{Address, AddressKey, Reference};
pub use cache::Cache;
pub use home::{Contents, Home, LocalFiles};
pub use id_index::Indexed;
pub use schemas::{FollowedSchemas, SchemaHint, schema_hints, target_namespace};
