//! Reads coordinates, however they are spelt, and finds the CRS and the dimension that they inherit.

use std::borrow::Cow;

use cityschema_xml::Name;
use cityschema_xml::numbers::parse_double;
use cityschema_xml::tree::NodeId;

use crate::view::View;
use crate::vocabulary::{Class, Spelling};

/// Why coordinates cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unusable {
    NotANumber,
    Count { values: usize, dimension: usize },
}

impl<'a> View<'a> {
    /// Appends the points of a `pos`, `posList`, `coordinates` or `coord`. A point in two dimensions has z = 0.
    pub fn read_positions(
        &self,
        node: NodeId,
        spelling: Spelling,
        points: &mut Vec<[f64; 3]>,
    ) -> Result<(), Unusable> {
        let (values, dimension) = self.values(node, spelling)?;
        let is_single = matches!(spelling, Spelling::Pos | Spelling::Coord);
        if !(2..=4).contains(&dimension)
            || values.len() % dimension != 0
            || (is_single && values.len() != dimension)
        {
            return Err(Unusable::Count { values: values.len(), dimension });
        }
        if !values.iter().all(|value| value.is_finite()) {
            return Err(Unusable::NotANumber);
        }
        points.extend(
            values
                .chunks_exact(dimension)
                .map(|point| [point[0], point[1], point.get(2).copied().unwrap_or(0.0)]),
        );
        Ok(())
    }

    /// The number of points in a `LinearRing`, if they can be read.
    pub fn point_count(&self, ring: NodeId) -> Option<usize> {
        let count = |child: NodeId| match self.class(child) {
            Class::Coordinates(spelling) => {
                let (values, dimension) = self.values(child, spelling).ok()?;
                (values.len().checked_rem(dimension)? == 0).then(|| values.len() / dimension)
            }
            _ => Some(usize::from(matches!(self.local(child), "pointProperty" | "pointRep"))),
        };
        self.tree.child_elements(ring).map(count).sum()
    }

    /// The `srsName` of the node or a geometry around it, or else that of the nearest envelope with one.
    pub fn crs(&self, node: NodeId) -> Option<&'a str> {
        let name = self.plan.vocabulary.srs_name;
        self.of_geometry(node, name).or_else(|| self.of_envelope(node, name)).map(str::trim_ascii)
    }

    /// Whether it is a prototype, whose coordinates are local ones.
    pub fn is_implicit(&self, node: NodeId) -> bool {
        let is_prototype = |outer: NodeId| {
            self.tree.parent(outer).is_some_and(|holder| self.class(holder) == Class::ImplicitGeometry)
                && self.local(outer).starts_with("relative")
        };
        self.tree.ancestors_or_self(node).any(is_prototype)
    }

    fn of_geometry(&self, node: NodeId, name: Name) -> Option<&'a str> {
        self.tree.ancestors_or_self(node).find_map(|outer| self.tree.attribute(outer, name))
    }

    fn of_envelope(&self, node: NodeId, name: Name) -> Option<&'a str> {
        let tree = self.tree;
        tree.ancestors_or_self(node).filter(|&outer| self.class(outer).is_feature()).find_map(|feature| {
            // The envelope is among the first children; a model or a group may have a great many others.
            let headers = &self.plan.vocabulary.headers;
            let mut own =
                tree.child_elements(feature).take_while(|&child| headers.contains(&tree.name(child)));
            let property = own.find(|&child| tree.name(child) == self.plan.vocabulary.bounded_by)?;
            tree.attribute(tree.child_elements(property).next()?, name)
        })
    }

    fn values(&self, node: NodeId, spelling: Spelling) -> Result<(Cow<'a, [f64]>, usize), Unusable> {
        let number = |text: &str| parse_double(text).ok_or(Unusable::NotANumber);
        let values: Cow<'a, [f64]> = match (spelling, self.tree.numbers(node)) {
            (Spelling::Coordinates, _) => return self.tuples(node),
            (Spelling::Coord, _) => self
                .tree
                .child_elements(node)
                .map(|axis| number(&self.tree.string_value(axis)))
                .collect::<Result<_, _>>()?,
            // The schema check has not parsed it: it is empty or faulty.
            (_, []) => {
                self.tree.string_value(node).split_ascii_whitespace().map(number).collect::<Result<_, _>>()?
            }
            (_, parsed) => parsed.into(),
        };
        let declared = self
            .of_geometry(node, self.plan.vocabulary.srs_dimension)
            .and_then(|text| text.trim_ascii().parse().ok());
        let dimension = match (declared, spelling, values.len()) {
            (Some(dimension), ..) => dimension,
            (None, Spelling::Pos | Spelling::Coord, 2) => 2,
            (None, Spelling::PosList, _) => self.undeclared_dimension(node, &values),
            _ => 3,
        };
        Ok((values, dimension))
    }

    /// Three, unless something speaks for two. Envelopes in two dimensions around 3D geometry are common.
    fn undeclared_dimension(&self, list: NodeId, values: &[f64]) -> usize {
        let count = self.attribute(list, "count").and_then(|count| count.trim_ascii().parse::<usize>().ok());
        if let Some(count) = count {
            return if count.checked_mul(2) == Some(values.len()) { 2 } else { 3 };
        }
        let closes = |size: usize| {
            values.len() >= size
                && values.len().is_multiple_of(size)
                && values[..size] == values[values.len() - size..]
        };
        let fits_only_two =
            values.len().is_multiple_of(2) && (!values.len().is_multiple_of(3) || (closes(2) && !closes(3)));
        let may_be_flat = || {
            self.of_envelope(list, self.plan.vocabulary.srs_dimension)
                .is_some_and(|text| text.trim_ascii() == "2")
                || self.tree.ancestors_or_self(list).any(|outer| self.local(outer) == "extent")
        };
        if fits_only_two && may_be_flat() { 2 } else { 3 }
    }

    /// `gml:coordinates`, which chooses its own separators.
    fn tuples(&self, node: NodeId) -> Result<(Cow<'a, [f64]>, usize), Unusable> {
        let [decimal, within, between] =
            [("decimal", "."), ("cs", ","), ("ts", " ")].map(|(name, default)| {
                self.attribute(node, name).filter(|given| !given.is_empty()).unwrap_or(default)
            });
        let text = cityschema_xml::chars::collapse(&self.tree.string_value(node)).into_owned();
        let text = if within == " " { text } else { text.replace(&format!("{within} "), within) };
        let (mut values, mut dimension) = (Vec::new(), None);
        for tuple in text.split(between).map(str::trim_ascii).filter(|tuple| !tuple.is_empty()) {
            let before = values.len();
            for value in tuple.split(within) {
                values.push(parse_double(&value.replace(decimal, ".")).ok_or(Unusable::NotANumber)?);
            }
            let size = values.len() - before;
            if *dimension.get_or_insert(size) != size {
                return Err(Unusable::Count { values: size, dimension: dimension.unwrap_or(3) });
            }
        }
        Ok((values.into(), dimension.unwrap_or(3)))
    }
}
