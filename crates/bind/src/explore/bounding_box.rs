//! The box around an object's geometry.

use super::ids::IdIndex;
use super::polygons::PolygonView;
use super::rings::{self, Point};
use super::search::{Found, search};
use super::surfaces::{error_at, starts};
use crate::Error;
use crate::reflect::Node;

/// A box along the axes, in the file's coordinates and their order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoundingBox {
    /// The least value on each axis.
    pub min: [f64; 3],
    /// The greatest.
    pub max: [f64; 3],
}

impl BoundingBox {
    /// A box on the map, of any height.
    pub fn of_area(min: [f64; 2], max: [f64; 2]) -> Self {
        Self { min: [min[0], min[1], f64::NEG_INFINITY], max: [max[0], max[1], f64::INFINITY] }
    }

    /// Whether the two have a point in common.
    pub fn intersects(&self, other: &Self) -> bool {
        (0..3).all(|axis| self.min[axis] <= other.max[axis] && other.min[axis] <= self.max[axis])
    }

    /// Whether the other lies wholly in this one.
    pub fn contains(&self, other: &Self) -> bool {
        (0..3).all(|axis| self.min[axis] <= other.min[axis] && other.max[axis] <= self.max[axis])
    }

    /// The smallest box around both.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self {
            min: [0, 1, 2].map(|axis| self.min[axis].min(other.min[axis])),
            max: [0, 1, 2].map(|axis| self.max[axis].max(other.max[axis])),
        }
    }
}

pub(super) fn of<'a>(node: &'a dyn Node, index: &IdIndex<'a>) -> Result<Option<BoundingBox>, Error> {
    let mut points: Vec<Point> = Vec::new();
    for found in search(starts(node), index) {
        match found {
            Found::Polygon(way) => points.extend(PolygonView(way).exterior()?),
            Found::Points(way) => {
                points.extend(rings::placed(rings::points_of(way.object, way.hints)?, &way))
            }
            Found::Anchor(way) => points.extend(way.placement.map(|placement| placement.anchor)),
            Found::Gap(way, problem) => match way.placement {
                Some(placement) => points.push(placement.anchor),
                None => return Err(error_at(&way, &problem)),
            },
            Found::Solid(_) => {}
        }
    }
    Ok(points.into_iter().map(|point| BoundingBox { min: point, max: point }).reduce(BoundingBox::union))
}
