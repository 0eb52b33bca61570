//! Narrows schemas by what a profile demands without conditions. They never refuse what the profile allows.

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::profile::Code;
use cityschema_xsd::QName;
use cityschema_xsd::model::{Model, Occurs, TypeId};
use cityschema_xsd::syntax::{Key, Node, Tag, Value};

use crate::restrict::facts::{Demand, Facts, Target};

/// Returns the rules that have left a trace.
pub fn apply(facts: &Facts, model: &Model, components: &mut BTreeMap<&str, Vec<Node>>) -> BTreeSet<usize> {
    let mut reducer = Reducer { facts, model, expressed: BTreeSet::new() };
    for (&namespace, nodes) in components {
        let type_of = |node: &Node| {
            model
                .global_types
                .get(&QName::new(namespace, node.name()))
                .copied()
                .filter(|_| node.tag == Tag::ComplexType)
        };
        // Base types first, since their content may move down.
        let mut types: Vec<(usize, TypeId)> =
            nodes.iter().enumerate().filter_map(|(index, node)| Some((index, type_of(node)?))).collect();
        types.sort_by_key(|&(_, id)| model.ancestry(id).count());
        for &(index, id) in &types {
            let users = reducer.users(id);
            let heirs: Vec<usize> = types
                .iter()
                .filter(|&&(_, other)| model[other].lineage.base == id)
                .map(|&(heir, _)| heir)
                .collect();
            if reducer.should_move_down(id, &mut nodes[index], namespace, &users)
                && heirs.iter().all(|&heir| sequence(&mut nodes[heir]).is_some())
            {
                let moved = sequence(&mut nodes[index])
                    .map(|own| std::mem::take(&mut own.children))
                    .unwrap_or_default();
                heirs.iter().for_each(|&heir| {
                    drop(sequence(&mut nodes[heir]).map(|own| own.children.splice(..0, moved.clone())))
                });
            } else if let Some(own) = sequence(&mut nodes[index]) {
                own.children.retain_mut(|particle| reducer.particle(particle, namespace, &users));
            }
        }
        for node in nodes.iter_mut().filter(|node| node.tag == Tag::Element) {
            let name = QName::new(namespace, node.name());
            if facts.forbids(&name) {
                node.set(Key::Abstract, Value::Text("true".into()));
                reducer.expressed.extend(facts.rules_on(None, &Target::Element(name)).map(|(rule, _)| rule));
            }
        }
    }
    reducer.expressed
}

/// A type's own children, if they are a plain sequence that extends its base's.
fn sequence(node: &mut Node) -> Option<&mut Node> {
    let child = node.children.first_mut()?;
    match child.tag {
        Tag::ComplexContent | Tag::Extension => sequence(child),
        Tag::Sequence if child.attributes.is_empty() => Some(child),
        _ => None,
    }
}

fn name_of(particle: &Node, namespace: &str) -> QName {
    let namespace = if particle.text(Key::Form) == Some("unqualified") { "" } else { namespace };
    particle.reference(Key::Ref).cloned().unwrap_or_else(|| QName::new(namespace, particle.name()))
}

struct Reducer<'a> {
    facts: &'a Facts,
    model: &'a Model,
    expressed: BTreeSet<usize>,
}

