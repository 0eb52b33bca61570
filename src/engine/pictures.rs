//! What a report needs to show where a finding is: a picture of its member, and the member's outline for a plan.

use std::collections::BTreeMap;
use std::sync::Arc;

use cityschema_geometry::{Bounds, Vec3};

use crate::document::View;
use crate::document::shapes::{Frame, Polygon, Shapes};
use crate::findings::report::{Outline, Picture, Rings};
use crate::findings::{Evidence, Findings};

/// A larger object is drawn only in part.
const MAX_POLYGONS: usize = 3000;
const MAX_MARKED_ELEMENTS: usize = 100;
const MAX_OUTLINE_RINGS: usize = 20;
/// A polygon is taken for a floor if its unit normal points down by more than this.
const MIN_DOWNWARD: f64 = 0.9;

/// Adds the member's outline, and a picture to each of its findings on geometry.
pub fn draw(view: &View<'_>, shapes: &Shapes<'_>, findings: &mut Findings<'_>, outlines: &mut Vec<Outline>) {
    // These are taken even if nothing is drawn, as their nodes will be gone when the next member is.
    let awaiting: Vec<_> = findings.awaiting_pictures().collect();
    let mut polygons = shapes.polygons_read();
    polygons.retain(|polygon| !view.is_in_prototype(polygon.node));
    let Some(first) = polygons.first() else {
        return;
    };
    let frame = first.frame;
    outlines.push(Outline { member: view.owner(view.member).member, rings: outline(&polygons, &frame) });

    let mut drawn_by_lod: BTreeMap<Option<u8>, Arc<[Rings]>> = BTreeMap::new();
    for (finding, evidence) in awaiting {
        let in_lod = |polygon: &&Polygon| evidence.lod.is_none() || view.lod(polygon.node) == evidence.lod;
        let shown = || polygons.iter().copied().filter(in_lod);
        let drawn = drawn_by_lod
            .entry(evidence.lod)
            .or_insert_with(|| shown().take(MAX_POLYGONS).map(rings).collect());
        // Where edges are at fault, marked polygons would hide them.
        let mut marked = Vec::new();
        if evidence.edges.is_empty() {
            marked.extend(
                shown().filter(|polygon| is_marked(view, polygon, &evidence)).take(MAX_POLYGONS).map(rings),
            );
        }
        finding.picture = Some(Arc::new(Picture {
            polygons: Arc::clone(drawn),
            marked,
            edges: evidence.edges.iter().map(|edge| edge.map(|end| frame.to_local(end).into())).collect(),
            point: evidence.point.map(|point| frame.to_local(point).into()),
        }));
    }
}

/// The floors, or failing those the bounding box.
fn outline(polygons: &[&Polygon], frame: &Frame) -> Vec<Vec<[f64; 2]>> {
    let on_map = |ring: &[Vec3]| ring.iter().map(|&point| frame.to_map(point)).collect();
    let floors = polygons.iter().filter(|polygon| polygon.area.z < -MIN_DOWNWARD * polygon.area.length());
    let rings: Vec<_> = floors.take(MAX_OUTLINE_RINGS).map(|floor| on_map(&floor.rings[0])).collect();
    if !rings.is_empty() {
        return rings;
    }
    let Bounds { min, max } = Bounds::of(polygons.iter().flat_map(|polygon| polygon.points()));
    let has_points = min.x <= max.x;
    if !has_points {
        return Vec::new();
    }
    let corners = [[min.x, min.y], [max.x, min.y], [max.x, max.y], [min.x, max.y]];
    vec![on_map(&corners.map(|[x, y]| Vec3::new(x, y, 0.0)))]
}

/// Whether a marked element is the polygon, lies around it, or is a ring of it.
fn is_marked(view: &View<'_>, polygon: &Polygon, evidence: &Evidence) -> bool {
    let mut marked = evidence.marked.iter().take(MAX_MARKED_ELEMENTS);
    marked.any(|&element| {
        view.tree.contains(element, polygon.node) || view.tree.contains(polygon.node, element)
    })
}

fn rings(polygon: &Polygon) -> Rings {
    polygon.rings.iter().map(|ring| ring.iter().map(|&point| point.into()).collect()).collect()
}
