//! Geometry is shared by links only where CityGML 3.0 allows it: within one top-level object and one LoD, and from a
//! space to its boundary, never the other way.

use cityschema_gml::{CityObjectKind, Class};
use cityschema_rules::shorten;
use cityschema_xml::tree::NodeId;

use crate::checks::ledger::{Expectation, Fault, Lookup};
use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::{Check, Message};

const FOREIGN_GEOMETRY: Check = Check::named("foreign-geometry");
const GEOMETRY_ACROSS_LODS: Check = Check::named("geometry-across-lods");
const BOUNDARY_BORROWS: Check = Check::named("boundary-borrows");

pub const PASS: Pass = Pass {
    reports: &[FOREIGN_GEOMETRY, GEOMETRY_ACROSS_LODS, BOUNDARY_BORROWS],
    hooks: &[Hook::Member(check)],
};

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    for link in context.links {
        match link.in_member {
            Some(target) if view.class(target).is_geometry() => {
                check_lods(context, link.property, target);
                check_direction(context, link.property, target);
            }
            Some(_) => {}
            // A prototype is meant to be shared by many objects.
            None if context.findings.wants(FOREIGN_GEOMETRY) && !view.is_in_prototype(link.property) => {
                context.expect_of_link(link, NoGeometry);
            }
            None => {}
        }
    }
}

fn check_lods(context: &mut Context<'_, '_>, property: NodeId, target: NodeId) {
    let view = context.view;
    if context.findings.wants(GEOMETRY_ACROSS_LODS)
        && let Some(from) = view.lod(property)
        && let Some(to) = view.lod(target)
        && from != to
        && !view.is_in_prototype(property)
    {
        context.report(GEOMETRY_ACROSS_LODS, property, || {
            Message::new(format!("LoD{from} links to the {} of LoD{to}", view.label(target)))
        });
    }
}

fn check_direction(context: &mut Context<'_, '_>, property: NodeId, target: NodeId) {
    let view = context.view;
    if context.findings.wants(BOUNDARY_BORROWS)
        && let Some(CityObjectKind::Surface(_)) = kind_of_feature(&view, property)
        && let Some(CityObjectKind::Space | CityObjectKind::Building) = kind_of_feature(&view, target)
    {
        context.report(BOUNDARY_BORROWS, property, || {
            Message::new(format!("this boundary links to the {} of a space", view.label(target)))
        });
    }
}

fn kind_of_feature(view: &View<'_>, node: NodeId) -> Option<CityObjectKind> {
    match view.class(view.feature(node)?) {
        Class::CityObject(kind) => Some(kind),
        _ => None,
    }
}

/// For a target in another member.
struct NoGeometry;

impl Expectation for NoGeometry {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        if !lookup.class()?.is_geometry() {
            return None;
        }
        let text = format!("the geometry \"{}\" lies in another top-level object", shorten(lookup.id));
        Some(Fault::new(FOREIGN_GEOMETRY, Message::new(text)))
    }
}
