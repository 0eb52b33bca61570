//! Bytes to text: finds the encoding, decodes, normalises line ends and refuses characters that XML forbids.

mod charset;
mod detect;
mod label;

use std::io::Read;

use crate::chars::{any_byte, is_char};
use crate::{ErrorKind, Malformed};
pub(crate) use charset::{Charset, Progress};
pub(crate) use detect::detect;

pub(crate) struct Decoder<R> {
    source: R,
    /// Read but not yet decoded: between calls, at most the start of a character.
    undecoded: Vec<u8>,
    /// Detected at the first read.
    charset: Option<Charset>,
    /// Whether the last chunk ended with a carriage return, to which a line feed in the next would belong.
    after_carriage_return: bool,
    /// A buffer for normalising line ends, kept for its allocation.
    scratch: String,
}

impl<R: Read> Decoder<R> {
    pub fn new(source: R) -> Self {
        Self {
            source,
            undecoded: Vec::new(),
            charset: None,
            after_carriage_return: false,
            scratch: String::new(),
        }
    }

    /// Reads about `amount` bytes and appends their text. After an error, `text` ends where the fault is.
    pub fn read_into(&mut self, text: &mut String, amount: usize) -> Result<Progress, ErrorKind> {
        self.undecoded.reserve(amount);
        let read = self.source.by_ref().take(amount as u64).read_to_end(&mut self.undecoded);
        let progress = match read {
            Ok(count) if count < amount => Progress::Ended,
            _ => Progress::More,
        };
        let charset = match &mut self.charset {
            Some(charset) => charset,
            undetected => {
                let detected = detect(&self.undecoded)?;
                self.undecoded.drain(..detected.bom_length);
                undetected.insert(detected.charset)
            }
        };
        let start = text.len();
        let decoded = charset.decode(&self.undecoded, progress, text);

        // Errors are returned in the order of their places: a forbidden character in the text that was decoded,
        // then a byte that could not be decoded, then the failure to read on.
        self.normalise(text, start)?;
        self.undecoded.drain(..decoded?);
        read?;
        Ok(progress)
    }

    pub fn is_utf8(&self) -> bool {
        matches!(self.charset, Some(Charset::Utf8))
    }

    /// The bytes that are read but not decoded; `None` if a line end may be half read.
    pub fn undecoded(&self) -> Option<&[u8]> {
        if self.after_carriage_return { None } else { Some(&self.undecoded) }
    }

    pub fn source_mut(&mut self) -> &mut R {
        &mut self.source
    }

    pub fn source(&self) -> &R {
        &self.source
    }

    /// Forgets what is undecoded, and decodes these bytes of UTF-8 instead, into an empty `text`.
    pub fn decode_piece(
        &mut self,
        bytes: &[u8],
        progress: Progress,
        text: &mut String,
    ) -> Result<(), ErrorKind> {
        self.undecoded = Vec::new();
        self.after_carriage_return = false;
        let decoded = Charset::Utf8.decode(bytes, progress, text);
        self.normalise(text, 0)?;
        self.undecoded.extend(&bytes[decoded?..]);
        Ok(())
    }

    /// Normalises and checks the new text, which is that from `start` on.
    fn normalise(&mut self, text: &mut String, start: usize) -> Result<(), Malformed> {
        if start == text.len() {
            return Ok(());
        }
        self.normalise_line_ends(text, start);
        check_characters(text, start)
    }

    /// Turns CR LF, and CR alone, into LF (XML 1.0, 2.11).
    fn normalise_line_ends(&mut self, text: &mut String, start: usize) {
        let follows_carriage_return = self.after_carriage_return;
        self.after_carriage_return = text.ends_with('\r');
        // The chunks have cut a CR LF in two, and its CR has become a line feed already.
        if follows_carriage_return && text[start..].starts_with('\n') {
            text.remove(start);
        }
        if memchr::memchr(b'\r', &text.as_bytes()[start..]).is_none() {
            return;
        }
        self.scratch.clear();
        self.scratch.push_str(&text[start..]);
        text.truncate(start);
        let mut line_start = 0;
        for carriage_return in memchr::memchr_iter(b'\r', self.scratch.as_bytes()) {
            text.push_str(&self.scratch[line_start..carriage_return]);
            line_start = carriage_return + 1;
            if self.scratch.as_bytes().get(line_start) != Some(&b'\n') {
                text.push('\n');
            }
        }
        text.push_str(&self.scratch[line_start..]);
    }
}

/// Fails at the first character from `start` on that XML forbids, and cuts the text off before it.
fn check_characters(text: &mut String, start: usize) -> Result<(), Malformed> {
    /// The first byte of U+FFFE and U+FFFF, and of many characters that are allowed.
    const NONCHARACTER_LEAD: u8 = 0xEF;

    // Most chunks have no suspect byte, and are spared the slower walk over their characters.
    let is_suspect =
        |byte: u8| ((byte < b' ') & (byte != b'\n') & (byte != b'\t')) | (byte == NONCHARACTER_LEAD);
    if !any_byte(&text[start..], is_suspect) {
        return Ok(());
    }
    if let Some((index, forbidden)) = text[start..].char_indices().find(|&(_, c)| !is_char(c)) {
        text.truncate(start + index);
        return Err(Malformed::BadCharacter(forbidden.into()));
    }
    Ok(())
}
