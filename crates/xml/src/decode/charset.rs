//! Decodes chunks of bytes in a known encoding.

use encoding_rs::{DecoderResult, Encoding};
use oem_cp::code_table_type::TableType;

use crate::Malformed;

/// The first byte that is not ASCII.
const FIRST_HIGH_BYTE: u8 = 0x80;

/// The characters for the bytes 0x80 to 0xFF; `None` where the encoding has none.
type UpperHalf = [Option<char>; 128];

/// Whether more bytes may follow the ones at hand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Progress {
    More,
    Ended,
}

pub(crate) enum Charset {
    Utf8,
    /// Decoded with a table made here. `encoding_rs` follows the web in reading ASCII and some ISO 8859 parts
    /// as Windows code pages; XML does not.
    SingleByte {
        name: &'static str,
        upper_half: Box<UpperHalf>,
    },
    /// UTF-16, or an East Asian encoding.
    MultiByte(encoding_rs::Decoder),
}

impl Charset {
    pub fn ascii() -> Self {
        Self::single_byte("US-ASCII", |_| None)
    }

    /// `encoding` is the one that the web reads this part of ISO 8859 as.
    pub fn iso_8859(encoding: &'static Encoding) -> Self {
        Self::single_byte(encoding.name(), |byte| match byte {
            // ISO 8859 has the C1 controls where Windows has the euro sign and others.
            0x80..=0x9F => Some(char::from(byte)),
            _ => decode_byte(encoding, byte),
        })
    }

    pub fn dos(table: &TableType) -> Self {
        Self::single_byte("the declared code page", |byte| table.decode_char_checked(byte))
    }

    pub fn web(encoding: &'static Encoding) -> Self {
        if encoding.is_single_byte() {
            Self::single_byte(encoding.name(), |byte| decode_byte(encoding, byte))
        } else {
            Self::multi_byte(encoding)
        }
    }

    fn single_byte(name: &'static str, decode: impl Fn(u8) -> Option<char>) -> Self {
        let upper_half = std::array::from_fn(|index| decode(FIRST_HIGH_BYTE + index as u8));
        Self::SingleByte { name, upper_half: Box::new(upper_half) }
    }

    pub fn multi_byte(encoding: &'static Encoding) -> Self {
        Self::MultiByte(encoding.new_decoder_without_bom_handling())
    }

    /// Appends the text of `bytes` and returns how many were used. After an error, `text` ends at the bad byte.
    pub fn decode(
        &mut self,
        bytes: &[u8],
        progress: Progress,
        text: &mut String,
    ) -> Result<usize, Malformed> {
        match self {
            Self::Utf8 => decode_utf8(bytes, progress, text),
            Self::SingleByte { name, upper_half } => decode_single_byte(name, upper_half, bytes, text),
            Self::MultiByte(decoder) => decode_multi_byte(decoder, bytes, progress, text),
        }
    }
}

fn decode_byte(encoding: &'static Encoding, byte: u8) -> Option<char> {
    encoding.decode_without_bom_handling_and_without_replacement(&[byte])?.chars().next()
}

fn decode_utf8(bytes: &[u8], progress: Progress, text: &mut String) -> Result<usize, Malformed> {
    let error = match std::str::from_utf8(bytes) {
        Ok(all) => {
            text.push_str(all);
            return Ok(bytes.len());
        }
        Err(error) => error,
    };
    let valid = error.valid_up_to();
    text.push_str(std::str::from_utf8(&bytes[..valid]).unwrap_or_default());
    let ends_within_character = error.error_len().is_none();
    if ends_within_character && progress == Progress::More {
        return Ok(valid);
    }
    Err(Malformed::BadByte { byte: bytes[valid], encoding: "UTF-8" })
}

fn decode_single_byte(
    encoding: &'static str,
    upper_half: &UpperHalf,
    bytes: &[u8],
    text: &mut String,
) -> Result<usize, Malformed> {
    let mut rest = bytes;
    loop {
        let (ascii, after_ascii) = rest.split_at(Encoding::ascii_valid_up_to(rest));
        text.push_str(std::str::from_utf8(ascii).unwrap_or_default());
        let Some((&byte, after_byte)) = after_ascii.split_first() else { return Ok(bytes.len()) };
        let Some(c) = upper_half[usize::from(byte - FIRST_HIGH_BYTE)] else {
            return Err(Malformed::BadByte { byte, encoding });
        };
        text.push(c);
        rest = after_byte;
    }
}

fn decode_multi_byte(
    decoder: &mut encoding_rs::Decoder,
    bytes: &[u8],
    progress: Progress,
    text: &mut String,
) -> Result<usize, Malformed> {
    // The decoder writes only into the spare capacity.
    text.reserve(decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0));
    let (result, read) =
        decoder.decode_to_string_without_replacement(bytes, text, progress == Progress::Ended);
    if let DecoderResult::Malformed(bad_length, read_beyond) = result {
        // The bad sequence may have started in the previous chunk.
        let bad_start = read.saturating_sub(usize::from(bad_length + read_beyond));
        let byte = bytes.get(bad_start).copied().unwrap_or(0);
        return Err(Malformed::BadByte { byte, encoding: decoder.encoding().name() });
    }
    Ok(read)
}
