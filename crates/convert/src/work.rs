//! What the stages share while they convert one member: the tree, and the means to read it, to add to it and to report.
//!
//! Code finds and makes elements by their local names. The parent's type decides the namespace, so the same code
//! serves every version.

use std::cell::OnceCell;

use cityschema_gml::{CityObjectKind, Class};
use cityschema_schemas::Version;
use cityschema_xml::{Name, Names, Namespace};
use cityschema_xsd::model::TypeId;
use foldhash::HashMap;

use crate::copy::Copies;
use crate::document::{Prefixes, Survey};
use crate::links::References;
use crate::log::{Kind, Log, Topic};
use crate::map::AdeSets;
use crate::mapping::{Rule, Step};
use crate::place::Homeless;
use crate::route::Route;
use crate::side::Slot;
use crate::tree::{Attribute, Node, NodeId, Tree};

/// Every id that a conversion makes has this, followed by a number.
pub const ID_MARKER: &str = "_cv";

/// What outlives a member.
#[derive(Default)]
pub struct Memory {
    pub log: Log,
    pub copies: Copies,
    /// The first element that was met of each namespace without a mapping.
    pub first_names: HashMap<Namespace, Name>,
    ids_made: u64,
}

impl Memory {
    pub fn new(log: Log) -> Self {
        Self { log, ..Self::default() }
    }
}

pub struct Work<'a> {
    pub route: &'a Route,
    /// The route's, and those that only the document has.
    pub names: &'a Names,
    pub survey: &'a Survey,
    pub prefixes: &'a Prefixes,
    pub tree: &'a mut Tree,
    pub memory: &'a mut Memory,
    pub scratch: Scratch,
}

/// What one stage leaves for another, or for itself.
#[derive(Default)]
pub struct Scratch {
    /// The children that are still to be converted, of all open elements.
    pub waiting: Vec<NodeId>,
    pub homeless: Vec<Homeless>,
    pub ade_sets: AdeSets,
    /// Within an object that the target has only in LoD4, the LoD that is taken for it.
    pub raised_lod: Option<u8>,
    /// The Appearance that was last made for a TexturedSurface, and its city object.
    pub appearance: Option<(NodeId, NodeId)>,
    pub references: OnceCell<References>,
    /// The number of nodes beyond which nothing more is copied.
    pub max_nodes: usize,
}

impl<'a> Work<'a> {
    pub fn goes_to(&self, version: Version) -> bool {
        self.route.target.version == version
    }

