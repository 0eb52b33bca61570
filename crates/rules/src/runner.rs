//! Applies a rule set to nodes. Which rules a name can meet is worked out once, when the name first occurs.

use cityschema_xml::tree::{NodeId, NodeKind};

use crate::xpath::{Alternative, Evaluator, Focus};
use crate::{Assertion, CaseId, Rule, RuleSet};

/// An assertion that does not hold.
pub struct Breach<'a> {
    pub case: CaseId,
    pub node: NodeId,
    assertion: &'a Assertion,
    evaluator: Evaluator<'a>,
}

impl Breach<'_> {
    pub fn message(&self) -> String {
        self.assertion.message.render(&self.evaluator, Focus::on(self.evaluator.current))
    }

    pub fn help(&self) -> String {
        self.assertion.help.render(&self.evaluator, Focus::on(self.evaluator.current))
    }
}

struct Candidate<'r> {
    rule: &'r Rule,
    alternatives: Vec<&'r Alternative>,
}

/// The state of a rule set within one document.
pub struct Runner<'r> {
    rules: &'r RuleSet,
    /// By name, for elements and for attributes.
    candidates: Vec<[Option<Vec<Candidate<'r>>>; 2]>,
    /// For text, comments and the like.
    unnamed: Vec<Candidate<'r>>,
    /// The `once` cases that have been reported.
    spent: Vec<CaseId>,
}

impl<'r> Runner<'r> {
    pub fn new(rules: &'r RuleSet) -> Self {
        let unnamed = candidates(rules, |alternative| {
            alternative.steps.last().is_none_or(|last| !last.test.is_name_test())
        });
        Self { rules, candidates: Vec::new(), unnamed, spent: Vec::new() }
    }

    pub fn check(
        &mut self,
        evaluator: Evaluator<'_>,
        nodes: impl Iterator<Item = NodeId>,
        report: &mut dyn FnMut(Breach<'_>),
    ) {
        self.candidates.resize_with(evaluator.names.iter().len(), Default::default);
        for node in nodes {
            let evaluator = Evaluator { current: node, ..evaluator };
            let candidates = match evaluator.tree.kind(node) {
                kind @ (NodeKind::Element | NodeKind::Attribute) => self.candidates
                    [evaluator.tree.name(node).index()][usize::from(kind == NodeKind::Attribute)]
                .get_or_insert_with(|| {
                    candidates(self.rules, |alternative| evaluator.may_match(alternative, node))
                }),
                _ => &self.unnamed,
            };
            for Candidate { rule, alternatives } in candidates {
                if !alternatives.iter().any(|alternative| evaluator.matches(alternative, node)) {
                    continue;
                }
                for assertion in &rule.assertions {
                    if (assertion.once && self.spent.contains(&assertion.case))
                        || evaluator.boolean(&assertion.test, Focus::on(node))
                    {
                        continue;
                    }
                    self.spent.extend(assertion.once.then_some(assertion.case));
                    let at = assertion.at.as_ref().and_then(|at| evaluator.first(at, Focus::on(node)));
                    report(Breach { case: assertion.case, node: at.unwrap_or(node), assertion, evaluator });
                }
            }
        }
    }
}

fn candidates<'r>(rules: &'r RuleSet, may_match: impl Fn(&Alternative) -> bool) -> Vec<Candidate<'r>> {
    let candidate = |rule: &'r Rule| Candidate {
        rule,
        alternatives: rule.context.0.iter().filter(|alternative| may_match(alternative)).collect(),
    };
    rules.rules.iter().map(candidate).filter(|candidate| !candidate.alternatives.is_empty()).collect()
}
