//! What the XML formats share.

use super::renderer::printable;

pub const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;

/// Any text, fit to stand in an attribute or an element. What XML cannot hold is replaced.
pub fn escape(value: &str) -> String {
    quick_xml::escape::escape(printable(value)).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}
