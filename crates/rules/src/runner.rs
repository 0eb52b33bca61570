//! Applies a rule set to nodes. Which rules a name can meet is worked out once, when the name first occurs.

use std::cell::Cell;

use cityschema_xml::Name;
use cityschema_xml::chars::collapse;
use cityschema_xml::tree::{NodeId, NodeKind};

use crate::rule_set::{Binding, Key};
use crate::xpath::{Alternative, Evaluator, Failure, Focus, KeyIndex, Test, Value};
use crate::{Assertion, CaseId, LinkTest, Rule, RuleSet, Template};

/// An assertion that does not hold, or cannot be evaluated. Its message is only worded if it is asked for.
pub struct Breach<'a> {
    pub case: CaseId,
    /// Where to report it.
    pub node: NodeId,
    assertion: &'a Assertion,
    evaluator: Evaluator<'a>,
    failure: Option<Failure>,
}

impl Breach<'_> {
    /// A test that the caller must make. If there is one, this is a breach only if that test fails.
    pub fn link_test(&self) -> Option<&LinkTest> {
        self.assertion.link.as_ref()
    }

    /// `None` if the rule gives none.
    pub fn message(&self) -> Option<String> {
        match &self.failure {
            Some(failure) => {
                Some(format!("the rule cannot be evaluated here: {}", collapse(&failure.to_string())))
            }
            None => self.render(&self.assertion.message),
        }
    }

    /// `None` if the rule gives none.
    pub fn help(&self) -> Option<String> {
        match self.failure {
            Some(_) => Some("correct the data, or make the rule allow for it".into()),
            None => self.render(&self.assertion.help),
        }
    }

    fn render(&self, template: &Template) -> Option<String> {
        let text = template.render(&self.evaluator, Focus::on(self.evaluator.current));
        if text.is_empty() { None } else { Some(text) }
    }
}

/// The state of a rule set within one document.
pub struct Runner<'r> {
    rules: &'r RuleSet,
    candidates: CandidateCache<'r>,
    /// By name: whether a node of that name has been met.
    seen_names: Vec<bool>,
    /// The `once` cases that have been reported.
    reported_once: Vec<CaseId>,
    /// By slot.
    variables: Vec<Value>,
}

impl<'r> Runner<'r> {
    pub fn new(rules: &'r RuleSet) -> Self {
        Self {
            rules,
            candidates: CandidateCache::new(rules),
            seen_names: Vec::new(),
            reported_once: Vec::new(),
            variables: vec![Value::Boolean(false); rules.slots],
        }
    }

    /// Lets the `once` cases be reported again.
    pub fn forget_reported(&mut self) {
        self.reported_once.clear();
    }

    /// Reports each breach at these nodes. A node must come after its ancestors, of which only the root may be left out.
    pub fn check(
        &mut self,
        evaluator: Evaluator<'_>,
        nodes: impl Iterator<Item = NodeId>,
        report: &mut dyn FnMut(Breach<'_>),
    ) {
        // The document may have brought new names since the last call.
        let name_count = evaluator.names.iter().len();
        self.candidates.by_name.resize_with(name_count, NameCandidates::default);
        self.seen_names.resize(name_count, false);
        // The root is checked after the members, but their rules may name it as an ancestor.
        for root in evaluator.tree.child_elements(NodeId::DOCUMENT) {
            self.seen_names[evaluator.tree.name(root).index()] = true;
        }

        let failure = Cell::new(None);
        let evaluator = Evaluator { failure: Some(&failure), ..evaluator };
        // The variables are not bound yet, so nothing that is found now may be remembered.
        let keys = index_keys(&self.rules.keys, Evaluator { memo: None, ..evaluator });
        let evaluator = Evaluator { keys: &keys, ..evaluator };
        bind(&mut self.variables, &self.rules.globals, evaluator);
        for node in nodes {
            self.check_current(Evaluator { current: node, ..evaluator }, report);
        }
    }

    /// Applies each rule whose context matches the evaluator's current node.
    #[inline]
    fn check_current(&mut self, evaluator: Evaluator<'_>, report: &mut dyn FnMut(Breach<'_>)) {
        let mut fired_pattern = None;
        for candidate in self.candidates.for_current(&evaluator, &mut self.seen_names) {
            let rule = candidate.rule;
            // The rules of a Schematron pattern lie side by side, and only the first that matches fires.
            if rule.pattern.is_some() && rule.pattern == fired_pattern {
                continue;
            }
            let with_globals = Evaluator { variables: &self.variables, ..evaluator };
            match candidate.matches_current(&with_globals, &self.seen_names) {
                Ok(true) => {}
                Ok(false) => continue,
                // As in XSLT, the node does not match, and goes on to the next rule.
                Err(failure) => {
                    report_undecided(rule, with_globals, &failure, report);
                    continue;
                }
            }
            fired_pattern = rule.pattern;
            bind(&mut self.variables, &rule.lets, evaluator);
            let with_lets = Evaluator { variables: &self.variables, ..evaluator };
            check_assertions(rule, with_lets, &mut self.reported_once, report);
        }
    }
}

