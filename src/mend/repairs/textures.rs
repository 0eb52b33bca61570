//! Makes appearances follow a polygon that has been redrawn.

use std::cell::OnceCell;

use cityschema_geometry::Vec3;
use cityschema_gml::Class;
use cityschema_xml::numbers::parse_double;
use cityschema_xml::tree::NodeId;
use foldhash::HashMap;

use super::redraw::Drawing;
use crate::document::View;
use crate::document::shapes::Polygon;
use crate::mend::text::{Edit, PointList, Source, spell_like};

/// How far off a texture coordinate may be written: less than a pixel of any but the largest images.
const MAX_ROUNDING: f64 = 1e-4;

/// What has become of a polygon. It has no nodes, so another member can follow it too.
#[derive(Clone)]
pub struct PolygonChange {
    id: Option<String>,
    old_rings: Vec<NamedRing>,
    parts: Vec<Part>,
}

#[derive(Clone)]
struct NamedRing {
    id: Option<String>,
    points: Vec<Vec3>,
}

#[derive(Clone)]
struct Part {
    id: Option<String>,
    rings: Vec<NamedRing>,
}

impl PolygonChange {
    /// `None` if it has no id that an appearance could name.
    pub(super) fn new(view: &View<'_>, polygon: &Polygon, drawings: &[Drawing<'_>]) -> Option<Self> {
        let id_of = |node| view.id(node).map(String::from);
        if id_of(polygon.node).is_none() && polygon.ring_nodes.iter().all(|&ring| view.id(ring).is_none()) {
            return None;
        }
        let mut change = Self { id: id_of(polygon.node), old_rings: Vec::new(), parts: Vec::new() };
        for (&node, points) in polygon.ring_nodes.iter().zip(&polygon.rings) {
            change.old_rings.push(NamedRing { id: id_of(node), points: points.clone() });
        }
        for drawing in drawings {
            let rings = drawing.ring_ids.iter().cloned().zip(drawing.rings.iter().cloned());
            let rings = rings.map(|(id, points)| NamedRing { id, points }).collect();
            change.parts.push(Part { id: drawing.id.clone(), rings });
        }
        Some(change)
    }
}

/// The appearances of a scene, by what they name.
pub struct Textures<'s, 'a> {
    source: &'s Source<'a>,
    index: OnceCell<Index>,
}

#[derive(Default)]
struct Index {
    targets: HashMap<String, Vec<Target>>,
    rings: HashMap<String, Vec<RingEntry>>,
}

/// Where a texture or a material names a surface.
struct Target {
    /// The child of the texture or the material that is repeated for each surface.
    unit: NodeId,
    /// The attribute or element with the link.
    link: NodeId,
}

/// The texture coordinates of one ring.
#[derive(Clone, Copy)]
struct RingEntry {
    list: NodeId,
    coordinates: NodeId,
    /// An attribute of those up to CityGML 2.0, and a sibling in 3.0.
    link: NodeId,
}

/// The entries that one list has for the rings of a polygon, each with the index of its ring.
type Entries = Vec<(usize, RingEntry)>;

impl<'s, 'a> Textures<'s, 'a> {
    pub fn new(source: &'s Source<'a>) -> Self {
        Self { source, index: OnceCell::new() }
    }

