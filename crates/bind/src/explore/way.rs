//! What an object inherits on the way to it: its feature, its surface, its LoD and its orientation.

use cityschema_gml::{CityObjectKind, Class};

use super::dimension::InheritedHints;
use super::implicit::Placement;
use super::object::{AnyObject, Child, Selector};
use super::rings::has_negative_orientation;

/// The properties by which a city object has others that are a part of its shape.
const SHAPING_PROPERTIES: [&str; 6] =
    ["boundedBy", "boundary", "opening", "fillingSurface", "tin", "geometry"];

#[derive(Clone, Copy, Debug)]
pub(super) struct Way<'a> {
    pub object: AnyObject<'a>,
    pub hints: InheritedHints<'a>,
    /// The nearest feature.
    pub feature: Option<AnyObject<'a>>,
    /// The outermost city object.
    pub top: Option<AnyObject<'a>>,
    pub lod: Option<u8>,
    pub is_reversed: bool,
    /// Whether a link here would lead to geometry, or to an object that shapes its owner.
    pub is_shaping: bool,
    /// Whether it belongs to a room, an installation or the like, and not to the body of `top` or a part of that.
    pub is_within_body: bool,
    pub placement: Option<Placement<'a>>,
}

impl<'a> Way<'a> {
    pub fn starting_at(object: AnyObject<'a>) -> Self {
        let start = Self {
            object,
            hints: InheritedHints::of_root(object),
            feature: None,
            top: None,
            lod: None,
            is_reversed: false,
            is_shaping: false,
            is_within_body: false,
            placement: None,
        };
        start.entered()
    }

    pub fn to_child(mut self, child: Child<'a>) -> Self {
        let parent_class = self.object.class();
        if let Some(local) = child.local_name() {
            if let [b'l', b'o', b'd', digit @ b'0'..=b'4', ..] = local.as_bytes() {
                self.lod = Some(digit - b'0');
                self.is_shaping = true;
            } else if parent_class.is_feature() {
                self.is_shaping = SHAPING_PROPERTIES.contains(&local) || local.ends_with("Part");
            }
        }
        self.is_shaping |= parent_class.is_geometry();
        self.hints = self.hints.of_child(child);
        self.object = child.object;
        self.entered()
    }

    /// `target` is the way to where a link's object is written.
    pub fn to_linked(self, target: &Self) -> Self {
        let is_of_surface = |way: &Self| way.feature.is_some_and(AnyObject::is_surface);
        let keeps_feature = is_of_surface(&self) || (self.feature.is_some() && !is_of_surface(target));
        let way = Self {
            object: target.object,
            // Coordinates take their dimension from where they are written.
            hints: target.hints,
            feature: if keeps_feature { self.feature } else { target.feature },
            lod: self.lod.or(target.lod),
            ..self
        };
        way.entered()
    }

    fn entered(mut self) -> Self {
        let object = self.object;
        let class = object.class();
        if class.is_geometry() {
            self.is_reversed ^= has_negative_orientation(object);
        }
        if class.is_feature() {
            self.feature = Some(object);
            // A relief states its LoD as a value.
            self.lod = object.text(Selector::Element("lod")).and_then(|lod| lod.parse().ok());
        }
        if let Class::CityObject(kind) = class {
            let is_part = self.is_shaping || matches!(kind, CityObjectKind::Surface(_));
            self.is_within_body |= self.top.is_some() && !is_part;
            self.top.get_or_insert(object);
        }
        self
    }

    /// Adds the ways to the objects directly within.
    pub fn push_children(self, ways: &mut Vec<Self>, is_wanted: impl Fn(Child<'a>) -> bool) {
        self.object.for_each_named_child(&mut |child| {
            if is_wanted(child) {
                ways.push(self.to_child(child));
            }
        });
    }
}
