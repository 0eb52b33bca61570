//! Code lists as a `gml:Dictionary`.

use std::path::Path;

use cityschema_xsd::syntax::Source;
use roxmltree::Node;

use super::{Code, single_spaced};
use crate::ProfileError;

/// `wanted` chooses among the dictionaries of a file, by id or name.
pub(super) fn read(path: &Path, wanted: Option<&str>) -> Result<Vec<Code>, ProfileError> {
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
    if dictionaries.is_empty() {
        return Err(origin.error("the file holds no gml:Dictionary with entries"));
    }
    let error = match wanted {
        Some(wanted) if chosen.is_empty() => origin.error(format!("the file has no dictionary {wanted}")),
        Some(wanted) => origin.error(format!("the file has several dictionaries {wanted}")),
        None => origin.error("the file holds several dictionaries"),
    };
    let names: Vec<&str> = dictionaries.iter().filter_map(|&node| titles(node).next()).collect();
    if names.is_empty() || (wanted.is_some() && !chosen.is_empty()) {
        return Err(error.help("give the one that you mean a gml:id of its own, and end its path in #ID"));
    }
    Err(error.help(format!("end its path in #NAME, with one of: {}", names.join(", "))))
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
    Some(Code::new(&single_spaced(code), &single_spaced(label)))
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
