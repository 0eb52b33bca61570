//! The XML layer of cityschema: bytes to decoded, well-formed, namespace-resolved events.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

pub mod chars;
mod decode;
mod dtd;
mod error;
mod limits;
mod names;
pub mod numbers;
mod place;
mod reader;
mod reference;
pub mod temporal;
pub mod tree;
pub mod uri;
mod window;

pub use decode::decode_document;
pub use error::{Error, ErrorKind, Malformed, Unsupported};
pub use limits::{Limit, Limits};
pub use names::{Name, Names, Namespace, Prefix, XML_NAMESPACE, XSI_NAMESPACE};
pub use place::{Excerpt, Offset, Place, Position};
pub use reader::{Attribute, Event, Piece, Reader, Sequel, decoded_length};
