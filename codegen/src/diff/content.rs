//! Differences in a type's text, attributes and children.

use std::collections::{HashSet, VecDeque};

use cityschema_xsd::QName;
use cityschema_xsd::model::{Compositor, Content, ElementId, Method, Occurs, Particle, Term, TypeId};
use cityschema_xsd::tables::{Label, State};

use super::{Differ, Impact, is_narrower, rust};
use crate::config::Loaded;

const MAX_STATE_PAIRS: usize = 20_000;

/// A child element, with the least and most times that it can occur in all.
struct Child {
    id: ElementId,
    name: QName,
    occurs: Occurs,
}

/// The children of a type: its own or, with `inherited`, all.
fn children(loaded: &Loaded, id: TypeId, inherited: bool) -> Vec<Child> {
    fn collect(loaded: &Loaded, particle: &Particle, outer: Occurs, found: &mut Vec<Child>) {
        let max = outer.max.zip(particle.occurs.max).map(|(outer, own)| outer.saturating_mul(own));
        let occurs = Occurs { min: outer.min.saturating_mul(particle.occurs.min), max };
        match &particle.term {
            Term::Element(id) => match found.iter_mut().find(|child| child.name == loaded.model[*id].name) {
                Some(Child { occurs: known, .. }) => {
                    *known = Occurs {
                        min: known.min.saturating_add(occurs.min),
                        max: known.max.zip(max).map(|(a, b)| a.saturating_add(b)),
                    }
                }
                None => found.push(Child { id: *id, name: loaded.model[*id].name.clone(), occurs }),
            },
            Term::Group(compositor, parts) => {
                let min = if *compositor == Compositor::Choice && parts.len() > 1 { 0 } else { occurs.min };
                parts.iter().for_each(|part| collect(loaded, part, Occurs { min, max }, found));
            }
            Term::Any(_) => {}
        }
    }
    let (definition, mut found) = (&loaded.model[id], Vec::new());
    let particle = if inherited || definition.lineage.method == Method::Restriction {
        definition.particle()
    } else {
        definition.own_particle.as_ref()
    };
    particle.into_iter().for_each(|particle| collect(loaded, particle, Occurs::ONCE, &mut found));
    found
}

