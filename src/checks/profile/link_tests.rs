//! Decides a profile's `holds` and `held-by`, which XPath cannot, since their links may lead to other members.
//!
//! They are restrictions with rules of their own, so they have no line in the table of passes.

use std::sync::Arc;

use cityschema_rules::{Breach, CaseId, LinkTest};
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::tree::NodeId;
use cityschema_xml::{Name, Names};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::Tables;
use cityschema_xsd::validate::Fingerprint;

use crate::checks::Context;
use crate::checks::ledger::{Expectation, Fault, Lookup, UnheldObject};
use crate::findings::{Message, one_of, with_article};

/// The help for a link lists the kinds of target only if they are no more than this.
const MAX_LISTED_KINDS: usize = 9;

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
    let tables = &view.plan.tables;
    let property = candidate.node;
    let slot = || Slot {
        case: candidate.case,
        allowed: Arc::clone(allowed),
        property: view.tree.name(property),
        property_type: view.type_id(property),
        holder: view
            .tree
            .parent(property)
            .filter(|&node| node != NodeId::DOCUMENT)
            .map(|node| view.tree.name(node)),
    };
    for object in view.tree.child_elements(property) {
        let kind = view.tree.name(object);
        if !is_allowed(kind, allowed, tables) {
            context.findings.report_case(candidate.case, || {
                let slot = slot();
                let text =
                    format!("this is {}, {}", with_article(view.local(object)), slot.objection(view.names));
                let help = candidate.help().unwrap_or_else(|| slot.help_for_object(kind, tables, view.names));
                Message::new(text).help(help).at(view.site(object))
            });
        }
    }
    if let Some(id) = view.linked_id(property) {
        context.expect(property, &id, slot());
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

/// A property, and the kinds of object that a `holds` allows in it.
struct Slot {
    case: CaseId,
    allowed: Arc<[Name]>,
    property: Name,
    property_type: TypeId,
    /// The element that has the property; `None` if the property is the root.
    holder: Option<Name>,
}

impl Expectation for Slot {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        // A missing target is the references layer's to report.
        let target = lookup.target?;
        let tables = &lookup.plan.tables;
        if is_allowed(target.name, &self.allowed, tables) {
            return None;
        }
        let mut message = lookup.wrong_kind(target, &self.objection(lookup.names));
        if lookup.findings.policy.case(self.case).help.is_none() {
            message = message.help(self.help_for_link(tables, lookup.names));
        }
        Some(Fault::of_case(self.case, message))
    }
}

impl Slot {
    fn objection(&self, names: &Names) -> String {
        let property = names.local(self.property);
        let holder = self.holder.map_or("the file".into(), |holder| with_article(names.local(holder)));
        if self.allowed.is_empty() {
            return format!("but {holder} must have no {property}");
        }
        format!("but the {property} of {holder} must be {}", with_article(&self.allowed_names(names)))
    }

    fn allowed_names(&self, names: &Names) -> String {
        // Up to 2.0, the names of abstract elements start with _.
        one_of(self.allowed.iter().map(|&name| names.local(name).trim_start_matches('_')))
    }

    fn help_for_object(&self, object: Name, tables: &Tables, names: &Names) -> String {
        let kinds = self.concrete_kinds(tables);
        let written = names.local(object);
        let shown = |kind: Name| match conventional_prefix(names.uri_of(kind)) {
            Some(prefix) if names.namespace(kind) != names.namespace(object) => {
                format!("{prefix}:{}", names.local(kind))
            }
            _ => names.local(kind).into(),
        };
        // The surfaces inside and outside come in pairs, such as InteriorWallSurface and WallSurface.
        let is_counterpart =
            |kind: Name| names.local(kind).ends_with(written) || written.ends_with(names.local(kind));
        if let Some(&counterpart) = kinds.iter().find(|&&kind| is_counterpart(kind)) {
            return format!("write {} in its place, or move it to where it belongs", shown(counterpart));
        }
        if kinds.is_empty() {
            return format!("remove it, and the {} around it", names.local(self.property));
        }
        format!("write {} in its place, or move it to where it belongs", one_of(kinds.into_iter().map(shown)))
    }

    fn help_for_link(&self, tables: &Tables, names: &Names) -> String {
        let kinds = self.concrete_kinds(tables);
        if kinds.is_empty() {
            return format!("remove this {}", names.local(self.property));
        }
        if kinds.len() > MAX_LISTED_KINDS {
            return format!("link to any kind of {}", self.allowed_names(names));
        }
        format!("link to {}", with_article(&one_of(kinds.into_iter().map(|kind| names.local(kind)))))
    }

    /// The elements that both the rule and the schema allow.
    fn concrete_kinds(&self, tables: &Tables) -> Vec<Name> {
        let content = tables.type_table(self.property_type).automaton();
        // A property that can only link does not say in its type what it links to.
        let content = content.filter(|content| content.positions().next().is_some());
        let fits_property = |name: Name| {
            content.is_none_or(|content| {
                content.candidates(name, tables.names().namespace(name)).next().is_some()
            })
        };
        let mut kinds = Vec::new();
        for &allowed in self.allowed.iter() {
            for element in tables.elements().filter(|element| !element.is_abstract) {
                let stands_for_it = tables.with_heads(element).any(|head| head.name == allowed);
                if stands_for_it && fits_property(element.name) && !kinds.contains(&element.name) {
                    kinds.push(element.name);
                }
            }
        }
        kinds
    }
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
