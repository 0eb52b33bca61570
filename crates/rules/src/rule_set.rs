//! Compiled rules: what a profile and its Schematron files become, and what the runner applies.

use std::sync::Arc;

use cityschema_xml::tree::Detail;
use cityschema_xml::{Name, Names};

use crate::Template;
use crate::xpath::{Expr, Memo, Pattern, Reach};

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
    /// The variables that are evaluated at the document node.
    pub globals: Vec<Binding>,
    /// The number of variables, those of rules included.
    pub slots: usize,
    pub keys: Vec<Key>,
}

/// A variable, and the expression for its value.
#[derive(Clone, Debug)]
pub struct Binding {
    /// Its index among the evaluator's variables.
    pub slot: usize,
    pub value: Expr,
}

/// An `xsl:key`: an index of the nodes that match `context`, by `value`.
#[derive(Clone, Debug)]
pub struct Key {
    /// Keys of one name have one number, and fill one index.
    pub number: usize,
    pub context: Pattern,
    pub value: Expr,
}

/// Assertions that share a context.
#[derive(Clone, Debug)]
pub struct Rule {
    pub context: Pattern,
    pub assertions: Vec<Assertion>,
    /// The variables that are evaluated at each node that matches.
    pub lets: Vec<Binding>,
    /// The number of the Schematron pattern that it comes from, if any. Of the rules of one pattern, only the first
    /// that matches applies.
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

/// A test that must hold at each node of its rule's context.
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
    /// If it is set, `test` is `false()`, so that every node of the context is handed to the caller.
    pub link: Option<LinkTest>,
}

impl Assertion {
    pub fn expressions(&self) -> impl Iterator<Item = &Expr> {
        std::iter::once(&self.test).chain(&self.at).chain(self.template_expressions())
    }

    fn template_expressions(&self) -> impl Iterator<Item = &Expr> {
        self.message.expressions().chain(self.help.expressions())
    }
}

impl RuleSet {
    /// For the [`Evaluator`](crate::xpath::Evaluator) of one whole document.
    pub fn new_memo(&self) -> Memo {
        Memo::new(self.globals.iter().map(|global| global.slot).collect())
    }

    /// The detail that the tree must have, and the first case that must see the whole document, if one must.
    /// `root` has the children `headers`, which stay in the tree, and `members`, which come and go.
    pub fn needs(&self, root: Name, headers: &[Name], members: &[Name]) -> (Detail, Option<CaseId>) {
        let mut reach = Reach::new(root, headers, members);
        for key in &self.keys {
            reach.context(&key.context);
            reach.text(&key.value);
        }
        reach.at_document();
        for global in &self.globals {
            reach.bind(global.slot, &global.value);
        }

        // Keys and global variables have no case. They come from Schematron, so its rules are looked at first, and
        // the first of its assertions is named for what they need.
        let mut rules: Vec<&Rule> = self.rules.iter().collect();
        rules.sort_by_key(|rule| rule.pattern.is_none());
        let mut needs_document = None;
        for rule in rules {
            reach.context(&rule.context);
            for variable in &rule.lets {
                reach.bind(variable.slot, &variable.value);
            }
            for assertion in &rule.assertions {
                reach.nodes(&assertion.test);
                if let Some(at) = &assertion.at {
                    reach.nodes(at);
                }
                for expr in assertion.template_expressions() {
                    reach.text(expr);
                }
                if reach.leaves_member && needs_document.is_none() {
                    needs_document = Some(assertion.case);
                }
            }
        }
        (reach.detail, needs_document)
    }
}
