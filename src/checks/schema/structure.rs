//! The words for faults in which elements and attributes there are, and in what order.

use cityschema_rules::shorten;
use cityschema_xml::Name;
use cityschema_xml::chars::collapse;
use cityschema_xsd::model::{ElementId, TypeId};
use cityschema_xsd::similar_name;
use cityschema_xsd::tables::{ContentTable, Label, Tables};
use cityschema_xsd::validate::{Fault, FaultKind, IdentityProblem};
use foldhash::HashSet;

use super::phrasing::Phrasing;
use super::values;
use crate::findings::{Message, one_of};

/// A help lists what an element can hold only if that is no more than this.
const MAX_LISTED_CHILDREN: usize = 9;

pub fn message(phrasing: &Phrasing<'_, '_>, fault: &Fault) -> Message {
    let element = phrasing.local(fault.element);
    match &fault.kind {
        FaultKind::Undeclared => {
            Message::new(format!("the schema has no element {}", phrasing.prefixed(fault.element)))
                .help("correct its name, or remove it")
        }
        FaultKind::Abstract => abstract_element(phrasing, fault.element),
        FaultKind::AbstractType => Message::new(format!("the type of {element} is abstract"))
            .help("name a concrete type with xsi:type"),
        FaultKind::Unexpected { parent, parent_type } => {
            let shown = phrasing.prefixed(fault.element);
            Message::new(format!("{} cannot hold {shown}", phrasing.local(*parent)))
                .help(help_for_unexpected(phrasing, fault.element, *parent, *parent_type))
        }
        FaultKind::Order { must_precede } => out_of_order(phrasing, fault.element, *must_precede),
        FaultKind::TooMany { parent } => {
            Message::new(format!("{} cannot hold another {element}", phrasing.local(*parent)))
                .help("remove this one, or give it a parent of its own")
        }
        FaultKind::Excluded { by } => {
            Message::new(format!("{element} cannot be combined with {}", phrasing.local(*by)))
                .help("keep one kind: they are alternatives")
        }
        FaultKind::Missing { one_of: labels, before } => missing_child(phrasing, element, labels, *before),
        FaultKind::Text { text } => stray_text(phrasing, fault.element, text),
        FaultKind::UnexpectedAttribute { attribute, element_type } => {
            unexpected_attribute(phrasing, *attribute, element, *element_type)
        }
        FaultKind::MissingAttribute { attribute } => missing_attribute(phrasing, *attribute, element),
        FaultKind::Value { attribute: None, text, invalid } => values::message(element, text, invalid),
        FaultKind::Value { attribute: Some(attribute), text, invalid } => {
            let holder = format!("the attribute {} of {element}", phrasing.prefixed(*attribute));
            values::message(&holder, text, invalid)
        }
        FaultKind::UnknownType { written } => {
            Message::new(format!("xsi:type names {}, which is no type of the schema", shorten(written)))
                .help("check its prefix and spelling")
        }
        FaultKind::UnrelatedType { written, declared } => {
            unrelated_type(phrasing, element, written, *declared)
        }
        FaultKind::NotNillable => Message::new(format!("{element} cannot have xsi:nil"))
            .help("remove xsi:nil; if there is no value, leave the element out"),
        FaultKind::NilWithContent => Message::new("an element with xsi:nil=\"true\" must be empty")
            .help("remove its content, or xsi:nil"),
        FaultKind::NilWithFixedValue => {
            Message::new(format!("{element} has a fixed value, so it cannot be nil")).help("remove xsi:nil")
        }
        FaultKind::SeveralIds => {
            Message::new(format!("{element} has more than one id attribute")).help("keep one")
        }
        FaultKind::Identity { constraint, problem } => identity(phrasing, element, *constraint, problem),
    }
}

fn abstract_element(phrasing: &Phrasing<'_, '_>, element: Name) -> Message {
    let substitutes = match phrasing.tables.global_element(element) {
        Some(head) => concrete_substitutes(phrasing.tables, head),
        None => Vec::new(),
    };
    let help = if substitutes.is_empty() {
        "use an element of an ADE that stands for it".into()
    } else {
        format!("use {}", phrasing.one_of(&substitutes))
    };
    Message::new(format!("{} is abstract, and cannot stand in a file", phrasing.local(element))).help(help)
}

