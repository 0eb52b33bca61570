//! Holds one member at a time as a tree, and runs the layers that need one.
//!
//! The tree always has the root and the root's own properties, such as its envelope. A member is added, checked and
//! cut off again. If a rule can look from one member into another, nothing is cut off, and all is checked at the end.

use std::collections::BTreeMap;

use cityschema_rules::Runner;
use cityschema_rules::profile::Check;
use cityschema_rules::xpath::Evaluator;
use cityschema_xml::tree::{Checkpoint, Detail as TreeDetail, NodeId, NodeKind, Tree};
use cityschema_xml::{Name, Offset, Place};

use super::Reader;
use super::owners::MEMBER_DEPTH;
use super::pass::Root;
use crate::Validator;
use crate::findings::{Detail, Findings, Owner, Words};
use crate::plan::Plan;
use crate::vocabulary::Class;

pub struct Members<'v> {
    plan: &'v Plan,
    runner: Runner<'v>,
    held: Held<'v>,
    holds_document: bool,
    /// The tree before the root's current child.
    checkpoint: Checkpoint,
}

/// The tree, and what is known about its nodes.
struct Held<'v> {
    plan: &'v Plan,
    tree: Tree,
    /// By node; meaningful for elements.
    classes: Vec<Class>,
    is_collection: bool,
    root: Option<NodeId>,
    /// The places of the nodes that stay in the tree while their source leaves the reader.
    lasting_places: BTreeMap<Offset, Place>,
}

impl<'v> Members<'v> {
    /// `None` if no selected layer needs a tree.
    pub fn new(
        validator: &Validator,
        plan: &'v Plan,
        reader: &mut Reader<'_>,
        root: &Root,
        is_collection: bool,
        findings: &mut Findings<'_>,
    ) -> Option<Self> {
        if plan.rules.rules.is_empty() {
            return None;
        }
        let name = root.name(reader);
        let (detail, global_case) =
            plan.rules.needs(name, &plan.vocabulary.headers, &children_of(plan, name));
        if let Some(case) = global_case.filter(|_| is_collection) {
            let message = format!(
                "the rule {} can look beyond one member, so the whole document is held in memory",
                validator.profile.rules[case.rule].id
            );
            findings.native(Check::WholeDocument, || Detail {
                words: Words::new(message, ""),
                place: root.place.clone(),
                owner: Owner::default(),
            });
        }
        if detail >= TreeDetail::Layout {
            reader.report_comments();
        }
        reader.pin(Some(Offset(0)));
        let tree = Tree::new(detail);
        Some(Self {
            plan,
            runner: Runner::new(&plan.rules),
            holds_document: global_case.is_some() || !is_collection,
            checkpoint: tree.checkpoint(),
            held: Held {
                plan,
                tree,
                classes: Vec::new(),
                is_collection,
                root: None,
                lasting_places: BTreeMap::new(),
            },
        })
    }

    #[inline]
    pub fn start(&mut self, reader: &mut Reader<'_>, class: Class) {
        let Held { tree, classes, .. } = &mut self.held;
        if reader.depth() == MEMBER_DEPTH - 1 && !self.holds_document {
            self.checkpoint = tree.checkpoint();
            reader.pin(Some(reader.offset()));
        }
        let node = tree.start(reader);
        classes.resize(node.index(), Class::Other);
        classes.push(class);
        if let Some(id) = tree.attribute_node(node, self.plan.vocabulary.id) {
            tree.register_id(id);
        }
        if reader.depth() == 1 {
            self.held.root = Some(node);
            self.held.keep_places(reader, node);
        }
    }

    #[inline]
    pub fn end(&mut self, reader: &mut Reader<'_>, numbers: &[f64], findings: &mut Findings<'_>) {
        let node = self.held.tree.end(reader, numbers);
        if reader.depth() != 1 || self.holds_document {
            return;
        }
        self.check(self.held.tree.subtree(node), reader, findings);
        if self.plan.vocabulary.headers.contains(&reader.name()) {
            self.held.keep_places(reader, node);
        } else {
            self.held.tree.cut_back(self.checkpoint);
        }
        reader.pin(None);
    }

    pub fn remark(&mut self, reader: &Reader<'_>, kind: NodeKind) {
        if self.holds_document || reader.depth() > 1 {
            self.held.tree.remark(reader, kind);
        }
    }

    /// Checks what has not been checked with a member.
    pub fn finish(&mut self, reader: &Reader<'_>, findings: &mut Findings<'_>) {
        let tree = &self.held.tree;
        if self.holds_document {
            self.check(tree.subtree(NodeId::DOCUMENT), reader, findings);
        } else if let Some(root) = self.held.root {
            self.check([NodeId::DOCUMENT, root].into_iter().chain(tree.attached(root)), reader, findings);
        }
    }

    fn check(
        &mut self,
        nodes: impl Iterator<Item = NodeId>,
        reader: &Reader<'_>,
        findings: &mut Findings<'_>,
    ) {
        let held = &self.held;
        let collection = held.root.filter(|_| held.is_collection).unwrap_or(NodeId::DOCUMENT);
        let evaluator =
            Evaluator { collection: Some(collection), ..Evaluator::new(&held.tree, reader.names()) };
        self.runner.check(evaluator, nodes, &mut |breach| {
            findings.add(breach.case, || {
                held.detail(Words::new(breach.message(), breach.help()), breach.node, reader)
            });
        });
    }
}

impl Held<'_> {
    fn keep_places(&mut self, reader: &Reader<'_>, node: NodeId) {
        let offsets = self.tree.subtree(node).map(|inner| self.tree.offset(inner));
        self.lasting_places.extend(offsets.map(|offset| (offset, reader.place(offset))));
    }

    fn detail(&self, words: Words, node: NodeId, reader: &Reader<'_>) -> Detail {
        let offset =
            self.tree.offset(if node == NodeId::DOCUMENT { self.root.unwrap_or(node) } else { node });
        let place = self.lasting_places.get(&offset).cloned().unwrap_or_else(|| reader.place(offset));
        Detail { words, place, owner: self.owner(node) }
    }

    fn owner(&self, node: NodeId) -> Owner {
        let (tree, vocabulary) = (&self.tree, &self.plan.vocabulary);
        let id = |node: NodeId| tree.attribute(node, vocabulary.id).map(|id| id.trim_ascii().to_owned());
        let mut path: Vec<NodeId> =
            tree.ancestors_or_self(node).filter(|&node| tree.kind(node) == NodeKind::Element).collect();
        path.reverse();
        let objects = match path[..] {
            _ if !self.is_collection => &path[..],
            [_, property, ..] if vocabulary.headers.contains(&tree.name(property)) => &[],
            [_, property] => {
                return tree
                    .child_elements(property)
                    .next()
                    .map(|member| self.owner(member))
                    .unwrap_or_default();
            }
            _ => path.get(MEMBER_DEPTH - 1..).unwrap_or_default(),
        };
        let member = objects.first().copied().and_then(id);
        let feature = objects
            .iter()
            .rev()
            .filter(|object| self.classes[object.index()].is_feature())
            .find_map(|&object| id(object));
        Owner { feature: feature.or_else(|| member.clone()), member }
    }
}

fn children_of(plan: &Plan, parent: Name) -> Vec<Name> {
    let tables = &plan.tables;
    let automaton = tables
        .global_element(parent)
        .and_then(|element| tables.type_table(tables.element(element).type_id).automaton());
    automaton.into_iter().flat_map(|automaton| automaton.children()).map(|(name, ..)| name).collect()
}
