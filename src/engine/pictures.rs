//! What a report needs to show where a finding is: a picture of its member, and the member's outline for a plan.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use cityschema_geometry::{Bounds, Vec3};
use cityschema_gml::{CityObjectKind, Class, SrsName, SurfaceKind};

use crate::document::shapes::{Frame, Polygon, Shapes};
use crate::document::{RootKind, View};
use crate::findings::report::{Member, Outline, Picture, Rings};
use crate::findings::{Evidence, Findings};

/// A larger object is drawn only in part.
const MAX_POLYGONS: usize = 3000;
const MAX_MARKED_ELEMENTS: usize = 100;
const MAX_OUTLINE_RINGS: usize = 20;
/// A polygon is taken for a floor if its unit normal points down by more than this.
const MIN_DOWNWARD: f64 = 0.9;

/// A file gets no further pictures once they have this many points in all.
const MAX_POINTS_IN_FILE: usize = 300_000;

/// What a file's report shows beside its findings.
#[derive(Default)]
pub struct Gallery {
    pub outlines: Vec<Outline>,
    pub members: Vec<Member>,
    points_drawn: usize,
}

/// The polygons of one LoD, as all findings in it share them.
struct Model {
    polygons: Arc<[Rings]>,
    kinds: Arc<[Option<SurfaceKind>]>,
}

/// Adds the member's outline, and a picture to each of its findings on geometry.
pub fn draw(view: &View<'_>, shapes: &Shapes<'_>, findings: &mut Findings<'_>, gallery: &mut Gallery) {
    // These are taken even if nothing is drawn, as their nodes will be gone when the next member is.
    let awaiting: Vec<_> = findings.awaiting_pictures().collect();
    let mut polygons = shapes.polygons_read();
    polygons.retain(|polygon| !view.is_in_prototype(polygon.node));
    let Some(first) = polygons.first() else {
        return;
    };
    let frame = first.frame;
    let mut system = view.crs(first.ring_nodes.first().copied().unwrap_or(first.node)).map(name_of_system);
    // Most members of a file have one system, and share its name.
    if let Some(last) = gallery.outlines.last().filter(|last| last.system == system) {
        system.clone_from(&last.system);
    }
    let object =
        view.tree.child_elements(view.member).next().filter(|_| view.root_kind == RootKind::Collection);
    gallery.outlines.push(Outline {
        member: view.owner(view.member).member,
        rings: outline(&polygons, &frame),
        system,
        metres_per_unit: frame.metres_per_unit(),
        start: view.site(object.unwrap_or(view.member)).place.position,
    });

    let mut models = BTreeMap::<Option<u8>, Model>::new();
    for (finding, evidence) in awaiting {
        if gallery.points_drawn > MAX_POINTS_IN_FILE {
            break;
        }
        let in_lod = |polygon: &&Polygon| evidence.lod.is_none() || view.lod(polygon.node) == evidence.lod;
        let shown = || polygons.iter().copied().filter(in_lod);
        let model = models.entry(evidence.lod).or_insert_with(|| {
            let drawn = || shown().take(MAX_POLYGONS);
            gallery.points_drawn += drawn().flat_map(Polygon::points).count();
            Model {
                polygons: drawn().map(rings).collect(),
                kinds: drawn().map(|polygon| kind_of(view, polygon)).collect(),
            }
        });
        // Where edges are at fault, marked polygons would hide them.
        let marked = if evidence.edges.is_empty() { marked(view, &polygons, &evidence) } else { Vec::new() };
        gallery.points_drawn += marked.iter().flatten().map(Vec::len).sum::<usize>();
        finding.picture = Some(Arc::new(Picture {
            polygons: Arc::clone(&model.polygons),
            kinds: Arc::clone(&model.kinds),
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

/// The polygons that a marked element is, lies around, or is a ring of. `polygons` are in document order.
fn marked(view: &View<'_>, polygons: &[&Polygon], evidence: &Evidence) -> Vec<Rings> {
    let mut indices = BTreeSet::new();
    for &element in evidence.marked.iter().take(MAX_MARKED_ELEMENTS) {
        let first = polygons.partition_point(|polygon| polygon.node < element);
        let within =
            (first..polygons.len()).take_while(|&index| view.tree.contains(element, polygons[index].node));
        let around = first.checked_sub(1).filter(|&index| view.tree.contains(polygons[index].node, element));
        let in_lod =
            |&index: &usize| evidence.lod.is_none() || view.lod(polygons[index].node) == evidence.lod;
        indices.extend(within.chain(around).filter(in_lod).take(MAX_POLYGONS));
    }
    indices.into_iter().take(MAX_POLYGONS).map(|index| rings(polygons[index])).collect()
}

fn kind_of(view: &View<'_>, polygon: &Polygon) -> Option<SurfaceKind> {
    match view.class(view.feature(polygon.node)?) {
        Class::CityObject(CityObjectKind::Surface(kind)) => Some(kind),
        _ => None,
    }
}

fn name_of_system(srs_name: &str) -> Arc<str> {
    match SrsName::parse(srs_name).system {
        Some(system) => format!("EPSG:{}", system.code).into(),
        None => srs_name.into(),
    }
}

fn rings(polygon: &Polygon) -> Rings {
    polygon.rings.iter().map(|ring| ring.iter().map(|&point| point.into()).collect()).collect()
}
