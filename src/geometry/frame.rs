//! From a file's coordinates to metres east, north and up of a local origin, and back.

use std::ops::RangeInclusive;

use cityschema_geometry::Vec3;

/// EPSG codes in degrees. Those of the first range that are not have coordinates far beyond 180.
const GEOGRAPHIC: [RangeInclusive<u32>; 9] = [
    4000..=4999,
    5498..=5500,
    5942..=5942,
    6317..=6325,
    6349..=6349,
    6667..=6668,
    6697..=6697,
    7843..=7844,
    9705..=9707,
];
/// Japan's plane systems, whose data does put the northing first.
const NORTH_FIRST: [RangeInclusive<u32>; 3] = [2443..=2461, 6669..=6687, 10162..=10174];
const EQUATOR_RADIUS: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 0.006_694_38;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axes {
    is_geographic: bool,
    is_north_first: bool,
}

impl Axes {
    pub const PLAIN: Self = Self { is_geographic: false, is_north_first: false };

    pub fn of(crs: &str, [first, second, _]: [f64; 3]) -> Self {
        let numbers =
            crs.split([':', '/', ',', '#', '+', '=', '&']).filter_map(|part| part.trim().parse::<u32>().ok());
        let code = numbers.into_iter().find(|&number| number >= 2000);
        let is_among = |ranges: &[RangeInclusive<u32>]| {
            code.is_some_and(|code| ranges.iter().any(|range| range.contains(&code)))
        };
        if first.abs().max(second.abs()) > 180.0 || !(is_among(&GEOGRAPHIC) || crs.contains("CRS84")) {
            return Self { is_geographic: false, is_north_first: is_among(&NORTH_FIRST) };
        }
        // By custom, the short form has the longitude first. A value beyond 90 settles it.
        let is_short = crs.contains("CRS84")
            || crs.contains("epsg.xml")
            || crs.to_ascii_uppercase().starts_with("EPSG:");
        Self {
            is_geographic: true,
            is_north_first: second.abs() > 90.0 || (first.abs() <= 90.0 && !is_short),
        }
    }
}

/// For degrees the scale is that at the origin, so that planes in the file's coordinates stay planes.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub axes: Axes,
    origin: [f64; 3],
    scale: [f64; 2],
}

impl Frame {
    pub fn new(axes: Axes, origin: [f64; 3]) -> Self {
        let mut frame = Self { axes, origin, scale: [1.0; 2] };
        if axes.is_geographic {
            let (sine, cosine) = frame.swapped(origin)[1].to_radians().sin_cos();
            let flattening = 1.0 - ECCENTRICITY_SQUARED * sine * sine;
            let degree = EQUATOR_RADIUS.to_radians() / flattening.sqrt();
            frame.scale =
                [degree * cosine.abs().max(1e-9), degree * (1.0 - ECCENTRICITY_SQUARED) / flattening];
        }
        frame
    }

    #[inline]
    pub fn swapped(&self, [first, second, up]: [f64; 3]) -> [f64; 3] {
        if self.axes.is_north_first { [second, first, up] } else { [first, second, up] }
    }

    #[inline]
    pub fn local(&self, point: [f64; 3]) -> Vec3 {
        let [east, north, _] = self.swapped([point[0] - self.origin[0], point[1] - self.origin[1], 0.0]);
        Vec3::new(east * self.scale[0], north * self.scale[1], point[2])
    }

    /// Rounded to about a micrometre, which hides the noise of the way there and back.
    pub fn original(&self, point: Vec3) -> [f64; 3] {
        let [first, second, up] = self.swapped([point.x / self.scale[0], point.y / self.scale[1], point.z]);
        let (round, steps) = (
            |value: f64, steps: f64| (value * steps).round() / steps,
            if self.axes.is_geographic { 1e11 } else { 1e6 },
        );
        [round(first + self.origin[0], steps), round(second + self.origin[1], steps), round(up, 1e6)]
    }
}
