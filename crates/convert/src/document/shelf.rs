//! The second pass, for a document with links between members: keeps what they lead to.

use std::collections::BTreeSet;
use std::io::Read;

use cityschema_gml::Class;
use cityschema_xml::{Limits, Names, Offset};
use foldhash::HashMap;

use super::read::Units;
use super::{Error, Survey};
use crate::copy::{enclosing_ids, inherited_attributes};
use crate::links::{IdHash, Prototype, References, meant_id};
use crate::route::Route;
use crate::tree::{Attribute, Node, NodeId, Text, Tree};

/// The target of a link from another member.
pub struct Shelved {
    /// In the shelf's tree. A feature is there without its content.
    pub node: NodeId,
    pub prototype: Prototype,
    /// The ids of the geometries around it, whose appearance it inherits.
    pub enclosing_ids: Vec<Box<str>>,
    /// The id of its city object.
    owner: Option<Box<str>>,
}

#[derive(Default)]
pub struct Shelf {
    pub tree: Tree,
    by_id: HashMap<Box<str>, Shelved>,
    /// By the id of a city object, those of the objects with which it shares geometry.
    pub sharing_partners: HashMap<Box<str>, BTreeSet<Box<str>>>,
    late_headers: Vec<NodeId>,
}

/// A link that leaves its member.
struct Borrowing {
    borrower: Box<str>,
    target: Box<str>,
}

impl Survey {
    pub fn fill_shelf(&mut self, route: &Route, source: impl Read, limits: Limits) -> Result<(), Error> {
        let mut units = Units::open(source, self.names.clone(), limits, route)?;
        let mut tree = Tree::default();
        let mut borrowings = Vec::new();
        let mut has_member = false;
        loop {
            units.start(&mut tree);
            let Some(unit) = units.read(&mut tree, route)? else {
                break;
            };
            let is_header = route.is_header(tree[unit].name, units.names());
            if is_header && has_member {
                let copy = self.shelf.tree.import_with_ids(&tree, unit, Offset(0));
                self.shelf.late_headers.push(copy);
            }
            has_member |= !is_header;
            self.shelve_targets(&tree, units.names(), route);
            find_borrowings(&tree, route, &mut borrowings);
        }
        self.shelf.pair_partners(borrowings);
        Ok(())
    }

    fn shelve_targets(&mut self, tree: &Tree, names: &Names, route: &Route) {
        let is_wanted = |id: &str| self.between_members.linked.contains(&IdHash::of(id));
        let mut open: Vec<NodeId> =
            tree.subtree(Tree::ROOT).filter(|&node| tree.id(node).is_some_and(is_wanted)).collect();
        if open.is_empty() {
            return;
        }
        let references = References::within(tree, names);
        while let Some(node) = open.pop() {
            let Some(id) = tree.id(node).filter(|&id| !self.shelf.by_id.contains_key(id)) else {
                continue;
            };
            // It is asked later whether it has an appearance, when this member is gone.
            if references.dressed.contains(&IdHash::of(id)) {
                self.between_members.dressed.insert(IdHash::of(id));
            }
            self.shelf.add(tree, names, route, node, id);
            // A copy needs what the original links to within its own member.
            if !tree[node].class.is_feature() {
                let links = tree.subtree(node).filter_map(|inner| meant_id(tree.link(inner)?));
                open.extend(links.filter_map(|id| tree.find_id(&id)));
            }
        }
    }
}

impl Shelf {
    pub fn get(&self, id: &str) -> Option<&Shelved> {
        self.by_id.get(id)
    }

    fn add(&mut self, tree: &Tree, names: &Names, route: &Route, original: NodeId, id: &str) {
        let node = if tree[original].class.is_feature() {
            let mut stub = Node::new(tree[original].name, Offset(0));
            stub.class = tree[original].class;
            stub.rule = tree[original].rule;
            self.tree.push(stub)
        } else {
            self.tree.import_with_ids(tree, original, Offset(0))
        };
        for inherited in inherited_attributes(tree, names, original) {
            let value: Text = self.tree.store(tree.str(inherited.value));
            self.tree[node].attributes.push(Attribute { value, ..inherited });
        }
        let shelved = Shelved {
            node,
            prototype: Prototype::of(tree, route, original),
            enclosing_ids: enclosing_ids(tree, original),
            owner: owner_id(tree, original).map(Box::from),
        };
        self.by_id.insert(id.into(), shelved);
    }

    fn pair_partners(&mut self, borrowings: Vec<Borrowing>) {
        for Borrowing { borrower, target } in borrowings {
            if let Some(shelved) = self.by_id.get(&target)
                && self.tree[shelved.node].class.is_geometry()
                && shelved.prototype == Prototype::No
                && let Some(owner) = &shelved.owner
            {
                self.sharing_partners.entry(owner.clone()).or_default().insert(borrower.clone());
                self.sharing_partners.entry(borrower).or_default().insert(owner.clone());
            }
        }
    }

    /// Gives the root the properties that the document has only after a member.
    pub fn add_late_headers(&self, tree: &mut Tree) {
        for &header in &self.late_headers {
            let copy = tree.import_with_ids(&self.tree, header, tree[Tree::ROOT].offset);
            tree.append(Tree::ROOT, copy);
        }
    }
}

/// The id of the nearest city object around a node that has one.
fn owner_id(tree: &Tree, node: NodeId) -> Option<&str> {
    let mut objects =
        tree.lineage(node).filter(|&ancestor| matches!(tree[ancestor].class, Class::CityObject(_)));
    objects.find_map(|object| tree.id(object))
}

fn find_borrowings(tree: &Tree, route: &Route, borrowings: &mut Vec<Borrowing>) {
    for node in tree.subtree(Tree::ROOT) {
        if let Some(target) = tree.link(node).and_then(meant_id)
            && tree.find_id(&target).is_none()
            && Prototype::of(tree, route, node) == Prototype::No
            && let Some(borrower) = owner_id(tree, node)
        {
            borrowings.push(Borrowing { borrower: borrower.into(), target: target.into() });
        }
    }
}
