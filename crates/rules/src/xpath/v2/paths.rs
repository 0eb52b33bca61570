//! Evaluates the paths, predicates and sets of nodes of XPath 2.0.

use std::borrow::Cow;
use std::cmp::Ordering;

use cityschema_xml::tree::NodeId;

use super::atom::Atom;
use super::eval::Context;
use super::number::Number;
use super::sequence::{Computed, Failure, Item, Meter, truth};
use super::term::{Filter, Term};
use crate::xpath::axes::{FIRST_DEDUP_AT, Flow, break_if, sort_and_dedup};
use crate::xpath::{Axis, Step};

/// Collects nodes in memory that is in proportion to the distinct ones.
#[derive(Default)]
pub(super) struct NodeSet {
    nodes: Vec<NodeId>,
    /// How many were left when duplicates were last removed.
    distinct: usize,
}

impl NodeSet {
    pub fn insert(&mut self, node: NodeId) {
        self.nodes.push(node);
        if self.nodes.len() >= FIRST_DEDUP_AT.max(2 * self.distinct) {
            sort_and_dedup(&mut self.nodes);
            self.distinct = self.nodes.len();
        }
    }

    /// In document order.
    fn into_nodes(mut self) -> Vec<NodeId> {
        sort_and_dedup(&mut self.nodes);
        self.nodes
    }

    pub fn into_items(self) -> Vec<Item> {
        self.into_nodes().into_iter().map(Item::Node).collect()
    }
}

impl Context<'_> {
    pub fn selects_any(&self, step: &Step) -> Computed<bool> {
        Ok(self.evaluator.step(step, self.item.node("a step")?, &mut |_| Flow::Break(())).is_break())
    }

    pub fn step(&self, step: &Step, filters: &[Filter]) -> Computed {
        // `[3]` needs only the first three nodes of the axis.
        let limit = match filters.first().map(|filter| &filter.term) {
            Some(Term::Constant(Atom::Number(Number::Integer(position)))) => *position as usize,
            _ => usize::MAX,
        };
        let mut items = Vec::new();
        let _ = self.evaluator.step(step, self.item.node("a step")?, &mut |node| {
            items.push(Item::Node(node));
            break_if(items.len() >= limit)
        });
        let mut items = self.filter(items.into(), filters)?;
        // Predicates count along the axis, but the result is in document order.
        if matches!(
            step.axis,
            Axis::Ancestor | Axis::AncestorOrSelf | Axis::Preceding | Axis::PrecedingSibling
        ) {
            items.reverse();
        }
        Ok(items)
    }

    /// Each predicate counts positions among what the one before has left.
    pub fn filter(&self, mut items: Cow<'_, [Item]>, filters: &[Filter]) -> Computed {
        for filter in filters {
            if items.is_empty() {
                break;
            }
            if filter.is_invariant {
                items = self.select(items, &filter.term)?;
                continue;
            }
            let mut kept = Vec::new();
            for (index, item) in items.iter().enumerate() {
                if (Context { item, position: index + 1, size: items.len(), ..*self }).keeps(filter)? {
                    kept.push(item.clone());
                }
            }
            items = kept.into();
        }
        Ok(items.into_owned())
    }

    /// Applies a predicate that has one value for all items, so that `$list[$i]` takes constant time.
    fn select<'i>(&self, items: Cow<'i, [Item]>, predicate: &Term) -> Computed<Cow<'i, [Item]>> {
        let value = Context { item: &items[0], ..*self }.items(predicate)?;
        let [Item::Atom(Atom::Number(number))] = &value[..] else {
            return Ok(if truth(&value)? { items } else { Cow::default() });
        };
        let position = number.to_double() as usize;
        let item = items.get(position.wrapping_sub(1)).filter(|_| is_position(*number, position));
        Ok(item.into_iter().cloned().collect())
    }

    pub fn keeps(&self, filter: &Filter) -> Computed<bool> {
        if !filter.is_positional {
            return self.truth(&filter.term);
        }
        match &*self.view(&filter.term)? {
            [Item::Atom(Atom::Number(number))] => Ok(is_position(*number, self.position)),
            value => truth(value),
        }
    }

    pub fn path(&self, parts: &[Term]) -> Computed {
        let mut items = self.view(&parts[0])?;
        for part in &parts[1..] {
            items = self.for_each_node(&items, part)?.into();
        }
        Ok(items.into_owned())
    }

    /// The operator `/`. Its right side gives either nodes, which are sorted, or values.
    fn for_each_node(&self, origins: &[Item], part: &Term) -> Computed {
        let mut nodes = NodeSet::default();
        let mut values = Vec::new();
        let mut meter = Meter::default();
        for (index, item) in origins.iter().enumerate() {
            let origin = item.node("/")?;
            // A step without predicates needs no list of its own.
            if let Term::Step(step, filters) = part
                && filters.is_empty()
            {
                let _ = self.evaluator.step(step, origin, &mut |node| {
                    nodes.insert(node);
                    Flow::Continue(())
                });
                continue;
            }
            for found in (Context { item, position: index + 1, size: origins.len(), ..*self }).items(part)? {
                match found {
                    Item::Node(node) => nodes.insert(node),
                    Item::Atom(atom) => {
                        meter.add_atom(&atom)?;
                        values.push(Item::Atom(atom));
                    }
                }
            }
        }
        if values.is_empty() {
            return Ok(nodes.into_items());
        }
        if !nodes.nodes.is_empty() {
            return Err(Failure::new("a path gives both nodes and values"));
        }
        Ok(values)
    }

    fn node_set(&self, parts: &[Term], operator: &str) -> Computed<NodeSet> {
        let mut nodes = NodeSet::default();
        for part in parts {
            for item in self.view(part)?.iter() {
                nodes.insert(item.node(operator)?);
            }
        }
        Ok(nodes)
    }

    pub fn union(&self, parts: &[Term]) -> Computed {
        Ok(self.node_set(parts, "|")?.into_items())
    }

    /// The nodes of the first operand for which `keep` accepts the search among those of the second.
    pub fn sift(
        &self,
        pair: &[Term; 2],
        operator: &str,
        keep: fn(&Result<usize, usize>) -> bool,
    ) -> Computed {
        let left = self.node_set(&pair[..1], operator)?.into_nodes();
        let right = self.node_set(&pair[1..], operator)?.into_nodes();
        Ok(left.into_iter().filter(|node| keep(&right.binary_search(node))).map(Item::Node).collect())
    }

    pub fn key(&self, number: usize, values: &Term) -> Computed {
        let Some(index) = self.evaluator.keys.get(number) else { return Ok(Vec::new()) };
        if let Some(failure) = &index.failure {
            return Err(failure.clone());
        }
        let mut nodes = NodeSet::default();
        for value in self.atoms(values)? {
            for &node in index.nodes.get(&value.identity()).into_iter().flatten() {
                nodes.insert(node);
            }
        }
        Ok(nodes.into_items())
    }
}

fn is_position(number: Number, position: usize) -> bool {
    number.order(Number::Integer(position as i64)) == Some(Ordering::Equal)
}
