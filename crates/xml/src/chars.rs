//! The character classes of XML 1.0, fifth edition.

use std::borrow::Cow;

/// Whether a byte is one of XML's four white space characters.
#[inline]
pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\n' | b'\t' | b'\r')
}

/// Like `Iterator::any`, but without its early exit, so that the compiler can vectorise the loop. For the same
/// reason, a predicate should use `|` and `&`, which do not branch.
#[inline]
pub(crate) fn any_byte(text: &str, predicate: impl Fn(u8) -> bool) -> bool {
    text.bytes().fold(false, |found, byte| found | predicate(byte))
}

fn is_space_char(c: char) -> bool {
    u8::try_from(c).is_ok_and(is_space)
}

/// Removes XML white space, and no other, from both ends.
#[inline]
pub fn trim(text: &str) -> &str {
    // The only other ASCII white space is the form feed, which XML does not allow.
    text.trim_ascii()
}

/// The items of a list separated by XML white space.
pub fn tokens(text: &str) -> std::str::SplitAsciiWhitespace<'_> {
    text.split_ascii_whitespace()
}

/// Trims, and turns each run of white space into one space.
pub fn collapse(text: &str) -> Cow<'_, str> {
    let text = trim(text);
    if !text.bytes().any(is_space) {
        return Cow::Borrowed(text);
    }
    Cow::Owned(tokens(text).collect::<Vec<_>>().join(" "))
}

/// Turns each white space character into a space.
pub fn replace_spaces(text: &str) -> Cow<'_, str> {
    if text.bytes().any(|byte| byte != b' ' && is_space(byte)) {
        Cow::Owned(text.replace(is_space_char, " "))
    } else {
        Cow::Borrowed(text)
    }
}

/// Whether a character may occur in a document at all.
pub fn is_char(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{D7FF}' | '\u{E000}'..='\u{FFFD}' | '\u{10000}'..)
}

/// Whether a name without a colon may start with this character.
pub fn is_name_start(c: char) -> bool {
    matches!(c,
        'A'..='Z' | 'a'..='z' | '_' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}' | '\u{F8}'..='\u{2FF}'
        | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}' | '\u{200C}'..='\u{200D}' | '\u{2070}'..='\u{218F}'
        | '\u{2C00}'..='\u{2FEF}' | '\u{3001}'..='\u{D7FF}' | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}'
        | '\u{10000}'..='\u{EFFFF}')
}

/// Whether a name without a colon may go on with this character.
pub fn is_name_char(c: char) -> bool {
    is_name_start(c)
        || matches!(c, '0'..='9' | '-' | '.' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}'..='\u{2040}')
}

/// Whether this is a name without a colon, as ids and local names are.
pub fn is_ncname(text: &str) -> bool {
    if !text.starts_with(is_name_start) {
        return false;
    }
    // Nearly all names are ASCII, which can be checked without decoding.
    let is_ascii_name_char =
        |byte: u8| byte.is_ascii_alphanumeric() | (byte == b'_') | (byte == b'-') | (byte == b'.');
    !any_byte(text, |byte| !is_ascii_name_char(byte)) || text.chars().all(is_name_char)
}

/// Whether this is a name, colons allowed.
pub fn is_name(text: &str) -> bool {
    text.starts_with(|c| c == ':' || is_name_start(c)) && is_nmtoken(text)
}

/// Whether this is one or more name characters, colons allowed.
pub fn is_nmtoken(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c == ':' || is_name_char(c))
}

/// The prefix, which may be empty, and the local part of a qualified name.
pub fn split_qname(text: &str) -> Option<(&str, &str)> {
    match text.split_once(':') {
        Some((prefix, local)) if is_ncname(prefix) && is_ncname(local) => Some((prefix, local)),
        None if is_ncname(text) => Some(("", text)),
        _ => None,
    }
}

/// Whether XML's grammar allows this as the name of an encoding.
pub(crate) fn is_encoding_name(name: &str) -> bool {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '.' | '_' | '-');
    name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(is_allowed)
}
