//! Bytes to text: finds the encoding, decodes, normalises line ends and refuses characters that XML forbids.

use std::io::Read;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::chars::is_char;
use crate::{Error, ErrorKind, Event, Limits, Malformed, Position, Reader, Unsupported};

/// Enough for any XML declaration that is not padded on purpose.
const SNIFFED_BYTES: usize = 1024;

/// Parsers that build a tree recurse once per level.
const MAX_TREE_DEPTH: usize = 120;

/// Checks and decodes a whole document, such as a schema, for a parser that takes a string.
pub fn decode_document(bytes: &[u8]) -> Result<String, Box<Error>> {
    let mut reader = Reader::with_limits(bytes, Limits { depth: MAX_TREE_DEPTH, ..Limits::default() });
    while reader.next()? != Event::Eof {}
    let mut text = String::new();
    match Decoder::new(bytes).read_into(&mut text, bytes.len() + 1) {
        Ok(_) => Ok(text),
        Err(kind) => Err(Box::new(Error { kind, place: Position::START.after(&text).into() })),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Progress {
    More,
    Ended,
}

enum Charset {
    Utf8,
    /// `encoding_rs` follows the web in reading ASCII and some ISO 8859 parts as Windows code pages; XML does not.
    SingleByte(&'static str, Box<[Option<char>; 128]>),
    Other(encoding_rs::Decoder),
}

pub(crate) struct Decoder<R> {
    source: R,
    /// Read but not yet decoded.
    bytes: Vec<u8>,
    charset: Option<Charset>,
    after_carriage_return: bool,
    scratch: String,
}

impl<R: Read> Decoder<R> {
    pub fn new(source: R) -> Self {
        Self {
            source,
            bytes: Vec::new(),
            charset: None,
            after_carriage_return: false,
            scratch: String::new(),
        }
    }

    /// Reads about `amount` bytes and appends their text. After an error, `text` ends where the fault is.
    pub fn read_into(&mut self, text: &mut String, amount: usize) -> Result<Progress, ErrorKind> {
        self.bytes.reserve(amount);
        let read = self.source.by_ref().take(amount as u64).read_to_end(&mut self.bytes);
        let is_last = read.as_ref().is_ok_and(|&count| count < amount);
        let charset = match &mut self.charset {
            Some(charset) => charset,
            empty => {
                let (charset, mark) = detect(&self.bytes[..self.bytes.len().min(SNIFFED_BYTES)])?;
                self.bytes.drain(..mark);
                empty.insert(charset)
            }
        };
        let start = text.len();
        let decoded = charset.decode(&self.bytes, is_last, text);
        self.normalise(text, start)?;
        self.bytes.drain(..decoded?);
        read?;
        Ok(if is_last { Progress::Ended } else { Progress::More })
    }

    pub fn is_utf8(&self) -> bool {
        matches!(self.charset, Some(Charset::Utf8))
    }

    /// The bytes that are read but not decoded; `None` in the middle of a line end.
    pub fn pending(&self) -> Option<&[u8]> {
        (!self.after_carriage_return).then_some(&self.bytes)
    }

    pub fn source_mut(&mut self) -> &mut R {
        &mut self.source
    }

    /// Decodes UTF-8 in place of what is pending.
    pub fn decode_piece(
        &mut self,
        bytes: &[u8],
        is_last: bool,
        text: &mut String,
    ) -> Result<Progress, ErrorKind> {
        (self.bytes, self.after_carriage_return) = (Vec::new(), false);
        let decoded = Charset::Utf8.decode(bytes, is_last, text);
        self.normalise(text, 0)?;
        self.bytes.extend(&bytes[decoded?..]);
        Ok(if is_last { Progress::Ended } else { Progress::More })
    }

    fn normalise(&mut self, text: &mut String, start: usize) -> Result<(), Malformed> {
        if start == text.len() {
            return Ok(());
        }
        let follows_return = std::mem::replace(&mut self.after_carriage_return, text.ends_with('\r'));
        if follows_return && text[start..].starts_with('\n') {
            text.remove(start);
        }
        if memchr::memchr(b'\r', &text.as_bytes()[start..]).is_some() {
            self.scratch.clear();
            self.scratch.push_str(&text[start..]);
            text.truncate(start);
            let mut from = 0;
            for at in memchr::memchr_iter(b'\r', self.scratch.as_bytes()) {
                text.push_str(&self.scratch[from..at]);
                from = at + 1;
                if self.scratch.as_bytes().get(from) != Some(&b'\n') {
                    text.push('\n');
                }
            }
            text.push_str(&self.scratch[from..]);
        }
        // A fold without an early exit is vectorised. 0xEF starts U+FFFE and U+FFFF, among others.
        let is_suspect = |byte: u8| ((byte < b' ') & (byte != b'\n') & (byte != b'\t')) | (byte == 0xEF);
        if text[start..].bytes().fold(false, |any, byte| any | is_suspect(byte))
            && let Some((at, c)) = text[start..].char_indices().find(|&(_, c)| !is_char(c))
        {
            text.truncate(start + at);
            return Err(Malformed::BadCharacter(c.into()));
        }
        Ok(())
    }
}

impl Charset {
    /// Appends the text of `bytes` and returns how many were used.
    fn decode(&mut self, bytes: &[u8], is_last: bool, text: &mut String) -> Result<usize, Malformed> {
        match self {
            Self::Utf8 => match std::str::from_utf8(bytes) {
                Ok(all) => {
                    text.push_str(all);
                    Ok(bytes.len())
                }
                Err(error) => {
                    let valid = error.valid_up_to();
                    text.push_str(std::str::from_utf8(&bytes[..valid]).unwrap_or_default());
                    if error.error_len().is_none() && !is_last {
                        return Ok(valid);
                    }
                    Err(Malformed::BadByte { byte: bytes[valid], encoding: "UTF-8" })
                }
            },
            Self::SingleByte(encoding, upper_half) => {
                let mut rest = bytes;
                loop {
                    let (ascii, other) = rest.split_at(Encoding::ascii_valid_up_to(rest));
                    text.push_str(std::str::from_utf8(ascii).unwrap_or_default());
                    let Some((&byte, tail)) = other.split_first() else { return Ok(bytes.len()) };
                    text.push(
                        upper_half[usize::from(byte - 128)].ok_or(Malformed::BadByte { byte, encoding })?,
                    );
                    rest = tail;
                }
            }
            Self::Other(decoder) => {
                text.reserve(decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0));
                match decoder.decode_to_string_without_replacement(bytes, text, is_last) {
                    (DecoderResult::Malformed(length, after), read) => Err(Malformed::BadByte {
                        byte: bytes
                            .get(read.saturating_sub(usize::from(length + after)))
                            .copied()
                            .unwrap_or(0),
                        encoding: decoder.encoding().name(),
                    }),
                    (_, read) => Ok(read),
                }
            }
        }
    }
}

/// The character set and the length of the byte order mark, by appendix F of XML 1.0.
fn detect(head: &[u8]) -> Result<(Charset, usize), ErrorKind> {
    let (marked, mark) = match head {
        [0, 0, 0xFE, 0xFF, ..] | [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0, b'<', ..] | [b'<', 0, 0, 0, ..] => {
            return Err(Unsupported::Encoding("UTF-32".into()).into());
        }
        [b'<', 0, ..] => (Some(UTF_16LE), 0),
        [0, b'<', ..] => (Some(UTF_16BE), 0),
        _ => Encoding::for_bom(head).map_or((None, 0), |(encoding, mark)| (Some(encoding), mark)),
    };
    let (text, _) = marked.unwrap_or(UTF_8).decode_without_bom_handling(&head[mark..]);
    let is_utf16 = |encoding: &Encoding| encoding == UTF_16LE || encoding == UTF_16BE;
    let mismatch = |label: &str, actual| Malformed::EncodingMismatch { declared: label.into(), actual };
    let declared = match declared_encoding(&text) {
        Some(label) => Some((label, encoding_for(label).ok_or_else(|| Unsupported::Encoding(label.into()))?)),
        None => None,
    };
    let charset = match (marked, declared) {
        (Some(marked), Some((label, declared))) if is_utf16(marked) && !is_utf16(declared) => {
            return Err(mismatch(label, "UTF-16").into());
        }
        (Some(marked), _) if is_utf16(marked) => Charset::Other(marked.new_decoder_without_bom_handling()),
        (Some(_), Some((label, declared))) if declared != UTF_8 => {
            return Err(mismatch(label, "UTF-8 with a byte order mark").into());
        }
        (None, Some((label, declared))) if is_utf16(declared) => {
            return Err(mismatch(label, "UTF-8 or another 8-bit encoding").into());
        }
        (None, Some((label, declared))) if declared.is_single_byte() => single_byte(label, declared),
        (None, Some((_, declared))) if declared != UTF_8 => {
            Charset::Other(declared.new_decoder_without_bom_handling())
        }
        _ => Charset::Utf8,
    };
    Ok((charset, mark))
}

fn encoding_for(label: &str) -> Option<&'static Encoding> {
    let label = if label.eq_ignore_ascii_case("latin-1") { "latin1" } else { label };
    Encoding::for_label_no_replacement(label.as_bytes())
}

fn single_byte(label: &str, encoding: &'static Encoding) -> Charset {
    let label = label.to_ascii_lowercase();
    if label.contains("ascii") {
        return Charset::SingleByte("US-ASCII", Box::new([None; 128]));
    }
    let is_iso = label.starts_with("iso") || label.starts_with('l');
    let upper_half = std::array::from_fn(|index| match index as u8 + 128 {
        control @ 0x80..=0x9F if is_iso => Some(char::from(control)),
        byte => encoding.decode_without_bom_handling_and_without_replacement(&[byte])?.chars().next(),
    });
    Charset::SingleByte(encoding.name(), Box::new(upper_half))
}

/// The reader checks the declaration's syntax; this only has to find the label.
fn declared_encoding(head: &str) -> Option<&str> {
    let declaration = head.strip_prefix("<?xml")?.split("?>").next()?;
    if !declaration.starts_with(char::is_whitespace) {
        return None;
    }
    let value = declaration.split_once("encoding")?.1.trim_start().strip_prefix('=')?.trim_start();
    value.strip_prefix(['"', '\''])?.split(['"', '\'']).next()
}
