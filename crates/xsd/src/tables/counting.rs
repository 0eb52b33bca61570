//! A content model as a tree with a counter on each particle.
//!
//! This is the definition of what a content model accepts. Most models are turned into a transition table by
//! exploring it; one with large occurrence bounds is run as it is, so its size never depends on those bounds.

use serde::{Deserialize, Serialize};

use super::Position;
use crate::model::{Compositor, Occurs, Particle, Term};

#[derive(Clone, Serialize, Deserialize)]
pub struct Counting {
    /// The root first.
    nodes: Vec<Node>,
    /// The node of each position.
    leaves: Vec<usize>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Node {
    /// `min` is 0 if the term can be empty, since empty repetitions then make up any number.
    occurs: Occurs,
    /// The parent, and this node's index among its children.
    parent: Option<(usize, usize)>,
    kind: Kind,
}

#[derive(Clone, Serialize, Deserialize)]
enum Kind {
    Leaf(Position),
    Sequence(Vec<usize>),
    Choice(Vec<usize>),
}

/// One way to have read the children so far: the last position, and the repetition of each particle around it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Configuration {
    pub position: Position,
    /// Outermost first.
    counts: Vec<u64>,
}

impl Counting {
    /// Also lists the element and wildcard particles, in the order of their positions.
    pub fn new<'a>(particle: &'a Particle, leaves: &mut Vec<&'a Particle>) -> Self {
        let mut counting = Self { nodes: Vec::new(), leaves: Vec::new() };
        counting.add(particle, None, leaves);
        counting
    }

    fn add<'a>(
        &mut self,
        particle: &'a Particle,
        parent: Option<(usize, usize)>,
        leaves: &mut Vec<&'a Particle>,
    ) -> usize {
        let id = self.nodes.len();
        self.nodes.push(Node {
            occurs: particle.occurs,
            parent,
            kind: Kind::Leaf(Position(leaves.len() as u16)),
        });
        let Term::Group(compositor, parts) = &particle.term else {
            leaves.push(particle);
            self.leaves.push(id);
            return id;
        };
        let children: Vec<usize> =
            parts.iter().enumerate().map(|(index, part)| self.add(part, Some((id, index)), leaves)).collect();
        let mut optional = children.iter().map(|&child| self.is_optional(child));
        let (can_be_empty, kind) = match compositor {
            Compositor::Choice => (optional.any(|is| is), Kind::Choice(children)),
            Compositor::Sequence | Compositor::All => (optional.all(|is| is), Kind::Sequence(children)),
        };
        self.nodes[id].kind = kind;
        if can_be_empty {
            self.nodes[id].occurs.min = 0;
        }
        id
    }

    /// The same model with small bounds, which is ambiguous in the same places.
    pub fn with_small_bounds(&self) -> Self {
        let mut small = self.clone();
        for Node { occurs, .. } in &mut small.nodes {
            let is_exact = occurs.max == Some(occurs.min);
            *occurs = match occurs.max {
                Some(1) => *occurs,
                _ if is_exact => Occurs { min: 2, max: Some(2) },
                _ => Occurs { min: occurs.min.min(1), max: None },
            };
        }
        small
    }

    fn is_optional(&self, node: usize) -> bool {
        self.nodes[node].occurs.min == 0
    }

    /// Appends what can follow `from`, which is empty at the start, and says whether the content may end there.
    pub fn follow(&self, from: &[Configuration], next: &mut Vec<Configuration>) -> bool {
        if from.is_empty() {
            self.enter(0, 1, &mut Vec::new(), next);
            return self.is_optional(0);
        }
        from.iter().fold(false, |may_end, configuration| self.follow_one(configuration, next) | may_end)
    }

    fn follow_one(&self, from: &Configuration, next: &mut Vec<Configuration>) -> bool {
        let mut counts = from.counts.clone();
        let mut id = self.leaves[from.position.index()];
        while let Some(count) = counts.pop() {
            let Node { occurs, parent, .. } = self.nodes[id];
            match occurs.max {
                Some(max) if count >= max => {}
                Some(_) => self.enter(id, count + 1, &mut counts, next),
                // Past the minimum, further repetitions need not be told apart.
                None => self.enter(id, (count + 1).min(occurs.min.max(1)), &mut counts, next),
            }
            if count < occurs.min {
                return false;
            }
            let Some((outer, index)) = parent else { break };
            if let Kind::Sequence(siblings) = &self.nodes[outer].kind
                && !self.enter_sequence(&siblings[index + 1..], &mut counts, next)
            {
                return false;
            }
            id = outer;
        }
        true
    }

    fn enter(&self, id: usize, count: u64, counts: &mut Vec<u64>, next: &mut Vec<Configuration>) {
        counts.push(count);
        match &self.nodes[id].kind {
            Kind::Leaf(position) => next.push(Configuration { position: *position, counts: counts.clone() }),
            Kind::Sequence(children) => drop(self.enter_sequence(children, counts, next)),
            Kind::Choice(children) => children.iter().for_each(|&child| self.enter(child, 1, counts, next)),
        }
        counts.pop();
    }

    /// Says whether all of the children may be left out.
    fn enter_sequence(
        &self,
        children: &[usize],
        counts: &mut Vec<u64>,
        next: &mut Vec<Configuration>,
    ) -> bool {
        children.iter().all(|&child| {
            self.enter(child, 1, counts, next);
            self.is_optional(child)
        })
    }

    /// Sorts configurations of one position, and drops each that allows nothing which an earlier one does not.
    pub fn prune(&self, configurations: &mut Vec<Configuration>) {
        if configurations.len() < 2 {
            return;
        }
        configurations.sort();
        let leaf = self.leaves[configurations[0].position.index()];
        let path = std::iter::successors(Some(leaf), |&id| self.nodes[id].parent.map(|(outer, _)| outer));
        let minimums: Vec<u64> = path.map(|id| self.nodes[id].occurs.min).collect();
        let covers = |a: &Configuration, b: &Configuration| {
            a.counts
                .iter()
                .zip(&b.counts)
                .zip(minimums.iter().rev())
                .all(|((a, b), min)| a == b || (min <= a && a < b))
        };
        for candidate in std::mem::take(configurations) {
            if !configurations.iter().any(|kept| covers(kept, &candidate)) {
                configurations.push(candidate);
            }
        }
    }
}
