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

use cityschema_xsd::validate::Fingerprint;

use super::owners::MEMBER_DEPTH;
use super::pass::Root;
use super::{Outcome, Reader};
use crate::findings::{Findings, Owner, Site, Words};
use crate::links::{Links, Target};
use crate::plan::Plan;
use crate::view::View;
use crate::vocabulary::Facts;
use crate::{Layer, Validator, conformance, geometry};

pub struct Members<'v> {
    validator: &'v Validator,
    plan: &'v Plan,
    runner: Runner<'v>,
    tree: Tree,
    /// By node; meaningful for elements.
    facts: Vec<Facts>,
    is_collection: bool,
    holds_document: bool,
    root: NodeId,
    /// The children of the root that are in the tree and not checked yet.
    unchecked: Vec<NodeId>,
    /// The members that share geometry with others. They stay in the tree, and their geometry is checked at the end.
    deferred: Vec<NodeId>,
    kept_bytes: u64,
    /// The places of the nodes that stay in the tree while their source leaves the reader.
    lasting_places: BTreeMap<Offset, Place>,
    /// The tree before the root's current child.
    checkpoint: Checkpoint,
}

impl<'v> Members<'v> {
    /// `None` if no selected layer needs a tree.
    pub fn new(
        validator: &'v Validator,
        plan: &'v Plan,
        reader: &mut Reader<'_>,
        root: &Root,
        is_collection: bool,
        findings: &mut Findings<'_>,
    ) -> Option<Self> {
        let has_native_layer = validator.layers.iter().any(|&layer| layer != Layer::Schema);
        if plan.rules.rules.is_empty() && !(has_native_layer && plan.version.is_some()) {
            return None;
        }
        let name = root.name(reader);
        let (detail, global_case) =
            plan.rules.needs(name, &plan.vocabulary.headers, &children_of(plan, name));
        if let Some(case) = global_case.filter(|_| is_collection) {
            let id = &validator.profile.rules[case.rule].id;
            let message =
                format!("the rule {id} can look beyond one member, so the whole document is held in memory");
            let site = Site { place: root.place.clone(), owner: Owner::default() };
            findings.native(Check::WholeDocument, || site.with(Words::new(message, "")));
        }
        if detail >= TreeDetail::Layout {
            reader.report_comments();
        }
        reader.pin(Some(Offset(0)));
        let tree = Tree::new(detail);
        Some(Self {
            validator,
            plan,
            runner: Runner::new(&plan.rules),
            checkpoint: tree.checkpoint(),
            tree,
            facts: Vec::new(),
            is_collection,
            holds_document: global_case.is_some() || !is_collection,
            root: NodeId::DOCUMENT,
            unchecked: Vec::new(),
            deferred: Vec::new(),
            kept_bytes: 0,
            lasting_places: BTreeMap::new(),
        })
    }

    #[inline]
    pub fn start(&mut self, reader: &mut Reader<'_>, facts: Facts) {
        if reader.depth() == MEMBER_DEPTH - 1 && !self.holds_document {
            self.checkpoint = self.tree.checkpoint();
            reader.pin(Some(reader.offset()));
        }
        let node = self.tree.start(reader);
        self.facts.resize(node.index(), Facts::NONE);
        self.facts.push(facts);
        if let Some(id) = self.tree.attribute_node(node, self.plan.vocabulary.id) {
            self.tree.register_id(id);
        }
        if reader.depth() == 1 {
            self.root = node;
            self.keep_places(reader, node);
        }
    }

    #[inline]
    pub fn end(&mut self, reader: &mut Reader<'_>, numbers: &[f64], outcome: &mut Outcome<'_>) {
        let node = self.tree.end(reader, numbers);
        if reader.depth() == usize::from(self.is_collection) {
            self.end_member(node, reader, outcome);
        }
    }

    fn end_member(&mut self, node: NodeId, reader: &mut Reader<'_>, outcome: &mut Outcome<'_>) {
        self.unchecked.push(node);
        if self.holds_document {
            return;
        }
        // A header waits for the first member, since its rules may look at the headers after it.
        if self.plan.vocabulary.headers.contains(&reader.name()) {
            self.keep_places(reader, node);
        } else {
            let is_shared = !outcome.shared.is_empty() && self.shares_geometry(node, reader, outcome);
            self.deferred.extend(is_shared.then_some(node));
            self.check(false, reader, outcome);
            if is_shared { self.keep_places(reader, node) } else { self.tree.cut_back(self.checkpoint) }
        }
        reader.pin(None);
    }

