//! The inner shells of a solid. They lie within the outer shell and apart from each other. Shells may touch at
//! points and along lines, but not over an area, and not so that the solid falls apart.

use super::compare::coincide;
use super::overlap;
use crate::index::Index;
use crate::tolerance::MESH_RESOLUTION;
use crate::vector::undirected;
use crate::weld::{Welded, weld};
use crate::{Defect, DefectKind, DisjointSets, Mesh, Tolerances, Vec3, contacts};

/// The number of the outer shell.
const OUTER: usize = 0;

/// The first defect in how a solid's shells lie. The outer shell comes first. A defect's parts are shells.
pub fn check_voids(shells: &[Mesh], tolerances: &Tolerances) -> Option<Defect> {
    let tolerance = tolerances.merge_distance().max(MESH_RESOLUTION);
    // For each shell, the edges along which it touches others.
    let mut seams: Vec<Vec<[Vec3; 2]>> = vec![Vec::new(); shells.len()];
    let index = Index::new(shells.iter().map(|shell| shell.bounds.grown(tolerance)));
    let conflict = index.find_pair(|first, second| {
        if let Some(defect) = check_pair(shells, first, second, tolerance) {
            return Some(defect);
        }
        let seam: Vec<[Vec3; 2]> = edges_on(&shells[first], &shells[second], tolerance)
            .chain(edges_on(&shells[second], &shells[first], tolerance))
            .collect();
        seams[first].extend(&seam);
        seams[second].extend(&seam);
        None
    });
    if conflict.is_some() {
        return conflict;
    }

    for inner in OUTER + 1..shells.len() {
        // No shell crosses the outer one, so each is either wholly inside it or wholly outside.
        if common_point(&shells[inner], &shells[OUTER], tolerance).is_none() {
            return Some(Defect::new(DefectKind::InnerShellOutside, shells[inner].first_point(), &[inner]));
        }
        if let Some(point) = point_on_loop(&seams[inner], tolerance) {
            return Some(Defect::new(DefectKind::SolidDisconnected, point, &[inner]));
        }
    }
    None
}

/// `first` is the lower number, so only it can be the outer shell.
fn check_pair(shells: &[Mesh], first: usize, second: usize, tolerance: f64) -> Option<Defect> {
    let parts = [second, first];
    if coincide(&shells[first], &shells[second], tolerance) {
        return Some(Defect::new(DefectKind::ShellsDuplicated, shells[second].first_point(), &parts));
    }
    let point = if first == OUTER {
        intersection_with_outer(&shells[first], &shells[second], tolerance)?
    } else {
        intersection_of_voids(&shells[first], &shells[second], tolerance)?
    };
    Some(Defect::new(DefectKind::ShellsIntersect, point, &parts))
}

/// A point where an inner shell leaves the outer one, or lies flat against it.
fn intersection_with_outer(outer: &Mesh, inner: &Mesh, tolerance: f64) -> Option<Vec3> {
    // A shell that is wholly outside has a defect of its own kind.
    common_point(outer, inner, tolerance)?;
    let is_outside = |&point: &Vec3| !outer.is_on_surface(point, tolerance) && !outer.contains(point);
    // If the outer shell is concave, the inner one can cross it with all its vertices inside.
    inner
        .vertices()
        .find(is_outside)
        .or_else(|| inner.pierces(outer, tolerance))
        .or_else(|| outer.pierces(inner, tolerance))
        .or_else(|| contact_point(outer, inner, tolerance))
}

/// A point where two inner shells overlap, or lie flat against each other.
fn intersection_of_voids(first: &Mesh, second: &Mesh, tolerance: f64) -> Option<Vec3> {
    common_point(first, second, tolerance).or_else(|| contact_point(first, second, tolerance))
}

/// A point within both shells, if they overlap by more than moving each by the tolerance would undo.
fn common_point(first: &Mesh, second: &Mesh, tolerance: f64) -> Option<Vec3> {
    Some(overlap(first, second, 2.0 * tolerance)?.point)
}

fn contact_point(first: &Mesh, second: &Mesh, tolerance: f64) -> Option<Vec3> {
    contacts(first, second, tolerance).first().map(|contact| contact.point)
}

/// The edges of a mesh that lie on another, judged by their ends and their middles.
fn edges_on(mesh: &Mesh, other: &Mesh, tolerance: f64) -> impl Iterator<Item = [Vec3; 2]> {
    mesh.segments().filter(move |&[from, to]| {
        [from, to, from.lerp(to, 0.5)].iter().all(|&point| other.is_on_surface(point, tolerance))
    })
}

/// A point on a loop among some segments. A void that touches other shells along a loop cuts the solid in two.
///
/// The segments are added to a graph one by one. One whose ends are connected already closes a loop.
fn point_on_loop(segments: &[[Vec3; 2]], tolerance: f64) -> Option<Vec3> {
    let welded = weld(segments.as_flattened(), tolerance);
    let mut edges: Vec<[u32; 2]> =
        welded.numbers.chunks_exact(2).map(|ends| undirected([ends[0], ends[1]])).collect();
    // The shortest first, so that an edge comes after any that it spans.
    let length = |&[from, to]: &[u32; 2]| (welded.vertex(from) - welded.vertex(to)).length();
    edges.sort_by(|a, b| length(a).total_cmp(&length(b)).then_with(|| a.cmp(b)));
    edges.dedup();

    let mut connected = DisjointSets::new(welded.vertices.len());
    for [from, to] in edges {
        if from == to {
            continue;
        }
        let were_apart = connected.join(from as usize, to as usize);
        // Two shells may divide one line differently. An edge that only retraces shorter ones closes no loop.
        if !were_apart && !spans_vertex([from, to], &welded, tolerance) {
            return Some(welded.vertex(from));
        }
    }
    None
}

/// Whether a vertex other than its ends lies on an edge.
fn spans_vertex(edge: [u32; 2], welded: &Welded, tolerance: f64) -> bool {
    let segment = edge.map(|end| welded.vertex(end));
    welded
        .numbers
        .iter()
        .any(|&vertex| !edge.contains(&vertex) && welded.vertex(vertex).is_near_segment(tolerance, segment))
}
