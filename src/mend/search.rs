//! Mends one part of a file: applies what is proposed, checks the result, and takes back what does harm.
//!
//! Each step that is kept is judged against the state before it, and the search ends where no step is left. So a
//! second run finds nothing to do.

use std::collections::BTreeMap;

use cityschema_geometry::repair::keeps_volume;
use cityschema_rules::profile::{Layer, Remedy, Safety};

use super::repairs::{self, PolygonChange, Proposal};
use super::stage::{Marks, Scene, Stage};
use super::text::{Edit, apply, are_apart};
use crate::checks::KnownIds;
use crate::findings::report::Severity;

/// A fault can hide the next: a spike, a warp, a T-junction, a gap, a polygon that faces the wrong way. A step may
/// take this many rounds to arrive at something better than its start.
const MAX_ROUNDS_IN_STEP: usize = 6;

/// A part is checked again at most this often, and for at most [`MAX_BYTES_CHECKED`] in all.
const MAX_CHECKS: usize = 2000;
const MAX_BYTES_CHECKED: usize = 512 << 20;
/// However large it is.
const MIN_CHECKS: usize = 2 * MAX_ROUNDS_IN_STEP;

pub struct Search<'a> {
    stage: &'a Stage<'a>,
    scope: Scope<'a>,
    checks_left: usize,
}

/// What may be done to a part.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub safety: Safety,
    /// False if members that are not on the stage link to its geometry.
    pub may_change_shapes: bool,
    /// Those of the whole file, which no new id may repeat.
    pub ids: &'a KnownIds,
}

pub struct Mended {
    /// `None` if nothing has changed.
    pub text: Option<String>,
    /// What appearances in other members must follow, round by round.
    pub changes: Vec<Vec<PolygonChange>>,
    pub is_clean: bool,
}

/// A text, and what its check has shown.
struct State {
    text: String,
    tally: Tally,
    /// Their edits are relative to the text.
    proposals: Vec<Proposal>,
    /// Of each solid, if it is closed.
    volumes: Vec<Option<f64>>,
    has_remarks: bool,
}

/// A state that is better than the one before it.
struct Step {
    state: State,
    changes: Vec<Vec<PolygonChange>>,
}

#[derive(Default)]
struct Tally {
    /// By rule.
    schema_errors: BTreeMap<usize, usize>,
    other_errors: BTreeMap<usize, usize>,
    warnings: usize,
}

impl<'a> Search<'a> {
    /// `None` if the part cannot be put on the stage.
    pub fn run(stage: &'a Stage<'a>, scope: Scope<'a>, part: String, marks: Marks<'_>) -> Option<Mended> {
        let checks_left = (MAX_BYTES_CHECKED / part.len().max(1)).clamp(MIN_CHECKS, MAX_CHECKS);
        let mut search = Self { stage, scope, checks_left };
        let mut state = search.check(part, marks)?;
        let mut changes = Vec::new();
        while let Some(step) = search.next_step(&state) {
            state = step.state;
            changes.extend(step.changes);
        }
        let text = if changes.is_empty() { None } else { Some(state.text) };
        Some(Mended { text, changes, is_clean: !state.has_remarks })
    }

    fn check(&mut self, text: String, marks: Marks<'_>) -> Option<State> {
        self.checks_left = self.checks_left.checked_sub(1)?;
        let scope = self.scope;
        let state = self.stage.play(&text, marks, |scene| State {
            text: String::new(),
            tally: Tally::of(scene),
            proposals: repairs::propose(scene, scope),
            // The one safe repair that changes a shape minds the volume itself.
            volumes: if scope.safety > Safety::Safe { repairs::volumes(scene) } else { Vec::new() },
            has_remarks: scene.has_remarks,
        })?;
        Some(State { text, ..state })
    }

    /// What the schema refuses comes first, since it keeps the other checks from seeing all.
    fn next_step(&mut self, from: &State) -> Option<Step> {
        let (of_schema, others): (Vec<&Proposal>, Vec<&Proposal>) =
            from.proposals.iter().partition(|proposal| is_of_schema(proposal.remedy));
        self.step_with_some(from, &of_schema).or_else(|| self.step_with_some(from, &others))
    }

    /// Tries all, and then halves, until a part of the proposals does no harm. Those of one object stay together for as
    /// long as they can, since they may work only together.
    fn step_with_some(&mut self, from: &State, proposals: &[&Proposal]) -> Option<Step> {
        if proposals.is_empty() || self.checks_left == 0 {
            return None;
        }
        if let Some(step) = self.step_with_all(from, proposals) {
            return Some(step);
        }
        if proposals.len() == 1 {
            return None;
        }
        let middle = proposals.len() / 2;
        let borders =
            (1..proposals.len()).filter(|&index| proposals[index - 1].object != proposals[index].object);
        let (first, second) =
            proposals.split_at(borders.min_by_key(|border| border.abs_diff(middle)).unwrap_or(middle));
        self.step_with_some(from, first).or_else(|| self.step_with_some(from, second))
    }

