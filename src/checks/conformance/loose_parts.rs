//! A wall, a room or the like does not stand alone in the city model. Importers look for it within its building.

use cityschema_gml::Class;
use cityschema_schemas::Module;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;

use crate::checks::ledger::LoosePart;
use crate::checks::{Context, Hook, Ledger, Pass};
use crate::document::View;
use crate::findings::{Check, Findings, Message};

const LOOSE_PART: Check = Check::named("loose-part");

pub const PASS: Pass = Pass { reports: &[LOOSE_PART], hooks: &[Hook::Member(collect), Hook::End(conclude)] };

/// The elements of CityGML that exist only as parts of a construction, or the heads of their substitution groups.
const PARTS: [&str; 24] = [
    // Up to 2.0.
    "_BoundarySurface",
    "_Opening",
    "Room",
    "BridgeRoom",
    "HollowSpace",
    "BuildingInstallation",
    "BridgeInstallation",
    "TunnelInstallation",
    "IntBuildingInstallation",
    "IntBridgeInstallation",
    "IntTunnelInstallation",
    "BuildingFurniture",
    "BridgeFurniture",
    "TunnelFurniture",
    "BridgeConstructionElement",
    // In 3.0.
    "AbstractConstructionSurface",
    "AbstractFillingSurface",
    "AbstractFillingElement",
    "AbstractConstructiveElement",
    "AbstractInstallation",
    "AbstractFurniture",
    "AbstractBuildingSubdivision",
    "BuildingRoom",
    "ClosureSurface",
];

fn collect(context: &mut Context<'_, '_>) {
    let view = context.view;
    // A WFS may be asked for walls alone.
    if view.tree.parent(view.member).is_none_or(|root| !view.is_element_named(root, "CityModel")) {
        return;
    }
    for object in view.tree.child_elements(view.member) {
        if is_part(&view, object) {
            let id = view.id(object).map(Fingerprint::of);
            context.ledger.loose_parts.push(LoosePart {
                id,
                label: view.label(object),
                site: view.site(object),
            });
        }
    }
    for link in context.links {
        if link.in_member.is_none()
            && gives_an_owner(&view, link.property)
            && let Some(id) = link.local_id()
        {
            context.ledger.owned_by_link.insert(Fingerprint::of(id));
        }
    }
}

fn is_part(view: &View<'_>, object: NodeId) -> bool {
    let tables = &view.plan.tables;
    let Some(element) = tables.global_element(view.tree.name(object)) else {
        return false;
    };
    let names = tables.names();
    tables.with_heads(tables.element(element)).any(|head| {
        PARTS.contains(&names.local(head.name)) && Module::of_namespace(names.uri_of(head.name)).is_some()
    })
}

/// A city object that links to a part has it as its own. A group only collects it.
fn gives_an_owner(view: &View<'_>, property: NodeId) -> bool {
    let holder = view.tree.parent(property).map(|object| view.class(object));
    matches!(holder, Some(Class::CityObject(_))) && view.local(property) != "groupMember"
}

fn conclude(ledger: &mut Ledger, findings: &mut Findings<'_>) {
    for LoosePart { id, label, site } in std::mem::take(&mut ledger.loose_parts) {
        if !id.is_some_and(|id| ledger.owned_by_link.contains(&id)) {
            findings.report(LOOSE_PART, || {
                Message::new(format!("{label} is a member of the city model, and belongs to no other object"))
                    .at(site)
            });
        }
    }
}
