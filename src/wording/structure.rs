//! Faults in which elements and attributes there are, and in what order.

use cityschema_rules::shorten;
use cityschema_xml::Name;
use cityschema_xml::chars::collapse;
use cityschema_xsd::model::{ElementId, TypeId};
use cityschema_xsd::similar_name;
use cityschema_xsd::tables::{ContentTable, Label};
use cityschema_xsd::validate::{Fault, FaultKind, IdentityProblem};

use super::{Speaker, one_of};
use crate::findings::Words;

impl Speaker<'_, '_> {
    pub(super) fn words(&self, fault: &Fault) -> Words {
        let (element, prefixed) = (self.local(fault.element), self.prefixed(fault.element));
        match &fault.kind {
            FaultKind::Undeclared => {
                Words::new(format!("the schema has no element {prefixed}"), "correct its name, or remove it")
            }
            FaultKind::Abstract => {
                let concrete = self
                    .tables
                    .global_element(fault.element)
                    .map(|head| self.concrete_names(head))
                    .unwrap_or_default();
                let help = if concrete.is_empty() {
                    "use an element of an ADE that stands for it".into()
                } else {
                    format!("use {}", one_of(concrete))
                };
                Words::new(format!("{element} is abstract, and cannot stand in a file"), help)
            }
            FaultKind::AbstractType => {
                Words::new(format!("the type of {element} is abstract"), "name a concrete type with xsi:type")
            }
            FaultKind::Unexpected { parent, parent_type } => {
                self.unexpected_element(fault.element, *parent, *parent_type)
            }
            FaultKind::Order { must_precede } => {
                let (other, other_prefixed) = (self.local(*must_precede), self.prefixed(*must_precede));
                let (first, second) =
                    if element == other { (&*prefixed, &*other_prefixed) } else { (element, other) };
                Words::new(
                    format!("{first} must come before {second}"),
                    format!("the schema fixes the order: move {prefixed} above {other_prefixed}"),
                )
            }
            FaultKind::TooMany { parent } => Words::new(
                format!("{} cannot hold another {element}", self.local(*parent)),
                "remove this one, or give it a parent of its own",
            ),
            FaultKind::Excluded { by } => Words::new(
                format!("{element} cannot be combined with {}", self.local(*by)),
                "they are alternatives: keep one kind",
            ),
            FaultKind::Missing { one_of: labels, before } => {
                let wanted = one_of(labels.iter().flat_map(|label| self.label_names(label)).collect());
                let wanted =
                    if wanted.is_empty() { "a child that no loaded schema defines".into() } else { wanted };
                let place =
                    before.map(|sibling| format!(" before {}", self.local(sibling))).unwrap_or_default();
                let help = if wanted == "gml:pos" || wanted.contains("gml:pointRep") {
                    "a ring needs four points, the last equal to the first, and a line two"
                } else {
                    "add it"
                };
                Words::new(format!("{element} lacks {wanted}{place}"), help)
            }
            FaultKind::Text { text } if text.trim_ascii().is_empty() => Words::new(
                format!("{element} must be empty, even of white space"),
                format!("write <{prefixed} .../>"),
            ),
            FaultKind::Text { text } => Words::new(
                format!("{element} cannot hold the text \"{}\"", shorten(&collapse(text))),
                "remove the text, or put it in the element that it belongs in",
            ),
            FaultKind::UnexpectedAttribute { attribute, element_type } => {
                self.unexpected_attribute(*attribute, element, *element_type)
            }
            FaultKind::MissingAttribute { attribute } if self.local(*attribute) == "uom" => Words::new(
                format!("{element} has no unit: the attribute uom is missing"),
                "add it, for example uom=\"urn:adv:uom:m\" or uom=\"m\" for metres",
            ),
            FaultKind::MissingAttribute { attribute } => Words::new(
                format!("{element} lacks the attribute {}", self.prefixed(*attribute)),
                format!("add {}=\"...\"", self.prefixed(*attribute)),
            ),
            FaultKind::Value { attribute, text, invalid } => {
                let holder = attribute.map_or(element.into(), |attribute| {
                    format!("the attribute {} of {element}", self.prefixed(attribute))
                });
                super::values::words(&holder, text, invalid)
            }
            FaultKind::UnknownType { written } => Words::new(
                format!("xsi:type names {}, which is no type of the schema", shorten(written)),
                "check its prefix and spelling",
            ),
            FaultKind::UnrelatedType { written, declared } => {
                let declared = self
                    .tables
                    .type_table(*declared)
                    .name
                    .map_or("its own type".into(), |name| self.prefixed(name));
                Words::new(
                    format!("{element} cannot have the type {written}"),
                    format!(
                        "xsi:type must be derived from {declared}, in a way that the schema does not block"
                    ),
                )
            }
            FaultKind::NotNillable => Words::new(
                format!("{element} cannot have xsi:nil"),
                "remove xsi:nil; if there is no value, leave the element out",
            ),
            FaultKind::NilWithContent => {
                Words::new("an element with xsi:nil=\"true\" must be empty", "remove its content, or xsi:nil")
            }
            FaultKind::NilWithFixedValue => {
                Words::new(format!("{element} has a fixed value, so it cannot be nil"), "remove xsi:nil")
            }
            FaultKind::SeveralIds => {
                Words::new(format!("{element} has more than one id attribute"), "keep one")
            }
            FaultKind::Identity { constraint, problem } => {
                self.identity(element, self.local(*constraint), problem)
            }
        }
    }

