//! Hands the coordinates in the tree to `cityschema_gml`, with the CRS and the dimension that they inherit.

use std::borrow::Cow;

use cityschema_gml::{Class, DimensionHints, Positions, Separators, Spelling, SrsName, Unusable};
use cityschema_xml::Name;
use cityschema_xml::numbers::parse_double;
use cityschema_xml::tree::NodeId;

use super::View;

impl<'a> View<'a> {
    /// The content of a `pos`, `posList`, `coordinates` or `coord`.
    pub fn positions(&self, list: NodeId, spelling: Spelling) -> Result<Positions<'a>, Unusable> {
        let values = match spelling {
            Spelling::Pos | Spelling::PosList => self.listed_numbers(list)?,
            Spelling::Coord => {
                let axes = self.tree.child_elements(list);
                axes.map(|axis| number(&self.tree.string_value(axis))).collect::<Result<_, _>>()?
            }
            Spelling::Coordinates => {
                let separators = Separators {
                    decimal: self.attribute(list, "decimal"),
                    cs: self.attribute(list, "cs"),
                    ts: self.attribute(list, "ts"),
                };
                return Positions::from_tuples(&self.tree.string_value(list), separators);
            }
        };
        Ok(Positions::from_numbers(spelling, values, &Surroundings { view: self, list }))
    }

    /// The same for any node. `None` if it has no coordinates, or such as cannot be read.
    pub fn positions_at(&self, node: NodeId) -> Option<Positions<'a>> {
        let Class::Coordinates(spelling) = self.class(node) else {
            return None;
        };
        self.positions(node, spelling).ok()
    }

    /// The points at a node, in the file's coordinates. There are none if they are unusable.
    pub fn points(&self, node: NodeId) -> Vec<[f64; 3]> {
        let mut points = Vec::new();
        if let Some(positions) = self.positions_at(node) {
            // The geometry layer reports what is unusable.
            let _ = positions.append_to(&mut points);
        }
        points
    }

    /// The `srsDimension` of an element with coordinates, or else of the nearest geometry around it that has one.
    pub fn declared_dimension(&self, list: NodeId) -> Option<usize> {
        whole_number(self.inherited_from_geometry(list, self.plan.vocabulary.srs_dimension)?)
    }

    /// The number of points that a `posList` says it has.
    pub fn declared_count(&self, list: NodeId) -> Option<usize> {
        whole_number(self.attribute(list, "count")?)
    }

    /// The number of points in a `LinearRing`, if they can be read.
    pub fn point_count(&self, ring: NodeId) -> Option<usize> {
        let mut count = 0;
        for child in self.tree.child_elements(ring) {
            if let Class::Coordinates(spelling) = self.class(child) {
                count += self.positions(child, spelling).ok()?.point_count()?;
            } else if matches!(self.local(child), "pointProperty" | "pointRep") {
                count += 1;
            }
        }
        Some(count)
    }

    /// The `srsName` of the node or a geometry around it, or else that of the nearest envelope with one.
    pub fn crs(&self, node: NodeId) -> Option<&'a str> {
        let srs_name = self.plan.vocabulary.srs_name;
        let name = self.inherited_from_geometry(node, srs_name);
        name.or_else(|| self.inherited_from_envelope(node, srs_name)).map(str::trim_ascii)
    }

    /// Whether it lies in the prototype of an implicit geometry, whose coordinates are local ones.
    pub fn is_in_prototype(&self, node: NodeId) -> bool {
        self.tree.ancestors_or_self(node).any(|property| {
            let object = self.tree.parent(property);
            object.is_some_and(|object| self.class(object) == Class::ImplicitGeometry)
                && self.local(property).starts_with("relative")
        })
    }

    fn listed_numbers(&self, list: NodeId) -> Result<Cow<'a, [f64]>, Unusable> {
        let parsed = self.tree.numbers(list);
        if !parsed.is_empty() {
            return Ok(parsed.into());
        }
        // The schema check has handed over no numbers, so the list is empty or faulty.
        self.tree.string_value(list).split_ascii_whitespace().map(number).collect()
    }

    fn inherited_from_geometry(&self, node: NodeId, attribute: Name) -> Option<&'a str> {
        self.tree.ancestors_or_self(node).find_map(|ancestor| self.tree.attribute(ancestor, attribute))
    }

    fn inherited_from_envelope(&self, node: NodeId, attribute: Name) -> Option<&'a str> {
        let features =
            self.tree.ancestors_or_self(node).filter(|&ancestor| self.class(ancestor).is_feature());
        let mut envelopes = features.filter_map(|feature| self.envelope(feature));
        envelopes.find_map(|envelope| self.tree.attribute(envelope, attribute))
    }
}

/// What lies around one element with coordinates.
struct Surroundings<'v, 'a> {
    view: &'v View<'a>,
    list: NodeId,
}

impl DimensionHints for Surroundings<'_, '_> {
    fn declared(&self) -> Option<usize> {
        self.view.declared_dimension(self.list)
    }

    fn count(&self) -> Option<usize> {
        self.view.declared_count(self.list)
    }

    fn of_envelope(&self) -> Option<usize> {
        whole_number(self.view.inherited_from_envelope(self.list, self.view.plan.vocabulary.srs_dimension)?)
    }

    fn of_system(&self) -> Option<usize> {
        Some(SrsName::parse(self.view.crs(self.list)?).system?.dimension())
    }

    fn is_in_extent(&self) -> bool {
        self.view.tree.ancestors_or_self(self.list).any(|ancestor| self.view.local(ancestor) == "extent")
    }
}

fn number(text: &str) -> Result<f64, Unusable> {
    parse_double(text).ok_or(Unusable::NotANumber)
}

fn whole_number(text: &str) -> Option<usize> {
    text.trim_ascii().parse().ok()
}
