//! The conformance requirements that need neither XPath nor links.

use cityschema_rules::profile::Check;
use cityschema_schemas::Module;
use cityschema_xml::tree::NodeId;

use crate::findings::{Findings, Words};
use crate::view::View;
use crate::vocabulary::{Class, Shape};

/// How much the heights of a horizontal surface may differ, in metres.
const LEVEL: f64 = 0.01;

pub fn check_member(view: &View<'_>, findings: &mut Findings<'_>) {
    let mut lacks_crs = findings.wants(Check::Crs) && view.crs(view.member).is_none();
    let wants_level = findings.wants(Check::Lod0Horizontal);
    for (node, class) in view.classified() {
        match class {
            Class::Coordinates(_) if lacks_crs && needs_crs(view, node) => {
                let words = Words::new("these coordinates have no srsName, and inherit none", "");
                findings.native(Check::Crs, || view.detail(node, words));
                lacks_crs = false;
            }
            Class::Property
                if wants_level && matches!(view.local(node), "lod0FootPrint" | "lod0RoofEdge") =>
            {
                let polygons = view
                    .tree
                    .subtree(node)
                    .filter(|&inner| view.class(inner) == Class::Geometry(Shape::Polygon));
                polygons.for_each(|polygon| check_level(view, polygon, findings));
            }
            _ => {}
        }
    }
}

fn needs_crs(view: &View<'_>, coordinates: NodeId) -> bool {
    let is_in_geometry = view.tree.parent(coordinates).is_some_and(|parent| view.class(parent).is_geometry());
    is_in_geometry && view.crs(coordinates).is_none() && !view.is_implicit(coordinates)
}

fn check_level(view: &View<'_>, polygon: NodeId, findings: &mut Findings<'_>) {
    let mut points = Vec::new();
    for node in view.tree.subtree(polygon) {
        if let Class::Coordinates(spelling) = view.class(node) {
            // The geometry layer reports what cannot be read.
            let _ = view.read_positions(node, spelling, &mut points);
        }
    }
    let heights = || points.iter().map(|point| point[2]);
    let spread = heights().fold(f64::MIN, f64::max) - heights().fold(f64::MAX, f64::min);
    if spread > LEVEL {
        let message = format!("the heights in this LoD0 {} differ by {spread:.3} m", view.label(polygon));
        findings.native(Check::Lod0Horizontal, || view.detail(polygon, Words::new(message, "")));
    }
}

/// We never follow `xsi:schemaLocation`, but other software does.
pub fn check_root(view: &View<'_>, root: NodeId, findings: &mut Findings<'_>) {
    let Some(version) = view.plan.version else { return };
    let hints: Vec<&str> =
        view.attribute(root, "schemaLocation").unwrap_or_default().split_ascii_whitespace().collect();
    let is_stale = |pair: &&[&str]| {
        let official = Module::of_namespace(pair[0]).map(|(_, own)| own);
        let is_for = |other: cityschema_schemas::Version| {
            pair[1].contains("opengis.net/") && pair[1].contains(&format!("/{other}/"))
        };
        official.is_some_and(|own| {
            own != version
                || cityschema_schemas::Version::ALL.into_iter().any(|other| other != version && is_for(other))
        })
    };
    let message = match hints.chunks_exact(2).find(is_stale) {
        _ if hints.is_empty() => "the root has no xsi:schemaLocation".into(),
        _ if hints.len() % 2 == 1 => {
            "xsi:schemaLocation does not hold pairs of a namespace and a location".into()
        }
        Some(pair) => format!(
            "xsi:schemaLocation names {}, but the file is CityGML {version}",
            cityschema_rules::shorten(pair[1])
        ),
        None => return,
    };
    findings.native(Check::SchemaLocation, || view.detail(root, Words::new(message, "")));
}