    fn shares_geometry(&mut self, member: NodeId, reader: &Reader<'_>, outcome: &Outcome<'_>) -> bool {
        let (tree, vocabulary) = (&self.tree, &self.plan.vocabulary);
        let ids = tree.subtree(member).filter_map(|node| match tree.attribute(node, vocabulary.href) {
            Some(link) => Target::of(link.trim_ascii()).id(),
            None => tree.attribute(node, vocabulary.id).map(|id| id.trim_ascii().into()),
        });
        let does_share = ids.into_iter().any(|id| outcome.shared.contains(&Fingerprint::of(&id)));
        self.kept_bytes += if does_share { reader.offset().0 - tree.offset(member).0 } else { 0 };
        does_share && self.kept_bytes <= self.validator.limits.held_bytes as u64
    }

    pub fn holds_document(&self) -> bool {
        self.holds_document
    }

    pub fn forget(&mut self) {
        self.runner.forget();
    }

    pub fn remark(&mut self, reader: &Reader<'_>, kind: NodeKind) {
        if self.holds_document || reader.depth() > 1 {
            self.tree.remark(reader, kind);
        }
    }

    /// Checks what has not been checked with a member.
    pub fn finish(&mut self, reader: &Reader<'_>, outcome: &mut Outcome<'_>) {
        self.check(true, reader, outcome);
    }

    fn check(
        &mut self,
        is_last: bool,
        reader: &Reader<'_>,
        Outcome { findings, ledger, sought, .. }: &mut Outcome<'_>,
    ) {
        let (tree, plan, root) = (&self.tree, self.plan, self.root);
        let places =
            |offset| self.lasting_places.get(&offset).cloned().unwrap_or_else(|| reader.place(offset));
        let whole = View {
            plan,
            tree,
            names: reader.names(),
            facts: &self.facts,
            places: &places,
            is_collection: self.is_collection,
            member: root,
        };
        let runs = |layer| plan.version.is_some() && self.validator.layers.contains(&layer);
        let views = || self.unchecked.iter().map(|&member| View { member, ..whole });
        if runs(Layer::Conformance) {
            views().for_each(|view| Links { view: &view, ledger, findings }.remember_rings());
            views().for_each(|view| conformance::check_member(&view, findings));
        }
        if runs(Layer::References) || runs(Layer::Conformance) || runs(Layer::Profile) {
            views().for_each(|view| Links { view: &view, ledger, findings }.check_member());
        }
        if [Layer::Conformance, Layer::Profile, Layer::Geometry, Layer::Semantics].into_iter().any(runs) {
            let due = self
                .unchecked
                .iter()
                .filter(|&member| self.deferred.last() != Some(member))
                .chain(self.deferred.iter().filter(|_| is_last));
            due.for_each(|&member| {
                sought.extend(geometry::check_member(&View { member, ..whole }, self.validator, findings))
            });
        }
        if is_last && runs(Layer::Conformance) {
            conformance::check_root(&whole, root, findings);
        }

        let collection = if self.is_collection { root } else { NodeId::DOCUMENT };
        let evaluator = Evaluator { collection: Some(collection), ..Evaluator::new(tree, reader.names()) };
        let report = &mut |breach: cityschema_rules::Breach<'_>| match breach.link_test() {
            Some(test) => {
                let member =
                    tree.ancestors_or_self(breach.node).find(|&outer| tree.parent(outer) == Some(collection));
                Links { view: &View { member: member.unwrap_or(root), ..whole }, ledger, findings }
                    .check_test(&breach, test)
            }
            None => findings
                .add(breach.case, || whole.detail(breach.node, Words::new(breach.message(), breach.help()))),
        };
        if self.holds_document {
            self.runner.check(evaluator, tree.subtree(NodeId::DOCUMENT), report);
        } else {
            self.unchecked
                .iter()
                .for_each(|&member| self.runner.check(evaluator, tree.subtree(member), report));
            if is_last {
                self.runner.check(
                    evaluator,
                    [NodeId::DOCUMENT, root].into_iter().chain(tree.attached(root)),
                    report,
                );
            }
        }
        self.unchecked.clear();
    }

    fn keep_places(&mut self, reader: &Reader<'_>, node: NodeId) {
        let offsets = self.tree.subtree(node).map(|inner| self.tree.offset(inner));
        self.lasting_places.extend(offsets.map(|offset| (offset, reader.place(offset))));
    }
}

fn children_of(plan: &Plan, parent: Name) -> Vec<Name> {
    let tables = &plan.tables;
    let automaton = tables
        .global_element(parent)
        .and_then(|element| tables.type_table(tables.element(element).type_id).automaton());
    automaton.into_iter().flat_map(|automaton| automaton.children()).map(|(name, ..)| name).collect()
}
