//! Code lists kept in a file of their own: a `gml:Dictionary`, CSV, or a table with tabs.

use std::path::Path;

use cityschema_xsd::Origin;
use cityschema_xsd::syntax::Source;
use csv::StringRecord;
use roxmltree::Node;
use serde::{Deserialize, Serialize};

use super::text_file::read_text;
use crate::ProfileError;

const CSV_SEPARATORS: &[u8] = b",;\t|";
/// What the column of the codes is called, in English and in German.
const CODE_HEADINGS: [&str; 4] = ["code", "value", "wert", "schlüssel"];
/// How many rows are searched for a heading. Titles and remarks may stand above it.
const HEADING_ROWS: usize = 10;
/// Stands around a table that was copied from Markdown.
const MARKDOWN_FENCE: &str = "```";

/// An entry of a code list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Code {
    pub code: String,
    pub label: Option<String>,
}

/// `dictionary` chooses among those of a file, by id or name.
pub(super) fn read(path: &Path, dictionary: Option<&str>) -> Result<Vec<Code>, ProfileError> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    if extension == "xml" || extension == "gml" {
        return read_dictionary(path, dictionary);
    }
    let text = read_text(path)?;
    let origin = Origin::file(path);
    if extension == "csv" {
        parse_csv(&text, &origin)
    } else if text.trim_start().starts_with('<') {
        read_dictionary(path, dictionary)
    } else {
        parse_table(&text, &origin)
    }
}

/// A code a line, with an optional label after a tab. Lines that start with `#` are comments.
pub(super) fn parse_table(text: &str, origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let codes = lines.filter_map(|line| code_of_cells(line.split('\t'))).collect();
    require_codes(codes, origin)
}

/// The first cell is the code, and the second its label. `None` if there is no code.
fn code_of_cells<'a>(cells: impl Iterator<Item = &'a str>) -> Option<Code> {
    let mut cells = cells.map(|cell| cell.split_whitespace().collect::<Vec<_>>().join(" "));
    let code = cells.next().filter(|code| !code.is_empty())?;
    let label = cells.next().filter(|label| !label.is_empty());
    Some(Code { code, label })
}

fn require_codes(codes: Vec<Code>, origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    if codes.is_empty() {
        return Err(origin.error("the code list is empty"));
    }
    Ok(codes)
}

fn parse_csv(text: &str, origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    // The first separator that occurs is the file's. That also follows Excel's hint, a first line such as `sep=;`.
    let separator = text.bytes().find(|byte| CSV_SEPARATORS.contains(byte)).unwrap_or(b',');
    let reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .comment(Some(b'#'))
        .from_reader(text.as_bytes());
    let records: Vec<StringRecord> =
        reader.into_records().collect::<Result<_, _>>().map_err(|error| origin.error(error.to_string()))?;

    let first = first_code_cell(text, &records);
    let mut codes = Vec::new();
    for record in records.iter().skip(first.row) {
        if let Some(entry) = code_of_record(record, first.column)
            && !entry.code.starts_with(MARKDOWN_FENCE)
        {
            codes.push(entry);
        }
    }
    require_codes(codes, origin)
}

struct Cell {
    row: usize,
    column: usize,
}

/// The codes start below their heading, or else at the top of the first column.
fn first_code_cell(text: &str, records: &[StringRecord]) -> Cell {
    let is_heading = |cell: &str| CODE_HEADINGS.contains(&cell.trim().to_lowercase().as_str());
    for (row, record) in records.iter().take(HEADING_ROWS).enumerate() {
        if let Some(column) = record.iter().position(is_heading) {
            return Cell { row: row + 1, column };
        }
    }
    let has_excel_hint = text.starts_with("sep=");
    Cell { row: if has_excel_hint { 1 } else { 0 }, column: 0 }
}

/// The label is in the first column that is not the code's.
fn code_of_record(record: &StringRecord, code_column: usize) -> Option<Code> {
    let label_column = if code_column == 0 { 1 } else { 0 };
    let code = record.get(code_column)?;
    let label = record.get(label_column).unwrap_or_default();
    code_of_cells([code, label].into_iter())
}

