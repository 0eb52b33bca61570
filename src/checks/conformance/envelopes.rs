//! An envelope has its lower corner below its upper one, and holds the geometry of its feature.

use cityschema_gml::{Class, Reading, SrsName};
use cityschema_xml::tree::NodeId;

use crate::checks::{Context, Hook, Pass};
use crate::document::shapes::{Frame, LARGEST_COORDINATE};
use crate::document::{Content, Corners, View};
use crate::findings::{Check, Evidence, Message, distinct_from};

const INVERTED: Check = Check::named("envelope-inverted");
const CONTENT: Check = Check::named("envelope-content");

pub const PASS: Pass = Pass { reports: &[INVERTED, CONTENT], hooks: &[Hook::Member(check)] };

/// In metres. Corners that are rounded or cut off to whole metres miss the content by less than this.
const ROUNDING: f64 = 1.0;
/// In metres. A model's envelope with shorter sides is no tile.
const SMALLEST_TILE: f64 = 100.0;
/// An envelope that starts east of this longitude, and ends west of its negative, lies across the antimeridian.
const FAR_EAST: f64 = 90.0;
const AXIS_NAMES: [&str; 3] = ["first", "second", "third"];
/// The properties that may hold another object, which is no part of their own.
const RELATIONS: [&str; 3] = ["generalizesTo", "relatedTo", "parent"];

/// An envelope that can be read.
#[derive(Clone, Copy)]
struct Envelope {
    node: NodeId,
    corners: Corners,
    /// Whether it is that of the whole file.
    is_of_model: bool,
}

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    let mut wants_content = context.findings.wants(CONTENT);
    for (node, class) in view.member_nodes() {
        let Some(envelope) = view.envelope_at(node, class).and_then(|node| Envelope::read(&view, node))
        else {
            continue;
        };
        if let Some(axis) = envelope.inverted_axis() {
            report_inverted(context, &envelope, axis);
        } else if wants_content && class.is_feature() {
            check_content(context, &envelope, node);
            wants_content = context.findings.wants(CONTENT);
        }
    }
    if wants_content
        && !view.is_header(view.member)
        && let Some(root) = view.tree.parent(view.member)
        && let Some(envelope) = view.envelope(root).and_then(|node| Envelope::read(&view, node))
        && envelope.inverted_axis().is_none()
    {
        check_content(context, &Envelope { is_of_model: true, ..envelope }, view.member);
    }
}

fn report_inverted(context: &mut Context<'_, '_>, envelope: &Envelope, axis: usize) {
    if envelope.is_inverted_only_by_antimeridian(&context.view) {
        return;
    }
    let Corners { lower, upper, .. } = envelope.corners;
    context.report(INVERTED, envelope.node, || {
        Message::new(format!(
            "this envelope is inverted: its {} coordinate runs from {} down to {}",
            AXIS_NAMES[axis], lower[axis], upper[axis]
        ))
    });
}

/// Holds all geometry within `content` against an envelope.
fn check_content(context: &mut Context<'_, '_>, envelope: &Envelope, content: NodeId) {
    let view = context.view;
    // Nearly all lists lie within, which their bare numbers show.
    let mut known = *envelope;
    // Once the model's envelope is to be mended, only what lies beyond all earlier content is news.
    if let Content { limits: Some([lower, upper]), is_not_held: true, .. } = context.ledger.model_content
        && envelope.is_of_model
    {
        known.corners = Corners { lower, upper, ..known.corners };
    }
    let doubtful = view.tree.subtree(content).filter(|&node| !known.plainly_holds(&view, node));
    let lists: Vec<NodeId> = doubtful.filter(|&node| envelope.is_meant_to_hold(&view, node)).collect();
    let points = envelope.usable_points(&view, lists.iter().copied());
    if envelope.is_of_model && context.findings.marks.is_some() {
        let is_partly_within = context.ledger.model_content.has_more_within
            || view
                .tree
                .subtree(content)
                .any(|node| envelope.plainly_holds(&view, node) && view.is_placed_geometry(node));
        context.ledger.model_content.add(&points, is_partly_within);
    }
    let Some((&first_list, &first_point)) = lists.first().zip(points.first()) else {
        return;
    };
    let reading = view.reading(first_list, first_point);
    let frame = Frame::new(&reading, first_point);
    let distances = points.iter().map(|&point| (point, envelope.distance_to(point, frame)));
    let Some((point, distance)) = distances.max_by(|(_, a), (_, b)| a.total_cmp(b)) else {
        return;
    };
    if distance < ROUNDING {
        return;
    }
    if envelope.may_be_tile(&reading, frame) {
        let all_lists = view.tree.subtree(content).filter(|&node| envelope.is_meant_to_hold(&view, node));
        if envelope.touches(&envelope.usable_points(&view, all_lists), frame) {
            return;
        }
    }
    context.ledger.model_content.is_not_held |= envelope.is_of_model;
    let object = if envelope.is_of_model { view.tree.child_elements(content).next() } else { None };
    context.report(CONTENT, envelope.node, || {
        let object = view.reference(object.unwrap_or(content));
        let evidence = Evidence { point: Some(point), ..Evidence::default() }.exceeding(distance, ROUNDING);
        let distance = distinct_from(ROUNDING, distance, 2);
        Message::new(format!(
            "this envelope does not hold {object}, which has a point {distance} m outside it"
        ))
        .evidence(evidence)
    });
}

/// What the envelope of a feature is meant to hold.
pub fn content_of(view: &View<'_>, envelope: NodeId) -> Option<Content> {
    let feature = view.holder(envelope)?;
    let envelope = Envelope::read(view, envelope)?;
    let lists = view.tree.subtree(feature).filter(|&node| envelope.is_meant_to_hold(view, node));
    let mut content = Content::default();
    content.add(&envelope.usable_points(view, lists), false);
    Some(content)
}

