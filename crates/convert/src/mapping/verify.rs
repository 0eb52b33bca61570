//! Checks a mapping against the schemas of both sides.

use cityschema_schemas::Version;
use cityschema_xml::{Name, Names};
use cityschema_xsd::SchemaError;
use cityschema_xsd::model::TypeId;

use super::compile::Vocabulary;
use super::{Mapping, RuleSpec};
use crate::route::Schema;
use crate::side::{Side, is_valid};

/// `schemas` has one for each version that the mapping names. What a rule says must hold in at least one version of
/// each side, since a rule is passed over where it cannot apply.
pub fn verify(mapping: &Mapping, schemas: &[Schema]) -> Result<(), SchemaError> {
    let mut names = Names::default();
    let sides: Vec<Side> = schemas.iter().map(|schema| Side::new(schema, &mut names)).collect();
    let sides_of = |versions: &[Version]| -> Vec<&Side> {
        sides.iter().filter(|side| versions.contains(&side.version)).collect()
    };
    let sources = sides_of(&mapping.from);
    let targets = sides_of(&mapping.to);
    for ade in &mapping.ades {
        check_loaded(mapping, &ade.from.namespace, &sources)?;
        if let Some(to) = &ade.to {
            check_loaded(mapping, &to.namespace, &targets)?;
        }
    }
    let old: Vec<_> = sources.iter().map(|side| Vocabulary::of_source(mapping, side, &names)).collect();
    let new: Vec<_> = targets.iter().map(|side| Vocabulary::of_target(mapping, side, &names)).collect();
    for rule in &mapping.rules {
        check_source(rule, &old)?;
        check_target(rule, &new)?;
    }
    Ok(())
}

fn check_loaded(mapping: &Mapping, namespace: &str, sides: &[&Side]) -> Result<(), SchemaError> {
    if sides.iter().any(|side| side.has_namespace(namespace)) {
        return Ok(());
    }
    let versions: Vec<String> = sides.iter().map(|side| side.version.to_string()).collect();
    let message = format!("no schema of \"{namespace}\" is loaded for CityGML {}", versions.join(" or "));
    Err(mapping.origin.error(message).help("give the XSDs of the ADE for both versions"))
}

