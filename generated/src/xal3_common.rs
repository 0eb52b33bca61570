// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `urn:oasis:names:tc:ciq:ct:3`.

use crate::bind;

/// The type `ct:DataQualityTypeList`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum DataQualityTypeList {
    /// `Valid`
    Valid,
    /// `Invalid`
    Invalid,
}

bind::enumeration! {
    DataQualityTypeList;
    Valid = "Valid";
    Invalid = "Invalid";
}
