//! The lower and upper bounds of ordered types, against one another and against the base's.

use std::cmp::Ordering;

use super::Checker;
use super::facets::{Facet, Step};
use crate::datatype::{Bound, BoundKind, Builtin, Datatype, Literal};
use crate::link::site::Site;
use crate::syntax::Tag;

const KINDS: [BoundKind; 4] = [BoundKind::AtLeast, BoundKind::Above, BoundKind::AtMost, BoundKind::Below];

impl<'a> Checker<'_, 'a> {
    pub(super) fn bounds(&mut self, step: &Step<'_, 'a>) {
        let mut earlier: Vec<Bound> = Vec::new();
        for kind in KINDS {
            let Some(facet) = step.facet(tag(kind)) else { continue };
            let Some(value) = facet.limit(step.base) else { continue };
            let bound = Bound { kind, literal: Literal { text: facet.text.trim().into(), value } };
            for other in &earlier {
                if other.kind.is_lower() == kind.is_lower() {
                    let constraint = format!("{}-{}", tag(other.kind), facet.tag);
                    let message =
                        format!("the restriction has both xs:{} and xs:{}", tag(other.kind), facet.tag);
                    self.report(facet.site.breach(&constraint, message), "keep one");
                } else {
                    self.bounds_in_order(facet.site, other, &bound);
                }
            }
            self.bound_within_base(facet, &bound, step);
            earlier.push(bound);
        }
    }

    fn bound_within_base(&mut self, facet: Facet<'a>, bound: &Bound, step: &Step<'_, 'a>) {
        let mut inherited = builtin_bounds(step, facet.site);
        inherited.extend_from_slice(&step.base.facets.bounds);
        // The limit of an exclusive bound is no value of the base, but may be given again.
        if inherited.iter().any(|other| {
            !bound.kind.is_inclusive()
                && other.kind == bound.kind
                && other.literal.value == bound.literal.value
        }) {
            return;
        }
        if let Err(invalid) = step.base.check(facet.text, &facet.site) {
            let base = self.describe(facet.site, step.base_id);
            let message = format!("{facet} is no value of {base}: it {}", invalid.problem);
            let constraint = format!("{}-valid-restriction", facet.tag);
            self.report(facet.site.breach(&constraint, message), "give a value that the base type allows");
            return;
        }
        for other in &inherited {
            match (other.kind.is_lower(), bound.kind.is_lower()) {
                (true, false) => self.bounds_in_order(facet.site, other, bound),
                (false, true) => self.bounds_in_order(facet.site, bound, other),
                _ => {}
            }
        }
    }

    fn bounds_in_order(&mut self, site: Site<'a>, lower: &Bound, upper: &Bound) {
        let may_be_equal = lower.kind.is_inclusive() == upper.kind.is_inclusive();
        match lower.literal.value.compare(&upper.literal.value) {
            Some(Ordering::Greater) => {}
            Some(Ordering::Equal) if !may_be_equal => {}
            _ => return,
        }
        let relation = if may_be_equal { "less-than-equal-to" } else { "less-than" };
        let constraint = format!("{}-{relation}-{}", tag(lower.kind), tag(upper.kind));
        let message = format!(
            "no value is {} {} and {} {}",
            lower.kind, lower.literal.text, upper.kind, upper.literal.text
        );
        self.report(site.breach(&constraint, message), "put the lower bound below the upper one");
    }
}

fn tag(kind: BoundKind) -> Tag {
    match kind {
        BoundKind::AtLeast => Tag::MinInclusive,
        BoundKind::Above => Tag::MinExclusive,
        BoundKind::AtMost => Tag::MaxInclusive,
        BoundKind::Below => Tag::MaxExclusive,
    }
}

/// The bounds of a type such as `xs:byte`, which a datatype does not list among its facets.
fn builtin_bounds(step: &Step<'_, '_>, site: Site<'_>) -> Vec<Bound> {
    let mut bounds = Vec::new();
    let Some(range) = step.builtin().and_then(Builtin::integer_range) else { return bounds };
    for (kind, limit) in [(BoundKind::AtLeast, *range.start()), (BoundKind::AtMost, *range.end())] {
        let text = limit.to_string();
        if !matches!(limit, i128::MIN | i128::MAX)
            && let Ok(value) = Datatype::builtin(Builtin::Decimal).value(&text, &site)
        {
            bounds.push(Bound { kind, literal: Literal { text, value } });
        }
    }
    bounds
}
