//! The points of a ring, an envelope or a texture as they are written, whichever elements hold them.

use std::ops::Range;

use cityschema_gml::{Class, Spelling};
use cityschema_xml::tree::NodeId;

use super::{Edit, Source, apply};

/// No double has more that matter.
const MAX_DECIMALS: usize = 17;

pub struct PointList<'a> {
    text: &'a str,
    points: Vec<Point>,
    /// The value of the attribute that says how many there are.
    count: Option<Range<usize>>,
}

struct Point {
    /// From its first number to its last, or its whole element if it has one.
    range: Range<usize>,
    numbers: Vec<Range<usize>>,
}

impl<'a> PointList<'a> {
    /// The points of a `LinearRing` or an `Envelope`. `None` if it has links, comments or references among them.
    pub fn of_geometry(source: &Source<'a>, geometry: NodeId) -> Option<Self> {
        let view = source.view;
        let mut list = Self { text: source.text, points: Vec::new(), count: None };
        for child in view.tree.child_elements(geometry).filter(|&child| !view.is_header(child)) {
            let Class::Coordinates(spelling) = view.class(child) else {
                return None;
            };
            match spelling {
                Spelling::Pos => {
                    let numbers = numbers_in(source, child)?;
                    list.points.push(Point { range: source.range(child), numbers });
                }
                Spelling::Coord => {
                    let axes = view.tree.child_elements(child);
                    let numbers = axes.map(|axis| source.value(axis)).collect::<Option<_>>()?;
                    list.points.push(Point { range: source.range(child), numbers });
                }
                Spelling::PosList | Spelling::Coordinates => {
                    let positions = view.positions_at(child)?;
                    list.add_tuples(&numbers_in(source, child)?, positions.dimension())?;
                    // A decimal sign of its own would split each number in two.
                    if positions.point_count() != Some(list.points.len()) {
                        return None;
                    }
                    list.count = source.attribute_named(child, "count").and_then(|count| source.value(count));
                }
            }
        }
        Some(list)
    }

    /// The pairs of a `textureCoordinates`.
    pub fn of_pairs(source: &Source<'a>, element: NodeId) -> Option<Self> {
        let mut list = Self { text: source.text, points: Vec::new(), count: None };
        list.add_tuples(&numbers_in(source, element)?, 2)?;
        Some(list)
    }

    fn add_tuples(&mut self, numbers: &[Range<usize>], size: usize) -> Option<()> {
        if numbers.len().checked_rem(size)? != 0 {
            return None;
        }
        for tuple in numbers.chunks(size) {
            self.points.push(Point { range: tuple[0].start..tuple[size - 1].end, numbers: tuple.to_vec() });
        }
        Some(())
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    pub fn number_ranges(&self, point: usize) -> &[Range<usize>] {
        &self.points[point].numbers
    }

    pub fn numbers(&self, point: usize) -> Vec<String> {
        self.number_ranges(point).iter().map(|range| self.text[range.clone()].to_owned()).collect()
    }

    /// The most that any of its numbers has on an axis.
    pub fn decimals(&self, axis: usize) -> usize {
        let numbers = self.points.iter().filter_map(|point| point.numbers.get(axis));
        numbers.map(|range| decimals_of(&self.text[range.clone()])).max().unwrap_or(0)
    }

    /// Makes it a list of these points, each given by its numbers. What it starts and ends with stays untouched.
    pub fn edits_to(&self, points: &[Vec<String>]) -> Option<Vec<Edit>> {
        let old = &self.points;
        let shorter = old.len().min(points.len());
        if shorter == 0 {
            return None;
        }
        let is_same = |old: usize, new: usize| self.numbers(old) == points[new];
        let same_start = (0..shorter).take_while(|&index| is_same(index, index)).count();
        // At least one point comes before the common end, so that the edit has a place to start from.
        let room = shorter - same_start.max(1);
        let same_end = (1..=room).take_while(|&back| is_same(old.len() - back, points.len() - back)).count();

        let mut text = String::new();
        for (index, numbers) in points.iter().enumerate().take(points.len() - same_end).skip(same_start) {
            if index > 0 {
                text.push_str(self.separator_before(index));
            }
            text.push_str(&self.written(numbers)?);
        }
        let start = same_start.checked_sub(1).map_or(old[0].range.start, |last| old[last].range.end);
        let range = start..old[old.len() - same_end - 1].range.end;
        let mut edits = Vec::new();
        if self.text[range.clone()] != text {
            edits.push(Edit::replace(range, text));
        }
        if let Some(count) = self.count.clone().filter(|_| points.len() != old.len()) {
            edits.push(Edit::replace(count, points.len().to_string()));
        }
        Some(edits)
    }

    /// A point in the form of the first.
    fn written(&self, numbers: &[String]) -> Option<String> {
        let form = &self.points[0];
        let replace = |(range, number): (&Range<usize>, &String)| Edit::replace(range.clone(), number);
        let edits: Vec<Edit> = form.numbers.iter().zip(numbers).map(replace).collect();
        apply(self.text, form.range.clone(), &edits)
    }

    fn separator_before(&self, index: usize) -> &'a str {
        let index = index.min(self.points.len() - 1);
        if index == 0 {
            return " ";
        }
        let between = &self.text[self.points[index - 1].range.end..self.points[index].range.start];
        // A comment is not to be copied.
        between.rsplit('>').next().unwrap_or(between)
    }
}

fn numbers_in(source: &Source<'_>, element: NodeId) -> Option<Vec<Range<usize>>> {
    let range = source.value(element)?;
    let text = &source.text[range.clone()];
    if text.contains('&') {
        return None;
    }
    let is_in_number = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-' | b'+');
    let mut numbers = Vec::new();
    let mut start = range.start;
    for run in text.as_bytes().chunk_by(|a, b| is_in_number(a) == is_in_number(b)) {
        if is_in_number(&run[0]) {
            numbers.push(start..start + run.len());
        }
        start += run.len();
    }
    Some(numbers)
}

fn decimals_of(number: &str) -> usize {
    number.split_once('.').map_or(0, |(_, fraction)| fraction.bytes().take_while(u8::is_ascii_digit).count())
}

/// A number with as many decimals as its neighbours have, or with more if it would be further off than `max_error`.
pub fn spell_like(value: f64, decimals: usize, max_error: f64) -> String {
    for decimals in decimals..=MAX_DECIMALS {
        let text = format!("{value:.decimals$}");
        if text.parse().is_ok_and(|rounded: f64| (rounded - value).abs() <= max_error) {
            return text;
        }
    }
    value.to_string()
}
