//! Finds the codes of a table among its titles, headings, totals and other columns.

use super::rows::{Dialect, Row};
use super::{Entry, looks_like_code};

/// These head the codes, whatever else the table has.
const CODE_HEADINGS: [&str; 7] = ["code", "codes", "schlüssel", "schluessel", "kod", "código", "コード"];
/// These head the codes in some tables, and labels or row numbers in others. The likelier come first.
const VAGUE_HEADINGS: [&str; 9] =
    ["value", "wert", "key", "kennung", "identifier", "id", "nummer", "number", "nr"];
const LABEL_HEADINGS: [&str; 9] = [
    "label",
    "name",
    "bezeichnung",
    "bezeichner",
    "bedeutung",
    "meaning",
    "description",
    "beschreibung",
    "text",
];
const TOTALS: [&str; 5] = ["total", "sum", "summe", "gesamt", "ergebnis"];
/// How many rows are searched for a heading. Titles and remarks may stand above it.
const HEADING_ROWS: usize = 30;

/// How surely a cell heads the codes; the surest is the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Wording {
    Code,
    /// Such as `roof_code`.
    HasCode,
    /// With its index in [`VAGUE_HEADINGS`].
    Vague(usize),
    /// Any word, beside the heading of the labels.
    BesideLabel,
}

/// A cell that may head the codes. The fields are compared in their order, and the least is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Heading {
    is_vague: bool,
    heads_words: bool,
    wording: Wording,
    row: usize,
    column: usize,
}

pub(super) fn entries(rows: &[Row], dialect: Dialect) -> Vec<Entry<'_>> {
    let mut entries = match best_heading(rows, dialect) {
        Some(heading) => entries_below(&heading, rows),
        None => entries_without_heading(&rows[title_count(rows)..], dialect),
    };
    entries.retain(|entry| !entry.code.is_empty() && !is_ruled_line(entry.code));
    if let [others @ .., last] = &entries[..]
        && is_total(last)
        && are_mostly_codes(others.iter().map(|entry| entry.code))
    {
        entries.pop();
    }
    entries
}

pub(super) fn heading_row(rows: &[Row], dialect: Dialect) -> Option<&Row> {
    best_heading(rows, dialect).map(|heading| &rows[heading.row])
}

pub(super) fn is_code_heading(cell: &str) -> bool {
    is_one_of(&CODE_HEADINGS, cell)
}

fn entries_below<'a>(heading: &Heading, rows: &'a [Row]) -> Vec<Entry<'a>> {
    let headings = &rows[heading.row];
    let others = (0..headings.cells.len()).filter(|&column| column != heading.column);
    let labelled = others.clone().find(|&column| is_one_of(&LABEL_HEADINGS, headings.cell(column)));
    let first_headed = others.clone().find(|&column| !headings.cell(column).is_empty());
    let label_column = labelled.or(first_headed).unwrap_or(heading.column + 1);

    let mut entries = Vec::new();
    for row in &rows[heading.row + 1..] {
        // Tables that were joined repeat their headings.
        if row.cells != headings.cells {
            entries.push(Entry {
                line: row.line,
                code: row.cell(heading.column),
                label: row.cell(label_column),
            });
        }
    }
    entries
}

/// The codes are in the first column that is not empty, and their labels in the next.
fn entries_without_heading(rows: &[Row], dialect: Dialect) -> Vec<Entry<'_>> {
    let indent = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
    let first_column = rows.iter().map(indent).min().unwrap_or(0);
    let has_codes = are_mostly_codes(rows.iter().map(Row::first));
    let mut entries = Vec::new();
    for row in rows {
        // In a list that was typed, a tab before a word may also be indentation.
        let is_indented = dialect == Dialect::Lines && (looks_like_code(row.first()) || !has_codes);
        let column = if is_indented { indent(row) } else { first_column };
        entries.push(Entry { line: row.line, code: row.cell(column), label: row.cell(column + 1) });
    }
    entries
}

