//! Works out why a child cannot come next, and from which state to go on.

use std::collections::VecDeque;

use cityschema_xml::Name;
use foldhash::HashSet;

use super::siblings::{Run, Siblings};
use crate::tables::{Automaton, Match, Position, State};

/// Steps tried in one search. Real content models need far fewer.
const MAX_STEPS: usize = 20_000;

/// Why a child that the content model knows cannot come next.
pub(super) enum Diagnosis {
    /// Children are missing before it.
    Missing {
        /// The first of them is at one of these.
        positions: Vec<Position>,
        /// The state after them and the child.
        state: State,
    },
    /// It has already come as often as it may.
    TooMany,
    /// It belongs before the run of its siblings that has this index.
    Order(usize),
    /// It and an earlier child are alternatives.
    Excluded,
}

/// The most likely reading of a refused child.
pub(super) struct Recovery {
    pub diagnosis: Diagnosis,
    /// The child, at the position that it is taken to have.
    pub child: Run,
    pub matched: Match,
}

/// Explains why a child with these `candidates` was refused in `state`, after these `siblings`.
///
/// `None` if the child has no place in the content model at all.
pub(super) fn diagnose(
    automaton: &Automaton,
    state: &State,
    siblings: &Siblings,
    name: Name,
    candidates: &[(Position, Match)],
) -> Option<Recovery> {
    let recovery = |diagnosis, (position, matched)| {
        Some(Recovery { diagnosis, child: Run::of_one(position, name), matched })
    };
    let candidate_at = |run: &Run| candidates.iter().copied().find(|&(position, _)| position == run.position);
    let &first = candidates.first()?;
    if let Some(repeated) = siblings.runs.last().and_then(candidate_at) {
        return recovery(Diagnosis::TooMany, repeated);
    }
    // An `xs:all` has no order, so it refuses only what has already come.
    if automaton.unseen_of_all(state).is_some() {
        return recovery(Diagnosis::TooMany, first);
    }

    // If the child can still come later, something is missing before it.
    for &candidate in candidates {
        let (position, _) = candidate;
        if let Some(Repair { first_insertions, state, .. }) = reach(automaton, state, position) {
            return recovery(Diagnosis::Missing { positions: first_insertions, state }, candidate);
        }
    }
    for &candidate in candidates {
        let (position, _) = candidate;
        if let Some(index) = siblings.index_for(automaton, position, name)
            && index < siblings.runs.len()
        {
            return recovery(Diagnosis::Order(index), candidate);
        }
    }
    match siblings.runs.iter().find_map(candidate_at) {
        Some(repeated) => recovery(Diagnosis::TooMany, repeated),
        None => recovery(Diagnosis::Excluded, first),
    }
}

/// Like [`Automaton::step`], but passes over children that would have to come first.
pub(super) fn step_over_gap(automaton: &Automaton, state: &mut State, position: Position) -> bool {
    let Some(repair) = reach(automaton, state, position) else { return false };
    *state = repair.state;
    true
}

/// The positions of which one must come next for the content to end soonest.
pub(super) fn missing_at_end(automaton: &Automaton, state: &State) -> Vec<Position> {
    // An `xs:all` needs each of these and not one of them, so only the first is named.
    if let Some(mut unseen) = automaton.unseen_of_all(state) {
        unseen.truncate(1);
        return unseen;
    }
    if let Some(repair) = search(automaton, state, |state| automaton.may_end(state)) {
        return repair.first_insertions;
    }
    // No end is within reach, so all that may come next is named.
    automaton.positions().filter(|&position| automaton.step(&mut state.clone(), position)).collect()
}

/// The shortest ways to reach a goal by inserting children.
struct Repair {
    /// The first child that each way inserts.
    first_insertions: Vec<Position>,
    /// The state at the end of the first way.
    state: State,
    /// How many children each way inserts.
    length: usize,
}

/// A state that the search has reached.
struct SearchNode {
    state: State,
    /// The first child that was inserted on the way here.
    first_insertion: Option<Position>,
    /// How many children were inserted.
    length: usize,
}

/// The repair after which `position` may come. Its state is the one after that position.
fn reach(automaton: &Automaton, from: &State, position: Position) -> Option<Repair> {
    search(automaton, from, |state| automaton.step(state, position))
}

/// Inserts as few children as possible until `goal` holds, breadth first. A `goal` that holds may advance the state.
fn search(automaton: &Automaton, from: &State, goal: impl Fn(&mut State) -> bool) -> Option<Repair> {
    let mut queue = VecDeque::from([SearchNode { state: from.clone(), first_insertion: None, length: 0 }]);
    let mut seen = HashSet::default();
    let mut found: Option<Repair> = None;
    let mut steps = 0;
    while let Some(SearchNode { mut state, first_insertion, length }) = queue.pop_front() {
        let is_longer = found.as_ref().is_some_and(|repair| length > repair.length);
        if steps > MAX_STEPS || is_longer {
            break;
        }
        if goal(&mut state) {
            let repair = found.get_or_insert(Repair { first_insertions: Vec::new(), state, length });
            if let Some(position) = first_insertion {
                repair.first_insertions.push(position);
            }
            continue;
        }
        // Once a way is found, only others of the same length matter, and those are in the queue already.
        if found.is_some() {
            continue;
        }
        for position in automaton.positions() {
            let mut next = state.clone();
            steps += 1;
            if automaton.step(&mut next, position) && seen.insert(next.clone()) {
                let first_insertion = first_insertion.or(Some(position));
                queue.push_back(SearchNode { state: next, first_insertion, length: length + 1 });
            }
        }
    }
    let mut repair = found?;
    // The queue keeps the ways that start alike together.
    repair.first_insertions.dedup();
    Some(repair)
}