fn out_of_order(phrasing: &Phrasing<'_, '_>, element: Name, must_precede: Name) -> Message {
    let first = phrasing.prefixed(element);
    let second = phrasing.prefixed(must_precede);
    // Only the prefix tells gml:boundedBy from bldg:boundedBy.
    let text = if phrasing.local(element) == phrasing.local(must_precede) {
        format!("{first} must come before {second}")
    } else {
        format!("{} must come before {}", phrasing.local(element), phrasing.local(must_precede))
    };
    Message::new(text).help(format!("move {first} above {second}: the schema fixes the order"))
}

fn missing_child(
    phrasing: &Phrasing<'_, '_>,
    element: &str,
    labels: &[Label],
    before: Option<Name>,
) -> Message {
    let mut wanted = one_of(labels.iter().flat_map(|label| names_of_label(phrasing, label)));
    if wanted.is_empty() {
        wanted = "a child that no loaded schema defines".into();
    }
    let text = match before {
        Some(sibling) => format!("{element} lacks {wanted} before {}", phrasing.local(sibling)),
        None => format!("{element} lacks {wanted}"),
    };
    let lacks_points = wanted == "gml:pos" || wanted.contains("gml:pointRep");
    if lacks_points {
        return Message::new(text)
            .help("add points: a ring needs four, the last equal to the first, and a line two");
    }
    Message::new(text).help("add it")
}

fn stray_text(phrasing: &Phrasing<'_, '_>, element: Name, text: &str) -> Message {
    let local = phrasing.local(element);
    if text.trim_ascii().is_empty() {
        return Message::new(format!("{local} must be empty, even of white space"))
            .help(format!("write <{} .../>", phrasing.prefixed(element)));
    }
    Message::new(format!("{local} cannot hold the text \"{}\"", shorten(&collapse(text))))
        .help("remove the text, or put it in the element that it belongs in")
}

/// Tries the likeliest mistakes first.
fn help_for_unexpected(
    phrasing: &Phrasing<'_, '_>,
    element: Name,
    parent: Name,
    parent_type: TypeId,
) -> String {
    let tables = phrasing.tables;
    let parent = phrasing.local(parent);
    match tables.type_table(parent_type).content {
        ContentTable::Simple(_) => return format!("remove its tags: {parent} holds only text"),
        ContentTable::Empty => return format!("remove it: {parent} must be empty"),
        _ => {}
    }
    let children = allowed_children(tables, parent_type);
    let allowed: Vec<Name> = children.iter().map(|child| child.name).collect();
    let similar = similar_name(phrasing.reader.names(), element, &allowed);
    if let Some(meant) = similar
        && phrasing.local(meant) == phrasing.local(element)
    {
        return format!("write {}: its prefix is wrong", phrasing.prefixed(meant));
    }
    let properties = properties_for(tables, element, &children);
    if !properties.is_empty() {
        return format!("put it inside {}", phrasing.one_of(&properties));
    }
    let is_in_schema = tables.names_element(element);
    if let Some(meant) = similar
        && !is_in_schema
    {
        return format!("did you mean {}?", phrasing.prefixed(meant));
    }
    if (1..=MAX_LISTED_CHILDREN).contains(&allowed.len()) {
        return format!("move or remove it: {parent} can hold {}", phrasing.one_of(&allowed));
    }
    if is_in_schema {
        return "move it to where it belongs, or remove it".into();
    }
    "correct its name, or remove it: the schema has no such element".into()
}

/// Those of the children that could hold an element, in case the property around it was forgotten.
fn properties_for(tables: &Tables, element: Name, children: &[Child]) -> Vec<Name> {
    let mut fitting = Vec::new();
    for child in children {
        let content = allowed_children(tables, child.type_id);
        if content.iter().any(|inner| inner.name == element) {
            fitting.push((child.name, content.len()));
        }
    }
    // A property for any city object fits too, but is rarely the one that is meant.
    let narrowest = fitting.iter().map(|&(_, choices)| choices).min();
    fitting.retain(|&(_, choices)| Some(choices) == narrowest);
    fitting.into_iter().map(|(name, _)| name).collect()
}

