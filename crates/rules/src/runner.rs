//! Applies a rule set to nodes. Which rules a name can meet is worked out once, when the name first occurs.

use cityschema_xml::Name;
use cityschema_xml::tree::{NodeId, NodeKind};

use crate::rule_set::Binding;
use crate::xpath::{Alternative, Evaluator, Focus, KeyIndex, Test, Value};
use crate::{Assertion, CaseId, LinkTest, Rule, RuleSet};

/// An assertion that does not hold.
pub struct Breach<'a> {
    pub case: CaseId,
    pub node: NodeId,
    assertion: &'a Assertion,
    evaluator: Evaluator<'a>,
}

impl Breach<'_> {
    /// If there is one, whether this is a breach at all depends on it.
    pub fn link_test(&self) -> Option<&LinkTest> {
        self.assertion.link.as_ref()
    }

    pub fn message(&self) -> String {
        self.assertion.message.render(&self.evaluator, Focus::on(self.evaluator.current))
    }

    pub fn help(&self) -> String {
        self.assertion.help.render(&self.evaluator, Focus::on(self.evaluator.current))
    }
}

struct Candidate<'r> {
    rule: &'r Rule,
    /// Each with the name of an ancestor that it asks for. Most rules are about what a document does not have.
    alternatives: Vec<(&'r Alternative, Option<Name>)>,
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
    /// By name: whether an element has had it.
    seen: Vec<bool>,
    variables: Vec<Value>,
}

impl<'r> Runner<'r> {
    pub fn new(rules: &'r RuleSet) -> Self {
        let unnamed = candidates(rules, |alternative| {
            alternative.steps.last().is_none_or(|last| !last.test.is_name_test())
        });
        Self {
            rules,
            candidates: Vec::new(),
            unnamed,
            spent: Vec::new(),
            seen: Vec::new(),
            variables: vec![Value::Boolean(false); rules.slots],
        }
    }

    /// Lets the `once` cases be reported again.
    pub fn forget(&mut self) {
        self.spent.clear();
    }

    pub fn check(
        &mut self,
        evaluator: Evaluator<'_>,
        nodes: impl Iterator<Item = NodeId>,
        report: &mut dyn FnMut(Breach<'_>),
    ) {
        self.candidates.resize_with(evaluator.names.iter().len(), Default::default);
        self.seen.resize(self.candidates.len(), false);
        for root in evaluator.tree.child_elements(NodeId::DOCUMENT) {
            self.seen[evaluator.tree.name(root).index()] = true;
        }
        let keys = self.index_keys(evaluator);
        let evaluator = Evaluator { keys: &keys, ..evaluator };
        bind(&mut self.variables, &self.rules.globals, evaluator);
        for node in nodes {
            let evaluator = Evaluator { current: node, ..evaluator };
            let candidates = match evaluator.tree.kind(node) {
                kind @ (NodeKind::Element | NodeKind::Attribute) => self.candidates
                    [evaluator.tree.name(node).index()][usize::from(kind == NodeKind::Attribute)]
                .get_or_insert_with(|| {
                    self.seen[evaluator.tree.name(node).index()] = true;
                    candidates(self.rules, |alternative| evaluator.may_match(alternative, node))
                }),
                _ => &self.unnamed,
            };
            let mut fired = None;
            for Candidate { rule, alternatives } in candidates {
                let with_globals = Evaluator { variables: &self.variables, ..evaluator };
                if (rule.pattern.is_some() && rule.pattern == fired)
                    || !alternatives.iter().any(|&(alternative, outer)| {
                        outer.is_none_or(|outer| self.seen[outer.index()])
                            && with_globals.matches(alternative, node)
                    })
                {
                    continue;
                }
                fired = rule.pattern;
                bind(&mut self.variables, &rule.lets, evaluator);
                let evaluator = Evaluator { variables: &self.variables, ..evaluator };
                for assertion in &rule.assertions {
                    if (assertion.once && self.spent.contains(&assertion.case))
                        || evaluator.boolean(&assertion.test, Focus::on(node))
                    {
                        continue;
                    }
                    self.spent.extend((assertion.once && assertion.link.is_none()).then_some(assertion.case));
                    let at = assertion.at.as_ref().and_then(|at| evaluator.first(at, Focus::on(node)));
                    report(Breach { case: assertion.case, node: at.unwrap_or(node), assertion, evaluator });
                }
            }
        }
    }

    fn index_keys(&self, evaluator: Evaluator<'_>) -> Vec<KeyIndex> {
        let mut indices = Vec::new();
        for key in &self.rules.keys {
            indices.resize_with(indices.len().max(key.number + 1), KeyIndex::default);
            for node in evaluator.tree.subtree(NodeId::DOCUMENT) {
                let evaluator = Evaluator { current: node, ..evaluator };
                if key.context.0.iter().any(|alternative| evaluator.matches(alternative, node)) {
                    for value in evaluator.strings(&key.value, Focus::on(node)) {
                        indices[key.number].entry(value.into_owned()).or_default().push(node);
                    }
                }
            }
        }
        indices
    }
}

#[inline]
fn bind(variables: &mut [Value], bindings: &[Binding], evaluator: Evaluator<'_>) {
    for (slot, value) in bindings {
        let value = Evaluator { variables, ..evaluator }.value(value, Focus::on(evaluator.current));
        variables[*slot] = value;
    }
}

fn candidates<'r>(rules: &'r RuleSet, may_match: impl Fn(&Alternative) -> bool) -> Vec<Candidate<'r>> {
    let candidate = |rule: &'r Rule| Candidate {
        rule,
        alternatives: rule
            .context
            .0
            .iter()
            .filter(|alternative| may_match(alternative))
            .map(|alternative| (alternative, outer_name(alternative)))
            .collect(),
    };
    rules.rules.iter().map(candidate).filter(|candidate| !candidate.alternatives.is_empty()).collect()
}

fn outer_name(alternative: &Alternative) -> Option<Name> {
    alternative
        .steps
        .split_last()?
        .1
        .iter()
        .find_map(|step| if let Test::Name(name) = step.test { Some(name) } else { None })
}
