//! Value spaces. Equal values are equal here however they were spelt, and values of different primitive types differ.

use std::cmp::Ordering;

use cityschema_xml::temporal::{Duration, Instant};
use serde::{Deserialize, Serialize};

use super::builtin::Builtin;
use super::decimal::Decimal;
use crate::QName;

/// A value of a simple type. A variant that several primitive types share says which it is.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Value {
    String(String),
    Uri(String),
    Boolean(bool),
    Decimal(Decimal),
    /// The bits of an `f64`, so that it can be hashed. There is only one zero and one NaN.
    Floating(Builtin, u64),
    Duration(Duration),
    Instant(Builtin, Instant),
    Binary(Builtin, Vec<u8>),
    Name(Builtin, QName),
    List(Vec<Value>),
}

/// A value, with the text that it was read from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Literal {
    pub text: String,
    pub value: Value,
}

/// What the length facets measure of a value.
pub(super) struct Length {
    pub count: u64,
    /// What is counted, in the plural.
    pub unit: &'static str,
}

impl Value {
    pub(super) fn floating(builtin: Builtin, number: f64) -> Self {
        // Adding zero turns -0 into 0, and changes nothing else.
        let canonical = if number.is_nan() { f64::NAN } else { number + 0.0 };
        Self::Floating(builtin, canonical.to_bits())
    }

    /// `None` for the types that have no length.
    pub(super) fn length(&self) -> Option<Length> {
        let length = |count: usize, unit| Some(Length { count: count as u64, unit });
        match self {
            Self::String(text) | Self::Uri(text) => length(text.chars().count(), "characters"),
            Self::Binary(_, bytes) => length(bytes.len(), "bytes"),
            Self::List(items) => length(items.len(), "values"),
            _ => None,
        }
    }

    /// The order is partial: NaN, some durations, and times with and without a zone have none.
    pub(crate) fn compare(&self, other: &Self) -> Option<Ordering> {
        // In XML Schema 1.0, even NaN equals itself.
        if self == other {
            return Some(Ordering::Equal);
        }
        match (self, other) {
            (Self::Decimal(a), Self::Decimal(b)) => Some(a.cmp(b)),
            (Self::Floating(_, a), Self::Floating(_, b)) => {
                f64::from_bits(*a).partial_cmp(&f64::from_bits(*b))
            }
            (Self::Duration(a), Self::Duration(b)) => a.compare(b),
            (Self::Instant(_, a), Self::Instant(_, b)) => a.compare(b),
            _ => None,
        }
    }
}
