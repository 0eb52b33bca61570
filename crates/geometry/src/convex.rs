//! Half-spaces, and the convex polygons that they clip.

use crate::tolerance::TOUCH_DISTANCE;
use crate::vector::edges;
use crate::{Vec3, area_vector};

/// All that lies on one side of a plane.
#[derive(Clone, Copy)]
pub(crate) struct HalfSpace {
    /// A point of the plane.
    pub origin: Vec3,
    /// The plane's unit normal, which points into the half-space.
    pub inwards: Vec3,
}

/// Where a polygon lies relative to a half-space.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    /// This includes a polygon that lies in the plane.
    Inside,
    Outside,
    Both,
}

impl HalfSpace {
    /// How far inside a point is; negative if it is outside.
    #[inline]
    pub fn depth(&self, point: Vec3) -> f64 {
        (point - self.origin).dot(self.inwards)
    }

    /// The other side of the plane.
    #[inline]
    pub fn opposite(self) -> Self {
        Self { inwards: -self.inwards, ..self }
    }

    /// A polygon that only touches the plane is on one side of it.
    #[inline]
    pub fn side_of(&self, polygon: &[Vec3]) -> Side {
        if polygon.iter().all(|&corner| self.depth(corner) >= -TOUCH_DISTANCE) {
            return Side::Inside;
        }
        if polygon.iter().all(|&corner| self.depth(corner) <= TOUCH_DISTANCE) {
            Side::Outside
        } else {
            Side::Both
        }
    }

    /// The part of a convex polygon that is inside: one step of Sutherland and Hodgman's clipping.
    pub fn clip(&self, polygon: &[Vec3]) -> Vec<Vec3> {
        let mut kept = Vec::with_capacity(polygon.len() + 1);
        for [start, end] in edges(polygon) {
            let start_depth = self.depth(start);
            let end_depth = self.depth(end);
            if start_depth >= 0.0 {
                kept.push(start);
            }
            let crosses_plane = start_depth * end_depth < 0.0;
            if crosses_plane {
                kept.push(start.lerp(end, start_depth / (start_depth - end_depth)));
            }
        }
        kept
    }
}

/// Twice the area of a convex polygon over its perimeter. For a long, thin strip, that is its width; for an empty
/// polygon it is 0. It tells the slivers that clipping leaves from real pieces.
pub(crate) fn width(polygon: &[Vec3]) -> f64 {
    let perimeter: f64 = edges(polygon).map(|[from, to]| (to - from).length()).sum();
    2.0 * area_vector(polygon).length() / perimeter.max(f64::MIN_POSITIVE)
}
