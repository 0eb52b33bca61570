//! What the text of a link points at.

use std::borrow::Cow;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target<'a> {
    /// An id in this document.
    Local(Cow<'a, str>),
    /// A name without `#`. Strictly another document, but more likely a slip.
    Bare(&'a str),
    /// Another document, or an XPointer that is more than an id.
    Elsewhere,
}

impl<'a> Target<'a> {
    #[inline]
    pub fn of(link: &'a str) -> Self {
        match link.strip_prefix('#') {
            Some(id) if memchr::memchr2(b'(', b'%', id.as_bytes()).is_none() => Self::Local(id.into()),
            Some(pointer) => {
                Self::of_pointer(&percent_encoding::percent_decode_str(pointer).decode_utf8_lossy())
            }
            None if link.is_empty() => Self::Local("".into()),
            None if cityschema_xml::chars::is_ncname(link) => Self::Bare(link),
            None => Self::Elsewhere,
        }
    }

    fn of_pointer(pointer: &str) -> Self {
        let within = |before: &str, after: &str| pointer.strip_prefix(before)?.strip_suffix(after);
        let id = within("xpointer(id(", "))")
            .or(within("element(", ")"))
            .unwrap_or(pointer)
            .trim_matches(['\'', '"']);
        if id.contains(['(', '/']) { Self::Elsewhere } else { Self::Local(id.to_owned().into()) }
    }

    pub fn id(self) -> Option<Cow<'a, str>> {
        if let Self::Local(id) = self { Some(id) } else { None }
    }
}
