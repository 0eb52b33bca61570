//! Compares the rings of a polygon as wholes, once it is known that they meet only at shared vertices and edges.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::index::Index;
use crate::rings::ring_edges;
use crate::vector::{crosses_ray, edges, encloses, undirected};
use crate::{Bounds, Defect, DefectKind, DisjointSets, Face, Vec3, area_vector};

/// The number of the outer ring.
const OUTER: usize = 0;

/// With more rings than this, the edges of the outer one are indexed, and not all tried for each hole.
const MAX_RINGS_WITHOUT_INDEX: usize = 32;

/// The first defect of a face's inner rings. `vertices` has a number for each of its points, the same for those
/// that coincide.
pub(super) fn check_holes(face: &Face, vertices: &[u32]) -> Option<Defect> {
    let layout = Layout::new(face, vertices);
    layout
        .conflicting_rings()
        .or_else(|| layout.hole_outside())
        .or_else(|| layout.disconnected_interior())
        .or_else(|| layout.wrongly_oriented_hole())
}

/// A ring's passing through a vertex. The order of the fields sorts visits by their vertex.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Visit {
    vertex: u32,
    ring: usize,
    /// The index among the face's points.
    point: usize,
}

/// Where one ring lies relative to another.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Location {
    Inside,
    Outside,
    /// It crosses the other at shared vertices.
    BothSides,
}

/// The rings of a face, and where they touch.
struct Layout<'a> {
    points: &'a [Vec3],
    /// The points in the face's plane.
    flat: Vec<Vec3>,
    /// For each point, the number of its vertex.
    vertices: &'a [u32],
    /// For each ring, its range among the points.
    rings: Vec<Range<usize>>,
    /// For each ring, its undirected edges, sorted and each once.
    edge_sets: Vec<Vec<[u32; 2]>>,
    /// The edges of the outer ring in the plane, if there are many holes.
    outer_edges: Option<Index>,
    /// Each two consecutive visits of one vertex.
    touches: Vec<[Visit; 2]>,
    /// The vertices of those.
    shared_vertices: BTreeSet<u32>,
}

impl<'a> Layout<'a> {
    fn new(face: &'a Face, vertices: &'a [u32]) -> Self {
        let rings: Vec<Range<usize>> = face.rings.ranges().collect();
        let mut edge_sets = Vec::with_capacity(rings.len());
        for ring in &rings {
            let mut set: Vec<[u32; 2]> = edges(&vertices[ring.clone()]).map(undirected).collect();
            set.sort_unstable();
            set.dedup();
            edge_sets.push(set);
        }
        let mut visits = Vec::with_capacity(vertices.len());
        for (ring, range) in rings.iter().enumerate() {
            visits.extend(range.clone().map(|point| Visit { vertex: vertices[point], ring, point }));
        }
        visits.sort_unstable();
        let touches: Vec<[Visit; 2]> = visits
            .windows(2)
            .filter(|pair| pair[0].vertex == pair[1].vertex)
            .map(|pair| [pair[0], pair[1]])
            .collect();
        drop(visits);
        let shared_vertices = touches.iter().map(|[visit, _]| visit.vertex).collect();

        let flat = face.plane.project(face.points());
        let mut outer_edges = None;
        if rings.len() > MAX_RINGS_WITHOUT_INDEX {
            outer_edges = Some(Index::new(edges(&flat[rings[OUTER].clone()]).map(|edge| Bounds::of(&edge))));
        }
        Self {
            points: face.points(),
            flat,
            vertices,
            rings,
            edge_sets,
            outer_edges,
            touches,
            shared_vertices,
        }
    }

    fn holes(&self) -> Range<usize> {
        OUTER + 1..self.rings.len()
    }

    fn flat_ring(&self, ring: usize) -> &[Vec3] {
        &self.flat[self.rings[ring].clone()]
    }

    fn first_point(&self, ring: usize) -> Vec3 {
        self.points[self.rings[ring].start]
    }

    /// Whether another ring passes through the point at this index.
    fn is_shared(&self, point: usize) -> bool {
        self.shared_vertices.contains(&self.vertices[point])
    }

