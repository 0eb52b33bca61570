//! The last pass, for a document whose geometry was copied: gives each copy the appearances of its original.
//!
//! Original, copy and appearance may lie in three members, in any order. So the appearances are looked up when all
//! copies are known, and those of the copies are written as members of their own.

use cityschema_gml::Class;
use cityschema_xml::Name;

use crate::copy::NewIds;
use crate::links::{Linked, TARGET_ATTRIBUTES, dressed_id};
use crate::tree::{Node, NodeId, Tree};
use crate::work::Work;

/// The properties by which a texture or a material names what it applies to.
const TARGET_PROPERTIES: [&str; 2] = ["target", "textureParameterization"];

impl Work<'_> {
    /// Replaces a unit by the appearances that its own call for.
    pub fn follow_copies(&mut self, unit: NodeId) {
        let is_appearance =
            |&node: &NodeId| self.local(node) == "Appearance" && self.tree[node].class == Class::Feature;
        let appearances: Vec<NodeId> = self.tree.subtree(unit).filter(is_appearance).collect();
        // It stays in the tree's index, so links into it still resolve.
        self.tree.detach(unit);
        self.scratch.max_nodes = usize::MAX;
        for appearance in appearances {
            if let Some(copy) = self.appearance_of_copies(appearance) {
                // A nameless property has no place in the target, so its object is made a member.
                let member = self.tree.push(Node::new(Name::NONE, self.tree[appearance].offset));
                self.tree.append(Tree::ROOT, member);
                self.tree.append(member, copy);
            }
        }
    }

    fn appearance_of_copies(&mut self, appearance: NodeId) -> Option<NodeId> {
        let mut properties = Vec::new();
        for property in self.tree.child_list(appearance) {
            let data = match self.linked(property) {
                Some(Linked::Here(data)) => Some(data),
                _ => self.object_of(property),
            };
            if let Some(data) = data.filter(|&data| self.tree[data].class == Class::SurfaceData)
                && let Some(copy) = self.data_of_copies(data)
            {
                let property = self.copy_alone(property);
                self.tree[property].link = None;
                self.tree.append(property, copy);
                properties.push(property);
            }
        }
        if properties.is_empty() {
            return None;
        }
        let copy = self.copy_alone(appearance);
        let theme = self.child(appearance, "theme").map(|theme| self.tree.duplicate(theme));
        for child in theme.into_iter().chain(properties) {
            self.tree.append(copy, child);
        }
        Some(copy)
    }

    /// An element without its children, id and comments.
    fn copy_alone(&mut self, original: NodeId) -> NodeId {
        let copy = self.tree.push(self.tree[original].clone());
        self.tree[copy].remarks = Default::default();
        self.tree[copy].closing_remarks = Default::default();
        copy
    }

    fn data_of_copies(&mut self, data: NodeId) -> Option<NodeId> {
        let children = self.tree.child_list(data);
        let (targets, others): (Vec<NodeId>, Vec<NodeId>) =
            children.into_iter().partition(|&child| TARGET_PROPERTIES.contains(&self.local(child)));
        let mut new_targets = Vec::new();
        for target in targets {
            let surface = self.tree.subtree(target).find_map(|node| dressed_id(self.tree, self.names, node));
            let copies: Vec<NewIds> =
                surface.iter().flat_map(|id| self.memory.copies.of(id)).cloned().collect();
            for new_ids in copies {
                new_targets.extend(self.target_of_copy(target, &new_ids));
            }
        }
        if new_targets.is_empty() {
            return None;
        }
        let copy = self.copy_alone(data);
        for other in others {
            let other = self.tree.duplicate(other);
            self.tree.append(copy, other);
        }
        for target in new_targets {
            self.tree.append(copy, target);
        }
        Some(copy)
    }

    /// `None` if it has coordinates, and none of them for a ring of the copy.
    fn target_of_copy(&mut self, target: NodeId, new_ids: &NewIds) -> Option<NodeId> {
        let copy = self.tree.duplicate(target);
        if self.tree[copy].link.is_some() {
            self.copy_target(copy)?;
        }
        let nodes: Vec<NodeId> = self.tree.subtree(copy).collect();
        let mut has_lost_ring = false;
        for node in nodes {
            let Some(old_id) = dressed_id(self.tree, self.names, node) else {
                continue;
            };
            let Some(new_id) = new_ids.get(&*old_id) else {
                // The target is an aggregate, of which only a part was copied.
                has_lost_ring = true;
                self.tree.detach(node);
                continue;
            };
            let reference = self.tree.store(&format!("#{new_id}"));
            let names = self.names;
            let node = &mut self.tree[node];
            match node
                .attributes
                .iter_mut()
                .find(|attribute| TARGET_ATTRIBUTES.contains(&names.local(attribute.name)))
            {
                Some(attribute) => attribute.value = reference,
                None => node.text = reference,
            }
        }
        let has_ring = self.tree.subtree(copy).any(|node| self.local(node) == "textureCoordinates");
        (has_ring || !has_lost_ring).then_some(copy)
    }
}