fn best_heading(rows: &[Row], dialect: Dialect) -> Option<Heading> {
    let mut candidates = Vec::new();
    for (index, row) in rows.iter().enumerate().take(HEADING_ROWS) {
        if looks_like_code(row.first()) {
            // Alone in its row, it may be a date or a version in the title.
            if row.width() > 1 {
                break;
            }
            continue;
        }
        candidates.extend((0..row.cells.len()).filter_map(|column| heading_at(rows, index, column, dialect)));
    }
    candidates.into_iter().min()
}

fn heading_at(rows: &[Row], index: usize, column: usize, dialect: Dialect) -> Option<Heading> {
    let row = &rows[index];
    let has_label_heading = row.filled_cells().any(|cell| is_one_of(&LABEL_HEADINGS, cell));
    let wording = match wording_of(row.cell(column)) {
        Some(wording) => wording,
        None if has_label_heading && !row.cell(column).is_empty() => Wording::BesideLabel,
        None => return None,
    };
    let heads_codes = are_mostly_codes(rows[index + 1..].iter().map(|below| below.cell(column)));
    // Of two rows with such words, the upper one is a title.
    let below = rows.get(index + 1).map_or("", |below| below.cell(column));
    if heads_codes && wording_of(below).is_some() && !looks_like_code(below) {
        return None;
    }
    let is_below_titles = rows[..index].iter().all(|above| is_title_above(above, row));
    let is_table = dialect == Dialect::Csv || (has_label_heading && row.width() > 1);
    // A word such as "value" may itself be a code, so it takes more than the word to make a heading.
    let is_heading = match wording {
        Wording::Code if heads_codes => true,
        Wording::Code => is_below_titles && (is_table || row.width() > 1),
        Wording::Vague(_) => is_below_titles && (heads_codes || is_table),
        Wording::HasCode => is_below_titles && (heads_codes || has_label_heading),
        Wording::BesideLabel => is_below_titles && heads_codes,
    };
    if !is_heading {
        return None;
    }
    Some(Heading {
        is_vague: wording != Wording::Code,
        heads_words: !heads_codes,
        wording,
        row: index,
        column,
    })
}

fn wording_of(cell: &str) -> Option<Wording> {
    if is_code_heading(cell) {
        return Some(Wording::Code);
    }
    if let Some(index) = VAGUE_HEADINGS.iter().position(|heading| is_one_of(&[heading], cell)) {
        return Some(Wording::Vague(index));
    }
    let lower_case = cell.to_lowercase();
    let mut words = lower_case.split(|c: char| !c.is_alphabetic());
    let is_code = |word: &str| word == "codevalue" || word.ends_with("code") || word.ends_with("schlüssel");
    if words.any(is_code) { Some(Wording::HasCode) } else { None }
}

fn is_title_above(row: &Row, headings: &Row) -> bool {
    headings.follows_gap || row.width() < headings.width() || row.first().contains([' ', ':'])
}

/// The rows above a table without headings. Only above numbers can a title be told from a code.
fn title_count(rows: &[Row]) -> usize {
    let count = rows.iter().take_while(|row| row.width() == 1 && !looks_like_code(row.first())).count();
    let (titles, table) = rows.split_at(count);
    let Some(first) = table.first() else {
        return 0;
    };
    let signs = [
        titles.iter().all(|title| title.first().contains(' ')),
        first.follows_gap,
        table.iter().all(|row| row.width() > 1),
    ];
    // A code may show any one of these signs.
    let is_set_apart = signs.into_iter().filter(|&is_shown| is_shown).count() > 1;
    if is_set_apart && are_mostly_codes(table.iter().map(Row::first)) { count } else { 0 }
}

fn is_total(entry: &Entry<'_>) -> bool {
    is_one_of(&TOTALS, entry.code) && !entry.label.contains(char::is_alphabetic)
}

/// As below the headings of a table in Markdown.
fn is_ruled_line(cell: &str) -> bool {
    cell.contains("---") && cell.chars().all(|c| c == '-' || c == ':')
}

/// Empty cells do not count.
fn are_mostly_codes<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let filled: Vec<&str> = cells.filter(|cell| !cell.is_empty()).collect();
    2 * filled.iter().filter(|cell| looks_like_code(cell)).count() > filled.len()
}

fn is_one_of(words: &[&str], cell: &str) -> bool {
    words.contains(&cell.trim().trim_end_matches([':', '.']).to_lowercase().as_str())
}
