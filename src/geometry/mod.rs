//! The checks that need a member's geometry: its validity, and whether it fits its meaning.

mod buildings;
mod frame;
mod picture;
mod read;
mod report;
mod semantics;
mod solids;

use std::rc::Rc;

use cityschema_geometry::{Face, Role, Side, Tolerances, Vec3, check_line};
use cityschema_rules::profile::{Check, Tolerance};
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;
use foldhash::{HashMap, HashSet};

use crate::Validator;
use crate::findings::Findings;
use crate::view::View;
use crate::vocabulary::{Class, Shape, Theme};
use frame::{Axes, Frame};

/// Why something is not checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Obstacle {
    Invalid,
    Link,
    Curved,
    Tangled,
    Junction,
}

struct Polygon {
    node: NodeId,
    /// With their closing points.
    rings: Vec<Vec<Vec3>>,
    /// The outer ring's normal, as long as its area.
    area: Vec3,
    frame: Frame,
    /// `None` if it has an error.
    face: Option<Face>,
}

/// Polygons, each with whether it is reversed.
#[derive(Clone, Default)]
struct Sheet(Vec<(Rc<Polygon>, bool)>);

impl Sheet {
    fn sides(&self) -> Result<Vec<Side<'_>>, Obstacle> {
        self.0
            .iter()
            .map(|(polygon, is_reversed)| {
                Ok(Side { face: polygon.face.as_ref().ok_or(Obstacle::Invalid)?, is_reversed: *is_reversed })
            })
            .collect()
    }

    fn points(&self) -> impl Iterator<Item = &Vec3> {
        self.0.iter().flat_map(|(polygon, _)| polygon.rings.iter().flatten())
    }
}

pub struct Geometry<'a, 'v> {
    view: &'a View<'a>,
    findings: &'a mut Findings<'v>,
    validator: &'a Validator,

    tolerances: Tolerances,
    frames: Vec<Frame>,
    last_crs: Option<(&'a str, Axes)>,
    polygons: HashMap<NodeId, Result<Rc<Polygon>, Obstacle>>,
    /// The shells of each solid.
    solids: HashMap<NodeId, Result<Rc<[Sheet]>, Obstacle>>,
    /// The coordinates that have been reported as unusable.
    unusable: HashSet<NodeId>,
    /// The parts that may still be visited. Links can multiply them without bound.
    budget: usize,
    /// The ids that links lead to and the tree does not have.
    sought: Vec<Fingerprint>,
}

/// Returns the ids that it has sought in vain, which may be in other members.
pub fn check_member<'a>(
    view: &'a View<'a>,
    validator: &'a Validator,
    findings: &'a mut Findings<'_>,
) -> Vec<Fingerprint> {
    let profile = &validator.profile;
    let tolerances = Tolerances {
        snap: profile.tolerance(Tolerance::Snap),
        planarity_distance: profile.tolerance(Tolerance::PlanarityDistance),
        planarity_angle: profile.tolerance(Tolerance::PlanarityAngle),
        overlap: profile.tolerance(Tolerance::Overlap),
    };
    let (polygons, solids, unusable) = Default::default();
    let budget = 10_000 + 20 * view.facts.len();
    let mut geometry = Geometry {
        view,
        findings,
        validator,
        tolerances,
        frames: Vec::new(),
        last_crs: None,
        polygons,
        solids,
        unusable,
        budget,
        sought: Vec::new(),
    };
    let checks_validity = validator.layers.contains(&crate::Layer::Geometry);
    for (node, class) in view.classified() {
        match class {
            Class::Geometry(shape) if checks_validity => geometry.check_validity(node, shape),
            Class::CityObject(Theme::Surface(kind)) => geometry.check_surface(node, kind),
            Class::CityObject(Theme::Building) => geometry.check_building(node),
            _ => {}
        }
    }
    geometry.draw();
    geometry.sought
}

impl Geometry<'_, '_> {
    fn check_validity(&mut self, node: NodeId, shape: Shape) {
        use Shape::*;
        let holder = self.view.tree.ancestors_or_self(node).nth(2).map(|holder| self.view.class(holder));
        let lies_in =
            |shapes: &[Shape]| matches!(holder, Some(Class::Geometry(outer)) if shapes.contains(&outer));
        let (check, outcome) = match shape {
            Polygon | Patch | OtherSurface => {
                (Check::RingSelfIntersection, self.polygon(node).map(drop).or_else(own_fault))
            }
            CurvedPatch => (Check::RingSelfIntersection, Err(Obstacle::Curved)),
            // Within a shell or a larger surface, it is checked as a part of that.
            CompositeSurface | Shell if !lies_in(&[Solid, CompositeSurface, Shell]) => (
                Check::ShellSelfIntersection,
                self.sheet(node).and_then(|sheet| self.check_shell(node, &sheet, Role::Open)).map(drop),
            ),
            Solid => return drop(self.solid(node)),
            CompositeSolid if !lies_in(&[CompositeSolid]) => {
                (Check::SolidsOverlap, self.check_composite(node))
            }
            Point => return drop(self.points(node, &mut None)),
            LineString | Curve if !lies_in(&[Ring, Curve, OrientableCurve]) => {
                (Check::LineSelfIntersection, self.check_curve(node).or_else(own_fault))
            }
            _ => return,
        };
        if let Err(obstacle) = outcome {
            self.findings.hold_back(check, obstacle);
        }
    }

    fn check_curve(&mut self, node: NodeId) -> Result<(), Obstacle> {
        let mut frame = None;
        let points = self.points(node, &mut frame)?;
        if let Some(defect) = check_line(&points, &self.tolerances) {
            self.report(node, frame, &defect, &[]);
        }
        Ok(())
    }
}

/// What has a finding of its own is not held back.
fn own_fault(obstacle: Obstacle) -> Result<(), Obstacle> {
    if obstacle == Obstacle::Invalid { Ok(()) } else { Err(obstacle) }
}

/// The words for checks that were held back, by the last of their level.
pub fn held_back(check: Check, obstacle: Obstacle, count: u64) -> String {
    let what = match check {
        Check::RingSelfIntersection => "polygon",
        Check::LineSelfIntersection => "line",
        Check::ShellSelfIntersection => "shell",
        Check::ShellsIntersect => "solid's inner shell",
        Check::SolidsOverlap => "composite solid",
        Check::PartsOverlap => "overlap of a building part",
        _ => "surface",
    };
    let why = match obstacle {
        Obstacle::Invalid => "a part has an error",
        Obstacle::Link => "a part is missing or of the wrong kind",
        Obstacle::Curved => "curved geometry is not supported",
        Obstacle::Tangled => "its links form a cycle, or multiply too much",
        Obstacle::Junction => "with a T-junction, self-intersection cannot be told",
    };
    format!("not checked, as {why}: {what} ({count})")
}
