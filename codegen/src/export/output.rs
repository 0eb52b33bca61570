//! What both formats share: the result, and how XML is written.

use std::path::PathBuf;

use quick_xml::escape::escape;

pub const XML_DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// What `cityschema export` writes.
pub struct Export {
    /// The text of the main file.
    pub main: String,
    /// Further files, by their path from the main one's folder.
    pub parts: Vec<(PathBuf, String)>,
    /// What is left out, a line each.
    pub omitted: Vec<String>,
}

/// An attribute, with the space before it.
pub fn attribute(name: &str, value: &str) -> String {
    // Apostrophes are frequent in XPath, and need no escape between double quotes. Tabs and line breaks do need one,
    // since a parser turns them into spaces (XML 1.0, 3.3.3).
    let value = escape(value)
        .replace("&apos;", "'")
        .replace('\n', "&#10;")
        .replace('\t', "&#9;")
        .replace('\r', "&#13;");
    format!(" {name}=\"{value}\"")
}