impl Envelope {
    fn read(view: &View<'_>, node: NodeId) -> Option<Self> {
        Some(Self { node, corners: view.corners(node)?, is_of_model: false })
    }

    fn inverted_axis(&self) -> Option<usize> {
        let Corners { lower, upper, dimension } = self.corners;
        (0..dimension).find(|&axis| lower[axis] > upper[axis])
    }

    fn is_inverted_only_by_antimeridian(&self, view: &View<'_>) -> bool {
        let axes = view.reading(self.node, self.corners.lower).axes;
        let [west, south, bottom] = axes.order.arrange(self.corners.lower);
        let [east, north, top] = axes.order.arrange(self.corners.upper);
        axes.unit.is_angle() && west > FAR_EAST && east < -FAR_EAST && south <= north && bottom <= top
    }

    /// Whether a node has no coordinates, or such as lie within when they are taken in threes.
    #[inline]
    fn plainly_holds(&self, view: &View<'_>, node: NodeId) -> bool {
        if !matches!(view.class(node), Class::Coordinates(_)) {
            return true;
        }
        let Corners { lower, upper, dimension } = self.corners;
        let is_within = |point: &[f64]| {
            let mut axes = point.iter().take(dimension).enumerate();
            axes.all(|(axis, value)| (lower[axis]..=upper[axis]).contains(value))
        };
        let values = view.tree.numbers(node);
        !values.is_empty() && values.chunks(3).all(is_within)
    }

    /// Whether a node has coordinates that are part of the envelope's feature, and are in the same system.
    fn is_meant_to_hold(&self, view: &View<'_>, node: NodeId) -> bool {
        if !view.is_placed_geometry(node) {
            return false;
        }
        let owner = view.holder(self.node);
        let mut between = view.tree.ancestors_or_self(node).take_while(|&ancestor| Some(ancestor) != owner);
        !between.any(|ancestor| self.stands_apart(view, ancestor)) && self.shares_system_with(view, node)
    }

    /// Whether the geometry within an element may lie anywhere.
    fn stands_apart(&self, view: &View<'_>, element: NodeId) -> bool {
        match view.class(element) {
            // A matrix moves an implicit geometry away from its reference point.
            Class::ImplicitGeometry | Class::SurfaceData => true,
            // The point of an address, for one, may lie at the gate.
            Class::Feature => !self.is_of_model,
            _ => view.is_header(element) || RELATIONS.contains(&view.local(element)),
        }
    }

    fn shares_system_with(&self, view: &View<'_>, list: NodeId) -> bool {
        let Some((of_envelope, of_list)) = view.crs(self.node).zip(view.crs(list)) else {
            return true;
        };
        let code = |name| SrsName::parse(name).system.map(|system| system.code);
        of_envelope == of_list || (code(of_envelope).is_some() && code(of_envelope) == code(of_list))
    }

    fn usable_points(&self, view: &View<'_>, lists: impl Iterator<Item = NodeId>) -> Vec<[f64; 3]> {
        let mut points: Vec<[f64; 3]> = lists.flat_map(|list| self.points_to_hold(view, list)).collect();
        // The geometry layer reports the others.
        points.retain(|point| point.iter().all(|value| value.abs() <= LARGEST_COORDINATE));
        points
    }

    /// Points without a height, and all in an envelope without one, get the height of its floor.
    fn points_to_hold(&self, view: &View<'_>, list: NodeId) -> Vec<[f64; 3]> {
        let mut points = Vec::new();
        if let Some(positions) = view.positions_at(list)
            && positions.append_to(&mut points).is_ok()
            && (positions.dimension() == 2 || self.corners.dimension == 2)
        {
            for point in &mut points {
                point[2] = self.corners.lower[2];
            }
        }
        points
    }

    /// In metres, along the axis on which it is largest. It is 0 within the envelope.
    fn distance_to(&self, point: [f64; 3], frame: Frame) -> f64 {
        let Corners { lower, upper, .. } = self.corners;
        let nearest = [0, 1, 2].map(|axis| point[axis].max(lower[axis]).min(upper[axis]));
        let offset = frame.to_local(point) - frame.to_local(nearest);
        offset.x.abs().max(offset.y.abs()).max(offset.z.abs())
    }

    /// Whether it may be a cell of a grid, whose objects stick out of it. Grids in degrees have no round corners.
    fn may_be_tile(&self, reading: &Reading, frame: Frame) -> bool {
        let Corners { lower, upper, .. } = self.corners;
        let size = frame.to_local(upper) - frame.to_local(lower);
        let is_round = [lower[0], lower[1], upper[0], upper[1]].iter().all(|value| value.fract() == 0.0);
        self.is_of_model && size.x.min(size.y) >= SMALLEST_TILE && (is_round || reading.axes.unit.is_angle())
    }

    /// Whether, on the map, it meets the bounding box of some points.
    fn touches(&self, points: &[[f64; 3]], frame: Frame) -> bool {
        let Corners { lower, upper, .. } = self.corners;
        // The point of the bounding box that is nearest to the envelope's middle.
        let mut nearest = lower;
        for axis in [0, 1] {
            let values = || points.iter().map(|point| point[axis]);
            let middle = lower[axis].midpoint(upper[axis]);
            nearest[axis] =
                middle.max(values().fold(f64::MAX, f64::min)).min(values().fold(f64::MIN, f64::max));
        }
        self.distance_to(nearest, frame) < ROUNDING
    }
}
