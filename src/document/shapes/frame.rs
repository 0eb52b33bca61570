//! From a file's coordinates to metres east, north and up of a local origin, and back.

use cityschema_geometry::Vec3;
use cityschema_gml::{Axes, Order, Reading};
use cityschema_xml::tree::NodeId;

use crate::document::View;

/// Coordinates are given back in steps of about a micrometre, which hides the noise of the way there and back.
const STEPS_PER_LENGTH: f64 = 1e6;
const STEPS_PER_DEGREE: f64 = 1e11;

/// For degrees the scale is that at the origin, so that planes in the file's coordinates stay planes.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    axes: Axes,
    is_order_assumed: bool,
    /// In the file's coordinates.
    origin: [f64; 3],
    metres_per_unit_east: f64,
    metres_per_unit_north: f64,
}

impl Frame {
    pub fn new(reading: &Reading, origin: [f64; 3]) -> Self {
        let Reading { axes, is_order_assumed, .. } = *reading;
        let [metres_per_unit_east, metres_per_unit_north] = axes.metres_per_unit(origin);
        Self { axes, is_order_assumed, origin, metres_per_unit_east, metres_per_unit_north }
    }

    /// The order of the axes, if the other could be the true one. That would mirror all geometry.
    pub fn assumed_order(&self) -> Option<Order> {
        if self.is_order_assumed { Some(self.axes.order) } else { None }
    }

    /// To the east, and to the north.
    pub fn metres_per_unit(&self) -> [f64; 2] {
        [self.metres_per_unit_east, self.metres_per_unit_north]
    }

    /// Heights keep their zero, since checks compare them with stated ones.
    #[inline]
    pub fn to_local(self, point: [f64; 3]) -> Vec3 {
        let offset = [point[0] - self.origin[0], point[1] - self.origin[1], point[2]];
        let [east, north, up] = self.axes.order.arrange(offset);
        Vec3::new(
            east * self.metres_per_unit_east,
            north * self.metres_per_unit_north,
            up * self.axes.height_unit,
        )
    }

    pub fn to_file(self, point: Vec3) -> [f64; 3] {
        let offset = [
            point.x / self.metres_per_unit_east,
            point.y / self.metres_per_unit_north,
            point.z / self.axes.height_unit,
        ];
        let [first, second, up] = self.axes.order.arrange(offset);
        let steps = if self.axes.unit.is_angle() { STEPS_PER_DEGREE } else { STEPS_PER_LENGTH };
        [
            round(first + self.origin[0], steps),
            round(second + self.origin[1], steps),
            round(up, STEPS_PER_LENGTH),
        ]
    }

    /// The file's horizontal coordinates, with the easting or longitude first.
    pub fn to_map(self, point: Vec3) -> [f64; 2] {
        let [east, north, _] = self.axes.order.arrange(self.to_file(point));
        [east, north]
    }
}

fn round(value: f64, steps_per_unit: f64) -> f64 {
    (value * steps_per_unit).round() / steps_per_unit
}

/// The frames of one member. All its geometry with the same axes shares one, so that it can be compared.
#[derive(Default)]
pub struct Frames<'a> {
    frames: Vec<Frame>,
    /// The last `srsName` that was met, and how its coordinates are read. Nearly every member has only one.
    last_crs: Option<(&'a str, Reading)>,
    /// Whether the member's coordinates look like degrees, once that has been asked.
    look_like_degrees: Option<bool>,
}

impl<'a> Frames<'a> {
    /// The frame for the coordinates at a node. `point`, one of them, is the origin if the frame is a new one.
    pub fn for_node(&mut self, view: &View<'a>, node: NodeId, point: [f64; 3]) -> Frame {
        let reading = self.reading(view, node, point);
        if let Some(frame) = self.frames.iter().find(|frame| frame.axes == reading.axes) {
            return Frame { is_order_assumed: reading.is_order_assumed, ..*frame };
        }
        let frame = Frame::new(&reading, point);
        self.frames.push(frame);
        frame
    }

    /// For a geometry without points, which must have no say in how the others are read.
    pub fn for_empty(&self) -> Frame {
        self.frames.first().copied().unwrap_or_else(|| Frame::new(&Reading::LOCAL, [0.0; 3]))
    }

    fn reading(&mut self, view: &View<'a>, node: NodeId, point: [f64; 3]) -> Reading {
        let crs = view.crs(node).unwrap_or_default();
        let known = self.last_crs.filter(|&(last, _)| last == crs).map(|(_, reading)| reading);
        // A prototype is in local metres, whatever system it inherits.
        if known == Some(Reading::LOCAL) || view.is_in_prototype(node) {
            return Reading::LOCAL;
        }
        if let Some(reading) = known {
            return reading;
        }
        let look_like_degrees =
            || *self.look_like_degrees.get_or_insert_with(|| view.looks_like_degrees(node));
        let reading = view.reading_with(node, point, look_like_degrees);
        self.last_crs = Some((crs, reading));
        reading
    }
}
