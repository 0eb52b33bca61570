//! The words for attributes that an element lacks, or cannot have.

use cityschema_rules::shorten;
use cityschema_schemas::namespaces::XLINK;
use cityschema_xml::Name;
use cityschema_xsd::datatype::{Builtin, Problem};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::similar_name;

use super::children::allowed_children;
use super::phrasing::Phrasing;
use super::values;
use crate::document::Reader;
use crate::findings::{Message, one_of};

/// Every element may have these, though no type declares them.
const OF_XSI: [Name; 3] = [Name::XSI_SCHEMA_LOCATION, Name::XSI_TYPE, Name::XSI_NIL];

/// Words for an attribute of GML or XLink that are not spelt like it, in lower case.
const SYNONYMS: [(&str, &[&str]); 4] = [
    ("uom", &["unit", "units"]),
    ("srsName", &["srs", "crs", "crsname"]),
    ("srsDimension", &["dimension", "dim", "srsdim"]),
    ("href", &["link", "xlink"]),
];

/// The reader stands at the element's start.
pub fn unexpected(
    phrasing: &Phrasing<'_>,
    reader: &Reader<'_>,
    attribute: Name,
    element_type: TypeId,
) -> Message {
    let element = phrasing.local(reader.name());
    let declarations = &phrasing.tables.type_table(element_type).attributes;
    let allowed: Vec<Name> = declarations.iter().map(|declaration| declaration.name).collect();
    let help = if let Some(meant) = meant_by(phrasing, attribute, &allowed) {
        renaming(phrasing, reader, attribute, meant, element_type)
    } else if let Some(meant) = meant_of_xsi(phrasing, reader, attribute) {
        renaming(phrasing, reader, attribute, meant, element_type)
    } else if let Some(help) = other_place(phrasing, attribute, element, element_type) {
        help
    } else if allowed.is_empty() {
        format!("give its value another place, or remove it: {element} has no attributes")
    } else {
        let allowed = one_of(allowed.iter().map(|&name| phrasing.prefixed_attribute(name)));
        format!("rename or remove it: {element} can have {allowed}")
    };
    let shown = phrasing.prefixed_attribute(attribute);
    Message::new(format!("{element} cannot have the attribute {shown}")).help(help)
}

/// The reader stands at the element's start.
pub fn missing(phrasing: &Phrasing<'_>, reader: &Reader<'_>, attribute: Name) -> Message {
    let element = phrasing.local(reader.name());
    let wanted = phrasing.prefixed_attribute(attribute);
    let is_unit = phrasing.local(attribute) == "uom";
    let text = if is_unit {
        format!("{element} has no unit: the attribute uom is missing")
    } else {
        format!("{element} lacks the attribute {wanted}")
    };
    let misspelt = reader.attributes().find(|given| meant_by(phrasing, given.name, &[attribute]).is_some());
    let help = match misspelt {
        Some(given) => format!("write {wanted} in place of {}", phrasing.prefixed_attribute(given.name)),
        None if is_unit => "add it, for example uom=\"urn:adv:uom:m\" or uom=\"m\" for metres".into(),
        None => format!("add {wanted}=\"...\""),
    };
    Message::new(text).help(help + &and_declare(phrasing, attribute))
}

/// The candidate that an attribute is most likely a slip for.
fn meant_by(phrasing: &Phrasing<'_>, attribute: Name, candidates: &[Name]) -> Option<Name> {
    let written = phrasing.local(attribute);
    let is_synonym = |candidate: Name| {
        let synonyms = SYNONYMS.iter().find(|(local, _)| *local == phrasing.local(candidate));
        synonyms.is_some_and(|(_, words)| words.contains(&written.to_lowercase().as_str()))
    };
    let certain =
        candidates.iter().find(|&&name| phrasing.is_run_together(written, name) || is_synonym(name));
    certain.copied().or_else(|| similar_name(phrasing.names, attribute, candidates))
}

