//! Code lists kept in a file of their own: a `gml:Dictionary`, CSV, or a table with tabs.

use std::path::Path;

use cityschema_xsd::Origin;
use cityschema_xsd::syntax::Source;
use roxmltree::Node;

use super::{Code, load};
use crate::ProfileError;

/// `dictionary` chooses among those of a file, by id or name.
pub(super) fn read(path: &Path, dictionary: Option<&str>) -> Result<Vec<Code>, ProfileError> {
    let origin = Origin::file(path);
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    match &*extension {
        "xml" | "gml" => read_dictionary(&Source::open(path)?, dictionary),
        "csv" => parse_csv(&load::read_text(path)?, &origin),
        _ => match load::read_text(path)? {
            text if text.trim_start().starts_with('<') => read_dictionary(&Source::open(path)?, dictionary),
            text => parse(&text, &origin),
        },
    }
}

/// A code a line, with an optional label after a tab. Lines that start with `#` are comments.
pub(super) fn parse(text: &str, origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    not_empty(lines.filter_map(|line| row(line.split('\t'))).collect(), origin)
}

fn row<'a>(cells: impl Iterator<Item = &'a str>) -> Option<Code> {
    let mut cells = cells.map(|cell| cell.split_whitespace().collect::<Vec<_>>().join(" "));
    Some(Code {
        code: cells.next().filter(|code| !code.is_empty())?,
        label: cells.next().filter(|label| !label.is_empty()),
    })
}

fn parse_csv(text: &str, origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    // Excel's hint names the separator; else the first that occurs is it.
    let separator = text.bytes().find(|byte| b",;\t|".contains(byte)).unwrap_or(b',');
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(separator).has_headers(false).flexible(true).comment(Some(b'#'));
    let records = reader.from_reader(text.as_bytes()).into_records().collect::<Result<Vec<_>, _>>();
    let records = records.map_err(|error| origin.error(error.to_string()))?;
    // A heading says where the codes start, and in which column.
    let is_heading =
        |cell: &str| ["code", "value", "wert", "schlüssel"].contains(&&*cell.trim().to_lowercase());
    let heading = records
        .iter()
        .take(10)
        .enumerate()
        .find_map(|(index, record)| Some((index + 1, record.iter().position(is_heading)?)));
    let (first, column) = heading.unwrap_or((usize::from(text.starts_with("sep=")), 0));
    let code = |record: &csv::StringRecord| {
        let others = record.iter().enumerate().filter(|&(index, _)| index != column).map(|(_, cell)| cell);
        row([record.get(column)?].into_iter().chain(others)).filter(|code| !code.code.starts_with("```"))
    };
    let codes = records.iter().skip(first).filter_map(code).collect();
    not_empty(codes, origin)
}

fn read_dictionary(source: &Source, wanted: Option<&str>) -> Result<Vec<Code>, ProfileError> {
    let document = source.parse()?;
    let has_entries = |node: &Node<'_, '_>| definitions(*node).next().is_some();
    let all: Vec<Node<'_, '_>> = document.descendants().filter(has_entries).collect();
    let chosen: Vec<_> = all
        .iter()
        .filter(|&&node| wanted.is_none_or(|wanted| titles(node).any(|title| title == wanted)))
        .collect();
    let [&dictionary] = chosen[..] else {
        let names: Vec<&str> = all.iter().filter_map(|&node| titles(node).next()).collect();
        return Err(match (names.is_empty(), wanted) {
            (true, _) => source.origin().error("the file holds no gml:Dictionary with entries"),
            (false, Some(wanted)) => source
                .origin()
                .error(format!("the file has no single dictionary {wanted}"))
                .help(format!("it has: {}", names.join(", "))),
            (false, None) => source
                .origin()
                .error("the file holds several dictionaries")
                .help(format!("add #NAME to its path, with one of: {}", names.join(", "))),
        });
    };
    let code = |definition: Node<'_, '_>| {
        let cells =
            ["identifier", "name", "description"].into_iter().flat_map(|local| texts(definition, local));
        let has_code = texts(definition, "identifier").chain(texts(definition, "name")).next().is_some();
        row(cells)
            .filter(|_| has_code)
            .ok_or_else(|| source.of(definition).error("the entry has no code").help("give it a gml:name"))
    };
    definitions(dictionary).map(code).collect()
}

fn children<'a, 'd>(node: Node<'a, 'd>, locals: &[&str]) -> impl Iterator<Item = Node<'a, 'd>> {
    node.children().filter(move |child| locals.contains(&child.tag_name().name()))
}

fn definitions<'a, 'd>(dictionary: Node<'a, 'd>) -> impl Iterator<Item = Node<'a, 'd>> {
    let entries = children(dictionary, &["dictionaryEntry", "definitionMember"])
        .filter_map(|entry| entry.first_element_child());
    entries.filter(|entry| !matches!(entry.tag_name().name(), "Dictionary" | "DefinitionCollection"))
}

fn texts<'a>(node: Node<'a, '_>, local: &'static str) -> impl Iterator<Item = &'a str> {
    node.children()
        .filter(move |child| child.tag_name().name() == local)
        .filter_map(|child| child.text())
        .map(str::trim)
        .filter(|text| !text.is_empty())
}

fn titles<'a>(dictionary: Node<'a, '_>) -> impl Iterator<Item = &'a str> {
    let id = dictionary.attributes().filter(|attribute| attribute.name() == "id").map(|id| id.value());
    id.chain(texts(dictionary, "name"))
}

fn not_empty(codes: Vec<Code>, origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    if codes.is_empty() { Err(origin.error("the code list is empty")) } else { Ok(codes) }
}