    /// `None` if texture coordinates cannot follow, since they do not fit the polygon as it was.
    pub fn follow(&self, change: &PolygonChange) -> Option<Vec<Edit>> {
        let source = self.source;
        let tree = source.view.tree;
        let index = self.index.get_or_init(|| Index::of(source));
        let mut lists: Vec<Entries> = Vec::new();
        for (ring, old) in change.old_rings.iter().enumerate() {
            for &entry in old.id.as_ref().and_then(|id| index.rings.get(id)).into_iter().flatten() {
                match lists.iter_mut().find(|entries| entries[0].1.list == entry.list) {
                    Some(entries) => entries.push((ring, entry)),
                    None => lists.push(vec![(ring, entry)]),
                }
            }
        }

        let mut edits = Vec::new();
        for target in change.id.as_ref().and_then(|id| index.targets.get(id)).into_iter().flatten() {
            let own = lists.iter().position(|entries| tree.contains(target.unit, entries[0].1.list));
            let entries = own.map(|own| lists.remove(own)).unwrap_or_default();
            let Some((first, others)) = change.parts.split_first() else {
                edits.push(source.remove(target.unit));
                continue;
            };
            edits.extend(self.rewrite(&entries, change, first.rings.iter())?);
            for part in others {
                let mut of_copy = self.rewrite(&entries, change, part.rings.iter())?;
                of_copy.push(relink(source, target.link, part.id.as_deref()?)?);
                let with_id = tree.subtree(target.unit).filter(|&node| source.view.id(node).is_some());
                of_copy.extend(with_id.filter_map(|element| source.set_id(element, None)));
                edits.push(source.insert_after(target.unit, &source.rewritten(target.unit, &of_copy)?));
            }
        }
        // The target of these is a surface around the polygon, which has all its parts.
        for entries in lists {
            edits.extend(self.rewrite(&entries, change, change.parts.iter().flat_map(|part| &part.rings))?);
        }
        Some(edits)
    }

    /// Makes the entries of one list those of these rings.
    fn rewrite<'r>(
        &self,
        entries: &Entries,
        change: &PolygonChange,
        rings: impl Iterator<Item = &'r NamedRing>,
    ) -> Option<Vec<Edit>> {
        let source = self.source;
        let Some(&(_, last)) = entries.last() else {
            return Some(Vec::new());
        };
        let mut old = Vec::new();
        for &(ring, entry) in entries {
            old.push(Mapping {
                ring: &change.old_rings[ring],
                pairs: PointList::of_pairs(source, entry.coordinates)?,
            });
        }
        let mut edits = Vec::new();
        let mut is_kept = vec![false; entries.len()];
        for ring in rings {
            let Some(id) = &ring.id else { continue };
            let same: Vec<usize> = (0..old.len()).filter(|&index| old[index].ring.id == ring.id).collect();
            for &index in &same {
                is_kept[index] = true;
                // A list that fits only the new ring shows that it was the ring that had lost or gained a point.
                let Mapping { ring: was, pairs } = &old[index];
                let fits_new_only = pairs.len() != was.points.len() && pairs.len() == ring.points.len();
                if was.points != ring.points && !fits_new_only {
                    edits.extend(pairs.edits_to(&pairs_for(ring, &old, index)?)?);
                }
            }
            if same.is_empty() {
                let mut of_copy = old[old.len() - 1].pairs.edits_to(&pairs_for(ring, &old, 0)?)?;
                let link = relink(source, last.link, id)?;
                match sibling_link(source, last) {
                    Some(sibling) => {
                        edits.push(source.insert_after(sibling, &source.rewritten(sibling, &[link])?))
                    }
                    None => of_copy.push(link),
                }
                edits.push(
                    source.insert_after(last.coordinates, &source.rewritten(last.coordinates, &of_copy)?),
                );
            }
        }
        for (&(_, entry), is_kept) in entries.iter().zip(is_kept) {
            if !is_kept {
                edits.extend(remove(source, entry));
            }
        }
        Some(edits)
    }
}

/// Removes texture coordinates that repeat others.
pub fn remove_repeat(source: &Source<'_>, coordinates: NodeId) -> Option<Vec<Edit>> {
    let entries = entries_of(source, source.view.tree.parent(coordinates)?);
    Some(remove(source, entries.into_iter().find(|entry| entry.coordinates == coordinates)?))
}

fn remove(source: &Source<'_>, entry: RingEntry) -> Vec<Edit> {
    std::iter::once(entry.coordinates)
        .chain(sibling_link(source, entry))
        .map(|node| source.remove(node))
        .collect()
}

fn sibling_link(source: &Source<'_>, entry: RingEntry) -> Option<NodeId> {
    (!source.view.tree.is_attached(entry.link)).then_some(entry.link)
}

