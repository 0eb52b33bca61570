//! Compiles a Schematron file into a rule set.

use super::{Let, Query, Schematron, SourceAssertion, SourceKey, SourcePattern, SourcePiece, SourceRule};
use crate::rule_set::{Binding, Key};
use crate::xpath::{Dialect, Expr, Function, Pattern, Scope, Type, parse};
use crate::{Assertion, Piece, ProfileError, Rule, RuleSet, Template};

impl Schematron {
    /// Adds the file's keys, variables and rules. After an error, the rule set is of no use.
    pub fn compile_into(&self, rule_set: &mut RuleSet) -> Result<(), ProfileError> {
        let scope = Scope {
            dialect: self.dialect,
            // Parsing adds to the names, so the scope holds them until the end.
            names: std::mem::take(&mut rule_set.names),
            namespaces: self.namespaces.clone(),
            ..Scope::default()
        };
        let mut compiler = FileCompiler { rule_set, scope };
        compiler.add_keys(&self.keys)?;
        compiler.add_globals(&self.lets)?;
        for pattern in &self.patterns {
            compiler.add_pattern(pattern)?;
        }
        compiler.rule_set.names = compiler.scope.names;
        Ok(())
    }
}

struct FileCompiler<'a> {
    rule_set: &'a mut RuleSet,
    scope: Scope,
}

impl FileCompiler<'_> {
    fn add_keys(&mut self, keys: &[SourceKey]) -> Result<(), ProfileError> {
        // The keys of earlier files keep their numbers, but this file cannot name them.
        let first_number = self.rule_set.keys.len();
        self.scope.keys.resize(first_number, String::new());
        for key in keys {
            let context = self.match_pattern(&key.context)?;
            let value = self.expr(&key.value)?;
            // Declarations of the same name fill one index.
            let first_of_name = keys.iter().position(|other| other.name == key.name).unwrap_or_default();
            self.rule_set.keys.push(Key { number: first_number + first_of_name, context, value });
        }
        // The names come into scope last, so that no key is defined by `key()`, whose index may not be built yet.
        self.scope.keys.extend(keys.iter().map(|key| key.name.clone()));
        Ok(())
    }

    fn add_globals(&mut self, lets: &[Let]) -> Result<(), ProfileError> {
        let bindings = self.declare(lets)?;
        self.rule_set.globals.extend(bindings);
        Ok(())
    }

    fn add_pattern(&mut self, pattern: &SourcePattern) -> Result<(), ProfileError> {
        let outer_variables = self.scope.variables.len();
        // The index of its first rule tells a pattern from all others.
        let number = self.rule_set.rules.len();
        // Like those of the schema, a pattern's variables are evaluated at the document node.
        self.add_globals(&pattern.lets)?;
        for rule in &pattern.rules {
            self.add_rule(rule, number)?;
        }
        self.scope.variables.truncate(outer_variables);
        Ok(())
    }

    fn add_rule(&mut self, rule: &SourceRule, pattern_number: usize) -> Result<(), ProfileError> {
        let outer_variables = self.scope.variables.len();
        let context = self.match_pattern(&rule.context)?;
        let lets = self.declare(&rule.lets)?;
        let mut assertions = Vec::new();
        for assertion in &rule.assertions {
            assertions.push(self.assertion(assertion)?);
        }
        self.rule_set.rules.push(Rule { context, assertions, lets, pattern: Some(pattern_number) });
        self.scope.variables.truncate(outer_variables);
        Ok(())
    }

    /// Brings variables into scope, and returns those that must be evaluated.
    fn declare(&mut self, lets: &[Let]) -> Result<Vec<Binding>, ProfileError> {
        let mut bindings = Vec::new();
        for Let { name, value } in lets {
            let value = self.expr(value)?;
            // A string is put in place of its variable, so it can stand where a literal must, as in `matches()`.
            if matches!(value, Expr::Literal(_)) {
                self.scope.variables.push((name.clone(), value));
                continue;
            }
            let slot = self.rule_set.slots;
            self.rule_set.slots += 1;
            self.scope.variables.push((name.clone(), Expr::Variable(slot, value.result_type())));
            bindings.push(Binding { slot, value });
        }
        Ok(bindings)
    }

    fn assertion(&mut self, source: &SourceAssertion) -> Result<Assertion, ProfileError> {
        let mut test = self.expr(&source.test)?;
        if source.is_report {
            test = Expr::Call(Function::Not, vec![test]);
        }
        let subject = source.subject.as_ref().map(|subject| self.expr(subject)).transpose()?;
        Ok(Assertion {
            case: source.case,
            test,
            at: subject.filter(|subject| subject.result_type() == Type::Nodes),
            message: self.template(&source.message)?,
            help: self.template(&source.diagnostics)?,
            once: false,
            link: None,
        })
    }

    fn template(&mut self, source: &[SourcePiece]) -> Result<Template, ProfileError> {
        let mut pieces = Vec::new();
        for piece in source {
            pieces.push(match piece {
                SourcePiece::Text(text) => Piece::Text(text.clone()),
                SourcePiece::Value(query) => Piece::Value(self.expr(query)?),
            });
        }
        Ok(Template(pieces))
    }

    fn expr(&mut self, query: &Query) -> Result<Expr, ProfileError> {
        parse(&query.source, &mut self.scope).map_err(|problem| match self.scope.dialect {
            Dialect::Xslt2 => query.error(&problem).help(
                "of XPath 2.0, only matches, exists, empty, ends-with, lower-case and upper-case are supported",
            ),
            Dialect::Profile | Dialect::Xslt1 => query.error(&problem),
        })
    }

    /// The XSLT pattern of a rule's or a key's context.
    fn match_pattern(&mut self, query: &Query) -> Result<Pattern, ProfileError> {
        Pattern::new(&self.expr(query)?).map_err(|problem| query.error(&problem))
    }
}

impl Query {
    fn error(&self, problem: &str) -> ProfileError {
        self.origin.error(format!("cannot use \"{}\": {problem}", self.source.trim()))
    }
}
