//! Reads curves, polygons and surfaces out of the tree, through links.

use std::rc::Rc;

use cityschema_geometry::{Checked, Vec3, area_vector, check_polygon};
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;

use super::frame::{Axes, Frame};
use super::{Geometry, Obstacle, Polygon, Sheet};
use crate::links::Target;
use crate::positions::Unusable;
use crate::vocabulary::{Class, Shape};

/// Beyond this, squares and products would overflow or lose all precision.
const LARGEST: f64 = 1e14;

impl Geometry<'_, '_> {
    /// The objects that a geometry's properties hold or link to, in order.
    pub(super) fn parts(&mut self, geometry: NodeId) -> Result<Vec<NodeId>, Obstacle> {
        let (view, mut parts) = (self.view, Vec::new());
        for child in view
            .tree
            .child_elements(geometry)
            .filter(|&child| !view.plan.vocabulary.headers.contains(&view.tree.name(child)))
        {
            match view.class(child) {
                Class::Coordinates(_) => parts.push(child),
                Class::Property if matches!(view.local(child), "appearance" | "stopLines" | "breakLines") => {
                }
                Class::Property => parts.push(self.object(child)?),
                _ if matches!(view.local(child), "stopLines" | "breakLines" | "controlPoint") => {}
                _ => parts.extend(view.tree.child_elements(child)),
            }
        }
        self.budget = self.budget.checked_sub(parts.len()).ok_or(Obstacle::Tangled)?;
        Ok(parts)
    }

    pub(super) fn object(&mut self, property: NodeId) -> Result<NodeId, Obstacle> {
        self.view.object_of(property).ok_or_else(|| {
            let id = self.view.href(property).and_then(|href| Target::of(href).id());
            self.sought.extend(id.map(|id| Fingerprint::of(&id)));
            Obstacle::Link
        })
    }

    /// The parts of a geometry down to those that `is_leaf` accepts, each with whether it is reversed.
    pub(super) fn flatten(
        &mut self,
        top: NodeId,
        is_leaf: fn(Class) -> Result<bool, Obstacle>,
    ) -> Result<Vec<(NodeId, bool)>, Obstacle> {
        let (view, mut leaves, mut open) = (self.view, Vec::new(), vec![(top, false)]);
        let (mut visits, mut is_top) = (foldhash::HashMap::<NodeId, u8>::default(), true);
        while let Some((node, is_reversed)) = open.pop() {
            if is_leaf(view.class(node))? {
                leaves.push((node, is_reversed));
                continue;
            }
            // A part that is used twice is a defect to be found. A third time may be a cycle.
            if !std::mem::take(&mut is_top)
                && visits.insert(node, visits.get(&node).map_or(1, |count| count + 1)) >= Some(2)
            {
                return Err(Obstacle::Tangled);
            }
            let is_orientable = matches!(
                view.class(node),
                Class::Geometry(Shape::OrientableSurface | Shape::OrientableCurve)
            );
            let is_reversed = is_reversed
                != (is_orientable
                    && view.attribute(node, "orientation").is_some_and(|sign| sign.trim_ascii() == "-"));
            let mut parts = self.parts(node)?;
            if !(is_reversed && matches!(view.class(node), Class::Geometry(Shape::Curve))) {
                parts.reverse();
            }
            open.extend(parts.into_iter().map(|part| (part, is_reversed)));
        }
        Ok(leaves)
    }

    /// The polygons of a surface, a shell or an aggregate.
    pub(super) fn sheet(&mut self, surface: NodeId) -> Result<Sheet, Obstacle> {
        use Shape::*;
        let leaves = self.flatten(surface, |class| match class {
            Class::Geometry(Polygon | Patch | OtherSurface) => Ok(true),
            Class::Geometry(
                OrientableSurface | CompositeSurface | Shell | MultiSurface | Solid | CompositeSolid,
            ) => Ok(false),
            Class::Geometry(CurvedPatch) => Err(Obstacle::Curved),
            _ => Err(Obstacle::Link),
        })?;
        leaves
            .into_iter()
            .map(|(node, is_reversed)| Ok((self.polygon(node)?, is_reversed)))
            .collect::<Result<_, _>>()
            .map(Sheet)
    }

    /// Reads and checks a polygon once. Its defects are reported if it lies in this member.
    pub(super) fn polygon(&mut self, node: NodeId) -> Result<Rc<Polygon>, Obstacle> {
        if let Some(known) = self.polygons.get(&node) {
            return known.clone();
        }
        let polygon = self.read_polygon(node);
        self.polygons.insert(node, polygon.clone());
        polygon
    }

