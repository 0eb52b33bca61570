//! The XML layer of cityschema: bytes to decoded, well-formed, namespace-resolved events.
//!
//! Bytes go through `decode` into a `window` of text, from which the [`Reader`] takes events. A [`tree::Tree`]
//! can be built from those. [`chars`], [`numbers`], [`temporal`] and [`uri`] know the syntax of values. [`chunks`]
//! and [`pool`] share a document among threads.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

pub mod chars;
pub mod chunks;
mod decode;
mod document;
mod dtd;
mod error;
mod interner;
mod limits;
mod names;
pub mod numbers;
mod place;
pub mod pool;
mod reader;
mod reference;
pub mod temporal;
pub mod tree;
pub mod uri;
pub mod verbatim;
mod window;

pub use document::decode_document;
pub use error::{Error, ErrorKind, Malformed, Unsupported};
pub use limits::{Limit, Limits};
pub use names::{Name, Names, Namespace, Prefix, XML_NAMESPACE, XSI_NAMESPACE};
pub use place::{Excerpt, Offset, Place, Position};
pub use reader::{Attribute, Event, Piece, Reader, Sequel, decoded_length};
