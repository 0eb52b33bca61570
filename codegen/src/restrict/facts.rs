//! What a profile says without conditions, which is all that a type or a schema can express.

use std::collections::BTreeSet;

use cityschema_rules::CaseId;
use cityschema_rules::profile::{
    Case, Code, Layer, Level, Profile, Restriction, RuleSpec, Subject, ValueTest,
};
use cityschema_rules::xpath::{Alternative, Axis, Pattern, Scope, Start, Step, Test, parse};
use cityschema_schemas::Version;
use cityschema_xsd::QName;
use cityschema_xsd::model::Occurs;

/// What a demand is about.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    Element(QName),
    Attribute(QName),
    /// The generic attribute of this name.
    Generic(String),
}

/// What a profile demands of a target.
#[derive(Clone, Debug)]
pub enum Demand {
    Occurs(Occurs),
    /// The list's name, and its codes.
    Codes(String, Vec<Code>),
}

impl Demand {
    /// Whether the target must occur at least once.
    pub fn requires_target(&self) -> bool {
        matches!(self, Self::Occurs(occurs) if occurs.min > 0)
    }

    fn forbids_target(&self) -> bool {
        matches!(self, Self::Occurs(occurs) if occurs.max == Some(0))
    }
}

/// One demand on one target.
struct Fact {
    /// The element within which it holds; `None` for anywhere.
    parent: Option<QName>,
    target: Target,
    demand: Demand,
    /// The index of the rule that it comes from.
    rule: usize,
}

impl Fact {
    fn holds_within(&self, parent: Option<&QName>) -> bool {
        self.parent.is_none() || self.parent.as_ref() == parent
    }
}

/// The unconditional demands of a profile on one version of CityGML.
#[derive(Default)]
pub struct Facts {
    /// Those of the modules that the profile leaves out.
    pub forbidden_namespaces: BTreeSet<String>,
    facts: Vec<Fact>,
}

impl Facts {
    /// Only errors count: what earns a warning may still be written.
    pub fn of(profile: &Profile, version: Version) -> Self {
        let mut facts = Self::default();
        let mut scope = profile.scope(version, Default::default());
        for (rule_index, rule) in profile.rules.iter().enumerate() {
            if rule.layer() != Layer::Profile {
                continue;
            }
            for (case_index, case) in rule.cases.iter().enumerate() {
                if case.level != Level::Error || !case.applies_to(version) {
                    continue;
                }
                for module in
                    profile.forbidden_modules(CaseId { rule: rule_index, case: case_index }, version)
                {
                    facts.forbidden_namespaces.insert(module.namespace(version));
                }
                if let Some((subjects, demand)) = demand_of(profile, &rule.id, &case.restriction) {
                    let context =
                        full_context(rule, case, version).map(|context| plain_names(context, &mut scope));
                    facts.add_case(rule_index, context, subjects, &demand, &mut scope);
                }
            }
        }
        facts
    }

    /// Adds a fact for each subject within each element of the context. Without a context, they hold anywhere.
    fn add_case(
        &mut self,
        rule: usize,
        context: Option<Vec<Target>>,
        subjects: &[Subject],
        demand: &Demand,
        scope: &mut Scope,
    ) {
        let mut targets = Vec::new();
        for subject in subjects {
            targets.extend(targets_of(subject, demand, scope));
        }

        let Some(context) = context else { return self.add(rule, None, &targets, demand) };
        if subjects.is_empty() {
            // The demand is on the context itself, wherever that stands.
            return self.add(rule, None, &context, demand);
        }
        for parent in &context {
            if let Target::Element(parent) = parent {
                self.add(rule, Some(parent), &targets, demand);
            }
        }
    }

    fn add(&mut self, rule: usize, parent: Option<&QName>, targets: &[Target], demand: &Demand) {
        for target in targets {
            self.facts.push(Fact {
                parent: parent.cloned(),
                target: target.clone(),
                demand: demand.clone(),
                rule,
            });
        }
    }

    /// Adds that a target may not stand within `parent`, or with `None` anywhere.
    pub fn ban(&mut self, rule: usize, parent: Option<&QName>, target: Target) {
        self.add(rule, parent, &[target], &Demand::Occurs(Occurs { min: 0, max: Some(0) }));
    }

