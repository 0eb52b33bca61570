//! A property either holds its object or links to it.

use cityschema_gml::Class;
use cityschema_xml::Name;
use cityschema_xml::tree::NodeId;

use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::{Check, Message};

const LINK_AND_CONTENT: Check = Check::named("link-and-content");
const NO_LINK_OR_CONTENT: Check = Check::named("no-link-or-content");

pub const PASS: Pass =
    Pass { reports: &[LINK_AND_CONTENT, NO_LINK_OR_CONTENT], hooks: &[Hook::Member(check)] };

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    let mut links = context.links.iter().peekable();
    for (property, class) in view.member_nodes() {
        if !matches!(class, Class::Property | Class::TextOrLink) {
            continue;
        }
        // The links are in document order too.
        let has_link = links.next_if(|link| link.property == property).is_some();
        if class == Class::TextOrLink {
            continue;
        }
        let has_content = view.tree.child_elements(property).next().is_some();
        if has_link && has_content {
            context.report(LINK_AND_CONTENT, property, || {
                Message::new(format!("this {} has both a link and content", view.local(property)))
            });
        } else if !has_link && !has_content && !is_empty_on_purpose(&view, property) {
            context.report(NO_LINK_OR_CONTENT, property, || {
                Message::new(format!("this {} has neither a link nor content", view.local(property)))
            });
        }
    }
}

fn is_empty_on_purpose(view: &View<'_>, property: NodeId) -> bool {
    let nil = view.tree.attribute(property, Name::XSI_NIL).map(str::trim_ascii);
    matches!(nil, Some("true" | "1")) || view.attribute(property, "nilReason").is_some()
}
