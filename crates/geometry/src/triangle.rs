//! One triangle against points, segments and convex polygons.

use crate::Vec3;
use crate::convex::HalfSpace;
use crate::tolerance::TOUCH_DISTANCE;
use crate::vector::edges;

/// A triangle that is thick enough to have a normal.
#[derive(Clone, Copy)]
pub(crate) struct Triangle {
    pub corners: [Vec3; 3],
    /// A unit vector, from whose side the corners run anticlockwise.
    pub normal: Vec3,
    pub area: f64,
}

impl Triangle {
    /// `None` for a sliver, whose normal would be noise: one no higher than `min_height` over its longest edge.
    #[inline]
    pub fn new(corners: [Vec3; 3], min_height: f64) -> Option<Self> {
        let [a, b, c] = corners;
        let cross = (b - a).cross(c - a);
        let twice_area = cross.length();
        let longest_squared =
            edges(&corners).map(|[from, to]| (to - from).length_squared()).fold(0.0, f64::max);
        // Twice the area is the height times the edge. Comparing the squares spares a square root.
        if twice_area * twice_area > min_height * min_height * longest_squared {
            Some(Self { corners, normal: cross * (1.0 / twice_area), area: twice_area / 2.0 })
        } else {
            None
        }
    }

    /// The distance of a point from the triangle's plane; positive on the side of the normal.
    #[inline]
    pub fn height(&self, point: Vec3) -> f64 {
        (point - self.corners[0]).dot(self.normal)
    }

    /// For each edge, the half-space that ends there at right angles to the triangle. Together they make the
    /// triangle's prism: all that lies over or under it.
    pub fn prism(&self) -> impl Iterator<Item = HalfSpace> {
        edges(&self.corners).map(|[from, to]| self.wall(from, to))
    }

    #[inline]
    fn wall(&self, from: Vec3, to: Vec3) -> HalfSpace {
        HalfSpace { origin: from, inwards: self.normal.cross(to - from).unit() }
    }

    /// The half-spaces around the part of the prism that is within a distance of the triangle.
    pub fn slab(&self, distance: f64) -> [HalfSpace; 5] {
        let [a, b, c] = self.corners;
        let floor = HalfSpace { origin: a - self.normal * distance, inwards: self.normal };
        let ceiling = HalfSpace { origin: a + self.normal * distance, inwards: -self.normal };
        [floor, ceiling, self.wall(a, b), self.wall(b, c), self.wall(c, a)]
    }

    /// For each corner, the half-space that ends there at right angles to the corner's bisector.
    fn corner_caps(&self) -> impl Iterator<Item = HalfSpace> {
        rotations(self.corners).into_iter().map(|[corner, next, previous]| {
            let bisector = (next - corner).unit() + (previous - corner).unit();
            HalfSpace { origin: corner, inwards: bisector.unit() }
        })
    }

    pub fn distance(&self, point: Vec3) -> f64 {
        (point - self.nearest_point(point)).length()
    }

    pub fn nearest_point(&self, point: Vec3) -> Vec3 {
        let is_in_prism =
            edges(&self.corners).all(|[from, to]| self.normal.cross(to - from).dot(point - from) >= 0.0);
        if is_in_prism {
            return point - self.normal * self.height(point);
        }
        // From beside the triangle, its nearest point is on an edge.
        let mut nearest = self.corners[0];
        for [from, to] in edges(&self.corners) {
            let on_edge = point.onto(from, to);
            if (on_edge - point).length_squared() < (nearest - point).length_squared() {
                nearest = on_edge;
            }
        }
        nearest
    }

    /// A point where a segment comes within about `margin` of the triangle.
    ///
    /// The triangle is thickened by the margin into a convex body, and the segment is clipped to that. So a
    /// segment in the triangle's plane is no special case.
    pub fn meets(&self, segment: [Vec3; 2], margin: f64) -> Option<Vec3> {
        let mut clipped = ClippedSegment::new(segment);
        let above = HalfSpace { origin: self.corners[0], inwards: self.normal };
        clipped.clip(above, margin)?;
        clipped.clip(above.opposite(), margin)?;
        for wall in self.prism() {
            clipped.clip(wall, margin)?;
        }
        // Without the caps, the margins of two edges would meet far beyond a sharp corner.
        for cap in self.corner_caps() {
            clipped.clip(cap, margin)?;
        }
        Some(clipped.middle())
    }

    /// Whether another triangle may meet this one. `false` is certain.
    pub fn may_meet(&self, other: [Vec3; 3]) -> bool {
        let heights = other.map(|corner| self.height(corner));
        if heights.iter().any(|height| height.abs() <= TOUCH_DISTANCE) {
            return true;
        }
        // If it crosses the plane, one corner is alone on its side, and the edges from there lead to the cut.
        for [alone, second, third] in rotations([0, 1, 2]) {
            if heights[alone] * heights[second] < 0.0 && heights[alone] * heights[third] < 0.0 {
                let cut = [second, third].map(|end| {
                    other[alone].lerp(other[end], heights[alone] / (heights[alone] - heights[end]))
                });
                return self.meets(cut, TOUCH_DISTANCE).is_some();
            }
        }
        false
    }

    /// The part of a convex polygon that lies over or under the triangle.
    pub fn clip(&self, polygon: &[Vec3]) -> Vec<Vec3> {
        let mut rest = polygon.to_vec();
        for wall in self.prism() {
            rest = wall.clip(&rest);
        }
        rest
    }
}

/// A triangle's corners in their order, starting from each in turn.
#[inline]
pub(crate) fn rotations<T: Copy>([a, b, c]: [T; 3]) -> [[T; 3]; 3] {
    [[a, b, c], [b, c, a], [c, a, b]]
}

/// What is left of a segment: the part between two shares of the way from its start to its end.
struct ClippedSegment {
    start: Vec3,
    end: Vec3,
    entry: f64,
    exit: f64,
}

impl ClippedSegment {
    #[inline]
    fn new([start, end]: [Vec3; 2]) -> Self {
        Self { start, end, entry: 0.0, exit: 1.0 }
    }

    /// Keeps what is in a half-space, or within `margin` of it. `None` if nothing is left.
    #[inline]
    fn clip(&mut self, half_space: HalfSpace, margin: f64) -> Option<()> {
        let start_depth = half_space.depth(self.start) + margin;
        let end_depth = half_space.depth(self.end) + margin;
        if start_depth < 0.0 && end_depth < 0.0 {
            return None;
        }
        if start_depth < 0.0 {
            self.entry = self.entry.max(start_depth / (start_depth - end_depth));
        } else if end_depth < 0.0 {
            self.exit = self.exit.min(start_depth / (start_depth - end_depth));
        }
        if self.entry <= self.exit { Some(()) } else { None }
    }

    #[inline]
    fn middle(&self) -> Vec3 {
        self.start.lerp(self.end, (self.entry + self.exit) / 2.0)
    }
}
