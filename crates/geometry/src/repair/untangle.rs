//! Redraws a polygon whose rings touch, cross or run back along themselves.
//!
//! The edges are split wherever they meet. Pieces that run along each other in opposite directions enclose nothing,
//! and are dropped: that is the end of spikes, slits and collapsed rings. The rest is traced into simple rings.

use std::collections::{BTreeMap, BTreeSet};

use super::loops::{Edge, Sheet, without_opposites};
use super::{Rings, corners_of, is_simple};
use crate::index::Index;
use crate::plane::Plane;
use crate::tolerance::{ON_EDGE_DISTANCE, TOUCH_DISTANCE};
use crate::vector::{edges, encloses, orientation};
use crate::weld::weld;
use crate::{Bounds, Tolerances, Vec3, area_vector};

/// A ring that crosses itself more often than this is a scribble, with no meaning to restore.
const MAX_CROSSINGS: usize = 64;

/// The polygons that cover the same area, the largest first. There are none if it has no area.
pub fn untangle(rings: &[Vec<Vec3>], tolerances: &Tolerances) -> Option<Vec<Rings>> {
    let merge_distance = tolerances.merge_distance();
    let corners: Rings = rings.iter().map(|ring| corners_of(ring, merge_distance)).collect();
    // The wider reach leaves no slivers where rounding has put a point beside an edge. It can pinch a narrow part.
    for reach in [ON_EDGE_DISTANCE.max(merge_distance), merge_distance, TOUCH_DISTANCE] {
        if let Some(polygons) = redraw(&corners, merge_distance, reach)
            && polygons.iter().all(|polygon| is_simple(polygon, tolerances))
        {
            return if polygons == [rings] { None } else { Some(polygons) };
        }
    }
    None
}

fn redraw(corners: &Rings, merge_distance: f64, reach: f64) -> Option<Vec<Rings>> {
    let points = corners.concat();
    if points.is_empty() {
        return Some(Vec::new());
    }
    let plane = Plane::fit(&points, area_vector(&corners[0]));
    let mut sheet = Sheet { flat: plane.project(&points), points };
    let pieces = split_at_vertices(&ring_edges(corners, &sheet, merge_distance), &sheet, reach);
    let pieces = split_at_crossings(&without_opposites(pieces), &mut sheet)?;
    sheet.polygons(pieces)
}

/// Points that count as one have the number of the first of them. Holes run against the outer ring.
fn ring_edges(corners: &Rings, sheet: &Sheet, merge_distance: f64) -> Vec<Edge> {
    let mut first_points = BTreeMap::new();
    let mut vertices = Vec::new();
    for (welded, index) in weld(&sheet.points, merge_distance).numbers.into_iter().zip(0..) {
        vertices.push(*first_points.entry(welded).or_insert(index));
    }
    let outer = &sheet.flat[..corners[0].len()];
    let mut all = Vec::new();
    let mut start = 0;
    for (number, ring) in corners.iter().enumerate() {
        let range = start..start + ring.len();
        start = range.end;
        let flat = &sheet.flat[range.clone()];
        let mut ring = vertices[range].to_vec();
        if number > 0 && area_vector(flat).z > 0.0 && encloses(outer, Vec3::mean(flat)) {
            ring.reverse();
        }
        all.extend(edges(&ring));
    }
    all
}

fn split_at_vertices(whole: &[Edge], sheet: &Sheet, reach: f64) -> Vec<Edge> {
    let vertices = Vec::from_iter(BTreeSet::from_iter(whole.iter().flatten().copied()));
    let flat = |vertex: u32| sheet.flat[vertex as usize];
    let index = Index::new(vertices.iter().map(|&vertex| Bounds::of(&[flat(vertex)])));
    let mut pieces = Vec::new();
    for &edge in whole {
        let [start, end] = edge.map(flat);
        let mut stops = Vec::new();
        index.each(&Bounds::of(&[start, end]).grown(reach), |number| {
            let vertex = vertices[number];
            if !edge.contains(&vertex)
                && let Some(share) = flat(vertex).share_along(reach, [start, end])
            {
                stops.push((share, vertex));
            }
        });
        pieces.extend(pieces_of(edge, stops));
    }
    pieces
}

/// Adds a vertex to the sheet wherever two edges cross.
fn split_at_crossings(whole: &BTreeSet<Edge>, sheet: &mut Sheet) -> Option<BTreeSet<Edge>> {
    let whole = Vec::from_iter(whole.iter().copied());
    let segments: Vec<[Vec3; 2]> =
        whole.iter().map(|edge| edge.map(|vertex| sheet.flat[vertex as usize])).collect();
    let mut stops = vec![Vec::new(); whole.len()];
    let mut crossings = 0;
    let too_many = Index::new(segments.iter().map(Bounds::of)).find_pair(|first, second| {
        let on_first = crossing_share(segments[first], segments[second])?;
        let on_second = crossing_share(segments[second], segments[first])?;
        let vertex = sheet.points.len() as u32;
        let [start, end] = whole[first].map(|vertex| sheet.points[vertex as usize]);
        sheet.points.push(start.lerp(end, on_first));
        sheet.flat.push(segments[first][0].lerp(segments[first][1], on_first));
        stops[first].push((on_first, vertex));
        stops[second].push((on_second, vertex));
        crossings += 1;
        (crossings > MAX_CROSSINGS).then_some(())
    });
    if too_many.is_some() {
        return None;
    }
    Some(whole.into_iter().zip(stops).flat_map(|(edge, stops)| pieces_of(edge, stops)).collect())
}

/// How far along a segment it crosses the line of another.
fn crossing_share([start, end]: [Vec3; 2], [from, to]: [Vec3; 2]) -> Option<f64> {
    let side_of_start = orientation(from, to, start);
    let side_of_end = orientation(from, to, end);
    if side_of_start * side_of_end >= 0.0 {
        return None;
    }
    Some(side_of_start / (side_of_start - side_of_end))
}

/// Each stop is a share of the edge's length, and the vertex there.
fn pieces_of([start, end]: Edge, mut stops: Vec<(f64, u32)>) -> Vec<Edge> {
    stops.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    let mut pieces = Vec::new();
    let mut from = start;
    for (_, vertex) in stops {
        pieces.push([from, vertex]);
        from = vertex;
    }
    pieces.push([from, end]);
    pieces
}
