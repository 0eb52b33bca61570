//! Evaluates the functions of XPath 2.0 on nodes, sequences, numbers and dates. `strings` has the rest.
//!
//! The parser has checked the number of arguments, and has filled in the context item where it is implied.

use std::cmp::Ordering;
use std::ops::Range;

use chrono::{Datelike, NaiveDateTime};
use cityschema_xml::chars::tokens;
use cityschema_xml::tree::NodeId;
use foldhash::HashSet;

use super::atom::{Atom, AtomType};
use super::builtin::Builtin;
use super::compare::order;
use super::eval::Context;
use super::moment::Moment;
use super::number::{Number, Operator};
use super::paths::NodeSet;
use super::sequence::{Computed, Failure, Item, Meter, sequence_of};
use super::term::Term;
use crate::xpath::values::round;

/// A call that is being evaluated.
pub(super) struct Call<'c> {
    pub context: Context<'c>,
    pub name: &'static str,
    pub arguments: &'c [Term],
}

impl Context<'_> {
    pub fn call(&self, function: Builtin, arguments: &[Term]) -> Computed {
        let call = Call { context: *self, name: function.into(), arguments };
        let first = || self.view(&arguments[0]);
        let atom = match function {
            Builtin::Last => Atom::count(self.size),
            Builtin::Position => Atom::count(self.position),
            Builtin::True => Atom::Boolean(true),
            Builtin::False => Atom::Boolean(false),
            Builtin::Boolean => Atom::Boolean(self.truth(&arguments[0])?),
            Builtin::Not => Atom::Boolean(!self.truth(&arguments[0])?),
            Builtin::Count => Atom::count(first()?.len()),
            Builtin::Exists => Atom::Boolean(!first()?.is_empty()),
            Builtin::Empty => Atom::Boolean(first()?.is_empty()),
            _ => return call.evaluate(function),
        };
        Ok(sequence_of(atom))
    }
}