    fn encloses(&self, ring: usize, point: Vec3) -> bool {
        let corners = self.flat_ring(ring);
        let Some(index) = self.outer_edges.as_ref().filter(|_| ring == OUTER) else {
            return encloses(corners, point);
        };
        let mut is_inside = false;
        index.each(&Bounds { min: point, max: Vec3 { x: f64::MAX, ..point } }, |edge| {
            is_inside ^= crosses_ray([corners[edge], corners[(edge + 1) % corners.len()]], point);
        });
        is_inside
    }

    /// Where `ring` lies relative to `other`.
    ///
    /// It can change sides only at a shared vertex. So it is enough to test its first edge and each edge after
    /// such a vertex, at their middles, which are off the other ring unless the whole edge is shared.
    fn locate(&self, ring: usize, other: usize) -> Location {
        let range = self.rings[ring].clone();
        let mut is_inside = false;
        let mut is_outside = false;
        for [from, to] in ring_edges(range.clone()) {
            if from != range.start && !self.is_shared(from) {
                continue;
            }
            if self.encloses(other, self.flat[from].lerp(self.flat[to], 0.5)) {
                is_inside = true;
            } else {
                is_outside = true;
            }
            if is_inside && is_outside {
                return Location::BothSides;
            }
        }
        if is_inside { Location::Inside } else { Location::Outside }
    }

    /// Two rings that are the same, that cross or share an edge, or of which one is a hole within a hole.
    fn conflicting_rings(&self) -> Option<Defect> {
        let index = Index::new((0..self.rings.len()).map(|ring| Bounds::of(self.flat_ring(ring))));
        index.find_pair(|first, second| self.conflict(first, second))
    }

    /// `first` is the lower number, so only it can be the outer ring.
    fn conflict(&self, first: usize, second: usize) -> Option<Defect> {
        let shares_edge =
            self.edge_sets[second].iter().any(|edge| self.edge_sets[first].binary_search(edge).is_ok());
        let location = self.locate(second, first);
        if shares_edge || location == Location::BothSides {
            return Some(self.intersection(first, second));
        }
        if first == OUTER {
            return None;
        }
        if location == Location::Inside {
            return Some(Defect::new(
                DefectKind::InnerRingsNested,
                self.first_point(second),
                &[second, first],
            ));
        }
        if self.locate(first, second) == Location::Inside {
            return Some(Defect::new(
                DefectKind::InnerRingsNested,
                self.first_point(first),
                &[first, second],
            ));
        }
        None
    }

    /// The defect of two rings that cross or share an edge.
    fn intersection(&self, first: usize, second: usize) -> Defect {
        if self.edge_sets[first] == self.edge_sets[second] {
            return Defect::new(DefectKind::DuplicatedRings, self.first_point(second), &[second, first]);
        }
        let range = &self.rings[second];
        let point = range.clone().find(|&point| self.is_shared(point)).unwrap_or(range.start);
        Defect::new(DefectKind::IntersectingRings, self.points[point], &[second, first])
    }

    fn hole_outside(&self) -> Option<Defect> {
        let hole = self.holes().find(|&hole| self.locate(hole, OUTER) != Location::Inside)?;
        Some(Defect::new(DefectKind::HoleOutside, self.first_point(hole), &[hole]))
    }

    /// Rings that touch each other in a cycle cut a piece off the interior. A touch closes a cycle if its two
    /// rings are connected already.
    fn disconnected_interior(&self) -> Option<Defect> {
        let mut connected = DisjointSets::new(self.rings.len());
        for [first, second] in &self.touches {
            let were_apart = connected.join(first.ring, second.ring);
            if !were_apart {
                return Some(Defect::new(
                    DefectKind::InteriorDisconnected,
                    self.points[second.point],
                    &[second.ring],
                ));
            }
        }
        None
    }

    /// A hole must run the other way round than the outer ring.
    fn wrongly_oriented_hole(&self) -> Option<Defect> {
        let is_anticlockwise = |ring: usize| area_vector(self.flat_ring(ring)).z > 0.0;
        let outer_is_anticlockwise = is_anticlockwise(OUTER);
        let hole = self.holes().find(|&hole| is_anticlockwise(hole) == outer_is_anticlockwise)?;
        Some(Defect::new(DefectKind::OrientationRingsSame, self.first_point(hole), &[hole]))
    }
}
