//! Writes the result of a geometric repair into the text: one polygon becomes none, one or several.

use cityschema_geometry::Vec3;
use cityschema_geometry::repair::Rings;
use cityschema_xml::tree::NodeId;
use foldhash::HashMap;

use super::textures::PolygonChange;
use super::uses::Use;
use super::{Repair, Workshop};
use crate::document::shapes::Polygon;
use crate::mend::text::{Edit, PointList, Source, spell_like};

/// How far off a computed coordinate may be written. This counts only in a file with few decimals.
const MAX_ROUNDING: f64 = 0.0005;

/// A polygon that is to be written.
pub struct Drawing<'r> {
    pub id: Option<String>,
    pub ring_ids: Vec<Option<String>>,
    pub rings: &'r Rings,
}

/// Where the points of some polygons are written, so that a point keeps its spelling wherever it goes.
pub(super) struct Spellings {
    /// A ring that has it, and its index there.
    places: HashMap<[u64; 3], (NodeId, usize)>,
}

impl Spellings {
    pub fn of<'p>(polygons: impl IntoIterator<Item = &'p Polygon>) -> Self {
        let mut places = HashMap::default();
        for polygon in polygons {
            for (points, &ring) in polygon.rings.iter().zip(&polygon.ring_nodes) {
                for (index, &point) in points.iter().enumerate() {
                    places.entry(key(point)).or_insert((ring, index));
                }
            }
        }
        Self { places }
    }

    fn numbers(&self, source: &Source<'_>, point: Vec3) -> Option<Vec<String>> {
        let &(ring, index) = self.places.get(&key(point))?;
        Some(PointList::of_geometry(source, ring).filter(|list| index < list.len())?.numbers(index))
    }
}

fn key(point: Vec3) -> [u64; 3] {
    <[f64; 3]>::from(point).map(f64::to_bits)
}

impl Workshop<'_, '_> {
    /// Replaces a polygon by its parts. The first keeps its id, and the others join it in every surface and solid.
    pub(super) fn redraw(
        &self,
        polygon: &Polygon,
        parts: &[Rings],
        spellings: &Spellings,
        repair: &mut Repair,
    ) -> Option<()> {
        let source = self.source;
        let drawings = self.name_parts(polygon, parts);
        match &drawings[..] {
            [] => {
                for usage in self.uses.of(polygon.node) {
                    repair.edits.push(source.remove(usage.repeatable(source)?));
                }
            }
            [first, others @ ..] => {
                repair.edits.extend(self.edits_of_rings(polygon, first, spellings)?);
                for drawing in others {
                    let text = self.further_polygon(polygon, drawing, spellings)?;
                    for usage in self.uses.of(polygon.node) {
                        repair.edits.push(self.repeat_use(usage, drawing, &text)?);
                    }
                }
            }
        }
        if let Some(change) = PolygonChange::new(&source.view, polygon, &drawings) {
            repair.edits.extend(self.textures.follow(&change)?);
            repair.changes.push(change);
        }
        Some(())
    }

