//! The tree with the types of its elements, and one member of it.

use std::borrow::Cow;

use cityschema_gml::{CityObjectKind, Class};
use cityschema_rules::shorten;
use cityschema_schemas::Module;
use cityschema_xml::tree::{NodeId, NodeKind, Tree};
use cityschema_xml::{Names, Offset, Place};
use cityschema_xsd::model::TypeId;

use super::owners::{MEMBER_DEPTH, Owner, RootKind, Site};
use crate::local::Home;
use crate::plan::{ElementType, Plan};

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub plan: &'a Plan,
    pub home: &'a Home<'a>,
    /// It has the root, the root's headers and the member; and other members only if they had to be kept.
    pub tree: &'a Tree,
    pub names: &'a Names,
    /// By node, as far as the last element.
    pub types: &'a [ElementType],
    pub place_at: &'a dyn Fn(Offset) -> Place,
    pub root_kind: RootKind,
    /// The child of the root that is being checked; or the root, if it is no collection.
    pub member: NodeId,
}

impl<'a> View<'a> {
    #[inline]
    pub fn class(&self, node: NodeId) -> Class {
        self.types.get(node.index()).map_or(Class::Other, |element| element.class)
    }

    pub fn type_id(&self, element: NodeId) -> TypeId {
        self.types[element.index()].type_id
    }

    /// The member's nodes in document order, each with its class.
    pub fn member_nodes(&self) -> impl Iterator<Item = (NodeId, Class)> + use<'a> {
        let types = self.types.get(self.member.index()..).unwrap_or_default();
        self.tree.subtree(self.member).zip(types.iter().map(|element| element.class))
    }

    pub fn is_in_member(&self, node: NodeId) -> bool {
        self.tree.contains(self.member, node)
    }

    /// The local name.
    pub fn local(&self, node: NodeId) -> &'a str {
        self.names.local(self.tree.name(node))
    }

    /// The module of CityGML whose namespace an element is in.
    pub fn module(&self, node: NodeId) -> Option<Module> {
        let (module, _) = Module::of_namespace(self.names.uri_of(self.tree.name(node)))?;
        Some(module)
    }

    pub fn is_element_named(&self, node: NodeId, local: &str) -> bool {
        self.tree.kind(node) == NodeKind::Element && self.local(node) == local
    }

    pub fn id(&self, node: NodeId) -> Option<&'a str> {
        self.tree.attribute(node, self.plan.vocabulary.id).map(str::trim_ascii)
    }

    pub fn href(&self, node: NodeId) -> Option<&'a str> {
        self.tree.attribute(node, self.plan.vocabulary.href).map(str::trim_ascii)
    }

    /// An attribute by its local name, for those that are too rarely needed to be worth interning.
    pub fn attribute(&self, node: NodeId, local: &str) -> Option<&'a str> {
        let attribute = self.tree.attached(node).find(|&attribute| self.local(attribute) == local)?;
        self.tree.attribute(node, self.tree.name(attribute))
    }

    pub fn children_named(
        &self,
        node: NodeId,
        local: &'static str,
    ) -> impl Iterator<Item = NodeId> + use<'a> {
        let view = *self;
        self.tree.child_elements(node).filter(move |&child| view.local(child) == local)
    }

    pub fn child_named(&self, node: NodeId, local: &'static str) -> Option<NodeId> {
        self.children_named(node, local).next()
    }

    /// Whether it is a property such as `gml:name`, which describes its object and is no part of it.
    pub fn is_header(&self, node: NodeId) -> bool {
        self.plan.vocabulary.is_header(self.tree.name(node))
    }

    /// The object whose property holds this object.
    pub fn holder(&self, object: NodeId) -> Option<NodeId> {
        self.tree.parent(self.tree.parent(object)?)
    }

    /// The object that a property holds, or links to within the tree.
    pub fn object_of(&self, property: NodeId) -> Option<NodeId> {
        if let Some(object) = self.tree.child_elements(property).next() {
            return Some(object);
        }
        self.tree.element_by_id(&self.linked_id(property)?)
    }

    /// The id in this document that a property links to, or would link to if it had its `#`.
    pub fn linked_id(&self, property: NodeId) -> Option<Cow<'a, str>> {
        self.home.link_target(self.href(property)?).meant_id()
    }

    /// The element of this member that has an id.
    pub fn find_in_member(&self, id: &str) -> Option<NodeId> {
        self.tree.element_by_id(id).filter(|&element| self.is_in_member(element))
    }

    /// The nearest feature around a node, or the node itself.
    pub fn feature(&self, node: NodeId) -> Option<NodeId> {
        self.tree.ancestors_or_self(node).find(|&ancestor| self.class(ancestor).is_feature())
    }

    /// Whether a building or a building part lies around a node.
    pub fn is_within_building(&self, node: NodeId) -> bool {
        let mut ancestors = self.tree.ancestors_or_self(node).skip(1);
        ancestors.any(|ancestor| self.class(ancestor) == Class::CityObject(CityObjectKind::Building))
    }

    /// The number in the name of the nearest property such as `lod2Solid`, within the node's own feature.
    pub fn lod(&self, node: NodeId) -> Option<u8> {
        for ancestor in self.tree.ancestors_or_self(node) {
            if self.class(ancestor).is_feature() {
                break;
            }
            if let [b'l', b'o', b'd', digit @ b'0'..=b'9', ..] = self.local(ancestor).as_bytes() {
                return Some(digit - b'0');
            }
        }
        None
    }

    /// How a message names the element that it is about: `Polygon "P1"`, or `Polygon`.
    pub fn label(&self, node: NodeId) -> String {
        match self.id(node) {
            Some(id) => format!("{} \"{}\"", self.local(node), shorten(id)),
            None => self.local(node).into(),
        }
    }

    /// How a message names another element: `Polygon "P1"`, or `the Polygon on line 12`.
    pub fn reference(&self, node: NodeId) -> String {
        if self.id(node).is_some() {
            return self.label(node);
        }
        let line = (self.place_at)(self.tree.offset(node)).position.line;
        format!("the {} on line {line}", self.local(node))
    }

    pub fn site(&self, node: NodeId) -> Site {
        let mut shown = node;
        if node == NodeId::DOCUMENT {
            // The document has no tag of its own to point at.
            shown = self.tree.child_elements(node).next().unwrap_or(node);
        }
        Site { place: (self.place_at)(self.tree.offset(shown)), owner: self.owner(node) }
    }

    pub fn owner(&self, node: NodeId) -> Owner {
        let elements = self.elements_from_member(node);
        let member = elements.first().and_then(|&member| self.id(member));
        let features = elements.iter().rev().filter(|&&element| self.class(element).is_feature());
        let feature = features.filter_map(|&feature| self.id(feature)).next();
        Owner { member: member.map(String::from), feature: feature.or(member).map(String::from) }
    }

    /// The elements from the top-level object down to a node. Empty if the node belongs to none.
    fn elements_from_member(&self, node: NodeId) -> Vec<NodeId> {
        let ancestors = self.tree.ancestors_or_self(node);
        let mut path: Vec<NodeId> =
            ancestors.filter(|&ancestor| self.tree.kind(ancestor) == NodeKind::Element).collect();
        path.reverse();
        if self.root_kind == RootKind::CityObject {
            return path;
        }
        match path[..] {
            [] | [_] => Vec::new(),
            [_root, property, ..] if self.is_header(property) => Vec::new(),
            // A member property belongs to the object that it holds.
            [_root, property] => self.tree.child_elements(property).take(1).collect(),
            _ => path.split_off(MEMBER_DEPTH - 1),
        }
    }
}
