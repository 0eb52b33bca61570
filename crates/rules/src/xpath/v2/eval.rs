//! Evaluates the operators of XPath 2.0.

use std::borrow::Cow;
use std::cmp::Ordering;

use cityschema_xml::tree::{NodeId, NodeKind};

use super::atom::{Atom, AtomType};
use super::compare::{compare_sequences, compare_values};
use super::number::{Number, Operator};
use super::sequence::{Computed, Failure, Item, Meter, at_most_one, sequence_of, truth};
use super::term::{Cast, Loop, Term};
use crate::xpath::{Comparison, Evaluator, Value};

/// The dynamic context at one place in an expression.
#[derive(Clone, Copy)]
pub(super) struct Context<'c> {
    pub evaluator: &'c Evaluator<'c>,
    pub item: &'c Item,
    pub position: usize,
    pub size: usize,
    pub innermost_loop: Option<&'c Iteration<'c>>,
}

/// The item that the variable of a loop stands for.
pub(super) struct Iteration<'c> {
    item: &'c Item,
    outer: Option<&'c Iteration<'c>>,
}

impl<'c> Context<'c> {
    pub fn items(&self, term: &Term) -> Computed {
        match term {
            Term::Constant(atom) => Ok(sequence_of(atom.clone())),
            Term::ContextItem | Term::Variable(_) | Term::LoopVariable(_) => {
                self.view(term).map(Cow::into_owned)
            }
            Term::Root => self.item.node("/").map(|_| vec![Item::Node(NodeId::DOCUMENT)]),
            Term::Sequence(parts) => self.concatenate(parts),
            Term::Range(pair) => self.range(pair),
            Term::If(parts) => self.items(self.branch(parts)?),
            Term::Loop(Loop::For, pair) => self.for_each(pair),
            Term::CompareValues(comparison, pair) => self.compare_values(*comparison, pair),
            Term::CompareNodes(order, pair) => self.compare_nodes(*order, pair),
            Term::Arithmetic(operator, pair) => self.arithmetic(*operator, pair),
            Term::Plus(operand) => self.map_number(operand, "+", Ok),
            Term::Minus(operand) => self.map_number(operand, "-", Number::negate),
            Term::Union(parts) => self.union(parts),
            Term::Intersect(pair) => self.sift(pair, "intersect", Result::is_ok),
            Term::Except(pair) => self.sift(pair, "except", Result::is_err),
            Term::Cast(cast, operand) => self.cast(*cast, operand),
            Term::Step(step, filters) => self.step(step, filters),
            Term::Filtered(base, filters) => self.filter(self.view(base)?, filters),
            Term::Path(parts) => self.path(parts),
            Term::Call(function, arguments) => self.call(*function, arguments),
            Term::RegexCall(function, regex, arguments) => {
                self.regex_call(*function, regex.as_ref(), arguments)
            }
            Term::Key(number, values) => self.key(*number, values),
            Term::Loop(Loop::Some | Loop::Every, _)
            | Term::Or(_)
            | Term::And(_)
            | Term::CompareSequences(..)
            | Term::Castable(..)
            | Term::Keeps(_) => self.truth(term).map(|value| sequence_of(Atom::Boolean(value))),
        }
    }

