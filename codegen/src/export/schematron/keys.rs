//! The `xsl:key`s by which the assertions follow links.

use std::collections::BTreeSet;

use super::document::Document;

/// Identifies the top-level member that the context node lies in.
pub const MEMBER_ID: &str = "generate-id(ancestor-or-self::*[last() - 1])";

/// The element that the context node links to.
pub const LINK_TARGET: &str = "key('id', substring-after(normalize-space(@xlink:href), '#'))";

/// Declares three keys:
///
/// - `id` finds an element by its `gml:id`;
/// - `in-member` finds it by its member, `#` and its `gml:id`;
/// - `link` finds the elements that have an `xlink:href`, by its value.
pub fn declare(document: &mut Document<'_>, gml_prefixes: &BTreeSet<String>) {
    for gml in gml_prefixes {
        let has_id = format!("*[@{gml}:id]");
        let id = format!("normalize-space(@{gml}:id)");
        document.add_key("id", &has_id, &id);
        document.add_key("in-member", &has_id, &format!("concat({MEMBER_ID}, '#', {id})"));
    }
    document.add_key("link", "*[@xlink:href]", "normalize-space(@xlink:href)");
}
