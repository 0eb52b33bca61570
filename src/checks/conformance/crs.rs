//! Coordinates have a coordinate system or inherit one, which is known, and in which they can lie.

use cityschema_gml::{Class, NameFault, Order, Reading, SrsName};
use cityschema_rules::shorten;
use cityschema_xml::tree::NodeId;

use crate::checks::{Context, Hook, Pass};
use crate::document::shapes::LARGEST_COORDINATE;
use crate::findings::{Check, Evidence, Message};
use crate::settings::Advice;

const CRS: Check = Check::named("crs");
const EMPTY: Check = Check::named("crs-empty");
const MALFORMED: Check = Check::named("crs-malformed");
const UNKNOWN: Check = Check::named("crs-unknown");
const DEGREES: Check = Check::named("crs-degrees");
const AREA: Check = Check::named("crs-area");

pub const PASS: Pass = Pass {
    reports: &[CRS, EMPTY, MALFORMED, UNKNOWN, DEGREES, AREA],
    hooks: &[Hook::Member(check_presence), Hook::Member(check_names_and_values)],
};

/// Reports only the first coordinates of a member, as one `srsName` mends all.
fn check_presence(context: &mut Context<'_, '_>) {
    let view = context.view;
    if !context.findings.wants(CRS) || view.crs(view.member).is_some() {
        return;
    }
    for (node, class) in view.member_nodes() {
        if matches!(class, Class::Coordinates(_)) && view.crs(node).is_none() && view.is_placed_geometry(node)
        {
            context.report(CRS, node, || Message::new("these coordinates have no srsName, and inherit none"));
            return;
        }
    }
}

/// Judges the first point of a member, and the first after each change of the `srsName`.
fn check_names_and_values(context: &mut Context<'_, '_>) {
    let view = context.view;
    let mut last_name = None;
    let mut awaits_point = true;
    for (node, class) in view.member_nodes() {
        let holder = match class {
            Class::Geometry(_) | Class::Coordinates(_) => Some(node),
            _ => view.envelope_at(node, class),
        };
        if let Some(holder) = holder
            && let Some(name) = view.tree.attribute(holder, view.plan.vocabulary.srs_name)
            && last_name != Some(name)
            && !view.is_in_prototype(holder)
        {
            check_name(context, holder, name);
            last_name = Some(name);
            awaits_point = true;
        }
        if awaits_point
            && view.is_placed_geometry(node)
            && let Some(&point) = view.points(node).first()
        {
            check_point(context, node, point);
            awaits_point = false;
        }
    }
}

fn check_name(context: &mut Context<'_, '_>, holder: NodeId, name: &str) {
    let SrsName { system, fault } = SrsName::parse(name);
    let Some(fault) = fault else {
        return;
    };
    let check = match fault {
        NameFault::Empty => EMPTY,
        NameFault::Malformed => MALFORMED,
        NameFault::Unknown | NameFault::UnknownCode(_) | NameFault::OnlyHeights => UNKNOWN,
    };
    context.report(check, holder, || {
        let subject = format!("the srsName \"{}\"", shorten(name));
        match (fault, system) {
            (NameFault::Empty, _) => Message::new("this srsName is empty"),
            (NameFault::Malformed, Some(system)) => {
                Message::new(format!("{subject} is malformed, and is read as EPSG:{}", system.code))
                    .help(format!("write EPSG:{0}, or urn:ogc:def:crs:EPSG::{0}", system.code))
            }
            (NameFault::Malformed, None) => Message::new(format!("{subject} has no usable EPSG code")),
            (NameFault::Unknown, _) => Message::new(format!("{subject} names no known system")),
            (NameFault::UnknownCode(code), _) => {
                Message::new(format!("{subject} has the code {code}, which is that of no known system"))
            }
            (NameFault::OnlyHeights, _) => Message::new(format!("{subject} names only a system of heights")),
        }
    });
}

fn check_point(context: &mut Context<'_, '_>, list: NodeId, point: [f64; 3]) {
    let view = context.view;
    // The geometry layer reports such a value, and no other system would mend it.
    if point.iter().any(|value| value.abs() > LARGEST_COORDINATE) {
        return;
    }
    let reading = view.reading(list, point);
    let evidence = || Evidence { point: Some(point), ..Evidence::default() };
    if reading.are_degrees_guessed {
        let in_metres = context.findings.policy.settings().frontend.spell(Advice::UnitMetre);
        context.report(DEGREES, list, || describe_degrees(&reading, in_metres).evidence(evidence()));
    } else if reading.is_outside_area {
        context.report(AREA, list, || {
            let [first, second, _] = point;
            let name = shorten(view.crs(list).unwrap_or_default());
            Message::new(format!("the point {first} {second} lies far outside the area of use of \"{name}\""))
                .evidence(evidence())
        });
    }
}

fn describe_degrees(reading: &Reading, option_for_metres: &str) -> Message {
    let first_axis = match reading.axes.order {
        Order::EastNorth => "longitude",
        Order::NorthEast => "latitude",
    };
    let text = format!(
        "these coordinates look like degrees, though no srsName says so; they are read so, with the {first_axis} first"
    );
    Message::new(text).help(format!(
        "name their system in an srsName, such as EPSG:4979; or, if they are metres, use {option_for_metres}"
    ))
}
