//! A link within the document leads to an element, and to one that its property could hold.

use cityschema_gml::Class;
use cityschema_xml::Name;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::model::TypeId;

use crate::checks::ledger::{Expectation, Fault, Lookup};
use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::Check;

pub const DANGLING_LINK: Check = Check::named("dangling-link");
pub const LINK_TYPE: Check = Check::named("link-type");

pub const PASS: Pass = Pass { reports: &[DANGLING_LINK, LINK_TYPE], hooks: &[Hook::Member(check)] };

fn check(context: &mut Context<'_, '_>) {
    for link in context.links {
        context.expect_of_link(link, FitsProperty::of(&context.view, link.property));
    }
}

/// The target exists, and is something that the property could hold.
pub struct FitsProperty {
    name: Name,
    /// `None` for a link in place of a text, which may lead to anything.
    type_id: Option<TypeId>,
}

impl FitsProperty {
    pub fn of(view: &View<'_>, property: NodeId) -> Self {
        let holds_object = view.class(property) == Class::Property;
        let type_id = if holds_object { Some(view.type_id(property)) } else { None };
        Self { name: view.tree.name(property), type_id }
    }
}

impl Expectation for FitsProperty {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        let Some(target) = lookup.target else {
            return Some(lookup.missing(DANGLING_LINK));
        };
        // An element that no schema declares cannot be judged.
        lookup.class()?;
        let tables = &lookup.plan.tables;
        let content = tables.type_table(self.type_id?).automaton()?;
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
