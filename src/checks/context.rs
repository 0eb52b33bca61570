//! What a check is given: one member, and where to report.

use std::rc::Rc;

use cityschema_gml::LinkTarget;
use cityschema_rules::profile::Tolerance;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;
use foldhash::HashMap;

use super::ledger::{Expectation, IdTarget, IfFound, Ledger, Lookup};
use crate::document::shapes::{Shapes, Shell};
use crate::document::{Link, View};
use crate::findings::{Check, Evidence, Findings, Message};

/// For checks of the tree and its links.
pub struct Context<'c, 'v> {
    pub view: View<'c>,
    /// The member's links. Only [`Hook::Member`](super::Hook::Member) is given them.
    pub links: &'c [Link<'c>],
    pub ledger: &'c mut Ledger,
    pub findings: &'c mut Findings<'v>,
}

impl Context<'_, '_> {
    pub fn report(&mut self, check: Check, node: NodeId, message: impl FnOnce() -> Message) {
        let view = self.view;
        self.findings.report(check, || message().at(view.site(node)));
    }

    /// Holds the element that has an id to an expectation, wherever in the file it is. A fault is reported at `node`.
    pub fn expect(&mut self, node: NodeId, id: &str, expectation: impl Expectation) {
        self.expect_at(node, id, self.view.find_in_member(id), expectation);
    }

    /// The same for a link, whose target has been looked up already. A link to another document is passed over.
    pub fn expect_of_link(&mut self, link: &Link<'_>, expectation: impl Expectation) {
        match &link.target {
            LinkTarget::Local(id) => self.expect_at(link.property, id, link.in_member, expectation),
            LinkTarget::Bare(id) => self.expect_at(link.property, id, link.in_member, IfFound(expectation)),
            LinkTarget::Elsewhere => {}
        }
    }

    fn expect_at(
        &mut self,
        node: NodeId,
        id: &str,
        in_member: Option<NodeId>,
        expectation: impl Expectation,
    ) {
        let view = self.view;
        if let Some(element) = in_member {
            let target = IdTarget::of(&view, element);
            if let Some(fault) = expectation.judge(&self.lookup(id, Some(target))) {
                self.ledger.record(fault, self.findings, || view.site(node));
            }
            return;
        }
        self.ledger.crossings += 1;
        // A target in an earlier member is dealt with now only if it passes. Faults wait for the end of the file, as
        // they must for later members, so that the findings do not depend on which member comes first.
        let is_met = self.ledger.target(Fingerprint::of(id)).is_some_and(|target| {
            expectation.is_decidable(self.ledger)
                && expectation.judge(&self.lookup(id, Some(target))).is_none()
        });
        if !is_met {
            self.ledger.defer(id, expectation, view.site(node));
        }
    }

    fn lookup<'a>(&'a self, id: &'a str, target: Option<IdTarget>) -> Lookup<'a> {
        let View { plan, names, .. } = self.view;
        Lookup { id, target, ledger: self.ledger, plan, names, findings: self.findings }
    }
}

/// For checks of geometry.
pub struct ShapeContext<'c, 'v> {
    pub view: View<'c>,
    pub shapes: Shapes<'c>,
    pub findings: &'c mut Findings<'v>,
    /// The solids that have been checked, each with its shells if it has no error.
    pub(super) checked_solids: HashMap<NodeId, Option<Rc<[Shell]>>>,
}

impl<'c, 'v> ShapeContext<'c, 'v> {
    pub fn new(view: View<'c>, shapes: Shapes<'c>, findings: &'c mut Findings<'v>) -> Self {
        Self { view, shapes, findings, checked_solids: HashMap::default() }
    }

    pub fn tolerance(&self, tolerance: Tolerance) -> f64 {
        self.findings.policy.settings().profile.tolerance(tolerance)
    }

    /// Reports a finding that reads as the node's label and then `predicate`: `WallSurface "W1" is not ...`.
    ///
    /// A link may have led to a node of another member. That is left to the check of that member.
    pub fn report(
        &mut self,
        check: Check,
        node: NodeId,
        mut evidence: Evidence,
        predicate: impl FnOnce() -> String,
    ) {
        let view = self.view;
        if !view.is_in_member(node) {
            return;
        }
        if evidence.marked.is_empty() {
            evidence.marked.push(node);
        }
        self.findings.report(check, || {
            Message::new(format!("{} {}", view.label(node), predicate()))
                .evidence(evidence)
                .at(view.site(node))
        });
    }
}
