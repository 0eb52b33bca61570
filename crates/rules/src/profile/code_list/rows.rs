//! Cuts a table into rows and cells, by the separator that fits it.

use cityschema_xsd::Origin;

use super::numbers::is_spreadsheet_error;
use super::{layout, looks_like_code, single_spaced};
use crate::ProfileError;

/// Of two that fit equally well, the later wins, as it is the rarer in running text.
const SEPARATORS: [char; 4] = [',', '|', ';', '\t'];
/// Stands around a table that was copied from Markdown.
const MARKDOWN_FENCE: &str = "```";

/// What the file's extension promises.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Csv,
    /// A code a line. It may hold commas and semicolons, so these separate only where that is evident.
    Lines,
}

/// A row that is not empty.
pub(super) struct Row {
    pub line: u32,
    pub cells: Vec<String>,
    /// Whether an empty row is above it.
    pub follows_gap: bool,
    has_open_quote: bool,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn filled_cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    /// The first cell that is not empty.
    pub fn first(&self) -> &str {
        self.filled_cells().next().unwrap_or_default()
    }

    pub fn width(&self) -> usize {
        self.filled_cells().count()
    }
}

/// How well a separator fits. The fields are compared in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    splits_heading: bool,
    split_rows: usize,
    /// The rows in which no other separator comes before it.
    leading_rows: usize,
}

pub(super) fn split(text: &str, dialect: Dialect, origin: &Origin) -> Result<Vec<Row>, ProfileError> {
    let hint = text.lines().next().and_then(hinted_separator);
    let table = without_remarks(text);
    let separator = hint.unwrap_or_else(|| best_separator(&table, dialect));
    let rows = split_at(&table, separator);
    if let Some(row) = rows.iter().find(|row| row.has_open_quote) {
        let error = origin.at_line(row.line).error("a quotation mark is not closed");
        return Err(error.help("close it, or remove it"));
    }
    Ok(rows)
}

/// Excel takes the separator from a first line such as `sep=;`.
fn hinted_separator(line: &str) -> Option<char> {
    line.trim_start_matches('"').strip_prefix("sep=")?.chars().next().filter(char::is_ascii)
}

/// Remarks become empty lines, so that the others keep their numbers.
fn without_remarks(text: &str) -> String {
    let mut table = String::new();
    for (index, line) in text.lines().enumerate() {
        let is_hint = index == 0 && hinted_separator(line).is_some();
        if !is_hint && !is_comment(line) && !line.trim_start().starts_with(MARKDOWN_FENCE) {
            table += line;
        }
        table.push('\n');
    }
    table
}

fn is_comment(line: &str) -> bool {
    let mut cells = line.trim_start().split(SEPARATORS);
    let first = cells.next().unwrap_or_default();
    // A lone # may also head a column of row numbers.
    let is_heading = first == "#" && cells.any(layout::is_code_heading);
    first.starts_with('#') && !is_heading && !is_spreadsheet_error(first)
}

fn best_separator(table: &str, dialect: Dialect) -> char {
    if dialect == Dialect::Lines && table.contains('\t') {
        return '\t';
    }
    let fits =
        SEPARATORS.into_iter().filter_map(|separator| Some((fit(table, separator, dialect)?, separator)));
    fits.max_by(|a, b| a.0.cmp(&b.0)).map_or('\t', |(_, separator)| separator)
}

/// `None` if the separator is more likely a part of some codes.
fn fit(table: &str, separator: char, dialect: Dialect) -> Option<Fit> {
    let rows = split_at(table, separator);
    let split: Vec<&Row> = rows.iter().filter(|row| row.cells.len() > 1).collect();
    let splits_heading = layout::heading_row(&rows, dialect).is_some_and(|row| row.cells.len() > 1);
    let splits_most = 2 * split.len() > rows.len();
    let is_evident = match dialect {
        Dialect::Csv => splits_most || split.iter().any(|row| looks_like_code(row.first())),
        Dialect::Lines => 2 * split.iter().filter(|row| is_code_and_label(row)).count() > rows.len(),
    };
    if !splits_heading && !is_evident {
        return None;
    }
    // A comma in a number is no separator.
    let leads = |cell: &str| !cell.contains(SEPARATORS) || !cell.contains(char::is_alphabetic);
    let leading_rows = split.iter().filter(|row| leads(row.first())).count();
    Some(Fit { splits_heading, split_rows: split.len(), leading_rows })
}

fn is_code_and_label(row: &Row) -> bool {
    looks_like_code(row.first()) && row.filled_cells().skip(1).any(|cell| cell.contains(char::is_alphabetic))
}

fn split_at(table: &str, separator: char) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator as u8)
        .has_headers(false)
        .flexible(true)
        .from_reader(table.as_bytes());
    let mut rows = Vec::new();
    let mut record = csv::ByteRecord::new();
    let mut start = reader.position().clone();
    let mut follows_empty_row = false;
    // Bytes in memory, in rows of any length, give no error.
    while let Ok(true) = reader.read_byte_record(&mut record) {
        let source = table.get(start.byte() as usize..reader.position().byte() as usize).unwrap_or_default();
        let empty_lines = source.bytes().take_while(|&byte| byte == b'\n').count();
        let has_line_break = record.as_slice().contains(&b'\n');
        let row = Row {
            line: (start.line() as usize + empty_lines) as u32,
            cells: record.iter().map(|cell| cell_text(&String::from_utf8_lossy(cell))).collect(),
            follows_gap: follows_empty_row || empty_lines > 0,
            has_open_quote: has_line_break && source.matches('"').count() % 2 == 1,
        };
        follows_empty_row = row.width() == 0;
        if !follows_empty_row {
            rows.push(row);
        }
        start = reader.position().clone();
    }
    rows
}

/// Quotes are left on a cell if a space is before them, or in `="0100"`, which makes Excel keep the zero.
fn cell_text(cell: &str) -> String {
    let text = single_spaced(cell);
    let quoted = text.trim_start_matches('=').strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    match quoted {
        Some(inner) if !inner.contains('"') => inner.into(),
        _ => text,
    }
}
