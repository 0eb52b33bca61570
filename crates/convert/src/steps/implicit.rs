//! Puts implicit geometry in place, for an object that cannot have any.

use cityschema_gml::{Class, Positions, Separators, Spelling};
use cityschema_xml::numbers::for_each_double;

use crate::log::Kind;
use crate::map::Generic;
use crate::tree::NodeId;
use crate::work::Work;

type Point = [f64; 3];
/// Row by row, for points as columns.
type Matrix = [f64; 16];

const IDENTITY: Matrix = [1., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1.];
/// A double has about 16 digits. Rounding to these takes off the noise of the arithmetic.
const SIGNIFICANT_DIGITS: usize = 15;

impl Work<'_> {
    pub(super) fn put_in_place(&mut self, property: NodeId, owner: NodeId) -> Option<()> {
        let implicit = self.object_of(property)?;
        let relative = self.child(implicit, "relativeGMLGeometry")?;
        let prototype = self.object_of(relative)?;
        let reference = self.child(implicit, "referencePoint")?;
        let point = self.object_of(reference)?;
        let origin = *self.points_in(self.coordinates_in(point).into_iter().next()?)?.first()?;
        let matrix = match self.child_text(implicit, "transformationMatrix") {
            Some(text) => numbers(text)?.try_into().ok()?,
            None => IDENTITY,
        };
        let mut placed = Vec::new();
        for list in self.coordinates_in(prototype) {
            let points = self.points_in(list)?.into_iter().map(|point| transform(&matrix, point, origin));
            placed.push((list, points.collect::<Option<Vec<Point>>>()?));
        }

        for (list, points) in placed {
            self.set_points(list, &points);
        }
        let geometries: Vec<NodeId> = self.tree.subtree(prototype).collect();
        for geometry in geometries {
            self.take_attribute(geometry, "srsName");
        }
        let mut attributes = self.tree[point].attributes.iter();
        let system = attributes.find(|attribute| self.names.local(attribute.name) == "srsName").copied();
        self.tree[prototype].attributes.extend(system);

        let words = "{0} has no place in {1}, so its geometry is put in place, and a generic attribute keeps the rest";
        self.warn(Kind::Meaning, property, words, [self.known_name(property), self.tree[owner].name]);
        self.tree.append(property, prototype);
        self.tree.detach(relative);
        self.tree.detach(reference);
        let value = self.describe_content(implicit, owner);
        if self.tree.first_child(implicit).is_some() || self.tree.id(implicit).is_some() {
            self.write_generic(owner, Generic { name: self.local(property).into(), value });
        }
        self.tree.detach(implicit);
        self.defer(property, owner);
        Some(())
    }

    fn coordinates_in(&self, geometry: NodeId) -> Vec<NodeId> {
        self.tree
            .subtree(geometry)
            .filter(|&node| matches!(self.tree[node].class, Class::Coordinates(_)))
            .collect()
    }

    /// `None` unless they are whole points of three dimensions.
    pub(super) fn points_in(&self, list: NodeId) -> Option<Vec<Point>> {
        let text = self.tree.text(list);
        let values = match self.tree[list].class {
            Class::Coordinates(Spelling::Coordinates) => {
                let [decimal, cs, ts] = ["decimal", "cs", "ts"].map(|local| self.attribute(list, local));
                let mut points = Vec::new();
                Positions::from_tuples(text, Separators { decimal, cs, ts })
                    .ok()?
                    .append_to(&mut points)
                    .ok()?;
                return Some(points);
            }
            Class::Coordinates(Spelling::Coord) => {
                let axes = self.tree.children(list).map(|axis| numbers(self.tree.text(axis)));
                axes.collect::<Option<Vec<_>>>()?.concat()
            }
            _ => numbers(text)?,
        };
        let declared = self.tree.lineage(list).find_map(|node| self.attribute(node, "srsDimension"));
        let (points, rest) = values.as_chunks::<3>();
        let is_spatial = rest.is_empty() && declared.is_none_or(|dimension| dimension.trim_ascii() == "3");
        is_spatial.then(|| points.to_vec())
    }

    fn set_points(&mut self, list: NodeId, points: &[Point]) {
        let spelt = |point: &Point| point.map(|value| rounded(value).to_string());
        match self.tree[list].class {
            Class::Coordinates(Spelling::Coord) => {
                for (axis, value) in self.tree.child_list(list).into_iter().zip(points.iter().flat_map(spelt))
                {
                    self.tree.set_text(axis, &value);
                }
            }
            class => {
                let is_tuples = class == Class::Coordinates(Spelling::Coordinates);
                if is_tuples {
                    // Without its attributes it has the usual separators.
                    self.tree[list].attributes.clear();
                }
                let separator = if is_tuples { "," } else { " " };
                let tuples: Vec<String> = points.iter().map(|point| spelt(point).join(separator)).collect();
                self.tree.set_text(list, &tuples.join(" "));
            }
        }
    }
}

fn numbers(text: &str) -> Option<Vec<f64>> {
    let mut values = Vec::new();
    for_each_double(text, |value| values.push(value)).ok()?;
    Some(values)
}

/// `None` if the result is not finite.
fn transform(matrix: &Matrix, [x, y, z]: Point, origin: Point) -> Option<Point> {
    let row = |index: usize| {
        let row = &matrix[4 * index..];
        row[0] * x + row[1] * y + row[2] * z + row[3]
    };
    let scale = row(3);
    let placed = [0, 1, 2].map(|axis| row(axis) / scale + origin[axis]);
    placed.iter().all(|value| value.is_finite()).then_some(placed)
}

fn rounded(value: f64) -> f64 {
    let decimals = SIGNIFICANT_DIGITS - 1;
    format!("{value:.decimals$e}").parse().unwrap_or(value)
}
