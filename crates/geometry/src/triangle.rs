//! One triangle against points, segments and convex polygons.

use crate::Vec3;
use crate::vector::edges;

#[derive(Clone, Copy)]
pub(crate) struct Triangle {
    pub corners: [Vec3; 3],
    /// A unit vector.
    pub normal: Vec3,
    pub area: f64,
}

impl Triangle {
    /// `None` for a sliver no higher than `least`, whose normal would be noise.
    #[inline]
    pub fn new(corners: [Vec3; 3], least: f64) -> Option<Self> {
        let [a, b, c] = corners;
        let cross = (b - a).cross(c - a);
        let (twice, longest) = (
            cross.length(),
            edges(&corners).map(|[from, to]| (to - from).dot(to - from)).fold(0.0, f64::max),
        );
        (twice * twice > least * least * longest).then(|| Self {
            corners,
            normal: cross * (1.0 / twice),
            area: twice / 2.0,
        })
    }

    #[inline]
    pub fn height(&self, point: Vec3) -> f64 {
        (point - self.corners[0]).dot(self.normal)
    }

    /// A point on each edge, and the unit vector from there into the triangle.
    pub fn borders(&self) -> impl Iterator<Item = (Vec3, Vec3)> {
        edges(&self.corners).map(|[from, to]| (from, self.normal.cross(to - from).unit()))
    }

    pub fn distance(&self, point: Vec3) -> f64 {
        if self.borders().all(|(from, inwards)| (point - from).dot(inwards) >= 0.0) {
            return self.height(point).abs();
        }
        edges(&self.corners)
            .map(|[from, to]| (point.onto(from, to) - point).length())
            .fold(f64::MAX, f64::min)
    }

    /// A point where a segment comes within about `margin`.
    pub fn meets(&self, [start, end]: [Vec3; 2], margin: f64) -> Option<Vec3> {
        let (mut first, mut last) = (0.0_f64, 1.0_f64);
        let mut cut = |from: Vec3, inwards: Vec3| {
            let (at_start, at_end) =
                ((start - from).dot(inwards) + margin, (end - from).dot(inwards) + margin);
            match (at_start < 0.0, at_end < 0.0) {
                (true, true) => return false,
                (true, false) => first = first.max(at_start / (at_start - at_end)),
                (false, true) => last = last.min(at_start / (at_start - at_end)),
                (false, false) => {}
            }
            first <= last
        };
        let [a, b, c] = self.corners;
        // Without the last three cuts, the margin would reach far beyond a sharp corner.
        let tips = [(a, b, c), (b, c, a), (c, a, b)]
            .into_iter()
            .map(|(tip, left, right)| (tip, ((left - tip).unit() + (right - tip).unit()).unit()));
        let does_meet = cut(a, self.normal)
            && cut(a, -self.normal)
            && self.borders().chain(tips).all(|(from, inwards)| cut(from, inwards));
        does_meet.then(|| start.lerp(end, (first + last) / 2.0))
    }

    /// The part of a convex polygon that lies over or under the triangle.
    pub fn clip(&self, polygon: &[Vec3]) -> Vec<Vec3> {
        self.borders().fold(polygon.to_vec(), |rest, (from, inwards)| cut_off(&rest, from, inwards))
    }
}

/// The part of a convex polygon on the side of a plane that its normal points to.
pub(crate) fn cut_off(polygon: &[Vec3], origin: Vec3, normal: Vec3) -> Vec<Vec3> {
    let mut kept = Vec::new();
    for [start, end] in edges(polygon) {
        let (at_start, at_end) = ((start - origin).dot(normal), (end - origin).dot(normal));
        kept.extend((at_start >= 0.0).then_some(start));
        kept.extend((at_start * at_end < 0.0).then(|| start.lerp(end, at_start / (at_start - at_end))));
    }
    kept
}

/// About the width of a convex polygon, if it is long and thin.
pub(crate) fn width(polygon: &[Vec3]) -> f64 {
    let perimeter: f64 = edges(polygon).map(|[from, to]| (to - from).length()).sum();
    2.0 * crate::area_vector(polygon).length() / perimeter.max(f64::MIN_POSITIVE)
}
