//! Addresses, between the nest of xAL 2 and the flat list of xAL 3.

mod flatten;
mod nest;

use cityschema_schemas::Version;

use crate::tree::NodeId;
use crate::work::Work;

impl Work<'_> {
    pub(super) fn address(&mut self, old: NodeId, property: NodeId) -> Option<()> {
        let slot = self.find_place(old, property)?.slot;
        let new = self.add_slot(property, slot);
        self.tree[new].offset = self.tree[old].offset;
        let nodes: Vec<NodeId> = self.tree.subtree(old).collect();
        for node in nodes {
            self.tree.move_remarks(node, new);
        }
        if self.goes_to(Version::V3) {
            self.flatten_address(old, new);
        } else {
            self.nest_address(old, new);
        }
        self.tree.detach(old);
        Some(())
    }

    /// Gives an attribute of one element to another, if that takes its value. Returns whether it has.
    fn pass_attribute(&mut self, old: NodeId, old_name: &str, new: NodeId, new_name: &str) -> bool {
        let Some(value) = self.attribute(old, old_name).map(str::to_owned) else {
            return false;
        };
        if self.attribute(new, new_name).is_some() || !self.set_attribute(new, new_name, &value) {
            return false;
        }
        self.take_attribute(old, old_name);
        true
    }
}
