//! The syntax tree of an expression of XPath 2.0, and what can be told from it without a document.

use std::cmp::Ordering;

use regex::Regex;

use super::atom::{Atom, AtomType};
use super::builtin::{Builtin, RegexFunction};
use super::number::Operator;
use crate::xpath::{Comparison, Step};

pub(super) type Pair = Box<[Term; 2]>;

/// An expression of XPath 2.0 whose names are resolved.
#[derive(Clone, Debug)]
pub enum Term {
    Constant(Atom),
    ContextItem,
    Root,
    /// A `let` of Schematron, by its slot.
    Variable(usize),
    /// The variable of a loop, by the number of loops that lie between here and that one.
    LoopVariable(usize),
    Sequence(Vec<Term>),
    Range(Pair),
    /// The condition and the two branches.
    If(Box<[Term; 3]>),
    /// The sequence to go through, and the body.
    Loop(Loop, Pair),
    Or(Vec<Term>),
    And(Vec<Term>),
    CompareSequences(Comparison, Pair),
    CompareValues(Comparison, Pair),
    /// `<<`, `is` or `>>`, as the order that it asks for.
    CompareNodes(Ordering, Pair),
    Arithmetic(Operator, Pair),
    Plus(Box<Term>),
    Minus(Box<Term>),
    Union(Vec<Term>),
    Intersect(Pair),
    Except(Pair),
    Cast(Cast, Box<Term>),
    Castable(Cast, Box<Term>),
    /// The step's own predicates are those that stand for a name test such as `*:name`.
    Step(Step, Vec<Filter>),
    Filtered(Box<Term>, Vec<Filter>),
    /// Two or more parts, with slashes between them.
    Path(Vec<Term>),
    /// Whether a predicate keeps the context item. The predicates of a rule's context have this form.
    Keeps(Box<Filter>),
    Call(Builtin, Vec<Term>),
    /// The expression is compiled beforehand if it and its flags are constants.
    RegexCall(RegexFunction, Option<Regex>, Vec<Term>),
    /// `key()`, with the number of the key.
    Key(usize, Box<Term>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Loop {
    For,
    Some,
    Every,
}

#[derive(Clone, Copy, Debug)]
pub struct Cast {
    pub target: AtomType,
    /// Whether the empty sequence may be cast, as in `cast as xs:date?`.
    pub allows_empty: bool,
}

/// A predicate.
#[derive(Clone, Debug)]
pub struct Filter {
    pub term: Term,
    /// Whether it may depend on an item's position among the others.
    pub is_positional: bool,
    /// Whether its value is the same for all items, as that of `[1]` or `[$i + 1]` is.
    pub is_invariant: bool,
}

impl Filter {
    pub(super) fn new(term: Term) -> Self {
        let uses_position = term
            .any_with_same_focus(&|part| matches!(part, Term::Call(Builtin::Position | Builtin::Last, _)));
        let uses_item = term.any_with_same_focus(&|part| {
            matches!(part, Term::ContextItem | Term::Step(..) | Term::Call(Builtin::Lang, _))
        });
        // A number is short for `position() = number`.
        let may_be_number = matches!(term.kind(), Kind::Number | Kind::Unknown);
        Self {
            term,
            is_positional: uses_position || may_be_number,
            is_invariant: !uses_position && !uses_item,
        }
    }
}

/// What all items of a value are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Nodes,
    Boolean,
    Text,
    Number,
    Moment,
    Unknown,
}

impl Kind {
    fn of(atom_type: AtomType) -> Self {
        use AtomType::*;
        match atom_type {
            UntypedAtomic | String => Self::Text,
            Boolean => Self::Boolean,
            Double | Decimal | Integer | Long | Int | NonNegativeInteger | PositiveInteger => Self::Number,
            Date | DateTime => Self::Moment,
        }
    }

    fn common(terms: &[Term]) -> Self {
        let kinds = terms.iter().map(Term::kind);
        kinds.reduce(|one, other| if one == other { one } else { Self::Unknown }).unwrap_or(Self::Nodes)
    }
}

impl Term {
    pub(super) fn kind(&self) -> Kind {
        use Term::*;
        match self {
            Constant(atom) => Kind::of(atom.atom_type()),
            Cast(cast, _) => Kind::of(cast.target),
            ContextItem | Variable(_) | LoopVariable(_) => Kind::Unknown,
            Root | Union(_) | Intersect(_) | Except(_) | Step(..) | Key(..) => Kind::Nodes,
            Range(_) | Arithmetic(..) | Plus(_) | Minus(_) => Kind::Number,
            Sequence(parts) => Kind::common(parts),
            If(parts) => Kind::common(&parts[1..]),
            Loop(self::Loop::For, pair) => pair[1].kind(),
            Filtered(base, _) => base.kind(),
            Path(parts) => parts.last().map_or(Kind::Unknown, Self::kind),
            Call(function, _) => function.kind(),
            RegexCall(RegexFunction::Replace | RegexFunction::Tokenize, ..) => Kind::Text,
            Loop(..)
            | Or(_)
            | And(_)
            | CompareSequences(..)
            | CompareValues(..)
            | CompareNodes(..)
            | Castable(..)
            | Keeps(_)
            | RegexCall(RegexFunction::Matches, ..) => Kind::Boolean,
        }
    }

    /// The parts that are evaluated with the same focus as the whole.
    pub(super) fn operands(&self) -> &[Self] {
        use Term::*;
        match self {
            Constant(_) | ContextItem | Root | Variable(_) | LoopVariable(_) | Step(..) => &[],
            Sequence(all) | Or(all) | And(all) | Union(all) | Call(_, all) | RegexCall(_, _, all) => all,
            Range(pair)
            | Loop(_, pair)
            | CompareSequences(_, pair)
            | CompareValues(_, pair)
            | CompareNodes(_, pair)
            | Arithmetic(_, pair)
            | Intersect(pair)
            | Except(pair) => &**pair,
            If(parts) => &**parts,
            Plus(one) | Minus(one) | Cast(_, one) | Castable(_, one) | Filtered(one, _) | Key(_, one) => {
                std::slice::from_ref(one)
            }
            Path(parts) => &parts[..1],
            Keeps(filter) => std::slice::from_ref(&filter.term),
        }
    }

    fn any_with_same_focus(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self) || self.operands().iter().any(|operand| operand.any_with_same_focus(test))
    }

    /// The number of levels of the tree.
    pub(super) fn height(&self) -> usize {
        let (parts, filters): (&[Self], &[Filter]) = match self {
            Self::Path(parts) => (parts, &[]),
            Self::Step(_, filters) | Self::Filtered(_, filters) => (self.operands(), filters),
            _ => (self.operands(), &[]),
        };
        let children = parts.iter().chain(filters.iter().map(|filter| &filter.term));
        1 + children.map(Self::height).max().unwrap_or(0)
    }
}
