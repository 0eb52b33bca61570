//! Value comparisons and general comparisons (sections 3.5.1 and 3.5.2).

use std::cmp::Ordering;

use foldhash::HashSet;

use super::atom::{Atom, AtomType};
use super::sequence::{Computed, Failure};
use crate::xpath::Comparison;

/// With more values than this on both sides, a hash set is faster than trying each pair.
const MAX_PAIRWISE: usize = 8;

/// `None` if one is NaN. An untyped value counts as a string.
pub(super) fn order(left: &Atom, right: &Atom) -> Computed<Option<Ordering>> {
    match (left, right) {
        (Atom::Untyped(left) | Atom::String(left), Atom::Untyped(right) | Atom::String(right)) => {
            Ok(Some(left.cmp(right)))
        }
        (Atom::Boolean(left), Atom::Boolean(right)) => Ok(Some(left.cmp(right))),
        (Atom::Number(left), Atom::Number(right)) => Ok(left.order(*right)),
        (Atom::Date(left), Atom::Date(right)) | (Atom::DateTime(left), Atom::DateTime(right)) => {
            Ok(Some(left.instant().cmp(&right.instant())))
        }
        _ => Err(Failure::new(format!("{} cannot be compared with {}", left.describe(), right.describe()))),
    }
}

/// `eq`, `lt` and the like.
pub(super) fn compare_values(comparison: Comparison, left: &Atom, right: &Atom) -> Computed<bool> {
    Ok(match order(left, right)? {
        Some(order) => comparison.holds(&order, &Ordering::Equal),
        None => comparison == Comparison::Unequal,
    })
}

/// `=`, `<` and the like, which hold if they do for any pair.
pub(super) fn compare_sequences(comparison: Comparison, left: &[Atom], right: &[Atom]) -> Computed<bool> {
    if comparison == Comparison::Equal
        && left.len().min(right.len()) > MAX_PAIRWISE
        && left.iter().chain(right).all(|atom| atom.as_text().is_some())
    {
        let texts: HashSet<_> = right.iter().map(Atom::as_text).collect();
        return Ok(left.iter().any(|atom| texts.contains(&atom.as_text())));
    }
    for one in left {
        for other in right {
            if compare_values(comparison, &adapt(one, other)?, &adapt(other, one)?)? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Gives an untyped value the type of what it is compared with.
fn adapt(atom: &Atom, other: &Atom) -> Computed<Atom> {
    match (atom, other) {
        (Atom::Untyped(_), Atom::Number(_)) => atom.cast(AtomType::Double),
        (Atom::Untyped(_), Atom::Boolean(_) | Atom::Date(_) | Atom::DateTime(_)) => {
            atom.cast(other.atom_type())
        }
        _ => Ok(atom.clone()),
    }
}
