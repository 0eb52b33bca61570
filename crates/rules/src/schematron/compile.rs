//! Compiles a Schematron file into a rule set.

use foldhash::{HashMap, HashSet};

use super::{
    Firing, Let, Query, Schematron, SourceAssertion, SourceKey, SourcePattern, SourcePiece, SourceRule,
};
use crate::rule_set::{Binding, Key};
use crate::xpath::{Expr, Function, Pattern, Scope, Type, parse};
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
        let mut globals = self.globals()?;
        compiler.add_globals(&mut globals)?;
        for (index, pattern) in self.patterns.iter().enumerate() {
            compiler.scope.variables = visible_variables(&globals, Some(index));
            compiler.add_pattern(pattern)?;
        }
        compiler.rule_set.names = compiler.scope.names;
        Ok(())
    }

    fn globals(&self) -> Result<Vec<Global<'_>>, ProfileError> {
        refuse_duplicates(&self.lets)?;
        let mut owned: Vec<_> = self.lets.iter().map(|source| (source, None)).collect();
        for (index, pattern) in self.patterns.iter().enumerate() {
            refuse_duplicates(self.lets.iter().chain(&pattern.lets))?;
            owned.extend(pattern.lets.iter().map(|source| (source, Some(index))));
        }
        let mut counts: HashMap<&str, usize> = HashMap::default();
        for (source, _) in &owned {
            *counts.entry(&source.name).or_default() += 1;
        }
        let mut globals = Vec::new();
        for (source, pattern) in owned {
            globals.push(Global {
                source,
                pattern,
                is_unique: counts[source.name.as_str()] == 1,
                value: None,
            });
        }
        Ok(globals)
    }
}

/// A variable of the schema, the phase or a pattern. All of these are evaluated at the document node.
struct Global<'a> {
    source: &'a Let,
    /// The index of the pattern that declares it.
    pattern: Option<usize>,
    /// If several patterns declare a name, each sees only its own variable. Otherwise all see it.
    is_unique: bool,
    /// What stands for it in an expression, once it is compiled.
    value: Option<Expr>,
}

fn visible_variables(globals: &[Global<'_>], pattern: Option<usize>) -> Vec<(String, Expr)> {
    let visible = globals.iter().filter(|global| global.is_unique || global.pattern == pattern);
    visible.filter_map(|global| Some((global.source.name.clone(), global.value.clone()?))).collect()
}

fn refuse_duplicates<'a>(lets: impl IntoIterator<Item = &'a Let>) -> Result<(), ProfileError> {
    let mut names = HashSet::default();
    for Let { name, value } in lets {
        if !names.insert(name) {
            let error = value.origin.error(format!("the variable ${name} is declared twice"));
            return Err(error.help("rename or remove one of the two"));
        }
    }
    Ok(())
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

    /// A variable may use one that is written later. So those that do not compile are tried again after the others,
    /// which also puts them in the order in which they can be evaluated.
    fn add_globals(&mut self, globals: &mut [Global<'_>]) -> Result<(), ProfileError> {
        loop {
            let mut errors = Vec::new();
            let mut has_progressed = false;
            for index in 0..globals.len() {
                if globals[index].value.is_some() {
                    continue;
                }
                self.scope.variables = visible_variables(globals, globals[index].pattern);
                match self.expr(&globals[index].source.value) {
                    Ok(value) => {
                        let RuleSet { slots, globals: bindings, .. } = self.rule_set;
                        globals[index].value = Some(declare(value, slots, bindings));
                        has_progressed = true;
                    }
                    Err(error) => errors.push(error),
                }
            }
            if errors.is_empty() {
                return Ok(());
            }
            if !has_progressed {
                self.refuse_faulty_global(globals)?;
                return Err(errors.swap_remove(0).help("let no variable depend on itself"));
            }
        }
    }

    /// Finds the variable that has a fault of its own, among those that only wait for another.
    fn refuse_faulty_global(&mut self, globals: &[Global<'_>]) -> Result<(), ProfileError> {
        let waiting = globals.iter().filter(|global| global.value.is_none());
        for global in waiting.clone() {
            self.scope.variables = visible_variables(globals, global.pattern);
            for other in waiting.clone().filter(|other| other.is_unique || other.pattern == global.pattern) {
                // Nodes can stand wherever a value of any type can.
                self.scope.variables.push((other.source.name.clone(), Expr::Variable(0, Type::Nodes)));
            }
            self.expr(&global.source.value)?;
        }
        Ok(())
    }

    fn add_pattern(&mut self, pattern: &SourcePattern) -> Result<(), ProfileError> {
        // The index of its first rule tells a pattern from all others.
        let first_rule = self.rule_set.rules.len();
        for rule in &pattern.rules {
            let number = match pattern.firing {
                Firing::First => first_rule,
                Firing::All => self.rule_set.rules.len(),
            };
            self.add_rule(rule, number)?;
        }
        Ok(())
    }

    fn add_rule(&mut self, rule: &SourceRule, pattern_number: usize) -> Result<(), ProfileError> {
        let outer_variables = self.scope.variables.len();
        let context = self.match_pattern(&rule.context)?;
        refuse_duplicates(&rule.lets)?;
        let mut lets = Vec::new();
        for source in &rule.lets {
            let value = self.expr(&source.value)?;
            let variable = declare(value, &mut self.rule_set.slots, &mut lets);
            self.scope.variables.push((source.name.clone(), variable));
        }
        let mut assertions = Vec::new();
        for assertion in &rule.assertions {
            assertions.push(self.assertion(assertion)?);
        }
        self.rule_set.rules.push(Rule { context, assertions, lets, pattern: Some(pattern_number) });
        self.scope.variables.truncate(outer_variables);
        Ok(())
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
            at: subject.filter(|subject| matches!(subject.result_type(), Type::Nodes | Type::Sequence)),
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
        parse(&query.source, &mut self.scope).map_err(|problem| query.error(&problem))
    }

    /// The XSLT pattern of a rule's or a key's context.
    fn match_pattern(&mut self, query: &Query) -> Result<Pattern, ProfileError> {
        Pattern::new(&self.expr(query)?).map_err(|problem| query.error(&problem))
    }
}

/// Returns what stands for a variable of this value. If it must be evaluated, it gets a slot and joins `bindings`.
fn declare(value: Expr, slots: &mut usize, bindings: &mut Vec<Binding>) -> Expr {
    // A string is put in place of its variable, so it can stand where a literal must, as in `key()`.
    if matches!(value, Expr::Literal(_)) {
        return value;
    }
    let variable = Expr::Variable(*slots, value.result_type());
    bindings.push(Binding { slot: *slots, value });
    *slots += 1;
    variable
}

impl Query {
    fn error(&self, problem: &str) -> ProfileError {
        self.origin.error(format!("cannot use \"{}\": {problem}", self.source.trim()))
    }
}
