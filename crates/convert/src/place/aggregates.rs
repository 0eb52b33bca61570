//! Takes aggregates of geometry apart.

use cityschema_gml::Class;
use cityschema_xml::Name;

use crate::log::Kind;
use crate::map::Generic;
use crate::tree::NodeId;
use crate::work::Work;

impl Work<'_> {
    /// The properties that hold the members, one each. An array such as `surfaceMembers` is split into those.
    pub(super) fn members_of(&mut self, aggregate: NodeId) -> Vec<NodeId> {
        let mut members = Vec::new();
        for child in self.tree.child_list(aggregate) {
            let local = self.local(child);
            if local.ends_with("Members") {
                for geometry in self.tree.child_list(child) {
                    let member = self.add(aggregate, local.trim_end_matches('s'));
                    self.tree.append(member, geometry);
                    members.push(member);
                }
                self.tree.detach(child);
            } else if local.ends_with("Member") || local == "element" {
                members.push(child);
            }
        }
        members
    }

    /// Moves a member out of its aggregate, to wait in a city object.
    pub(super) fn take_out(&mut self, member: NodeId, owner: NodeId) {
        if let Some(geometry) = self.object_of(member) {
            self.inherit_attributes(geometry);
        }
        self.tree[member].position = None;
        self.tree.append(owner, member);
    }

    /// Keeps the id and the names of an aggregate whose members have gone elsewhere.
    pub(super) fn retire(&mut self, aggregate: NodeId, owner: NodeId) {
        if self.tree.id(aggregate).is_none() && self.tree.first_child(aggregate).is_none() {
            return;
        }
        let name = self.known_name(aggregate);
        let words = "{0} is taken apart, and a generic attribute keeps its id and names";
        self.warn(Kind::Generic, aggregate, words, [name, Name::NONE]);
        self.tree[aggregate].attributes.clear();
        let value = self.describe_content(aggregate, owner);
        self.tree.take_id(aggregate);
        self.write_generic(owner, Generic { name: self.names.local(name).into(), value });
    }

    /// Makes a MultiSolid a MultiSurface in which each solid and each shell is a CompositeSurface with its id. Returns
    /// whether it has, which it does only if no link leads into it or out of it that needs a solid.
    pub(super) fn turn_into_surfaces(&mut self, aggregate: NodeId) -> bool {
        let nodes: Vec<NodeId> = self.tree.subtree(aggregate).collect();
        let is_solid = |node| matches!(self.local(node), "Solid" | "CompositeSolid");
        let is_needed = |&node: &NodeId| {
            (is_solid(node) && (self.tree.first_child(node).is_none() || self.is_linked_in_source(node)))
                || (self.local(node) == "solidMember" && self.tree.first_child(node).is_none())
        };
        if nodes.iter().any(is_needed) {
            return false;
        }
        self.rename(aggregate, "MultiSurface");
        for node in nodes {
            match self.local(node) {
                "Solid" | "CompositeSolid" | "Shell" => self.rename(node, "CompositeSurface"),
                "solidMember" | "exterior" | "interior" => {
                    if let Some(parent) = self.tree.parent(node)
                        && self.tree[parent].class != Class::Other
                        && self.slot(parent, "surfaceMember").is_some()
                    {
                        self.move_as(node, parent, "surfaceMember");
                    }
                }
                _ => {}
            }
        }
        true
    }

    /// The ids of a copy count as linked, but a copy is free to change its form.
    fn is_linked_in_source(&self, node: NodeId) -> bool {
        self.is_linked(node) && self.tree.id(node).is_some_and(|id| !id.contains(crate::work::ID_MARKER))
    }
}