impl Differ<'_> {
    /// With `inherited`, also what the type has from its base, which is otherwise reported there.
    pub(super) fn structure(&mut self, subject: &str, old_id: TypeId, new_id: TypeId, inherited: bool) {
        let (old, new) = (&self.old.model[old_id], &self.new.model[new_id]);
        let code = Impact::of(rust::of_text(self.old, old_id) != rust::of_text(self.new, new_id));
        match (&old.content, &new.content) {
            (Content::Simple(old_type), Content::Simple(new_type))
                if inherited || old.lineage.method == Method::Restriction =>
            {
                self.datatype(subject, old_type, new_type, code)
            }
            (Content::Simple(_), Content::Simple(_)) => {}
            (Content::Simple(_), _) | (_, Content::Simple(_)) => {
                return self.add(
                    subject,
                    "changes between text and elements",
                    Impact::Breaking,
                    Impact::Breaking,
                );
            }
            (
                Content::Elements { is_mixed: true, .. },
                Content::Empty | Content::Elements { is_mixed: false, .. },
            ) => {
                self.add(subject, "is no longer mixed", Impact::Breaking, Impact::Breaking);
            }
            _ => {}
        }
        self.attributes(subject, old_id, new_id, inherited);
        let count = self.changes.len();
        self.children(subject, old_id, new_id, inherited);
        let is_explained = self.changes[count..].iter().any(|change| change.files == Impact::Breaking);
        let is_inherited = !inherited
            && old.lineage.method == Method::Extension
            && self.lost_order(old.lineage.base, new.lineage.base).is_some();
        if let Some(sequence) = self.lost_order(old_id, new_id).filter(|_| !is_explained && !is_inherited) {
            self.add(
                subject,
                format!(
                    "its children can no longer be: {}",
                    if sequence.is_empty() { "none" } else { &sequence }
                ),
                Impact::Breaking,
                Impact::Compatible,
            );
        }
    }

    fn attributes(&mut self, subject: &str, old_id: TypeId, new_id: TypeId, inherited: bool) {
        let (old, new) = (&self.old.model[old_id], &self.new.model[new_id]);
        let is_own = |loaded: &Loaded, id: TypeId, name: &QName| {
            let definition = &loaded.model[id];
            inherited
                || definition.lineage.method == Method::Restriction
                || loaded.model[definition.lineage.base].attributes.iter().all(|base| base.name != *name)
        };
        for attribute in old.attributes.iter().filter(|attribute| is_own(self.old, old_id, &attribute.name)) {
            let (subject, name) = (format!("{subject}/@{}", attribute.name.local), self.map(&attribute.name));
            let Some(successor) = new.attributes.iter().find(|other| other.name == name) else {
                self.add(
                    subject,
                    "the attribute is removed",
                    Impact::of(new.any_attribute.is_none()),
                    Impact::Breaking,
                );
                continue;
            };
            let code = Impact::of(
                rust::of_attribute(self.old, old_id, &attribute.name)
                    != rust::of_attribute(self.new, new_id, &name),
            );
            if attribute.is_required != successor.is_required {
                self.add(
                    &subject,
                    if successor.is_required { "becomes required" } else { "becomes optional" },
                    Impact::of(successor.is_required),
                    code,
                );
            }
            self.preset(&subject, attribute.preset.as_ref(), successor.preset.as_ref(), false);
            self.type_use(&subject, attribute.type_id, successor.type_id, code);
        }
        for attribute in new.attributes.iter().filter(|attribute| is_own(self.new, new_id, &attribute.name)) {
            if old.attributes.iter().all(|other| self.map(&other.name) != attribute.name) {
                let (description, impact) = if attribute.is_required {
                    ("a required attribute is new", Impact::Breaking)
                } else {
                    ("an optional attribute is new", Impact::Compatible)
                };
                self.add(format!("{subject}/@{}", attribute.name.local), description, impact, impact);
            }
        }
        if old.any_attribute.is_some() && new.any_attribute.is_none() {
            self.add(subject, "no longer takes any attribute", Impact::Breaking, Impact::Compatible);
        }
    }

    fn children(&mut self, subject: &str, old_id: TypeId, new_id: TypeId, inherited: bool) {
        let (all_old, all_new) = (children(self.old, old_id, true), children(self.new, new_id, true));
        for old in children(self.old, old_id, inherited) {
            let subject = format!("{subject}/{}", old.name.local);
            let old = all_old.iter().find(|whole| whole.name == old.name).unwrap_or(&old);
            let Some(new) = all_new.iter().find(|new| new.name == self.map(&old.name)) else {
                self.add(subject, "the child is removed", Impact::Breaking, Impact::Breaking);
                continue;
            };
            let (old_field, new_field) =
                (rust::of_child(self.old, old_id, &old.name), rust::of_child(self.new, new_id, &new.name));
            let (code, count) = (Impact::of(old_field != new_field), self.changes.len());
            if old.occurs != new.occurs {
                self.add(
                    &subject,
                    format!("occurs {} instead of {}", new.occurs, old.occurs),
                    Impact::of(is_narrower(old.occurs, new.occurs)),
                    code,
                );
            }
            if !(self.old.model[old.id].is_global && self.new.model[new.id].is_global) {
                self.declaration(&subject, &self.old.model[old.id], &self.new.model[new.id], code);
            }
            if let Some((old_field, new_field)) =
                old_field.zip(new_field).filter(|_| code == Impact::Breaking && self.changes.len() == count)
            {
                self.add(
                    subject,
                    format!("its Rust field is `{new_field}` instead of `{old_field}`"),
                    Impact::Compatible,
                    code,
                );
            }
        }
        for new in children(self.new, new_id, inherited) {
            if all_old.iter().all(|old| self.map(&old.name) != new.name) {
                let impact = Impact::of(new.occurs.min > 0);
                self.add(
                    format!("{subject}/{}", new.name.local),
                    format!("the child is new, and occurs {}", new.occurs),
                    impact,
                    impact,
                );
            }
        }
    }

    /// A shortest sequence of children that the old type allows and the new one does not.
    fn lost_order(&self, old_id: TypeId, new_id: TypeId) -> Option<String> {
        let (old, new) = (
            self.old.tables.type_table(old_id).automaton()?,
            self.new.tables.type_table(new_id).automaton()?,
        );
        let (old_names, new_names) = (self.old.tables.names(), self.new.tables.names());
        // The new state is `None` once the new type has refused the sequence.
        let mut queue = VecDeque::from([(State::default(), Some(State::default()), Vec::new())]);
        let mut seen = HashSet::new();
        while let Some((old_state, new_state, sequence)) =
            queue.pop_front().filter(|_| seen.len() < MAX_STATE_PAIRS)
        {
            if old.may_end(&old_state) && new_state.as_ref().is_none_or(|state| !new.may_end(state)) {
                return Some(sequence.join(", "));
            }
            for position in old.positions() {
                let mut next = old_state.clone();
                if !old.step(&mut next, position) {
                    continue;
                }
                let (local, successor) = match old.label(position) {
                    Label::Element(id) => {
                        let own = self.old.tables.element(*id).name;
                        let name = self.map(&QName::new(old_names.uri_of(own), old_names.local(own)));
                        let name = new_names.find(&name.namespace, &name.local);
                        let accept = |mut state: State| {
                            name.and_then(|name| new.accept(&mut state, name, new_names.namespace(name)))
                                .map(|_| state)
                        };
                        (old_names.local(own), new_state.clone().and_then(accept))
                    }
                    Label::Any(_) => {
                        let mut wildcards =
                            new.positions().filter(|&other| matches!(new.label(other), Label::Any(_)));
                        (
                            "any element",
                            new_state.clone().and_then(|mut state| {
                                wildcards.any(|other| new.step(&mut state, other)).then_some(state)
                            }),
                        )
                    }
                };
                if seen.insert((next.clone(), successor.clone())) {
                    queue.push_back((next, successor, [&sequence[..], &[local]].concat()));
                }
            }
        }
        None
    }
}
