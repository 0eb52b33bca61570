//! How a polygon's rings lie in its plane: each simple, and the inner ones within the outer.

use std::collections::BTreeSet;

use crate::face::ring_ranges;
use crate::index::Index;
use crate::plane::Plane;
use crate::vector::{edges, encloses, side};
use crate::weld::weld;
use crate::{Bounds, Code, Defect, Face, Sets, TOUCH, Vec3, area_vector};

/// An edge, by its ring and the numbers of its points.
#[derive(Clone, Copy)]
struct Edge {
    ring: usize,
    ends: [usize; 2],
}

pub(crate) fn arrange(points: Vec<Vec3>, holes: Vec<usize>, plane: Plane, same: f64) -> Result<Face, Defect> {
    if holes.is_empty() && is_plainly_convex(&points, plane.normal, same) {
        return Ok(Face::new(points, holes, plane));
    }
    let flat = plane.project(&points);
    let of_ring = |(ring, range): (usize, std::ops::Range<usize>)| {
        range.clone().map(move |from| Edge {
            ring,
            ends: [from, if from + 1 == range.end { range.start } else { from + 1 }],
        })
    };
    let all: Vec<Edge> = ring_ranges(&holes, points.len()).enumerate().flat_map(of_ring).collect();
    let index = Index::new(all.iter().map(|edge| Bounds::of(&edge.ends.map(|end| flat[end])).grown(same)));
    // Each is an edge, and a point of another ring that lies within it.
    let (mut touches, mut crossing) = (Vec::new(), None);
    let own_fault = index.find_pair(|first, second| {
        let (a, b) = (all[first], all[second]);
        let reach = if a.ring == b.ring { TOUCH } else { same };
        let mut touch = None;
        for (number, edge, other) in [(first, a, b), (second, b, a)] {
            for end in other.ends.into_iter().filter(|end| !edge.ends.contains(end)) {
                let is_at_end = edge.ends.iter().any(|&own| points[own].is_within(same, points[end]));
                if is_at_end
                    || flat[end].is_within(reach, flat[end].onto(flat[edge.ends[0]], flat[edge.ends[1]]))
                {
                    touch = Some(points[end]);
                    touches.extend((!is_at_end).then_some((number, end)));
                }
            }
        }
        let cross = || {
            cross(a.ends.map(|end| flat[end]), b.ends.map(|end| flat[end]))
                .map(|share| points[a.ends[0]].lerp(points[a.ends[1]], share))
        };
        if a.ring == b.ring {
            return touch
                .or_else(cross)
                .map(|point| Defect::new(Code::RingSelfIntersection, point, &[a.ring]));
        }
        if touch.is_none() && crossing.is_none() {
            crossing = cross().map(|point| Defect::new(Code::IntersectingRings, point, &[b.ring, a.ring]));
        }
        None
    });
    if let Some(defect) = own_fault.or(crossing) {
        return Err(defect);
    }
    if holes.is_empty() {
        return Ok(Face::new(points, holes, plane));
    }
    let (points, holes) = split_edges(&points, &all, touches);
    let welded = weld(&points, same);
    let points: Vec<Vec3> = welded.numbers.iter().map(|&number| welded.vertices[number as usize]).collect();
    let face = Face::new(points, holes, plane);
    check_holes(&face, &welded.numbers).map_or(Ok(face), Err)
}

/// Most polygons are triangles or convex quadrilaterals, which cannot meet themselves.
fn is_plainly_convex(ring: &[Vec3], normal: Vec3, same: f64) -> bool {
    let turns_left = |[a, b, c]: [Vec3; 3]| (b - a).cross(c - b).dot(normal) > 1e-4;
    match *ring {
        [_, _, _] => true,
        [a, b, c, d] => {
            [[a, b, c], [b, c, d], [c, d, a], [d, a, b]].into_iter().all(turns_left)
                && !a.is_within(same, c)
                && !b.is_within(same, d)
        }
        _ => false,
    }
}

/// How far along the first segment the second crosses it, if each has the other's ends on both sides.
fn cross([a, b]: [Vec3; 2], [c, d]: [Vec3; 2]) -> Option<f64> {
    let (at_a, at_b) = (side(c, d, a), side(c, d, b));
    (at_a * at_b < 0.0 && side(a, b, c) * side(a, b, d) < 0.0).then(|| at_a / (at_a - at_b))
}

