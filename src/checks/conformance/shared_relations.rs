//! If one city object says that it shares geometry with another, the other says so too.

use cityschema_gml::Class;
use cityschema_rules::shorten;
use cityschema_schemas::Module;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;

use crate::checks::ledger::{Expectation, Fault, Lookup, Sharing};
use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::{Check, Message};

const SHARED_RELATION: Check = Check::named("shared-relation");
const SHARED_RELATION_TYPE: Check = Check::named("shared-relation-type");

pub const PASS: Pass =
    Pass { reports: &[SHARED_RELATION, SHARED_RELATION_TYPE], hooks: &[Hook::Member(check)] };

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    let mut questions = Vec::new();
    for link in context.links {
        if view.local(link.property) != "relatedTo" || view.module(link.property) != Some(Module::Core) {
            continue;
        }
        let Some(parent) = view.tree.parent(link.property) else {
            continue;
        };
        let owners = owners(&view, parent);
        let sharings = &mut context.ledger.sharings;
        if !view.is_element_named(parent, "CityObjectRelation") {
            // An object links to a relation that lies elsewhere, and that may be its answer.
            sharings.extend(owners.into_iter().map(Sharing::Unknown));
            continue;
        }
        let Some(to) = link.local_id().map(Fingerprint::of) else {
            continue;
        };
        if is_shared(&view, parent) {
            sharings.extend(owners.iter().map(|&from| Sharing::Stated { from, to }));
            questions.push((link, Answers { owners }));
        } else {
            sharings.extend(owners.iter().map(|&from| Sharing::OtherType { from, to }));
        }
    }
    // An answer within the member must be in the ledger before its question is judged.
    for (link, expectation) in questions {
        context.expect_of_link(link, expectation);
    }
}

fn is_shared(view: &View<'_>, relation: NodeId) -> bool {
    let kind = view.child_named(relation, "relationType");
    kind.is_some_and(|kind| view.tree.string_value(kind).trim_ascii() == "shared")
}

/// The ids of the city objects at and around a node.
fn owners(view: &View<'_>, node: NodeId) -> Vec<Fingerprint> {
    let ancestors = view.tree.ancestors_or_self(node);
    let objects = ancestors.filter(|&ancestor| matches!(view.class(ancestor), Class::CityObject(_)));
    objects.filter_map(|object| view.id(object)).map(Fingerprint::of).collect()
}

/// The target, or a part of it, has a shared relation to one of the owners.
struct Answers {
    owners: Vec<Fingerprint>,
}

impl Expectation for Answers {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        // Other rules report a target that is missing, or is no city object.
        if !matches!(lookup.class()?, Class::CityObject(_)) {
            return None;
        }
        let from = Fingerprint::of(lookup.id);
        let sharings = &lookup.ledger.sharings;
        if sharings.contains(&Sharing::Unknown(from))
            || self.owners.iter().any(|&to| sharings.contains(&Sharing::Stated { from, to }))
        {
            return None;
        }
        let id = shorten(lookup.id);
        if self.owners.iter().any(|&to| sharings.contains(&Sharing::OtherType { from, to })) {
            let text =
                format!("\"{id}\" has a relation that leads back to this object, but its type is not shared");
            return Some(Fault::new(SHARED_RELATION_TYPE, Message::new(text)));
        }
        let text = format!("\"{id}\" has no relation of the type shared that leads back to this object");
        Some(Fault::new(SHARED_RELATION, Message::new(text)))
    }
}
