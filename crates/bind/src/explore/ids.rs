//! Finds objects by their `gml:id`, and so resolves links.

use std::any::Any;

use cityschema_gml::LinkTarget;
use foldhash::HashMap;

use super::object::{AnyObject, Child, first_object, for_each_object};
use super::way::Way;
use crate::Property;
use crate::reflect::{Item, Node};

/// The objects of a model or a member by their `gml:id`. Of two with the same id, it has the first.
///
/// ```no_run
/// use cityschema_types::{IdIndex, v2};
///
/// let model = v2::Reader::open("tile.gml")?.read()?;
/// let index = IdIndex::new(&model);
/// let wall = index.get::<v2::building::WallSurface>("#wall-1");
/// # Ok::<(), cityschema_types::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct IdIndex<'a> {
    objects: HashMap<&'a str, Indexed<'a>>,
    /// By the id of a geometry, the first boundary surface that links to it.
    linking_surfaces: HashMap<&'a str, AnyObject<'a>>,
}

/// An object at the place where it is written.
#[derive(Clone, Copy, Debug)]
pub(super) struct Indexed<'a> {
    pub way: Way<'a>,
    pub child: Child<'a>,
}

impl<'a> IdIndex<'a> {
    /// Indexes all within `root`.
    pub fn new(root: &'a impl Node) -> Self {
        Self::of_node(root)
    }

    pub(super) fn of_node(root: &'a dyn Node) -> Self {
        let mut index = Self::default();
        index.add_node(root);
        index
    }

    /// Also indexes all within `root`.
    pub fn add(&mut self, root: &'a impl Node) {
        self.add_node(root);
    }

    fn add_node(&mut self, root: &'a dyn Node) {
        for_each_object(root, &mut |object| {
            self.add_object(Way::starting_at(object), Child::nameless(object))
        });
    }

    fn add_object(&mut self, way: Way<'a>, child: Child<'a>) {
        if let Some(id) = way.object.id() {
            self.objects.entry(id).or_insert(Indexed { way, child });
        }
        if let Some(id) = way.object.href().and_then(crate::link::target_id)
            && let Some(surface) = way.feature.filter(|feature| feature.is_surface())
        {
            self.linking_surfaces.entry(id).or_insert(surface);
        }
        way.object.for_each_named_child(&mut |child| self.add_object(way.to_child(child), child));
    }

    /// The object with an id, which may have a `#` in front. As in a link, the id may be percent-encoded, or written
    /// `xpointer(id('A'))` or `element(A)`.
    pub fn object(&self, id: &str) -> Option<AnyObject<'a>> {
        Some(self.lookup(id)?.way.object)
    }

    /// The object with an id, if it is a `T`.
    pub fn get<T: Any>(&self, id: &str) -> Option<&'a T> {
        self.object(id)?.get()
    }

    /// The object that a property holds or links to.
    pub fn resolve<T: Item>(&self, property: &'a Property<T>) -> Option<AnyObject<'a>> {
        first_object(property).or_else(|| self.object(property.target_id()?))
    }

    /// The same for a property of any type.
    pub(super) fn content(&self, property: AnyObject<'a>) -> Option<AnyObject<'a>> {
        property.first_child().or_else(|| self.object(property.href()?))
    }

    pub(super) fn lookup(&self, id: &str) -> Option<&Indexed<'a>> {
        let id = id.trim_ascii();
        let fragment = id.strip_prefix('#').unwrap_or(id);
        // The text as it stands comes first: the reader also accepts ids that are no XML names, such as `a(1)`.
        if let Some(indexed) = self.objects.get(fragment) {
            return Some(indexed);
        }
        let decoded = LinkTarget::of_fragment(fragment).local_id()?;
        self.objects.get(&*decoded)
    }

    /// Gives a geometry that a space holds to the boundary surface that links to it, if there is one.
    pub(super) fn claim_for_surface(&self, way: &mut Way<'a>, id: &str) {
        if !way.feature.is_some_and(AnyObject::is_surface)
            && let Some(&surface) = self.linking_surfaces.get(id)
        {
            way.feature = Some(surface);
        }
    }
}
