//! The children that an element has had, and where among them another one belongs.

use std::iter::once;

use cityschema_xml::{Name, Namespace};

use super::recover::step_over_gap;
use crate::tables::{Automaton, Position, State};

/// The runs that are kept of one element. Only a repeated group makes more, and its further rounds add nothing.
pub(super) const MAX_RUNS: usize = 128;

/// Consecutive children at one position of the content model.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    pub position: Position,
    /// That of the first.
    pub name: Name,
    pub length: usize,
}

impl Run {
    #[inline]
    pub fn of_one(position: Position, name: Name) -> Self {
        Self { position, name, length: 1 }
    }
}

/// A child by which a remedy names a place.
#[derive(Clone, Copy, Debug)]
pub struct Sibling {
    pub name: Name,
    /// If so, the name alone does not tell which one is meant.
    pub may_repeat: bool,
}

impl Sibling {
    pub(super) fn new(automaton: &Automaton, position: Position, name: Name) -> Self {
        let twice = Run { position, name, length: 2 };
        Self { name, may_repeat: fit_with_gaps(automaton, [twice]) }
    }
}

/// Where a further child would have to stand.
#[derive(Clone, Copy, Debug)]
pub enum Placement {
    /// After all that have come.
    Last,
    /// Before the first of this name.
    Before(Sibling),
    /// It repeats or excludes one of them.
    Nowhere,
}

/// The children so far that have a place in the content model, in an order that it allows.
#[derive(Clone, Debug, Default)]
pub struct Siblings {
    pub(super) runs: Vec<Run>,
}

impl Siblings {
    /// `automaton` is the parent's.
    pub fn placement(&self, automaton: &Automaton, name: Name, namespace: Namespace) -> Placement {
        let candidates = automaton.candidates(name, namespace);
        let latest = candidates.filter_map(|(position, _)| self.index_for(automaton, position, name)).max();
        let Some(index) = latest else { return Placement::Nowhere };
        match self.runs.get(index) {
            Some(next) => Placement::Before(Sibling::new(automaton, next.position, next.name)),
            None => Placement::Last,
        }
    }

    /// How many runs come before a child at this position, if it is put as late as it can be.
    pub(super) fn index_for(&self, automaton: &Automaton, position: Position, name: Name) -> Option<usize> {
        let with_child_at = |index| {
            let (before, after) = self.runs.split_at(index);
            before.iter().copied().chain(once(Run::of_one(position, name))).chain(after.iter().copied())
        };
        let exact = (0..=self.runs.len()).rev().find(|&index| fit(automaton, with_child_at(index)));
        if exact.is_some() {
            return exact;
        }
        // Other children may be missing, or still to come. To allow for that is costly, so only one place is tried.
        let index = self.runs.iter().rposition(|run| run.position <= position).map_or(0, |before| before + 1);
        fit_with_gaps(automaton, with_child_at(index)).then_some(index)
    }

    /// The state of the content model after them.
    pub(super) fn state(&self, automaton: &Automaton) -> State {
        let runs = self.runs.iter().copied();
        replay(runs, |state, position| step_over_gap(automaton, state, position)).unwrap_or_default()
    }

    pub(super) fn insert(&mut self, index: usize, child: Run) {
        if index > 0 && self.runs[index - 1].position == child.position {
            self.runs[index - 1].length += child.length;
        } else if self.runs.len() < MAX_RUNS {
            self.runs.insert(index, child);
        }
    }

    /// The child that another cannot be combined with, in either order. Failing that, the last.
    pub(super) fn rival_of(&self, automaton: &Automaton, child: Run) -> Option<Name> {
        let is_rival =
            |run: Run| !fit_with_gaps(automaton, [run, child]) && !fit_with_gaps(automaton, [child, run]);
        let rival = self.runs.iter().rev().find(|&&run| is_rival(run));
        rival.or(self.runs.last()).map(|run| run.name)
    }
}

/// Whether a content can start with these children.
fn fit(automaton: &Automaton, runs: impl IntoIterator<Item = Run>) -> bool {
    replay(runs, |state, position| automaton.step(state, position)).is_some()
}

/// Whether a content can have these children in this order, perhaps with others between them.
pub(super) fn fit_with_gaps(automaton: &Automaton, runs: impl IntoIterator<Item = Run>) -> bool {
    replay(runs, |state, position| step_over_gap(automaton, state, position)).is_some()
}

/// The state after these children; `None` if a step fails.
fn replay(runs: impl IntoIterator<Item = Run>, step: impl Fn(&mut State, Position) -> bool) -> Option<State> {
    let mut state = State::default();
    for run in runs {
        for _ in 0..run.length {
            let before = state.clone();
            if !step(&mut state, run.position) {
                return None;
            }
            // The rest of the run, which may be a city's members, would change nothing either.
            if state == before {
                break;
            }
        }
    }
    Some(state)
}
