//! Works out why a child cannot come now, and from which state to go on.

use std::collections::VecDeque;

use foldhash::HashSet;

use crate::tables::{Automaton, Match, Position, State};

/// Steps tried in one search. Real content models need far fewer.
const MAX_STEPS: usize = 20_000;

pub(super) enum Diagnosis {
    /// It could come after one of these.
    Missing(Vec<Position>),
    TooMany,
    /// It belongs before the previous child.
    Order,
    /// It and the previous child are alternatives.
    Excluded,
}

pub(super) struct Recovery {
    pub diagnosis: Diagnosis,
    pub position: Position,
    pub matched: Match,
    pub state: State,
}

/// `None` if the child has no place in the content model at all.
pub(super) fn diagnose(
    automaton: &Automaton,
    state: &State,
    last: Option<Position>,
    candidates: &[(Position, Match)],
) -> Option<Recovery> {
    let reach =
        |from: &State, position: Position| search(automaton, from, |state| automaton.step(state, position));
    let recovery =
        |diagnosis, (position, matched), state| Some(Recovery { diagnosis, position, matched, state });
    if let Some(&same) = candidates.iter().find(|&&(position, _)| Some(position) == last) {
        return recovery(Diagnosis::TooMany, same, state.clone());
    }
    let &first = candidates.first()?;
    if automaton.unseen_of_all(state).is_some() {
        return recovery(Diagnosis::TooMany, first, state.clone());
    }
    if let Some((candidate, (missing, state))) =
        candidates.iter().find_map(|&candidate| Some((candidate, reach(state, candidate.0)?)))
    {
        return recovery(Diagnosis::Missing(missing), candidate, state);
    }
    match reach(&State::default(), first.0) {
        Some((_, restarted)) if last.is_some_and(|last| reach(&restarted, last).is_some()) => {
            recovery(Diagnosis::Order, first, restarted)
        }
        _ => recovery(Diagnosis::Excluded, first, state.clone()),
    }
}

/// The positions of which one must come next for the content to end soonest.
pub(super) fn missing_at_end(automaton: &Automaton, state: &State) -> Vec<Position> {
    if let Some(unseen) = automaton.unseen_of_all(state) {
        return unseen.into_iter().take(1).collect();
    }
    let possible =
        || automaton.positions().filter(|&position| automaton.step(&mut state.clone(), position)).collect();
    search(automaton, state, |state| automaton.may_end(state)).map_or_else(possible, |(missing, _)| missing)
}

/// Inserts as few children as possible until `goal` holds. Returns the first child of each shortest way, and the
/// state that `goal` leaves.
fn search(
    automaton: &Automaton,
    from: &State,
    goal: impl Fn(&mut State) -> bool,
) -> Option<(Vec<Position>, State)> {
    let mut queue = VecDeque::from([(from.clone(), None, 0)]);
    let mut seen = HashSet::default();
    let mut found: Option<(Vec<Position>, State, usize)> = None;
    let mut steps = 0;
    while let Some((mut state, first, length)) = queue.pop_front() {
        if steps > MAX_STEPS || found.as_ref().is_some_and(|&(.., shortest)| length > shortest) {
            break;
        }
        if goal(&mut state) {
            found.get_or_insert((Vec::new(), state, length)).0.extend(first);
        } else if found.is_none() {
            for position in automaton.positions() {
                let mut next = state.clone();
                steps += 1;
                if automaton.step(&mut next, position) && seen.insert(next.clone()) {
                    queue.push_back((next, first.or(Some(position)), length + 1));
                }
            }
        }
    }
    found.map(|(mut firsts, state, _)| {
        firsts.dedup();
        (firsts, state)
    })
}