/// A plain `type` or `nil` may mean anything, so it is taken for that of `xsi` only if that would be valid.
fn meant_of_xsi(phrasing: &Phrasing<'_>, reader: &Reader<'_>, attribute: Name) -> Option<Name> {
    let meant = meant_by(phrasing, attribute, &OF_XSI)?;
    let value = reader.attribute(attribute)?.value;
    let is_plausible = meant == Name::XSI_SCHEMA_LOCATION
        || phrasing.is_run_together(phrasing.local(attribute), meant)
        || (meant == Name::XSI_TYPE && names_type(phrasing, reader, value));
    is_plausible.then_some(meant)
}

fn names_type(phrasing: &Phrasing<'_>, reader: &Reader<'_>, value: &str) -> bool {
    let (prefix, local) = value.split_once(':').unwrap_or(("", value));
    let Some(namespace) = reader.resolve_prefix(prefix) else {
        return false;
    };
    let name = phrasing.names.find(phrasing.names.uri(namespace), local);
    name.is_some_and(|name| phrasing.tables.global_type(name).is_some())
}

fn renaming(
    phrasing: &Phrasing<'_>,
    reader: &Reader<'_>,
    attribute: Name,
    meant: Name,
    element_type: TypeId,
) -> String {
    let shown = phrasing.prefixed_attribute(meant);
    let value = reader.attribute(attribute).map_or("", |given| given.value);
    if let Some(present) = reader.attribute(meant) {
        if present.value == value {
            return format!("remove it: {shown} has the same value");
        }
        return format!("keep only one of the two values, as {shown}");
    }
    let declaration = phrasing.tables.type_table(element_type).attribute(meant);
    let invalid = declaration.and_then(|declaration| declaration.datatype.check(value, reader).err());
    let and_declare = and_declare(phrasing, meant);
    match invalid {
        None => format!("write {shown} in its place{and_declare}"),
        Some(invalid) if invalid.problem == Problem::Lexical(Builtin::Id) => {
            let id = values::repaired_id(value);
            format!(
                "write {shown}=\"{}\" in its place{and_declare}, and change the links to it",
                shorten(&id)
            )
        }
        Some(invalid) => {
            format!(
                "write {shown} in its place{and_declare}, and correct its value, which {}",
                invalid.problem
            )
        }
    }
}

fn and_declare(phrasing: &Phrasing<'_>, attribute: Name) -> String {
    match phrasing.attribute_declaration(attribute) {
        Some(declaration) => format!(", and declare {declaration}"),
        None => String::new(),
    }
}

/// For an attribute whose value belongs in a child, or on the element inside or around this one.
fn other_place(
    phrasing: &Phrasing<'_>,
    attribute: Name,
    element: &str,
    element_type: TypeId,
) -> Option<String> {
    let tables = phrasing.tables;
    let written = phrasing.local(attribute);
    let children = allowed_children(tables, element_type);
    if let Some(child) =
        children.iter().find(|child| phrasing.local(child.name).eq_ignore_ascii_case(written))
    {
        return Some(format!("write it as the child element {}", phrasing.prefixed(child.name)));
    }
    // In GML, objects have ids, and the properties between them have links.
    let id = phrasing.names.find(phrasing.version?.gml_namespace(), "id")?;
    let has_id = |type_id| tables.type_table(type_id).attribute(id).is_some();
    if meant_by(phrasing, attribute, &[id]).is_some() && children.iter().any(|child| has_id(child.type_id)) {
        return Some(format!(
            "move it to the object inside {element}, as {}",
            phrasing.prefixed_attribute(id)
        ));
    }
    let href = phrasing.names.find(XLINK, "href")?;
    if meant_by(phrasing, attribute, &[href]).is_some() && has_id(element_type) {
        let href = phrasing.prefixed_attribute(href);
        return Some(format!(
            "move it to the property around this {element}, as {href}, and leave that empty"
        ));
    }
    None
}
