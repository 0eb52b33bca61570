//! Cuts a document after text that looks like the end tag of a member. It might lie in a comment, or be nested:
//! whoever reads the chunk finds that out.

use std::io::{self, Read};
use std::sync::Arc;

use memchr::memmem;

use crate::{Offset, Piece, Position, Sequel, decoded_length};

const CHUNK_BYTES: usize = 512 << 10;
/// A member larger than this ends the cutting.
const MAX_CHUNK_BYTES: usize = 32 << 20;
/// A chunk has this much of its neighbours on each side, which is more than a finding quotes.
pub const CONTEXT_BYTES: usize = 1024;

pub struct Chunk {
    pub piece: Piece,
    /// Where the next chunk's bytes start in this one's.
    next_start: usize,
    /// The length of the decoded text after the last member.
    pub lookahead: usize,
}

pub struct Chunks {
    end_tag: Vec<u8>,
    /// What has been read from the source and not cut off.
    rest: Piece,
    /// Kept for the main pass, which reports it when it gets there.
    failure: Option<io::Error>,
}

impl Chunks {
    /// `member_tag` is the member property's name as the document spells it.
    pub fn new(unread: Piece, member_tag: &str) -> Self {
        Self { end_tag: format!("</{member_tag}>").into_bytes(), rest: unread, failure: None }
    }

    /// `None` near the end of the document, which is left to [`Self::into_rest`].
    pub fn cut(&mut self, source: &mut dyn Read) -> Option<Chunk> {
        let end = self.read_to_end_tag(source)?;
        let bytes = &self.rest.bytes;
        let can_cut_at = |&index: &usize| can_cut_before(bytes[index]);
        let next_start = (0..end.saturating_sub(CONTEXT_BYTES)).rev().find(can_cut_at).unwrap_or(0);
        let context_end = (end + CONTEXT_BYTES..bytes.len()).find(can_cut_at)?;
        let next = Piece {
            bytes: bytes[next_start..].to_vec(),
            context: end - next_start,
            offset: Offset(self.rest.offset.0 + next_start as u64),
            position: position_after(self.rest.position, &bytes[..next_start]),
        };
        let mut piece = std::mem::replace(&mut self.rest, next);
        piece.bytes.truncate(context_end);
        let lookahead = decoded_length(&piece.bytes[end..]);
        Some(Chunk { piece, next_start, lookahead })
    }

    /// The chunks that were cut in vain, joined with all that has not been cut; and what comes after that.
    pub fn into_rest(self, unread: &[Arc<Chunk>]) -> (Piece, Sequel) {
        let first = unread.first().map_or(&self.rest, |chunk| &chunk.piece);
        let mut piece = Piece { bytes: Vec::new(), ..*first };
        for chunk in unread {
            piece.bytes.extend_from_slice(&chunk.piece.bytes[..chunk.next_start]);
        }
        piece.bytes.extend(self.rest.bytes);
        (piece, self.failure.map_or(Sequel::Source, Sequel::Failure))
    }

    /// Reads until there is an end tag with enough context after it. Returns the index after the last such tag.
    fn read_to_end_tag(&mut self, source: &mut dyn Read) -> Option<usize> {
        // Twice the context, so that there is room to look for a place to cut.
        const TAIL: usize = 2 * CONTEXT_BYTES;
        let bytes = &mut self.rest.bytes;
        while bytes.len() <= MAX_CHUNK_BYTES && self.failure.is_none() {
            let searched = bytes.len().saturating_sub(TAIL + self.end_tag.len()).max(self.rest.context);
            bytes.reserve(CHUNK_BYTES);
            match source.take(CHUNK_BYTES as u64).read_to_end(bytes) {
                Ok(CHUNK_BYTES) => {}
                Ok(_) => return None,
                Err(error) => {
                    self.failure = Some(error);
                    return None;
                }
            }
            if let Some(index) = memmem::rfind(&bytes[searched..bytes.len() - TAIL], &self.end_tag) {
                return Some(searched + index + self.end_tag.len());
            }
        }
        None
    }
}

fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// A cut must split neither a UTF-8 character nor CR LF.
fn can_cut_before(byte: u8) -> bool {
    !is_continuation(byte) && byte != b'\n'
}

/// The bytes are as in the file, where a line may end with LF, CR LF or CR.
fn position_after(start: Position, bytes: &[u8]) -> Position {
    let characters = |bytes: &[u8]| bytes.iter().filter(|&&byte| !is_continuation(byte)).count() as u64;
    let Some(last_line_end) = memchr::memrchr2(b'\n', b'\r', bytes) else {
        return Position { line: start.line, column: start.column + characters(bytes) };
    };
    let line_feeds = memchr::memchr_iter(b'\n', bytes).count();
    let lone_returns =
        memchr::memchr_iter(b'\r', bytes).filter(|&index| bytes.get(index + 1) != Some(&b'\n')).count();
    // Counting the line end itself makes the column start at 1.
    Position {
        line: start.line + (line_feeds + lone_returns) as u64,
        column: characters(&bytes[last_line_end..]),
    }
}
