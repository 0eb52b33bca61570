//! Decides a profile's `holds` and `held-by`, which XPath cannot, since their links may lead to other members.
//!
//! They are restrictions with rules of their own, so they have no line in the table of passes.

use std::sync::Arc;

use cityschema_rules::{Breach, CaseId, LinkTest};
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Names};
use cityschema_xsd::tables::Tables;
use cityschema_xsd::validate::Fingerprint;

use crate::checks::Context;
use crate::checks::ledger::{Expectation, Fault, Lookup, UnheldObject};
use crate::findings::{Message, one_of};

/// Notes the targets of the properties that a `held-by` names.
pub fn remember_held(context: &mut Context<'_, '_>) {
    let view = context.view;
    for link in context.links {
        let property = view.tree.name(link.property);
        if view.plan.holding_properties.contains(&property)
            && let Some(id) = link.local_id()
        {
            context.ledger.held_by_link.insert((Fingerprint::of(id), property));
        }
    }
}

/// `candidate` is a node that the test applies to. Whether it is a breach is decided here.
pub fn decide(context: &mut Context<'_, '_>, candidate: &Breach<'_>, test: &LinkTest) {
    match test {
        LinkTest::Holds(allowed) => check_holds(context, candidate, allowed),
        LinkTest::HeldBy(properties) => check_held_by(context, candidate, properties),
    }
}

fn check_holds(context: &mut Context<'_, '_>, candidate: &Breach<'_>, allowed: &Arc<[Name]>) {
    let view = context.view;
    let property = candidate.node;
    for object in view.tree.child_elements(property) {
        if !is_allowed(view.tree.name(object), allowed, &view.plan.tables) {
            context.findings.report_case(candidate.case, || {
                let text = format!("this is a {}, {}", view.local(object), objection(allowed, view.names));
                Message::new(text).at(view.site(object))
            });
        }
    }
    if let Some(id) = view.linked_id(property) {
        context.expect(property, &id, IsAllowed { case: candidate.case, allowed: Arc::clone(allowed) });
    }
}

fn check_held_by(context: &mut Context<'_, '_>, candidate: &Breach<'_>, properties: &Arc<[Name]>) {
    let view = context.view;
    let object = candidate.node;
    if view.tree.parent(object).is_some_and(|parent| properties.contains(&view.tree.name(parent))) {
        return;
    }
    let text = candidate.message().unwrap_or_else(|| {
        let wanted = one_of(properties.iter().map(|&property| view.names.local(property)));
        format!("no {wanted} holds this {}, or links to it", view.local(object))
    });
    context.ledger.defer_unheld(UnheldObject {
        id: view.id(object).map(Fingerprint::of),
        case: candidate.case,
        properties: Arc::clone(properties),
        message: Message::new(text).optional_help(candidate.help()),
        site: view.site(object),
    });
}

struct IsAllowed {
    case: CaseId,
    allowed: Arc<[Name]>,
}

impl Expectation for IsAllowed {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        // A missing target is the references layer's to report.
        let target = lookup.target?;
        if is_allowed(target.name, &self.allowed, &lookup.plan.tables) {
            return None;
        }
        Some(Fault::of_case(self.case, lookup.wrong_kind(target, &objection(&self.allowed, lookup.names))))
    }
}

fn objection(allowed: &[Name], names: &Names) -> String {
    if allowed.is_empty() {
        return "but nothing is allowed here".into();
    }
    // Up to 2.0, the names of abstract elements start with _.
    format!("but must be {}", one_of(allowed.iter().map(|&name| names.local(name).trim_start_matches('_'))))
}

/// Whether an element is one of the allowed ones, or stands for one.
fn is_allowed(name: Name, allowed: &[Name], tables: &Tables) -> bool {
    if allowed.contains(&name) {
        return true;
    }
    let Some(element) = tables.global_element(name) else {
        // An element that no schema declares cannot be judged.
        return true;
    };
    let element = tables.element(element);
    if tables.with_heads(element).any(|head| allowed.contains(&head.name)) {
        return true;
    }
    // An ADE's element counts as the first official one that it stands for. If that is abstract, the ADE has made a
    // new kind beside the official ones, and a list of official kinds says nothing against it.
    let official = tables
        .with_heads(element)
        .find(|head| conventional_prefix(tables.names().uri_of(head.name)).is_some());
    official.is_some_and(|head| head.is_abstract && has_allowed_substitute(head.name, allowed, tables))
}

fn has_allowed_substitute(head: Name, allowed: &[Name], tables: &Tables) -> bool {
    for &name in allowed {
        let Some(id) = tables.global_element(name) else {
            continue;
        };
        let element = tables.element(id);
        if !element.is_abstract && tables.with_heads(element).any(|above| above.name == head) {
            return true;
        }
    }
    false
}
