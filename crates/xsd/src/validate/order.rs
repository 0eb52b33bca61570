//! Puts children into an order that their content model allows.

use cityschema_xml::{Name, Namespace};
use foldhash::HashMap;

use super::siblings::{Run, fit_with_gaps};
use crate::tables::{Automaton, Position};

/// Consecutive children at one position, by their indices.
struct Group {
    run: Run,
    children: Vec<usize>,
}

/// The indices of the children in their new order. A child moves up only past those that it must precede, and one
/// that the content model lacks stays behind the one before it.
pub fn allowed_order(automaton: &Automaton, children: &[(Name, Namespace)]) -> Vec<usize> {
    let mut answers = HashMap::<(Position, Position), bool>::default();
    let mut must_precede = |child: Run, other: Run| {
        let ask = || !fit_with_gaps(automaton, [other, child]) && fit_with_gaps(automaton, [child, other]);
        *answers.entry((child.position, other.position)).or_insert_with(ask)
    };
    let mut order = Vec::new();
    let mut groups: Vec<Group> = Vec::new();
    let mut last_group = None;
    for (index, &(name, namespace)) in children.iter().enumerate() {
        if let Some((position, _)) = automaton.candidates(name, namespace).next() {
            let run = Run::of_one(position, name);
            let mut place =
                groups.iter().position(|group| must_precede(run, group.run)).unwrap_or(groups.len());
            if place > 0 && groups[place - 1].run.position == position {
                place -= 1;
            } else {
                groups.insert(place, Group { run, children: Vec::new() });
            }
            last_group = Some(place);
        }
        match last_group {
            Some(place) => groups[place].children.push(index),
            None => order.push(index),
        }
    }
    order.extend(groups.into_iter().flat_map(|group| group.children));
    order
}
