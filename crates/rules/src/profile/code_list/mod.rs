//! Code lists kept in a file of their own: a `gml:Dictionary`, or a table as a spreadsheet or an editor saves it.
//!
//! A table is cut into `rows`, its `layout` says where the codes are, and `numbers` undoes what a spreadsheet has done
//! to them. A row that may be a code is kept: a title that is taken for a code does less harm than a code that is lost.

mod dictionary;
mod layout;
mod numbers;
mod rows;
#[cfg(test)]
mod tests;

use std::path::Path;

use cityschema_xsd::Origin;
use serde::{Deserialize, Serialize};

use super::text_file::{self, Certainty, Text};
use crate::ProfileError;
pub use dictionary::names_of_entries;
use rows::Dialect;

/// An entry of a code list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Code {
    pub code: String,
    pub label: Option<String>,
}

impl Code {
    fn new(code: &str, label: &str) -> Self {
        Self { code: code.into(), label: if label.is_empty() { None } else { Some(label.into()) } }
    }
}

/// A code as it stands in a table.
struct Entry<'a> {
    line: u32,
    code: &'a str,
    label: &'a str,
}

/// `dictionary` chooses among those of a file, by id or name.
pub(super) fn read(path: &Path, dictionary: Option<&str>) -> Result<Vec<Code>, ProfileError> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    if extension == "xml" || extension == "gml" {
        return dictionary::read(path, dictionary);
    }
    let text = text_file::read(path)?;
    let origin = Origin::file(path);
    if extension == "csv" {
        parse(&text, Dialect::Csv, &origin)
    } else if text.content.trim_start().starts_with('<') {
        dictionary::read(path, dictionary)
    } else {
        parse(&text, Dialect::Lines, &origin)
    }
}

/// A code a line, with an optional label after a tab. Lines that start with `#` are comments.
pub(super) fn parse_table(text: &str, origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    parse(&Text { content: text.into(), certainty: Certainty::Known }, Dialect::Lines, origin)
}

fn parse(text: &Text, dialect: Dialect, origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    let rows = rows::split(&text.content, dialect, origin)?;
    let entries = layout::entries(&rows, dialect);
    if entries.is_empty() {
        return Err(origin.error("the code list is empty"));
    }
    // A label in a wrong code page merely looks odd, while a code would match nothing.
    if text.certainty == Certainty::Guessed
        && let Some(entry) = entries.iter().find(|entry| !entry.code.is_ascii())
    {
        return Err(text_file::unknown_encoding(&origin.at_line(entry.line)));
    }
    numbers::restore(&entries, origin)
}

/// Whether a cell is hardly a heading or a title, such as `3100` and `31001_1010`.
fn looks_like_code(cell: &str) -> bool {
    let is_phrase = cell.contains(' ') && cell.contains(char::is_alphabetic);
    cell.contains(char::is_numeric) && !is_phrase
}

/// Without white space and padding around it, and with one space for each run of them within.
fn single_spaced(text: &str) -> String {
    let is_gap = |c: char| c.is_whitespace() || matches!(c, '\0' | '\u{1A}' | '\u{200B}' | '\u{FEFF}');
    text.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}
