//! Turns a profile into a rule set. `draft` translates each restriction into XPath, and this module groups the
//! resulting assertions by their context.

mod draft;

use std::sync::Arc;

use cityschema_schemas::Version;
use cityschema_schemas::namespaces::standard_bindings;
use cityschema_xml::{Name, Names};

use crate::profile::{Case, Layer, Profile, Restriction};
use crate::xpath::{Expr, Pattern, Scope, Step, Test, Type};
use crate::{Assertion, CaseId, LinkTest, ProfileError, Rule, RuleSet, Template};
use draft::{Draft, Drafter, parse_expr};

impl RuleSet {
    /// Compiles only the Schematron files, for documents that are not CityGML.
    pub fn of_schematron(profile: &Profile, names: Names, layers: &[Layer]) -> Result<Self, ProfileError> {
        let mut rule_set = Self { names, ..Self::default() };
        if layers.contains(&Layer::Profile) {
            rule_set.add_schematrons(profile)?;
        }
        Ok(rule_set)
    }

    /// Compiles the rules of these layers. `names` are the schema's.
    pub fn compile(
        profile: &Profile,
        version: Version,
        names: Names,
        layers: &[Layer],
    ) -> Result<Self, ProfileError> {
        // Only the layer `profile` is limited to the versions that the profile is written for.
        let is_selected =
            |layer: Layer| layers.contains(&layer) && (layer != Layer::Profile || profile.covers(version));
        let scope = profile.scope(version, names);
        let mut compiler = Compiler { profile, version, scope, groups: Vec::new() };
        for (id, case) in profile.cases() {
            let rule = &profile.rules[id.rule];
            if is_selected(rule.layer()) && case.applies_to(version) {
                compiler
                    .add_case(id, case)
                    .map_err(|problem| case.origin.error(format!("in the rule {}: {problem}", rule.id)))?;
            }
        }
        let mut rule_set = compiler.finish();
        if is_selected(Layer::Profile) {
            rule_set.add_schematrons(profile)?;
        }
        Ok(rule_set)
    }

    fn add_schematrons(&mut self, profile: &Profile) -> Result<(), ProfileError> {
        for schematron in &profile.schematrons {
            schematron.compile_into(self)?;
        }
        Ok(())
    }
}

impl Profile {
    /// What the names in its expressions mean, for one version.
    pub fn scope(&self, version: Version, names: Names) -> Scope {
        // The profile's prefixes come last, so they hide the standard ones.
        let mut namespaces = standard_bindings(version);
        namespaces.extend(self.namespaces.clone());
        let mut lists = Vec::new();
        for (name, entries) in &self.code_lists {
            let codes = entries.iter().map(|entry| entry.code.clone()).collect();
            lists.push(Arc::new((name.clone(), codes)));
        }
        Scope { names, namespaces, definitions: self.definitions.clone(), lists, ..Scope::default() }
    }
}

struct Compiler<'a> {
    profile: &'a Profile,
    version: Version,
    scope: Scope,
    groups: Vec<Group>,
}

/// The assertions whose contexts are written alike. They share a rule, so that a node is matched once for all of them.
struct Group {
    context_source: Vec<String>,
    rule: Rule,
}

impl Compiler<'_> {
    fn add_case(&mut self, id: CaseId, case: &Case) -> Result<(), String> {
        let mut drafter = Drafter { profile: self.profile, version: self.version, scope: &mut self.scope };
        for draft in drafter.drafts(id, case)? {
            self.add_assertion(id, case, draft)?;
        }
        Ok(())
    }

    /// What the case says of the place and the wording takes precedence over the draft.
    fn add_assertion(&mut self, id: CaseId, case: &Case, draft: Draft) -> Result<(), String> {
        let at = match case.at.as_ref().or(draft.at.as_ref()) {
            Some(source) => Some(self.location(source)?),
            None => None,
        };
        let message = self.template(case.message.as_ref().unwrap_or(&draft.message))?;
        let help = self.template(case.help.as_ref().unwrap_or(&draft.help))?;
        let link = match &case.restriction {
            Restriction::Holds(names) => Some(LinkTest::Holds(self.element_names(names)?)),
            Restriction::HeldBy(names) => Some(LinkTest::HeldBy(self.element_names(names)?)),
            _ => None,
        };
        let assertion = Assertion { case: id, test: draft.test, at, message, help, once: case.once, link };

        if let Some(group) = self.groups.iter_mut().find(|group| group.context_source == draft.context) {
            group.rule.assertions.push(assertion);
            return Ok(());
        }
        let context = self.context(&draft.context)?;
        let rule = Rule { context, assertions: vec![assertion], lets: Vec::new(), pattern: None };
        self.groups.push(Group { context_source: draft.context, rule });
        Ok(())
    }

    /// The expression of an `at`.
    fn location(&mut self, source: &str) -> Result<Expr, String> {
        let expr = parse_expr(source, &mut self.scope)?;
        if expr.result_type() != Type::Nodes {
            return Err("at must select a node".into());
        }
        Ok(expr)
    }

    fn template(&mut self, source: &str) -> Result<Template, String> {
        Template::parse(source, &mut self.scope)
            .map_err(|problem| format!("cannot use \"{source}\": {problem}"))
    }

    /// Joins patterns of which each lies within the one before.
    fn context(&mut self, sources: &[String]) -> Result<Pattern, String> {
        let mut patterns = Vec::new();
        for source in sources {
            let expr = parse_expr(source, &mut self.scope)?;
            patterns
                .push(Pattern::new(&expr).map_err(|problem| format!("cannot use \"{source}\": {problem}"))?);
        }
        let joined = patterns.into_iter().reduce(|outer, inner| outer.then(&inner));
        joined.ok_or_else(|| "it has no context".into())
    }

    fn element_names(&mut self, sources: &[String]) -> Result<Arc<[Name]>, String> {
        sources.iter().map(|source| self.element_name(source)).collect()
    }

    fn element_name(&mut self, source: &str) -> Result<Name, String> {
        if let Expr::Path(path) = parse_expr(source, &mut self.scope)?
            && let [Step { test: Test::Name(name), .. }] = path.steps[..]
        {
            return Ok(name);
        }
        Err(format!("{source} is not the name of an element"))
    }

    fn finish(self) -> RuleSet {
        let rules = self.groups.into_iter().map(|group| group.rule).collect();
        RuleSet { names: self.scope.names, rules, ..RuleSet::default() }
    }
}
