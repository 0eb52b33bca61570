//! Finds all geometry that gives an object its shape: through links, once for each LoD, and with prototypes in place.

use cityschema_gml::{Class, GeometryKind};
use foldhash::HashSet;

use super::ids::IdIndex;
use super::implicit::Placement;
use super::object::{AnyObject, Child, Identity};
use super::way::Way;

/// What a search comes upon.
#[derive(Clone, Debug)]
pub(super) enum Found<'a> {
    Polygon(Way<'a>),
    /// Its polygons follow.
    Solid(Way<'a>),
    /// A point, a curve, or the coordinates of another geometry that is no polygon.
    Points(Way<'a>),
    /// An implicit geometry whose prototype is a file of its own.
    Anchor(Way<'a>),
    /// Geometry that cannot be had, and why.
    Gap(Way<'a>, String),
}

impl<'a> Found<'a> {
    pub fn way(&self) -> &Way<'a> {
        let (Self::Polygon(way)
        | Self::Solid(way)
        | Self::Points(way)
        | Self::Anchor(way)
        | Self::Gap(way, _)) = self;
        way
    }
}

/// An object is visited once for each of these.
#[derive(PartialEq, Eq, Hash)]
struct Use {
    object: Identity,
    top: Option<Identity>,
    lod: Option<u8>,
    implicit: Option<Identity>,
}

impl Use {
    fn of(way: &Way<'_>) -> Self {
        Self {
            object: way.object.identity(),
            top: way.top.map(AnyObject::identity),
            lod: way.lod,
            implicit: way.placement.map(|placement| placement.implicit.identity()),
        }
    }
}

pub(super) fn search<'a>(mut stack: Vec<Way<'a>>, index: &IdIndex<'a>) -> Vec<Found<'a>> {
    // An explicit stack, since a chain of links can be long. Siblings lie on it in reverse, so the first is on top.
    stack.reverse();
    let mut found = Vec::new();
    let mut seen = HashSet::default();
    while let Some(mut way) = stack.pop() {
        // Only what has an id can be reached twice.
        if let Some(id) = way.object.id() {
            if !seen.insert(Use::of(&way)) {
                continue;
            }
            index.claim_for_surface(&mut way, id);
        }
        let first_child = stack.len();
        found.extend(visit(way, index, &mut stack));
        stack[first_child..].reverse();
    }
    found
}

fn visit<'a>(way: Way<'a>, index: &IdIndex<'a>, stack: &mut Vec<Way<'a>>) -> Option<Found<'a>> {
    match way.object.class() {
        Class::Geometry(GeometryKind::Polygon | GeometryKind::Patch) => Some(Found::Polygon(way)),
        Class::Geometry(GeometryKind::CurvedPatch | GeometryKind::OtherSurface) => {
            Some(Found::Gap(way, format!("a {} is not made of polygons", way.object.type_name())))
        }
        Class::Coordinates(_) => Some(Found::Points(way)),
        Class::ImplicitGeometry => enter_implicit(way, index, stack),
        class => {
            let child_count = stack.len();
            way.push_children(stack, can_have_shape);
            if class == Class::Geometry(GeometryKind::Solid) {
                return Some(Found::Solid(way));
            }
            if stack.len() > child_count { None } else { follow_link(way, index, stack) }
        }
    }
}

/// An envelope, an address and a texture have coordinates too, but are no part of their object's shape.
fn can_have_shape(child: Child<'_>) -> bool {
    let describes = child.is_gml_element("boundedBy") || child.is_gml_element("metaDataProperty");
    let is_apart = child.object.class() == Class::SurfaceData || child.object.is_address();
    !describes && !is_apart && !child.has_local_name("extent")
}

fn follow_link<'a>(way: Way<'a>, index: &IdIndex<'a>, stack: &mut Vec<Way<'a>>) -> Option<Found<'a>> {
    let href = way.object.href()?;
    match index.lookup(href) {
        Some(target) if way.is_shaping || target.way.object.class().is_geometry() => {
            stack.push(way.to_linked(&target.way));
            None
        }
        None if way.is_shaping => {
            let problem =
                format!("\"{href}\" is not within it; give an IdIndex that has the target of this link");
            Some(Found::Gap(way, problem))
        }
        _ => None,
    }
}

fn enter_implicit<'a>(mut way: Way<'a>, index: &IdIndex<'a>, stack: &mut Vec<Way<'a>>) -> Option<Found<'a>> {
    if way.placement.is_some() {
        return Some(Found::Gap(way, "a prototype holds an implicit geometry".into()));
    }
    let placement = match Placement::of(&way, index) {
        Ok(placement) => placement,
        Err(error) => return Some(Found::Gap(way, error.message().into())),
    };
    way.placement = Some(placement);
    way.is_reversed ^= placement.is_mirror();
    way.is_shaping = true;
    let child_count = stack.len();
    way.push_children(stack, |child| child.local_name().is_some_and(|local| local.starts_with("relative")));
    (stack.len() == child_count).then_some(Found::Anchor(way))
}