fn check_source(rule: &RuleSpec, old: &[Vocabulary<'_>]) -> Result<(), SchemaError> {
    if rule.from.is_empty() {
        return Err(rule.origin.error("`from` names no element"));
    }
    let conditions = rule.conditions.iter().map(|(name, _)| name);
    for text in rule.from.iter().chain(&rule.parents).chain(conditions) {
        check_element(rule, text, old, "source")?;
    }
    for text in &rule.from {
        let is_child = |parent: &String| old.iter().any(|old| has_child(old, parent, text));
        if !rule.parents.is_empty() && !rule.parents.iter().any(is_child) {
            return Err(rule.origin.error(format!("{text} cannot stand in {}", rule.parents.join(" or "))));
        }
        for (child, _) in &rule.conditions {
            if !old.iter().any(|old| has_child(old, text, child)) {
                return Err(rule.origin.error(format!("{child} cannot stand in {text}")));
            }
        }
    }
    Ok(())
}

fn check_target(rule: &RuleSpec, new: &[Vocabulary<'_>]) -> Result<(), SchemaError> {
    for path in rule.to.iter().chain(&rule.within).chain(&rule.otherwise) {
        let steps: Vec<&str> = path.split('/').collect();
        for step in &steps {
            check_element(rule, step, new, "target")?;
        }
        for pair in steps.windows(2) {
            if !new.iter().any(|new| has_child(new, pair[0], pair[1])) {
                return Err(rule.origin.error(format!("{} cannot stand in {}", pair[1], pair[0])));
            }
        }
    }
    if !rule.within.is_empty() {
        check_within(rule, new)?;
    }
    for (text, value) in rule.implies.iter().chain(&rule.invents) {
        check_addition(rule, text, value, new)?;
    }
    Ok(())
}

fn check_element(
    rule: &RuleSpec,
    text: &str,
    sides: &[Vocabulary<'_>],
    role: &str,
) -> Result<(), SchemaError> {
    if sides.iter().any(|side| side.element(text).is_some()) {
        return Ok(());
    }
    let Some((prefix, _)) = text.split_once(':') else {
        return Err(rule.origin.error(format!("the {role} has no element {text}")).help("give it a prefix"));
    };
    let mut known = Vec::new();
    for side in sides {
        let Some(namespace) = side.namespace(text) else {
            let error = rule.origin.error(format!("the prefix {prefix} is not known in the {role}"));
            return Err(error.help("declare it in an [[ade]] table"));
        };
        for &name in side.side.names() {
            if side.names.uri_of(name) == namespace && side.side.has_element(name) {
                known.push(format!("{prefix}:{}", side.names.local(name)));
            }
        }
    }
    let error = rule.origin.error(format!("the {role} has no element {text}"));
    Err(error.suggest(text, known.iter().map(String::as_str)))
}

/// Each element must fit into the end of one of the shared paths.
fn check_within(rule: &RuleSpec, new: &[Vocabulary<'_>]) -> Result<(), SchemaError> {
    let contents = if rule.to.is_empty() { &rule.from } else { &rule.to };
    for content in contents {
        let first = content.split('/').next().unwrap_or(content);
        let local = first.rsplit(':').next().unwrap_or(first);
        let fits = |new: &Vocabulary<'_>, path: &str| {
            let last = path.rsplit('/').next().unwrap_or(path);
            types_of(new, last)
                .into_iter()
                .any(|type_id| new.side.child_by_local_name(type_id, local).is_some())
        };
        if !rule.within.iter().any(|path| new.iter().any(|new| fits(new, path))) {
            return Err(rule.origin.error(format!("{local} cannot stand in {}", rule.within.join(" or "))));
        }
    }
    Ok(())
}

fn check_addition(
    rule: &RuleSpec,
    text: &str,
    value: &str,
    new: &[Vocabulary<'_>],
) -> Result<(), SchemaError> {
    let mut has_place = false;
    for new in new {
        for holder in holders(rule, new) {
            let datatype = match text.strip_prefix('@') {
                Some(attribute) => {
                    let declared = new.name(attribute).and_then(|name| new.side.attribute(holder, name));
                    declared.map(|attribute| &*attribute.datatype)
                }
                None => {
                    let declared = new.element(text).and_then(|name| new.side.child(holder, name));
                    declared.and_then(|child| new.side.datatype(child.type_id?))
                }
            };
            match datatype {
                Some(datatype) if is_valid(datatype, value) => return Ok(()),
                Some(_) => has_place = true,
                None => {}
            }
        }
    }
    Err(rule.origin.error(if has_place {
        format!("\"{value}\" is no value of {text}")
    } else {
        format!("the target of this rule has no {text} that takes a value")
    }))
}

/// The types of the elements that a rule makes.
fn holders(rule: &RuleSpec, new: &Vocabulary<'_>) -> Vec<TypeId> {
    if !rule.to.is_empty() {
        return rule
            .to
            .iter()
            .flat_map(|path| path.split('/'))
            .flat_map(|step| types_of(new, step))
            .collect();
    }
    let locals: Vec<&str> = rule.from.iter().filter_map(|text| text.rsplit(':').next()).collect();
    let namesakes = new.side.names().iter().filter(|&&name| locals.contains(&new.names.local(name)));
    namesakes.flat_map(|&name| new.side.types_named(name)).collect()
}

fn types_of(vocabulary: &Vocabulary<'_>, text: &str) -> Vec<TypeId> {
    vocabulary.element(text).map(|name| vocabulary.side.types_named(name)).unwrap_or_default()
}

/// Whether the parent or a subclass of it can have the child.
fn has_child(vocabulary: &Vocabulary<'_>, parent: &str, child: &str) -> bool {
    let side = vocabulary.side;
    let (Some(parent), Some(child)) = (vocabulary.element(parent), vocabulary.element(child)) else {
        return false;
    };
    let takes = |name: Name| side.types_named(name).into_iter().any(|id| side.child(id, child).is_some());
    let mut subclasses =
        side.names().iter().filter(|&&name| side.with_heads(name).any(|head| head == parent));
    takes(parent) || subclasses.any(|&name| takes(name))
}
