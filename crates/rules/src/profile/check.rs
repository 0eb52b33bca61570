//! The name of a check that is written in Rust.

use serde::{Deserialize, Serialize};

/// What a rule gives as `check`. The validator has the code; the built-in profiles say which names there are.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct CheckName(String);

/// The names that matter outside the validator: to the loading of profiles, to their compiling, and to their export.
impl CheckName {
    pub const WELL_FORMED: &str = "well-formed";
    pub const FORMAT: &str = "format";
    pub const MODULES: &str = "modules";
    pub const WHOLE_DOCUMENT: &str = "whole-document";
    pub const LINK_AND_CONTENT: &str = "link-and-content";
    pub const NO_LINK_OR_CONTENT: &str = "no-link-or-content";
    pub const DANGLING_LINK: &str = "dangling-link";

    pub fn as_str(&self) -> &str {
        &self.0
    }
}