/// A shell's edges match only if a polygon's edges are split at its own points.
fn split_edges(points: &[Vec3], all: &[Edge], mut touches: Vec<(usize, usize)>) -> (Vec<Vec3>, Vec<usize>) {
    let distance = |&(edge, point): &(usize, usize)| (points[point] - points[all[edge].ends[0]]).length();
    touches.sort_by(|a, b| a.0.cmp(&b.0).then(distance(a).total_cmp(&distance(b))));
    touches.dedup_by(|a, b| a.0 == b.0 && points[a.1] == points[b.1]);
    let (mut split, mut holes, mut touches) = (Vec::new(), Vec::new(), touches.into_iter().peekable());
    for (number, edge) in all.iter().enumerate() {
        holes.extend((edge.ring > holes.len()).then_some(split.len()));
        split.push(points[edge.ends[0]]);
        split.extend(
            std::iter::from_fn(|| touches.next_if(|touch| touch.0 == number)).map(|(_, point)| points[point]),
        );
    }
    (split, holes)
}

/// The rings cross nowhere but perhaps at shared vertices, which `numbers` identifies.
fn check_holes(face: &Face, numbers: &[u32]) -> Option<Defect> {
    let (flat, rings): (_, Vec<_>) = (face.plane.project(&face.points), face.rings().collect());
    let defect = |code, point: usize, parts: &[usize]| Some(Defect::new(code, face.points[point], parts));
    let edge_sets: Vec<BTreeSet<[u32; 2]>> = rings
        .iter()
        .map(|ring| edges(&numbers[ring.clone()]).map(|[a, b]| [a.min(b), a.max(b)]).collect())
        .collect();
    let mut uses: Vec<(u32, usize, usize)> = rings
        .iter()
        .enumerate()
        .flat_map(|(ring, range)| range.clone().map(move |point| (numbers[point], ring, point)))
        .collect();
    uses.sort_unstable();
    let shared: Vec<&[(u32, usize, usize)]> =
        uses.chunk_by(|a, b| a.0 == b.0).filter(|users| users.len() > 1).collect();
    let touching: BTreeSet<u32> = shared.iter().map(|users| users[0].0).collect();
    // Whether one ring is inside another; `None` if it is on both sides. Only after a shared vertex can that change.
    let lies_in = |inner: usize, outer: usize| {
        let range = rings[inner].clone();
        let starts = edges(&flat[range.clone()])
            .zip(range.clone())
            .filter(|&(_, point)| point == range.start || touching.contains(&numbers[point]));
        let mut answers =
            starts.map(|([from, to], _)| encloses(&flat[rings[outer].clone()], from.lerp(to, 0.5)));
        let first = answers.next()?;
        answers.all(|answer| answer == first).then_some(first)
    };
    let index = Index::new(rings.iter().map(|ring| Bounds::of(&flat[ring.clone()])));
    let conflict = index.find_pair(|first, second| {
        let (parts, start) = ([second, first], rings[second].start);
        let shares_edge = edge_sets[second].iter().any(|edge| edge_sets[first].contains(edge));
        match lies_in(second, first).filter(|_| !shares_edge) {
            None if edge_sets[first] == edge_sets[second] => defect(Code::DuplicatedRings, start, &parts),
            None => defect(
                Code::IntersectingRings,
                rings[second].clone().find(|&point| touching.contains(&numbers[point])).unwrap_or(start),
                &parts,
            ),
            Some(true) if first > 0 => defect(Code::InnerRingsNested, start, &parts),
            Some(false) if first > 0 && lies_in(first, second) == Some(true) => {
                defect(Code::InnerRingsNested, rings[first].start, &[first, second])
            }
            Some(_) => None,
        }
    });
    let outside = || {
        (1..rings.len())
            .find(|&hole| lies_in(hole, 0) != Some(true))
            .and_then(|hole| defect(Code::HoleOutside, rings[hole].start, &[hole]))
    };
    // Rings that touch in a circle cut a piece off.
    let cut = || {
        let mut sets = Sets::new(rings.len());
        let closing =
            shared.iter().flat_map(|users| users.windows(2)).find(|pair| !sets.join(pair[0].1, pair[1].1))?;
        defect(Code::InteriorDisconnected, closing[1].2, &[closing[1].1])
    };
    let turned = || {
        let is_anticlockwise = |ring: usize| area_vector(&flat[rings[ring].clone()]).z > 0.0;
        (1..rings.len())
            .find(|&hole| is_anticlockwise(hole) == is_anticlockwise(0))
            .and_then(|hole| defect(Code::OrientationRingsSame, rings[hole].start, &[hole]))
    };
    conflict.or_else(outside).or_else(cut).or_else(turned)
}
