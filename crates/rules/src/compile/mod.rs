//! Turns a profile's restrictions into XPath assertions.

use std::sync::Arc;

use cityschema_schemas::namespaces::standard_bindings;
use cityschema_schemas::{Module, Version};
use cityschema_xml::{Name, Names};
use cityschema_xsd::datatype::Pattern as Regex;
use cityschema_xsd::model::Occurs;

use crate::profile::{Case, Check, Layer, Profile, Restriction, Subject, ValueTest};
use crate::xpath::{Expr, Path, Pattern, Scope, Step, Test, Type, literal, parse};
use crate::{Assertion, CaseId, LinkTest, ProfileError, Rule, RuleSet, Template};

impl RuleSet {
    /// Compiles only the Schematron files, for documents that are not CityGML.
    pub fn of_schematron(profile: &Profile, names: Names, layers: &[Layer]) -> Result<Self, ProfileError> {
        Self { names, ..Self::default() }.with_schematron(profile, layers)
    }

    /// Compiles the rules of these layers. `names` are the schema's.
    pub fn compile(
        profile: &Profile,
        version: Version,
        names: Names,
        layers: &[Layer],
    ) -> Result<Self, ProfileError> {
        let scope = profile.scope(version, names);
        let mut compiler = Compiler { profile, version, scope, rules: Vec::new() };
        let is_selected =
            |layer: Layer| layers.contains(&layer) && (layer != Layer::Profile || profile.covers(version));
        for (rule, spec) in profile.rules.iter().enumerate().filter(|(_, spec)| is_selected(spec.layer())) {
            for (index, case) in spec.cases.iter().enumerate().filter(|(_, case)| case.applies_to(version)) {
                compiler
                    .case(CaseId { rule, case: index }, case)
                    .map_err(|problem| case.origin.error(format!("in the rule {}: {problem}", spec.id)))?;
            }
        }
        let rules = compiler.rules.into_iter().map(|(_, rule)| rule).collect();
        Self { names: compiler.scope.names, rules, ..Self::default() }
            .with_schematron(profile, if profile.covers(version) { layers } else { &[] })
    }
}

impl Profile {
    /// What the names in its expressions mean, for one version.
    pub fn scope(&self, version: Version, names: Names) -> Scope {
        let mut namespaces = standard_bindings(version);
        namespaces.extend(self.namespaces.clone());
        let lists = self.code_lists.iter().map(|(name, codes)| {
            Arc::new((name.clone(), codes.iter().map(|code| code.code.clone()).collect()))
        });
        Scope {
            names,
            namespaces,
            definitions: self.definitions.clone(),
            lists: lists.collect(),
            ..Scope::default()
        }
    }

    /// The modules that a case forbids.
    pub fn forbidden_modules(&self, id: CaseId, version: Version) -> Vec<Module> {
        match &self.rules[id.rule].cases[id.case].restriction {
            Restriction::ForbidModules(modules) => modules.clone(),
            Restriction::Native(Check::Modules) if self.native(Check::Modules, version) == Some(id) => {
                let cases = || self.rules.iter().flat_map(|rule| &rule.cases);
                let has_own_rule = |module: &Module| {
                    cases().any(|case| matches!(&case.restriction, Restriction::ForbidModules(named) if named.contains(module)))
                };
                version
                    .modules()
                    .filter(|module| !self.allows_module(*module, version) && !has_own_rule(module))
                    .collect()
            }
            _ => Vec::new(),
        }
    }
}

struct Compiler<'a> {
    profile: &'a Profile,
    version: Version,
    scope: Scope,
    /// Each with the source of its context, so that a context is matched once for all its assertions.
    rules: Vec<(Vec<String>, Rule)>,
}

/// An assertion before its case has had its say.
struct Draft {
    /// Each pattern lies within the one before.
    context: Vec<String>,
    test: Expr,
    at: Option<String>,
    message: String,
    help: String,
}

