//! What the first two coordinates of a point mean, by the `srsName` and the values.

use std::ops::RangeInclusive;

/// EPSG codes in degrees. The first range has some that are not, but their coordinates are far beyond 180.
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
/// Smaller numbers in a name are versions and the like.
const LOWEST_EPSG_CODE: u32 = 2000;
const MAX_LONGITUDE: f64 = 180.0;
const MAX_LATITUDE: f64 = 90.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axes {
    /// Whether they are in degrees, and not in metres.
    pub is_geographic: bool,
    pub is_north_first: bool,
}

impl Axes {
    /// Metres east and north.
    pub const PLAIN: Self = Self { is_geographic: false, is_north_first: false };

    /// `point` is any point that is written in the system `srs_name`.
    pub fn of(srs_name: &str, point: [f64; 3]) -> Self {
        let code = epsg_code(srs_name);
        let is_among = |ranges: &[RangeInclusive<u32>]| {
            code.is_some_and(|code| ranges.iter().any(|range| range.contains(&code)))
        };
        let first = point[0].abs();
        let second = point[1].abs();
        let is_named_geographic = is_among(&GEOGRAPHIC) || srs_name.contains("CRS84");
        if first.max(second) > MAX_LONGITUDE || !is_named_geographic {
            return Self { is_geographic: false, is_north_first: is_among(&NORTH_FIRST) };
        }
        // By custom, the short forms have the longitude first. A value beyond 90 settles it.
        let is_short_form = srs_name.contains("CRS84")
            || srs_name.contains("epsg.xml")
            || srs_name.to_ascii_uppercase().starts_with("EPSG:");
        let is_north_first = second > MAX_LATITUDE || (first <= MAX_LATITUDE && !is_short_form);
        Self { is_geographic: true, is_north_first }
    }
}

/// In a compound system, that of the horizontal part, which comes first.
fn epsg_code(srs_name: &str) -> Option<u32> {
    let parts = srs_name.split([':', '/', ',', '#', '+', '=', '&']);
    parts.filter_map(|part| part.trim().parse().ok()).find(|&number| number >= LOWEST_EPSG_CODE)
}
