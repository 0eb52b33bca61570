//! Compiled rules.

use cityschema_xml::tree::Detail;
use cityschema_xml::{Name, Names};

use crate::Template;
use crate::xpath::{Expr, Pattern, Reach};

/// A case of a rule of the profile, as indices into its rules and their cases.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CaseId {
    pub rule: usize,
    pub case: usize,
}

/// The assertions of a profile, for one version of CityGML.
#[derive(Debug, Default)]
pub struct RuleSet {
    /// The schema's names, and any others that the rules use.
    pub names: Names,
    pub rules: Vec<Rule>,
}

/// Assertions that share a context.
#[derive(Clone, Debug)]
pub struct Rule {
    pub context: Pattern,
    pub assertions: Vec<Assertion>,
}

#[derive(Clone, Debug)]
pub struct Assertion {
    pub case: CaseId,
    pub test: Expr,
    /// Where a breach is reported, if not at the context node.
    pub at: Option<Expr>,
    pub message: Template,
    pub help: Template,
    /// Whether only the first breach in a file is a finding.
    pub once: bool,
}

impl Assertion {
    pub fn expressions(&self) -> impl Iterator<Item = &Expr> {
        std::iter::once(&self.test)
            .chain(&self.at)
            .chain(self.message.expressions())
            .chain(self.help.expressions())
    }
}

impl RuleSet {
    /// The detail that the tree must have, and the first case that must see the whole document, if one must.
    /// `root` has the children `headers`, which stay in the tree, and `members`, which come and go.
    pub fn needs(&self, root: Name, headers: &[Name], members: &[Name]) -> (Detail, Option<CaseId>) {
        let mut reach = Reach::new(root, headers, members);
        let mut global = None;
        for rule in &self.rules {
            reach.context(&rule.context);
            for assertion in &rule.assertions {
                for expr in std::iter::once(&assertion.test).chain(&assertion.at) {
                    reach.nodes(expr);
                }
                assertion
                    .message
                    .expressions()
                    .chain(assertion.help.expressions())
                    .for_each(|expr| reach.text(expr));
                global = global.or(reach.leaves_member.then_some(assertion.case));
            }
        }
        (reach.detail, global)
    }
}
