//! Polygons, whichever way and version of GML they are written in.

use cityschema_xml::numbers::parse_double;
use foldhash::HashSet;

use super::{AnyObject, IdIndex, for_each_object, is_gml};
use crate::Error;
use crate::reflect::Node;

/// A `Polygon`, `PolygonPatch`, `Triangle` or `Rectangle`.
#[derive(Clone, Copy, Debug)]
pub struct PolygonView<'a> {
    polygon: AnyObject<'a>,
    owner: Option<AnyObject<'a>>,
    dimension: Option<u64>,
    is_reversed: bool,
}

impl<'a> PolygonView<'a> {
    /// The polygon itself.
    pub fn object(&self) -> AnyObject<'a> {
        self.polygon
    }

    /// Its `gml:id`.
    pub fn id(&self) -> Option<&'a str> {
        self.polygon.id()
    }

    /// The nearest feature around the way by which it was found, such as its `WallSurface`.
    pub fn feature(&self) -> Option<AnyObject<'a>> {
        self.owner
    }

    /// Whether it was reached through an `OrientableSurface` that turns it over. Its points are given as written.
    pub fn is_reversed(&self) -> bool {
        self.is_reversed
    }

    /// The points of the outer ring, the closing one included. Those of two dimensions get a height of 0.
    pub fn exterior(&self) -> Result<Vec<[f64; 3]>, Error> {
        Ok(self.rings("exterior")?.concat())
    }

    /// The points of each inner ring.
    pub fn interiors(&self) -> Result<Vec<Vec<[f64; 3]>>, Error> {
        self.rings("interior")
    }

    fn rings(&self, field: &str) -> Result<Vec<Vec<[f64; 3]>>, Error> {
        let mut rings = Vec::new();
        if let Some(node) = self.polygon.field(field) {
            for_each_object(node, &mut |ring| {
                let mut points = Vec::new();
                rings.push(collect_points(ring, self.dimension, &mut points).map(|()| points));
            });
        }
        rings.into_iter().collect()
    }
}

fn collect_points(
    object: AnyObject<'_>,
    outer: Option<u64>,
    points: &mut Vec<[f64; 3]>,
) -> Result<(), Error> {
    let dimension = object.value::<u64>("srs_dimension").copied().or(outer);
    let fail = |problem: &str| Error::invalid(problem).within(|| object.type_name().into());
    let mut push = |numbers: &[f64]| {
        points.push(match *numbers {
            [x, y] => [x, y, 0.0],
            [x, y, z] => [x, y, z],
            _ => return Err(fail("the number of coordinates does not fit two or three dimensions")),
        });
        Ok(())
    };
    match (object.type_name(), object.value::<Vec<f64>>("value")) {
        ("DirectPosition", Some(numbers)) => push(numbers),
        ("DirectPositionList", Some(numbers)) => {
            let dimension = dimension.unwrap_or(3).clamp(1, 4) as usize;
            numbers
                .chunks(dimension)
                .try_for_each(|point| push(if point.len() == dimension { point } else { &[] }))
        }
        ("Coord", _) => push(
            &["x", "y", "z"]
                .iter()
                .filter_map(|axis| object.value::<crate::Decimal>(axis))
                .map(crate::Decimal::to_f64)
                .collect::<Vec<_>>(),
        ),
        ("Coordinates", _) => {
            let setting = |name, default| object.value::<String>(name).map_or(default, String::as_str);
            let (text, decimal, separator) =
                (setting("value", ""), setting("decimal", "."), setting("cs", ","));
            let tuples: Vec<&str> = match setting("ts", " ").trim_ascii() {
                "" => text.split_ascii_whitespace().collect(),
                between => text.split(between).filter(|tuple| !tuple.trim_ascii().is_empty()).collect(),
            };
            tuples.iter().try_for_each(|tuple| {
                let numbers: Option<Vec<f64>> = tuple
                    .split(separator)
                    .map(|number| parse_double(&number.replace(decimal, ".")))
                    .collect();
                push(&numbers.ok_or_else(|| fail("a coordinate is not a number"))?)
            })
        }
        _ if object.is_wrapper() && object.field("object").is_none() => {
            Err(fail("a point or curve of the ring is given by a link"))
        }
        ("Ring", _) => {
            let mut result = Ok(());
            object.for_each_child(&mut |member| {
                let mut curve = Vec::new();
                result = std::mem::replace(&mut result, Ok(()))
                    .and_then(|()| collect_points(member, dimension, &mut curve));
                // Each curve starts where the one before it ends.
                let shared = usize::from(!curve.is_empty() && curve.first() == points.last());
                points.extend(&curve[shared..]);
            });
            result
        }
        _ => {
            let (start, mut result) = (points.len(), Ok(()));
            object.for_each_child(&mut |child| {
                result = std::mem::replace(&mut result, Ok(()))
                    .and_then(|()| collect_points(child, dimension, points))
            });
            if turns_over(object) {
                points[start..].reverse();
            }
            result
        }
    }
}

fn turns_over(object: AnyObject<'_>) -> bool {
    let mut sign = String::new();
    if let Some(crate::reflect::Shape::Value(value)) = object.field("orientation").map(Node::shape) {
        value.format(&mut sign);
    }
    sign == "-"
}

pub(super) fn find<'a>(node: &'a dyn Node, index: Option<&IdIndex<'a>>) -> Vec<PolygonView<'a>> {
    let (mut found, mut seen) = (Vec::new(), HashSet::default());
    // An explicit stack, since a chain of links can be long. Each entry holds what its object inherits.
    let mut stack = Vec::new();
    for_each_object(node, &mut |polygon| {
        stack.push(PolygonView { polygon, owner: None, dimension: None, is_reversed: false })
    });
    stack.reverse();
    while let Some(mut view) = stack.pop() {
        let object = view.polygon;
        if index.is_some() && !seen.insert(object.address()) {
            continue;
        }
        let envelope = object.field("bounded_by");
        let of_envelope = || {
            super::first_object(envelope?).and_then(|shape| {
                let mut dimension = None;
                shape.for_each_child(&mut |envelope| {
                    dimension = envelope.value::<u64>("srs_dimension").copied()
                });
                dimension
            })
        };
        view.dimension =
            object.value::<u64>("srs_dimension").copied().or_else(of_envelope).or(view.dimension);
        view.is_reversed ^= turns_over(object);
        if is_gml(object.namespace())
            && matches!(object.type_name(), "Polygon" | "PolygonPatch" | "Triangle" | "Rectangle")
        {
            found.push(view);
            continue;
        }
        if object.0.info().fields.iter().any(|field| field.name == "bounded_by") {
            view.owner = Some(object);
        }
        let first = stack.len();
        object.for_each_child(&mut |polygon| stack.push(PolygonView { polygon, ..view }));
        let target = object.value::<String>("href").zip(index).and_then(|(href, index)| index.object(href));
        let is_geometry =
            |target: &AnyObject<'_>| target.0.info().fields.iter().any(|field| field.name == "srs_name");
        stack.extend(target.filter(is_geometry).map(|polygon| PolygonView { polygon, ..view }));
        stack[first..].reverse();
    }
    found
}
