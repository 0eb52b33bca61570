//! A polygon whose rings have passed their checks, and its triangles.

use std::cell::OnceCell;

use crate::index::Index;
use crate::plane::Plane;
use crate::rings::Rings;
use crate::tolerance::TOUCH_DISTANCE;
use crate::triangulate::triangulate;
use crate::{Bounds, Vec3, area_vector};

/// A polygon whose rings are simple and lie rightly to each other. It need not be planar.
pub struct Face {
    /// Where rings touch, both have the point.
    pub(crate) rings: Rings,
    pub(crate) plane: Plane,
    /// Made on first use, as is their index: many faces need neither.
    triangles: OnceCell<Vec<[u32; 3]>>,
    triangle_index: OnceCell<Index>,
}

/// A face as a surface uses it.
#[derive(Clone, Copy)]
pub struct OrientedFace<'a> {
    pub face: &'a Face,
    /// Whether the surface has the face's back for its front.
    pub is_reversed: bool,
}

impl OrientedFace<'_> {
    /// -1 if the face is reversed, else 1.
    pub(crate) fn sign(&self) -> f64 {
        if self.is_reversed { -1.0 } else { 1.0 }
    }
}

impl Face {
    pub(crate) fn new(rings: Rings, plane: Plane) -> Self {
        Self { rings, plane, triangles: OnceCell::new(), triangle_index: OnceCell::new() }
    }

    /// The points of all rings.
    #[inline]
    pub(crate) fn points(&self) -> &[Vec3] {
        &self.rings.points
    }

    /// Six times the volume of the cone from `apex` to the face; positive if the normal points away from the apex.
    pub(crate) fn sixfold_cone_volume(&self, apex: Vec3) -> f64 {
        // Inner rings run the other way round, so their areas subtract themselves.
        let mut area = Vec3::ZERO;
        for ring in self.rings.ranges() {
            area = area + area_vector(&self.points()[ring]);
        }
        2.0 * area.dot(self.plane.origin - apex)
    }

    /// The points of one of [`Self::triangles`].
    #[inline]
    pub(crate) fn corners(&self, triangle: [u32; 3]) -> [Vec3; 3] {
        triangle.map(|corner| self.points()[corner as usize])
    }

    /// The triangles, as indices of points. They run the same way round as the outer ring.
    pub(crate) fn triangles(&self) -> &[[u32; 3]] {
        self.triangles.get_or_init(|| triangulate(&self.rings, &self.plane))
    }

    /// The boxes of [`Self::triangles`].
    pub(crate) fn triangle_index(&self) -> &Index {
        self.triangle_index.get_or_init(|| {
            let bounds = |&triangle: &[u32; 3]| Bounds::of(&self.corners(triangle)).grown(TOUCH_DISTANCE);
            Index::new(self.triangles().iter().map(bounds))
        })
    }
}
