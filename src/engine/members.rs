//! Holds one member at a time as a tree, and runs the checks that need one.
//!
//! The tree always has the root and its headers, such as the envelope. A member is added, checked and cut off again.
//! If a rule can look from one member into another, nothing is cut off, and all is checked at the end.

use std::borrow::Cow;
use std::collections::BTreeMap;

use cityschema_rules::xpath::Evaluator;
use cityschema_rules::{Breach, Runner};
use cityschema_xml::tree::{Checkpoint, Detail, NodeId, NodeKind, Tree};
use cityschema_xml::{Offset, Place};
use cityschema_xsd::validate::Fingerprint;

use super::outcome::{Outcome, SharedIds};
use super::root::Root;
use super::setup::{Purpose, Setup};
use super::survey::{Inspection, Inspector};
use crate::checks::profile::{link_tests, scope};
use crate::document::{MEMBER_PROPERTY_DEPTH, ROOT_DEPTH, Reader, RootKind, View};
use crate::findings::{Findings, Message};
use crate::plan::ElementType;
use crate::settings::Advice;

/// When the tree is checked.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    AfterMember,
    AtEnd,
}

pub struct Members<'a, 'v> {
    setup: Setup<'v>,
    runner: Runner<'v>,
    tree: Tree,
    /// By node, as far as the last element.
    types: Vec<ElementType>,
    root_kind: RootKind,
    root: NodeId,
    has_far_reaching_rule: bool,
    holds_document: bool,
    /// The tree as it was before the root's current child.
    checkpoint: Checkpoint,
    /// The children of the root that are in the tree and not checked yet.
    unchecked: Vec<NodeId>,
    /// In a second pass: a member that has or links to one of these ids is kept.
    shared: &'a SharedIds,
    /// Those members. Their shapes are checked at the end, when all that they link to is there.
    kept: Vec<NodeId>,
    /// The size of their source.
    kept_bytes: u64,
    /// The places of the nodes that stay in the tree while their source leaves the reader.
    lasting_places: BTreeMap<Offset, Place>,
}

impl<'a, 'v> Members<'a, 'v> {
    pub fn new(
        setup: Setup<'v>,
        shared: &'a SharedIds,
        reader: &mut Reader<'_>,
        root: &Root,
        root_kind: RootKind,
        findings: &mut Findings<'_>,
    ) -> Self {
        let plan = setup.plan;
        let root_name = root.name(reader);
        let (detail, far_reaching_case) = plan.needs(root_name);
        if root_kind == RootKind::Collection
            && let Some(case) = far_reaching_case
        {
            scope::report_whole_document(case, &root.place, findings);
        }
        if detail >= Detail::Layout {
            reader.report_comments();
        }
        // A finding quotes its source line, so the reader must keep the source of all that is not checked yet.
        reader.pin(Some(Offset(0)));
        let tree = Tree::new(detail);
        Self {
            setup,
            runner: Runner::new(&plan.rules),
            checkpoint: tree.checkpoint(),
            tree,
            types: Vec::new(),
            root_kind,
            root: NodeId::DOCUMENT,
            has_far_reaching_rule: far_reaching_case.is_some(),
            holds_document: far_reaching_case.is_some()
                || setup.purpose.needs_whole_tree()
                || root_kind == RootKind::CityObject,
            unchecked: Vec::new(),
            shared,
            kept: Vec::new(),
            kept_bytes: 0,
            lasting_places: BTreeMap::new(),
        }
    }

    /// Whether a member may be needed after the next has begun.
    pub fn keeps_members(&self) -> bool {
        self.holds_document || !self.shared.is_empty()
    }

    /// Lets the rules that report only once report again.
    pub fn forget_reported(&mut self) {
        self.runner.forget_reported();
    }

