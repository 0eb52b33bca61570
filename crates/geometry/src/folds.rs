//! Finds a step or a fold that is too small to take a point far from the plane, by the normals of the triangles.
//!
//! Coordinates are rounded, and that can turn a sliver any way: one that is 1 mm high, by 60 degrees. But it cannot
//! raise one point over another by more than the diagonal of a cell of the grid. So a sliver's tilt counts only if the
//! sliver rises from the polygon's plane by more than that, as it does at a step of 2 mm.

use crate::tolerance::{ROUNDING_DISTANCE, TOUCH_DISTANCE};
use crate::triangle::{Triangle, rotations};
use crate::vector::edges;
use crate::{Defect, DefectKind, Face, Tolerances, Vec3, exceeds_angle};

/// A triangle is a sliver if rounding can give it this slope: about 2 degrees. Others are taken as they are, so that a
/// limit below that can ask for polygons that are exactly planar.
const MIN_SLOPE_OF_NOISE: f64 = 0.035;

const CENTIMETRE: f64 = 0.01;
/// [`ROUNDING_DISTANCE`] for a grid of centimetres.
const COARSE_ROUNDING_DISTANCE: f64 = 10.0 * ROUNDING_DISTANCE;
/// A plane whose normal has a component over this is within 1 degree of being at right angles to an axis.
const ALIGNED_COSINE: f64 = 0.999_85;
/// In such a plane, points that are closer than this round alike, so a step between them was modelled.
const MAX_STEP_LENGTH: f64 = 3.0 * CENTIMETRE;

/// The triangle that is turned farthest from the largest.
struct Fold {
    angle: f64,
    triangle: Triangle,
}

pub(crate) fn check_folds(face: &Face, tolerances: &Tolerances) -> Option<Defect> {
    // A face that is exactly planar is spared its triangulation.
    if face.plane.deviation < TOUCH_DISTANCE {
        return None;
    }
    let limit = tolerances.planarity_angle;
    let min_height = tolerances.merge_distance();
    let triangles =
        face.triangles().iter().filter_map(|&corners| Triangle::new(face.corners(corners), min_height));
    // Most faces pass as they are written, which is quicker to see.
    sharpest_fold(triangles.clone(), limit)?;

    let rounding = Rounding::of(face);
    let fold = sharpest_fold(triangles.map(|triangle| rounding.without_noise(triangle)), limit)?;
    let defect = Defect::new(DefectKind::NonPlanarNormals, Vec3::mean(&fold.triangle.corners), &[]);
    Some(defect.with_measure(fold.angle, limit))
}

/// `None` if it is within the limit. Each triangle is compared with the largest, so that the ring's starting point does
/// not matter.
fn sharpest_fold(triangles: impl Iterator<Item = Triangle> + Clone, limit: f64) -> Option<Fold> {
    let largest = triangles.clone().max_by(|a, b| a.area.total_cmp(&b.area))?;
    let cosine = |triangle: &Triangle| triangle.normal.dot(largest.normal);
    let triangle = triangles.min_by(|a, b| cosine(a).total_cmp(&cosine(b)))?;
    let angle = triangle.normal.angle(largest.normal);
    if exceeds_angle(angle, limit) { Some(Fold { angle, triangle }) } else { None }
}

/// What rounding may have done to a face. Millimetres are always assumed, since points that were rounded may have been
/// transformed since. Centimetres are assumed if all points lie on such a grid.
struct Rounding {
    plane_normal: Vec3,
    is_coarse: bool,
}

impl Rounding {
    fn of(face: &Face) -> Self {
        let first = face.points()[0];
        let mut offsets = face.points().iter().flat_map(|&point| <[f64; 3]>::from(point - first));
        Self { plane_normal: face.plane.normal, is_coarse: offsets.all(is_whole_centimetres) }
    }

    /// How far it may have raised one corner of a triangle over the others.
    fn noise(&self, triangle: &Triangle) -> f64 {
        let is_aligned = <[f64; 3]>::from(self.plane_normal).iter().any(|part| part.abs() > ALIGNED_COSINE);
        let may_be_step =
            is_aligned && edges(&triangle.corners).any(|[from, to]| from.is_within(MAX_STEP_LENGTH, to));
        if self.is_coarse && !may_be_step { COARSE_ROUNDING_DISTANCE } else { ROUNDING_DISTANCE }
    }

    /// The triangle with a normal that has none of the tilt from the plane that rounding explains.
    fn without_noise(&self, triangle: Triangle) -> Triangle {
        let noise = self.noise(&triangle);
        let [start, end, apex] = from_longest_edge(triangle.corners);
        let along = end - start;
        let across = apex - apex.onto(start, end);

        let is_sliver = across.length() * MIN_SLOPE_OF_NOISE < noise;
        if !is_sliver || across.dot(self.plane_normal).abs() > noise {
            return triangle;
        }
        if along.dot(self.plane_normal).abs() <= noise {
            return Triangle { normal: self.plane_normal, ..triangle };
        }
        // The longest edge does rise, so the tilt in its direction stays.
        let normal = along.cross(self.plane_normal).cross(along).unit();
        Triangle { normal, ..triangle }
    }
}

/// The corners in their order, starting with the ends of the longest edge.
fn from_longest_edge(corners: [Vec3; 3]) -> [Vec3; 3] {
    let first_edge = |[start, end, _]: &[Vec3; 3]| (*end - *start).length_squared();
    rotations(corners).into_iter().max_by(|a, b| first_edge(a).total_cmp(&first_edge(b))).unwrap_or(corners)
}

fn is_whole_centimetres(length: f64) -> bool {
    (length - (length / CENTIMETRE).round() * CENTIMETRE).abs() < TOUCH_DISTANCE
}
