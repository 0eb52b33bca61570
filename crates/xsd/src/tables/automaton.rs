//! Content models as automata over positions. A position is one element or wildcard particle.

use cityschema_xml::{Name, Namespace};
use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use super::counting::{Configuration, Counting};
use crate::model::{ElementId, Processing, Wildcard};

/// Beyond these, a content model is run with counters instead of a table.
const MAX_STATES: usize = 2000;
const MAX_CELLS: usize = 1 << 20;
const NO_STATE: u16 = u16::MAX;

/// Positions are numbered in the order of the schema.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Position(pub(super) u16);

impl Position {
    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// What the schema has at a position.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Label {
    Element(ElementId),
    Any(Wildcard<Namespace>),
}

/// What a child turned out to be.
#[derive(Clone, Copy, Debug)]
pub enum Match {
    Element(ElementId),
    Any(Processing),
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Entry {
    pub name: Name,
    pub position: Position,
    pub element: ElementId,
}

#[derive(Serialize, Deserialize)]
pub struct Automaton {
    pub(super) labels: Vec<Label>,
    /// Sorted by name, with substitution groups expanded.
    pub(super) entries: Vec<Entry>,
    pub(super) engine: Engine,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Engine {
    Table(Table),
    Counting(Counting),
    All { required: Vec<bool>, may_be_empty: bool },
}

#[derive(Serialize, Deserialize)]
pub(super) struct Table {
    /// A row for each state, a column for each position.
    next: Vec<u16>,
    may_end: Vec<bool>,
}

/// How far an element's children have come. The default is the start, for every engine.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct State {
    row: u16,
    other: Option<Box<OtherState>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct OtherState {
    configurations: Vec<Configuration>,
    seen: Vec<Position>,
}

impl State {
    fn configurations(&self) -> &[Configuration] {
        self.other.as_ref().map_or(&[], |other| &other.configurations)
    }

    fn seen(&self) -> &[Position] {
        self.other.as_ref().map_or(&[], |other| &other.seen)
    }
}

impl Table {
    /// Explores all states, unless there are too many. `visit` gets the positions that each state allows.
    pub fn explore(
        counting: &Counting,
        positions: usize,
        mut visit: impl FnMut(&[Position]),
    ) -> Option<Self> {
        let mut table = Self { next: Vec::new(), may_end: Vec::new() };
        let mut states: Vec<Vec<Configuration>> = vec![Vec::new()];
        let mut rows: HashMap<Vec<Configuration>, u16> = HashMap::default();
        let (mut following, mut allowed) = (Vec::new(), Vec::new());
        while let Some(state) = states.get(table.may_end.len()) {
            if states.len() > MAX_STATES || states.len() * positions > MAX_CELLS || state.len() > 64 {
                return None;
            }
            following.clear();
            allowed.clear();
            table.may_end.push(counting.follow(state, &mut following));
            following.sort_by_key(|configuration| configuration.position);
            let row = table.next.len();
            table.next.resize(row + positions, NO_STATE);
            for group in following.chunk_by(|a, b| a.position == b.position) {
                allowed.push(group[0].position);
                table.next[row + group[0].position.index()] = rows.get(group).copied().unwrap_or_else(|| {
                    let mut target = group.to_vec();
                    counting.prune(&mut target);
                    *rows.entry(target).or_insert_with_key(|target| {
                        states.push(target.clone());
                        (states.len() - 1) as u16
                    })
                });
            }
            visit(&allowed);
        }
        Some(table)
    }
}

impl Automaton {
    pub fn label(&self, position: Position) -> &Label {
        &self.labels[position.index()]
    }

    pub fn positions(&self) -> impl Iterator<Item = Position> + use<> {
        (0..self.labels.len() as u16).map(Position)
    }

    /// Every element that may be a child, with substitution groups expanded.
    pub fn children(&self) -> impl Iterator<Item = (Name, Position, ElementId)> {
        self.entries.iter().map(|entry| (entry.name, entry.position, entry.element))
    }

    /// The positions at which a child of this name could stand: declared ones first, then wildcards.
    #[inline]
    pub fn candidates(&self, name: Name, namespace: Namespace) -> impl Iterator<Item = (Position, Match)> {
        let wildcards = self.positions().zip(&self.labels).filter_map(move |(position, label)| match label {
            Label::Any(wildcard) if wildcard.allows(&namespace) => {
                Some((position, Match::Any(wildcard.processing)))
            }
            _ => None,
        });
        self.declared(name).map(|entry| (entry.position, Match::Element(entry.element))).chain(wildcards)
    }

    #[inline]
    fn declared(&self, name: Name) -> impl Iterator<Item = &Entry> {
        let first = self.entries.partition_point(|entry| entry.name < name);
        self.entries[first..].iter().take_while(move |entry| entry.name == name)
    }

    /// Moves on by a child, if it may come now.
    #[inline]
    pub fn accept(&self, state: &mut State, name: Name, namespace: Namespace) -> Option<(Position, Match)> {
        match self.declared(name).next() {
            Some(entry) if self.step(state, entry.position) => {
                Some((entry.position, Match::Element(entry.element)))
            }
            _ => self.candidates(name, namespace).find(|&(position, _)| self.step(state, position)),
        }
    }

    /// Moves on by a position, if it may come now. Otherwise the state stays as it is.
    #[inline]
    pub fn step(&self, state: &mut State, position: Position) -> bool {
        let Engine::Table(table) = &self.engine else { return self.step_without_table(state, position) };
        let next = table.next[usize::from(state.row) * self.labels.len() + position.index()];
        if next != NO_STATE {
            state.row = next;
        }
        next != NO_STATE
    }

    #[cold]
    fn step_without_table(&self, state: &mut State, position: Position) -> bool {
        let Engine::Counting(counting) = &self.engine else {
            let index = state.seen().binary_search(&position).err();
            return index
                .map(|index| state.other.get_or_insert_default().seen.insert(index, position))
                .is_some();
        };
        let mut next = Vec::new();
        counting.follow(state.configurations(), &mut next);
        next.retain(|configuration| configuration.position == position);
        if next.is_empty() {
            return false;
        }
        counting.prune(&mut next);
        state.other.get_or_insert_default().configurations = next;
        true
    }

    #[inline]
    pub fn may_end(&self, state: &State) -> bool {
        match &self.engine {
            Engine::Table(table) => table.may_end[usize::from(state.row)],
            Engine::Counting(counting) => counting.follow(state.configurations(), &mut Vec::new()),
            Engine::All { may_be_empty: true, .. } if state.seen().is_empty() => true,
            Engine::All { .. } => self.unseen_of_all(state).is_none_or(|unseen| unseen.is_empty()),
        }
    }

    /// For an `xs:all`, the required positions that have not come yet.
    pub fn unseen_of_all(&self, state: &State) -> Option<Vec<Position>> {
        let Engine::All { required, .. } = &self.engine else { return None };
        Some(
            self.positions()
                .filter(|position| {
                    required[position.index()] && state.seen().binary_search(position).is_err()
                })
                .collect(),
        )
    }
}