    /// The concrete elements that a type may hold, in the order of the schema, with their types.
    fn children(&self, parent: TypeId) -> Vec<(Name, TypeId)> {
        let mut children: Vec<_> = self
            .tables
            .type_table(parent)
            .automaton()
            .into_iter()
            .flat_map(|automaton| automaton.children())
            .collect();
        children.sort_by_key(|&(_, position, _)| position);
        let elements = children.into_iter().map(|(.., id)| self.tables.element(id));
        let mut seen = std::collections::HashSet::new();
        elements
            .filter(|element| !element.is_abstract && seen.insert(element.name))
            .map(|element| (element.name, element.type_id))
            .collect()
    }

    fn unexpected_element(&self, element: Name, parent: Name, parent_type: TypeId) -> Words {
        let (shown, parent_shown) = (self.prefixed(element), self.local(parent));
        let children = self.children(parent_type);
        let names: Vec<Name> = children.iter().map(|&(name, _)| name).collect();
        let wrappers = children.iter().map(|&(name, inner)| (name, self.children(inner)));
        let wrappers: Vec<_> =
            wrappers.filter(|(_, inner)| inner.iter().any(|&(name, _)| name == element)).collect();
        // A property for any city object fits too, but is rarely the one that is meant.
        let narrowest = wrappers.iter().map(|(_, inner)| inner.len()).min();
        let wrappers = wrappers.iter().filter(|(_, inner)| Some(inner.len()) == narrowest);
        let wrappers: Vec<String> = wrappers.map(|(name, _)| self.prefixed(*name)).collect();
        let help = match (
            similar_name(self.reader.names(), element, &names),
            &self.tables.type_table(parent_type).content,
        ) {
            (_, ContentTable::Simple(_)) => format!("{parent_shown} holds only text"),
            (_, ContentTable::Empty) => format!("{parent_shown} must be empty"),
            (Some(meant), _) if self.local(meant) == self.local(element) => {
                format!("its prefix is wrong: write {}", self.prefixed(meant))
            }
            _ if !wrappers.is_empty() => format!("put it inside {}", one_of(wrappers)),
            (Some(meant), _) if !self.tables.names_element(element) => {
                format!("did you mean {}?", self.prefixed(meant))
            }
            _ if (1..=9).contains(&names.len()) => format!(
                "{parent_shown} can hold {}",
                one_of(names.iter().map(|&name| self.prefixed(name)).collect())
            ),
            _ if self.tables.names_element(element) => "move it to where it belongs, or remove it".into(),
            _ => "the schema has no such element; it may be from another version of its namespace".into(),
        };
        Words::new(format!("{parent_shown} cannot hold {shown}"), help)
    }

    fn unexpected_attribute(&self, attribute: Name, element: &str, element_type: TypeId) -> Words {
        let allowed: Vec<Name> =
            self.tables.type_table(element_type).attributes.iter().map(|attribute| attribute.name).collect();
        let help = match similar_name(self.reader.names(), attribute, &allowed) {
            Some(meant) => format!("did you mean {}?", self.prefixed(meant)),
            None if allowed.is_empty() => "remove it".into(),
            None => format!(
                "remove it; {element} can have {}",
                one_of(allowed.iter().map(|&name| self.prefixed(name)).collect())
            ),
        };
        Words::new(format!("{element} cannot have the attribute {}", self.prefixed(attribute)), help)
    }

    fn label_names(&self, label: &Label) -> Vec<String> {
        match label {
            Label::Element(id) if self.tables.element(*id).is_abstract => self.concrete_names(*id),
            Label::Element(id) => vec![self.prefixed(self.tables.element(*id).name)],
            Label::Any(_) => vec!["a child element".into()],
        }
    }

    /// The elements that can stand for an abstract one.
    fn concrete_names(&self, head: ElementId) -> Vec<String> {
        let tables = self.tables;
        let members = tables.elements().filter(|element| {
            std::iter::successors(element.head, |&id| tables.element(id).head).any(|id| id == head)
        });
        members.filter(|element| !element.is_abstract).map(|element| self.prefixed(element.name)).collect()
    }

    fn identity(&self, element: &str, constraint: &str, problem: &IdentityProblem) -> Words {
        let (message, help) = match problem {
            IdentityProblem::Duplicate { values, first_line } => (
                format!("repeats the value \"{}\" of line {first_line}", shorten(values)),
                "make the values differ",
            ),
            IdentityProblem::MissingField => {
                ("lacks a field of its key".into(), "add the attribute or child that the key names")
            }
            IdentityProblem::AmbiguousField => ("has a field more than once".into(), "keep one"),
            IdentityProblem::ComplexField => {
                ("has a field that is not a simple value".into(), "the schema's xs:field must select text")
            }
            IdentityProblem::NillableField => {
                ("has a key field that may be nil".into(), "the schema must not declare it nillable")
            }
            IdentityProblem::Unmatched { values, key } => (
                format!(
                    "refers to \"{}\", which is no value of the key {}",
                    shorten(values),
                    self.local(*key)
                ),
                "correct the reference",
            ),
        };
        Words::new(format!("{element} {message} (constraint {constraint})"), help)
    }
}
