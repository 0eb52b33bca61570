//! How much of a document an expression of XPath 2.0 needs. `xpath::reach` explains the method.

use cityschema_xml::tree::Detail;

use super::builtin::{Builtin, NodeUse};
use super::term::{Filter, Kind, Loop, Term};
use crate::xpath::reach::{DOCUMENT, Depth, INSIDE, ROOT};
use crate::xpath::{Axis, Reach, Step, Test};

impl Reach<'_> {
    /// Looks at a term whose context item has the depth `from`, and returns the depth of its nodes.
    pub(in crate::xpath) fn term(&mut self, term: &Term, from: Depth) -> Depth {
        match term {
            Term::ContextItem => from,
            Term::Root => DOCUMENT,
            Term::Variable(slot) => self.variables.get(*slot).copied().unwrap_or(DOCUMENT),
            Term::LoopVariable(distance) => {
                self.loops.iter().rev().nth(*distance).copied().unwrap_or(DOCUMENT)
            }
            Term::Sequence(parts) | Term::Union(parts) => self.least_of(parts, from),
            Term::Intersect(pair) | Term::Except(pair) => {
                self.term(&pair[1], from);
                self.term(&pair[0], from)
            }
            Term::If(parts) => {
                self.term(&parts[0], from);
                self.least_of(&parts[1..], from)
            }
            Term::Loop(kind, pair) => {
                let variable = self.term(&pair[0], from);
                self.loops.push(variable);
                let body = self.term(&pair[1], from);
                self.loops.pop();
                if *kind == Loop::For { body } else { INSIDE }
            }
            Term::Step(step, filters) => {
                // This selects white space and comments too, which matters unless a step down follows.
                if is_double_slash(step) {
                    self.detail = self.detail.max(Detail::Layout);
                }
                let depth = self.step(step, from);
                self.filters(filters, depth)
            }
            Term::Filtered(base, filters) => {
                let depth = self.term(base, from);
                self.filters(filters, depth)
            }
            Term::Path(parts) => self.path_parts(parts, from),
            Term::Call(function, arguments) => self.call(*function, arguments, from),
            Term::Key(_, value) => {
                self.leaves_member = true;
                self.term_text(value, from);
                INSIDE
            }
            Term::Or(_) | Term::And(_) | Term::CompareNodes(..) | Term::Keeps(_) => {
                self.least_of(term.operands(), from);
                INSIDE
            }
            Term::Constant(_)
            | Term::Range(_)
            | Term::CompareSequences(..)
            | Term::CompareValues(..)
            | Term::Arithmetic(..)
            | Term::Plus(_)
            | Term::Minus(_)
            | Term::Cast(..)
            | Term::Castable(..)
            | Term::RegexCall(..) => {
                for operand in term.operands() {
                    self.term_text(operand, from);
                }
                INSIDE
            }
        }
    }

    /// Looks at a term whose text is used.
    pub(in crate::xpath) fn term_text(&mut self, term: &Term, from: Depth) {
        // The text of the root, or of the document, includes that of every member.
        if self.term(term, from) <= ROOT {
            self.leaves_member = true;
        }
        // The text of an element includes the white space between its children.
        if may_give_elements(term) {
            self.detail = self.detail.max(Detail::Layout);
        }
    }

    fn least_of(&mut self, terms: &[Term], from: Depth) -> Depth {
        terms.iter().map(|term| self.term(term, from)).min().unwrap_or(INSIDE)
    }

    fn filters(&mut self, filters: &[Filter], depth: Depth) -> Depth {
        for filter in filters {
            self.term(&filter.term, depth);
        }
        depth
    }

    fn path_parts(&mut self, parts: &[Term], from: Depth) -> Depth {
        let mut depth = from;
        for (index, part) in parts.iter().enumerate() {
            depth = match (part, parts.get(index + 1)) {
                (
                    Term::Step(step, filters),
                    Some(Term::Step(Step { axis: Axis::Child | Axis::Attribute, .. }, _)),
                ) if filters.is_empty() => self.step(step, depth),
                _ => self.term(part, depth),
            };
        }
        depth
    }

    fn call(&mut self, function: Builtin, arguments: &[Term], from: Depth) -> Depth {
        let mut depth = match function {
            Builtin::Current => self.current,
            Builtin::Root => DOCUMENT,
            _ => INSIDE,
        };
        if function == Builtin::Id {
            self.leaves_member = true;
        }
        for (index, argument) in arguments.iter().enumerate() {
            match function.node_use(index) {
                NodeUse::Returns => depth = depth.min(self.term(argument, from)),
                NodeUse::Identifies => _ = self.term(argument, from),
                NodeUse::ReadsText => self.term_text(argument, from),
            }
        }
        depth
    }
}

fn is_double_slash(step: &Step) -> bool {
    step.axis == Axis::DescendantOrSelf && step.test == Test::Node
}

fn may_give_elements(term: &Term) -> bool {
    match term {
        Term::Step(step, _) => step.axis != Axis::Attribute,
        Term::Path(parts) => parts.last().is_some_and(may_give_elements),
        _ => matches!(term.kind(), Kind::Nodes | Kind::Unknown),
    }
}
