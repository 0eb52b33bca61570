//! Planes through points.

use crate::Vec3;

/// The normal of a ring, as long as its area.
pub fn area_vector(ring: &[Vec3]) -> Vec3 {
    let first = ring.first().copied().unwrap_or_default();
    ring.windows(2).fold(Vec3::ZERO, |sum, pair| sum + (pair[0] - first).cross(pair[1] - first)) * 0.5
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Plane {
    pub origin: Vec3,
    pub normal: Vec3,
    /// The greatest distance of one of its points.
    pub deviation: f64,
}

impl Plane {
    /// Fits by least squares. The normal is on the side of `hint`, which is right already for most polygons.
    pub fn fit(points: &[Vec3], hint: Vec3) -> Self {
        let origin = Vec3::mean(points);
        let with = |normal: Vec3| Self {
            origin,
            normal,
            deviation: points.iter().map(|&point| (point - origin).dot(normal).abs()).fold(0.0, f64::max),
        };
        let guess = with(hint.unit());
        if guess.deviation < 1e-9 && hint != Vec3::ZERO {
            return guess;
        }
        let mut covariance = [[0.0; 3]; 3];
        for offset in points.iter().map(|&point| <[f64; 3]>::from(point - origin)) {
            for (row, own) in covariance.iter_mut().zip(offset) {
                row.iter_mut().zip(offset).for_each(|(cell, other)| *cell += own * other);
            }
        }
        let normal = least_eigenvector(covariance);
        with(if normal.dot(hint) < 0.0 { -normal } else { normal })
    }

    #[inline]
    pub fn height(&self, point: Vec3) -> f64 {
        (point - self.origin).dot(self.normal)
    }

    /// The points in the plane's own x and y, seen from the side of its normal.
    pub fn project(&self, points: &[Vec3]) -> Vec<Vec3> {
        let first = self
            .normal
            .cross(if self.normal.z.abs() < 0.9 { Vec3::UP } else { Vec3::new(0.0, 1.0, 0.0) })
            .unit();
        let second = self.normal.cross(first);
        points
            .iter()
            .map(|&point| Vec3::new((point - self.origin).dot(first), (point - self.origin).dot(second), 0.0))
            .collect()
    }
}

/// Jacobi's method, for a symmetric matrix.
fn least_eigenvector(mut matrix: [[f64; 3]; 3]) -> Vec3 {
    let mut vectors = [Vec3::new(1.0, 0.0, 0.0), Vec3::new(0.0, 1.0, 0.0), Vec3::UP];
    let negligible = (matrix[0][0] + matrix[1][1] + matrix[2][2]) * 1e-18;
    for (p, q, other) in [(0, 1, 2), (0, 2, 1), (1, 2, 0)].into_iter().cycle().take(24) {
        let off = matrix[p][q];
        if off.abs() <= negligible {
            continue;
        }
        let ratio = (matrix[q][q] - matrix[p][p]) / (2.0 * off);
        let tangent = ratio.signum() / (ratio.abs() + (ratio * ratio + 1.0).sqrt());
        let cosine = 1.0 / (tangent * tangent + 1.0).sqrt();
        let sine = tangent * cosine;
        let (with_p, with_q) = (
            cosine * matrix[other][p] - sine * matrix[other][q],
            sine * matrix[other][p] + cosine * matrix[other][q],
        );
        matrix[p][p] -= tangent * off;
        matrix[q][q] += tangent * off;
        (matrix[p][q], matrix[q][p]) = (0.0, 0.0);
        (matrix[other][p], matrix[p][other], matrix[other][q], matrix[q][other]) =
            (with_p, with_p, with_q, with_q);
        (vectors[p], vectors[q]) =
            (vectors[p] * cosine - vectors[q] * sine, vectors[p] * sine + vectors[q] * cosine);
    }
    vectors[(0..3).min_by(|&a, &b| matrix[a][a].total_cmp(&matrix[b][b])).unwrap_or(2)]
}
