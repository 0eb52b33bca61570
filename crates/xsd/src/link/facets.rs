//! Reads the facets of a restriction into a datatype.

use std::fmt::Display;

use super::Result;
use super::site::Site;
use crate::SchemaError;
use crate::datatype::{Bound, BoundKind, Builtin, Datatype, Literal, Pattern, Variety, WhiteSpace};
use crate::syntax::{Key, Tag};

/// Applies the facets among the children of `restriction`.
pub(super) fn restrict(base: &Datatype, restriction: Site<'_>) -> Result<Datatype> {
    let mut datatype = base.clone();
    let mut patterns = Vec::new();
    let mut enumeration = Vec::new();
    for site in restriction.children() {
        // Of the children of a restriction, only the facets have a value.
        let Some(text) = site.node.text(Key::Value) else { continue };
        let tag = site.node.tag;
        if !is_applicable(tag, base) {
            let error = site.error(format!("xs:{tag} does not apply to this type"));
            return Err(error.help("remove the facet, or restrict another type"));
        }
        let value = FacetValue { site, text, base };
        let facets = &mut datatype.facets;
        match tag {
            Tag::Length => {
                let length = value.count()?;
                facets.min_length = Some(length);
                facets.max_length = Some(length);
            }
            Tag::MinLength => {
                let min = value.count()?;
                facets.min_length = Some(facets.min_length.map_or(min, |inherited| inherited.max(min)));
            }
            Tag::MaxLength => {
                let max = value.count()?;
                facets.max_length = Some(facets.max_length.map_or(max, |inherited| inherited.min(max)));
            }
            Tag::TotalDigits => facets.total_digits = Some(value.count()?),
            Tag::FractionDigits => facets.fraction_digits = Some(value.count()?),
            Tag::MinInclusive => facets.bounds.push(value.bound(BoundKind::AtLeast)?),
            Tag::MinExclusive => facets.bounds.push(value.bound(BoundKind::Above)?),
            Tag::MaxInclusive => facets.bounds.push(value.bound(BoundKind::AtMost)?),
            Tag::MaxExclusive => facets.bounds.push(value.bound(BoundKind::Below)?),
            Tag::Pattern => patterns.push(value.pattern()?),
            Tag::Enumeration => enumeration.push(value.literal()?),
            _ => datatype.white_space = value.white_space()?,
        }
    }
    // `src-multiple-patterns`: the patterns of one step are alternatives, and those of the base still apply.
    if !patterns.is_empty() {
        datatype.facets.patterns.push(patterns);
    }
    // Each value is valid for the base, so these can replace the base's enumeration.
    if !enumeration.is_empty() {
        datatype.facets.enumeration = enumeration;
    }
    Ok(datatype.with_shortcut())
}

/// The attribute `value` of a facet that restricts `base`.
struct FacetValue<'a> {
    site: Site<'a>,
    text: &'a str,
    base: &'a Datatype,
}

impl FacetValue<'_> {
    fn count(&self) -> Result<u64> {
        let count_type = Datatype::builtin(Builtin::NonNegativeInteger);
        count_type.check(self.text, &self.site).map_err(|invalid| self.error(invalid.problem))?;
        Ok(parse_count(self.text))
    }

    fn bound(&self, kind: BoundKind) -> Result<Bound> {
        // The limit of an exclusive bound need not be a valid value of the base.
        let primitive = self.base.primitive();
        let value = primitive.value(self.text, &self.site).map_err(|invalid| self.error(invalid.problem))?;
        Ok(Bound { kind, literal: Literal { text: self.text.trim().into(), value } })
    }

    fn pattern(&self) -> Result<Pattern> {
        Pattern::new(self.text)
            .map_err(|problem| self.error(format!("is not a regular expression: {problem}")))
    }

    /// A value of the base type (`enumeration-valid-restriction`).
    fn literal(&self) -> Result<Literal> {
        let value = self.base.value(self.text, &self.site).map_err(|invalid| self.error(invalid.problem))?;
        Ok(Literal { text: self.base.white_space.apply(self.text).into(), value })
    }

    fn white_space(&self) -> Result<WhiteSpace> {
        self.text.trim().parse().map_err(|_| self.error("is not preserve, replace or collapse"))
    }

    fn error(&self, problem: impl Display) -> SchemaError {
        let message = format!("the value \"{}\" of xs:{} {problem}", self.text, self.site.node.tag);
        self.site.error(message).help("correct the value")
    }
}

/// The value of a valid `xs:nonNegativeInteger`.
pub(super) fn parse_count(text: &str) -> u64 {
    // `-0` is valid. What still does not parse is too large for any value to reach.
    text.trim().trim_start_matches('-').parse().unwrap_or(u64::MAX)
}

/// `cos-applicable-facets`: whether a facet may restrict this type.
fn is_applicable(facet: Tag, base: &Datatype) -> bool {
    let primitive = match &base.variety {
        Variety::Atomic(builtin) => Some(builtin.primitive()),
        Variety::List(_) | Variety::Union(_) => None,
    };
    match facet {
        Tag::Length | Tag::MinLength | Tag::MaxLength => match primitive {
            Some(primitive) => !primitive.is_ordered() && primitive != Builtin::Boolean,
            None => matches!(base.variety, Variety::List(_)),
        },
        Tag::TotalDigits | Tag::FractionDigits => primitive == Some(Builtin::Decimal),
        Tag::MinInclusive | Tag::MinExclusive | Tag::MaxInclusive | Tag::MaxExclusive => {
            primitive.is_some_and(Builtin::is_ordered)
        }
        _ => true,
    }
}