impl Call<'_> {
    fn evaluate(&self, function: Builtin) -> Computed {
        use Builtin::*;
        let evaluator = self.context.evaluator;
        let tree = evaluator.tree;
        let names = evaluator.names;
        match function {
            Current => Ok(vec![Item::Node(evaluator.current)]),
            CurrentDate => Ok(sequence_of(Atom::Date(Moment::now().start_of_day()))),
            CurrentDateTime => Ok(sequence_of(Atom::DateTime(Moment::now()))),

            Name => self.describe_node(&|node| names.qualified(tree.prefix(node), tree.name(node))),
            LocalName => self.describe_node(&|node| names.local(tree.name(node)).into()),
            NamespaceUri => self.describe_node(&|node| names.uri_of(tree.name(node)).into()),
            GenerateId => self.describe_node(&|node| evaluator.generate_id(node)),
            Root => self.root(),
            Id => self.elements_by_id(),
            Lang => self.has_language(),
            Data => self.atoms().map(|atoms| atoms.into_iter().map(Item::Atom).collect()),

            DistinctValues => self.distinct_values(),
            IndexOf => self.index_of(),
            Reverse => self.items(0).map(|items| items.into_iter().rev().collect()),
            Subsequence => self.subsequence(),
            Remove => self.remove(),
            InsertBefore => self.insert_before(),
            ZeroOrOne => self.counted(0..2),
            OneOrMore => self.counted(1..usize::MAX),
            ExactlyOne => self.counted(1..2),

            Number => self.number(),
            Abs => self.map_number(self::Number::abs),
            Floor => self.map_number(self::Number::floor),
            Ceiling => self.map_number(self::Number::ceiling),
            Round => self.map_number(self::Number::round),
            RoundHalfToEven => self.round_half_to_even(),
            Sum => self.sum(),
            Avg => self.average(),
            Min => self.extreme(Ordering::Less),
            Max => self.extreme(Ordering::Greater),

            YearFromDate => self.component(AtomType::Date, |date| date.year().into()),
            MonthFromDate => self.component(AtomType::Date, |date| date.month().into()),
            DayFromDate => self.component(AtomType::Date, |date| date.day().into()),
            YearFromDateTime => self.component(AtomType::DateTime, |date| date.year().into()),
            MonthFromDateTime => self.component(AtomType::DateTime, |date| date.month().into()),
            DayFromDateTime => self.component(AtomType::DateTime, |date| date.day().into()),
            _ => self.string_function(function),
        }
    }

    fn items(&self, index: usize) -> Computed {
        self.context.items(&self.arguments[index])
    }

    /// The values of the first argument.
    pub fn atoms(&self) -> Computed<Vec<Atom>> {
        self.context.atoms(&self.arguments[0])
    }

    pub fn atom(&self, index: usize) -> Computed<Option<Atom>> {
        self.context.atom(&self.arguments[index], self.name)
    }

    /// For an argument that must not be the empty sequence.
    pub fn required<T>(&self, value: Option<T>) -> Computed<T> {
        value.ok_or_else(|| Failure::new(format!("{} needs a value, but gets the empty sequence", self.name)))
    }

    fn integer(&self, index: usize) -> Computed<i64> {
        self.required(self.context.integer(&self.arguments[index], self.name)?)
    }

    /// The positions that the second and third arguments give as a start and a length.
    pub fn positions(&self) -> Computed<Range<f64>> {
        let rounded = |term| Ok(round(self.required(self.context.number(term, self.name)?)?.to_double()));
        let start = rounded(&self.arguments[1])?;
        match self.arguments.get(2) {
            Some(length) => Ok(start..start + rounded(length)?),
            None => Ok(start..f64::INFINITY),
        }
    }

    fn describe_node(&self, describe: &dyn Fn(NodeId) -> String) -> Computed {
        let node = self.context.node(&self.arguments[0], self.name)?;
        Ok(sequence_of(Atom::string(node.map(describe).unwrap_or_default())))
    }

    fn root(&self) -> Computed {
        let node = self.context.node(&self.arguments[0], self.name)?;
        Ok(node.map(|_| Item::Node(NodeId::DOCUMENT)).into_iter().collect())
    }

    fn elements_by_id(&self) -> Computed {
        let mut elements = NodeSet::default();
        for list in self.strings()? {
            for element in tokens(&list.text()).filter_map(|id| self.context.evaluator.tree.element_by_id(id))
            {
                elements.insert(element);
            }
        }
        Ok(elements.into_items())
    }

    fn has_language(&self) -> Computed {
        let node = self.context.item.node(self.name)?;
        Ok(sequence_of(Atom::Boolean(self.context.evaluator.has_language(node, &self.text(0)?))))
    }

    fn distinct_values(&self) -> Computed {
        let mut seen = HashSet::default();
        Ok(self.atoms()?.into_iter().filter(|atom| seen.insert(atom.identity())).map(Item::Atom).collect())
    }

    fn index_of(&self) -> Computed {
        let wanted = self.required(self.atom(1)?)?;
        let mut positions = Vec::new();
        for (index, atom) in self.atoms()?.iter().enumerate() {
            // Values that cannot be compared are distinct.
            if order(atom, &wanted) == Ok(Some(Ordering::Equal)) {
                positions.push(Item::Atom(Atom::count(index + 1)));
            }
        }
        Ok(positions)
    }

    fn subsequence(&self) -> Computed {
        let positions = self.positions()?;
        let items = self.context.view(&self.arguments[0])?;
        let kept =
            (1_u32..).zip(items.iter()).filter(|(position, _)| positions.contains(&f64::from(*position)));
        Ok(kept.map(|(_, item)| item.clone()).collect())
    }

    fn remove(&self) -> Computed {
        let removed = self.integer(1)?;
        let kept = (1..).zip(self.items(0)?).filter(|(position, _)| *position != removed);
        Ok(kept.map(|(_, item)| item).collect())
    }

    fn insert_before(&self) -> Computed {
        let mut head = self.items(0)?;
        let index = usize::try_from(self.integer(1)?.saturating_sub(1)).unwrap_or(0);
        let tail = head.split_off(index.min(head.len()));
        let mut meter = Meter::default();
        let mut items = Vec::new();
        for part in [head, self.items(2)?, tail] {
            meter.extend(&mut items, part)?;
        }
        Ok(items)
    }

    fn counted(&self, allowed: Range<usize>) -> Computed {
        let items = self.items(0)?;
        if !allowed.contains(&items.len()) {
            return Err(Failure::new(format!("{} gets {} items", self.name, items.len())));
        }
        Ok(items)
    }

    fn number(&self) -> Computed {
        let double = self.atom(0)?.and_then(|atom| atom.to_double()).unwrap_or(f64::NAN);
        Ok(sequence_of(Atom::Number(Number::Double(double))))
    }

    fn map_number(&self, map: impl Fn(Number) -> Computed<Number>) -> Computed {
        self.context.map_number(&self.arguments[0], self.name, map)
    }

    fn round_half_to_even(&self) -> Computed {
        let decimals = if self.arguments.len() > 1 { self.integer(1)? } else { 0 };
        self.map_number(|number| number.round_half_to_even(decimals))
    }

    /// `None` if there are no values.
    fn total(&self, atoms: &[Atom]) -> Computed<Option<Number>> {
        let Some((first, rest)) = atoms.split_first() else { return Ok(None) };
        let mut total = first.number(self.name)?;
        for atom in rest {
            total = total.apply(Operator::Add, atom.number(self.name)?)?;
        }
        Ok(Some(total))
    }

    fn sum(&self) -> Computed {
        match self.total(&self.atoms()?)? {
            Some(total) => Ok(sequence_of(Atom::Number(total))),
            None if self.arguments.len() > 1 => Ok(sequence_of(self.atom(1)?)),
            None => Ok(sequence_of(Atom::integer(0))),
        }
    }

    fn average(&self) -> Computed {
        let atoms = self.atoms()?;
        let Some(total) = self.total(&atoms)? else { return Ok(Vec::new()) };
        Ok(sequence_of(Atom::Number(total.apply(Operator::Divide, Number::Integer(atoms.len() as i64))?)))
    }

    /// The value that has this order towards all others.
    fn extreme(&self, wanted: Ordering) -> Computed {
        let mut atoms = self.atoms()?;
        // An untyped value counts as a double, and one double makes doubles of all numbers.
        let has_double =
            atoms.iter().any(|atom| matches!(atom, Atom::Untyped(_) | Atom::Number(Number::Double(_))));
        for atom in &mut atoms {
            if has_double && matches!(atom, Atom::Untyped(_) | Atom::Number(_)) {
                *atom = atom.cast(AtomType::Double)?;
            }
        }
        let Some(mut best) = atoms.first() else { return Ok(Vec::new()) };
        for atom in &atoms {
            let is_nan = order(atom, atom)?.is_none();
            if order(atom, best)? == Some(wanted) || is_nan {
                best = atom;
            }
        }
        Ok(sequence_of(best.clone()))
    }

    fn component(&self, wanted: AtomType, component: fn(NaiveDateTime) -> i64) -> Computed {
        let Some(atom) = self.context.typed(&self.arguments[0], wanted, self.name)? else {
            return Ok(Vec::new());
        };
        match atom {
            Atom::Date(moment) | Atom::DateTime(moment) if atom.atom_type() == wanted => {
                Ok(sequence_of(Atom::integer(component(moment.local))))
            }
            _ => Err(atom.unfit_for(self.name, &format!("an xs:{wanted}"))),
        }
    }
}
