//! The facets `minInclusive`, `minExclusive`, `maxInclusive` and `maxExclusive`.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::value::{Literal, Value};

/// A lower or upper limit on the values of an ordered type.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bound {
    pub kind: BoundKind,
    pub literal: Literal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
pub enum BoundKind {
    #[strum(serialize = "at least")]
    AtLeast,
    #[strum(serialize = "greater than")]
    Above,
    #[strum(serialize = "at most")]
    AtMost,
    #[strum(serialize = "less than")]
    Below,
}

impl BoundKind {
    pub(crate) fn is_lower(self) -> bool {
        matches!(self, Self::AtLeast | Self::Above)
    }

    pub(crate) fn is_inclusive(self) -> bool {
        matches!(self, Self::AtLeast | Self::AtMost)
    }
}

impl Bound {
    /// Whether a value is within the bound. One that cannot be compared with the limit, such as NaN, is not.
    pub(super) fn admits(&self, value: &Value) -> bool {
        let Some(order) = value.compare(&self.literal.value) else { return false };
        match self.kind {
            BoundKind::AtLeast => order.is_ge(),
            BoundKind::Above => order.is_gt(),
            BoundKind::AtMost => order.is_le(),
            BoundKind::Below => order.is_lt(),
        }
    }

    /// Whether every value within this bound is within the other too.
    pub fn implies(&self, other: &Self) -> bool {
        if self.kind.is_lower() != other.kind.is_lower() {
            return false;
        }
        match self.literal.value.compare(&other.literal.value) {
            Some(Ordering::Greater) => self.kind.is_lower(),
            Some(Ordering::Less) => !self.kind.is_lower(),
            // With the same limit, the two can differ only in the limit itself.
            Some(Ordering::Equal) => other.kind.is_inclusive() || !self.kind.is_inclusive(),
            None => false,
        }
    }
}
