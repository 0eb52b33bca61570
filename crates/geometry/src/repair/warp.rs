//! Splits a warped polygon into planar ones. Its edges stay as they are, so it still fits its neighbours.

use std::collections::{BTreeMap, BTreeSet};

use super::diagonals::{Demands, cut_up};
use super::loops::{Edge, Sheet, without_opposites};
use super::{Rings, is_simple, is_valid, sort_by_area};
use crate::vector::edges;
use crate::{Face, Tolerances, Vec3, area_vector, check_polygon};

/// Each triangle that joins a region costs a check of the whole region, so the time grows with the square of this.
const MAX_POINTS: usize = 2000;

/// Two polygons if any diagonal gives two planar ones; else the fewest that two searches find. The largest is first.
pub fn split_warped(rings: &[Vec<Vec3>], tolerances: &Tolerances) -> Option<Vec<Rings>> {
    let checked = check_polygon(rings, tolerances);
    checked.warp?;
    let face = checked.face.ok()?;
    let cut = along_diagonals(&face, tolerances);
    let mut merged = None;
    if cut.as_ref().is_none_or(|polygons| polygons.len() > 2) {
        merged = from_triangles(&face, tolerances);
    }
    let mut polygons = cut.into_iter().chain(merged).min_by_key(Vec::len)?;
    sort_by_area(&mut polygons);
    Some(polygons)
}

fn along_diagonals(face: &Face, tolerances: &Tolerances) -> Option<Vec<Rings>> {
    if face.rings.has_holes() {
        return None;
    }
    // A diagonal that runs outside the polygon leaves a side that faces the other way, or crosses itself.
    let faces_alike = |ring: &[Vec3]| area_vector(ring).dot(face.plane.normal) > 0.0;
    let is_fit_rest = |ring: &[Vec3]| faces_alike(ring) && is_simple(&[ring.to_vec()], tolerances);
    cut_up(face.points(), &Demands { of_piece: &faces_alike, of_rest: &is_fit_rest }, tolerances)
}

/// Grows a region from the largest triangle that is left, for as long as it stays a valid polygon.
fn from_triangles(face: &Face, tolerances: &Tolerances) -> Option<Vec<Rings>> {
    if face.points().len() > MAX_POINTS {
        return None;
    }
    let sheet = Sheet { points: face.points().to_vec(), flat: face.plane.project(face.points()) };
    let mut triangles = face.triangles().to_vec();
    let area = |&triangle: &[u32; 3]| area_vector(&face.corners(triangle)).length();
    triangles.sort_by(|a, b| area(b).total_cmp(&area(a)));
    let mut unused = BTreeMap::new();
    for &triangle in &triangles {
        unused.extend(edges(&triangle).map(|edge| (edge, triangle)));
    }
    let mut polygons = Vec::new();
    for seed in triangles {
        if unused.contains_key(&[seed[0], seed[1]]) {
            polygons.push(grow(seed, &mut unused, &sheet, tolerances)?);
        }
    }
    if polygons.len() < 2 { None } else { Some(polygons) }
}

/// `unused` has the triangles that are in no region yet, by each of their edges.
fn grow(
    seed: [u32; 3],
    unused: &mut BTreeMap<Edge, [u32; 3]>,
    sheet: &Sheet,
    tolerances: &Tolerances,
) -> Option<Rings> {
    let mut border = BTreeSet::new();
    let mut region = None;
    let mut candidates = vec![seed];
    while let Some(triangle) = candidates.pop() {
        if !unused.contains_key(&[triangle[0], triangle[1]]) {
            continue;
        }
        let wider = without_opposites(border.iter().copied().chain(edges(&triangle)));
        let Some(Ok([polygon])) = sheet.polygons(wider.clone()).map(<[Rings; 1]>::try_from) else {
            continue;
        };
        if !is_valid(&polygon, tolerances) {
            continue;
        }
        border = wider;
        region = Some(polygon);
        for [from, to] in edges(&triangle) {
            unused.remove(&[from, to]);
            candidates.extend(unused.get(&[to, from]));
        }
    }
    region
}
