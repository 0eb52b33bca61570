//! A polygon whose rings are in order, and its triangles.

use std::cell::OnceCell;
use std::ops::Range;

use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use crate::index::Index;
use crate::plane::Plane;
use crate::vector::{edges, side};
use crate::{Bounds, TOUCH, Vec3, area_vector};

/// Ear clipping takes cubic time, but for few points it is far quicker than building a triangulation.
const FEW: usize = 24;

pub struct Face {
    /// The outer ring, then the inner ones, none with its closing point. Where rings touch, both have the point.
    pub(crate) points: Vec<Vec3>,
    /// Where each inner ring starts.
    pub(crate) holes: Vec<usize>,
    pub(crate) plane: Plane,
    triangles: OnceCell<Vec<[u32; 3]>>,
    index: OnceCell<Index>,
}

pub(crate) fn ring_ranges(holes: &[usize], length: usize) -> impl Iterator<Item = Range<usize>> + Clone {
    let starts = [0].into_iter().chain(holes.iter().copied());
    starts.zip(holes.iter().copied().chain([length])).map(|(start, end)| start..end)
}

impl Face {
    pub(crate) fn new(points: Vec<Vec3>, holes: Vec<usize>, plane: Plane) -> Self {
        Self { points, holes, plane, triangles: OnceCell::new(), index: OnceCell::new() }
    }

    pub(crate) fn rings(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        ring_ranges(&self.holes, self.points.len())
    }

    /// Six times the volume of the cone from `apex` to the face.
    pub(crate) fn volume(&self, apex: Vec3) -> f64 {
        let area = self.rings().fold(Vec3::ZERO, |sum, ring| sum + area_vector(&self.points[ring]));
        2.0 * area.dot(self.plane.origin - apex)
    }

    #[inline]
    pub(crate) fn corners(&self, triangle: [u32; 3]) -> [Vec3; 3] {
        triangle.map(|corner| self.points[corner as usize])
    }

    /// Of the triangles.
    pub(crate) fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            Index::new(
                self.triangles().iter().map(|&triangle| Bounds::of(&self.corners(triangle)).grown(TOUCH)),
            )
        })
    }

    /// The constrained Delaunay triangulation, which has the fewest slivers.
    pub(crate) fn triangles(&self) -> &[[u32; 3]] {
        self.triangles.get_or_init(|| {
            let flat = self.plane.project(&self.points);
            let quick = (self.holes.is_empty() && flat.len() <= FEW).then(|| clip_ears(&flat)).flatten();
            quick.unwrap_or_else(|| self.triangulate(&flat))
        })
    }

    fn triangulate(&self, flat: &[Vec3]) -> Vec<[u32; 3]> {
        let vertices = flat.iter().zip(0..).map(|(point, number)| {
            Numbered(spade::mitigate_underflow(Point2::new(point.x, point.y)), number)
        });
        let constraints = self
            .rings()
            .flat_map(|ring| ring.clone().zip(ring.clone().skip(1).chain([ring.start])))
            .map(|(from, to)| [from, to]);
        let Ok(all) = ConstrainedDelaunayTriangulation::<Numbered>::try_bulk_load_cdt(
            vertices.collect(),
            constraints.collect(),
            |_| {},
        ) else {
            return Vec::new();
        };
        // From the outside in: each ring that is crossed leads into the polygon, or out of it.
        let (mut seen, mut triangles) = (vec![false; all.num_all_faces()], Vec::new());
        let mut open: Vec<_> = all.convex_hull().map(|edge| (edge, false)).collect();
        while let Some((edge, was_inside)) = open.pop() {
            let Some(face) = edge
                .rev()
                .face()
                .as_inner()
                .filter(|face| !std::mem::replace(&mut seen[face.fix().index()], true))
            else {
                continue;
            };
            let is_inside = was_inside != edge.is_constraint_edge();
            triangles.extend(is_inside.then(|| face.vertices().map(|vertex| vertex.data().1)));
            open.extend(face.adjacent_edges().map(|next| (next, is_inside)));
        }
        triangles
    }
}

struct Numbered(Point2<f64>, u32);

impl spade::HasPosition for Numbered {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.0
    }
}

/// For an anticlockwise ring. Cuts off ears, then flips diagonals until they are Delaunay's.
fn clip_ears(flat: &[Vec3]) -> Option<Vec<[u32; 3]>> {
    let at = |number: u32| flat[number as usize];
    let (mut ring, mut triangles): (Vec<u32>, _) =
        ((0..flat.len() as u32).collect(), Vec::with_capacity(flat.len()));
    while ring.len() > 3 {
        let ear =
            |tip: usize| [ring[(tip + ring.len() - 1) % ring.len()], ring[tip], ring[(tip + 1) % ring.len()]];
        let is_ear = |&tip: &usize| {
            let (numbers, corners) = (ear(tip), ear(tip).map(at));
            let holds = |&other: &u32| {
                !numbers.contains(&other) && edges(&corners).all(|[a, b]| side(a, b, at(other)) >= 0.0)
            };
            side(corners[0], corners[1], corners[2]) > 0.0 && !ring.iter().any(holds)
        };
        let tip = (0..ring.len()).find(is_ear)?;
        triangles.push(ear(tip));
        ring.remove(tip);
    }
    triangles.push(ring.try_into().ok()?);
    let coord = |number: u32| robust::Coord { x: at(number).x, y: at(number).y };
    let mut has_flipped = true;
    while std::mem::take(&mut has_flipped) {
        for (first, second) in
            (0..triangles.len()).flat_map(|first| (0..first).map(move |second| (first, second)))
        {
            let turns = |[a, b, c]: [u32; 3]| [[a, b, c], [b, c, a], [c, a, b]];
            let across = |[a, b, c]: [u32; 3]| {
                turns(triangles[second])
                    .into_iter()
                    .find(|other| other[..2] == [b, a])
                    .map(|other| [a, b, c, other[2]])
            };
            if let Some([a, b, c, d]) = turns(triangles[first]).into_iter().find_map(across)
                && robust::incircle(coord(a), coord(b), coord(c), coord(d)) > 0.0
                && side(at(a), at(d), at(c)) > 0.0
                && side(at(d), at(b), at(c)) > 0.0
            {
                (triangles[first], triangles[second], has_flipped) = ([a, d, c], [d, b, c], true);
            }
        }
    }
    Some(triangles)
}
