//! What the text of a link points at.

use std::borrow::Cow;

use cityschema_xml::chars::is_ncname;
use percent_encoding::percent_decode_str;

/// The target of an `xlink:href`, or of a reference in an appearance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LinkTarget<'a> {
    /// An id in this document.
    Local(Cow<'a, str>),
    /// A name without `#`. Strictly that is another document, but more likely a slip.
    Bare(&'a str),
    /// Another document, or an XPointer that is more than an id.
    Elsewhere,
}

impl<'a> LinkTarget<'a> {
    /// `link` has no white space at its ends.
    #[inline]
    pub fn of(link: &'a str) -> Self {
        if let Some(fragment) = link.strip_prefix('#') {
            return Self::of_fragment(fragment);
        }
        if link.is_empty() {
            // An empty reference is this document, and no element has the empty id.
            Self::Local("".into())
        } else if is_ncname(link) {
            Self::Bare(link)
        } else {
            Self::Elsewhere
        }
    }

    /// The id that it names in this document.
    pub fn local_id(self) -> Option<Cow<'a, str>> {
        match self {
            Self::Local(id) => Some(id),
            Self::Bare(_) | Self::Elsewhere => None,
        }
    }

    /// The same, or the id that it would name if it had its `#`.
    pub fn meant_id(self) -> Option<Cow<'a, str>> {
        match self {
            Self::Bare(id) => Some(id.into()),
            other => other.local_id(),
        }
    }

    /// The target of a link into this document, by what follows its `#`.
    #[inline]
    pub fn of_fragment(fragment: &'a str) -> Self {
        let is_plain_id = memchr::memchr2(b'(', b'%', fragment.as_bytes()).is_none();
        if is_plain_id {
            return Self::Local(fragment.into());
        }
        let pointer = percent_decode_str(fragment).decode_utf8_lossy();
        match id_of_pointer(&pointer) {
            Some(id) => Self::Local(id.to_owned().into()),
            None => Self::Elsewhere,
        }
    }
}

/// The id in `xpointer(id('A'))`, `xpointer(//*[@gml:id='A'])`, `element(A)` or plain `A`.
fn id_of_pointer(pointer: &str) -> Option<&str> {
    let between = |before: &str, after: &str| pointer.strip_prefix(before)?.strip_suffix(after);
    let by_attribute = || id_of_step(between("xpointer(//", "])")?);
    let quoted =
        between("xpointer(id(", "))").or_else(by_attribute).or(between("element(", ")")).unwrap_or(pointer);
    let id = quoted.trim_matches(['\'', '"']);
    if id.contains(['(', '/']) { None } else { Some(id) }
}

/// The quoted id in `gml:Polygon[@gml:id='A'`. An id is unique, so the element's name adds nothing.
fn id_of_step(step: &str) -> Option<&str> {
    let (element, predicate) = step.split_once('[')?;
    let (attribute, quoted) = predicate.split_once('=')?;
    let id = quoted.trim_ascii();
    let is_only_an_id =
        !element.contains('/') && attribute.trim_ascii() == "@gml:id" && !id.contains([' ', ']']);
    if is_only_an_id { Some(id) } else { None }
}
