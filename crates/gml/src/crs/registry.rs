//! Looks up codes in the table that is derived from the EPSG registry. The head of `epsg.txt` explains its columns.
//!
//! The table is sorted and is searched as text, so it costs nothing at start-up and next to nothing to compile.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::{Area, Order, System, Unit};

const TABLE: &str = include_str!("epsg.txt");
/// Japan's plane systems. Only there does projected data, as a rule, follow an official order with the northing first.
const NORTH_FIRST_IN_PRACTICE: [RangeInclusive<u32>; 3] = [2443..=2461, 6669..=6687, 10162..=10174];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Entry {
    Horizontal(System),
    /// Heights alone, with the metres in their unit.
    Vertical(f64),
}

pub(super) fn entry(code: u32) -> Option<Entry> {
    parse_row(code, find_row(code)?)
}

pub(super) fn system(code: u32) -> Option<System> {
    match entry(code)? {
        Entry::Horizontal(system) => Some(system),
        Entry::Vertical(_) => None,
    }
}

/// The columns after the code, by a binary search among the lines.
fn find_row(code: u32) -> Option<&'static str> {
    let mut lines = TABLE;
    while !lines.is_empty() {
        let start = lines[..lines.len() / 2].rfind('\n').map_or(0, |end_of_last| end_of_last + 1);
        let (line, later) = lines[start..].split_once('\n')?;
        let (first_word, columns) = line.split_once(' ').unwrap_or_default();
        // The comments have no code, and come first.
        match first_word.parse().ok().cmp(&Some(code)) {
            Ordering::Equal => return Some(columns),
            Ordering::Less => lines = later,
            Ordering::Greater => lines = &lines[..start],
        }
    }
    None
}

fn parse_row(code: u32, row: &str) -> Option<Entry> {
    let mut columns = row.split_ascii_whitespace();
    let kind = columns.next()?;
    let is_officially_north_first = columns.next()? == "N";
    let unit_size = columns.next()?.parse().ok()?;
    let height_unit = columns.next()?.parse().ok();
    let utm_zone = columns.next()?.parse().ok();
    let bounds: Vec<f64> = columns.filter_map(|bound| bound.parse().ok()).collect();
    let bounds = <[f64; 4]>::try_from(bounds).ok();

    let system = match kind {
        "V" => return height_unit.map(Entry::Vertical),
        "G" => System {
            code,
            unit: Unit::Degrees(unit_size),
            height_unit,
            usual_order: if is_officially_north_first { Order::NorthEast } else { Order::EastNorth },
            area: bounds.map(Area::geographic),
        },
        _ => {
            let is_north_first = NORTH_FIRST_IN_PRACTICE.iter().any(|codes| codes.contains(&code));
            System {
                code,
                unit: Unit::Metres(unit_size),
                height_unit,
                usual_order: if is_north_first { Order::NorthEast } else { Order::EastNorth },
                area: bounds.map(|bounds| Area::projected(bounds, utm_zone)),
            }
        }
    };
    Some(Entry::Horizontal(system))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_found_and_understood() {
        let mut rows = 0;
        for line in TABLE.lines().filter(|line| !line.starts_with('#')) {
            let (code, columns) = line.split_once(' ').unwrap();
            let code = code.parse().unwrap();
            assert_eq!(find_row(code), Some(columns));
            let has_area = matches!(entry(code).unwrap(), Entry::Horizontal(System { area: Some(_), .. }));
            assert_eq!(has_area, columns.split(' ').count() > 5, "{line}");
            rows += 1;
        }
        assert!(rows > 7000);
    }

    #[test]
    fn other_codes_are_not_found() {
        for code in [0, 1999, 5101, 99_999, u32::MAX] {
            assert_eq!(find_row(code), None);
        }
    }
}
