//! The syntax of xs:anyURI. XML Schema escapes spaces and other disallowed characters first, so only the
//! structure can be wrong.

use crate::chars::any_byte;

/// Whether this is an absolute or a relative URI, perhaps with a fragment.
pub fn is_uri_reference(text: &str) -> bool {
    let (before_fragment, fragment) = text.split_once('#').unwrap_or((text, ""));
    if fragment.contains('#') || !has_valid_escapes(text) {
        return false;
    }
    let before_query = before_fragment.split('?').next().unwrap_or_default();

    // A colon after the first slash belongs to the path.
    if let Some((scheme, rest)) = before_query.split_once(':')
        && !scheme.contains('/')
    {
        // An opaque URI, such as a URN, has no path.
        let is_opaque = !rest.starts_with('/');
        return is_scheme(scheme) && (is_opaque || has_valid_path(rest));
    }
    has_valid_path(before_query)
}

/// Whether two hexadecimal digits follow each `%`.
fn has_valid_escapes(text: &str) -> bool {
    text.split('%').skip(1).all(|after_percent| match after_percent.as_bytes() {
        [high, low, ..] => high.is_ascii_hexdigit() && low.is_ascii_hexdigit(),
        _ => false,
    })
}

/// Checks a path that may follow an authority. Only the authority may have brackets, for an IPv6 address.
fn has_valid_path(text: &str) -> bool {
    let path = match text.strip_prefix("//") {
        Some(from_authority) => from_authority.find('/').map_or("", |slash| &from_authority[slash..]),
        None => text,
    };
    !path.contains(['[', ']'])
}

fn is_scheme(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))
}

/// A quick yes for the commonest URI in a document: a link to an id.
#[inline]
pub fn is_plain_fragment(text: &str) -> bool {
    let Some(id) = text.strip_prefix('#') else { return false };
    !any_byte(id, |byte| (byte == b'#') | (byte == b'%'))
}