    #[inline]
    pub fn start_element(&mut self, reader: &mut Reader<'_>, element_type: ElementType) {
        if reader.depth() == MEMBER_PROPERTY_DEPTH && !self.holds_document {
            self.checkpoint = self.tree.checkpoint();
            reader.pin(Some(reader.offset()));
        }
        let node = self.tree.start(reader);
        // This pads for attributes and texts, and drops the types of a member that was cut off.
        self.types.resize(node.index(), ElementType::UNTYPED);
        self.types.push(element_type);
        if let Some(id) = self.tree.attribute_node(node, self.setup.plan.vocabulary.id) {
            self.tree.register_id(id);
        }
        if reader.depth() == ROOT_DEPTH {
            self.root = node;
            self.keep_places(reader, node);
        }
    }

    /// `numbers` are those that the schema check has parsed from the element's text.
    #[inline]
    pub fn end_element(&mut self, reader: &mut Reader<'_>, numbers: &[f64], outcome: &mut Outcome<'_>) {
        let node = self.tree.end(reader, numbers);
        let depth_between_members = match self.root_kind {
            RootKind::Collection => ROOT_DEPTH,
            RootKind::CityObject => 0,
        };
        if reader.depth() == depth_between_members {
            self.end_member(node, reader, outcome);
        }
    }

    /// Adds a comment or a processing instruction. Those between members would never be cut off, and are left out.
    pub fn add_remark(&mut self, reader: &Reader<'_>, kind: NodeKind) {
        if self.holds_document || reader.depth() > ROOT_DEPTH {
            self.tree.remark(reader, kind);
        }
    }

    /// Checks what has not been checked with a member.
    pub fn finish(&mut self, reader: &Reader<'_>, outcome: &mut Outcome<'_>) {
        if self.setup.purpose != Purpose::Parsing {
            self.check(Moment::AtEnd, reader, outcome);
        }
    }

    /// The whole document must be held.
    pub fn show(&self, reader: &Reader<'_>, findings: &Findings<'_>, inspector: Inspector<'_>) {
        let view = View {
            plan: self.setup.plan,
            home: self.setup.home,
            tree: &self.tree,
            names: reader.names(),
            types: &self.types,
            place_at: &|offset| reader.place(offset),
            root_kind: self.root_kind,
            member: self.root,
        };
        inspector(Inspection {
            view,
            policy: self.setup.policy,
            marks: findings.marks.as_deref().unwrap_or_default(),
            has_held_back: findings.coverage.held_back_count() > 0,
        });
    }

    fn end_member(&mut self, member: NodeId, reader: &mut Reader<'_>, outcome: &mut Outcome<'_>) {
        self.unchecked.push(member);
        if let Some(survey) = &mut outcome.survey
            && let Some(child) = survey.children.len().checked_sub(1)
        {
            survey.sharing.extend(self.shared_ids_of(member).map(|id| (id, child)));
        }
        if self.holds_document {
            return;
        }
        if self.setup.plan.vocabulary.is_header(reader.name()) {
            // A header waits for the first member, since its rules may look at the headers after it.
            self.keep_places(reader, member);
        } else if self.shared_ids_of(member).next().is_some()
            && self.make_room_for(member, reader, &mut outcome.findings)
        {
            self.kept.push(member);
            self.check(Moment::AfterMember, reader, outcome);
            self.keep_places(reader, member);
        } else {
            self.check(Moment::AfterMember, reader, outcome);
            self.tree.cut_back(self.checkpoint);
        }
        reader.pin(None);
    }

    /// The ids through which it shares geometry with other members.
    fn shared_ids_of(&self, member: NodeId) -> impl Iterator<Item = Fingerprint> {
        let nodes = self.tree.subtree(member).take_while(|_| !self.shared.is_empty());
        let ids = nodes.filter_map(|node| self.linked_or_given_id(node));
        ids.map(|id| Fingerprint::of(&id)).filter(|id| self.shared.contains(id))
    }

