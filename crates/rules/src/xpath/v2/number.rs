//! The numeric types and their arithmetic. Integers have 64 bits and decimals 28 digits; to exceed that is an error.

use std::cmp::Ordering;

use rust_decimal::{Decimal, RoundingStrategy};

use super::sequence::{Computed, Failure};
use crate::xpath::values::round;

/// How many decimals a quotient has. XPath leaves that open, and this is Saxon's choice.
const QUOTIENT_DECIMALS: u32 = 18;
/// No double has more decimals.
const MAX_DOUBLE_DECIMALS: u16 = 1074;
/// A double of another magnitude is written with an exponent.
const PLAIN_DOUBLES: std::ops::Range<f64> = 1e-6..1e6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Integer(i64),
    Decimal(Decimal),
    Double(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr)]
pub enum Operator {
    #[strum(serialize = "+")]
    Add,
    #[strum(serialize = "-")]
    Subtract,
    #[strum(serialize = "*")]
    Multiply,
    #[strum(serialize = "div")]
    Divide,
    #[strum(serialize = "idiv")]
    DivideWhole,
    #[strum(serialize = "mod")]
    Remainder,
}

impl Number {
    pub(super) fn to_double(self) -> f64 {
        match self {
            Self::Integer(integer) => integer as f64,
            // The library's own conversion does not always give the nearest double.
            Self::Decimal(decimal) => decimal.to_string().parse().unwrap_or(f64::NAN),
            Self::Double(double) => double,
        }
    }

    pub(super) fn to_decimal(self) -> Option<Decimal> {
        match self {
            Self::Integer(integer) => Some(integer.into()),
            Self::Decimal(decimal) => Some(decimal),
            Self::Double(double) => Decimal::from_f64_retain(double),
        }
    }

    /// `None` for a double.
    pub(super) fn exact(self) -> Option<Decimal> {
        if matches!(self, Self::Double(_)) { None } else { self.to_decimal() }
    }

    /// `None` if one is NaN.
    pub(super) fn order(self, other: Self) -> Option<Ordering> {
        if let (Self::Integer(left), Self::Integer(right)) = (self, other) {
            return Some(left.cmp(&right));
        }
        match self.exact().zip(other.exact()) {
            Some((left, right)) => Some(left.cmp(&right)),
            None => self.to_double().partial_cmp(&other.to_double()),
        }
    }

    pub(super) fn apply(self, operator: Operator, other: Self) -> Computed<Self> {
        let Some((left, right)) = self.exact().zip(other.exact()) else {
            return apply_to_doubles(self.to_double(), operator, other.to_double());
        };
        let result = match operator {
            Operator::Add => left.checked_add(right),
            Operator::Subtract => left.checked_sub(right),
            Operator::Multiply => left.checked_mul(right),
            _ if right.is_zero() => return Err(division_by_zero()),
            Operator::Divide => quotient(left, right),
            Operator::DivideWhole => left.checked_div(right).map(|quotient| quotient.trunc()),
            Operator::Remainder => left.checked_rem(right),
        };
        let result = result.ok_or_else(overflow)?;
        match (self, operator, other) {
            (_, Operator::Divide, _) => Ok(Self::Decimal(result)),
            (_, Operator::DivideWhole, _) | (Self::Integer(_), _, Self::Integer(_)) => integer(result),
            _ => Ok(Self::Decimal(result)),
        }
    }

    /// Applies the function for its type, and keeps the type.
    fn map(self, exact: impl Fn(Decimal) -> Decimal, inexact: impl Fn(f64) -> f64) -> Computed<Self> {
        match self {
            Self::Integer(value) => integer(exact(value.into())),
            Self::Decimal(value) => Ok(Self::Decimal(exact(value))),
            Self::Double(value) => Ok(Self::Double(inexact(value))),
        }
    }

    pub(super) fn negate(self) -> Computed<Self> {
        self.map(|value| -value, |value| -value)
    }

    pub(super) fn abs(self) -> Computed<Self> {
        self.map(|value| value.abs(), f64::abs)
    }

    pub(super) fn floor(self) -> Computed<Self> {
        self.map(|value| value.floor(), f64::floor)
    }

    pub(super) fn ceiling(self) -> Computed<Self> {
        self.map(|value| value.ceil(), f64::ceil)
    }

    /// Halves round towards positive infinity.
    pub(super) fn round(self) -> Computed<Self> {
        let strategy = if self.to_double() < 0.0 {
            RoundingStrategy::MidpointTowardZero
        } else {
            RoundingStrategy::MidpointAwayFromZero
        };
        self.map(|value| value.round_dp_with_strategy(0, strategy), round)
    }

    pub(super) fn round_half_to_even(self, decimals: i64) -> Computed<Self> {
        if decimals < 0 {
            return Err(Failure::new("round-half-to-even() with a negative precision is not supported"));
        }
        let decimals = u16::try_from(decimals).unwrap_or(u16::MAX).min(MAX_DOUBLE_DECIMALS);
        let inexact = |value: f64| format!("{value:.*}", usize::from(decimals)).parse().unwrap_or(value);
        self.map(|value| value.round_dp(decimals.into()), inexact)
    }
}

fn quotient(left: Decimal, right: Decimal) -> Option<Decimal> {
    let decimals = QUOTIENT_DECIMALS + left.normalize().scale().saturating_sub(right.normalize().scale());
    Some(left.checked_div(right)?.round_dp_with_strategy(decimals, RoundingStrategy::MidpointTowardZero))
}

fn apply_to_doubles(left: f64, operator: Operator, right: f64) -> Computed<Number> {
    Ok(Number::Double(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
        Operator::Remainder => left % right,
        Operator::DivideWhole if right == 0.0 => return Err(division_by_zero()),
        Operator::DivideWhole => {
            return integer(Decimal::from_f64_retain((left / right).trunc()).ok_or_else(overflow)?);
        }
    }))
}

fn integer(whole: Decimal) -> Computed<Number> {
    whole.try_into().map(Number::Integer).map_err(|_| overflow())
}

fn overflow() -> Failure {
    Failure::new("a result lies beyond the range of integers or decimals")
}

fn division_by_zero() -> Failure {
    Failure::new("a number is divided by zero")
}

impl std::fmt::Display for Number {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match *self {
            Self::Integer(integer) => write!(f, "{integer}"),
            Self::Decimal(decimal) => write!(f, "{}", decimal.normalize()),
            Self::Double(f64::INFINITY) => f.write_str("INF"),
            Self::Double(f64::NEG_INFINITY) => f.write_str("-INF"),
            Self::Double(double)
                if double == 0.0 || double.is_nan() || PLAIN_DOUBLES.contains(&double.abs()) =>
            {
                write!(f, "{double}")
            }
            Self::Double(double) => {
                let text = format!("{double:E}");
                if text.contains('.') { f.write_str(&text) } else { f.write_str(&text.replace('E', ".0E")) }
            }
        }
    }
}
