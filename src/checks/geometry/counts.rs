//! What a file says about the number of its values is true: in the corners of an envelope, and in a list's `count`.

use cityschema_gml::{Class, Spelling, Unusable};
use cityschema_xml::tree::NodeId;

use crate::checks::{Context, Hook, Pass};
use crate::findings::{Check, Evidence, Message};

const CORNER_DIMENSION: Check = Check::named("corner-dimension");
const POINT_COUNT: Check = Check::named("point-count");

pub const PASS: Pass = Pass { reports: &[CORNER_DIMENSION, POINT_COUNT], hooks: &[Hook::Member(check)] };

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    for (node, class) in view.member_nodes() {
        if class == Class::Coordinates(Spelling::PosList) {
            check_count(context, node);
        } else if let Some(envelope) = view.envelope_at(node, class) {
            check_corners(context, envelope);
        }
    }
}

fn check_count(context: &mut Context<'_, '_>, list: NodeId) {
    let view = context.view;
    // The schema refuses a count that is no number, and values that make no whole points have their own finding.
    if let Some(count) = view.declared_count(list)
        && let Some(points) = view.positions_at(list).and_then(|positions| positions.point_count())
        && count != points
    {
        context.report(POINT_COUNT, list, || {
            Message::new(format!("this {} has {points} points, but its count is {count}", view.local(list)))
                .help(format!("set count to {points}, or remove it"))
                .evidence(Evidence::default().exceeding(points as f64, count as f64))
        });
    }
}

fn check_corners(context: &mut Context<'_, '_>, envelope: NodeId) {
    let view = context.view;
    let mut first_dimension = None;
    for corner in view.corner_elements(envelope) {
        let Class::Coordinates(spelling) = view.class(corner) else {
            continue;
        };
        let mut points = Vec::new();
        let dimension = view.positions(corner, spelling).and_then(|positions| {
            positions.append_to(&mut points)?;
            Ok(positions.dimension())
        });
        let problem = match dimension {
            // The envelope of an empty tile often has NaN for its heights.
            Err(Unusable::NotANumber) => continue,
            Err(Unusable::Count { values, dimension }) => {
                format!("has {values} values, which does not fit {dimension} dimensions")
            }
            Ok(_) if spelling == Spelling::Coordinates && points.len() != 2 => {
                format!("has {} points, but an envelope has two corners", points.len())
            }
            Ok(dimension) => {
                let first = *first_dimension.get_or_insert(dimension);
                if dimension == first {
                    continue;
                }
                format!("has {dimension} values, but the other corner has {first}")
            }
        };
        context
            .report(CORNER_DIMENSION, corner, || Message::new(format!("{} {problem}", view.local(corner))));
    }
}
