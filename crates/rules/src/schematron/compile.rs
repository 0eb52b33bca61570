//! Compiles Schematron files into a rule set.

use super::{Let, Piece, Query, Schematron};
use crate::profile::{Layer, Profile};
use crate::rule_set::{Binding, Key};
use crate::xpath::{Dialect, Expr, Function, Pattern, Scope, Type, parse};
use crate::{Assertion, ProfileError, Rule, RuleSet, Template, template};

impl RuleSet {
    pub(crate) fn with_schematron(
        mut self,
        profile: &Profile,
        layers: &[Layer],
    ) -> Result<Self, ProfileError> {
        if layers.contains(&Layer::Profile) {
            profile.schematrons.iter().try_for_each(|file| self.add_schematron(file))?;
        }
        Ok(self)
    }

    pub(super) fn add_schematron(&mut self, file: &Schematron) -> Result<(), ProfileError> {
        let names = std::mem::take(&mut self.names);
        let mut scope =
            Scope { dialect: file.dialect, names, namespaces: file.namespaces.clone(), ..Scope::default() };
        // The keys of earlier files keep their numbers, but not their names.
        scope.keys.resize(self.keys.len(), String::new());
        for key in &file.keys {
            let (context, value) = (pattern(&key.context, &mut scope)?, expr(&key.value, &mut scope)?);
            let number = file.keys.iter().position(|other| other.name == key.name).unwrap_or_default();
            self.keys.push(Key { number: scope.keys.len() + number, context, value });
        }
        scope.keys.extend(file.keys.iter().map(|key| key.name.clone()));
        let globals = self.bind(&file.lets, &mut scope)?;
        self.globals.extend(globals);
        for source in &file.patterns {
            let (outside_pattern, number) = (scope.variables.len(), self.rules.len());
            let globals = self.bind(&source.lets, &mut scope)?;
            self.globals.extend(globals);
            for rule in &source.rules {
                let (outside_rule, context) = (scope.variables.len(), pattern(&rule.context, &mut scope)?);
                let lets = self.bind(&rule.lets, &mut scope)?;
                let assertions =
                    rule.assertions.iter().map(|own| assertion(own, &mut scope)).collect::<Result<_, _>>()?;
                self.rules.push(Rule { context, assertions, lets, pattern: Some(number) });
                scope.variables.truncate(outside_rule);
            }
            scope.variables.truncate(outside_pattern);
        }
        self.names = scope.names;
        Ok(())
    }

    fn bind(&mut self, lets: &[Let], scope: &mut Scope) -> Result<Vec<Binding>, ProfileError> {
        let mut bindings = Vec::new();
        for (name, query) in lets {
            let value = match expr(query, scope)? {
                constant @ Expr::Literal(_) => constant,
                computed => {
                    let variable = Expr::Variable(self.slots, computed.result_type());
                    bindings.push((self.slots, computed));
                    self.slots += 1;
                    variable
                }
            };
            scope.variables.push((name.clone(), value));
        }
        Ok(bindings)
    }
}

fn assertion(source: &super::Assertion, scope: &mut Scope) -> Result<Assertion, ProfileError> {
    let test = expr(&source.test, scope)?;
    let subject = source.subject.as_ref().map(|subject| expr(subject, scope)).transpose()?;
    Ok(Assertion {
        case: source.case,
        test: if source.is_report { Expr::Call(Function::Not, vec![test]) } else { test },
        at: subject.filter(|subject| subject.result_type() == Type::Nodes),
        message: words(&source.message, scope)?,
        help: words(&source.diagnostics, scope)?,
        once: false,
        link: None,
    })
}

fn words(pieces: &[Piece], scope: &mut Scope) -> Result<Template, ProfileError> {
    let piece = |piece: &Piece| match piece {
        Piece::Text(text) => Ok(template::Piece::Text(text.clone())),
        Piece::Value(query) => expr(query, scope).map(template::Piece::Value),
    };
    pieces.iter().map(piece).collect::<Result<_, _>>().map(Template)
}

fn expr(query: &Query, scope: &mut Scope) -> Result<Expr, ProfileError> {
    parse(&query.0, scope).map_err(|problem| match scope.dialect {
        Dialect::Xslt2 => refusal(query, &problem).help(
            "of XPath 2.0, only matches, exists, empty, ends-with, lower-case and upper-case are supported",
        ),
        _ => refusal(query, &problem),
    })
}

fn pattern(query: &Query, scope: &mut Scope) -> Result<Pattern, ProfileError> {
    Pattern::new(&expr(query, scope)?).map_err(|problem| refusal(query, &problem))
}

fn refusal(Query(source, origin): &Query, problem: &str) -> ProfileError {
    origin.error(format!("cannot use \"{}\": {problem}", source.trim()))
}
