//! How valid shells and solids lie to each other.

use crate::index::Index;
use crate::triangle::{Triangle, cut_off, width};
use crate::vector::edges;
use crate::weld::weld;
use crate::{Bounds, Code, Defect, Mesh, Sets, Tolerances, Vec3, area_vector, contacts};

/// An overlap is measured up to this depth, in metres.
const DEEPEST: f64 = 1.0;
/// The least distance that the tests between solids can tell from none.
const FINEST: f64 = 1e-6;

pub struct Solid {
    /// All its shells.
    pub mesh: Mesh,
    /// The number of faces in the outer shell, which come first.
    pub outer_faces: usize,
}

/// A point that lies in both, farther than half the tolerance from their surfaces, and the depth of the overlap there.
///
/// Seen from above, the triangles of both divide the plane into cells. In each, their heights are linear, so a few
/// vertical lines a cell find the overlap. What they find is verified, so there is no false alarm.
pub fn overlap(first: &Mesh, second: &Mesh, tolerance: f64) -> Option<(Vec3, f64)> {
    let tolerance = tolerance.max(FINEST);
    if !first.bounds.grown(-tolerance / 2.0).meets(&second.bounds.grown(-tolerance / 2.0)) {
        return None;
    }
    let probe = |line: Vec3| {
        let (own, others) = (first.passages(line), second.passages(line));
        let spans = own
            .chunks_exact(2)
            .flat_map(|a| others.chunks_exact(2).map(move |b| (a[0].max(b[0]), a[1].min(b[1]))));
        spans.filter(|(low, high)| high - low > tolerance).find_map(|(low, high)| {
            let (point, most) = (Vec3 { z: (low + high) / 2.0, ..line }, tolerance.max(DEEPEST));
            let depth = 2.0 * first.clearance(point, most).min(second.clearance(point, most));
            (depth > tolerance).then_some((point, depth))
        })
    };
    let shadow = |triangle: &Triangle| Triangle::new(triangle.corners.map(Vec3::flat), tolerance / 2.0);
    first.triangles.iter().filter_map(shadow).find_map(|own| {
        second.index.find(&Bounds::of(&own.corners).column(), |number| {
            let cell = Some(own.clip(&shadow(&second.triangles[number])?.corners))
                .filter(|cell| width(cell) > tolerance / 2.0)?;
            let middle = Vec3::mean(&cell);
            probe(middle).or_else(|| cell.iter().find_map(|corner| probe(corner.lerp(middle, 0.2))))
        })
    })
}

fn are_equal(first: &Mesh, second: &Mesh, distance: f64) -> bool {
    let lies_on = |own: &Mesh, other: &Mesh| {
        own.vertices()
            .chain(own.triangles.iter().map(|triangle| Vec3::mean(&triangle.corners)))
            .all(|point| other.has_on_it(point, distance))
    };
    lies_on(first, second) && lies_on(second, first)
}

fn first_point(mesh: &Mesh) -> Vec3 {
    mesh.vertices().next().unwrap_or_default()
}

/// The outer shell comes first. A defect's parts are shells.
pub fn check_voids(shells: &[Mesh], tolerances: &Tolerances) -> Option<Defect> {
    let same = tolerances.same_point().max(FINEST);
    let index = Index::new(shells.iter().map(|shell| shell.bounds.grown(same)));
    // By shell: the edges along which it touches others.
    let mut seams: Vec<Vec<Vec3>> = vec![Vec::new(); shells.len()];
    let conflict = index.find_pair(|first, second| {
        let (a, b) = (&shells[first], &shells[second]);
        if are_equal(a, b, same) {
            return Some(Defect::new(Code::ShellsDuplicated, first_point(b), &[second, first]));
        }
        let inside = overlap(a, b, 2.0 * same).map(|(point, _)| point);
        let sticks_out = || b.vertices().find(|&point| !a.has_on_it(point, same) && !a.holds(point));
        let crossing = if first == 0 {
            inside.and_then(|_| sticks_out().or_else(|| b.pierces(a, same)).or_else(|| a.pierces(b, same)))
        } else {
            inside
        };
        let flush = || {
            contacts(a, b, same)
                .first()
                .map(|contact| contact.point)
                .filter(|_| first > 0 || inside.is_some())
        };
        if let Some(point) = crossing.or_else(flush) {
            return Some(Defect::new(Code::ShellsIntersect, point, &[second, first]));
        }
        for (own, other) in [(a, b), (b, a)] {
            let lying = own.segments().filter(|&[from, to]| {
                [from, to, from.lerp(to, 0.5)].iter().all(|&point| other.has_on_it(point, same))
            });
            let lying: Vec<Vec3> = lying.flatten().collect();
            [first, second].into_iter().for_each(|shell| seams[shell].extend(&lying));
        }
        None
    });
    conflict.or_else(|| {
        (1..shells.len()).find_map(|inner| match overlap(&shells[inner], &shells[0], 2.0 * same) {
            None => Some(Defect::new(Code::InnerShellOutside, first_point(&shells[inner]), &[inner])),
            Some(_) => closed_seam(&seams[inner], same)
                .map(|point| Defect::new(Code::SolidDisconnected, point, &[inner])),
        })
    })
}

