//! Puts a copy in place of a link, and remembers the copies, so that appearances can follow them.

use cityschema_xml::Names;
use foldhash::HashMap;

use crate::document::MAX_DEPTH;
use crate::links::{Linked, meant_id};
use crate::tree::{Attribute, NodeId, Tree};
use crate::work::Work;

/// The attributes that geometry inherits from the geometry around it.
const INHERITED_ATTRIBUTES: [&str; 2] = ["srsName", "srsDimension"];

/// The ids of one copy, by those of its original.
pub type NewIds = HashMap<Box<str>, Box<str>>;

/// The copies of geometry in a document.
#[derive(Default)]
pub struct Copies {
    all: Vec<NewIds>,
    /// Indices into `all`, by each id that the source has.
    by_original: HashMap<Box<str>, Vec<usize>>,
    /// The source's id, by that of each copy.
    originals: HashMap<Box<str>, Box<str>>,
}

impl Copies {
    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn of(&self, original: &str) -> impl Iterator<Item = &NewIds> {
        self.by_original.get(original).into_iter().flatten().map(|&index| &self.all[index])
    }

    /// An appearance knows only the source's ids, so the copy of a copy counts as one of the original.
    fn add(&mut self, new_ids: &NewIds, enclosing: Vec<Box<str>>, top_id: Option<&str>) {
        let mut by_source_id = NewIds::default();
        for (old, new) in new_ids {
            let original = self.originals.get(old).unwrap_or(old).clone();
            self.originals.insert(new.clone(), original.clone());
            by_source_id.insert(original, new.clone());
        }
        if let Some(top_id) = top_id {
            for id in enclosing {
                let original = self.originals.get(&id).cloned().unwrap_or(id);
                by_source_id.insert(original, top_id.into());
            }
        }
        for original in by_source_id.keys() {
            self.by_original.entry(original.clone()).or_default().push(self.all.len());
        }
        self.all.push(by_source_id);
    }
}

/// The ids of the geometries around a node. An appearance of one of them applies to the node too.
pub fn enclosing_ids(tree: &Tree, node: NodeId) -> Vec<Box<str>> {
    enclosing_geometry(tree, node).filter_map(|around| tree.id(around)).map(Box::from).collect()
}

fn enclosing_geometry(tree: &Tree, node: NodeId) -> impl Iterator<Item = NodeId> {
    let around = tree.lineage(node).skip(1).take_while(|&ancestor| !tree[ancestor].class.is_feature());
    around.filter(|&ancestor| tree[ancestor].class.is_geometry())
}

/// The attributes that a geometry inherits where it stands, and must have itself anywhere else.
pub fn inherited_attributes(tree: &Tree, names: &Names, node: NodeId) -> Vec<Attribute> {
    let mut inherited: Vec<Attribute> = Vec::new();
    if !tree[node].class.is_geometry() {
        return inherited;
    }
    for around in enclosing_geometry(tree, node) {
        for attribute in &tree[around].attributes {
            let is_set = tree[node].attributes.iter().chain(&inherited).any(|own| own.name == attribute.name);
            if !is_set && INHERITED_ATTRIBUTES.contains(&names.local(attribute.name)) {
                inherited.push(*attribute);
            }
        }
    }
    inherited
}

/// A copy that has no ids yet.
struct Duplicate {
    copy: NodeId,
    /// That of each node of the original, in document order.
    old_ids: Vec<Option<Box<str>>>,
    /// The ids of the geometries whose appearance it inherits.
    enclosing: Vec<Box<str>>,
}

impl Work<'_> {
    /// Lets a geometry be moved away from those around it.
    pub fn inherit_attributes(&mut self, geometry: NodeId) {
        let inherited = inherited_attributes(self.tree, self.names, geometry);
        self.tree[geometry].attributes.extend(inherited);
    }

    /// Replaces a property's link by a copy of its target, with new ids. Returns the copy and those ids.
    pub fn copy_target(&mut self, property: NodeId) -> Option<(NodeId, NewIds)> {
        let linked = self.linked(property)?;
        // Links that lead to each other, or fan out again and again, would be copied without end.
        if self.tree.len() > self.scratch.max_nodes || self.tree.lineage(property).count() > MAX_DEPTH {
            let link = self.tree.link(property).unwrap_or_default();
            let message =
                format!("the link {link} is kept, though it needs a copy: links lead on too far from it");
            self.report_loss(property, message);
            return None;
        }
        let Duplicate { copy, old_ids, enclosing } = self.duplicate(linked, property);
        self.tree.append(property, copy);
        self.tree[property].link = None;
        let new_ids = self.give_new_ids(copy, old_ids);
        if self.survey.has_appearances && self.tree[copy].class.is_geometry() {
            let top_id = if enclosing.is_empty() { None } else { Some(self.ensure_id(copy)) };
            self.memory.copies.add(&new_ids, enclosing, top_id.as_deref());
        }
        Some((copy, new_ids))
    }

    fn duplicate(&mut self, linked: Linked<'_>, property: NodeId) -> Duplicate {
        let ids_in = |tree: &Tree, top| -> Vec<Option<Box<str>>> {
            tree.subtree(top).map(|node| tree.id(node).map(Box::from)).collect()
        };
        let (copy, old_ids, mut enclosing) = match linked {
            Linked::Here(original) => {
                let copy = self.tree.duplicate(original);
                let inherited = inherited_attributes(self.tree, self.names, original);
                self.tree[copy].attributes.extend(inherited);
                (copy, ids_in(self.tree, original), enclosing_ids(self.tree, original))
            }
            Linked::Elsewhere(shelved) => {
                let shelf = &self.survey.shelf.tree;
                let copy = self.tree.import(shelf, shelved.node, self.tree[property].offset);
                (copy, ids_in(shelf, shelved.node), shelved.enclosing_ids.clone())
            }
        };
        // A surface's own appearance overrides an inherited one, and two of one kind would be an error.
        if !self.survey.has_appearances || old_ids[0].as_ref().is_some_and(|id| self.is_dressed(id)) {
            enclosing.clear();
        }
        Duplicate { copy, old_ids, enclosing }
    }

    fn give_new_ids(&mut self, copy: NodeId, old_ids: Vec<Option<Box<str>>>) -> NewIds {
        let nodes: Vec<NodeId> = self.tree.subtree(copy).collect();
        let mut new_ids = NewIds::default();
        for (&node, old_id) in nodes.iter().zip(old_ids) {
            if let Some(old_id) = old_id {
                let new_id = self.new_id(&old_id);
                self.tree.set_id(node, &new_id);
                new_ids.insert(old_id, new_id.into());
            }
        }
        for node in nodes {
            if let Some(new_id) = self.tree.link(node).and_then(meant_id).and_then(|id| new_ids.get(&*id)) {
                self.tree.link_to(node, new_id);
            }
        }
        new_ids
    }

    /// The properties in a subtree that only link.
    pub fn links_in(&self, top: NodeId) -> impl Iterator<Item = NodeId> {
        self.tree
            .subtree(top)
            .filter(|&node| self.tree[node].link.is_some() && self.tree.first_child(node).is_none())
    }
}
