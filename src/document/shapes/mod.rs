//! Reads a member's geometry out of the tree, through links, into metres near a local origin.
//!
//! A shape is read when a check first asks for it, and then kept. What is found wrong on the way is listed as a
//! [`Flaw`], for the checks to report.

mod buildings;
mod curves;
mod frame;
mod parts;
mod polygons;
mod solids;
mod surfaces;

use std::rc::Rc;

use cityschema_geometry::{Defect, DefectKind, Tolerances, Vec3};
use cityschema_gml::Unusable;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;
use foldhash::{HashMap, HashSet};

use super::View;
pub use buildings::{BodiesByLod, Body};
pub use curves::LARGEST_COORDINATE;
pub use frame::Frame;
use frame::Frames;
pub use polygons::Polygon;
pub use solids::Shell;
pub use surfaces::{LodGeometry, LodSurface, OrientedPolygon, Surface, ValidSurface};

/// Links can multiply the parts of a geometry without bound, so a member may visit only this many for each node of the
/// tree, and [`SPARE_VISITS`] more.
const VISITS_PER_NODE: usize = 20;
const SPARE_VISITS: usize = 10_000;

/// Why a shape cannot be had or checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Obstacle {
    /// It, or a part of it, has an error that is reported by itself.
    Invalid,
    /// A part is missing, or of the wrong kind.
    Link,
    Curved,
    /// Its links form a cycle, or multiply too much.
    Tangled,
    /// Its polygons meet at T-junctions.
    Junction,
}

/// Something wrong that reading has come upon.
pub enum Flaw {
    Coordinates { list: NodeId, problem: Unusable },
    Break(Break),
    Polygon { polygon: Rc<Polygon>, defect: Defect },
}

/// A piece of a curve or a ring does not start where the one before it ends.
pub struct Break {
    pub curve: NodeId,
    pub frame: Frame,
    pub end: Vec3,
    pub next_start: Vec3,
}

pub struct Shapes<'a> {
    view: View<'a>,
    pub tolerances: Tolerances,
    /// Whether a polygon with such a defect is still fit to be part of a shell.
    tolerates: &'a dyn Fn(DefectKind) -> bool,
    frames: Frames<'a>,
    polygons: HashMap<NodeId, Result<Rc<Polygon>, Obstacle>>,
    surfaces: LastRead<[LodSurface]>,
    parts: LastRead<[NodeId]>,
    bodies: LastRead<BodiesByLod>,
    /// In the order in which they were found.
    flaws: Vec<Flaw>,
    /// The elements with coordinates that have a flaw already. Links may lead to one many times.
    unusable_lists: HashSet<NodeId>,
    visits_left: usize,
    /// The ids that links lead to and the tree does not have. They may be in other members.
    unresolved_ids: Vec<Fingerprint>,
}

impl<'a> Shapes<'a> {
    pub fn new(view: View<'a>, tolerances: Tolerances, tolerates: &'a dyn Fn(DefectKind) -> bool) -> Self {
        Self {
            view,
            tolerances,
            tolerates,
            frames: Frames::default(),
            polygons: HashMap::default(),
            surfaces: LastRead(None),
            parts: LastRead(None),
            bodies: LastRead(None),
            flaws: Vec::new(),
            unusable_lists: HashSet::default(),
            visits_left: SPARE_VISITS + VISITS_PER_NODE * view.types.len(),
            unresolved_ids: Vec::new(),
        }
    }

    /// All polygons that have been read, in document order.
    pub fn polygons_read(&self) -> Vec<&Polygon> {
        let mut polygons: Vec<&Polygon> = self.polygons.values().flatten().map(Rc::as_ref).collect();
        polygons.sort_by_key(|polygon| polygon.node);
        polygons
    }

    pub fn take_flaws(&mut self) -> Vec<Flaw> {
        std::mem::take(&mut self.flaws)
    }

    pub fn unresolved_ids(&self) -> &[Fingerprint] {
        &self.unresolved_ids
    }
}

/// What was read of the last feature that was asked about. All checks of one feature run before those of the next.
struct LastRead<T: ?Sized>(Option<(NodeId, Rc<T>)>);

impl<T: ?Sized> LastRead<T> {
    fn get(&self, feature: NodeId) -> Option<Rc<T>> {
        let (last, value) = self.0.as_ref()?;
        if *last == feature { Some(Rc::clone(value)) } else { None }
    }

    fn set(&mut self, feature: NodeId, value: impl Into<Rc<T>>) -> Rc<T> {
        let value = value.into();
        self.0 = Some((feature, Rc::clone(&value)));
        value
    }
}
