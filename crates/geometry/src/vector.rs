//! Points, directions and boxes.

use std::ops::{Add, Mul, Neg, Sub};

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
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// Zero stays zero.
    #[inline]
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 { self * (1.0 / length) } else { self }
    }

    /// In degrees.
    pub fn angle(self, other: Self) -> f64 {
        self.cross(other).length().atan2(self.dot(other)).to_degrees()
    }

    #[inline]
    pub fn lerp(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    #[inline]
    pub fn is_within(self, distance: f64, other: Self) -> bool {
        (self - other).dot(self - other) <= distance * distance
    }

    /// The point of a segment that is nearest to this one.
    #[inline]
    pub fn onto(self, start: Self, end: Self) -> Self {
        let along = end - start;
        start + along * ((self - start).dot(along) / along.dot(along).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0)
    }

    #[inline]
    pub(crate) fn flat(self) -> Self {
        Self { z: 0.0, ..self }
    }

    pub fn mean(points: &[Self]) -> Self {
        points.iter().fold(Self::ZERO, |sum, &point| sum + point) * (1.0 / points.len().max(1) as f64)
    }
}

/// Positive if `point` is to the left of the line, seen from above. The sign is exact.
#[inline]
pub(crate) fn side(start: Vec3, end: Vec3, point: Vec3) -> f64 {
    let [start, end, point] = [start, end, point].map(|Vec3 { x, y, .. }| robust::Coord { x, y });
    robust::orient2d(start, end, point)
}

/// Whether a ring encloses a point, seen from above. Of rings that share an edge, exactly one has a point on it.
pub(crate) fn encloses(ring: &[Vec3], point: Vec3) -> bool {
    let crosses = |&[a, b]: &[Vec3; 2]| {
        (a.y > point.y) != (b.y > point.y)
            && (if a.y < b.y { side(a, b, point) } else { side(b, a, point) }) > 0.0
    };
    edges(ring).filter(crosses).count() % 2 == 1
}

/// Of a ring whose first point is not repeated.
#[inline]
pub(crate) fn edges<T: Copy>(ring: &[T]) -> impl Iterator<Item = [T; 2]> + Clone {
    (0..ring.len()).map(|index| [ring[index], ring[if index + 1 == ring.len() { 0 } else { index + 1 }]])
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

#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub min: Vec3,
    pub max: Vec3,
}

impl Bounds {
    #[inline]
    pub fn of<'a>(points: impl IntoIterator<Item = &'a Vec3>) -> Self {
        let (least, most) =
            (|a: f64, b: f64| if a < b { a } else { b }, |a: f64, b: f64| if a > b { a } else { b });
        // Beyond any coordinate, but far from overflowing in an index.
        let empty = Self { min: [1e18; 3].into(), max: [-1e18; 3].into() };
        points.into_iter().fold(empty, |Self { min, max }, point| Self {
            min: Vec3::new(least(min.x, point.x), least(min.y, point.y), least(min.z, point.z)),
            max: Vec3::new(most(max.x, point.x), most(max.y, point.y), most(max.z, point.z)),
        })
    }

    #[inline]
    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - [margin; 3].into(), max: self.max + [margin; 3].into() }
    }

    /// Without a top and a bottom.
    pub(crate) fn column(self) -> Self {
        Self { min: Vec3 { z: -1e15, ..self.min }, max: Vec3 { z: 1e15, ..self.max } }
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        let is_below = |a: Vec3, b: Vec3| (a.x <= b.x) & (a.y <= b.y) & (a.z <= b.z);
        is_below(self.min, other.max) & is_below(other.min, self.max)
    }
}
