//! Planes through points.

use crate::Vec3;

/// Points this close to a plane lie in it but for rounding, so no better one is looked for.
const EXACT_FIT: f64 = 1e-9;

/// A unit normal with at least this much z is too nearly vertical to cross with the z axis.
const NEARLY_VERTICAL: f64 = 0.9;

/// How often Jacobi's method goes over the three entries off the diagonal. It converges quadratically, so a few
/// sweeps reach the precision of a double.
const JACOBI_SWEEPS: usize = 8;
/// An entry off the diagonal counts as zero up to this share of the trace, which is below a double's precision.
const NEGLIGIBLE_SHARE: f64 = 1e-18;

type Matrix = [[f64; 3]; 3];

/// The normal of a ring, as long as its area. The ring may have its closing point or not.
pub fn area_vector(ring: &[Vec3]) -> Vec3 {
    // The sum over a fan of triangles from the first point. The closing edge ends there, and adds nothing.
    let first = ring.first().copied().unwrap_or_default();
    let mut sum = Vec3::ZERO;
    for edge in ring.windows(2) {
        sum = sum + (edge[0] - first).cross(edge[1] - first);
    }
    sum * 0.5
}

/// The plane that fits some points best.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plane {
    /// The mean of the points.
    pub origin: Vec3,
    /// A unit vector.
    pub normal: Vec3,
    /// The greatest distance of one of the points.
    pub deviation: f64,
}

impl Plane {
    /// Fits by least squares: the normal is the direction in which the points vary least. It is on the side of
    /// `hint`, which is tried first, since it is right already for a polygon that is exactly planar.
    pub fn fit(points: &[Vec3], hint: Vec3) -> Self {
        let origin = Vec3::mean(points);
        let guess = Self::with_normal(points, origin, hint.unit());
        // With a zero normal, any points would seem to fit.
        if guess.deviation < EXACT_FIT && hint != Vec3::ZERO {
            return guess;
        }
        let normal = least_eigenvector(scatter_matrix(points, origin));
        let normal = if normal.dot(hint) < 0.0 { -normal } else { normal };
        Self::with_normal(points, origin, normal)
    }

    fn with_normal(points: &[Vec3], origin: Vec3, normal: Vec3) -> Self {
        let deviation = points.iter().map(|&point| (point - origin).dot(normal).abs()).fold(0.0, f64::max);
        Self { origin, normal, deviation }
    }

    /// The distance of a point; positive on the side of the normal.
    #[inline]
    pub fn height(&self, point: Vec3) -> f64 {
        (point - self.origin).dot(self.normal)
    }

    /// The points in an x and a y within the plane, seen from the side of its normal. Their z is 0.
    pub fn project(&self, points: &[Vec3]) -> Vec<Vec3> {
        let not_parallel =
            if self.normal.z.abs() < NEARLY_VERTICAL { Vec3::UP } else { Vec3::new(0.0, 1.0, 0.0) };
        let x_axis = self.normal.cross(not_parallel).unit();
        let y_axis = self.normal.cross(x_axis);
        let project = |&point: &Vec3| {
            let offset = point - self.origin;
            Vec3::new(offset.dot(x_axis), offset.dot(y_axis), 0.0)
        };
        points.iter().map(project).collect()
    }
}

/// The covariance matrix of the points, times their number.
fn scatter_matrix(points: &[Vec3], mean: Vec3) -> Matrix {
    let mut matrix = [[0.0; 3]; 3];
    for &point in points {
        let offset = <[f64; 3]>::from(point - mean);
        for row in 0..3 {
            for column in 0..3 {
                matrix[row][column] += offset[row] * offset[column];
            }
        }
    }
    matrix
}

/// The unit eigenvector of a symmetric matrix's least eigenvalue, by Jacobi's method.
///
/// Each step rotates the axes so that one entry off the diagonal becomes zero. In the end the diagonal holds the
/// eigenvalues, and the rotated axes are their eigenvectors.
fn least_eigenvector(mut matrix: Matrix) -> Vec3 {
    let mut axes = [Vec3::new(1.0, 0.0, 0.0), Vec3::new(0.0, 1.0, 0.0), Vec3::UP];
    let negligible = (matrix[0][0] + matrix[1][1] + matrix[2][2]) * NEGLIGIBLE_SHARE;
    for _ in 0..JACOBI_SWEEPS {
        for [p, q, third] in [[0, 1, 2], [0, 2, 1], [1, 2, 0]] {
            if matrix[p][q].abs() <= negligible {
                continue;
            }
            jacobi_rotate(&mut matrix, &mut axes, [p, q, third]);
        }
    }
    let least = (0..3).min_by(|&a, &b| matrix[a][a].total_cmp(&matrix[b][b])).unwrap_or(2);
    axes[least]
}

/// Rotates the axes `p` and `q` about the third, so that `matrix[p][q]` becomes zero.
fn jacobi_rotate(matrix: &mut Matrix, axes: &mut [Vec3; 3], [p, q, third]: [usize; 3]) {
    let off_diagonal = matrix[p][q];
    let ratio = (matrix[q][q] - matrix[p][p]) / (2.0 * off_diagonal);
    // The smaller root of t² + 2·ratio·t = 1, in the form that does not cancel.
    let tangent = ratio.signum() / (ratio.abs() + (ratio * ratio + 1.0).sqrt());
    let cosine = 1.0 / (tangent * tangent + 1.0).sqrt();
    let sine = tangent * cosine;

    let third_p = cosine * matrix[third][p] - sine * matrix[third][q];
    let third_q = sine * matrix[third][p] + cosine * matrix[third][q];
    matrix[p][p] -= tangent * off_diagonal;
    matrix[q][q] += tangent * off_diagonal;
    set_symmetric(matrix, p, q, 0.0);
    set_symmetric(matrix, third, p, third_p);
    set_symmetric(matrix, third, q, third_q);

    let axis_p = axes[p] * cosine - axes[q] * sine;
    let axis_q = axes[p] * sine + axes[q] * cosine;
    axes[p] = axis_p;
    axes[q] = axis_q;
}

fn set_symmetric(matrix: &mut Matrix, row: usize, column: usize, value: f64) {
    matrix[row][column] = value;
    matrix[column][row] = value;
}
