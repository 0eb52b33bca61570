//! Boxes that are parallel to the axes.

use crate::Vec3;

/// An empty box runs backwards, from plus to minus this. It is beyond any coordinate, but finite, and far from
/// overflowing in the arithmetic of an index.
const EMPTY_EXTENT: f64 = 1e18;

/// A bounding box. Its faces belong to it.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub min: Vec3,
    pub max: Vec3,
}

impl Bounds {
    /// The least box around some points; an empty one if there are none.
    #[inline]
    pub fn of<'a>(points: impl IntoIterator<Item = &'a Vec3>) -> Self {
        let mut min = Vec3::from([EMPTY_EXTENT; 3]);
        let mut max = Vec3::from([-EMPTY_EXTENT; 3]);
        for point in points {
            min = Vec3::new(lesser(min.x, point.x), lesser(min.y, point.y), lesser(min.z, point.z));
            max = Vec3::new(greater(max.x, point.x), greater(max.y, point.y), greater(max.z, point.z));
        }
        Self { min, max }
    }

    /// The least box around this one and another.
    #[inline]
    pub(crate) fn with(self, other: Self) -> Self {
        let min = Self::of([&self.min, &other.min]).min;
        let max = Self::of([&self.max, &other.max]).max;
        Self { min, max }
    }

    /// Larger by a margin on each side, or smaller by a negative one.
    #[inline]
    pub fn grown(self, margin: f64) -> Self {
        let margins = Vec3::from([margin; 3]);
        Self { min: self.min - margins, max: self.max + margins }
    }

    /// The greatest magnitude of a coordinate within the box.
    #[inline]
    pub(crate) fn largest_coordinate(&self) -> f64 {
        let largest = |corner: Vec3| greater(greater(corner.x, corner.y), corner.z);
        greater(largest(self.max), largest(-self.min))
    }

    /// Whether the boxes overlap or touch.
    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        // `&` does not branch, as `&&` would for each comparison.
        let is_below = |a: Vec3, b: Vec3| (a.x <= b.x) & (a.y <= b.y) & (a.z <= b.z);
        is_below(self.min, other.max) & is_below(other.min, self.max)
    }
}

/// Like `f64::min`, without the cost of its care for NaN.
#[inline]
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// Like `f64::max`, without the cost of its care for NaN.
#[inline]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
