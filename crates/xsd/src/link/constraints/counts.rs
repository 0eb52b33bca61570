//! The facets that count characters, items or digits, against one another and against the base's.

use super::Checker;
use super::facets::{Facet, Step};
use crate::datatype::Builtin;
use crate::model::TypeId;
use crate::syntax::Tag;

impl<'a> Checker<'_, 'a> {
    pub(super) fn lengths(&mut self, step: &Step<'_, 'a>) {
        let inherited = &step.base.facets;
        let length = step.facet(Tag::Length);
        let min = step.facet(Tag::MinLength);
        let max = step.facet(Tag::MaxLength);
        for facet in [length, min, max].into_iter().flatten() {
            let constraint = format!("{}-valid-restriction", facet.tag);
            self.at_least(facet, inherited.min_length, &constraint);
            self.at_most(facet, inherited.max_length, &constraint);
        }
        if let (Some(min), Some(max)) = (min, max)
            && min.count() > max.count()
        {
            let breach =
                min.site.breach("minLength-less-than-equal-to-maxLength", format!("{min} is above {max}"));
            self.report(breach, "correct one of them");
        }

        let Some(length) = length.or_else(|| self.inherited_facet(step, Tag::Length)) else { return };
        // Beside a length, a limit may only repeat what is inherited.
        for facet in [min, max].into_iter().flatten() {
            if self.inherited_limit(step, facet.tag) != Some(facet.count()) {
                let message = format!("the type has both {length} and {facet}");
                self.report(facet.site.breach("length-minLength-maxLength", message), "keep one");
            }
        }
    }

    /// The base's `minLength` or `maxLength`, apart from what an `xs:length` implies.
    fn inherited_limit(&self, step: &Step<'_, 'a>, tag: Tag) -> Option<u64> {
        if let Some(facet) = self.inherited_facet(step, tag) {
            return Some(facet.count());
        }
        let lists = [Builtin::NmTokens, Builtin::IdRefs, Builtin::Entities].map(TypeId::builtin);
        let is_builtin_list = self.model.ancestry(step.base_id).any(|id| lists.contains(&id));
        (tag == Tag::MinLength && is_builtin_list).then_some(1)
    }

    pub(super) fn digits(&mut self, step: &Step<'_, 'a>) {
        let is_integer = step.builtin().is_some_and(|builtin| builtin.integer_range().is_some());
        let inherited_total = step.base.facets.total_digits;
        let inherited_fraction = if is_integer { Some(0) } else { step.base.facets.fraction_digits };
        let total = step.facet(Tag::TotalDigits);
        let fraction = step.facet(Tag::FractionDigits);
        if let Some(total) = total {
            self.at_most(total, inherited_total, "totalDigits-valid-restriction");
            if total.count() == 0 {
                let breach = total.site.breach("schema for schemas", "xs:totalDigits cannot be 0");
                self.report(breach, "give a whole number from 1");
            }
        }
        if let Some(fraction) = fraction {
            self.at_most(fraction, inherited_fraction, "fractionDigits-valid-restriction");
        }

        if let Some(changed) = fraction.or(total)
            && let Some(total) = total.map(Facet::count).or(inherited_total)
            && let Some(fraction) = fraction.map(Facet::count).or(inherited_fraction)
            && fraction > total
        {
            let message = format!("xs:fractionDigits {fraction} is above xs:totalDigits {total}");
            let help = "count the digits after the point in xs:totalDigits too";
            self.report(changed.site.breach("fractionDigits-totalDigits", message), help);
        }
    }

    fn at_least(&mut self, facet: Facet<'a>, limit: Option<u64>, constraint: &str) {
        if let Some(limit) = limit
            && facet.count() < limit
        {
            let message = format!("{facet} is below the base type's minimum of {limit}");
            self.report(facet.site.breach(constraint, message), format!("give at least {limit}"));
        }
    }

    fn at_most(&mut self, facet: Facet<'a>, limit: Option<u64>, constraint: &str) {
        if let Some(limit) = limit
            && facet.count() > limit
        {
            let message = format!("{facet} is above the base type's maximum of {limit}");
            self.report(facet.site.breach(constraint, message), format!("give at most {limit}"));
        }
    }
}
