//! From a file's coordinates to metres east, north and up of a local origin, and back.

use cityschema_geometry::Vec3;
use cityschema_gml::Axes;
use cityschema_xml::tree::NodeId;

use crate::document::View;

/// Of the ellipsoid GRS 80, in metres. Other ellipsoids differ by far less than any tolerance.
const EQUATOR_RADIUS: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 0.006_694_38;
/// At a pole, a degree of longitude has no length to divide by.
const SMALLEST_COSINE: f64 = 1e-9;
/// Coordinates are given back in steps of about a micrometre, which hides the noise of the way there and back.
const STEPS_PER_METRE: f64 = 1e6;
const STEPS_PER_DEGREE: f64 = 1e11;

/// For degrees the scale is that at the origin, so that planes in the file's coordinates stay planes.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    axes: Axes,
    /// In the file's coordinates.
    origin: [f64; 3],
    metres_per_unit_east: f64,
    metres_per_unit_north: f64,
}

impl Frame {
    fn new(axes: Axes, origin: [f64; 3]) -> Self {
        let mut frame = Self { axes, origin, metres_per_unit_east: 1.0, metres_per_unit_north: 1.0 };
        if axes.is_geographic {
            // A degree's length follows from the ellipsoid's two radii of curvature at this latitude.
            let [_, latitude, _] = frame.swap_if_north_first(origin);
            let (sine, cosine) = latitude.to_radians().sin_cos();
            let reduction = 1.0 - ECCENTRICITY_SQUARED * sine * sine;
            let prime_vertical_degree = EQUATOR_RADIUS.to_radians() / reduction.sqrt();
            frame.metres_per_unit_east = prime_vertical_degree * cosine.abs().max(SMALLEST_COSINE);
            frame.metres_per_unit_north = prime_vertical_degree * (1.0 - ECCENTRICITY_SQUARED) / reduction;
        }
        frame
    }

    /// Heights are kept as they are, since checks compare them with stated ones.
    #[inline]
    pub fn to_local(self, point: [f64; 3]) -> Vec3 {
        let offset = [point[0] - self.origin[0], point[1] - self.origin[1], point[2]];
        let [east, north, up] = self.swap_if_north_first(offset);
        Vec3::new(east * self.metres_per_unit_east, north * self.metres_per_unit_north, up)
    }

    pub fn to_file(self, point: Vec3) -> [f64; 3] {
        let offset = [point.x / self.metres_per_unit_east, point.y / self.metres_per_unit_north, point.z];
        let [first, second, up] = self.swap_if_north_first(offset);
        let steps = if self.axes.is_geographic { STEPS_PER_DEGREE } else { STEPS_PER_METRE };
        [
            round(first + self.origin[0], steps),
            round(second + self.origin[1], steps),
            round(up, STEPS_PER_METRE),
        ]
    }

    /// The file's horizontal coordinates, with the easting or longitude first.
    pub fn to_map(self, point: Vec3) -> [f64; 2] {
        let [east, north, _] = self.swap_if_north_first(self.to_file(point));
        [east, north]
    }

    #[inline]
    fn swap_if_north_first(&self, [first, second, up]: [f64; 3]) -> [f64; 3] {
        if self.axes.is_north_first { [second, first, up] } else { [first, second, up] }
    }
}

fn round(value: f64, steps_per_unit: f64) -> f64 {
    (value * steps_per_unit).round() / steps_per_unit
}

/// The frames of one member. All its geometry with the same axes shares one, so that it can be compared.
#[derive(Default)]
pub struct Frames<'a> {
    frames: Vec<Frame>,
    /// The last `srsName` that was met, and its axes. Nearly every member has only one.
    last_crs: Option<(&'a str, Axes)>,
}

impl<'a> Frames<'a> {
    /// The frame for the coordinates at a node. `point`, one of them, is the origin if the frame is a new one.
    pub fn for_node(&mut self, view: &View<'a>, node: NodeId, point: [f64; 3]) -> Frame {
        let axes = self.axes(view, node, point);
        if let Some(frame) = self.frames.iter().find(|frame| frame.axes == axes) {
            return *frame;
        }
        let frame = Frame::new(axes, point);
        self.frames.push(frame);
        frame
    }

    fn axes(&mut self, view: &View<'a>, node: NodeId, point: [f64; 3]) -> Axes {
        let crs = view.crs(node).unwrap_or_default();
        let axes = match self.last_crs {
            Some((last, axes)) if last == crs => axes,
            _ => Axes::of(crs, point),
        };
        // A prototype is in local metres, whatever system it inherits.
        if axes != Axes::PLAIN && view.is_in_prototype(node) {
            return Axes::PLAIN;
        }
        self.last_crs = Some((crs, axes));
        axes
    }
}