fn read_dictionary(path: &Path, wanted: Option<&str>) -> Result<Vec<Code>, ProfileError> {
    let source = Source::open(path)?;
    let document = source.parse()?;
    let dictionaries: Vec<Node<'_, '_>> =
        document.descendants().filter(|&node| definitions(node).next().is_some()).collect();
    let dictionary = choose_dictionary(&dictionaries, wanted, &source)?;

    let mut codes = Vec::new();
    for definition in definitions(dictionary) {
        let Some(code) = code_of_definition(definition) else {
            return Err(source.of(definition).error("the entry has no code").help("give it a gml:name"));
        };
        codes.push(code);
    }
    Ok(codes)
}

/// Every identifier and name of the entries in a file of dictionaries, or in the one with the wanted id or name.
/// `None` if there is no such dictionary.
pub fn names_of_entries(source: &Source, wanted: Option<&str>) -> Option<Vec<String>> {
    let document = source.parse().ok()?;
    let mut dictionaries: Vec<Node<'_, '_>> =
        document.descendants().filter(|&node| definitions(node).next().is_some()).collect();
    if let Some(wanted) = wanted {
        dictionaries.retain(|&dictionary| titles(dictionary).any(|title| title == wanted));
    }
    if dictionaries.is_empty() {
        return None;
    }
    let mut names = Vec::new();
    for definition in dictionaries.into_iter().flat_map(definitions) {
        let texts = child_texts(definition, "identifier").chain(child_texts(definition, "name"));
        names.extend(texts.map(|text| cityschema_xml::chars::collapse(text).into_owned()));
    }
    Some(names)
}

/// The one dictionary that has the wanted id or name, or the only one if none is named.
fn choose_dictionary<'a, 'd>(
    dictionaries: &[Node<'a, 'd>],
    wanted: Option<&str>,
    source: &Source,
) -> Result<Node<'a, 'd>, ProfileError> {
    let is_wanted =
        |node: &Node<'_, '_>| wanted.is_none_or(|wanted| titles(*node).any(|title| title == wanted));
    let chosen: Vec<_> = dictionaries.iter().copied().filter(is_wanted).collect();
    if let [dictionary] = chosen[..] {
        return Ok(dictionary);
    }
    let origin = source.origin();
    let names: Vec<&str> = dictionaries.iter().filter_map(|&node| titles(node).next()).collect();
    if names.is_empty() {
        return Err(origin.error("the file holds no gml:Dictionary with entries"));
    }
    let names = names.join(", ");
    Err(match wanted {
        Some(wanted) => origin
            .error(format!("the file has no single dictionary {wanted}"))
            .help(format!("it has: {names}")),
        None => origin
            .error("the file holds several dictionaries")
            .help(format!("add #NAME to its path, with one of: {names}")),
    })
}

/// The entries of a dictionary, without those that are dictionaries themselves.
///
/// Only local names are compared, here and below, so every version of GML is read.
fn definitions<'a, 'd>(dictionary: Node<'a, 'd>) -> impl Iterator<Item = Node<'a, 'd>> {
    dictionary
        .children()
        .filter(|child| matches!(child.tag_name().name(), "dictionaryEntry" | "definitionMember"))
        .filter_map(|member| member.first_element_child())
        .filter(|entry| !matches!(entry.tag_name().name(), "Dictionary" | "DefinitionCollection"))
}

/// The code is the identifier, or else the first name. The label is the next name, or else the description.
fn code_of_definition(definition: Node<'_, '_>) -> Option<Code> {
    let mut names = child_texts(definition, "identifier").chain(child_texts(definition, "name"));
    let code = names.next()?;
    let label = names.chain(child_texts(definition, "description")).next().unwrap_or_default();
    code_of_cells([code, label].into_iter())
}

/// The texts of the children with this local name, trimmed, without the empty ones.
fn child_texts<'a>(node: Node<'a, '_>, local: &'static str) -> impl Iterator<Item = &'a str> {
    node.children()
        .filter(move |child| child.tag_name().name() == local)
        .filter_map(|child| child.text())
        .map(str::trim)
        .filter(|text| !text.is_empty())
}

/// What a dictionary can be chosen by: its id, and its names.
fn titles<'a>(dictionary: Node<'a, '_>) -> impl Iterator<Item = &'a str> {
    let id = dictionary.attributes().filter(|attribute| attribute.name() == "id").map(|id| id.value());
    id.chain(child_texts(dictionary, "name"))
}
