//! Narrows schemas by what a profile demands without conditions. They never refuse what the profile allows.

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::profile::Code;
use cityschema_xsd::QName;
use cityschema_xsd::model::{Model, TypeId};
use cityschema_xsd::syntax::{Key, Node, Tag, Value};

use crate::restrict::facts::{Demand, Facts, Target};

/// Edits the global components of each namespace. Returns the indices of the rules that have led to an edit.
pub fn apply(facts: &Facts, model: &Model, components: &mut BTreeMap<&str, Vec<Node>>) -> BTreeSet<usize> {
    let mut expressed = BTreeSet::new();
    for (&namespace, nodes) in components {
        let mut reducer = Reducer { facts, model, namespace, expressed: &mut expressed };
        reducer.reduce_types(nodes);
        reducer.disable_forbidden_elements(nodes);
    }
    expressed
}

/// Edits the components of one namespace.
struct Reducer<'a> {
    facts: &'a Facts,
    model: &'a Model,
    namespace: &'a str,
    expressed: &'a mut BTreeSet<usize>,
}

/// A global complex type.
struct ComplexType {
    id: TypeId,
    /// The index of its node among the components.
    node: usize,
}

/// `minOccurs` and `maxOccurs` as plain numbers, so that both can be narrowed and widened alike.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Bounds {
    min: u64,
    max: u64,
}

impl Bounds {
    const UNBOUNDED: u64 = u64::MAX;

    fn declared_by(particle: &Node) -> Self {
        let number = |key| particle.text(key).unwrap_or("1").parse().ok();
        Self {
            min: number(Key::MinOccurs).unwrap_or(0),
            max: number(Key::MaxOccurs).unwrap_or(Self::UNBOUNDED),
        }
    }

    fn write_to(self, particle: &mut Node) {
        let max = if self.max == Self::UNBOUNDED { "unbounded".into() } else { self.max.to_string() };
        particle.set(Key::MinOccurs, Value::Text(self.min.to_string()));
        particle.set(Key::MaxOccurs, Value::Text(max));
    }

    /// The narrowest bounds that allow all that either of the two does.
    fn hull(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }
}

/// What the schema and the profile together allow of a child within one parent element.
struct Allowance<'a> {
    bounds: Bounds,
    codes: Option<&'a [Code]>,
}

impl<'a> Reducer<'a> {
    fn reduce_types(&mut self, nodes: &mut [Node]) {
        let mut types = Vec::new();
        for (index, node) in nodes.iter().enumerate() {
            if node.tag == Tag::ComplexType
                && let Some(&id) = self.model.global_types.get(&QName::new(self.namespace, node.name()))
            {
                types.push(ComplexType { id, node: index });
            }
        }
        // Base types first, since their content may move down.
        types.sort_by_key(|complex_type| self.model.ancestry(complex_type.id).count());
        for complex_type in &types {
            let derived = types.iter().filter(|other| self.model[other.id].lineage.base == complex_type.id);
            let derived_nodes: Vec<usize> = derived.map(|other| other.node).collect();
            self.reduce_type(complex_type, &derived_nodes, nodes);
        }
    }

    /// Narrows the children of a type, or moves them down to the derived types to be narrowed there.
    fn reduce_type(&mut self, complex_type: &ComplexType, derived_nodes: &[usize], nodes: &mut [Node]) {
        let can_move_down = derived_nodes.iter().all(|&node| declared_sequence(&mut nodes[node]).is_some());
        let Some(sequence) = declared_sequence(&mut nodes[complex_type.node]) else { return };
        let parents = self.elements_of_type(complex_type.id);
        if can_move_down && self.should_move_down(complex_type.id, sequence, &parents) {
            let moved = std::mem::take(&mut sequence.children);
            for &node in derived_nodes {
                if let Some(sequence) = declared_sequence(&mut nodes[node]) {
                    sequence.children.splice(..0, moved.clone());
                }
            }
        } else {
            sequence.children.retain_mut(|particle| self.reduce_particle(particle, &parents));
        }
    }