impl<'a> Reducer<'a> {
    /// The elements that may occur and have this type, or one derived from it.
    fn users(&self, id: TypeId) -> Vec<&'a QName> {
        let model = self.model;
        let allowed = model
            .elements
            .iter()
            .filter(|element| !element.is_abstract && !self.facts.forbids(&element.name));
        allowed
            .filter(|element| model.ancestry(element.type_id).any(|base| base == id))
            .map(|element| &element.name)
            .collect()
    }

    /// A Building and its parts share their fields, but not their rules. Then each gets a copy of the fields.
    fn should_move_down(&self, id: TypeId, node: &mut Node, namespace: &str, users: &[&QName]) -> bool {
        let mut heirs = self.model.types.iter().filter(|other| other.lineage.base == id);
        let is_closed =
            heirs.all(|heir| heir.name.as_ref().is_some_and(|name| &*name.namespace == namespace));
        let differs = |particle: &Node| {
            let target = Target::Element(name_of(particle, namespace));
            let rules = |user: &&QName| {
                self.facts.rules_on(Some(user), &target).map(|(rule, _)| rule).collect::<Vec<_>>()
            };
            users.iter().map(rules).collect::<BTreeSet<_>>().len() > 1
        };
        self.model[id].is_abstract
            && is_closed
            && sequence(node).is_some_and(|own| own.children.iter().any(differs))
    }

    /// Returns whether to keep it.
    fn particle(&mut self, particle: &mut Node, namespace: &str, users: &[&QName]) -> bool {
        let name = name_of(particle, namespace);
        let has_substitutes = particle
            .reference(Key::Ref)
            .and_then(|name| self.model.global_elements.get(name))
            .is_some_and(|&id| self.model.substitutes(id).len() > 1);
        if particle.tag != Tag::Element || has_substitutes || users.is_empty() {
            return true;
        }
        let count = |key| particle.text(key).unwrap_or("1").parse().ok();
        let declared = Occurs { min: count(Key::MinOccurs).unwrap_or(0), max: count(Key::MaxOccurs) };
        let (target, facts) = (Target::Element(name), self.facts);
        let (mut least, mut most, mut lists) = (u64::MAX, 0, Vec::new());
        for user in users {
            let (mut min, mut max, mut list) = (declared.min, declared.max.unwrap_or(u64::MAX), None);
            for (_, demand) in facts.rules_on(Some(user), &target) {
                match demand {
                    Demand::Occurs(occurs) => {
                        (min, max) = (min.max(occurs.min), max.min(occurs.max.unwrap_or(u64::MAX)))
                    }
                    Demand::Codes(_, codes) => list = Some(codes),
                }
            }
            (least, most) = (least.min(min), most.max(max));
            lists.extend((max > 0).then_some(list));
        }
        let before = particle.attributes.clone();
        if least <= most && (least, most) != (declared.min, declared.max.unwrap_or(u64::MAX)) {
            particle.set(Key::MinOccurs, Value::Text(least.to_string()));
            particle.set(
                Key::MaxOccurs,
                Value::Text(if most == u64::MAX { "unbounded".into() } else { most.to_string() }),
            );
        }
        if let Some(Some(codes)) = lists.first().filter(|first| lists.iter().all(|list| list == *first)) {
            self.enumerate(particle, codes);
        }
        if particle.attributes != before {
            self.expressed.extend(
                users.iter().flat_map(|user| facts.rules_on(Some(user), &target)).map(|(rule, _)| rule),
            );
        }
        most > 0 || least > 0
    }

    fn enumerate(&self, element: &mut Node, codes: &[Code]) {
        let Some(base) = element.reference(Key::Type).cloned() else { return };
        let definition = self.model.global_types.get(&base).map(|&id| &self.model[id]);
        if definition.is_some_and(|definition| definition.datatype().is_none()) {
            return;
        }
        let node = |tag, attributes, children| Node { tag, attributes, children, ..element.clone() };
        let facet = |tag, value: &str| node(tag, vec![(Key::Value, Value::Text(value.into()))], Vec::new());
        let facets = [facet(Tag::WhiteSpace, "collapse")]
            .into_iter()
            .chain(codes.iter().map(|code| facet(Tag::Enumeration, &code.code)));
        let restriction =
            vec![node(Tag::Restriction, vec![(Key::Base, Value::Names(vec![base]))], facets.collect())];
        let anonymous = match definition.is_none_or(|definition| definition.is_simple) {
            true => node(Tag::SimpleType, Vec::new(), restriction),
            false => {
                node(Tag::ComplexType, Vec::new(), vec![node(Tag::SimpleContent, Vec::new(), restriction)])
            }
        };
        element.children.insert(0, anonymous);
        element.remove(Key::Type);
    }
}
