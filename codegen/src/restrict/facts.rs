//! What a profile says without conditions, which is all that a type can express.

use std::collections::BTreeSet;

use cityschema_rules::CaseId;
use cityschema_rules::profile::{Code, Layer, Level, Profile, Restriction, Subject, ValueTest};
use cityschema_rules::xpath::{Alternative, Axis, Pattern, Scope, Start, Step, Test, parse};
use cityschema_schemas::Version;
use cityschema_xsd::QName;
use cityschema_xsd::model::Occurs;

#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    Element(QName),
    Attribute(QName),
    Generic(String),
}

#[derive(Clone, Debug)]
pub enum Demand {
    Occurs(Occurs),
    /// The list's name, and its codes.
    Codes(String, Vec<Code>),
}

#[derive(Default)]
pub struct Facts {
    pub forbidden_namespaces: BTreeSet<String>,
    /// Each with the element that it holds within; `None` for anywhere. Last comes the index of its rule.
    demands: Vec<(Option<QName>, Target, Demand, usize)>,
}

impl Facts {
    /// Only errors count: what earns a warning may still be written.
    pub fn of(profile: &Profile, version: Version) -> Self {
        let (mut facts, mut scope) = (Self::default(), profile.scope(version, Default::default()));
        for (rule, spec) in
            profile.rules.iter().enumerate().filter(|(_, spec)| spec.layer() == Layer::Profile)
        {
            for (index, case) in spec
                .cases
                .iter()
                .enumerate()
                .filter(|(_, case)| case.level == Level::Error && case.applies_to(version))
            {
                let modules = profile.forbidden_modules(CaseId { rule, case: index }, version);
                facts
                    .forbidden_namespaces
                    .extend(modules.into_iter().map(|module| module.namespace(version)));
                let (subjects, demand) = match &case.restriction {
                    Restriction::Occurs(subjects, occurs) => (subjects, Demand::Occurs(*occurs)),
                    Restriction::Value(subjects, ValueTest::CodeList(name)) => (
                        subjects,
                        Demand::Codes(
                            name.clone(),
                            profile.code_lists.get(name).cloned().unwrap_or_default(),
                        ),
                    ),
                    Restriction::Value(subjects, ValueTest::Values(values)) => (
                        subjects,
                        Demand::Codes(
                            spec.id.clone(),
                            values.iter().map(|code| Code { code: code.clone(), label: None }).collect(),
                        ),
                    ),
                    _ => continue,
                };
                let contexts = case.context.as_ref().map(|context| plain_names(context, &mut scope));
                let (owners, targets): (Vec<Option<QName>>, Vec<Target>) = match contexts {
                    Some(targets) if subjects.is_empty() => (vec![None], targets),
                    contexts => {
                        let element =
                            |target| if let Target::Element(name) = target { Some(Some(name)) } else { None };
                        let target = |subject: &Subject| match subject {
                            Subject::Path(path)
                                if path.contains('|')
                                    && matches!(demand, Demand::Occurs(Occurs { min: 1.., .. })) =>
                            {
                                Vec::new()
                            }
                            Subject::Path(path) => plain_names(path, &mut scope),
                            Subject::Generic(name) => vec![Target::Generic(name.clone())],
                        };
                        (
                            contexts.map_or(vec![None], |contexts| {
                                contexts.into_iter().filter_map(element).collect()
                            }),
                            subjects.iter().flat_map(target).collect(),
                        )
                    }
                };
                for owner in owners {
                    facts.demands.extend(
                        targets.iter().map(|target| (owner.clone(), target.clone(), demand.clone(), rule)),
                    );
                }
            }
        }
        facts
    }

    /// The demands on what stands within an element of this name.
    pub fn within<'a>(&'a self, owner: Option<&'a QName>) -> impl Iterator<Item = (&'a Target, &'a Demand)> {
        self.demands
            .iter()
            .filter(move |(own, ..)| own.is_none() || own.as_ref() == owner)
            .map(|(_, target, demand, _)| (target, demand))
    }

    /// The demands on one thing within an element, each with its rule.
    pub fn rules_on<'a>(
        &'a self,
        owner: Option<&QName>,
        target: &Target,
    ) -> impl Iterator<Item = (usize, &'a Demand)> {
        let applies = move |(own, on, ..): &&(Option<QName>, Target, Demand, usize)| {
            on == target && (own.is_none() || own.as_ref() == owner)
        };
        self.demands.iter().filter(applies).map(|(.., demand, rule)| (*rule, demand))
    }

    pub fn is_only_modules(&self) -> bool {
        self.demands.is_empty()
    }

    /// Whether an element may stand nowhere.
    pub fn forbids(&self, name: &QName) -> bool {
        let is_ban = |(target, demand): (&Target, &Demand)| matches!((target, demand), (Target::Element(own), Demand::Occurs(Occurs { max: Some(0), .. })) if own == name);
        self.forbidden_namespaces.contains(&*name.namespace) || self.within(None).any(is_ban)
    }
}

/// The alternatives of a pattern that are a name and nothing else.
fn plain_names(source: &str, scope: &mut Scope) -> Vec<Target> {
    let alternatives = parse(source, scope)
        .and_then(|expr| Pattern::new(&expr))
        .map(|pattern| pattern.0)
        .unwrap_or_default();
    let plain = |Alternative { start, steps }: Alternative| match (start, &steps[..]) {
        (Start::Context, [Step { axis, test: Test::Name(name), predicates }]) if predicates.is_empty() => {
            let name = QName::new(scope.names.uri_of(*name), scope.names.local(*name));
            match axis {
                Axis::Child => Some(Target::Element(name)),
                Axis::Attribute => Some(Target::Attribute(name)),
                _ => None,
            }
        }
        _ => None,
    };
    alternatives.into_iter().filter_map(plain).collect()
}
