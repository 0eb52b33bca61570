//! Finds objects by their `gml:id`, and so resolves links.

use std::any::Any;

use cityschema_gml::LinkTarget;
use foldhash::HashMap;

use super::dimension::InheritedHints;
use super::object::{AnyObject, first_object, for_each_object};
use crate::Property;
use crate::reflect::{Item, Node};

/// The objects of a model or a member by their `gml:id`. Of two with the same id, it has the first.
#[derive(Clone, Debug, Default)]
pub struct IdIndex<'a>(HashMap<&'a str, Indexed<'a>>);

/// An object, and the hints for its coordinates at the place where it is written.
#[derive(Clone, Copy, Debug)]
pub(super) struct Indexed<'a> {
    pub object: AnyObject<'a>,
    pub hints: InheritedHints,
}

impl<'a> IdIndex<'a> {
    /// Indexes all within `root`.
    pub fn new(root: &'a impl Node) -> Self {
        let mut index = Self::default();
        index.add(root);
        index
    }

    /// Also indexes all within `root`.
    pub fn add(&mut self, root: &'a impl Node) {
        for_each_object(root, &mut |object| self.add_object(object, InheritedHints::of_root(object)));
    }

    fn add_object(&mut self, object: AnyObject<'a>, hints: InheritedHints) {
        if let Some(id) = object.id() {
            self.0.entry(id).or_insert(Indexed { object, hints });
        }
        object.for_each_named_child(&mut |child| self.add_object(child.object, hints.of_child(child)));
    }

    /// The object with an id, which may have a `#` in front. As in a link, the id may be percent-encoded, or written
    /// `xpointer(id('A'))` or `element(A)`.
    pub fn object(&self, id: &str) -> Option<AnyObject<'a>> {
        Some(self.lookup(id)?.object)
    }

    /// The object with an id, if it is a `T`.
    pub fn get<T: Any>(&self, id: &str) -> Option<&'a T> {
        self.object(id)?.get()
    }

    /// The object that a property holds or links to.
    pub fn resolve<T: Item>(&self, property: &'a Property<T>) -> Option<AnyObject<'a>> {
        first_object(property).or_else(|| self.object(property.target_id()?))
    }

    pub(super) fn lookup(&self, id: &str) -> Option<Indexed<'a>> {
        let id = id.trim_ascii();
        let fragment = id.strip_prefix('#').unwrap_or(id);
        // The text as it stands comes first: the reader also accepts ids that are no XML names, such as `a(1)`.
        if let Some(&indexed) = self.0.get(fragment) {
            return Some(indexed);
        }
        let decoded = LinkTarget::of_fragment(fragment).local_id()?;
        self.0.get(&*decoded).copied()
    }
}
