//! The extent of a relief has two dimensions and a land use three, however the coordinates are written.
//!
//! The rules' cases in XPath report what an `srsDimension` or the number of values shows. This reports the rest.

use cityschema_gml::{CityObjectKind, Class, Spelling};
use cityschema_schemas::Module;
use cityschema_xml::tree::NodeId;

use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::{Check, Message};

const EXTENT_HEIGHTS: Check = Check::named("extent-heights");
const LAND_USE_HEIGHTS: Check = Check::named("land-use-heights");

pub const PASS: Pass = Pass { reports: &[EXTENT_HEIGHTS, LAND_USE_HEIGHTS], hooks: &[Hook::Member(check)] };

/// The dimension that the geometry of a property must have.
struct Demand {
    check: Check,
    dimension: usize,
    in_words: &'static str,
}

const FLAT: Demand = Demand { check: EXTENT_HEIGHTS, dimension: 2, in_words: "two" };
const SPATIAL: Demand = Demand { check: LAND_USE_HEIGHTS, dimension: 3, in_words: "three" };

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    for (object, class) in view.member_nodes() {
        if class != Class::CityObject(CityObjectKind::Other) {
            continue;
        }
        for property in view.tree.child_elements(object) {
            if let Some(demand) = demand_on(&view, property) {
                check_property(context, property, &demand);
            }
        }
    }
}

fn demand_on(view: &View<'_>, property: NodeId) -> Option<Demand> {
    let name = view.local(property);
    let (demand, module) = if name == "extent" {
        (FLAT, Module::Relief)
    } else if name.ends_with("MultiSurface") {
        (SPATIAL, Module::LandUse)
    } else {
        return None;
    };
    (view.module(property) == Some(module)).then_some(demand)
}

fn check_property(context: &mut Context<'_, '_>, property: NodeId, demand: &Demand) {
    let view = context.view;
    if view.tree.subtree(property).any(|node| is_evidently_wrong(&view, node, demand)) {
        return;
    }
    let Some(geometry) = view.object_of(property).filter(|&geometry| view.is_in_member(geometry)) else {
        return;
    };
    if let Some(list) = view.tree.subtree(geometry).find(|&node| is_read_as_wrong(&view, node, demand)) {
        context.report(demand.check, list, || {
            let name = view.local(property);
            Message::new(format!("the coordinates of this {name} are not in {} dimensions", demand.in_words))
        });
    }
}

fn is_evidently_wrong(view: &View<'_>, node: NodeId, demand: &Demand) -> bool {
    matches!(view.class(node), Class::Coordinates(Spelling::Pos | Spelling::PosList))
        && (view.declared_dimension(node).is_some_and(|declared| declared != demand.dimension)
            || !view.tree.numbers(node).len().is_multiple_of(demand.dimension))
}

fn is_read_as_wrong(view: &View<'_>, node: NodeId, demand: &Demand) -> bool {
    let Some(positions) = view.positions_at(node) else {
        return false;
    };
    positions.dimension() != demand.dimension && !could_be_ring(view, node, demand.dimension)
}

/// Near the origin, a list may be a closed ring in either dimension. It then has the benefit of the doubt.
fn could_be_ring(view: &View<'_>, list: NodeId, dimension: usize) -> bool {
    let values = view.tree.numbers(list);
    view.declared_dimension(list).is_none()
        && values.len() > dimension
        && values.len().is_multiple_of(dimension)
        && values.ends_with(&values[..dimension])
}