    fn step_with_all(&mut self, from: &State, proposals: &[&Proposal]) -> Option<Step> {
        let mut changes = Vec::new();
        let mut state = self.apply(from, proposals.iter().copied(), &mut changes)?;
        if is_of_schema(proposals[0].remedy) {
            return state.tally.has_better_schema_than(&from.tally).then_some(Step { state, changes });
        }
        for _ in 1..MAX_ROUNDS_IN_STEP {
            if state.is_better_than(from) {
                break;
            }
            let is_sequel = |next: &&Proposal| {
                !is_of_schema(next.remedy) && proposals.iter().any(|first| first.object == next.object)
            };
            state = self.apply(&state, state.proposals.iter().filter(is_sequel), &mut changes)?;
        }
        state.is_better_than(from).then_some(Step { state, changes })
    }

    /// A proposal that overlaps an earlier one waits for the next round. `None` if nothing is applied.
    fn apply<'p>(
        &mut self,
        from: &State,
        proposals: impl Iterator<Item = &'p Proposal>,
        changes: &mut Vec<Vec<PolygonChange>>,
    ) -> Option<State> {
        let chosen = without_overlaps(proposals);
        let edits = chosen.iter().flat_map(|proposal| &proposal.edits);
        let text = apply(&from.text, 0..from.text.len(), edits)?;
        if text == from.text {
            return None;
        }
        changes.push(chosen.iter().flat_map(|proposal| proposal.changes.iter().cloned()).collect());
        self.check(text, Marks::Fresh)
    }
}

/// Keeps the first of any that edit the same text.
pub fn without_overlaps<'p>(proposals: impl Iterator<Item = &'p Proposal>) -> Vec<&'p Proposal> {
    let mut taken = BTreeMap::<(usize, usize), &Edit>::new();
    let mut chosen = Vec::new();
    for proposal in proposals {
        let is_free = |edit: &Edit| {
            let key = (edit.range.start, edit.range.end);
            let neighbours = [taken.range(..key).next_back(), taken.range(key..).next()];
            neighbours.into_iter().flatten().all(|(_, &other)| are_apart([edit, other]))
        };
        if proposal.edits.iter().all(is_free) {
            taken.extend(proposal.edits.iter().map(|edit| ((edit.range.start, edit.range.end), edit)));
            chosen.push(proposal);
        }
    }
    chosen
}

/// Such a remedy lets the other layers read what they could not. What they find then was there before.
fn is_of_schema(remedy: Remedy) -> bool {
    matches!(remedy, Remedy::Order | Remedy::RepeatedElement | Remedy::DecimalComma | Remedy::Unit)
}

impl State {
    fn is_better_than(&self, before: &Self) -> bool {
        let is_kept = |(before, after): (&Option<f64>, &Option<f64>)| match (before, after) {
            (Some(before), Some(after)) => keeps_volume(*before, *after),
            (Some(_), None) => false,
            (None, _) => true,
        };
        self.tally.is_better_than(&before.tally) && before.volumes.iter().zip(&self.volumes).all(is_kept)
    }
}

impl Tally {
    fn of(scene: &Scene<'_>) -> Self {
        let rules = &scene.policy.settings().profile.rules;
        let mut tally = Self::default();
        for (_, mark) in &scene.marks {
            match mark.severity {
                Severity::Error if rules[mark.rule].layer() == Layer::Schema => {
                    *tally.schema_errors.entry(mark.rule).or_default() += 1;
                }
                Severity::Error => *tally.other_errors.entry(mark.rule).or_default() += 1,
                Severity::Warning => tally.warnings += 1,
                Severity::Note => {}
            }
        }
        tally
    }

    fn has_better_schema_than(&self, before: &Self) -> bool {
        has_no_more(&self.schema_errors, &before.schema_errors) && self.schema_errors != before.schema_errors
    }

    /// No rule has more errors, and there are fewer errors or, failing that, fewer warnings.
    fn is_better_than(&self, before: &Self) -> bool {
        let has_same_errors =
            self.schema_errors == before.schema_errors && self.other_errors == before.other_errors;
        has_no_more(&self.schema_errors, &before.schema_errors)
            && has_no_more(&self.other_errors, &before.other_errors)
            && (!has_same_errors || self.warnings < before.warnings)
    }
}

fn has_no_more(after: &BTreeMap<usize, usize>, before: &BTreeMap<usize, usize>) -> bool {
    after.iter().all(|(rule, count)| before.get(rule).is_some_and(|earlier| count <= earlier))
}
