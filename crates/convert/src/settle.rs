//! The last stage: puts children in the order of the target's schema. What that still refuses, and the source's did
//! not, is left out and reported, so a valid input cannot give an invalid output.

use cityschema_gml::Class;
use cityschema_xml::Name;
use cityschema_xsd::tables::{Automaton, State};

use crate::log::Kind;
use crate::tree::{NodeId, Tree};
use crate::work::Work;

impl Work<'_> {
    pub fn settle(&mut self) {
        let nodes: Vec<NodeId> = self.tree.subtree(Tree::ROOT).skip(1).collect();
        // Children come first, since a parent may be incomplete without one that is left out.
        for node in nodes.into_iter().rev() {
            if self.tree[node].name == Name::NONE {
                self.report_loss(
                    node,
                    "a step of the mapping has made an element that has no place here".into(),
                );
                self.tree.detach(node);
                continue;
            }
            let table = self.tree[node].target_type.map(|type_id| self.route.target.table(type_id));
            if let Some(automaton) = table.and_then(|table| table.automaton())
                && !self.is_accepted(node, automaton)
            {
                self.sort_children(node);
                if self.tree[node].was_valid && !self.is_accepted(node, automaton) && !self.is_nil(node) {
                    self.complete(node, automaton);
                }
            }
        }
        self.sort_children(Tree::ROOT);
    }

    fn accepts(&self, automaton: &Automaton, state: &mut State, child: NodeId) -> bool {
        self.route.target.accept(automaton, state, self.tree[child].name, self.names).is_ok()
    }

    fn is_accepted(&self, node: NodeId, automaton: &Automaton) -> bool {
        let mut state = State::default();
        self.tree.children(node).all(|child| self.accepts(automaton, &mut state, child))
            && automaton.may_end(&state)
    }

    fn sort_children(&mut self, node: NodeId) {
        let mut children = self.tree.child_list(node);
        if node == Tree::ROOT {
            // Members of all kinds may come in any order, and keep theirs.
            let is_member = |child: NodeId| !self.route.is_header(self.tree[child].name, self.names);
            children.sort_by_key(
                |&child| if is_member(child) { (1, None) } else { (0, self.tree[child].position) },
            );
        } else {
            children.sort_by_key(|&child| self.tree[child].position);
        }
        for child in children {
            self.tree.append(node, child);
        }
    }

    fn complete(&mut self, node: NodeId, automaton: &Automaton) {
        let mut state = State::default();
        let mut surplus = Vec::new();
        for child in self.tree.child_list(node) {
            if !self.accepts(automaton, &mut state, child) {
                surplus.push(child);
            }
        }
        if automaton.may_end(&state) {
            for child in surplus {
                self.lose(child);
            }
        } else if !self.add_empty_property(node, automaton) {
            let name = self.label(self.known_name(node));
            let version = self.route.target.version;
            self.report_loss(
                node,
                format!("{name} lacks a part that CityGML {version} requires, and is left out"),
            );
            self.tree.detach(node);
        }
    }

    /// Returns whether one more property, with nothing in it, makes the content complete.
    fn add_empty_property(&mut self, node: NodeId, automaton: &Automaton) -> bool {
        let target = &self.route.target;
        // A geometry with an empty member would only be a fault of another kind.
        if !self.tree[node].class.is_feature() {
            return false;
        }
        for slot in automaton.positions().filter_map(|position| target.slot_at(automaton, position)) {
            let Some(type_id) = slot.type_id.filter(|&type_id| target.class(type_id) == Class::Property)
            else {
                continue;
            };
            if target.table(type_id).automaton().is_some_and(|content| !content.may_end(&State::default())) {
                continue;
            }
            let added = self.add_slot(node, slot);
            self.sort_children(node);
            if self.is_accepted(node, automaton) {
                let names = [self.tree[node].name, slot.name];
                self.warn(Kind::Invented, node, "{0} must have {1}, and gets an empty one", names);
                return true;
            }
            self.tree.detach(added);
        }
        false
    }
}
