//! A texture has coordinates for each ring of its target, and a pair for each point. A part of the pass `appearance`.

use std::borrow::Cow;

use cityschema_gml::{Class, GeometryKind};
use cityschema_rules::shorten;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;
use foldhash::HashMap;

use crate::checks::ledger::{Expectation, Fault, IdTarget, Lookup};
use crate::checks::references::external;
use crate::checks::{Context, Ledger};
use crate::document::View;
use crate::findings::{Check, Message};

pub const TEXTURE_COORDINATES: Check = Check::named("texture-coordinates");
pub const TEXTURE_REPEAT: Check = Check::named("texture-repeat");
pub const TEXTURE_RING: Check = Check::named("texture-ring");
pub const DANGLING_APPEARANCE: Check = Check::named("dangling-appearance");

const POLYGON: Class = Class::Geometry(GeometryKind::Polygon);
const LINEAR_RING: Class = Class::Geometry(GeometryKind::LinearRing);

/// Remembers what a texture in another member will want to know of this one's rings and polygons.
pub fn remember_rings(context: &mut Context<'_, '_>) {
    if !context.findings.wants(TEXTURE_COORDINATES) && !context.findings.wants(TEXTURE_RING) {
        return;
    }
    let view = context.view;
    for (node, class) in view.member_nodes() {
        // Of two elements with one id, the first counts.
        if matches!(class, POLYGON | LINEAR_RING)
            && let Some(id) = view.id(node)
            && let Some(entry) = context.ledger.ids.get_mut(Fingerprint::of(id))
            && entry.target.part_count.is_none()
        {
            entry.target = IdTarget { name: entry.target.name, ..IdTarget::of(&view, node) };
        }
    }
}

/// Holds what an appearance names to an expectation. Returns its id, unless it lies in another document.
pub fn expect_target<'t>(
    context: &mut Context<'_, '_>,
    node: NodeId,
    link: &'t str,
    expectation: impl Expectation,
) -> Option<Cow<'t, str>> {
    // The standard asks for the target's `gml:id`, so a `#` is optional.
    let Some(id) = context.view.home.link_target(link.trim_ascii()).meant_id() else {
        external::follow(context, node, link, expectation);
        return None;
    };
    context.expect(node, &id, expectation);
    Some(id)
}

/// A missing target is a dangling link. Only if that rule is off does it count as a breach of `requirement`.
pub fn missing(lookup: &Lookup<'_>, requirement: Check) -> Fault {
    let check = if lookup.findings.wants(DANGLING_APPEARANCE) { DANGLING_APPEARANCE } else { requirement };
    lookup.missing(check)
}

/// Checks a `TexCoordList` for the surface with the id `target`.
pub fn check_list(context: &mut Context<'_, '_>, list: NodeId, target: &str) {
    let view = context.view;
    // Up to 2.0 the ring is an attribute of its coordinates. In 3.0 the rings follow as a list of their own.
    let mut ring_elements = view.children_named(list, "ring");
    let mut seen_rings = HashMap::default();
    let mut given_rings = 0;
    for coordinates in view.children_named(list, "textureCoordinates") {
        let ring = match view.attribute(coordinates, "ring") {
            Some(ring) => Some(ring.into()),
            None => ring_elements.next().map(|ring| view.tree.string_value(ring)),
        };
        let ring = ring.as_deref().map(str::trim_ascii);
        if let Some(ring) = ring.filter(|ring| !ring.is_empty())
            && let Some(first) = seen_rings.insert(Fingerprint::of(ring.trim_start_matches('#')), coordinates)
        {
            check_repeat(context, ring, first, coordinates);
            continue;
        }
        given_rings += 1;
        if let Err(problem) = check_ring(context, coordinates, ring, target) {
            context.report(TEXTURE_COORDINATES, coordinates, || Message::new(problem));
        }
    }
    if let Some(ring) = ring_elements.next() {
        context.report(TEXTURE_COORDINATES, ring, || Message::new("this ring has no texture coordinates"));
    }
    if given_rings > 0 {
        context.expect(list, target, AllRingsGiven { given: given_rings });
    }
}

