//! The stated height of a building, and the sum of its storeys, agree with its geometry in the highest LoD.

use cityschema_geometry::{Bounds, exceeds};
use cityschema_gml::metres_per_unit;
use cityschema_rules::profile::Tolerance;
use cityschema_xml::numbers::parse_double;
use cityschema_xml::tree::NodeId;

use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::View;
use crate::findings::{Check, Evidence, distinct_from};

const MEASURED_HEIGHT: Check = Check::named("measured-height");
const STOREY_HEIGHTS: Check = Check::named("storey-heights");

pub const PASS: Pass = Pass { reports: &[MEASURED_HEIGHT, STOREY_HEIGHTS], hooks: &[Hook::Building(check)] };

/// A height that a building states, in metres.
struct Claim {
    check: Check,
    property: NodeId,
    height: f64,
    /// What the geometry may have below that, as it may include the cellar.
    cellar: f64,
}

fn check(context: &mut ShapeContext<'_, '_>, building: NodeId) {
    let view = context.view;
    if context.findings.wants(MEASURED_HEIGHT)
        && let Some(property) = measured_height(&view, building)
        && let Some(height) = total_length(&view, property)
    {
        compare(context, building, &Claim { check: MEASURED_HEIGHT, property, height, cellar: 0.0 });
    }
    if context.findings.wants(STOREY_HEIGHTS)
        && let Some(property) = view.child_named(building, "storeyHeightsAboveGround")
        && let Some(height) = total_length(&view, property)
    {
        let below_ground = view.child_named(building, "storeyHeightsBelowGround");
        let cellar = below_ground.and_then(|property| total_length(&view, property)).unwrap_or(0.0);
        compare(context, building, &Claim { check: STOREY_HEIGHTS, property, height, cellar });
    }
}

fn compare(context: &mut ShapeContext<'_, '_>, building: NodeId, claim: &Claim) {
    let bodies_by_lod = context.shapes.bodies(building);
    let Some((&lod, bodies)) = bodies_by_lod.last_key_value() else {
        return;
    };
    let corners = bodies.iter().flat_map(|body| [&body.bounds.min, &body.bounds.max]);
    let with_parts = height_of(&Bounds::of(corners));
    let mut difference = claim.difference_to(with_parts);
    // The height may also be meant without the parts.
    if let Some(body) = bodies.iter().find(|body| body.feature == building) {
        difference = difference.min(claim.difference_to(height_of(&body.bounds)));
    }
    let limit = context.tolerance(Tolerance::Height);
    if exceeds(difference, limit) {
        let evidence = Evidence::at_polygon(bodies[0].first_polygon(), lod)
            .exceeding(difference, limit)
            .marking(claim.property);
        context.report(claim.check, claim.property, evidence, || {
            let difference = distinct_from(limit, difference, 2);
            format!(
                "gives {:.2} m, but the geometry of LoD{lod} is {with_parts:.2} m high; it is off by {difference} m, \
                 and the limit is {limit} m",
                claim.height
            )
        });
    }
}

impl Claim {
    fn difference_to(&self, height: f64) -> f64 {
        let without_cellar = (height - self.height).abs();
        let with_cellar = (height - self.height - self.cellar).abs();
        without_cellar.min(with_cellar)
    }
}

fn height_of(bounds: &Bounds) -> f64 {
    bounds.max.z - bounds.min.z
}

fn measured_height(view: &View<'_>, building: NodeId) -> Option<NodeId> {
    if let Some(property) = view.child_named(building, "measuredHeight") {
        return Some(property);
    }
    // CityGML 3.0 has an object for it.
    let height = view.object_of(view.child_named(building, "height")?)?;
    view.child_named(height, "value")
}

/// The sum of the lengths in an element, in metres. `None` if a value or the unit is not understood.
fn total_length(view: &View<'_>, element: NodeId) -> Option<f64> {
    let unit = metres_per_unit(view.attribute(element, "uom")?)?;
    let text = view.tree.string_value(element);
    let sum: f64 = text.split_ascii_whitespace().map(parse_double).sum::<Option<f64>>()?;
    let metres = sum * unit;
    if metres.is_finite() { Some(metres) } else { None }
}