fn unexpected_attribute(
    phrasing: &Phrasing<'_, '_>,
    attribute: Name,
    element: &str,
    element_type: TypeId,
) -> Message {
    let declarations = &phrasing.tables.type_table(element_type).attributes;
    let allowed: Vec<Name> = declarations.iter().map(|declaration| declaration.name).collect();
    let help = match similar_name(phrasing.reader.names(), attribute, &allowed) {
        Some(meant) => format!("did you mean {}?", phrasing.prefixed(meant)),
        None if allowed.is_empty() => "remove it".into(),
        None => format!("remove it; {element} can have {}", phrasing.one_of(&allowed)),
    };
    Message::new(format!("{element} cannot have the attribute {}", phrasing.prefixed(attribute))).help(help)
}

fn missing_attribute(phrasing: &Phrasing<'_, '_>, attribute: Name, element: &str) -> Message {
    if phrasing.local(attribute) == "uom" {
        return Message::new(format!("{element} has no unit: the attribute uom is missing"))
            .help("add it, for example uom=\"urn:adv:uom:m\" or uom=\"m\" for metres");
    }
    let attribute = phrasing.prefixed(attribute);
    Message::new(format!("{element} lacks the attribute {attribute}"))
        .help(format!("add {attribute}=\"...\""))
}

fn unrelated_type(phrasing: &Phrasing<'_, '_>, element: &str, written: &str, declared: TypeId) -> Message {
    let declared = match phrasing.tables.type_table(declared).name {
        Some(name) => phrasing.prefixed(name),
        None => "its own type".into(),
    };
    Message::new(format!("{element} cannot have the type {written}"))
        .help(format!("name a type that is derived from {declared}, in a way that the schema does not block"))
}

fn identity(
    phrasing: &Phrasing<'_, '_>,
    element: &str,
    constraint: Name,
    problem: &IdentityProblem,
) -> Message {
    let constraint = phrasing.local(constraint);
    let says = |predicate: &str| Message::new(format!("{element} {predicate} (constraint {constraint})"));
    match problem {
        IdentityProblem::Duplicate { values, first_line } => {
            says(&format!("repeats the value \"{}\" of line {first_line}", shorten(values)))
                .help("make the values differ")
        }
        IdentityProblem::MissingField => {
            says("lacks a field of its key").help("add the attribute or child that the key names")
        }
        IdentityProblem::AmbiguousField => says("has a field more than once").help("keep one"),
        IdentityProblem::ComplexField => {
            says("has a field that is not a simple value").help("make the schema's xs:field select text")
        }
        IdentityProblem::NillableField => {
            says("has a key field that may be nil").help("take nillable out of its declaration in the schema")
        }
        IdentityProblem::Unmatched { values, key } => {
            let key = phrasing.local(*key);
            says(&format!("refers to \"{}\", which is no value of the key {key}", shorten(values)))
                .help("correct the reference")
        }
    }
}

struct Child {
    name: Name,
    type_id: TypeId,
}

/// The concrete elements that a type may hold, in the order of the schema.
fn allowed_children(tables: &Tables, parent: TypeId) -> Vec<Child> {
    let Some(automaton) = tables.type_table(parent).automaton() else {
        return Vec::new();
    };
    let mut candidates: Vec<_> = automaton.children().collect();
    candidates.sort_by_key(|&(_, position, _)| position);

    let mut children = Vec::new();
    let mut seen = HashSet::default();
    for (_, _, id) in candidates {
        let element = tables.element(id);
        if !element.is_abstract && seen.insert(element.name) {
            children.push(Child { name: element.name, type_id: element.type_id });
        }
    }
    children
}

fn names_of_label(phrasing: &Phrasing<'_, '_>, label: &Label) -> Vec<String> {
    let Label::Element(id) = label else {
        return vec!["a child element".into()];
    };
    let element = phrasing.tables.element(*id);
    if !element.is_abstract {
        return vec![phrasing.prefixed(element.name)];
    }
    concrete_substitutes(phrasing.tables, *id).into_iter().map(|name| phrasing.prefixed(name)).collect()
}

/// The elements that can stand for an abstract one.
fn concrete_substitutes(tables: &Tables, head: ElementId) -> Vec<Name> {
    let mut names = Vec::new();
    for element in tables.elements() {
        if !element.is_abstract && tables.with_heads(element).any(|member| member.head == Some(head)) {
            names.push(element.name);
        }
    }
    names
}
