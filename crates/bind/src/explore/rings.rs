//! Puts the points of a polygon's rings together. `cityschema-gml` reads each element with coordinates.

use std::borrow::Cow;

use cityschema_gml::{Class, GeometryKind, Positions, Separators, Spelling, Unusable};

use super::dimension::{ElementHints, InheritedHints};
use super::object::{AnyObject, Child, Selector};
use super::way::Way;
use crate::{Decimal, Error};

pub(super) type Point = [f64; 3];

#[derive(Clone, Copy)]
pub(super) enum Boundary {
    Exterior,
    Interior,
}

impl Boundary {
    /// Whether a child of a polygon is such a boundary. GML 3.1 also has the names of GML 2 for them.
    fn is(self, child: Child<'_>) -> bool {
        match self {
            Self::Exterior => child.is_gml_element("exterior") || child.is_gml_element("outerBoundaryIs"),
            Self::Interior => child.is_gml_element("interior") || child.is_gml_element("innerBoundaryIs"),
        }
    }
}

/// The points of each ring of one kind. `hints` are those of the polygon.
pub(super) fn read(
    polygon: AnyObject<'_>,
    boundary: Boundary,
    hints: InheritedHints<'_>,
) -> Result<Vec<Vec<Point>>, Error> {
    let mut rings = Vec::new();
    for child in children(polygon) {
        if boundary.is(child) {
            rings.push(points_of(child.object, hints.of_child(child))?);
        }
    }
    Ok(rings)
}

/// The id of each ring, the outer one first.
pub(super) fn ids(polygon: AnyObject<'_>) -> Vec<Option<&str>> {
    let children = children(polygon);
    let of_kind = |boundary: Boundary| children.iter().filter(move |&&child| boundary.is(child));
    let boundaries = of_kind(Boundary::Exterior).chain(of_kind(Boundary::Interior));
    boundaries.map(|boundary| boundary.object.first_child()?.id()).collect()
}

/// The points of a point, a curve or an element with coordinates.
pub(super) fn points_of(object: AnyObject<'_>, hints: InheritedHints<'_>) -> Result<Vec<Point>, Error> {
    let mut points = Vec::new();
    append_points(object, hints, &mut points)?;
    Ok(points)
}

/// Puts points in their place, if they are those of a prototype.
pub(super) fn placed(mut points: Vec<Point>, way: &Way<'_>) -> Vec<Point> {
    if let Some(placement) = &way.placement {
        for point in &mut points {
            *point = placement.apply(*point);
        }
    }
    points
}

/// Whether an orientable curve or surface runs against its base.
pub(super) fn has_negative_orientation(object: AnyObject<'_>) -> bool {
    object.attribute_text("orientation").is_some_and(|sign| sign == "-")
}

fn append_points(
    object: AnyObject<'_>,
    hints: InheritedHints<'_>,
    points: &mut Vec<Point>,
) -> Result<(), Error> {
    match object.class() {
        Class::Coordinates(spelling) => positions(object, spelling, hints)
            .and_then(|positions| positions.append_to(points))
            .map_err(|unusable| error_in(object, describe(unusable))),
        Class::Geometry(GeometryKind::Point) => append_children(object, hints, points),
        // Any other geometry within a ring is a curve, or a segment of one.
        Class::Geometry(_) => {
            let mut curve = Vec::new();
            append_children(object, hints, &mut curve)?;
            if has_negative_orientation(object) {
                curve.reverse();
            }
            join(points, curve);
            Ok(())
        }
        _ => append_children(object, hints, points),
    }
}

fn append_children(
    object: AnyObject<'_>,
    hints: InheritedHints<'_>,
    points: &mut Vec<Point>,
) -> Result<(), Error> {
    let children = children(object);
    // An ADE's geometry can stand in a property whose own field is empty.
    let holds_geometry = children.iter().any(|child| child.object.class().is_geometry());
    if object.is_empty_property() && !holds_geometry {
        return Err(error_in(object, "a point or curve of the ring is given by a link"));
    }
    for child in children {
        // Metadata can hold anything, geometry included.
        if !child.is_gml_element("metaDataProperty") {
            append_points(child.object, hints.of_child(child), points)?;
        }
    }
    Ok(())
}

fn children(object: AnyObject<'_>) -> Vec<Child<'_>> {
    let mut children = Vec::new();
    object.for_each_named_child(&mut |child| children.push(child));
    children
}

/// Appends a curve. It starts where the one before it ends, and the ring has that point once.
fn join(points: &mut Vec<Point>, curve: Vec<Point>) {
    if points.is_empty() {
        *points = curve;
    } else if curve.first() == points.last() {
        points.extend(&curve[1..]);
    } else {
        points.extend(curve);
    }
}

fn positions<'a>(
    element: AnyObject<'a>,
    spelling: Spelling,
    inherited: InheritedHints<'_>,
) -> Result<Positions<'a>, Unusable> {
    let values = match spelling {
        Spelling::Coordinates => return tuples(element),
        Spelling::Coord => Cow::Owned(axes(element)),
        Spelling::Pos | Spelling::PosList => {
            let numbers = element.value::<Vec<f64>>(Selector::Text).ok_or(Unusable::NotANumber)?;
            Cow::Borrowed(numbers.as_slice())
        }
    };
    Ok(Positions::from_numbers(spelling, values, &ElementHints { element, inherited }))
}

/// The content of a `gml:coordinates`.
fn tuples(element: AnyObject<'_>) -> Result<Positions<'_>, Unusable> {
    let string = |selector| element.value::<String>(selector).map(String::as_str);
    let separators = Separators {
        decimal: string(Selector::Attribute("decimal")),
        cs: string(Selector::Attribute("cs")),
        ts: string(Selector::Attribute("ts")),
    };
    Positions::from_tuples(string(Selector::Text).unwrap_or_default(), separators)
}

/// The content of a `gml:coord`.
fn axes(coord: AnyObject<'_>) -> Vec<f64> {
    let values = ["X", "Y", "Z"].into_iter().filter_map(|axis| coord.value(Selector::Element(axis)));
    values.map(Decimal::to_f64).collect()
}

fn describe(unusable: Unusable) -> &'static str {
    match unusable {
        Unusable::NotANumber => "a coordinate is not a number",
        Unusable::Count { .. } => "the number of coordinates does not fit two or three dimensions",
    }
}

fn error_in(object: AnyObject<'_>, problem: &str) -> Error {
    Error::invalid(problem).within(|| object.type_name().into())
}
