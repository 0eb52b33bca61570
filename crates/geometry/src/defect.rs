//! What the checks find, and what they tolerate.

use crate::Vec3;

/// Lengths are in metres, and angles in degrees.
#[derive(Clone, Copy, Debug)]
pub struct Tolerances {
    /// Points closer than this are one.
    pub snap: f64,
    pub planarity_distance: f64,
    pub planarity_angle: f64,
    /// For overlaps and gaps between solids.
    pub overlap: f64,
}

impl Tolerances {
    /// Just under `snap`, so that rounding does not decide about points that are exactly that far apart.
    pub fn same_point(&self) -> f64 {
        (self.snap * 0.9999).max(crate::TOUCH)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    TooFewPoints,
    ConsecutivePointsSame,
    RingNotClosed,
    RingSelfIntersection,
    CollapsedToLine,

    IntersectingRings,
    DuplicatedRings,
    NonPlanarDistance,
    NonPlanarNormals,
    InteriorDisconnected,
    HoleOutside,
    InnerRingsNested,
    OrientationRingsSame,

    TooFewPolygons,
    Gap,
    /// The shell has no gap, but a vertex of one polygon lies within an edge of another.
    TJunction,
    NonManifoldVertex,
    NonManifoldEdge,
    MultipleComponents,
    ShellSelfIntersection,
    PolygonWrongOrientation,
    AllPolygonsWrongOrientation,

    ShellsIntersect,
    ShellsDuplicated,
    InnerShellOutside,
    SolidDisconnected,

    SolidsOverlap,
    SolidsDuplicated,
    SolidsDisconnected,
    SolidsEncloseVoid,

    LineTooFewPoints,
    LineConsecutivePointsSame,
    LineSelfIntersection,
}

#[derive(Clone, Debug)]
pub struct Defect {
    pub code: Code,
    pub point: Vec3,
    /// The indices of the rings, faces, shells or solids at fault, the main one first.
    pub parts: Vec<usize>,
    pub measured: Option<f64>,
    pub limit: Option<f64>,
    pub edges: Vec<[Vec3; 2]>,
}

impl Defect {
    pub(crate) fn new(code: Code, point: Vec3, parts: &[usize]) -> Self {
        Self { code, point, parts: parts.into(), measured: None, limit: None, edges: Vec::new() }
    }

    pub(crate) fn measuring(self, measured: f64, limit: f64) -> Self {
        Self { measured: Some(measured), limit: Some(limit), ..self }
    }
}
