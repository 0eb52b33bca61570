//! Points and directions, and the predicates on them in the plane.

use std::ops::{Add, Mul, Neg, Sub};

/// A point or a direction.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Vec3 {
    pub x: f64,
    pub y: f64,
    pub z: f64,
}

impl Vec3 {
    pub const ZERO: Self = Self::new(0.0, 0.0, 0.0);
    pub const UP: Self = Self::new(0.0, 0.0, 1.0);

    #[inline]
    pub const fn new(x: f64, y: f64, z: f64) -> Self {
        Self { x, y, z }
    }

    #[inline]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    #[inline]
    pub fn cross(self, other: Self) -> Self {
        Self::new(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )
    }

    #[inline]
    pub(crate) fn length_squared(self) -> f64 {
        self.dot(self)
    }

    #[inline]
    pub fn length(self) -> f64 {
        self.length_squared().sqrt()
    }

    /// The same direction with the length 1. Zero stays zero.
    #[inline]
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 { self * (1.0 / length) } else { self }
    }

    /// The angle between two directions, in degrees.
    pub fn angle(self, other: Self) -> f64 {
        // Unlike the arc cosine, this stays accurate near 0 and 180 degrees.
        self.cross(other).length().atan2(self.dot(other)).to_degrees()
    }

    /// The point at this share of the way to `other`.
    #[inline]
    pub fn lerp(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    #[inline]
    pub fn is_within(self, distance: f64, other: Self) -> bool {
        (self - other).length_squared() <= distance * distance
    }

    /// The point of a segment that is nearest to this one.
    #[inline]
    pub fn onto(self, start: Self, end: Self) -> Self {
        let along = end - start;
        // The lower bound keeps a segment without length from giving 0 / 0.
        let share = (self - start).dot(along) / along.length_squared().max(f64::MIN_POSITIVE);
        start + along * share.clamp(0.0, 1.0)
    }

    /// Whether the point is within a distance of a segment.
    #[inline]
    pub(crate) fn is_near_segment(self, distance: f64, [start, end]: [Self; 2]) -> bool {
        self.is_within(distance, self.onto(start, end))
    }

    /// How far along a segment the point is, from 0 to 1, if it is strictly between the ends and within a distance.
    #[inline]
    pub(crate) fn share_along(self, distance: f64, [start, end]: [Self; 2]) -> Option<f64> {
        let along = end - start;
        let share = (self - start).dot(along) / along.length_squared();
        let is_on_segment = share > 0.0 && share < 1.0 && self.is_within(distance, start.lerp(end, share));
        is_on_segment.then_some(share)
    }

    /// The average of some points; zero if there are none.
    pub fn mean(points: &[Self]) -> Self {
        let mut sum = Self::ZERO;
        for &point in points {
            sum = sum + point;
        }
        sum * (1.0 / points.len().max(1) as f64)
    }

    #[inline]
    fn xy(self) -> robust::Coord<f64> {
        robust::Coord { x: self.x, y: self.y }
    }
}

/// Positive if `point` is to the left of the line, seen from above, and zero if it is on it. The sign is exact.
#[inline]
pub(crate) fn orientation(start: Vec3, end: Vec3, point: Vec3) -> f64 {
    robust::orient2d(start.xy(), end.xy(), point.xy())
}

/// Whether a point is strictly within the circle through an anticlockwise triangle, seen from above. This is exact.
#[inline]
pub(crate) fn is_in_circumcircle([a, b, c]: [Vec3; 3], point: Vec3) -> bool {
    robust::incircle(a.xy(), b.xy(), c.xy(), point.xy()) > 0.0
}

/// Whether a ring encloses a point, seen from above: whether a ray from it towards +x crosses the ring an odd
/// number of times. Of two rings on either side of an edge, exactly one encloses a point on that edge.
pub(crate) fn encloses(ring: &[Vec3], point: Vec3) -> bool {
    edges(ring).filter(|&edge| crosses_ray(edge, point)).count() % 2 == 1
}

/// Whether an edge crosses the ray from a point towards +x, seen from above.
#[inline]
pub(crate) fn crosses_ray([from, to]: [Vec3; 2], point: Vec3) -> bool {
    // A vertex level with the point counts as below it, so that a ray through a vertex is counted rightly.
    if (from.y > point.y) == (to.y > point.y) {
        return false;
    }
    let (lower, upper) = if from.y < to.y { (from, to) } else { (to, from) };
    orientation(lower, upper, point) > 0.0
}

/// The edges of a ring whose first point is not repeated at its end.
#[inline]
pub(crate) fn edges<T: Copy>(ring: &[T]) -> impl Iterator<Item = [T; 2]> + Clone {
    (0..ring.len()).map(|index| {
        let next = if index + 1 == ring.len() { 0 } else { index + 1 };
        [ring[index], ring[next]]
    })
}

/// An edge with its lower vertex number first, so that it is the same in both directions.
#[inline]
pub(crate) fn undirected([from, to]: [u32; 2]) -> [u32; 2] {
    [from.min(to), from.max(to)]
}

impl From<[f64; 3]> for Vec3 {
    #[inline]
    fn from([x, y, z]: [f64; 3]) -> Self {
        Self { x, y, z }
    }
}

impl From<Vec3> for [f64; 3] {
    #[inline]
    fn from(Vec3 { x, y, z }: Vec3) -> Self {
        [x, y, z]
    }
}

impl Add for Vec3 {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y, self.z + other.z)
    }
}

impl Sub for Vec3 {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y, self.z - other.z)
    }
}

impl Mul<f64> for Vec3 {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor, self.z * factor)
    }
}

impl Neg for Vec3 {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self * -1.0
    }
}
