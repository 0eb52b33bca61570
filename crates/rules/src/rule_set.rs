//! Compiled rules.

use std::sync::Arc;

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
    /// Evaluated at the document node.
    pub globals: Vec<Binding>,
    /// The number of variables, those of rules included.
    pub slots: usize,
    pub keys: Vec<Key>,
}

/// A variable's slot and value.
pub type Binding = (usize, Expr);

/// An `xsl:key`. Several may share a number.
#[derive(Clone, Debug)]
pub struct Key {
    pub number: usize,
    pub context: Pattern,
    pub value: Expr,
}

/// Assertions that share a context.
#[derive(Clone, Debug)]
pub struct Rule {
    pub context: Pattern,
    pub assertions: Vec<Assertion>,
    pub lets: Vec<Binding>,
    /// Of the rules of one Schematron pattern, only the first that matches applies.
    pub pattern: Option<usize>,
}

/// A demand that follows links through the whole file, so the caller must decide it.
#[derive(Clone, Debug)]
pub enum LinkTest {
    /// The property holds, or links to, one of these elements or what stands for them.
    Holds(Arc<[Name]>),
    /// The object lies in one of these properties, or one of them links to it.
    HeldBy(Arc<[Name]>),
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
    /// If it is set, `test` is false.
    pub link: Option<LinkTest>,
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
        for key in &self.keys {
            reach.context(&key.context);
            reach.text(&key.value);
        }
        reach.at_document();
        self.globals.iter().for_each(|(slot, value)| reach.bind(*slot, value));
        // What a global variable needs is blamed on the first Schematron assertion.
        let mut rules: Vec<&Rule> = self.rules.iter().collect();
        rules.sort_by_key(|rule| rule.pattern.is_none());
        for rule in rules {
            reach.context(&rule.context);
            rule.lets.iter().for_each(|(slot, value)| reach.bind(*slot, value));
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
