//! Content models as automata over positions. A position is one element or wildcard particle.

use cityschema_xml::{Name, Namespace};
use serde::{Deserialize, Serialize};

use super::counting::{Configuration, Counting};
use super::position::Position;
use super::transitions::TransitionTable;
use crate::model::{ElementId, Processing, Wildcard};

/// What the schema has at a position.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Label {
    Element(ElementId),
    Any(Wildcard<Namespace>),
}

/// What a child is to be validated against.
#[derive(Clone, Copy, Debug)]
pub enum Match {
    /// The child's declaration, which may be a substitute for the one in the [`Label`].
    Element(ElementId),
    Any(Processing),
}

/// An element that may stand at a position: the one that the particle names, or a substitute for it.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct DeclaredChild {
    pub name: Name,
    pub position: Position,
    pub element: ElementId,
}

/// Decides which sequences of children a content model accepts.
#[derive(Serialize, Deserialize)]
pub struct Automaton {
    /// Indexed by position.
    pub(super) labels: Vec<Label>,
    /// Sorted by name, then by position.
    pub(super) children: Vec<DeclaredChild>,
    pub(super) engine: Engine,
}

/// How an automaton is run.
#[derive(Serialize, Deserialize)]
pub(super) enum Engine {
    Table(TransitionTable),
    /// For a content model whose table would be too large.
    Counting(Counting),
    /// For `xs:all`, whose table would need a state for each subset of its elements.
    All {
        /// Indexed by position.
        required: Vec<bool>,
        may_be_empty: bool,
    },
}

/// How far an element's children have come. The default is the start, for every engine.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct State {
    /// The state of [`Engine::Table`].
    row: u16,
    /// Boxed, so that the usual state is small and needs no allocation.
    without_table: Option<Box<StateWithoutTable>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct StateWithoutTable {
    /// The state of [`Engine::Counting`].
    configurations: Vec<Configuration>,
    /// The state of [`Engine::All`]: the positions that have come, sorted.
    seen: Vec<Position>,
}

impl State {
    fn configurations(&self) -> &[Configuration] {
        self.without_table.as_ref().map_or(&[], |state| &state.configurations)
    }

    fn seen(&self) -> &[Position] {
        self.without_table.as_ref().map_or(&[], |state| &state.seen)
    }

    #[cold]
    fn step_counting(&mut self, counting: &Counting, position: Position) -> bool {
        let mut next = Vec::new();
        counting.follow(self.configurations(), &mut next);
        next.retain(|configuration| configuration.position == position);
        if next.is_empty() {
            return false;
        }
        counting.prune(&mut next);
        self.without_table.get_or_insert_default().configurations = next;
        true
    }

    /// In `xs:all`, each position may come once, at any time.
    #[cold]
    fn step_all(&mut self, position: Position) -> bool {
        let Err(index) = self.seen().binary_search(&position) else { return false };
        self.without_table.get_or_insert_default().seen.insert(index, position);
        true
    }
}

impl Automaton {
    pub fn label(&self, position: Position) -> &Label {
        &self.labels[position.index()]
    }

    pub fn positions(&self) -> impl Iterator<Item = Position> + use<> {
        Position::all(self.labels.len())
    }

    /// Every element that may be a child, with substitution groups expanded.
    pub fn children(&self) -> impl Iterator<Item = (Name, Position, ElementId)> {
        self.children.iter().map(|child| (child.name, child.position, child.element))
    }

    /// The positions at which a child of this name could stand: declared ones first, then wildcards.
    #[inline]
    pub fn candidates(&self, name: Name, namespace: Namespace) -> impl Iterator<Item = (Position, Match)> {
        let declared = self.children_named(name).map(|child| (child.position, Match::Element(child.element)));
        let wildcards = self.positions().zip(&self.labels).filter_map(move |(position, label)| match label {
            Label::Any(wildcard) if wildcard.allows(&namespace) => {
                Some((position, Match::Any(wildcard.processing)))
            }
            _ => None,
        });
        declared.chain(wildcards)
    }

    #[inline]
    fn children_named(&self, name: Name) -> impl Iterator<Item = &DeclaredChild> {
        let first = self.children.partition_point(|child| child.name < name);
        self.children[first..].iter().take_while(move |child| child.name == name)
    }

    /// Advances the state by a child, if that may come next. Otherwise the state stays as it is.
    #[inline]
    pub fn accept(&self, state: &mut State, name: Name, namespace: Namespace) -> Option<(Position, Match)> {
        // The fast path: most names have only one position.
        if let Some(child) = self.children_named(name).next()
            && self.step(state, child.position)
        {
            return Some((child.position, Match::Element(child.element)));
        }
        self.candidates(name, namespace).find(|&(position, _)| self.step(state, position))
    }

    /// Advances the state by a position, if that may come next. Otherwise the state stays as it is.
    #[inline]
    pub fn step(&self, state: &mut State, position: Position) -> bool {
        match &self.engine {
            Engine::Table(table) => {
                let Some(next) = table.next(state.row, position, self.labels.len()) else { return false };
                state.row = next;
                true
            }
            Engine::Counting(counting) => state.step_counting(counting, position),
            Engine::All { .. } => state.step_all(position),
        }
    }

    /// Whether the children so far are a complete content.
    #[inline]
    pub fn may_end(&self, state: &State) -> bool {
        match &self.engine {
            Engine::Table(table) => table.may_end(state.row),
            Engine::Counting(counting) => counting.follow(state.configurations(), &mut Vec::new()),
            Engine::All { may_be_empty: true, .. } if state.seen().is_empty() => true,
            Engine::All { .. } => self.unseen_of_all(state).is_none_or(|unseen| unseen.is_empty()),
        }
    }

    /// For an `xs:all`, the required positions that have not come yet. `None` for any other content model.
    pub fn unseen_of_all(&self, state: &State) -> Option<Vec<Position>> {
        let Engine::All { required, .. } = &self.engine else { return None };
        let unseen = self
            .positions()
            .filter(|position| required[position.index()] && state.seen().binary_search(position).is_err());
        Some(unseen.collect())
    }
}
