//! The words for faults in which elements and attributes there are, and in what order.

use cityschema_rules::shorten;
use cityschema_xml::Name;
use cityschema_xml::chars::collapse;
use cityschema_xsd::model::{ElementId, TypeId};
use cityschema_xsd::tables::{Label, Tables};
use cityschema_xsd::validate::{Fault, FaultKind, IdentityProblem, Move, Sibling};

use super::phrasing::Phrasing;
use super::{attributes, values};
use crate::document::Reader;
use crate::findings::{Message, one_of};

/// The reader stands at the event that has brought the fault.
pub fn message(phrasing: &Phrasing<'_>, reader: &Reader<'_>, fault: &Fault) -> Message {
    let element = phrasing.local(fault.element);
    match &fault.kind {
        // An unexpected child gets words of its own from `SchemaFaults`, once its content is known.
        FaultKind::Undeclared | FaultKind::Unexpected { .. } => {
            Message::new(format!("the schema has no element {}", phrasing.prefixed(fault.element)))
                .help("correct its name, or remove it")
        }
        FaultKind::Abstract => abstract_element(phrasing, fault.element),
        FaultKind::AbstractType => Message::new(format!("the type of {element} is abstract"))
            .help("name a concrete type with xsi:type"),
        FaultKind::Order { must_precede, remedy } => {
            out_of_order(phrasing, fault.element, *must_precede, *remedy)
        }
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
            attributes::unexpected(phrasing, reader, *attribute, *element_type)
        }
        FaultKind::MissingAttribute { attribute } => attributes::missing(phrasing, reader, *attribute),
        FaultKind::Value { attribute: None, text, invalid } => values::message(element, text, invalid),
        FaultKind::Value { attribute: Some(attribute), text, invalid } => {
            let holder = format!("the attribute {} of {element}", phrasing.prefixed_attribute(*attribute));
            values::message(&holder, text, invalid)
        }
        FaultKind::UnknownType { written, .. } => {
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

fn abstract_element(phrasing: &Phrasing<'_>, element: Name) -> Message {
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

fn out_of_order(phrasing: &Phrasing<'_>, element: Name, must_precede: Sibling, remedy: Move) -> Message {
    let shown = phrasing.prefixed(element);
    // Only the prefix tells gml:boundedBy from bldg:boundedBy.
    let text = if phrasing.local(element) == phrasing.local(must_precede.name) {
        format!("{shown} must come before {}", phrasing.prefixed(must_precede.name))
    } else {
        format!("{} must come before {}", phrasing.local(element), phrasing.local(must_precede.name))
    };
    let sibling = phrasing.first(must_precede);
    let step = match remedy {
        Move::Up => format!("move {shown} above {sibling}"),
        Move::AllUp { last } => {
            format!("move all from this {shown} to {} above {sibling}", phrasing.last(last))
        }
        Move::SiblingDown { last } => format!("move {sibling} below {}", phrasing.last(last)),
    };
    Message::new(text).help(format!("{step}: the schema fixes the order"))
}

fn missing_child(phrasing: &Phrasing<'_>, element: &str, labels: &[Label], before: Option<Name>) -> Message {
    let mut wanted = one_of(labels.iter().flat_map(|label| names_of_label(phrasing, label)));
    if wanted.is_empty() {
        wanted = "a child that no loaded schema defines".into();
    }
    let text = match before {
        Some(sibling) => format!("{element} lacks {wanted} before {}", phrasing.local(sibling)),
        None => format!("{element} lacks {wanted}"),
    };
    let wants = |local: &str| {
        labels.iter().any(|label| {
            matches!(label, Label::Element(id) if phrasing.local(phrasing.tables.element(*id).name) == local)
        })
    };
    // GML has several ways to write them, of which the shortest is the least usual.
    if element == "Envelope" && wants("coordinates") {
        return Message::new("Envelope lacks its corners").help("add gml:lowerCorner and gml:upperCorner");
    }
    let lacks_points = wants("pos") || wants("posList") || wants("coord");
    let help = match element {
        "Envelope" if lacks_points => "add the other corner: an envelope has a lower and an upper one",
        "LinearRing" if lacks_points => "add points: a ring needs four, the last equal to the first",
        "LineString" | "LineStringSegment" if lacks_points => "add points: a line needs two",
        _ => "add it",
    };
    Message::new(text).help(help)
}

fn stray_text(phrasing: &Phrasing<'_>, element: Name, text: &str) -> Message {
    let local = phrasing.local(element);
    if text.trim_ascii().is_empty() {
        return Message::new(format!("{local} must be empty, even of white space"))
            .help(format!("write <{} .../>", phrasing.prefixed(element)));
    }
    Message::new(format!("{local} cannot hold the text \"{}\"", shorten(&collapse(text))))
        .help("remove the text, or put it in the element that it belongs in")
}

fn unrelated_type(phrasing: &Phrasing<'_>, element: &str, written: &str, declared: TypeId) -> Message {
    let declared = match phrasing.tables.type_table(declared).name {
        Some(name) => phrasing.prefixed(name),
        None => "its own type".into(),
    };
    Message::new(format!("{element} cannot have the type {written}"))
        .help(format!("name a type that is derived from {declared}, in a way that the schema does not block"))
}

fn identity(phrasing: &Phrasing<'_>, element: &str, constraint: Name, problem: &IdentityProblem) -> Message {
    let constraint = phrasing.local(constraint);
    let says = |predicate: &str| Message::new(format!("{element} {predicate} (constraint {constraint})"));
    match problem {
        IdentityProblem::Duplicate { values, first_line } => {
            says(&format!("has the value \"{}\", which equals that on line {first_line}", shorten(values)))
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

fn names_of_label(phrasing: &Phrasing<'_>, label: &Label) -> Vec<String> {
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
