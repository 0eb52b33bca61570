//! Areas and volumes in metres, whatever the unit of the coordinates.

use cityschema_gml::{Overrides, Reading, SrsName, look_like_degrees};

use super::polygons::PolygonView;
use super::rings::Point;
use crate::Error;

/// The areas of a closed shell cancel out, and its volume is the same along each axis. This share allows for rounding.
const CLOSURE_TOLERANCE: f64 = 0.005;

/// From a file's coordinates to metres, near an origin.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    origin: Point,
    factors: [f64; 3],
}

impl Scale {
    pub fn new(srs_name: Option<&str>, origin: Point, look_like_degrees: impl FnOnce() -> bool) -> Self {
        let system = srs_name.and_then(|name| SrsName::parse(name).system);
        let axes = Reading::of(system.as_ref(), origin, Overrides::default(), look_like_degrees).axes;
        let [east, north] = axes.metres_per_unit(origin);
        Self { origin, factors: axes.order.arrange([east, north, axes.height_unit]) }
    }

    pub fn apply(&self, point: Point) -> Point {
        [0, 1, 2].map(|axis| (point[axis] - self.origin[axis]) * self.factors[axis])
    }
}

/// The rings of each polygon, in metres. The polygons belong to one object, and so to one coordinate system.
fn in_metres(polygons: &[PolygonView<'_>]) -> Result<Vec<Vec<Vec<Point>>>, Error> {
    let mut all: Vec<Vec<Vec<Point>>> = polygons.iter().map(PolygonView::rings).collect::<Result<_, _>>()?;
    let Some(&origin) = all.iter().flatten().flatten().next() else {
        return Ok(all);
    };
    let srs_name = polygons.iter().find_map(PolygonView::srs_name);
    let scale = Scale::new(srs_name, origin, || look_like_degrees(all.iter().flatten().cloned()));
    for point in all.iter_mut().flatten().flatten() {
        *point = scale.apply(*point);
    }
    Ok(all)
}

pub(super) fn area(polygons: &[PolygonView<'_>]) -> Result<f64, Error> {
    let mut sum = 0.0;
    for rings in in_metres(polygons)? {
        for (number, ring) in rings.iter().enumerate() {
            let area = length(area_vector(ring));
            sum += if number == 0 { area } else { -area };
        }
    }
    Ok(sum)
}

/// `None` if the polygons do not enclose a volume.
pub(super) fn volume(polygons: &[PolygonView<'_>]) -> Result<Option<f64>, Error> {
    let mut surface = 0.0;
    let mut imbalance = [0.0; 3];
    // By the divergence theorem, once along each axis.
    let mut volumes = [0.0; 3];
    for (polygon, rings) in polygons.iter().zip(in_metres(polygons)?) {
        let outer = rings.first().map(|ring| area_vector(ring)).unwrap_or_default();
        surface += length(outer);
        for (number, ring) in rings.iter().enumerate() {
            let is_wrong_hole = number > 0 && dot(area_vector(ring), outer) > 0.0;
            let sign = if polygon.is_reversed() != is_wrong_hole { -1.0 } else { 1.0 };
            for triangle in fan(ring) {
                let area = area_vector(&triangle);
                for axis in 0..3 {
                    let centre = triangle.iter().map(|corner| corner[axis]).sum::<f64>() / 3.0;
                    imbalance[axis] += sign * area[axis];
                    volumes[axis] += sign * area[axis] * centre;
                }
            }
        }
    }
    let mean = volumes.iter().sum::<f64>() / 3.0;
    let is_closed = length(imbalance) < CLOSURE_TOLERANCE * surface
        && volumes.iter().all(|volume| (volume - mean).abs() <= CLOSURE_TOLERANCE * mean.abs());
    Ok(is_closed.then_some(mean.abs()))
}

fn fan(ring: &[Point]) -> impl Iterator<Item = [Point; 3]> {
    ring.windows(2).skip(1).map(|edge| [ring[0], edge[0], edge[1]])
}

/// The normal of a ring, as long as its area.
pub(super) fn area_vector(ring: &[Point]) -> Point {
    let mut sum = [0.0; 3];
    for [first, second, third] in fan(ring) {
        let from = [0, 1, 2].map(|axis| second[axis] - first[axis]);
        let to = [0, 1, 2].map(|axis| third[axis] - first[axis]);
        for (axis, [next, last]) in [[1, 2], [2, 0], [0, 1]].into_iter().enumerate() {
            sum[axis] += (from[next] * to[last] - from[last] * to[next]) / 2.0;
        }
    }
    sum
}

pub(super) fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn length(vector: Point) -> f64 {
    dot(vector, vector).sqrt()
}
