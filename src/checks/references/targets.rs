//! A link within the document leads to an element, and to one that its property could hold.

use cityschema_gml::Class;
use cityschema_xml::Name;
use cityschema_xsd::model::TypeId;

use crate::checks::ledger::{Expectation, Fault, Lookup};
use crate::checks::{Context, Hook, Pass};
use crate::findings::Check;

const DANGLING_LINK: Check = Check::named("dangling-link");
const LINK_TYPE: Check = Check::named("link-type");

pub const PASS: Pass = Pass { reports: &[DANGLING_LINK, LINK_TYPE], hooks: &[Hook::Member(check)] };

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    for link in context.links {
        if view.class(link.property) == Class::Property {
            let property =
                FitsProperty { name: view.tree.name(link.property), type_id: view.type_id(link.property) };
            context.expect_of_link(link, property);
        } else {
            context.expect_of_link(link, Resolves);
        }
    }
}

/// For a link in place of a text, which may lead to anything.
struct Resolves;

impl Expectation for Resolves {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        match lookup.target {
            Some(_) => None,
            None => Some(lookup.missing(DANGLING_LINK)),
        }
    }
}

struct FitsProperty {
    name: Name,
    type_id: TypeId,
}

impl Expectation for FitsProperty {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        let Some(target) = lookup.target else {
            return Some(lookup.missing(DANGLING_LINK));
        };
        // An element that no schema declares cannot be judged.
        lookup.class()?;
        let tables = &lookup.plan.tables;
        let content = tables.type_table(self.type_id).automaton()?;
        let could_hold =
            content.candidates(target.name, tables.names().namespace(target.name)).next().is_some();
        // A property that can only link does not say in its type what it links to.
        let holds_nothing = content.positions().next().is_none();
        if could_hold || holds_nothing {
            return None;
        }
        let objection = format!("which {} cannot hold", lookup.names.local(self.name));
        Some(Fault::new(LINK_TYPE, lookup.wrong_kind(target, &objection)))
    }
}
