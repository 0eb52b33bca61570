//! The `attributeRef` of a dynamizer leads to an object of the file, and on to a property of it.

use cityschema_gml::Class;
use cityschema_rules::shorten;
use cityschema_schemas::Module;
use cityschema_xml::Name;
use cityschema_xml::tree::NodeId;

use super::attribute_path::{Filter, Path, Step};
use crate::checks::ledger::{Expectation, Fault, Lookup};
use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::{Check, Message, with_article};
use crate::plan::Plan;

const DYNAMIZED_OBJECT: Check = Check::named("dynamized-object");
const DYNAMIZED_PROPERTY: Check = Check::named("dynamized-property");
const DYNAMIZED_VALUE: Check = Check::named("dynamized-value");

pub const PASS: Pass =
    Pass { reports: &[DYNAMIZED_OBJECT, DYNAMIZED_PROPERTY, DYNAMIZED_VALUE], hooks: &[Hook::Member(check)] };

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    for (feature, class) in view.member_nodes() {
        if class == Class::Feature
            && let Some(reference) = view.child_named(feature, "attributeRef")
            && view.module(reference) == Some(Module::Dynamizer)
        {
            check_reference(context, reference);
        }
    }
}

fn check_reference(context: &mut Context<'_, '_>, reference: NodeId) {
    let text = context.view.tree.string_value(reference);
    let steps = match Path::parse(&text) {
        Path::Steps(steps) => steps,
        Path::Other => return,
        Path::Malformed => {
            context.report(DYNAMIZED_OBJECT, reference, || Message::new("this attributeRef is no XPath"));
            return;
        }
    };
    match steps.iter().enumerate().rev().find_map(|(index, step)| Some((index, step.id()?))) {
        Some((index, id)) => check_from_object(context, reference, id, &steps[index], &steps[index + 1..]),
        None => check_against_schema(context, reference, &steps),
    }
}

/// `anchor` is the step that names the object by its id, and `below` are those after it.
fn check_from_object(
    context: &mut Context<'_, '_>,
    reference: NodeId,
    id: &str,
    anchor: &Step<'_>,
    below: &[Step<'_>],
) {
    let view = context.view;
    let property = below.first().and_then(|step| step.name);
    let expectation = HasProperty { kind: anchor.name.map(Box::from), property: property.map(Box::from) };
    if let Some(object) = view.find_in_member(id)
        && expectation.fits(view.tree.name(object), view.local(object), view.plan)
        && let Some(name) = first_empty_step(&view, object, below)
    {
        context.report(DYNAMIZED_VALUE, reference, || {
            Message::new(format!("in {}, the path finds no such {}", view.label(object), shorten(name)))
        });
    }
    context.expect(reference, id, expectation);
}

/// A path without an id may lead to any member, so only the schema can show that it leads nowhere.
fn check_against_schema(context: &mut Context<'_, '_>, reference: NodeId, steps: &[Step<'_>]) {
    let plan = context.view.plan;
    for pair in steps.windows(2) {
        let (Some(kind), Some(property)) = (pair[0].name, pair[1].name) else {
            continue;
        };
        let names = plan.tables.names().iter();
        let namesakes = names.filter(|&name| plan.tables.names().local(name) == kind);
        let features: Vec<Name> =
            namesakes.filter(|&name| plan.class_of(name).is_some_and(Class::is_feature)).collect();
        if !features.is_empty() && !features.iter().any(|&feature| may_have(plan, feature, property)) {
            context.report(DYNAMIZED_PROPERTY, reference, || no_such_property(kind, property));
            return;
        }
    }
}

/// The name in the first step that selects nothing. `None` also if the path goes where it cannot be followed.
fn first_empty_step<'p>(view: &View<'_>, object: NodeId, steps: &[Step<'p>]) -> Option<&'p str> {
    let mut nodes = vec![object];
    for step in steps {
        let name = step.name?;
        if nodes.iter().any(|&node| view.href(node).is_some()) {
            return None;
        }
        let children = nodes.iter().flat_map(|&node| view.tree.child_elements(node));
        let named = children.filter(|&child| view.local(child) == name);
        nodes =
            named.filter(|&child| step.filters.iter().all(|filter| passes(view, child, filter))).collect();
        if nodes.is_empty() {
            return Some(name);
        }
    }
    None
}

fn passes(view: &View<'_>, node: NodeId, filter: &Filter<'_>) -> bool {
    match *filter {
        Filter::Attribute { name, value } => view.attribute(node, name) == Some(value),
        Filter::Child { name, value } => {
            let mut children = view.tree.child_elements(node);
            children.any(|child| view.local(child) == name && view.tree.string_value(child) == value)
        }
    }
}

/// An element that no schema declares may have anything.
fn may_have(plan: &Plan, element: Name, property: &str) -> bool {
    let children = plan.children_of(element);
    children.is_empty() || children.iter().any(|&child| plan.tables.names().local(child) == property)
}

fn no_such_property(kind: &str, property: &str) -> Message {
    Message::new(format!("{} has no property {}", with_article(kind), shorten(property)))
}

/// The object is of the kind that the path says, and the schema gives it the property. Both are local names.
struct HasProperty {
    kind: Option<Box<str>>,
    property: Option<Box<str>>,
}

impl HasProperty {
    fn fits(&self, element: Name, local: &str, plan: &Plan) -> bool {
        self.kind.as_deref().is_none_or(|kind| kind == local)
            && self.property.as_deref().is_none_or(|property| may_have(plan, element, property))
    }
}

impl Expectation for HasProperty {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        let Some(target) = lookup.target else {
            return Some(lookup.missing(DYNAMIZED_OBJECT));
        };
        // An element that no schema declares cannot be judged.
        lookup.class()?;
        let local = lookup.plan.tables.names().local(target.name);
        if let Some(kind) = self.kind.as_deref().filter(|&kind| kind != local) {
            let objection = format!("but the path asks for {}", with_article(&shorten(kind)));
            return Some(Fault::new(DYNAMIZED_OBJECT, lookup.wrong_kind(target, &objection)));
        }
        let property = self.property.as_deref()?;
        if may_have(lookup.plan, target.name, property) {
            return None;
        }
        Some(Fault::new(DYNAMIZED_PROPERTY, no_such_property(local, property)))
    }
}