    pub fn local(&self, node: NodeId) -> &'a str {
        self.names.local(self.tree[node].name)
    }

    pub fn rule(&self, node: NodeId) -> Option<&'a Rule> {
        self.tree[node].rule.map(|id| &self.route.rules[id])
    }

    pub fn step(&self, node: NodeId) -> Option<Step> {
        self.rule(node)?.step
    }

    pub fn child(&self, parent: NodeId, local: &str) -> Option<NodeId> {
        self.tree.children(parent).find(|&child| self.local(child) == local)
    }

    pub fn children_named(&self, parent: NodeId, local: &str) -> Vec<NodeId> {
        self.tree.children(parent).filter(|&child| self.local(child) == local).collect()
    }

    /// The text of a child, without white space at its ends.
    pub fn child_text(&self, parent: NodeId, local: &str) -> Option<&str> {
        self.child(parent, local).map(|child| self.tree.text(child).trim_ascii())
    }

    pub fn attribute(&self, node: NodeId, local: &str) -> Option<&str> {
        let mut attributes = self.tree[node].attributes.iter();
        let attribute = attributes.find(|attribute| self.names.local(attribute.name) == local)?;
        Some(self.tree.str(attribute.value))
    }

    pub fn take_attribute(&mut self, node: NodeId, local: &str) -> Option<String> {
        let mut attributes = self.tree[node].attributes.iter();
        let index = attributes.position(|attribute| self.names.local(attribute.name) == local)?;
        let attribute = self.tree[node].attributes.remove(index);
        Some(self.tree.str(attribute.value).into())
    }

    pub fn is_nil(&self, node: NodeId) -> bool {
        let is_true = |value| matches!(self.tree.str(value).trim_ascii(), "true" | "1");
        let mut attributes = self.tree[node].attributes.iter();
        attributes.any(|attribute| attribute.name == Name::XSI_NIL && is_true(attribute.value))
    }

    /// In GML, the name of an object starts with a capital, and that of a property does not.
    pub fn is_object(&self, node: NodeId) -> bool {
        self.local(node).starts_with(char::is_uppercase)
    }

    /// The object in a property.
    pub fn object_of(&self, property: NodeId) -> Option<NodeId> {
        self.tree.only_child(property).filter(|&child| self.is_object(child) && !self.is_object(property))
    }

    pub fn is_city_object(&self, node: NodeId) -> bool {
        matches!(self.tree[node].class, Class::CityObject(_))
    }

    /// Whether it is a wall, a window or the like.
    pub fn is_boundary(&self, node: NodeId) -> bool {
        matches!(self.tree[node].class, Class::CityObject(CityObjectKind::Surface(_)))
    }

    /// The nearest city object at or around a node that has its place in the target.
    pub fn holder(&self, node: NodeId) -> Option<NodeId> {
        self.tree
            .lineage(node)
            .find(|&ancestor| self.tree[ancestor].is_converted && self.is_city_object(ancestor))
    }

    /// The LoD that the name of a property starts with.
    pub fn lod_in(&self, name: Name) -> Option<u8> {
        match self.names.local(name).as_bytes() {
            [b'l', b'o', b'd', digit @ b'0'..=b'4', ..] => Some(digit - b'0'),
            _ => None,
        }
    }

    /// The place of a child in the target.
    pub fn slot(&self, parent: NodeId, local: &str) -> Option<Slot> {
        self.route.target.child_by_local_name(self.tree[parent].target_type?, local)
    }

    /// Whether the parent can take one more child there.
    pub fn has_room(&self, parent: NodeId, slot: Slot) -> bool {
        self.occupant(parent, slot).is_none()
    }

    /// The child that has taken a place for one.
    pub fn occupant(&self, parent: NodeId, slot: Slot) -> Option<NodeId> {
        if self.route.target.repeats(self.tree[parent].target_type?, slot.position?) {
            return None;
        }
        self.tree.children(parent).find(|&child| self.tree[child].position == slot.position)
    }

    /// Makes a node the element of a slot, and leaves its content as it is.
    pub fn assign(&mut self, node: NodeId, slot: Slot) {
        let class = slot.type_id.map(|type_id| self.route.target.class(type_id));
        let node = &mut self.tree[node];
        node.name = slot.name;
        node.target_type = slot.type_id;
        node.position = slot.position;
        node.class = class.unwrap_or(Class::Other);
        node.is_converted = true;
    }

    /// Makes a node the last child of a parent, under another name.
    pub fn move_as(&mut self, node: NodeId, parent: NodeId, local: &str) {
        let slot = self.slot(parent, local).unwrap_or(NO_SLOT);
        self.assign(node, slot);
        self.tree.append(parent, node);
    }

    /// Gives a node the name of a global element. Its parent must take that.
    pub fn rename(&mut self, node: NodeId, local: &str) {
        let position = self.tree[node].position;
        self.assign(node, Slot { position, ..self.route.global(local).unwrap_or(NO_SLOT) });
    }

    pub fn add_slot(&mut self, parent: NodeId, slot: Slot) -> NodeId {
        let node = self.tree.push(Node::new(slot.name, self.tree[parent].offset));
        self.assign(node, slot);
        self.tree.append(parent, node);
        node
    }

    /// Adds a child. If the parent's type has none of this name, `settle` reports it as lost.
    pub fn add(&mut self, parent: NodeId, local: &str) -> NodeId {
        self.add_slot(parent, self.slot(parent, local).unwrap_or(NO_SLOT))
    }

    /// Adds a chain of elements, and returns the innermost.
    pub fn add_path(&mut self, parent: NodeId, path: &[&str]) -> NodeId {
        path.iter().fold(parent, |parent, local| self.add(parent, local))
    }

    pub fn add_text(&mut self, parent: NodeId, local: &str, text: &str) -> NodeId {
        let node = self.add(parent, local);
        self.tree.set_text(node, text);
        node
    }

    /// Sets an attribute of a converted element. Returns whether its type takes that value.
    pub fn set_attribute(&mut self, node: NodeId, local: &str, value: &str) -> bool {
        let target = &self.route.target;
        let declared = self.tree[node].target_type.and_then(|id| target.attribute_by_local_name(id, local));
        let Some(declared) = declared.filter(|declared| crate::side::is_valid(&declared.datatype, value))
        else {
            return false;
        };
        let attribute = Attribute { name: target.shared(declared.name), value: self.tree.store(value) };
        let attributes = &mut self.tree[node].attributes;
        attributes.retain(|other| other.name != attribute.name);
        attributes.push(attribute);
        true
    }

    /// Whether a type of the target may have a link.
    pub fn may_link(&self, type_id: TypeId) -> bool {
        self.route.target.attribute(type_id, self.route.href).is_some()
    }

    /// An id that the document does not have. The same input gives the same ones.
    pub fn new_id(&mut self, stem: &str) -> String {
        loop {
            self.memory.ids_made += 1;
            let id = format!("{stem}{ID_MARKER}{}", self.memory.ids_made);
            if !self.survey.has_marked_id(&id) {
                return id;
            }
        }
    }

    /// Its id, which is made if it has none.
    pub fn ensure_id(&mut self, node: NodeId) -> String {
        if let Some(id) = self.tree.id(node) {
            return id.into();
        }
        let id = self.new_id(self.local(node));
        self.tree.set_id(node, &id);
        id
    }

    /// The name by which the user knows a node.
    pub fn known_name(&self, node: NodeId) -> Name {
        let node = &self.tree[node];
        if node.origin == Name::NONE { node.name } else { node.origin }
    }

    pub fn label(&self, name: Name) -> String {
        self.route.label(name, self.names)
    }

    /// Reports a change. In `words`, `{0}` and `{1}` stand for the names, and `{to}` for the target's version.
    pub fn warn(&mut self, kind: Kind, node: NodeId, words: &'static str, names: [Name; 2]) {
        self.warn_on(kind, node, Topic { what: words, names, numbers: [0; 2] }, words);
    }

    /// The same with words that only the topic tells apart. `{a}` and `{b}` stand for its numbers.
    pub fn warn_on(&mut self, kind: Kind, node: NodeId, topic: Topic, words: &str) {
        if self.memory.log.count_again(topic) {
            return;
        }
        self.memory.log.open(topic);
        let message = words
            .replace("{0}", &self.label(topic.names[0]))
            .replace("{1}", &self.label(topic.names[1]))
            .replace("{a}", &topic.numbers[0].to_string())
            .replace("{b}", &topic.numbers[1].to_string())
            .replace("{to}", self.route.target.version.into());
        self.record(kind, node, message);
    }

    /// Reports that something at a node is left out.
    pub fn report_loss(&mut self, node: NodeId, message: String) {
        if !self.memory.log.count_loss() {
            self.record(Kind::Lost, node, message);
        }
    }

    /// Leaves out an element that has no place.
    pub fn lose(&mut self, node: NodeId) {
        let mut message = self.label(self.known_name(node));
        if let Some(object) = self.object_of(node) {
            message += &format!(" with its {}", self.label(self.known_name(object)));
        }
        message += " has no place";
        if let Some(parent) = self.tree.parent(node) {
            message += &format!(" in {}", self.label(self.tree[parent].name));
        }
        self.report_loss(node, format!("{message} of CityGML {}", self.route.target.version));
        self.tree.detach(node);
    }

    fn record(&mut self, kind: Kind, node: NodeId, message: String) {
        let around = self.tree.lineage(node).filter(|&ancestor| ancestor != Tree::ROOT);
        // A change to a member's own property is about the object in it.
        let inner = self.object_of(node).filter(|_| self.tree.parent(node) == Some(Tree::ROOT));
        let features =
            inner.into_iter().chain(around).filter(|&feature| self.tree[feature].class.is_feature());
        let ids: Vec<&str> = features.filter_map(|feature| self.tree.id(feature)).collect();
        let owners = [ids.last(), ids.first()].map(|id| id.map(|&id| id.to_owned()));
        self.memory.log.add(kind, message, self.tree[node].offset, owners);
    }
}

/// For an element that a step wants to make where the target has none.
const NO_SLOT: Slot = Slot { name: Name::NONE, type_id: None, position: None, is_nillable: false };
