//! Restores the codes that a spreadsheet has formatted as numbers.

use cityschema_xsd::Origin;

use super::{Code, Entry};
use crate::ProfileError;

/// What Excel shows for a formula that fails, in English and in German.
const SPREADSHEET_ERRORS: [&str; 11] = [
    "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#BEZUG!", "#NV", "#WERT!", "#ZAHL!",
];
const DIGITS_PER_GROUP: usize = 3;
const GROUP_SEPARATORS: &[char] = &[',', '.', ' ', '\''];
const FULL_WIDTH_ZERO: char = '\u{FF10}';
const KEEP_AS_TEXT: &str = "format the column as text, enter the code again, and save the file";

/// What a code says, if it is read as a number.
enum Reading {
    AsWritten,
    /// These digits, as `3100.0` and `3,100` do.
    Whole(String),
    /// These digits or what is written, as `2.0` and `3.100` may be a version or a section.
    Either(String),
    /// A fraction, so the list's points and commas are meant.
    Fraction,
    /// Its last digits are lost, as in `3.1E+07`.
    Rounded,
}

pub(super) fn is_spreadsheet_error(cell: &str) -> bool {
    SPREADSHEET_ERRORS.contains(&cell)
}

pub(super) fn restore(entries: &[Entry<'_>], origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    let has_three_decimals = entries.iter().any(|entry| has_three_decimals(entry.code));
    let group_separators = if has_three_decimals { &[] } else { GROUP_SEPARATORS };
    let readings: Vec<Reading> = entries.iter().map(|entry| read(entry.code, group_separators)).collect();
    let has_fractions = readings.iter().any(|reading| matches!(reading, Reading::Fraction));
    let is_formatted = readings.iter().any(|reading| matches!(reading, Reading::Whole(_)));
    let mut codes = Vec::new();
    for (&Entry { line, code, label }, reading) in entries.iter().zip(&readings) {
        if is_spreadsheet_error(code) {
            let error = origin.at_line(line).error(format!("{code} is a spreadsheet's error, not a code"));
            return Err(error.help("correct the cell, and save the file again"));
        }
        match reading {
            Reading::Rounded => {
                let error =
                    origin.at_line(line).error(format!("a spreadsheet has rounded the code to {code}"));
                return Err(error.help(KEEP_AS_TEXT));
            }
            Reading::AsWritten | Reading::Fraction => codes.push(Code::new(code, label)),
            _ if has_fractions => codes.push(Code::new(code, label)),
            Reading::Whole(digits) => codes.push(Code::new(digits, label)),
            Reading::Either(digits) if is_formatted => codes.push(Code::new(digits, label)),
            Reading::Either(digits) => codes.extend([Code::new(code, label), Code::new(digits, label)]),
        }
    }
    Ok(codes)
}

/// As `3100.000` has. It shows that `100.000` in the same list is a hundred.
fn has_three_decimals(code: &str) -> bool {
    let whole = code.strip_suffix(".000").or(code.strip_suffix(",000")).unwrap_or_default();
    is_digits(whole) && whole.len() > DIGITS_PER_GROUP
}

fn read(code: &str, group_separators: &[char]) -> Reading {
    if let Some(digits) = code.chars().map(narrow_digit).collect() {
        return Reading::Either(digits);
    }
    if let Some((mantissa, exponent)) = code.split_once("E+").or(code.split_once("e+")) {
        return read_scientific(mantissa, exponent).unwrap_or(Reading::AsWritten);
    }
    if let Some(digits) = group_separators.iter().find_map(|&separator| ungrouped(code, separator)) {
        return if code.contains('.') { Reading::Either(digits) } else { Reading::Whole(digits) };
    }
    match code.split_once(['.', ',']) {
        Some((whole, fraction)) if is_digits(whole.trim_start_matches('-')) && is_digits(fraction) => {
            if fraction.contains(|digit| digit != '0') {
                Reading::Fraction
            } else if whole.len() == 1 {
                Reading::Either(whole.into())
            } else {
                Reading::Whole(whole.into())
            }
        }
        _ => Reading::AsWritten,
    }
}

/// `None` if it is no number.
fn read_scientific(mantissa: &str, exponent: &str) -> Option<Reading> {
    let exponent: usize = exponent.parse().ok()?;
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    if !is_digits(&format!("{whole}{fraction}")) {
        return None;
    }
    let Some((digits, rest)) = fraction.split_at_checked(exponent) else {
        return Some(Reading::Rounded);
    };
    if rest.contains(|digit| digit != '0') {
        return Some(Reading::Fraction);
    }
    Some(Reading::Whole(format!("{whole}{digits}")))
}

/// The digits of a number that has this separator between its thousands.
fn ungrouped(code: &str, separator: char) -> Option<String> {
    let (first, rest) = code.split_once(separator)?;
    let starts_well = is_digits(first) && first.len() <= DIGITS_PER_GROUP && !first.starts_with('0');
    let has_groups = rest.split(separator).all(|group| is_digits(group) && group.len() == DIGITS_PER_GROUP);
    if starts_well && has_groups { Some(code.replace(separator, "")) } else { None }
}

/// The ASCII digit for a full-width one, as East Asian keyboards type them.
fn narrow_digit(wide: char) -> Option<char> {
    char::from_digit(u32::from(wide).checked_sub(u32::from(FULL_WIDTH_ZERO))?, 10)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
