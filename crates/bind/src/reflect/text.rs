//! Parsing the text of an atomic value, for the generated enumerations.

use cityschema_xml::chars::{collapse, replace_spaces};

use super::{Blank, Value};
use crate::Error;

/// An error quotes at most this many characters of a faulty text, which can be a whole list of coordinates.
const MAX_QUOTED_CHARS: usize = 80;

pub fn parse_value<T: Value + Blank>(text: &str) -> Result<T, Error> {
    let mut value = T::blank();
    value.read(text).map_err(|expected| not_a(expected, text))?;
    Ok(value)
}

/// The error for a text that is not what was `expected`, such as "a number".
pub(crate) fn not_a(expected: &str, text: &str) -> Error {
    let quoted: String = text.trim_ascii().chars().take(MAX_QUOTED_CHARS).collect();
    Error::invalid(format!("\"{quoted}\" is not {expected}"))
}

/// The index of a text among the values of an enumeration.
pub fn find_value(text: &str, values: &[&str]) -> Option<usize> {
    // The type's `whiteSpace` facet is not in the tables, so all three are tried: preserve, replace and collapse.
    let find = |text: &str| values.iter().position(|value| *value == text);
    find(text).or_else(|| find(&replace_spaces(text))).or_else(|| find(&collapse(text)))
}