    fn linked_or_given_id(&self, node: NodeId) -> Option<Cow<'_, str>> {
        let vocabulary = &self.setup.plan.vocabulary;
        if let Some(href) = self.tree.attribute(node, vocabulary.href) {
            return self.setup.home.link_target(href.trim_ascii()).meant_id();
        }
        Some(self.tree.attribute(node, vocabulary.id)?.trim_ascii().into())
    }

    /// Returns whether the kept members, with this one, are within the limit for one member.
    fn make_room_for(&mut self, member: NodeId, reader: &Reader<'_>, findings: &mut Findings<'_>) -> bool {
        let settings = self.setup.settings();
        let limit = settings.limits.held_bytes;
        self.kept_bytes += reader.offset().0 - self.tree.offset(member).0;
        if self.kept_bytes <= limit as u64 {
            return true;
        }
        if findings.is_first_mention("kept members") {
            let option = settings.frontend.spell(Advice::MaxMemberBytes);
            findings.coverage.give_up(format!(
                "the members that share geometry have more than {limit} bytes together; {option} raises that limit"
            ));
        }
        false
    }

    fn keep_places(&mut self, reader: &Reader<'_>, node: NodeId) {
        for inner in self.tree.subtree(node) {
            let offset = self.tree.offset(inner);
            self.lasting_places.insert(offset, reader.place(offset));
        }
    }

    fn check(&mut self, moment: Moment, reader: &Reader<'_>, outcome: &mut Outcome<'_>) {
        let place_at = |offset| match self.lasting_places.get(&offset) {
            Some(place) => place.clone(),
            None => reader.place(offset),
        };
        let whole = View {
            plan: self.setup.plan,
            home: self.setup.home,
            tree: &self.tree,
            names: reader.names(),
            types: &self.types,
            place_at: &place_at,
            root_kind: self.root_kind,
            member: self.root,
        };
        self.run_passes(moment, whole, outcome);

        let collection = match self.root_kind {
            RootKind::Collection => self.root,
            RootKind::CityObject => NodeId::DOCUMENT,
        };
        let tree = &self.tree;
        let evaluator = Evaluator { collection: Some(collection), ..Evaluator::new(tree, reader.names()) };
        let report = &mut |breach: Breach<'_>| report_breach(&breach, whole, collection, outcome);
        if self.holds_document {
            let memo = self.setup.plan.rules.new_memo();
            let memo = Some(&memo).filter(|_| self.has_far_reaching_rule);
            self.runner.check(Evaluator { memo, ..evaluator }, tree.subtree(NodeId::DOCUMENT), report);
        } else {
            for &member in &self.unchecked {
                self.runner.check(evaluator, tree.subtree(member), report);
            }
            if moment == Moment::AtEnd {
                let outside_members =
                    [NodeId::DOCUMENT, self.root].into_iter().chain(tree.attached(self.root));
                self.runner.check(evaluator, outside_members, report);
            }
        }
        self.unchecked.clear();
    }

    /// Runs the checks that are written in Rust. The member of `whole` is the root.
    fn run_passes(&self, moment: Moment, whole: View<'_>, outcome: &mut Outcome<'_>) {
        let schedule = self.setup.schedule;
        for &member in &self.unchecked {
            schedule.index_member(View { member, ..whole }, outcome);
        }
        for &member in &self.unchecked {
            schedule.check_member(View { member, ..whole }, outcome);
        }
        for &member in &self.unchecked {
            let is_kept = self.kept.last() == Some(&member);
            if !is_kept {
                schedule.check_shapes(View { member, ..whole }, outcome);
            }
        }
        if moment == Moment::AtEnd {
            for &member in &self.kept {
                schedule.check_shapes(View { member, ..whole }, outcome);
            }
            schedule.check_root(whole, outcome);
        }
    }
}

/// Reports what an XPath rule has found. `collection` is the parent of the members.
fn report_breach(breach: &Breach<'_>, whole: View<'_>, collection: NodeId, outcome: &mut Outcome<'_>) {
    let Some(test) = breach.link_test() else {
        outcome.findings.report_case(breach.case, || {
            let message = Message::new(breach.message().unwrap_or_default()).optional_help(breach.help());
            message.at(whole.site(breach.node))
        });
        return;
    };
    let tree = whole.tree;
    let member =
        tree.ancestors_or_self(breach.node).find(|&ancestor| tree.parent(ancestor) == Some(collection));
    let view = View { member: member.unwrap_or(whole.member), ..whole };
    link_tests::decide(&mut outcome.context(view, &[]), breach, test);
}
