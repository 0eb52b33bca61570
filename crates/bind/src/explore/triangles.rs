//! Triangulates a polygon with holes, for drawing.

use cityschema_gml::look_like_degrees;

use super::measure::{Scale, area_vector, dot};
use super::polygons::PolygonView;
use super::rings::Point;
use crate::Error;

impl PolygonView<'_> {
    /// Its triangles, which leave its holes open. They run anticlockwise seen from its front, even if it
    /// [is reversed](Self::is_reversed).
    pub fn triangles(&self) -> Result<Vec<[Point; 3]>, Error> {
        let rings = self.rings()?;
        let points = rings.concat();
        Ok(self.triangulate(&rings).into_iter().map(|triangle| triangle.map(|index| points[index])).collect())
    }

    /// The same as indices into the points of all [rings](Self::rings), one after the other. The coordinates of a
    /// [`Texture`](crate::Texture) have the same order.
    pub fn triangle_indices(&self) -> Result<Vec<[usize; 3]>, Error> {
        Ok(self.triangulate(&self.rings()?))
    }

    fn triangulate(&self, rings: &[Vec<Point>]) -> Vec<[usize; 3]> {
        let Some(&origin) = rings.first().and_then(|outer| outer.first()) else {
            return Vec::new();
        };
        let scale = Scale::new(self.srs_name(), origin, || look_like_degrees(rings.iter().cloned()));
        let points: Vec<Point> = rings.iter().flatten().map(|&point| scale.apply(point)).collect();
        if points.iter().flatten().any(|value| !value.is_finite()) {
            return Vec::new();
        }
        let mut hole_starts = Vec::new();
        let mut start = 0;
        for ring in rings {
            if start > 0 && !ring.is_empty() {
                hole_starts.push(start);
            }
            start += ring.len();
        }

        // Seen along the axis that the normal is nearest to, the polygon has the most area.
        let normal = area_vector(&points[..rings[0].len()]);
        let axis = (0..3).max_by(|&a, &b| normal[a].abs().total_cmp(&normal[b].abs())).unwrap_or(0);
        let flat = points.iter().map(|point| [point[(axis + 1) % 3], point[(axis + 2) % 3]]);
        let mut corners = Vec::new();
        earcut::Earcut::new().earcut(flat, &hole_starts, &mut corners);

        let (triangles, _) = corners.as_chunks::<3>();
        let turned_to_front = |&[a, b, c]: &[usize; 3]| {
            let runs_with_ring = dot(area_vector(&[points[a], points[b], points[c]]), normal) >= 0.0;
            if runs_with_ring == self.is_reversed() { [a, c, b] } else { [a, b, c] }
        };
        triangles.iter().map(turned_to_front).collect()
    }
}
