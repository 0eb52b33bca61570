//! Reads the files of a profile that are no XML.

use std::path::Path;

use cityschema_xsd::Origin;

use crate::ProfileError;

/// A text file in UTF-8, or in UTF-16 with a byte order mark, as Windows editors save it. Line breaks become `\n`.
pub(super) fn read_text(path: &Path) -> Result<String, ProfileError> {
    let origin = Origin::file(path);
    let bytes = std::fs::read(path).map_err(|error| origin.error(format!("cannot read: {error}")))?;
    // `decode` follows a byte order mark, and puts U+FFFD in place of what it cannot read.
    let (text, _, has_errors) = encoding_rs::UTF_8.decode(&bytes);
    if has_errors {
        let index = text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER)).unwrap_or(0);
        let error = origin.at_line(index as u32 + 1).error("the file is not valid UTF-8");
        return Err(error.help("save it as UTF-8"));
    }
    if text.trim().is_empty() {
        return Err(origin.error("the file is empty").help("an export or a copy may have broken off"));
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}
