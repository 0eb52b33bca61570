//! Reads the files of a profile that are no XML, in the encodings in which editors and spreadsheets save them.

use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use cityschema_xsd::Origin;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::ProfileError;

/// Those of zip, which holds `.xlsx` and `.ods`, and of `.xls`.
const WORKBOOK_SIGNATURES: [&[u8]; 2] = [b"PK\x03\x04", b"\xD0\xCF\x11\xE0"];

pub(super) struct Text {
    /// Line breaks are `\n`.
    pub content: String,
    pub certainty: Certainty,
}

/// Whether the characters beyond ASCII can be relied on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Certainty {
    /// The file is in Unicode, or reads well as Windows-1252.
    Known,
    /// It is in another code page, which only its letters hint at.
    Guessed,
}

/// For a file in which every character counts.
pub fn read_text(path: &Path) -> Result<String, ProfileError> {
    let Text { content, certainty } = read(path)?;
    if certainty == Certainty::Guessed {
        let line = first_line_with(&content, |c| !c.is_ascii());
        return Err(unknown_encoding(&Origin::file(path).at_line(line)));
    }
    Ok(content)
}

pub(super) fn read(path: &Path) -> Result<Text, ProfileError> {
    let origin = Origin::file(path);
    let bytes = std::fs::read(path).map_err(|error| origin.error(format!("cannot read: {error}")))?;
    decode(&bytes, &origin)
}

pub(super) fn decode(bytes: &[u8], origin: &Origin) -> Result<Text, ProfileError> {
    if WORKBOOK_SIGNATURES.iter().any(|signature| bytes.starts_with(signature)) {
        let error = origin.error("the file is a workbook or an archive, not text");
        return Err(error.help("save the sheet as CSV, and name that file"));
    }
    let encoding = unicode_encoding(bytes).unwrap_or_else(|| likeliest_code_page(bytes));
    // `decode` follows a byte order mark, and puts U+FFFD in place of what it cannot read.
    let (text, _, has_errors) = encoding.decode(bytes);
    let content = text.replace("\r\n", "\n").replace('\r', "\n");
    if has_errors {
        let line = first_line_with(&content, |c| c == char::REPLACEMENT_CHARACTER);
        return Err(unknown_encoding(&origin.at_line(line)));
    }
    if content.trim().is_empty() {
        return Err(origin.error("the file is empty").help("an export or a copy may have broken off"));
    }
    let is_known = [UTF_8, UTF_16LE, UTF_16BE].contains(&encoding) || text == WINDOWS_1252.decode(bytes).0;
    Ok(Text { content, certainty: if is_known { Certainty::Known } else { Certainty::Guessed } })
}

pub(super) fn unknown_encoding(origin: &Origin) -> ProfileError {
    origin.error("the file is not valid UTF-8").help("save it as UTF-8")
}

/// `None` if the file is in a code page.
fn unicode_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    match bytes {
        [_, 0, ..] => return Some(UTF_16LE),
        [0, _, ..] => return Some(UTF_16BE),
        _ => {}
    }
    // UTF-8 with a few stray bytes is damaged. To read it in a code page would garble the rest.
    let mut characters_beyond_ascii = 0;
    let mut faults = 0;
    for chunk in bytes.utf8_chunks() {
        characters_beyond_ascii += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        faults += usize::from(!chunk.invalid().is_empty());
    }
    if faults <= characters_beyond_ascii { Some(UTF_8) } else { None }
}

fn likeliest_code_page(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

fn first_line_with(text: &str, is_wanted: fn(char) -> bool) -> u32 {
    text.lines().position(|line| line.contains(is_wanted)).unwrap_or(0) as u32 + 1
}