/// A repeat with the same values leaves no doubt, and official Japanese tiles have one for every ring.
fn check_repeat(context: &mut Context<'_, '_>, ring: &str, earlier: NodeId, repeat: NodeId) {
    let tree = context.view.tree;
    let id = shorten(ring.trim_start_matches('#'));
    if tree.numbers(earlier) == tree.numbers(repeat) {
        return context.report(TEXTURE_REPEAT, repeat, || {
            Message::new(format!("the ring \"{id}\" has the same texture coordinates twice"))
        });
    }
    context.report(TEXTURE_COORDINATES, repeat, || {
        Message::new(format!("the ring \"{id}\" has texture coordinates twice, and they differ"))
            .help("remove one of the two")
    });
}

/// Returns what is wrong that shows without a look at the ring itself.
fn check_ring(
    context: &mut Context<'_, '_>,
    coordinates: NodeId,
    ring: Option<&str>,
    target: &str,
) -> Result<(), String> {
    let values = value_count(&context.view, coordinates);
    if !values.is_multiple_of(2) {
        return Err(format!("these {values} texture coordinates do not make pairs"));
    }
    let ring = ring.ok_or("no ring belongs to these texture coordinates")?;
    // The compact surfaces of GML 3.3 have no ring to name.
    if !ring.is_empty() {
        let expectation = RingOfTarget { pairs: values / 2, surface: Fingerprint::of(target) };
        expect_target(context, coordinates, ring, expectation);
    }
    Ok(())
}

fn value_count(view: &View<'_>, coordinates: NodeId) -> usize {
    match view.tree.numbers(coordinates).len() {
        // The schema check has handed over no numbers, so the list is empty or faulty.
        0 => view.tree.string_value(coordinates).split_ascii_whitespace().count(),
        parsed => parsed,
    }
}

/// If the target is a polygon, it has no more rings than are given.
struct AllRingsGiven {
    given: usize,
}

impl Expectation for AllRingsGiven {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        let Self { given } = *self;
        let rings = usize::from(lookup.target?.part_count?.get());
        if lookup.class()? != POLYGON || given >= rings {
            return None;
        }
        let id = shorten(lookup.id);
        let text = format!("\"{id}\" has {rings} rings, but there are texture coordinates for {given}");
        Some(Fault::new(TEXTURE_COORDINATES, Message::new(text)))
    }
}

/// A ring with as many points as there are pairs. If the texture's surface is a polygon, the ring lies in it.
struct RingOfTarget {
    pairs: usize,
    surface: Fingerprint,
}

impl RingOfTarget {
    fn lies_in_other_polygon(&self, ring: IdTarget, lookup: &Lookup<'_>) -> bool {
        let Some(surface) = lookup.ledger.target(self.surface) else {
            return false;
        };
        ring.polygon_tag.is_some_and(|tag| tag != self.surface.tag())
            && lookup.plan.class_of(surface.name) == Some(POLYGON)
    }
}

impl Expectation for RingOfTarget {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        let Some(ring) = lookup.target else {
            return Some(missing(lookup, TEXTURE_RING));
        };
        if lookup.class()? != LINEAR_RING {
            return Some(Fault::new(TEXTURE_RING, lookup.wrong_kind(ring, "but must be a LinearRing")));
        }
        if self.lies_in_other_polygon(ring, lookup) {
            let text = format!("the ring \"{}\" does not belong to the texture's target", shorten(lookup.id));
            return Some(Fault::new(TEXTURE_RING, Message::new(text)));
        }
        let points = usize::from(ring.part_count?.get());
        if self.pairs == points {
            return None;
        }
        let text = format!(
            "the ring \"{}\" has {points} points, but there are {} pairs of texture coordinates",
            shorten(lookup.id),
            self.pairs
        );
        Some(Fault::new(TEXTURE_COORDINATES, Message::new(text)))
    }

    fn is_decidable(&self, ledger: &Ledger) -> bool {
        ledger.target(self.surface).is_some()
    }
}
