//! Whether two closed meshes overlap, and how deeply.
//!
//! The depth of an overlap is the greater of two lengths:
//!
//! - The dip: how far a point of one surface lies within the other solid, measured to the nearest point of that
//!   solid's surface.
//! - The thickness: the diameter of the largest ball that is in both solids and rests on a face of one. This is the
//!   depth of solids that are the same, where neither surface dips at all.
//!
//! Moving one solid by less than the depth cannot part the two. Each length is over a limit exactly if some triangle has
//! a point that is clear of the surfaces, which [`Search`] decides.

use super::search::Search;
use crate::triangle::Triangle;
use crate::{Mesh, Vec3, exceeds};

/// The depth is measured up to this many metres, which bounds the work.
const MAX_MEASURED_DEPTH: f64 = 2.0;
/// Once an overlap is found, a deeper place is looked for at this many more triangles: all those of a usual building.
const MAX_TRIES_FOR_DEEPER: usize = 200;
/// Depths that differ by less than this share may not be told apart.
pub(super) const UNCERTAIN_SHARE: f64 = 0.001;

/// A place where two solids overlap.
#[derive(Clone, Copy, Debug)]
pub struct Overlap {
    /// It is in both.
    pub point: Vec3,
    /// The depth there. If it is metres deep, or the meshes are large, it may be deeper elsewhere.
    pub depth: f64,
}

/// The two lengths that make the depth.
#[derive(Clone, Copy)]
enum Measure {
    Dip,
    Thickness,
}

/// Finds an overlap that is deeper than the tolerance. One that is deeper by less than a thousandth, or by less than
/// 10 µm, may count as equal to it.
pub fn overlap(first: &Mesh, second: &Mesh, tolerance: f64) -> Option<Overlap> {
    // For either length, the boxes must overlap by that much along each axis.
    if !first.bounds.grown(-tolerance).meets(&second.bounds)
        || has_parting_face(first, second, tolerance)
        || has_parting_face(second, first, tolerance)
    {
        return None;
    }
    let gauges = [Gauge::new(first, second, tolerance), Gauge::new(second, first, tolerance)];
    let mut deepest: Option<Overlap> = None;
    let mut tries_left = MAX_TRIES_FOR_DEEPER;
    for measure in [Measure::Dip, Measure::Thickness] {
        for gauge in &gauges {
            for triangle in &gauge.suspects {
                let limit = deepest.map_or(tolerance, |found| found.depth * (1.0 + UNCERTAIN_SHARE));
                if deepest.is_some() {
                    if tries_left == 0 || limit >= MAX_MEASURED_DEPTH {
                        return deepest;
                    }
                    tries_left -= 1;
                }
                if let Some(found) = gauge.deeper_than(limit, measure, triangle) {
                    deepest = Some(gauge.deepest(found, measure, triangle));
                }
            }
        }
    }
    deepest
}

/// Whether the solids lie on either side of the plane of a face of `mesh`, but for the tolerance. This is a quick no
/// for most solids that only touch; `false` proves nothing.
fn has_parting_face(mesh: &Mesh, other: &Mesh, tolerance: f64) -> bool {
    // Faces away from the other solid are passed over, which keeps large meshes from taking quadratic time.
    let is_parting = |triangle: &Triangle| {
        let mut lowest = f64::MAX;
        for vertex in other.vertices() {
            lowest = lowest.min(triangle.height(vertex));
            if exceeds(-lowest, tolerance) {
                return false;
            }
        }
        !mesh.vertices().any(|vertex| exceeds(triangle.height(vertex) - lowest, tolerance))
    };
    mesh.index.find(&other.bounds, |number| is_parting(&mesh.triangles[number]).then_some(())).is_some()
}

/// -1 if the normals point away from what the mesh encloses, and 1 if they point into it, as those of a void do.
fn inward_sign(mesh: &Mesh) -> f64 {
    let apex = mesh.first_point();
    let threefold_volume: f64 =
        mesh.triangles.iter().map(|triangle| -triangle.height(apex) * triangle.area).sum();
    -threefold_volume.signum()
}

/// A triangle that has been drawn back from whatever its solid touches: moved inwards by a distance, and then each
/// corner by as much towards the middle.
fn drawn_back(triangle: &Triangle, inward_sign: f64, distance: f64) -> [Vec3; 3] {
    let middle = Vec3::mean(&triangle.corners);
    let lift = triangle.normal * (inward_sign * distance);
    triangle.corners.map(|corner| {
        let share = (distance / (middle - corner).length()).min(1.0);
        corner.lerp(middle, share) + lift
    })
}

/// Measures an overlap at the triangles of one of the meshes.
struct Gauge<'a> {
    own: &'a Mesh,
    other: &'a Mesh,
    /// The [`inward_sign`] of `own`.
    inwards: f64,
    /// The triangles of `own` at which the overlap may be deeper than the tolerance.
    suspects: Vec<&'a Triangle>,
}

impl<'a> Gauge<'a> {
    /// Drawing a triangle back by half the tolerance takes no point out of a deeper dip, and no ball's centre out of the
    /// ball. So if it then misses the other solid, as it does where solids only touch, it needs no search.
    fn new(own: &'a Mesh, other: &'a Mesh, tolerance: f64) -> Self {
        let inwards = inward_sign(own);
        let mut suspects = Vec::new();
        own.index.each(&other.bounds, |number| {
            let triangle = &own.triangles[number];
            if other.may_hold_part_of(drawn_back(triangle, inwards, tolerance / 2.0)) {
                suspects.push(triangle);
            }
        });
        Self { own, other, inwards, suspects }
    }

    fn deeper_than(&self, limit: f64, measure: Measure, triangle: &Triangle) -> Option<Overlap> {
        match measure {
            Measure::Dip => {
                let point = Search::new(&[self.other], limit).clear_point_in(triangle.corners)?;
                let depth = self.other.distance_up_to(point, MAX_MEASURED_DEPTH.max(2.0 * limit));
                Some(Overlap { point, depth })
            }
            Measure::Thickness => {
                // The centres of the balls that rest on the triangle make a copy of it, one radius farther in.
                let meshes = [self.other, self.own];
                let search = Search::new(&meshes, limit / 2.0);
                let lift = triangle.normal * (self.inwards * search.sure_clearance());
                let point = search.clear_point_in(triangle.corners.map(|corner| corner + lift))?;
                let radius = self.other.distance_up_to(point, self.own.distance_up_to(point, lift.length()));
                Some(Overlap { point, depth: 2.0 * radius })
            }
        }
    }

    /// The deepest place at a triangle that is known to have an overlap, by doubling and then bisecting the limit.
    fn deepest(&self, mut found: Overlap, measure: Measure, triangle: &Triangle) -> Overlap {
        let mut too_deep = MAX_MEASURED_DEPTH;
        while too_deep > found.depth * (1.0 + UNCERTAIN_SHARE) {
            let limit = f64::min(2.0 * found.depth, (found.depth + too_deep) / 2.0);
            match self.deeper_than(limit, measure, triangle) {
                Some(deeper) if deeper.depth > limit => found = deeper,
                _ => too_deep = limit,
            }
        }
        found
    }
}