    /// The demands on what stands within an element of this name. With `None`, those that hold anywhere.
    pub fn within<'a>(&'a self, parent: Option<&'a QName>) -> impl Iterator<Item = (&'a Target, &'a Demand)> {
        self.facts
            .iter()
            .filter(move |fact| fact.holds_within(parent))
            .map(|fact| (&fact.target, &fact.demand))
    }

    /// The demands on one target within an element, each with the index of its rule.
    pub fn rules_on<'a>(
        &'a self,
        parent: Option<&QName>,
        target: &Target,
    ) -> impl Iterator<Item = (usize, &'a Demand)> {
        self.facts
            .iter()
            .filter(move |fact| fact.target == *target && fact.holds_within(parent))
            .map(|fact| (fact.rule, &fact.demand))
    }

    /// Whether the profile does no more than leave out modules.
    pub fn is_only_modules(&self) -> bool {
        self.facts.is_empty()
    }

    /// Whether an element may stand nowhere.
    pub fn forbids(&self, name: &QName) -> bool {
        if self.forbidden_namespaces.contains(&*name.namespace) {
            return true;
        }
        self.within(None).any(|(target, demand)| {
            demand.forbids_target() && matches!(target, Target::Element(element) if element == name)
        })
    }
}

/// The context of a case. Where a rule demands the same of `a[not(p)]` and of `a[p]`, that of the first is `a`.
fn full_context<'a>(rule: &RuleSpec, case: &'a Case, version: Version) -> Option<&'a str> {
    let context = case.context.as_deref()?;
    let Some((name, condition)) = context.strip_suffix(")]").and_then(|rest| rest.split_once("[not(")) else {
        return Some(context);
    };
    let complement = format!("{name}[{condition}]");
    let has_complement = rule.cases.iter().any(|other| {
        other.level == Level::Error
            && other.applies_to(version)
            && other.context.as_ref() == Some(&complement)
            && other.restriction == case.restriction
    });
    Some(if has_complement { name } else { context })
}

/// The subjects of a restriction and the demand on them, if it is of a kind that a type can express.
fn demand_of<'a>(
    profile: &Profile,
    rule_id: &str,
    restriction: &'a Restriction,
) -> Option<(&'a [Subject], Demand)> {
    match restriction {
        Restriction::Occurs(subjects, occurs) => Some((subjects, Demand::Occurs(*occurs))),
        Restriction::Value(subjects, ValueTest::CodeList(name)) => {
            let codes = profile.code_lists.get(name).cloned().unwrap_or_default();
            Some((subjects, Demand::Codes(name.clone(), codes)))
        }
        Restriction::Value(subjects, ValueTest::Values(values)) => {
            // Values that a rule lists itself make a code list that is named after the rule.
            let codes = values.iter().map(|code| Code { code: code.clone(), label: None }).collect();
            Some((subjects, Demand::Codes(rule_id.to_owned(), codes)))
        }
        _ => None,
    }
}

fn targets_of(subject: &Subject, demand: &Demand, scope: &mut Scope) -> Vec<Target> {
    match subject {
        // That `a | b` must occur requires neither of the two.
        Subject::Path(path) if path.contains('|') && demand.requires_target() => Vec::new(),
        Subject::Path(path) => plain_names(path, scope),
        Subject::Generic(name) => vec![Target::Generic(name.clone())],
    }
}

/// The alternatives of a pattern that are a name and nothing else.
fn plain_names(source: &str, scope: &mut Scope) -> Vec<Target> {
    let parsed = parse(source, scope).and_then(|expr| Pattern::new(&expr));
    let Ok(Pattern(alternatives)) = parsed else { return Vec::new() };
    alternatives.iter().filter_map(|alternative| plain_name(alternative, scope)).collect()
}

fn plain_name(alternative: &Alternative, scope: &Scope) -> Option<Target> {
    let [Step { axis, test: Test::Name(name), predicates }] = &alternative.steps[..] else { return None };
    if !matches!(alternative.start, Start::Context) || !predicates.is_empty() {
        return None;
    }
    let name = QName::new(scope.names.uri_of(*name), scope.names.local(*name));
    match axis {
        Axis::Child => Some(Target::Element(name)),
        Axis::Attribute => Some(Target::Attribute(name)),
        _ => None,
    }
}
