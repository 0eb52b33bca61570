//! xs:anyURI. XML Schema escapes spaces and other stray characters first, so only the structure can be wrong.

pub fn is_uri_reference(text: &str) -> bool {
    let (rest, fragment) = text.split_once('#').unwrap_or((text, ""));
    let escapes_are_whole = text
        .split('%')
        .skip(1)
        .all(|after| after.as_bytes().get(..2).is_some_and(|hex| hex.iter().all(u8::is_ascii_hexdigit)));
    if fragment.contains('#') || !escapes_are_whole {
        return false;
    }
    let rest = rest.split('?').next().unwrap_or_default();
    let (has_scheme, rest) = match rest.split_once(':') {
        Some((scheme, rest)) if !scheme.contains('/') => {
            if !is_scheme(scheme) {
                return false;
            }
            (true, rest)
        }
        _ => (false, rest),
    };
    let path = match rest.strip_prefix("//") {
        Some(located) => located.find('/').map_or("", |slash| &located[slash..]),
        None if has_scheme && !rest.starts_with('/') => "",
        None => rest,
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
    text.strip_prefix('#')
        .is_some_and(|id| !id.bytes().fold(false, |any, byte| any | (byte == b'#') | (byte == b'%')))
}