    fn read_polygon(&mut self, node: NodeId) -> Result<Rc<Polygon>, Obstacle> {
        // The compact polygons of GML 3.3 have their points directly, and do not repeat the first.
        let is_compact = self.view.class(node) == Class::Geometry(Shape::OtherSurface);
        let nodes = if is_compact { vec![node] } else { self.parts(node)? };
        let (mut rings, mut frame) = (Vec::with_capacity(nodes.len()), None);
        for &ring in &nodes {
            let mut points = self.points(ring, &mut frame)?;
            points.extend(points.first().copied().filter(|first| is_compact && Some(first) != points.last()));
            rings.push(points);
        }
        let frame = frame.unwrap_or_else(|| self.frame(node, [0.0; 3]));
        let Checked { warp, face } = check_polygon(&rings, &self.tolerances);
        let area = rings.first().map(|outer| area_vector(outer)).unwrap_or_default();
        let mut polygon = Polygon { node, rings, area, frame, face: None };
        let is_barred = warp.is_some_and(|warp| self.report_polygon(&polygon, &nodes, warp));
        match face {
            _ if is_barred => {}
            Ok(face) => polygon.face = Some(face),
            Err(defect) => _ = self.report_polygon(&polygon, &nodes, defect),
        }
        Ok(Rc::new(polygon))
    }

    /// The points of a point, a curve or a ring. The first that are read choose the frame.
    pub(super) fn points(&mut self, curve: NodeId, frame: &mut Option<Frame>) -> Result<Vec<Vec3>, Obstacle> {
        use Shape::*;
        if !matches!(self.view.class(curve), Class::Geometry(Ring | Curve | OrientableCurve)) {
            return self.own_points(curve, frame);
        }
        let pieces = self.flatten(curve, |class| match class {
            Class::Geometry(LineString | LinearRing) => Ok(true),
            Class::Geometry(Ring | Curve | OrientableCurve) => Ok(false),
            Class::Geometry(CurvedSegment) => Err(Obstacle::Curved),
            _ => Err(Obstacle::Link),
        })?;
        let mut points: Vec<Vec3> = Vec::new();
        for (piece, is_reversed) in pieces {
            let mut more = self.own_points(piece, frame)?;
            if is_reversed {
                more.reverse();
            }
            if let (Some(end), Some(&start), Some(frame)) = (points.pop(), more.first(), *frame)
                && !end.is_within(self.tolerances.same_point(), start)
            {
                self.report_break(curve, frame, [end, start]);
                return Err(Obstacle::Invalid);
            }
            points.extend(more);
        }
        Ok(points)
    }

    fn own_points(&mut self, holder: NodeId, frame: &mut Option<Frame>) -> Result<Vec<Vec3>, Obstacle> {
        let (view, mut points, mut first) = (self.view, Vec::new(), None);
        for child in view.tree.child_elements(holder) {
            let list = match view.class(child) {
                Class::Coordinates(_) => Some(child),
                Class::Property if view.local(child).starts_with("point") => view
                    .tree
                    .child_elements(self.object(child)?)
                    .find(|&inner| matches!(view.class(inner), Class::Coordinates(_))),
                _ => None,
            };
            let Some((list, Class::Coordinates(spelling))) = list.map(|list| (list, view.class(list))) else {
                continue;
            };
            let before = points.len();
            let read = view.read_positions(list, spelling, &mut points);
            let is_too_large = points[before..].iter().flatten().any(|value| value.abs() > LARGEST);
            if let Some(problem) = read.err().or(is_too_large.then_some(Unusable::NotANumber)) {
                self.report_unusable(list, problem);
                return Err(Obstacle::Invalid);
            }
            first = first.or(Some(list));
        }
        let (Some(list), Some(&origin)) = (first, points.first()) else { return Ok(Vec::new()) };
        let frame = *frame.get_or_insert_with(|| self.frame(list, origin));
        Ok(points.into_iter().map(|point| frame.local(point)).collect())
    }

    /// All of a member's geometry with the same axes shares a frame.
    fn frame(&mut self, node: NodeId, point: [f64; 3]) -> Frame {
        let crs = self.view.crs(node).unwrap_or_default();
        let axes = self
            .last_crs
            .filter(|(last, _)| *last == crs)
            .map_or_else(|| Axes::of(crs, point), |(_, axes)| axes);
        let is_plain = axes == Axes::PLAIN;
        let axes = if !is_plain && self.view.is_implicit(node) {
            Axes::PLAIN
        } else {
            self.last_crs.insert((crs, axes)).1
        };
        self.frames.iter().copied().find(|frame| frame.axes == axes).unwrap_or_else(|| {
            self.frames.push(Frame::new(axes, point));
            Frame::new(axes, point)
        })
    }
}
