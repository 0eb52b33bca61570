//! The tolerances that a profile sets, and the fixed distances below which the checks cannot tell anything apart.

/// Closer than this is touching, whatever the tolerances. It is well above the rounding of a UTM coordinate, and
/// far below any useful tolerance.
pub(crate) const TOUCH_DISTANCE: f64 = 5e-8;

/// The least distance that the tests on meshes can tell from none. A mesh leaves out thinner triangles, so the
/// tolerances between shells and solids are raised to at least this.
pub(crate) const MESH_RESOLUTION: f64 = 1e-6;

/// How far rounding to millimetres can move one point relative to another, or to the line through two others: a little
/// more than the diagonal of a millimetre cube.
pub(crate) const ROUNDING_DISTANCE: f64 = 0.0018;

/// How far from an edge a vertex on it may be. Rounding the three points to millimetres moves it up to 1.8 mm.
pub(crate) const ON_EDGE_DISTANCE: f64 = 0.002;

/// Faces that are at most this far apart lie on each other. Where that is a fault, the distance cannot be one of the
/// [`Tolerances`], since a wider one would then find more faults.
pub const CONTACT_DISTANCE: f64 = 0.01;

/// In degrees, how far the precision of a UTM coordinate can turn a polygon that is a few centimetres wide.
const ANGLE_NOISE: f64 = 1e-5;

/// The share of `snap` up to which points are merged.
const JUST_UNDER: f64 = 0.9999;

/// Whether a length is over a limit by more than the noise of the arithmetic, so that one of exactly the limit passes
/// wherever on the map it is.
pub fn exceeds(length: f64, limit: f64) -> bool {
    length > limit + TOUCH_DISTANCE
}

/// The same for an angle, in degrees.
pub fn exceeds_angle(angle: f64, limit: f64) -> bool {
    angle > limit + ANGLE_NOISE
}

/// Lengths are in metres, and angles in degrees.
#[derive(Clone, Copy, Debug)]
pub struct Tolerances {
    /// Points closer than this are one.
    pub snap: f64,
    /// How far a point may be from the least-squares plane of its polygon.
    pub planarity_distance: f64,
    /// How far the normal of a polygon's triangle may be from that of its largest.
    pub planarity_angle: f64,
    /// How far solids may overlap, or be apart and still touch.
    pub overlap: f64,
}

impl Tolerances {
    /// The distance up to which two points are one, which this crate passes around as `merge_distance`. It is just
    /// under `snap`, so that rounding does not decide about points that are exactly that far apart.
    pub fn merge_distance(&self) -> f64 {
        (self.snap * JUST_UNDER).max(TOUCH_DISTANCE)
    }
}
