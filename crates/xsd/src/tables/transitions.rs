//! A content model as a transition table, made from its counting automaton by the subset construction.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use super::counting::{Configuration, Counting};
use super::position::Position;

// Beyond any of these limits, a content model is run with counters instead of a table.
const MAX_STATES: usize = 2000;
const MAX_CELLS: usize = 1 << 20;
const MAX_CONFIGURATIONS_PER_STATE: usize = 64;

/// The content of a cell whose position is not allowed in its state.
const NO_STATE: u16 = u16::MAX;

/// A deterministic automaton. Its states are the rows, and row 0 is the start.
#[derive(Serialize, Deserialize)]
pub(super) struct TransitionTable {
    /// The next state, with a row for each state and a column for each position.
    cells: Vec<u16>,
    /// For each state, whether the content may end there.
    may_end: Vec<bool>,
}

impl TransitionTable {
    /// Explores all states, unless there are too many. `visit` gets the positions that each state allows, sorted.
    pub fn explore(
        counting: &Counting,
        position_count: usize,
        mut visit: impl FnMut(&[Position]),
    ) -> Option<Self> {
        let mut table = Self { cells: Vec::new(), may_end: Vec::new() };
        let mut states = States::with_start();
        let mut following = Vec::new();
        let mut allowed = Vec::new();
        // Each pass writes the row of one state, and may find further states.
        while let Some(state) = states.by_row.get(table.may_end.len()) {
            let state_count = states.by_row.len();
            if state_count > MAX_STATES
                || state_count * position_count > MAX_CELLS
                || state.len() > MAX_CONFIGURATIONS_PER_STATE
            {
                return None;
            }
            following.clear();
            allowed.clear();
            table.may_end.push(counting.follow(state, &mut following));
            following.sort_by_key(|configuration| configuration.position);
            let row_start = table.cells.len();
            table.cells.resize(row_start + position_count, NO_STATE);
            for target in following.chunk_by(|a, b| a.position == b.position) {
                let position = target[0].position;
                allowed.push(position);
                table.cells[row_start + position.index()] = states.row_of(target, counting);
            }
            visit(&allowed);
        }
        Some(table)
    }

    /// The state that follows `row` by `position`, if that is allowed there.
    #[inline]
    pub fn next(&self, row: u16, position: Position, position_count: usize) -> Option<u16> {
        match self.cells[usize::from(row) * position_count + position.index()] {
            NO_STATE => None,
            next => Some(next),
        }
    }

    #[inline]
    pub fn may_end(&self, row: u16) -> bool {
        self.may_end[usize::from(row)]
    }
}

/// The states found so far. Each is a pruned set of configurations.
struct States {
    by_row: Vec<Vec<Configuration>>,
    rows: HashMap<Vec<Configuration>, u16>,
}

impl States {
    fn with_start() -> Self {
        Self { by_row: vec![Vec::new()], rows: HashMap::default() }
    }

    /// The row of the state that these configurations make up. The state is added if it is new.
    fn row_of(&mut self, configurations: &[Configuration], counting: &Counting) -> u16 {
        // A set that is found as it stands needs neither a copy nor pruning.
        if let Some(&row) = self.rows.get(configurations) {
            return row;
        }
        let mut state = configurations.to_vec();
        counting.prune(&mut state);
        *self.rows.entry(state).or_insert_with_key(|state| {
            let row = self.by_row.len() as u16;
            self.by_row.push(state.clone());
            row
        })
    }
}
