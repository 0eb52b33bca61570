//! The limits of the checks of geometry.

use serde::{Deserialize, Serialize};

/// A limit of the checks of geometry. Lengths are in metres, and angles in degrees.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, strum::Display,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Tolerance {
    /// Points closer than this are one.
    Snap,
    /// How far a point may be from its polygon's plane.
    PlanarityDistance,
    /// How much the triangles of a polygon may differ in direction.
    PlanarityAngle,
    /// How far solids may overlap, or be apart and still touch.
    Overlap,
    /// How far a wall may lean.
    WallAngle,
    /// How far the normal of a roof, a floor or a ceiling may be from straight up or down.
    FacingAngle,
    /// How much the polygons of one surface may differ in direction.
    CoplanarAngle,
    /// How much a stated height may differ from the geometry's.
    Height,
}
