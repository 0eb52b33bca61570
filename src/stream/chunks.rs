//! Cuts a document after end tags that look like those of members. Whoever reads a chunk finds out if one was.

use std::io::{self, Read};

use cityschema_xml::{Piece, Position, Sequel, decoded_length};
use memchr::memmem;

const CHUNK: usize = 512 << 10;
/// A member larger than this ends the cutting.
const LARGEST: usize = 32 << 20;
/// More than an excerpt shows before or after its place.
pub const CONTEXT: usize = 1024;

pub struct Chunk {
    pub piece: Piece,
    /// Where the next chunk's bytes start in this one's.
    overlap: usize,
    /// The length of the decoded text after the last member.
    pub lookahead: usize,
}

pub struct Chunks {
    end_tag: Vec<u8>,
    rest: Piece,
    failure: Option<io::Error>,
}

impl Chunks {
    pub fn new(unread: Piece, member: &str) -> Self {
        Self { end_tag: format!("</{member}>").into_bytes(), rest: unread, failure: None }
    }

    /// `None` near the end of the document, which is left to [`Self::rest`].
    pub fn next(&mut self, source: &mut dyn Read) -> Option<Chunk> {
        let Piece { bytes, context, offset, position } = &mut self.rest;
        let end = loop {
            if bytes.len() > LARGEST || self.failure.is_some() {
                return None;
            }
            let searched = bytes.len().saturating_sub(2 * CONTEXT + self.end_tag.len()).max(*context);
            bytes.reserve(CHUNK);
            if source
                .take(CHUNK as u64)
                .read_to_end(bytes)
                .map_err(|error| self.failure = Some(error))
                .ok()?
                < CHUNK
            {
                return None;
            }
            if let Some(at) = memmem::rfind(&bytes[searched..bytes.len() - 2 * CONTEXT], &self.end_tag) {
                break searched + at + self.end_tag.len();
            }
        };
        let is_boundary = |&at: &usize| bytes[at] & 0xC0 != 0x80 && bytes[at] != b'\n';
        let overlap = (0..end.saturating_sub(CONTEXT)).rev().find(is_boundary).unwrap_or(0);
        let last = (end + CONTEXT..bytes.len()).find(is_boundary)?;
        let next = Piece {
            bytes: bytes[overlap..].to_vec(),
            context: end - overlap,
            offset: cityschema_xml::Offset(offset.0 + overlap as u64),
            position: advanced(*position, &bytes[..overlap]),
        };
        bytes.truncate(last);
        Some(Chunk {
            lookahead: decoded_length(&bytes[end..]),
            overlap,
            piece: std::mem::replace(&mut self.rest, next),
        })
    }

    /// The chunks that have not been read, joined with all that has not been cut.
    pub fn rest<'a>(self, unread: impl Iterator<Item = &'a Chunk>) -> (Piece, Sequel) {
        let (mut unread, mut bytes) = (unread.peekable(), Vec::new());
        let Piece { context, offset, position, .. } = *unread.peek().map_or(&self.rest, |first| &first.piece);
        unread.for_each(|chunk| bytes.extend_from_slice(&chunk.piece.bytes[..chunk.overlap]));
        bytes.extend(self.rest.bytes);
        (Piece { bytes, context, offset, position }, self.failure.map_or(Sequel::Source, Sequel::Failure))
    }
}

fn advanced(from: Position, bytes: &[u8]) -> Position {
    let characters = |bytes: &[u8]| bytes.iter().filter(|&&byte| byte & 0xC0 != 0x80).count() as u64;
    let lone_returns =
        memchr::memchr_iter(b'\r', bytes).filter(|&at| bytes.get(at + 1) != Some(&b'\n')).count();
    match memchr::memrchr2(b'\n', b'\r', bytes) {
        Some(last) => Position {
            line: from.line + (memchr::memchr_iter(b'\n', bytes).count() + lone_returns) as u64,
            column: characters(&bytes[last..]),
        },
        None => Position { column: from.column + characters(bytes), ..from },
    }
}
