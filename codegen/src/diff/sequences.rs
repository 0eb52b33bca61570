//! Whether a new content model accepts all that the old one did, by a breadth-first search of their automata in step.

use std::collections::{HashSet, VecDeque};

use cityschema_xsd::QName;
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::{Automaton, Label, State};

use super::differ::Differ;

/// The search gives up after this many pairs of states. Large counts of occurrences would make it all but endless.
const MAX_STATE_PAIRS: usize = 20_000;

/// Where both automata are after the same children.
#[derive(Clone, PartialEq, Eq, Hash)]
struct StatePair {
    old: State,
    /// `None` once the new automaton has refused a child.
    new: Option<State>,
}

/// The names of a shortest sequence of children that the old type allows and the new one does not.
pub fn shortest_lost_sequence<'a>(
    differ: &Differ<'a>,
    old_id: TypeId,
    new_id: TypeId,
) -> Option<Vec<&'a str>> {
    let old = differ.old.tables.type_table(old_id).automaton()?;
    let new = differ.new.tables.type_table(new_id).automaton()?;
    let start = StatePair { old: State::default(), new: Some(State::default()) };
    let mut queue = VecDeque::from([(start, Vec::new())]);
    let mut seen = HashSet::new();
    while seen.len() < MAX_STATE_PAIRS {
        let (states, sequence) = queue.pop_front()?;
        let new_may_end = states.new.as_ref().is_some_and(|state| new.may_end(state));
        if old.may_end(&states.old) && !new_may_end {
            return Some(sequence);
        }
        for position in old.positions() {
            let mut old_state = states.old.clone();
            if !old.step(&mut old_state, position) {
                continue;
            }
            let label = old.label(position);
            let new_state = states.new.clone().and_then(|state| step_new(differ, new, state, label));
            let next = StatePair { old: old_state, new: new_state };
            if seen.insert(next.clone()) {
                let mut longer = sequence.clone();
                longer.push(describe(differ, label));
                queue.push_back((next, longer));
            }
        }
    }
    None
}

/// The state of the new automaton after the child that has this label in the old one; `None` if it refuses the child.
fn step_new(differ: &Differ<'_>, new: &Automaton, mut state: State, old_label: &Label) -> Option<State> {
    match old_label {
        Label::Element(id) => {
            // Each schema interns its names by itself, so the name is carried over as text.
            let old_names = differ.old.tables.names();
            let new_names = differ.new.tables.names();
            let old_name = differ.old.tables.element(*id).name;
            let qualified =
                differ.new_name(&QName::new(old_names.uri_of(old_name), old_names.local(old_name)));
            let name = new_names.find(&qualified.namespace, &qualified.local)?;
            new.accept(&mut state, name, new_names.namespace(name))?;
            Some(state)
        }
        // Any wildcard stands in for any other: their namespaces are not compared.
        Label::Any(_) => {
            for position in new.positions() {
                if matches!(new.label(position), Label::Any(_)) && new.step(&mut state, position) {
                    return Some(state);
                }
            }
            None
        }
    }
}

fn describe<'a>(differ: &Differ<'a>, old_label: &Label) -> &'a str {
    let tables = &differ.old.tables;
    match old_label {
        Label::Element(id) => tables.names().local(tables.element(*id).name),
        Label::Any(_) => "any element",
    }
}