/// A point on a loop among segments, which are given by their ends. A void that touches along one cuts the solid in two.
fn closed_seam(ends: &[Vec3], same: f64) -> Option<Vec3> {
    let welded = weld(ends, same);
    let at = |number: u32| welded.vertices[number as usize];
    let mut segments: Vec<[u32; 2]> =
        welded.numbers.chunks_exact(2).map(|pair| [pair[0].min(pair[1]), pair[0].max(pair[1])]).collect();
    segments.sort_by(|a, b| {
        (at(a[0]) - at(a[1])).length().total_cmp(&(at(b[0]) - at(b[1])).length()).then(a.cmp(b))
    });
    segments.dedup();
    // A segment that only retraces shorter ones closes no loop.
    let has_stop = |&[from, to]: &[u32; 2]| {
        welded.numbers.iter().any(|&stop| {
            stop != from && stop != to && at(stop).is_within(same, at(stop).onto(at(from), at(to)))
        })
    };
    let mut sets = Sets::new(welded.vertices.len());
    segments
        .into_iter()
        .find(|segment| {
            segment[0] != segment[1]
                && !sets.join(segment[0] as usize, segment[1] as usize)
                && !has_stop(segment)
        })
        .map(|[from, _]| at(from))
}

/// A defect's parts are solids.
pub fn check_composite(solids: &[&Solid], tolerances: &Tolerances) -> Option<Defect> {
    let reach = tolerances.overlap.max(FINEST);
    let mut sets = Sets::new(solids.len());
    // By solid and triangle: the triangles of others that lie on it.
    let mut covers: Vec<Vec<Vec<Triangle>>> =
        solids.iter().map(|solid| vec![Vec::new(); solid.mesh.triangles.len()]).collect();
    let conflict =
        Index::new(solids.iter().map(|solid| solid.mesh.bounds.grown(reach))).find_pair(|first, second| {
            let (a, b) = (&solids[first].mesh, &solids[second].mesh);
            if are_equal(a, b, reach) {
                return Some(Defect::new(Code::SolidsDuplicated, first_point(b), &[second, first]));
            }
            for contact in contacts(a, b, reach).into_iter().filter(|contact| contact.is_opposed) {
                sets.join(first, second);
                covers[first][contact.triangles[0]].push(b.triangles[contact.triangles[1]]);
                covers[second][contact.triangles[1]].push(a.triangles[contact.triangles[0]]);
            }
            overlap(a, b, reach).map(|(point, depth)| {
                Defect::new(Code::SolidsOverlap, point, &[second, first]).measuring(depth, tolerances.overlap)
            })
        });
    let apart = || {
        sets.first_apart().map(|solid| {
            Defect::new(Code::SolidsDisconnected, first_point(&solids[solid].mesh), &[solid])
                .measuring(sets.count() as f64, 1.0)
        })
    };
    conflict.or_else(apart).or_else(|| {
        let mut exposed = Vec::new();
        for (Solid { mesh, outer_faces }, covers) in solids.iter().copied().zip(&covers) {
            let outer =
                mesh.triangles.iter().zip(covers).zip(&mesh.faces).filter(|(_, face)| *face < outer_faces);
            exposed.extend(outer.flat_map(|((triangle, covers), _)| uncovered(triangle, covers, reach)));
        }
        enclosed_void(&exposed, reach)
    })
}

/// What remains of a triangle, as convex pieces.
fn uncovered(triangle: &Triangle, covers: &[Triangle], reach: f64) -> Vec<Vec<Vec3>> {
    covers.iter().fold(vec![triangle.corners.to_vec()], |pieces, cover| {
        let mut remains = Vec::new();
        for mut piece in pieces {
            for (origin, inwards) in cover.borders() {
                remains
                    .extend(Some(cut_off(&piece, origin, -inwards)).filter(|outside| width(outside) > reach));
                piece = cut_off(&piece, origin, inwards);
            }
        }
        remains
    })
}

/// A connected part of the surface that faces what it encloses.
fn enclosed_void(pieces: &[Vec<Vec3>], reach: f64) -> Option<Defect> {
    let mut sets = Sets::new(pieces.len());
    let borders = |own: &[Vec3], other: &[Vec3]| {
        let mut middles = edges(own)
            .filter(|[from, to]| !from.is_within(4.0 * reach, *to))
            .map(|[from, to]| from.lerp(to, 0.5));
        middles
            .any(|middle| edges(other).any(|[from, to]| middle.is_within(2.0 * reach, middle.onto(from, to))))
    };
    Index::new(pieces.iter().map(|piece| Bounds::of(piece).grown(reach))).each_pair(|a, b| {
        if sets.find(a) != sets.find(b)
            && (borders(&pieces[a], &pieces[b]) || borders(&pieces[b], &pieces[a]))
        {
            sets.join(a, b);
        }
    });
    // By component: its volume, its area, and its normals' sum, which is zero if it is closed.
    let mut sums = vec![(0.0, 0.0, Vec3::ZERO); pieces.len()];
    for (number, piece) in pieces.iter().enumerate() {
        let (first, area) = (sets.find(number), area_vector(piece));
        let (volume, total, normals) = sums[first];
        sums[first] =
            (volume + area.dot(piece[0] - pieces[first][0]) / 3.0, total + area.length(), normals + area);
    }
    let void = sums
        .iter()
        .position(|&(volume, area, normals)| -volume > area * reach && normals.length() < area / 20.0)?;
    Some(Defect::new(Code::SolidsEncloseVoid, Vec3::mean(&pieces[void]), &[]).measuring(-sums[void].0, 0.0))
}
