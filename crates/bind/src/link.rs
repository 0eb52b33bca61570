//! The id in a link, as a part of the link's own text.

use cityschema_gml::LinkTarget;

/// The id that a link names in the same document: `A` for `#A`, `#xpointer(id('A'))` and `#element(A)`.
///
/// Where the id is no part of the text, as with percent-encoding, this is all that follows the `#`.
pub(crate) fn target_id(href: &str) -> Option<&str> {
    let fragment = href.trim_ascii().strip_prefix('#')?;
    if let Some(id) = LinkTarget::of_fragment(fragment).local_id()
        && let Some(start) = fragment.rfind(&*id)
    {
        return Some(&fragment[start..start + id.len()]);
    }
    Some(fragment)
}
