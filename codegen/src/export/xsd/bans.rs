//! Finds the assertions that no element can satisfy. A schema expresses them as it does `forbid`.

use cityschema_rules::profile::{Layer, Level, Profile, Restriction};
use cityschema_rules::xpath::{Alternative, Axis, Expr, Function, Pattern, Scope, Start, Step, Test, parse};
use cityschema_schemas::Version;
use cityschema_xsd::QName;

use crate::restrict::facts::{Facts, Target};

/// Bans the context of each such assertion, as far as it is `child` or `parent/child`.
pub fn add(profile: &Profile, version: Version, facts: &mut Facts) {
    let mut scope = profile.scope(version, Default::default());
    for (index, rule) in profile.rules.iter().enumerate() {
        if rule.layer() != Layer::Profile {
            continue;
        }
        for case in rule.cases.iter().filter(|case| case.level == Level::Error && case.applies_to(version)) {
            let (Restriction::Assert(test), Some(context)) = (&case.restriction, &case.context) else {
                continue;
            };
            if !parse(test, &mut scope).is_ok_and(|test| is_never_true(&test, facts, &scope)) {
                continue;
            }
            let Ok(Pattern(alternatives)) = parse(context, &mut scope).and_then(|expr| Pattern::new(&expr))
            else {
                continue;
            };
            for alternative in &alternatives {
                match plain_path(alternative, &scope).as_deref() {
                    Some([child]) => facts.ban(index, None, Target::Element(child.clone())),
                    Some([parent, child]) => facts.ban(index, Some(parent), Target::Element(child.clone())),
                    _ => {}
                }
            }
        }
    }
}

/// Whether a test is `false()`, or asks for an element that may stand nowhere.
fn is_never_true(test: &Expr, facts: &Facts, scope: &Scope) -> bool {
    match test {
        Expr::Call(Function::False, _) => true,
        Expr::Or(all) | Expr::Union(all) => all.iter().all(|one| is_never_true(one, facts, scope)),
        Expr::Path(path) => {
            path.steps.iter().filter_map(|step| element_name(step, scope)).any(|name| facts.forbids(&name))
        }
        _ => false,
    }
}

/// The names of a path that goes from child to child, without conditions.
fn plain_path(alternative: &Alternative, scope: &Scope) -> Option<Vec<QName>> {
    let is_plain = |step: &Step| step.axis == Axis::Child && step.predicates.is_empty();
    if !matches!(alternative.start, Start::Context) || !alternative.steps.iter().all(is_plain) {
        return None;
    }
    alternative.steps.iter().map(|step| element_name(step, scope)).collect()
}

fn element_name(step: &Step, scope: &Scope) -> Option<QName> {
    let Test::Name(name) = step.test else { return None };
    if matches!(step.axis, Axis::Attribute | Axis::Namespace) {
        return None;
    }
    Some(QName::new(scope.names.uri_of(name), scope.names.local(name)))
}