    /// The elements that may occur and have this type, or one derived from it.
    fn elements_of_type(&self, id: TypeId) -> Vec<&'a QName> {
        let model = self.model;
        model
            .elements
            .iter()
            .filter(|element| !element.is_abstract && !self.facts.forbids(&element.name))
            .filter(|element| model.ancestry(element.type_id).any(|base| base == id))
            .map(|element| &element.name)
            .collect()
    }

    /// Whether each derived type needs a copy of the children. `Building` and `BuildingPart`, for instance, inherit the
    /// same children, but a profile can have different rules for them.
    fn should_move_down(&self, id: TypeId, sequence: &Node, parents: &[&QName]) -> bool {
        // Only the global types of this namespace would get a copy.
        let mut derived = self.model.types.iter().filter(|other| other.lineage.base == id);
        let can_reach_all =
            derived.all(|other| other.name.as_ref().is_some_and(|name| &*name.namespace == self.namespace));
        self.model[id].is_abstract
            && can_reach_all
            && sequence.children.iter().any(|particle| self.rules_differ(particle, parents))
    }

    /// Whether the rules about a child are not the same within all its parents.
    fn rules_differ(&self, particle: &Node, parents: &[&QName]) -> bool {
        let child = self.target_of(particle);
        let distinct: BTreeSet<Vec<usize>> =
            parents.iter().map(|parent| self.rules_on(Some(parent), &child)).collect();
        distinct.len() > 1
    }

    fn rules_on(&self, parent: Option<&QName>, child: &Target) -> Vec<usize> {
        self.facts.rules_on(parent, child).map(|(rule, _)| rule).collect()
    }

    /// The element that a particle declares or refers to.
    fn target_of(&self, particle: &Node) -> Target {
        if let Some(name) = particle.reference(Key::Ref) {
            return Target::Element(name.clone());
        }
        let is_unqualified = particle.text(Key::Form) == Some("unqualified");
        let namespace = if is_unqualified { "" } else { self.namespace };
        Target::Element(QName::new(namespace, particle.name()))
    }

    /// Narrows a particle as far as all its parents allow. Returns whether to keep it.
    fn reduce_particle(&mut self, particle: &mut Node, parents: &[&QName]) -> bool {
        // A rule counts the elements of one name, but the bounds of a particle count their substitutes too.
        if particle.tag != Tag::Element || self.has_substitutes(particle) {
            return true;
        }
        let child = self.target_of(particle);
        let declared = Bounds::declared_by(particle);
        let allowances: Vec<Allowance<'_>> =
            parents.iter().map(|parent| self.allowance(parent, &child, declared)).collect();
        let Some(bounds) = allowances.iter().map(|allowance| allowance.bounds).reduce(Bounds::hull) else {
            return true;
        };

        let original_attributes = particle.attributes.clone();
        if bounds.min <= bounds.max && bounds != declared {
            bounds.write_to(particle);
        }
        if let Some(codes) = common_codes(&allowances) {
            self.restrict_to_codes(particle, codes);
        }
        if particle.attributes != original_attributes {
            for parent in parents {
                let rules = self.rules_on(Some(parent), &child);
                self.expressed.extend(rules);
            }
        }
        bounds.max > 0 || bounds.min > 0
    }

    fn has_substitutes(&self, particle: &Node) -> bool {
        let element = particle.reference(Key::Ref).and_then(|name| self.model.global_elements.get(name));
        element.is_some_and(|&id| self.model.substitutes(id).len() > 1)
    }

    fn allowance(&self, parent: &QName, child: &Target, declared: Bounds) -> Allowance<'a> {
        let mut bounds = declared;
        let mut codes = None;
        for (_, demand) in self.facts.rules_on(Some(parent), child) {
            match demand {
                Demand::Occurs(occurs) => {
                    bounds.min = bounds.min.max(occurs.min);
                    bounds.max = bounds.max.min(occurs.max.unwrap_or(Bounds::UNBOUNDED));
                }
                Demand::Codes(_, list) => codes = Some(list.as_slice()),
            }
        }
        Allowance { bounds, codes }
    }

    /// Replaces the type of an element by an anonymous restriction of it that lists the codes.
    fn restrict_to_codes(&self, element: &mut Node, codes: &[Code]) {
        let Some(base) = element.reference(Key::Type).cloned() else { return };
        let definition = self.model.global_types.get(&base).map(|&id| &self.model[id]);
        if definition.is_some_and(|definition| definition.datatype().is_none()) {
            return;
        }
        let node = |tag, attributes, children| Node { tag, attributes, children, ..element.clone() };
        let facet = |tag, value: &str| node(tag, vec![(Key::Value, Value::Text(value.into()))], Vec::new());

        // A profile's rule collapses the white space of a value before it looks it up, so the schema must too.
        let mut facets = vec![facet(Tag::WhiteSpace, "collapse")];
        facets.extend(codes.iter().map(|code| facet(Tag::Enumeration, &code.code)));
        let restriction = node(Tag::Restriction, vec![(Key::Base, Value::Names(vec![base]))], facets);
        let anonymous_type = if definition.is_none_or(|definition| definition.is_simple) {
            node(Tag::SimpleType, Vec::new(), vec![restriction])
        } else {
            let content = node(Tag::SimpleContent, Vec::new(), vec![restriction]);
            node(Tag::ComplexType, Vec::new(), vec![content])
        };
        element.children.insert(0, anonymous_type);
        element.remove(Key::Type);
    }

    /// Makes forbidden global elements abstract. Removing them would break the references to them.
    fn disable_forbidden_elements(&mut self, nodes: &mut [Node]) {
        for node in nodes.iter_mut().filter(|node| node.tag == Tag::Element) {
            let name = QName::new(self.namespace, node.name());
            if self.facts.forbids(&name) {
                node.set(Key::Abstract, Value::Text("true".into()));
                let rules = self.rules_on(None, &Target::Element(name));
                self.expressed.extend(rules);
            }
        }
    }
}

/// The code list of a child, if it is the same within all parents in which the child may occur.
fn common_codes<'a>(allowances: &[Allowance<'a>]) -> Option<&'a [Code]> {
    let mut possible = allowances.iter().filter(|allowance| allowance.bounds.max > 0);
    let codes = possible.next()?.codes?;
    if possible.all(|other| other.codes == Some(codes)) { Some(codes) } else { None }
}

/// The children that a type itself declares, if they are a plain sequence, alone or as the extension of a base.
fn declared_sequence(node: &mut Node) -> Option<&mut Node> {
    let child = node.children.first_mut()?;
    match child.tag {
        Tag::ComplexContent | Tag::Extension => declared_sequence(child),
        Tag::Sequence if child.attributes.is_empty() => Some(child),
        _ => None,
    }
}
