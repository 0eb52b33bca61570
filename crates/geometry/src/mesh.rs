//! The triangles of some faces, and where points lie relative to them.

use crate::index::Index;
use crate::triangle::Triangle;
use crate::vector::{edges, encloses};
use crate::{Bounds, Side, Vec3};

pub struct Mesh {
    pub(crate) triangles: Vec<Triangle>,
    /// For each triangle, the number of its face.
    pub(crate) faces: Vec<usize>,
    pub(crate) index: Index,
    pub bounds: Bounds,
}

impl Mesh {
    pub fn new(sides: &[Side<'_>]) -> Self {
        let (mut triangles, mut faces) = (Vec::new(), Vec::new());
        for (number, Side { face, is_reversed }) in sides.iter().enumerate() {
            let turned =
                face.triangles().iter().map(|&[a, b, c]| if *is_reversed { [a, c, b] } else { [a, b, c] });
            triangles.extend(turned.filter_map(|corners| Triangle::new(face.corners(corners), 1e-6)));
            faces.resize(triangles.len(), number);
        }
        let index = Index::new(triangles.iter().map(|triangle| Bounds::of(&triangle.corners)));
        Self {
            bounds: Bounds::of(triangles.iter().flat_map(|triangle| &triangle.corners)),
            triangles,
            faces,
            index,
        }
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = Vec3> {
        self.triangles.iter().flat_map(|triangle| triangle.corners)
    }

    pub(crate) fn segments(&self) -> impl Iterator<Item = [Vec3; 2]> {
        self.triangles.iter().flat_map(|triangle| edges(&triangle.corners))
    }

    /// The heights at which the vertical line through a point passes through the mesh, from the bottom up.
    pub(crate) fn passages(&self, point: Vec3) -> Vec<f64> {
        let mut heights = Vec::new();
        self.index.each(&Bounds::of(&[point]).column(), |number| {
            let triangle = &self.triangles[number];
            if triangle.normal.z != 0.0 && encloses(&triangle.corners, point) {
                heights.push(point.z - triangle.height(point) / triangle.normal.z);
            }
        });
        heights.sort_by(f64::total_cmp);
        heights
    }

    /// For a closed mesh.
    pub(crate) fn holds(&self, point: Vec3) -> bool {
        self.passages(point).iter().filter(|&&height| height > point.z).count() % 2 == 1
    }

    /// The distance of a point, or `most` if it is greater.
    pub(crate) fn clearance(&self, point: Vec3, most: f64) -> f64 {
        let mut least = most;
        self.index.each(&Bounds::of(&[point]).grown(most), |number| {
            least = least.min(self.triangles[number].distance(point))
        });
        least
    }

    pub(crate) fn has_on_it(&self, point: Vec3, distance: f64) -> bool {
        self.clearance(point, 2.0 * distance) <= distance
    }

    pub fn touches(&self, other: &Self, distance: f64) -> bool {
        let reaches = |from: &Self, to: &Self| {
            from.segments().any(|segment| {
                to.index
                    .find(&Bounds::of(&segment).grown(distance), |number| {
                        to.triangles[number].meets(segment, distance)
                    })
                    .is_some()
            })
        };
        self.bounds.grown(distance).meets(&other.bounds) && (reaches(self, other) || reaches(other, self))
    }

    /// A point where an edge of this mesh passes through the other, from clearly one side to clearly the other.
    pub(crate) fn pierces(&self, other: &Self, distance: f64) -> Option<Vec3> {
        self.segments().find_map(|segment| {
            other.index.find(&Bounds::of(&segment), |number| {
                let triangle = &other.triangles[number];
                let [start, end] = segment.map(|end| triangle.height(end));
                let point = triangle
                    .meets(segment, crate::TOUCH)
                    .filter(|_| start.min(end) < -distance && start.max(end) > distance)?;
                let step = (segment[1] - segment[0]).unit() * (4.0 * distance);
                let [before, after] = [point - step, point + step]
                    .map(|near| (!other.has_on_it(near, distance / 4.0)).then(|| other.holds(near)));
                (before? != after?).then_some(point)
            })
        })
    }
}
