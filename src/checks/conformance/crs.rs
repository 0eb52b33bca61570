//! Coordinates have a coordinate system, or inherit one.

use cityschema_gml::Class;
use cityschema_xml::tree::NodeId;

use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::{Check, Message};

const CRS: Check = Check::named("crs");

pub const PASS: Pass = Pass { reports: &[CRS], hooks: &[Hook::Member(check)] };

/// Reports only the first coordinates of a member, as one `srsName` mends all.
fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    if !context.findings.wants(CRS) || view.crs(view.member).is_some() {
        return;
    }
    for (node, class) in view.member_nodes() {
        if matches!(class, Class::Coordinates(_)) && lacks_crs(&view, node) {
            context.report(CRS, node, || Message::new("these coordinates have no srsName, and inherit none"));
            return;
        }
    }
}

fn lacks_crs(view: &View<'_>, coordinates: NodeId) -> bool {
    let is_in_geometry = view.tree.parent(coordinates).is_some_and(|parent| view.class(parent).is_geometry());
    is_in_geometry && view.crs(coordinates).is_none() && !view.is_in_prototype(coordinates)
}