impl Compiler<'_> {
    fn expr(&mut self, source: &str) -> Result<Expr, String> {
        parse(source, &mut self.scope)
            .map_err(|problem| format!("cannot use \"{}\": {problem}", source.trim()))
    }

    fn case(&mut self, id: CaseId, case: &Case) -> Result<(), String> {
        let context = Vec::from_iter(case.context.clone());
        let drafts = match &case.restriction {
            Restriction::Assert(test) => {
                let title = self.profile.rules[id.rule].docs.title.clone();
                let message = escape(&title.unwrap_or_else(|| format!("this does not hold: {test}")));
                vec![Draft { context, test: self.expr(test)?, at: None, message, help: String::new() }]
            }
            Restriction::Occurs(subjects, occurs) => {
                let drafts = subjects.iter().map(|subject| self.occurrence(&context, subject, *occurs));
                drafts.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect()
            }
            Restriction::Value(subjects, test) if subjects.is_empty() => {
                vec![self.value(&context, None, test)?]
            }
            Restriction::Value(subjects, test) => subjects
                .iter()
                .map(|subject| self.value(&context, Some(subject), test))
                .collect::<Result<_, _>>()?,
            Restriction::Holds(_) | Restriction::HeldBy(_) => {
                let (message, help) = (String::new(), String::new());
                vec![Draft { context, test: self.expr("false()")?, at: None, message, help }]
            }
            Restriction::Schematron { .. } => Vec::new(),
            Restriction::ForbidModules(_) | Restriction::Native(_) => {
                self.forbid_modules(self.profile.forbidden_modules(id, self.version))?
            }
        };
        drafts.into_iter().try_for_each(|draft| self.add(id, case, draft))
    }

    fn add(&mut self, id: CaseId, case: &Case, draft: Draft) -> Result<(), String> {
        let at = case.at.as_ref().or(draft.at.as_ref()).map(|at| self.expr(at)).transpose()?;
        if at.as_ref().is_some_and(|at| at.result_type() != Type::Nodes) {
            return Err("at must select a node".into());
        }
        let mut template = |own: &Option<String>, default: &str| {
            let source = own.as_deref().unwrap_or(default);
            Template::parse(source, &mut self.scope)
                .map_err(|problem| format!("cannot use \"{source}\": {problem}"))
        };
        let (message, help) = (template(&case.message, &draft.message)?, template(&case.help, &draft.help)?);
        let link = match &case.restriction {
            Restriction::Holds(names) => Some(LinkTest::Holds(self.element_names(names)?)),
            Restriction::HeldBy(names) => Some(LinkTest::HeldBy(self.element_names(names)?)),
            _ => None,
        };
        let assertion = Assertion { case: id, test: draft.test, at, message, help, once: case.once, link };
        if let Some((_, rule)) = self.rules.iter_mut().find(|(context, _)| *context == draft.context) {
            rule.assertions.push(assertion);
            return Ok(());
        }
        let pattern = |source: &String| {
            Pattern::new(&self.expr(source)?).map_err(|problem| format!("cannot use \"{source}\": {problem}"))
        };
        let patterns = draft.context.iter().map(pattern).collect::<Result<Vec<_>, _>>()?;
        let context =
            patterns.into_iter().reduce(|outer, inner| outer.then(&inner)).ok_or("it has no context")?;
        self.rules.push((
            draft.context,
            Rule { context, assertions: vec![assertion], lets: Vec::new(), pattern: None },
        ));
        Ok(())
    }

    fn element_names(&mut self, sources: &[String]) -> Result<Arc<[Name]>, String> {
        let name = |source: &String| match self.expr(source)? {
            Expr::Path(Path { steps, .. }) => match steps[..] {
                [Step { test: Test::Name(name), .. }] => Ok(name),
                _ => Err(format!("{source} is not the name of an element")),
            },
            _ => Err(format!("{source} is not the name of an element")),
        };
        sources.iter().map(name).collect()
    }

    /// The path to a subject, and what a message calls it.
    fn subject(&self, subject: &Subject) -> (String, String) {
        match subject {
            Subject::Path(path) => (
                path.clone(),
                escape(&path.strip_prefix('@').map_or(path.clone(), |name| format!("attribute {name}"))),
            ),
            Subject::Generic(name) => {
                let path = match self.version {
                    Version::V3 => format!("core:genericAttribute/*[gen:name = {}]", literal(name)),
                    _ => format!("gen:*[@name = {}]", literal(name)),
                };
                (path, format!("generic attribute {}", escape(name)))
            }
        }
    }

    fn occurrence(
        &mut self,
        context: &[String],
        subject: &Subject,
        occurs: Occurs,
    ) -> Result<Vec<Draft>, String> {
        let (path, label) = self.subject(subject);
        if occurs.max == Some(0) {
            let label = if matches!(subject, Subject::Generic(_)) {
                format!("the {label}")
            } else {
                "{name()}".into()
            };
            let message = format!(
                "{label} is not allowed{}",
                if context.is_empty() { "" } else { " in this {local-name(..)}" }
            );
            let test = self.expr("false()")?;
            return Ok(vec![Draft {
                context: [context, &[path]].concat(),
                test,
                at: None,
                message,
                help: "remove it".into(),
            }]);
        }
        let mut drafts = Vec::new();
        let mut draft = |test: &str, at, problem: String, help: &str| {
            let message = format!("this {{local-name()}} has {problem}");
            self.expr(test).map(|test| {
                drafts.push(Draft { context: context.to_vec(), test, at, message, help: help.into() })
            })
        };
        match occurs.min {
            0 => {}
            1 => draft(&path, None, format!("no {label}"), "add it")?,
            min => draft(
                &format!("count({path}) >= {min}"),
                None,
                format!("{label} fewer than {min} times"),
                "add the missing ones",
            )?,
        }
        if let Some(max) = occurs.max {
            let (at, times) = (
                format!("({path})[{max} + 1]"),
                if max == 1 { "once".into() } else { format!("{max} times") },
            );
            draft(
                &format!("count({path}) <= {max}"),
                Some(at),
                format!("{label} more than {times}"),
                "remove the surplus",
            )?;
        }
        Ok(drafts)
    }

    fn value(
        &mut self,
        context: &[String],
        subject: Option<&Subject>,
        test: &ValueTest,
    ) -> Result<Draft, String> {
        let (path, label) = match subject {
            Some(generic @ Subject::Generic(name)) => {
                (Some(self.subject(generic).0 + "/gen:value"), escape(name))
            }
            Some(Subject::Path(path)) => (Some(path.clone()), "{local-name()}".into()),
            None => (None, "{local-name()}".into()),
        };
        let value = format!("{label} \"{{normalize-space()}}\"");
        let choose = |codes: Vec<&str>| match codes.len() {
            0..=20 => escape(&format!("use one of: {}", codes.join(", "))),
            count => format!("use one of the list's {count} codes; `cityschema explain` shows them"),
        };
        let (test, message, help) = match test {
            ValueTest::CodeList(name) => {
                let test = self.expr(&format!("in-list(., {})", literal(name)))?;
                let codes =
                    self.profile.code_lists.get(name).into_iter().flatten().map(|code| code.code.as_str());
                (test, format!("{value} is not in the code list {}", escape(name)), choose(codes.collect()))
            }
            ValueTest::Values(values) => {
                let test = Expr::InList(
                    Box::new(self.expr(".")?),
                    Arc::new((String::new(), values.iter().cloned().collect())),
                );
                (test, format!("{value} is not allowed"), choose(values.iter().map(String::as_str).collect()))
            }
            ValueTest::Pattern(pattern) => {
                let test = Expr::Fits(Box::new(self.expr(".")?), Arc::new(Regex::deferred(pattern)));
                (
                    test,
                    format!("{value} does not match the pattern {}", escape(pattern)),
                    "correct the value".into(),
                )
            }
            ValueTest::MaxDecimals(most) => {
                let test = self.expr(&format!("not(exceeds-decimals(., {most}))"))?;
                (test, format!("{label} has more than {most} decimals"), format!("round to {most} decimals"))
            }
        };
        Ok(Draft { context: context.iter().cloned().chain(path).collect(), test, at: None, message, help })
    }

    /// Only the outermost element of a module is reported.
    fn forbid_modules(&mut self, modules: impl IntoIterator<Item = Module>) -> Result<Vec<Draft>, String> {
        let forbid = |module: Module| {
            Ok(Draft {
                context: vec![format!("{}:*", module.prefix())],
                test: self.expr(&format!("ancestor::{}:*", module.prefix()))?,
                at: None,
                message: format!(
                    "{{local-name()}} belongs to the module {module}, which the profile does not include"
                ),
                help: format!("remove it, or check against a profile with the module {module}"),
            })
        };
        modules.into_iter().map(forbid).collect()
    }
}

/// A text as part of a message template.
fn escape(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
