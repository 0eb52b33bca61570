//! What links and appearances refer to, within a member and beyond it.

use std::borrow::Cow;

use cityschema_gml::{Class, LinkTarget};
use cityschema_xml::{Name, Names};
use foldhash::HashSet;
use xxhash_rust::xxh3::xxh3_64;

use crate::document::Shelved;
use crate::mapping::Step;
use crate::route::Route;
use crate::tree::{NodeId, Tree};
use crate::work::{ID_MARKER, Work};

/// The attributes, in CityGML 1.0 and 2.0, by which an appearance names geometry.
pub const TARGET_ATTRIBUTES: [&str; 2] = ["uri", "ring"];
/// The elements that do so.
pub const TARGET_ELEMENTS: [&str; 2] = ["target", "ring"];

/// A hash of an id. Two that are equal by chance only keep an element that could have gone.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct IdHash(u64);

impl IdHash {
    pub fn of(id: &str) -> Self {
        Self(xxh3_64(id.as_bytes()))
    }
}

/// The id that a reference names in this document, or would name if it had its `#`.
pub fn meant_id(reference: &str) -> Option<Cow<'_, str>> {
    LinkTarget::of(reference.trim_ascii()).meant_id().filter(|id| !id.is_empty())
}

/// The ids that something refers to.
#[derive(Default)]
pub struct References {
    /// By `xlink:href`.
    pub linked: HashSet<IdHash>,
    /// By an appearance.
    pub dressed: HashSet<IdHash>,
}

impl References {
    pub fn within(tree: &Tree, names: &Names) -> Self {
        let mut references = Self::default();
        for node in tree.subtree(Tree::ROOT) {
            references.linked.extend(tree.link(node).and_then(meant_id).map(|id| IdHash::of(&id)));
            references.dressed.extend(dressed_id(tree, names, node).map(|id| IdHash::of(&id)));
        }
        references
    }
}

/// The id of the geometry that this element of an appearance names, in any version.
pub fn dressed_id<'t>(tree: &'t Tree, names: &Names, node: NodeId) -> Option<Cow<'t, str>> {
    let mut attributes = tree[node].attributes.iter();
    if let Some(attribute) =
        attributes.find(|attribute| TARGET_ATTRIBUTES.contains(&names.local(attribute.name)))
    {
        return meant_id(tree.str(attribute.value));
    }
    if TARGET_ELEMENTS.contains(&names.local(tree[node].name)) { meant_id(tree.text(node)) } else { None }
}

/// What a node is to implicit geometry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prototype {
    No,
    /// It lies in an implicit geometry that stays one.
    Kept,
    /// It lies in one that is put in place, which changes its coordinates.
    Consumed,
}

impl Prototype {
    pub fn of(tree: &Tree, route: &Route, node: NodeId) -> Self {
        let mut found = Self::No;
        for ancestor in tree.lineage(node) {
            if tree[ancestor].rule.is_some_and(|id| route.rules[id].step == Some(Step::PutInPlace)) {
                return Self::Consumed;
            }
            if tree[ancestor].class == Class::ImplicitGeometry {
                found = Self::Kept;
            }
        }
        found
    }
}

/// The target of a link.
#[derive(Clone, Copy)]
pub enum Linked<'a> {
    /// In the member.
    Here(NodeId),
    /// In another member.
    Elsewhere(&'a Shelved),
}

impl<'a> Work<'a> {
    /// `None` if there is no link, or it leads to nothing in this document.
    pub fn linked(&self, property: NodeId) -> Option<Linked<'a>> {
        let id = meant_id(self.tree.link(property)?)?;
        match self.tree.find_id(&id) {
            Some(node) => Some(Linked::Here(node)),
            None => self.survey.shelf.get(&id).map(Linked::Elsewhere),
        }
    }

    /// The object that a property holds or links to, with the tree that it lies in.
    pub fn subject(&self, property: NodeId) -> Option<(&Tree, NodeId)> {
        if let Some(object) = self.object_of(property) {
            return Some((self.tree, object));
        }
        match self.linked(property)? {
            Linked::Here(node) => Some((self.tree, node)),
            Linked::Elsewhere(shelved) => Some((&self.survey.shelf.tree, shelved.node)),
        }
    }

    /// The name and the class of that object.
    pub fn subject_kind(&self, property: NodeId) -> Option<(Name, Class)> {
        self.subject(property).map(|(tree, node)| (tree[node].name, tree[node].class))
    }

    fn references(&self) -> &References {
        self.scratch.references.get_or_init(|| References::within(self.tree, self.names))
    }

    /// Whether a link anywhere in the document may lead to a node.
    pub fn is_linked(&self, node: NodeId) -> bool {
        let Some(id) = self.tree.id(node) else {
            return false;
        };
        let hash = IdHash::of(id);
        // A new id is made for a link, or for a copy that an appearance may follow.
        id.contains(ID_MARKER)
            || self.survey.between_members.linked.contains(&hash)
            || self.references().linked.contains(&hash)
    }

    /// Whether an appearance anywhere in the document names an id.
    pub fn is_dressed(&self, id: &str) -> bool {
        let hash = IdHash::of(id);
        self.survey.between_members.dressed.contains(&hash) || self.references().dressed.contains(&hash)
    }

    /// Whether a node must keep its id, and stay what it is.
    pub fn is_referred_to(&self, node: NodeId) -> bool {
        self.is_linked(node) || self.tree.id(node).is_some_and(|id| self.is_dressed(id))
    }
}
