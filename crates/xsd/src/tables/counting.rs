//! A content model as a tree with a counter on each particle.
//!
//! This is the definition of what a content model accepts. Most models are turned into a transition table by
//! exploring it; one with large occurrence bounds is run as it is, so its size never depends on those bounds.

use serde::{Deserialize, Serialize};

use super::position::Position;
use crate::model::{Compositor, Occurs, Particle, Term};

/// An index into [`Counting::nodes`].
type NodeId = usize;

const ROOT: NodeId = 0;
/// Repetitions are counted from 1.
const FIRST_REPETITION: u64 = 1;

/// A counting automaton: the particles of a content model, as a tree.
#[derive(Clone, Serialize, Deserialize)]
pub struct Counting {
    nodes: Vec<Node>,
    /// The node of each position.
    leaves: Vec<NodeId>,
}

/// A particle.
#[derive(Clone, Serialize, Deserialize)]
struct Node {
    /// `min` is 0 if the term can be empty, since empty repetitions then make up any number.
    occurs: Occurs,
    parent: Option<Parent>,
    kind: NodeKind,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
struct Parent {
    id: NodeId,
    /// Which of the parent's children the node is.
    child_index: usize,
}

#[derive(Clone, Serialize, Deserialize)]
enum NodeKind {
    Leaf(Position),
    Sequence(Vec<NodeId>),
    Choice(Vec<NodeId>),
}

/// One way to have read the children so far.
///
/// Even an unambiguous model can have several: in `(a{1,2}){2}`, a second `a` repeats the element or the group.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Configuration {
    /// The position of the last child.
    pub position: Position,
    /// For each particle from the root down to that position, the repetition that it is in.
    counts: Vec<u64>,
}

