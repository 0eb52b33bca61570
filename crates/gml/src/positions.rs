//! Turns the content of a `pos`, `posList`, `coordinates` or `coord` into points.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use cityschema_xml::chars::collapse;
use cityschema_xml::numbers::parse_double;

use crate::{DimensionHints, Spelling, dimension};

/// A fourth value, such as a measure along a line, is allowed and left out of the point.
const DIMENSIONS: RangeInclusive<usize> = 2..=4;

/// Why coordinates cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unusable {
    /// A value is no number, or not a finite one.
    NotANumber,
    /// The values do not make whole points.
    Count { values: usize, dimension: usize },
}

/// The attributes of `gml:coordinates`. One that is missing or empty has its default.
#[derive(Clone, Copy, Debug, Default)]
pub struct Separators<'a> {
    /// The decimal sign; by default a point.
    pub decimal: Option<&'a str>,
    /// Between the coordinates of a tuple; by default a comma.
    pub cs: Option<&'a str>,
    /// Between tuples; by default a space.
    pub ts: Option<&'a str>,
}

/// The values of one element with coordinates, and how many of them make a point.
#[derive(Clone, Debug, PartialEq)]
pub struct Positions<'a> {
    spelling: Spelling,
    values: Cow<'a, [f64]>,
    dimension: usize,
}

impl<'a> Positions<'a> {
    /// For a `pos`, a `posList` or a `coord`, whose numbers have been parsed.
    pub fn from_numbers(spelling: Spelling, values: Cow<'a, [f64]>, hints: &impl DimensionHints) -> Self {
        let dimension = dimension::decide(spelling, &values, hints);
        Self { spelling, values, dimension }
    }

    /// For `gml:coordinates`, whose tuples show their dimension themselves.
    pub fn from_tuples(text: &str, separators: Separators<'_>) -> Result<Self, Unusable> {
        let decimal = given_or(separators.decimal, ".");
        let within_tuple = given_or(separators.cs, ",");
        let between_tuples = given_or(separators.ts, " ");
        let (text, [within_tuple, between_tuples]) = normalise(text, within_tuple, between_tuples);

        let mut values = Vec::new();
        let mut first_size = None;
        for tuple in text.split(between_tuples).map(str::trim_ascii).filter(|tuple| !tuple.is_empty()) {
            let start = values.len();
            for value in tuple.split(within_tuple) {
                values.push(parse_double(&value.replace(decimal, ".")).ok_or(Unusable::NotANumber)?);
            }
            let size = values.len() - start;
            let dimension = *first_size.get_or_insert(size);
            if size != dimension {
                return Err(Unusable::Count { values: size, dimension });
            }
        }
        let dimension = first_size.unwrap_or(dimension::USUAL);
        Ok(Self { spelling: Spelling::Coordinates, values: values.into(), dimension })
    }

    /// How many values make a point.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The number of points, if the values make whole ones.
    pub fn point_count(&self) -> Option<usize> {
        if self.values.len().checked_rem(self.dimension)? != 0 {
            return None;
        }
        Some(self.values.len() / self.dimension)
    }

    /// Appends all points, or none. A point in two dimensions gets a height of 0.
    pub fn append_to(&self, points: &mut Vec<[f64; 3]>) -> Result<(), Unusable> {
        if !self.makes_whole_points() {
            return Err(Unusable::Count { values: self.values.len(), dimension: self.dimension });
        }
        if !self.values.iter().all(|value| value.is_finite()) {
            return Err(Unusable::NotANumber);
        }
        let tuples = self.values.chunks_exact(self.dimension);
        points.extend(tuples.map(|tuple| [tuple[0], tuple[1], tuple.get(2).copied().unwrap_or(0.0)]));
        Ok(())
    }

    fn makes_whole_points(&self) -> bool {
        if !DIMENSIONS.contains(&self.dimension) {
            return false;
        }
        match self.spelling {
            Spelling::Pos | Spelling::Coord => self.values.len() == self.dimension,
            Spelling::PosList | Spelling::Coordinates => self.values.len().is_multiple_of(self.dimension),
        }
    }
}

/// Rewrites a text so that white space is single spaces, and returns it with the separators that it has then.
fn normalise<'a>(text: &str, within_tuple: &'a str, between_tuples: &'a str) -> (String, [&'a str; 2]) {
    let within = within_tuple.trim_ascii();
    let between = between_tuples.trim_ascii();
    match (within.is_empty(), between.is_empty()) {
        (true, true) => {
            // Only here do the kinds of white space differ. The end of a line ends a tuple too.
            let ends_tuple = |c: char| (c == '\n' || between_tuples.contains(c)) && !within_tuple.contains(c);
            (collapse(&text.replace(ends_tuple, ";")).into_owned(), [" ", ";"])
        }
        (true, false) => (collapse(text).into_owned(), [" ", between]),
        (false, is_between_blank) => {
            // People write "1, 2, 3", where the space after a comma does not end the tuple.
            let text = collapse(text).replace(&format!("{within} "), within);
            (text, [within, if is_between_blank { " " } else { between }])
        }
    }
}

fn given_or<'a>(given: Option<&'a str>, default: &'a str) -> &'a str {
    match given {
        None | Some("") => default,
        Some(separator) => separator,
    }
}
