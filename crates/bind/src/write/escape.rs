//! Escapes text and attribute values.

use cityschema_xml::chars::is_char;

use crate::Error;
use crate::error::Result;

/// The first byte in UTF-8 of U+FFFE and U+FFFF, the only characters beyond ASCII that a `str` can hold and XML cannot.
const NONCHARACTER_LEAD_BYTE: u8 = 0xEF;

/// Where a value stands, which decides what must be escaped.
#[derive(Clone, Copy)]
pub(super) enum Within {
    Text,
    /// Between double quotes.
    Attribute,
}

/// Appends a value so that it reads back the same.
#[inline]
pub(super) fn escape(value: &str, within: Within, text: &mut String) -> Result<()> {
    if !may_need_escapes(value) {
        text.push_str(value);
        return Ok(());
    }
    for c in value.chars() {
        match (c, within) {
            ('<', _) => text.push_str("&lt;"),
            ('>', _) => text.push_str("&gt;"),
            ('&', _) => text.push_str("&amp;"),
            ('"', Within::Attribute) => text.push_str("&quot;"),
            // A parser turns a literal carriage return into a line feed (XML 1.0, 2.11).
            ('\r', _) => text.push_str("&#13;"),
            // In an attribute, it turns literal white space into spaces (XML 1.0, 3.3.3).
            ('\n', Within::Attribute) => text.push_str("&#10;"),
            ('\t', Within::Attribute) => text.push_str("&#9;"),
            _ => {
                if !is_char(c) {
                    let message = format!("XML cannot hold the character U+{:04X}", u32::from(c));
                    return Err(Error::invalid(message));
                }
                text.push(c);
            }
        }
    }
    Ok(())
}

#[inline]
fn may_need_escapes(value: &str) -> bool {
    // With `|` and no early exit the loop has no branches, so the compiler can vectorise it.
    let mut found = false;
    for byte in value.bytes() {
        let is_markup = (byte == b'<') | (byte == b'>') | (byte == b'&') | (byte == b'"');
        found |= is_markup | (byte < b' ') | (byte == NONCHARACTER_LEAD_BYTE);
    }
    found
}