    /// A ring keeps its id if it is the outer one of the first part, or if it can be told among the new ones.
    fn name_parts<'r>(&self, polygon: &Polygon, parts: &'r [Rings]) -> Vec<Drawing<'r>> {
        let view = self.source.view;
        let id_of = |node| view.id(node).map(String::from);
        let has_same_rings = matches!(parts, [only] if only.len() == polygon.rings.len());
        let named_ring = polygon.ring_nodes.iter().copied().find(|&ring| view.id(ring).is_some());
        let mut drawings = Vec::new();
        for (number, rings) in parts.iter().enumerate() {
            let mut ring_ids = Vec::new();
            for (index, ring) in rings.iter().enumerate() {
                let mut old = (1..polygon.rings.len()).find(|&hole| polygon.rings[hole] == *ring);
                if has_same_rings || (number, index) == (0, 0) {
                    old = Some(index);
                }
                ring_ids.push(match old {
                    Some(old) => id_of(polygon.ring_nodes[old]),
                    None => named_ring.and_then(|ring| self.new_ids.like(self.source, ring)),
                });
            }
            let id =
                if number == 0 { id_of(polygon.node) } else { self.new_ids.like(self.source, polygon.node) };
            drawings.push(Drawing { id, ring_ids, rings });
        }
        drawings
    }

    /// Gives a polygon the rings of a drawing. Those that it has are edited, and further ones are written like them.
    fn edits_of_rings(
        &self,
        polygon: &Polygon,
        drawing: &Drawing<'_>,
        spellings: &Spellings,
    ) -> Option<Vec<Edit>> {
        let source = self.source;
        let boundary = |ring: NodeId| source.view.tree.parent(ring).filter(|_| ring != polygon.node);
        let last = polygon.rings.len().checked_sub(1)?;
        let mut edits = Vec::new();
        for (index, points) in drawing.rings.iter().enumerate() {
            let old = index.min(last);
            let ring = polygon.ring_nodes[old];
            let mut of_ring = Vec::new();
            if polygon.rings[old] != *points {
                of_ring = self.edits_of_points(polygon, old, points, spellings)?;
            }
            let id = drawing.ring_ids[index].as_deref();
            if id != source.view.id(ring) {
                of_ring.extend(source.set_id(ring, id));
            }
            if index <= last {
                edits.extend(of_ring);
                continue;
            }
            let boundary = boundary(ring)?;
            let is_gml_2 = source.view.local(boundary).ends_with("BoundaryIs");
            of_ring.extend(source.rename(boundary, if is_gml_2 { "innerBoundaryIs" } else { "interior" }));
            edits.push(source.insert_after(boundary, &source.rewritten(boundary, &of_ring)?));
        }
        for &surplus in polygon.ring_nodes.iter().skip(drawing.rings.len()) {
            edits.push(source.remove(boundary(surplus)?));
        }
        Some(edits)
    }

    fn edits_of_points(
        &self,
        polygon: &Polygon,
        ring: usize,
        points: &[Vec3],
        spellings: &Spellings,
    ) -> Option<Vec<Edit>> {
        let list = PointList::of_geometry(self.source, polygon.ring_nodes[ring])?;
        let old = &polygon.rings[ring];
        if list.len() != old.len() {
            return None;
        }
        let own: HashMap<[u64; 3], usize> =
            old.iter().enumerate().rev().map(|(index, &point)| (key(point), index)).collect();
        let computed = |point: Vec3| {
            let values = polygon.frame.to_file(point).into_iter().enumerate();
            values.map(|(axis, value)| spell_like(value, list.decimals(axis), MAX_ROUNDING)).collect()
        };
        let mut numbers = Vec::new();
        for &point in points {
            numbers.push(match own.get(&key(point)) {
                Some(&index) => list.numbers(index),
                None => spellings.numbers(self.source, point).unwrap_or_else(|| computed(point)),
            });
        }
        list.edits_to(&numbers)
    }

    /// The text of a new polygon in the form of another, without that one's name and description.
    pub(super) fn further_polygon(
        &self,
        template: &Polygon,
        drawing: &Drawing<'_>,
        spellings: &Spellings,
    ) -> Option<String> {
        let source = self.source;
        let mut edits = self.edits_of_rings(template, drawing, spellings)?;
        edits.extend(source.set_id(template.node, drawing.id.as_deref()));
        let headers =
            source.view.tree.child_elements(template.node).filter(|&child| source.view.is_header(child));
        edits.extend(headers.map(|header| source.remove(header)));
        source.rewritten(template.node, &edits)
    }

    /// Uses a new polygon right after, and just as, another.
    pub(super) fn repeat_use(&self, usage: Use, drawing: &Drawing<'_>, polygon_text: &str) -> Option<Edit> {
        let unit = usage.repeatable(self.source)?;
        let edits = self.edits_of_copy(unit, usage, drawing, polygon_text)?;
        Some(self.source.insert_after(unit, &self.source.rewritten(unit, &edits)?))
    }

    /// Makes a copy of `unit` hold or link to the new polygon, and gives the elements on the way to it new ids.
    pub(super) fn edits_of_copy(
        &self,
        unit: NodeId,
        usage: Use,
        drawing: &Drawing<'_>,
        polygon_text: &str,
    ) -> Option<Vec<Edit>> {
        let source = self.source;
        let tree = source.view.tree;
        let mut edits = vec![if usage.is_link {
            let href = tree.attribute_node(usage.property, source.view.plan.vocabulary.href)?;
            source.set_value(href, &format!("#{}", drawing.id.as_ref()?))?
        } else {
            Edit::replace(source.range(usage.polygon), polygon_text)
        }];
        for around in
            tree.ancestors_or_self(usage.leaf()).skip(1).take_while(|&node| tree.contains(unit, node))
        {
            edits.extend(source.set_id(around, self.new_ids.like(source, around).as_deref()));
        }
        Some(edits)
    }
}
