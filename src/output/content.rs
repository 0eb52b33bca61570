//! Tells what a file is, before it is replaced.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use quick_xml::events::{BytesStart, Event};

/// Enough for a licence in a comment, and a root with all its namespaces, in UTF-16.
const HEAD_BYTES: u64 = 1 << 20;

/// Zip, an empty zip, a split zip, gzip, bzip2, xz, Zstandard, 7z and RAR.
const ARCHIVE_SIGNATURES: [&[u8]; 9] = [
    b"PK\x03\x04",
    b"PK\x05\x06",
    b"PK\x07\x08",
    b"\x1F\x8B",
    b"BZh",
    b"\xFD7zXZ\0",
    b"\x28\xB5\x2F\xFD",
    b"7z\xBC\xAF\x27\x1C",
    b"Rar!\x1A\x07",
];
const TAR_SIGNATURE: &[u8] = b"ustar";
const TAR_SIGNATURE_OFFSET: usize = 257;

/// How our reports start, once white space is taken out. HTML, and text without findings, need a closer look.
const REPORT_STARTS: [&str; 9] = [
    r#"{"type":"FeatureCollection","name":"cityschema"#,
    "error[",
    "warning[",
    "note[",
    r#"{"format":1,"#,
    r#"{"version":"2.1.0","#,
    "file;verdict;rule;",
    r#"<?xmlversion="1.0"encoding="UTF-8"?><testsuitesname="cityschema""#,
    r#"<?xmlversion="1.0"encoding="UTF-8"?><svrl:schematron-output"#,
];

/// What a file is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// It has no bytes.
    Empty,
    /// One of ours, in any format.
    Report,
    /// Or other GML, even if it is malformed.
    CityGml,
    /// Or a single compressed file. No command writes one, so what is in it does not matter.
    Archive,
    /// An XSD or Schematron.
    Schema,
    /// None of these.
    Other,
}

impl Content {
    pub(super) fn of(path: &Path) -> io::Result<Self> {
        let mut head = Vec::new();
        File::open(path)?.take(HEAD_BYTES).read_to_end(&mut head)?;
        if head.is_empty() {
            return Ok(Self::Empty);
        }
        if is_archive(&head) {
            return Ok(Self::Archive);
        }
        // Markup is ASCII, so this reads it in UTF-8, UTF-16, UTF-32 and every common code page.
        let text: String =
            head.into_iter().filter(|&byte| byte != 0 && byte.is_ascii()).map(char::from).collect();
        if is_report(&text) {
            return Ok(Self::Report);
        }
        // The name speaks for a file that is too damaged to speak for itself.
        Ok(Self::of_markup(&text).unwrap_or_else(|| Self::of_name(path)))
    }

    fn of_markup(text: &str) -> Option<Self> {
        if !text.trim_start().starts_with('<') {
            return None;
        }
        let mut reader = quick_xml::Reader::from_str(text);
        reader.config_mut().check_end_names = false;
        let mut is_root = true;
        loop {
            let element = match reader.read_event().ok()? {
                Event::Start(element) | Event::Empty(element) => element,
                Event::Eof => return None,
                _ => continue,
            };
            if is_root && element.local_name().as_ref() == "schema" {
                return Some(Self::Schema);
            }
            // In the response of a service, it starts below the root.
            if starts_gml(&element) {
                return Some(Self::CityGml);
            }
            is_root = false;
        }
    }

    fn of_name(path: &Path) -> Self {
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("gml" | "citygml") => Self::CityGml,
            Some("zip" | "tar" | "7z" | "rar") => Self::Archive,
            _ => Self::Other,
        }
    }
}

fn is_archive(head: &[u8]) -> bool {
    let is_tar = head.get(TAR_SIGNATURE_OFFSET..).is_some_and(|rest| rest.starts_with(TAR_SIGNATURE));
    // Unlike a text that has those letters there, a tar pads the name of its first entry.
    (is_tar && head.contains(&0)) || ARCHIVE_SIGNATURES.iter().any(|signature| head.starts_with(signature))
}

fn is_report(text: &str) -> bool {
    let dense: String = text.split_ascii_whitespace().collect();
    if dense.starts_with("<!DOCTYPEhtml>") {
        return dense.contains("<title>cityschema:");
    }
    let first_line = text.lines().next().unwrap_or_default();
    let has_verdict =
        [": valid (", ": invalid (", ": unchecked ("].iter().any(|verdict| first_line.contains(verdict));
    let is_verdict_line = has_verdict && first_line.contains("profile ") && first_line.ends_with(')');
    is_verdict_line || REPORT_STARTS.iter().any(|start| dense.starts_with(start))
}

fn starts_gml(element: &BytesStart<'_>) -> bool {
    if element.local_name().as_ref() == "CityModel" {
        return true;
    }
    element.attributes().with_checks(false).flatten().any(|attribute| {
        let value = attribute.value.to_ascii_lowercase();
        let is_gml = value.contains("citygml") || value.contains("opengis.net/gml");
        is_gml && attribute.key.as_namespace_binding().is_some()
    })
}
