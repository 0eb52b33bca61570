//! Turns a document into UTF-8 and back, so that all that is not edited in between keeps its bytes.
//!
//! Unlike the reader's decoding, this keeps line ends, and the byte order mark as the first character.

use std::collections::VecDeque;
use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use crate::decode::{Charset, Progress, detect};

const BLOCK_BYTES: u64 = 64 << 10;

/// Reads a well-formed document as UTF-8. It fails where the text would not give the same bytes again, which some
/// East Asian encodings allow.
pub struct Decoding<R> {
    source: R,
    charset: Charset,
    encoder: Encoder,
    undecoded: Vec<u8>,
    /// The bytes that the text so far has not accounted for.
    unconfirmed: VecDeque<u8>,
    decoded: VecDeque<u8>,
    progress: Progress,
}

/// Writes text in the encoding of a document.
#[derive(Clone)]
pub struct Encoder(Way);

#[derive(Clone)]
enum Way {
    Utf8,
    /// The characters of the bytes from 0x80 on.
    Table(Box<[Option<char>; 128]>),
    Utf16(fn(u16) -> [u8; 2]),
    EastAsian(&'static Encoding),
}

impl<R: Read> Decoding<R> {
    pub fn new(mut source: R) -> io::Result<Self> {
        let mut undecoded = Vec::new();
        source.by_ref().take(BLOCK_BYTES).read_to_end(&mut undecoded)?;
        let charset = detect(&undecoded).map_err(|_| not_reversible())?.charset;
        Ok(Self {
            source,
            encoder: Encoder::of(&charset),
            charset,
            unconfirmed: undecoded.iter().copied().collect(),
            undecoded,
            decoded: VecDeque::new(),
            progress: Progress::More,
        })
    }

    pub fn encoder(&self) -> &Encoder {
        &self.encoder
    }

    fn decode_block(&mut self) -> io::Result<()> {
        let known = self.undecoded.len();
        if self.source.by_ref().take(BLOCK_BYTES).read_to_end(&mut self.undecoded)? == 0 {
            self.progress = Progress::Ended;
        }
        let mut text = String::new();
        let used =
            self.charset.decode(&self.undecoded, self.progress, &mut text).map_err(|_| not_reversible())?;
        if matches!(self.encoder.0, Way::EastAsian(_)) {
            self.unconfirmed.extend(&self.undecoded[known..]);
            for byte in self.encoder.encode(text.clone()) {
                if self.unconfirmed.pop_front() != Some(byte) {
                    return Err(not_reversible());
                }
            }
        }
        self.undecoded.drain(..used);
        self.decoded = text.into_bytes().into();
        Ok(())
    }
}

impl<R: Read> Read for Decoding<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if matches!(self.charset, Charset::Utf8) {
            if self.undecoded.is_empty() && self.decoded.is_empty() {
                return self.source.read(buffer);
            }
            self.decoded.extend(self.undecoded.drain(..));
        }
        while self.decoded.is_empty() && self.progress == Progress::More {
            self.decode_block()?;
        }
        self.decoded.read(buffer)
    }
}

impl Encoder {
    /// The one that the declaration of a document names, for a document that has arrived as text.
    pub fn declared_in(text: &str) -> Self {
        let declaration = text.find("?>").map_or("", |end| &text[..end + "?>".len()]);
        let in_utf16 = Self(Way::Utf16(u16::to_le_bytes)).encode(declaration.into());
        match detect(declaration.as_bytes()).or_else(|_| detect(&in_utf16)) {
            Ok(detected) => Self::of(&detected.charset),
            Err(_) => Self(Way::Utf8),
        }
    }

    fn of(charset: &Charset) -> Self {
        Self(match charset {
            Charset::Utf8 => Way::Utf8,
            Charset::SingleByte { upper_half, .. } => Way::Table(upper_half.clone()),
            Charset::MultiByte(decoder) if decoder.encoding() == UTF_16LE => Way::Utf16(u16::to_le_bytes),
            Charset::MultiByte(decoder) if decoder.encoding() == UTF_16BE => Way::Utf16(u16::to_be_bytes),
            Charset::MultiByte(decoder) => Way::EastAsian(decoder.encoding()),
        })
    }

    /// Whether a line feed is the byte that tools for text files take it for.
    pub fn extends_ascii(&self) -> bool {
        !matches!(self.0, Way::Utf16(_))
    }

    /// A character that the encoding lacks becomes a character reference.
    pub fn encode(&self, text: String) -> Vec<u8> {
        match &self.0 {
            Way::Utf16(to_bytes) => text.encode_utf16().flat_map(to_bytes).collect(),
            Way::Utf8 => text.into_bytes(),
            _ if text.is_ascii() => text.into_bytes(),
            Way::Table(upper_half) => by_table(&text, &upper_half[..]),
            Way::EastAsian(encoding) => encoding.encode(&text).0.into_owned(),
        }
    }
}

fn by_table(text: &str, upper_half: &[Option<char>]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        if character.is_ascii() {
            bytes.push(character as u8);
        } else if let Some(index) = upper_half.iter().position(|&known| known == Some(character)) {
            bytes.push(0x80 + index as u8);
        } else {
            bytes.extend(format!("&#{};", u32::from(character)).bytes());
        }
    }
    bytes
}

fn not_reversible() -> io::Error {
    io::Error::other("its encoding cannot be written back byte for byte; save it as UTF-8 first")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn round_trip(bytes: &[u8]) -> io::Result<String> {
        let mut decoding = Decoding::new(bytes)?;
        let mut text = String::new();
        decoding.read_to_string(&mut text)?;
        assert_eq!(decoding.encoder().encode(text.clone()), bytes);
        Ok(text)
    }

    #[test]
    fn every_kind_of_encoding_gives_its_bytes_again() {
        let long = format!("\u{feff}<a>{}\r\n</a>", "Köln 𝄞".repeat(30_000));
        assert_eq!(round_trip(long.as_bytes()).unwrap(), long);
        let utf16: Vec<u8> = long.encode_utf16().flat_map(u16::to_be_bytes).collect();
        assert_eq!(round_trip(&utf16).unwrap(), long);
        assert!(
            round_trip(b"<?xml version='1.0' encoding='ISO-8859-1'?><a>K\xf6ln</a>")
                .unwrap()
                .contains("Köln")
        );
        assert!(
            round_trip(b"<?xml version='1.0' encoding='Shift_JIS'?><a>\x93\x8c</a>").unwrap().contains('東')
        );
    }

    #[test]
    fn a_character_with_two_spellings_is_refused() {
        assert!(round_trip(b"<?xml version='1.0' encoding='Shift_JIS'?><a>\x87\x90</a>").is_err());
    }
}
