//! Finds a document's encoding from its first bytes and its XML declaration, by appendix F of XML 1.0.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::charset::Charset;
use super::label::Named;
use crate::chars::is_encoding_name;
use crate::{ErrorKind, Malformed, Unsupported};

/// Enough for any XML declaration that is not padded on purpose.
const SNIFFED_BYTES: usize = 1024;

pub(crate) struct Detected {
    pub charset: Charset,
    /// The bytes of the byte order mark, which are no part of the text.
    pub bom_length: usize,
}

/// An encoding that shows in the first bytes: by a byte order mark, or by a `<` in UTF-16.
#[derive(Clone, Copy)]
struct Signature {
    encoding: &'static Encoding,
    bom_length: usize,
}

/// The encoding that the XML declaration names.
struct Declared<'a> {
    label: &'a str,
    encoding: Named,
}

/// Fails if the encoding is not supported, or if the first bytes contradict the declaration.
pub(crate) fn detect(bytes: &[u8]) -> Result<Detected, ErrorKind> {
    let head = &bytes[..bytes.len().min(SNIFFED_BYTES)];
    let signature = Signature::of(head)?;
    let bom_length = signature.map_or(0, |signature| signature.bom_length);

    // The declaration is ASCII, so without a signature it can be read as UTF-8, whatever it goes on to name.
    let provisional = signature.map_or(UTF_8, |signature| signature.encoding);
    let (text, _) = provisional.decode_without_bom_handling(&head[bom_length..]);
    let declared = Declared::find(&text)?;

    let charset = match signature {
        Some(signature) => charset_with_signature(signature, declared)?,
        None => charset_without_signature(declared)?,
    };
    Ok(Detected { charset, bom_length })
}

fn charset_with_signature(
    signature: Signature,
    declared: Option<Declared<'_>>,
) -> Result<Charset, Malformed> {
    if signature.encoding == UTF_8 {
        return match declared {
            Some(declared) if !matches!(declared.encoding, Named::Utf8) => {
                Err(declared.mismatch("UTF-8 with a byte order mark"))
            }
            _ => Ok(Charset::Utf8),
        };
    }
    if let Some(declared) = declared {
        match declared.encoding {
            Named::Utf16 => {}
            Named::OrderedUtf16(encoding) if encoding == signature.encoding => {}
            Named::OrderedUtf16(_) => return Err(declared.mismatch(signature.encoding.name())),
            _ => return Err(declared.mismatch("UTF-16")),
        }
    }
    Ok(Charset::multi_byte(signature.encoding))
}

fn charset_without_signature(declared: Option<Declared<'_>>) -> Result<Charset, Malformed> {
    let Some(declared) = declared else { return Ok(Charset::Utf8) };
    match declared.encoding {
        Named::Utf8 => Ok(Charset::Utf8),
        Named::Utf16 | Named::OrderedUtf16(_) => Err(declared.mismatch("UTF-8 or another 8-bit encoding")),
        Named::Ascii => Ok(Charset::ascii()),
        Named::Iso8859(encoding) => Ok(Charset::iso_8859(encoding)),
        Named::Dos(table) => Ok(Charset::dos(table)),
        Named::Web(encoding) => Ok(Charset::web(encoding)),
    }
}

impl Signature {
    fn of(head: &[u8]) -> Result<Option<Self>, Unsupported> {
        match head {
            // These come first, since little-endian UTF-32 starts as UTF-16 does.
            [0, 0, 0xFE, 0xFF, ..] | [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0, b'<', ..] | [b'<', 0, 0, 0, ..] => {
                Err(Unsupported::Encoding("UTF-32".into()))
            }
            // This is `<?xm`.
            [0x4C, 0x6F, 0xA7, 0x94, ..] => Err(Unsupported::Encoding("EBCDIC".into())),
            [b'<', 0, ..] => Ok(Some(Self { encoding: UTF_16LE, bom_length: 0 })),
            [0, b'<', ..] => Ok(Some(Self { encoding: UTF_16BE, bom_length: 0 })),
            _ => Ok(Encoding::for_bom(head).map(|(encoding, bom_length)| Self { encoding, bom_length })),
        }
    }
}

impl<'a> Declared<'a> {
    fn find(head: &'a str) -> Result<Option<Self>, ErrorKind> {
        let Some(label) = encoding_label(head) else { return Ok(None) };
        match Named::by(label) {
            Some(encoding) => Ok(Some(Self { label, encoding })),
            None if is_encoding_name(label) => Err(Unsupported::Encoding(label.into()).into()),
            None => Err(Malformed::BadDeclaration.into()),
        }
    }

    fn mismatch(&self, actual: &'static str) -> Malformed {
        Malformed::EncodingMismatch { declared: self.label.into(), actual }
    }
}

/// The reader checks the declaration's syntax; this only has to find the label.
fn encoding_label(head: &str) -> Option<&str> {
    const QUOTES: [char; 2] = ['"', '\''];

    let declaration = head.strip_prefix("<?xml")?.split("?>").next()?;
    // Otherwise it is a processing instruction, such as `<?xml-stylesheet`.
    if !declaration.starts_with(char::is_whitespace) {
        return None;
    }
    let (_, after_name) = declaration.split_once("encoding")?;
    let quoted = after_name.trim_start().strip_prefix('=')?.trim_start();
    quoted.strip_prefix(QUOTES)?.split(QUOTES).next()
}
