//! Checks and decodes a whole document at once.

use crate::decode::Decoder;
use crate::{Error, Event, Limits, Position, Reader};

/// Parsers that build a tree recurse once per level.
const MAX_TREE_DEPTH: usize = 120;

/// Checks and decodes a whole document, such as a schema, for a parser that takes a string.
pub fn decode_document(bytes: &[u8]) -> Result<String, Box<Error>> {
    // Reading to the end checks that it is well-formed, and not nested too deeply.
    let mut reader = Reader::with_limits(bytes, Limits { depth: MAX_TREE_DEPTH, ..Limits::default() });
    while reader.next()? != Event::Eof {}

    let mut text = String::new();
    // Asking for more than there is lets the decoder see the end.
    match Decoder::new(bytes).read_into(&mut text, bytes.len() + 1) {
        Ok(_) => Ok(text),
        Err(kind) => Err(Box::new(Error { kind, place: Position::START.after(&text).into() })),
    }
}