/// Reports that it is not known whether a rule applies to the evaluator's current node.
#[cold]
fn report_undecided(
    rule: &Rule,
    evaluator: Evaluator<'_>,
    failure: &Failure,
    report: &mut dyn FnMut(Breach<'_>),
) {
    for assertion in &rule.assertions {
        let failure = Some(failure.clone());
        report(Breach { case: assertion.case, node: evaluator.current, assertion, evaluator, failure });
    }
}

/// Reports the assertions of a rule that fail at the evaluator's current node.
#[inline]
fn check_assertions(
    rule: &Rule,
    evaluator: Evaluator<'_>,
    reported_once: &mut Vec<CaseId>,
    report: &mut dyn FnMut(Breach<'_>),
) {
    let focus = Focus::on(evaluator.current);
    for assertion in &rule.assertions {
        if assertion.once && reported_once.contains(&assertion.case) {
            continue;
        }
        let holds = evaluator.boolean(&assertion.test, focus);
        let failure = evaluator.take_failure();
        if holds && failure.is_none() {
            continue;
        }
        // With a link test, it is not yet known whether this is a breach.
        if assertion.once && assertion.link.is_none() {
            reported_once.push(assertion.case);
        }
        let at = assertion.at.as_ref().and_then(|at| evaluator.first(at, focus));
        report(Breach {
            case: assertion.case,
            node: at.unwrap_or(focus.node),
            assertion,
            evaluator,
            failure,
        });
    }
}

/// Evaluates variables at the current node, in order, since each may use those before it.
#[inline]
fn bind(variables: &mut [Value], bindings: &[Binding], evaluator: Evaluator<'_>) {
    for binding in bindings {
        let value = Evaluator { variables, ..evaluator }.value(&binding.value, Focus::on(evaluator.current));
        variables[binding.slot] = value;
    }
}

/// The index of each key, by its number.
fn index_keys(keys: &[Key], evaluator: Evaluator<'_>) -> Vec<KeyIndex> {
    let mut indices = Vec::new();
    for key in keys {
        if indices.len() <= key.number {
            indices.resize_with(key.number + 1, KeyIndex::default);
        }
        for node in evaluator.tree.subtree(NodeId::DOCUMENT) {
            let evaluator = Evaluator { current: node, ..evaluator };
            let index = &mut indices[key.number];
            match matches_any(key.context.alternatives().iter(), &evaluator) {
                Ok(true) => {}
                Ok(false) => continue,
                Err(failure) => index.failure = Some(failure),
            }
            for value in evaluator.strings(&key.value, Focus::on(node)) {
                index.nodes.entry(value.into_owned()).or_default().push(node);
            }
            if let Some(failure) = evaluator.take_failure() {
                index.failure = Some(failure);
            }
        }
    }
    indices
}

/// The rules that a node may match, by its kind and name.
struct CandidateCache<'r> {
    rules: &'r RuleSet,
    by_name: Vec<NameCandidates<'r>>,
    /// For text, comments and the like.
    unnamed: Vec<Candidate<'r>>,
}

/// The candidates for one name. Each list is `None` until such a node is met.
#[derive(Default)]
struct NameCandidates<'r> {
    element: Option<Vec<Candidate<'r>>>,
    attribute: Option<Vec<Candidate<'r>>>,
}

