//! Gives the context of a rule or key the form of a path of XPath 1.0, from which a `Pattern` is made. Only its
//! predicates stay XPath 2.0.

use super::atom::Atom;
use super::builtin::Builtin;
use super::term::{Filter, Term};
use crate::xpath::parser::{MAX_DEPTH, Parsed};
use crate::xpath::{Expr, Function, Path, Predicate, Start, Step};

const NO_PATH: &str = "a context must be a path of steps, or a union of such paths";

pub fn context_pattern(term: &Term) -> Parsed<Expr> {
    match term {
        Term::Union(parts) => Ok(Expr::Union(parts.iter().map(context_pattern).collect::<Parsed<_>>()?)),
        Term::Key(number, value) if matches!(**value, Term::Constant(_) | Term::Variable(_)) => {
            Ok(Expr::Key(*number, Box::new(Expr::Xpath2(value.clone()))))
        }
        Term::Call(Builtin::Id, arguments) => match &arguments[..] {
            [Term::Constant(Atom::String(ids))] => {
                Ok(Expr::Call(Function::Id, vec![Expr::Literal(ids.to_string())]))
            }
            _ => Err("in a context, id() takes a text in quotes".into()),
        },
        Term::Path(parts) => path(&parts[0], &parts[1..]),
        Term::Root | Term::Step(..) | Term::Filtered(..) => path(term, &[]),
        _ => Err(NO_PATH.into()),
    }
}

fn path(first: &Term, rest: &[Term]) -> Parsed<Expr> {
    let mut steps = Vec::new();
    let start = match first {
        Term::Root => Start::Document,
        Term::ContextItem => Start::Context,
        Term::Step(..) => {
            steps.push(step(first)?);
            Start::Context
        }
        Term::Filtered(base, filters) => {
            Start::Nodes(Box::new(context_pattern(base)?), filters.iter().map(predicate).collect())
        }
        _ => Start::Nodes(Box::new(context_pattern(first)?), Vec::new()),
    };
    for part in rest.iter().filter(|part| !matches!(part, Term::ContextItem)) {
        steps.push(step(part)?);
    }
    // Matching recurses once for each step.
    if steps.len() > MAX_DEPTH {
        return Err("it has too many steps".into());
    }
    Ok(Expr::Path(Path::new(start, steps)))
}

fn step(term: &Term) -> Parsed<Step> {
    let Term::Step(step, filters) = term else { return Err(NO_PATH.into()) };
    let mut step = step.clone();
    step.predicates.extend(filters.iter().map(predicate));
    Ok(step)
}

fn predicate(filter: &Filter) -> Predicate {
    let keeps = Term::Keeps(Box::new(filter.clone()));
    Predicate { expr: Expr::Xpath2(Box::new(keeps)), is_positional: filter.is_positional }
}