/// The link has a `#` only if it had one.
fn relink(source: &Source<'_>, link: NodeId, id: &str) -> Option<Edit> {
    let hash = if source.view.tree.string_value(link).contains('#') { "#" } else { "" };
    source.set_value(link, &format!("{hash}{id}"))
}

/// A ring as it was, and its texture coordinates.
struct Mapping<'c, 'a> {
    ring: &'c NamedRing,
    pairs: PointList<'a>,
}

/// A point that the polygon had keeps its pair, if possible from the mapping at `preferred`. A new one lies on an edge,
/// and gets its share of that.
fn pairs_for(ring: &NamedRing, old: &[Mapping<'_, '_>], preferred: usize) -> Option<Vec<Vec<String>>> {
    let fits = |mapping: &&Mapping<'_, '_>| mapping.pairs.len() == mapping.ring.points.len();
    let mappings: Vec<_> = std::iter::once(&old[preferred]).chain(old).filter(fits).collect();
    if !fits(&&old[preferred]) {
        return None;
    }
    let mut pairs = Vec::new();
    for &point in &ring.points {
        let known = mappings.iter().find_map(|mapping| {
            Some(mapping.pairs.numbers(mapping.ring.points.iter().position(|&old| old == point)?))
        });
        pairs.push(known.or_else(|| interpolate(point, &mappings))?);
    }
    Some(pairs)
}

fn interpolate(point: Vec3, mappings: &[&Mapping<'_, '_>]) -> Option<Vec<String>> {
    let edges =
        mappings.iter().flat_map(|&mapping| (1..mapping.ring.points.len()).map(move |end| (mapping, end)));
    let nearest_point = |&(mapping, end): &(&Mapping<'_, '_>, usize)| {
        point.onto(mapping.ring.points[end - 1], mapping.ring.points[end])
    };
    let distance = |edge: &(&Mapping<'_, '_>, usize)| (nearest_point(edge) - point).length();
    let edge = edges.min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
    let (Mapping { ring, pairs }, end) = edge;
    let length = (ring.points[end] - ring.points[end - 1]).length();
    let share = (nearest_point(&edge) - ring.points[end - 1]).length() / length.max(f64::MIN_POSITIVE);
    let mut pair = Vec::new();
    for (axis, (from, to)) in pairs.numbers(end - 1).iter().zip(pairs.numbers(end)).enumerate() {
        let value = parse_double(from)? * (1.0 - share) + parse_double(&to)? * share;
        pair.push(spell_like(value, pairs.decimals(axis), MAX_ROUNDING));
    }
    Some(pair)
}

impl Index {
    fn of(source: &Source<'_>) -> Self {
        let view = source.view;
        let id_in = |link| {
            let text = view.tree.string_value(link);
            view.home.link_target(text.trim_ascii()).meant_id().map(String::from).unwrap_or_default()
        };
        let mut index = Self::default();
        for (data, _) in view.member_nodes().filter(|&(_, class)| class == Class::SurfaceData) {
            for unit in view.tree.child_elements(data) {
                for node in view.tree.subtree(unit) {
                    if view.is_element_named(node, "target") {
                        let link = source.attribute_named(node, "uri").unwrap_or(node);
                        index.targets.entry(id_in(link)).or_default().push(Target { unit, link });
                    } else if view.is_element_named(node, "TexCoordList") {
                        for entry in entries_of(source, node) {
                            index.rings.entry(id_in(entry.link)).or_default().push(entry);
                        }
                    }
                }
            }
        }
        index
    }
}

fn entries_of(source: &Source<'_>, list: NodeId) -> Vec<RingEntry> {
    let mut ring_elements = source.view.children_named(list, "ring");
    let mut entries = Vec::new();
    for coordinates in source.view.children_named(list, "textureCoordinates") {
        if let Some(link) = source.attribute_named(coordinates, "ring").or_else(|| ring_elements.next()) {
            entries.push(RingEntry { list, coordinates, link });
        }
    }
    entries
}
