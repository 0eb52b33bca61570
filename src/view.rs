//! What the checks in Rust see of a document: the tree, and one member of it.

use cityschema_xml::tree::{NodeId, NodeKind, Tree};
use cityschema_xml::{Name, Names, Offset, Place};

use crate::findings::{Detail, Owner, Site, Words};
use crate::plan::Plan;
use crate::stream::MEMBER_DEPTH;
use crate::vocabulary::{Class, Facts};

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub plan: &'a Plan,
    pub tree: &'a Tree,
    pub names: &'a Names,
    /// By node, as far as the last element.
    pub facts: &'a [Facts],
    pub places: &'a dyn Fn(Offset) -> Place,
    pub is_collection: bool,
    /// The child of the root that is being checked; or the root, if it is no collection.
    pub member: NodeId,
}

impl<'a> View<'a> {
    #[inline]
    pub fn class(&self, node: NodeId) -> Class {
        self.facts.get(node.index()).map_or(Class::Other, |facts| facts.class)
    }

    /// The member's nodes, each with its class.
    pub fn classified(&self) -> impl Iterator<Item = (NodeId, Class)> + use<'a> {
        let facts = self.facts.get(self.member.index()..).unwrap_or_default();
        self.tree.subtree(self.member).zip(facts.iter().map(|facts| facts.class))
    }

    pub fn local(&self, node: NodeId) -> &'a str {
        self.names.local(self.tree.name(node))
    }

    pub fn id(&self, node: NodeId) -> Option<&'a str> {
        self.tree.attribute(node, self.plan.vocabulary.id).map(str::trim_ascii)
    }

    pub fn href(&self, node: NodeId) -> Option<&'a str> {
        self.tree.attribute(node, self.plan.vocabulary.href).map(str::trim_ascii)
    }

    /// For the names that are too rarely needed to be worth interning.
    pub fn attribute(&self, node: NodeId, local: &str) -> Option<&'a str> {
        let name: Name =
            self.tree.attached(node).find(|&own| self.local(own) == local).map(|own| self.tree.name(own))?;
        self.tree.attribute(node, name)
    }

    pub fn children_named(
        &self,
        node: NodeId,
        local: &'static str,
    ) -> impl Iterator<Item = NodeId> + use<'a> {
        let view = *self;
        self.tree.child_elements(node).filter(move |&child| view.local(child) == local)
    }

    /// The object that a property holds, or links to within the tree.
    pub fn object_of(&self, property: NodeId) -> Option<NodeId> {
        let linked = || self.tree.element_by_id(&crate::links::Target::of(self.href(property)?).id()?);
        self.tree.child_elements(property).next().or_else(linked)
    }

    pub fn is_own(&self, node: NodeId) -> bool {
        self.tree.contains(self.member, node)
    }

    /// The nearest feature around a node, or the node itself.
    pub fn feature(&self, node: NodeId) -> Option<NodeId> {
        self.tree.ancestors_or_self(node).find(|&outer| self.class(outer).is_feature())
    }

    /// The number in the name of the nearest property such as `lod2Solid`.
    pub fn lod(&self, node: NodeId) -> Option<u8> {
        let mut within =
            self.tree.ancestors_or_self(node).take_while(|&outer| !self.class(outer).is_feature());
        within.find_map(|outer| match self.local(outer).as_bytes() {
            [b'l', b'o', b'd', digit @ b'0'..=b'9', ..] => Some(digit - b'0'),
            _ => None,
        })
    }

    /// Such as `Polygon "P1"`.
    pub fn label(&self, node: NodeId) -> String {
        let id = self.id(node).map(|id| format!(" \"{}\"", cityschema_rules::shorten(id)));
        format!("{}{}", self.local(node), id.unwrap_or_default())
    }

    /// The same, or with its line if it has no id.
    pub fn reference(&self, node: NodeId) -> String {
        let line = || {
            format!(
                "the {} on line {}",
                self.local(node),
                (self.places)(self.tree.offset(node)).position.line
            )
        };
        self.id(node).map_or_else(line, |_| self.label(node))
    }

    pub fn site(&self, node: NodeId) -> Site {
        let root = || self.tree.child_elements(node).next().unwrap_or(node);
        let offset = self.tree.offset(if node == NodeId::DOCUMENT { root() } else { node });
        Site { place: (self.places)(offset), owner: self.owner(node) }
    }

    pub fn detail(&self, node: NodeId, words: Words) -> Detail {
        self.site(node).with(words)
    }

    fn owner(&self, node: NodeId) -> Owner {
        let tree = self.tree;
        let mut path: Vec<NodeId> =
            tree.ancestors_or_self(node).filter(|&node| tree.kind(node) == NodeKind::Element).collect();
        path.reverse();
        let objects = match path[..] {
            _ if !self.is_collection => &path[..],
            [_, property, ..] if self.plan.vocabulary.headers.contains(&tree.name(property)) => &[],
            [_, property] => {
                return tree
                    .child_elements(property)
                    .next()
                    .map(|member| self.owner(member))
                    .unwrap_or_default();
            }
            _ => path.get(MEMBER_DEPTH - 1..).unwrap_or_default(),
        };
        let member = objects.first().and_then(|&member| self.id(member));
        let feature = objects
            .iter()
            .rev()
            .filter(|&&object| self.class(object).is_feature())
            .find_map(|&object| self.id(object));
        Owner { feature: feature.or(member).map(String::from), member: member.map(String::from) }
    }
}