impl<'r> CandidateCache<'r> {
    fn new(rules: &'r RuleSet) -> Self {
        let may_match_unnamed =
            |alternative: &Alternative| alternative.steps.last().is_none_or(|last| !last.test.is_name_test());
        Self { rules, by_name: Vec::new(), unnamed: find_candidates(rules, may_match_unnamed) }
    }

    /// The candidates for the evaluator's current node. A name that is new is noted in `seen_names`.
    #[inline]
    fn for_current(&mut self, evaluator: &Evaluator<'_>, seen_names: &mut [bool]) -> &[Candidate<'r>] {
        let node = evaluator.current;
        let name = evaluator.tree.name(node);
        let cached = match evaluator.tree.kind(node) {
            NodeKind::Element => &mut self.by_name[name.index()].element,
            NodeKind::Attribute => &mut self.by_name[name.index()].attribute,
            _ => return &self.unnamed,
        };
        cached.get_or_insert_with(|| {
            seen_names[name.index()] = true;
            find_candidates(self.rules, |alternative| evaluator.may_match(alternative, node))
        })
    }
}

/// A rule, with those alternatives of its context that may match.
struct Candidate<'r> {
    rule: &'r Rule,
    alternatives: Vec<CandidateAlternative<'r>>,
}

struct CandidateAlternative<'r> {
    alternative: &'r Alternative,
    /// The name of an ancestor that it asks for. Most rules are about elements that a given document does not have,
    /// and this rules them out without a walk up the tree.
    required_ancestor: Option<Name>,
}

impl Candidate<'_> {
    #[inline]
    fn matches_current(&self, evaluator: &Evaluator<'_>, seen_names: &[bool]) -> Result<bool, Failure> {
        let possible = self
            .alternatives
            .iter()
            .filter(|candidate| candidate.required_ancestor.is_none_or(|name| seen_names[name.index()]));
        matches_any(possible.map(|candidate| candidate.alternative), evaluator)
    }
}

/// Whether the evaluator's current node matches. A predicate's failure counts only if all else matches.
#[inline]
fn matches_any<'r>(
    alternatives: impl Iterator<Item = &'r Alternative>,
    evaluator: &Evaluator<'_>,
) -> Result<bool, Failure> {
    let mut outcome = Ok(false);
    for alternative in alternatives {
        let is_match = evaluator.matches(alternative, evaluator.current);
        match evaluator.take_failure() {
            None if is_match => return Ok(true),
            Some(failure) if is_match => outcome = Err(failure),
            _ => {}
        }
    }
    outcome
}

/// The rules that have an alternative for which `may_match` holds, in their order.
fn find_candidates<'r>(rules: &'r RuleSet, may_match: impl Fn(&Alternative) -> bool) -> Vec<Candidate<'r>> {
    let mut candidates = Vec::new();
    for rule in &rules.rules {
        let mut alternatives = Vec::new();
        for alternative in rule.context.alternatives() {
            if may_match(alternative) {
                let required_ancestor = required_ancestor(alternative);
                alternatives.push(CandidateAlternative { alternative, required_ancestor });
            }
        }
        if !alternatives.is_empty() {
            candidates.push(Candidate { rule, alternatives });
        }
    }
    candidates
}

/// The first name that a step before the last one tests for.
fn required_ancestor(alternative: &Alternative) -> Option<Name> {
    let (_, earlier) = alternative.steps.split_last()?;
    earlier.iter().find_map(|step| match step.test {
        Test::Name(name) => Some(name),
        _ => None,
    })
}
