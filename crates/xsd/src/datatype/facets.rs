//! The constraining facets, and the check of a value against them.

use serde::{Deserialize, Serialize};

use super::bound::Bound;
use super::pattern::Pattern;
use super::problem::Problem;
use super::value::{Length, Literal, Value};

/// The facets of a type, with those that it inherits. `xs:length` is an equal minimum and maximum.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Facets {
    pub min_length: Option<u64>,
    pub max_length: Option<u64>,
    /// A value must match one pattern of each derivation step.
    pub patterns: Vec<Vec<Pattern>>,
    /// Empty if the type has no enumeration.
    pub enumeration: Vec<Literal>,
    pub bounds: Vec<Bound>,
    pub total_digits: Option<u64>,
    pub fraction_digits: Option<u64>,
}

impl Facets {
    /// Finds the first facet that a value breaks. `text` is its spelling, with white space normalised.
    pub(super) fn check(&self, text: &str, value: &Value) -> Result<(), Problem> {
        self.check_patterns(text)?;
        self.check_enumeration(value)?;
        self.check_length(value)?;
        self.check_bounds(value)?;
        self.check_digits(value)
    }

    /// `cvc-pattern-valid`: the only one of these facets that looks at the spelling instead of the value.
    fn check_patterns(&self, text: &str) -> Result<(), Problem> {
        for alternatives in &self.patterns {
            if !alternatives.iter().any(|pattern| pattern.matches(text)) {
                let sources = alternatives.iter().map(|pattern| pattern.source().to_owned());
                return Err(Problem::Pattern(sources.collect()));
            }
        }
        Ok(())
    }

    fn check_enumeration(&self, value: &Value) -> Result<(), Problem> {
        if self.enumeration.is_empty() || self.enumeration.iter().any(|literal| literal.value == *value) {
            return Ok(());
        }
        Err(Problem::Enumeration(self.enumeration.iter().map(|literal| literal.text.clone()).collect()))
    }

    fn check_length(&self, value: &Value) -> Result<(), Problem> {
        let min = self.min_length;
        let max = self.max_length;
        // Counting characters takes a pass over the text, which most types can do without.
        if min.is_none() && max.is_none() {
            return Ok(());
        }
        // `cvc-length-valid`: every length is valid for a qualified name, which has none here.
        let Some(Length { count, unit }) = value.length() else { return Ok(()) };
        if min.is_some_and(|min| count < min) || max.is_some_and(|max| count > max) {
            return Err(Problem::Length { found: count, min, max, unit });
        }
        Ok(())
    }

    fn check_bounds(&self, value: &Value) -> Result<(), Problem> {
        for bound in &self.bounds {
            if !bound.admits(value) {
                return Err(Problem::Bound(bound.kind, bound.literal.text.clone()));
            }
        }
        Ok(())
    }

    fn check_digits(&self, value: &Value) -> Result<(), Problem> {
        let Value::Decimal(decimal) = value else { return Ok(()) };
        if let Some(limit) = self.total_digits
            && decimal.total_digits() > limit
        {
            return Err(Problem::TotalDigits(limit));
        }
        if let Some(limit) = self.fraction_digits
            && decimal.fraction_digits() > limit
        {
            return Err(Problem::FractionDigits(limit));
        }
        Ok(())
    }
}
