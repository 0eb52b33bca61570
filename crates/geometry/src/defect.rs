//! What the checks find.

use crate::tolerance::TOUCH_DISTANCE;
use crate::{Tolerances, Vec3};

/// The kinds of defect: those of rings, polygons, shells, solids, composite solids and lines, in that order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefectKind {
    TooFewPoints,
    ConsecutivePointsSame,
    RingNotClosed,
    RingSelfIntersection,
    CollapsedToLine,

    IntersectingRings,
    DuplicatedRings,
    /// A point is too far from the polygon's plane.
    NonPlanarDistance,
    /// The points are near a plane, but the polygon has a fold or a step.
    NonPlanarNormals,
    /// Rings touch so that they cut the polygon into pieces.
    InteriorDisconnected,
    HoleOutside,
    InnerRingsNested,
    /// An inner ring runs the same way round as the outer.
    OrientationRingsSame,

    TooFewPolygons,
    /// An edge of a shell belongs to only one polygon.
    Gap,
    /// The shell has no gap, but a vertex of one polygon lies within an edge of another.
    TJunction,
    /// Polygons meet at a vertex without being connected around it.
    NonManifoldVertex,
    /// An edge belongs to more than two polygons.
    NonManifoldEdge,
    MultipleComponents,
    ShellSelfIntersection,
    PolygonWrongOrientation,
    AllPolygonsWrongOrientation,

    ShellsIntersect,
    ShellsDuplicated,
    InnerShellOutside,
    /// An inner shell touches others along a loop, which cuts the solid in two.
    SolidDisconnected,

    SolidsOverlap,
    SolidsDuplicated,
    SolidsDisconnected,
    /// The solids leave a hollow between them.
    SolidsEncloseVoid,

    LineTooFewPoints,
    LineConsecutivePointsSame,
    LineSelfIntersection,
}

/// What is wrong, and where.
#[derive(Clone, Debug)]
pub struct Defect {
    pub kind: DefectKind,
    /// A point at or near the fault.
    pub point: Vec3,
    /// The indices of the rings, faces, shells or solids at fault, the main one first.
    pub parts: Vec<usize>,
    /// The distance, angle, volume or count that was found, if the defect has one.
    pub measured: Option<f64>,
    /// What `measured` is held against.
    pub limit: Option<f64>,
    /// The edges at fault: the open ones, or the one that too many polygons use.
    pub edges: Vec<[Vec3; 2]>,
}

impl Defect {
    pub(crate) fn new(kind: DefectKind, point: Vec3, parts: &[usize]) -> Self {
        Self { kind, point, parts: parts.into(), measured: None, limit: None, edges: Vec::new() }
    }

    pub(crate) fn with_measure(self, measured: f64, limit: f64) -> Self {
        Self { measured: Some(measured), limit: Some(limit), ..self }
    }

    /// Notes the distance of two places that meet, if they do so only because it is less than `snap`.
    pub(crate) fn with_snapped_distance(self, distance: f64, tolerances: &Tolerances) -> Self {
        if distance > TOUCH_DISTANCE && distance <= tolerances.merge_distance() {
            return self.with_measure(distance, tolerances.snap);
        }
        self
    }

    /// Whether the defect is one of points that differ, and that a smaller `snap` would tell apart.
    pub fn is_due_to_snap(&self) -> bool {
        let is_meeting = matches!(
            self.kind,
            DefectKind::ConsecutivePointsSame
                | DefectKind::RingSelfIntersection
                | DefectKind::LineConsecutivePointsSame
                | DefectKind::LineSelfIntersection
        );
        is_meeting && self.measured.is_some_and(|distance| distance > TOUCH_DISTANCE)
    }

    pub(crate) fn with_edges(self, edges: Vec<[Vec3; 2]>) -> Self {
        Self { edges, ..self }
    }
}
