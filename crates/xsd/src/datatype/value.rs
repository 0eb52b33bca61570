//! Value spaces. Equal values are equal here however they were spelt, and values of different primitive types differ.

use std::cmp::Ordering;

use cityschema_xml::temporal::{Duration, Instant};
use serde::{Deserialize, Serialize};

use super::Builtin;
use super::decimal::Decimal;
use crate::QName;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Value {
    String(String),
    Uri(String),
    Boolean(bool),
    Decimal(Decimal),
    /// The bits of an `f64`, with one zero and one NaN.
    Floating(Builtin, u64),
    Duration(Duration),
    Instant(Builtin, Instant),
    Binary(Builtin, Vec<u8>),
    Name(Builtin, QName),
    List(Vec<Value>),
}

impl Value {
    pub(super) fn floating(builtin: Builtin, number: f64) -> Self {
        Self::Floating(builtin, if number.is_nan() { f64::NAN } else { number + 0.0 }.to_bits())
    }

    /// The length and its unit, for the types that have one.
    pub(super) fn length(&self) -> Option<(u64, &'static str)> {
        match self {
            Self::String(text) | Self::Uri(text) => Some((text.chars().count() as u64, "characters")),
            Self::Binary(_, bytes) => Some((bytes.len() as u64, "bytes")),
            Self::List(items) => Some((items.len() as u64, "values")),
            _ => None,
        }
    }

    /// The order is partial: NaN, some durations, and times with and without a zone have none.
    pub(super) fn compare(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            _ if self == other => Some(Ordering::Equal),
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