impl Counting {
    /// Also appends the element and wildcard particles to `leaves`, in the order of their positions.
    pub fn new<'a>(particle: &'a Particle, leaves: &mut Vec<&'a Particle>) -> Self {
        let mut counting = Self { nodes: Vec::new(), leaves: Vec::new() };
        counting.add(particle, None, leaves);
        counting
    }

    fn add<'a>(
        &mut self,
        particle: &'a Particle,
        parent: Option<Parent>,
        leaves: &mut Vec<&'a Particle>,
    ) -> NodeId {
        let id = self.nodes.len();
        // A group too starts as a leaf: its children need its id before it can list theirs.
        let position = Position(leaves.len() as u16);
        self.nodes.push(Node { occurs: particle.occurs, parent, kind: NodeKind::Leaf(position) });
        let Term::Group(compositor, parts) = &particle.term else {
            leaves.push(particle);
            self.leaves.push(id);
            return id;
        };

        let mut children = Vec::with_capacity(parts.len());
        for (child_index, part) in parts.iter().enumerate() {
            children.push(self.add(part, Some(Parent { id, child_index }), leaves));
        }
        let can_be_empty = match compositor {
            Compositor::Choice => children.iter().any(|&child| self.is_optional(child)),
            Compositor::Sequence | Compositor::All => children.iter().all(|&child| self.is_optional(child)),
        };
        let node = &mut self.nodes[id];
        if can_be_empty {
            node.occurs.min = 0;
        }
        node.kind = match compositor {
            Compositor::Choice => NodeKind::Choice(children),
            // `xs:all` has an engine of its own, and only its leaves are taken from here.
            Compositor::Sequence | Compositor::All => NodeKind::Sequence(children),
        };
        id
    }

    /// The same model with small bounds, which is ambiguous in the same places.
    pub fn with_small_bounds(&self) -> Self {
        let mut small = self.clone();
        for Node { occurs, .. } in &mut small.nodes {
            // What matters is whether a particle can both repeat and end at some count. With exact bounds it cannot.
            *occurs = match occurs.max {
                Some(1) => *occurs,
                Some(max) if max == occurs.min => Occurs { min: 2, max: Some(2) },
                _ => Occurs { min: occurs.min.min(1), max: None },
            };
        }
        small
    }

    fn is_optional(&self, id: NodeId) -> bool {
        self.nodes[id].occurs.min == 0
    }

    /// Appends what can follow `from`, which is empty at the start, and says whether the content may end there.
    pub fn follow(&self, from: &[Configuration], next: &mut Vec<Configuration>) -> bool {
        if from.is_empty() {
            self.enter(ROOT, FIRST_REPETITION, &mut Vec::new(), next);
            return self.is_optional(ROOT);
        }
        let mut may_end = false;
        for configuration in from {
            may_end |= self.follow_one(configuration, next);
        }
        may_end
    }

    /// Walks from the last position up to the root. Each particle on the way may repeat, or end and give way to
    /// its later siblings. The walk stops where something more is required.
    fn follow_one(&self, from: &Configuration, next: &mut Vec<Configuration>) -> bool {
        let mut counts = from.counts.clone();
        let mut id = self.leaves[from.position.index()];
        while let Some(count) = counts.pop() {
            let Node { occurs, parent, .. } = self.nodes[id];
            match occurs.max {
                Some(max) if count >= max => {}
                Some(_) => self.enter(id, count + 1, &mut counts, next),
                None => {
                    // Past the minimum, further repetitions need not be told apart.
                    let highest_count = occurs.min.max(FIRST_REPETITION);
                    self.enter(id, (count + 1).min(highest_count), &mut counts, next);
                }
            }
            if count < occurs.min {
                return false;
            }
            let Some(parent) = parent else { break };
            if let NodeKind::Sequence(siblings) = &self.nodes[parent.id].kind {
                let later = &siblings[parent.child_index + 1..];
                let are_optional = self.enter_sequence(later, &mut counts, next);
                if !are_optional {
                    return false;
                }
            }
            id = parent.id;
        }
        true
    }

    /// Appends the configurations with which a particle can begin its repetition number `count`.
    /// `counts` are those of its ancestors.
    fn enter(&self, id: NodeId, count: u64, counts: &mut Vec<u64>, next: &mut Vec<Configuration>) {
        counts.push(count);
        match &self.nodes[id].kind {
            NodeKind::Leaf(position) => {
                next.push(Configuration { position: *position, counts: counts.clone() })
            }
            NodeKind::Sequence(children) => {
                self.enter_sequence(children, counts, next);
            }
            NodeKind::Choice(children) => {
                for &child in children {
                    self.enter(child, FIRST_REPETITION, counts, next);
                }
            }
        }
        counts.pop();
    }

    /// Enters the children up to the first required one, and says whether all of them are optional.
    fn enter_sequence(
        &self,
        children: &[NodeId],
        counts: &mut Vec<u64>,
        next: &mut Vec<Configuration>,
    ) -> bool {
        for &child in children {
            self.enter(child, FIRST_REPETITION, counts, next);
            if !self.is_optional(child) {
                return false;
            }
        }
        true
    }

    /// Sorts configurations of one position, and drops each that an earlier one subsumes.
    pub fn prune(&self, configurations: &mut Vec<Configuration>) {
        if configurations.len() < 2 {
            return;
        }
        configurations.sort();
        let minimums = self.minimums_down_to(configurations[0].position);
        for candidate in std::mem::take(configurations) {
            if !configurations.iter().any(|kept| kept.subsumes(&candidate, &minimums)) {
                configurations.push(candidate);
            }
        }
    }

    /// The minimum of each particle from the root down to a position.
    fn minimums_down_to(&self, position: Position) -> Vec<u64> {
        let leaf = self.leaves[position.index()];
        let upwards = std::iter::successors(Some(leaf), |&id| self.nodes[id].parent.map(|parent| parent.id));
        let mut minimums: Vec<u64> = upwards.map(|id| self.nodes[id].occurs.min).collect();
        minimums.reverse();
        minimums
    }
}

impl Configuration {
    /// Whether all that can follow `other`, which has the same position, can follow this one too.
    fn subsumes(&self, other: &Self, minimums: &[u64]) -> bool {
        // Once the minimum is reached, a lower count may end just as well, and has more repetitions left.
        let mut levels = self.counts.iter().zip(&other.counts).zip(minimums);
        levels
            .all(|((count, other_count), min)| count == other_count || (min <= count && count < other_count))
    }
}
