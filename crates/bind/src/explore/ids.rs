use std::any::Any;

use foldhash::HashMap;

use super::{AnyObject, Explore, first_object};
use crate::Property;
use crate::reflect::{Item, Node};

/// The objects of a model or a member by their `gml:id`. Of two with the same id, it has the first.
#[derive(Clone, Debug, Default)]
pub struct IdIndex<'a>(HashMap<&'a str, AnyObject<'a>>);

impl<'a> IdIndex<'a> {
    /// Indexes all within `root`.
    pub fn new(root: &'a impl Node) -> Self {
        let mut index = Self::default();
        index.add(root);
        index
    }

    /// Also indexes all within `root`.
    pub fn add(&mut self, root: &'a impl Node) {
        root.visit(&mut |object: AnyObject<'a>| {
            if let Some(id) = object.id() {
                self.0.entry(id).or_insert(object);
            }
        });
    }

    /// The object with an id, which may have a `#` in front.
    pub fn object(&self, id: &str) -> Option<AnyObject<'a>> {
        let id = id.trim_ascii();
        self.0.get(id.strip_prefix('#').unwrap_or(id)).copied()
    }

    /// The object with an id, if it is a `T`.
    pub fn get<T: Any>(&self, id: &str) -> Option<&'a T> {
        self.object(id)?.get()
    }

    /// The object that a property holds or links to.
    pub fn resolve<T: Item>(&self, property: &'a Property<T>) -> Option<AnyObject<'a>> {
        first_object(property).or_else(|| self.object(property.target_id()?))
    }
}