    /// The items, without a copy if they are those of a variable.
    pub fn view(&self, term: &Term) -> Computed<Cow<'c, [Item]>> {
        let unbound = || Failure::new("a variable has no value");
        match term {
            Term::ContextItem => Ok(std::slice::from_ref(self.item).into()),
            Term::Variable(slot) => match self.evaluator.variables.get(*slot) {
                Some(Value::Sequence(value)) => value.as_deref().map(Cow::Borrowed).map_err(Failure::clone),
                _ => Err(unbound()),
            },
            Term::LoopVariable(distance) => {
                let mut loops = std::iter::successors(self.innermost_loop, |iteration| iteration.outer);
                Ok(std::slice::from_ref(loops.nth(*distance).ok_or_else(unbound)?.item).into())
            }
            _ => self.items(term).map(Cow::Owned),
        }
    }

    /// The effective boolean value.
    pub fn truth(&self, term: &Term) -> Computed<bool> {
        match term {
            Term::Or(operands) => any(operands, |operand| self.truth(operand)),
            Term::And(operands) => all(operands, |operand| self.truth(operand)),
            Term::Loop(Loop::Some, pair) => {
                any(&self.view(&pair[0])?, |item| self.iterate(item, |inner| inner.truth(&pair[1])))
            }
            Term::Loop(Loop::Every, pair) => {
                all(&self.view(&pair[0])?, |item| self.iterate(item, |inner| inner.truth(&pair[1])))
            }
            Term::CompareSequences(comparison, pair) => {
                compare_sequences(*comparison, &self.atoms(&pair[0])?, &self.atoms(&pair[1])?)
            }
            Term::Castable(cast, operand) => self.is_castable(*cast, operand),
            Term::Keeps(filter) => self.keeps(filter),
            Term::Step(step, filters) if filters.is_empty() => self.selects_any(step),
            _ => truth(&self.view(term)?),
        }
    }

    pub fn atomize(&self, item: &Item) -> Atom {
        let tree = self.evaluator.tree;
        match item {
            Item::Atom(atom) => atom.clone(),
            Item::Node(node) => match tree.kind(*node) {
                NodeKind::Comment | NodeKind::Instruction | NodeKind::Namespace => {
                    Atom::string(tree.string_value(*node))
                }
                _ => Atom::Untyped(tree.string_value(*node).into()),
            },
        }
    }

    pub fn atoms(&self, term: &Term) -> Computed<Vec<Atom>> {
        let mut meter = Meter::default();
        let mut atoms = Vec::new();
        for item in self.view(term)?.iter() {
            let atom = self.atomize(item);
            meter.add_atom(&atom)?;
            atoms.push(atom);
        }
        Ok(atoms)
    }

    /// The value of a term that must have at most one. `consumer` is what a message calls its user.
    pub fn atom(&self, term: &Term, consumer: &str) -> Computed<Option<Atom>> {
        if let Term::Constant(atom) = term {
            return Ok(Some(atom.clone()));
        }
        Ok(at_most_one(&self.view(term)?, consumer)?.map(|item| self.atomize(item)))
    }

    pub fn node(&self, term: &Term, consumer: &str) -> Computed<Option<NodeId>> {
        at_most_one(&self.view(term)?, consumer)?.map(|item| item.node(consumer)).transpose()
    }

    pub fn number(&self, term: &Term, consumer: &str) -> Computed<Option<Number>> {
        self.atom(term, consumer)?.map(|atom| atom.number(consumer)).transpose()
    }

    pub fn integer(&self, term: &Term, consumer: &str) -> Computed<Option<i64>> {
        match self.typed(term, AtomType::Integer, consumer)? {
            None => Ok(None),
            Some(Atom::Number(Number::Integer(integer))) => Ok(Some(integer)),
            Some(other) => Err(other.unfit_for(consumer, "an integer")),
        }
    }

    /// As [`Self::atom`], but an untyped value is cast.
    pub fn typed(&self, term: &Term, wanted: AtomType, consumer: &str) -> Computed<Option<Atom>> {
        match self.atom(term, consumer)? {
            Some(untyped @ Atom::Untyped(_)) => untyped.cast(wanted).map(Some),
            other => Ok(other),
        }
    }

    pub fn map_number(
        &self,
        term: &Term,
        consumer: &str,
        map: impl Fn(Number) -> Computed<Number>,
    ) -> Computed {
        let result = self.number(term, consumer)?.map(map).transpose()?;
        Ok(sequence_of(result.map(Atom::Number)))
    }

    fn branch<'t>(&self, [condition, then, otherwise]: &'t [Term; 3]) -> Computed<&'t Term> {
        Ok(if self.truth(condition)? { then } else { otherwise })
    }

    fn concatenate(&self, parts: &[Term]) -> Computed {
        let mut meter = Meter::default();
        let mut items = Vec::new();
        for part in parts {
            meter.extend(&mut items, self.items(part)?)?;
        }
        Ok(items)
    }

    fn range(&self, [first, last]: &[Term; 2]) -> Computed {
        let (Some(first), Some(last)) = (self.integer(first, "to")?, self.integer(last, "to")?) else {
            return Ok(Vec::new());
        };
        if first <= last {
            let length = usize::try_from(first.abs_diff(last)).unwrap_or(usize::MAX);
            Meter::default().add_bytes(length.saturating_mul(size_of::<Item>()))?;
        }
        Ok((first..=last).map(|integer| Item::Atom(Atom::integer(integer))).collect())
    }

    /// Runs the body of a loop for one item.
    fn iterate<T>(&self, item: &Item, body: impl FnOnce(Context<'_>) -> T) -> T {
        let iteration = Iteration { item, outer: self.innermost_loop };
        body(Context { innermost_loop: Some(&iteration), ..*self })
    }

    fn for_each(&self, [sequence, body]: &[Term; 2]) -> Computed {
        let mut meter = Meter::default();
        let mut items = Vec::new();
        for item in self.view(sequence)?.iter() {
            meter.extend(&mut items, self.iterate(item, |inner| inner.items(body))?)?;
        }
        Ok(items)
    }

    /// `None` if one is empty, whatever the other is.
    fn operands(&self, [left, right]: &[Term; 2], consumer: &str) -> Computed<Option<[Atom; 2]>> {
        let Some(left) = self.atom(left, consumer)? else { return Ok(None) };
        Ok(self.atom(right, consumer)?.map(|right| [left, right]))
    }

    fn compare_values(&self, comparison: Comparison, pair: &[Term; 2]) -> Computed {
        let Some([left, right]) = self.operands(pair, "a value comparison")? else { return Ok(Vec::new()) };
        Ok(sequence_of(Atom::Boolean(compare_values(comparison, &left, &right)?)))
    }

    fn compare_nodes(&self, order: Ordering, [left, right]: &[Term; 2]) -> Computed {
        let consumer = "a node comparison";
        let nodes = self.node(left, consumer)?.zip(self.node(right, consumer)?);
        Ok(sequence_of(nodes.map(|(left, right)| Atom::Boolean(left.cmp(&right) == order))))
    }

    fn arithmetic(&self, operator: Operator, pair: &[Term; 2]) -> Computed {
        let symbol = operator.into();
        let Some([left, right]) = self.operands(pair, symbol)? else { return Ok(Vec::new()) };
        Ok(sequence_of(Atom::Number(left.number(symbol)?.apply(operator, right.number(symbol)?)?)))
    }

    fn cast(&self, cast: Cast, operand: &Term) -> Computed {
        match self.atom(operand, "a cast")? {
            Some(atom) => Ok(sequence_of(atom.cast(cast.target)?)),
            None if cast.allows_empty => Ok(Vec::new()),
            None => Err(Failure::new(format!("the empty sequence cannot be cast to xs:{}", cast.target))),
        }
    }

    fn is_castable(&self, cast: Cast, operand: &Term) -> Computed<bool> {
        Ok(match &*self.view(operand)? {
            [] => cast.allows_empty,
            [item] => self.atomize(item).try_cast(cast.target).is_some(),
            _ => false,
        })
    }
}

fn any<T>(values: &[T], test: impl Fn(&T) -> Computed<bool>) -> Computed<bool> {
    for value in values {
        if test(value)? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn all<T>(values: &[T], test: impl Fn(&T) -> Computed<bool>) -> Computed<bool> {
    Ok(!any(values, |value| Ok(!test(value)?))?)
}
