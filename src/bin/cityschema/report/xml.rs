//! What the XML formats share.

/// Any text, fit to stand in an attribute or an element. What XML cannot hold is replaced.
pub fn text(value: &str) -> String {
    quick_xml::escape::escape(super::printable(value)).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

pub const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;
