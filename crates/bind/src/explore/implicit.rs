//! Puts the prototype of an implicit geometry in its place.

use super::ids::IdIndex;
use super::object::{AnyObject, Selector};
use super::rings::{self, Point};
use super::way::Way;
use crate::Error;

/// Row by row, for points as columns.
type Matrix = [f64; 16];

const IDENTITY: Matrix = [1., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1.];

#[derive(Clone, Copy, Debug)]
pub(super) struct Placement<'a> {
    pub implicit: AnyObject<'a>,
    matrix: &'a Matrix,
    pub anchor: Point,
    /// That of the anchor, and so of the placed points.
    pub srs_name: Option<&'a str>,
}

impl<'a> Placement<'a> {
    pub fn of(way: &Way<'a>, index: &IdIndex<'a>) -> Result<Self, Error> {
        let implicit = way.object;
        let matrix = match implicit.numbers(Selector::Element("transformationMatrix")) {
            Some(values) => {
                values.try_into().map_err(|_| implicit.error("its matrix does not have 16 values"))?
            }
            None => &IDENTITY,
        };
        let point =
            reference_point(way, index).ok_or_else(|| implicit.error("its reference point is missing"))?;
        let points = rings::points_of(point.object, point.hints)?;
        let &anchor = points.first().ok_or_else(|| implicit.error("its reference point is empty"))?;
        Ok(Self { implicit, matrix, anchor, srs_name: point.hints.srs_name() })
    }

    pub fn apply(&self, [x, y, z]: Point) -> Point {
        let row = |index: usize| {
            let row = &self.matrix[4 * index..];
            row[0] * x + row[1] * y + row[2] * z + row[3]
        };
        // Some files leave the last row at zero, and mean no perspective.
        let scale = if row(3) == 0.0 { 1.0 } else { row(3) };
        [0, 1, 2].map(|axis| row(axis) / scale + self.anchor[axis])
    }

    /// A mirror turns polygons inside out.
    pub fn is_mirror(&self) -> bool {
        let [a, b, c, _, d, e, f, _, g, h, i, ..] = *self.matrix;
        a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g) < 0.0
    }
}

fn reference_point<'a>(implicit: &Way<'a>, index: &IdIndex<'a>) -> Option<Way<'a>> {
    let mut ways = Vec::new();
    implicit.push_children(&mut ways, |child| child.has_local_name("referencePoint"));
    let property = ways.pop()?;
    property.push_children(&mut ways, |_| true);
    ways.pop().or_else(|| Some(index.lookup(property.object.href()?)?.way))
}
