//! Atomic values, and the casts between their types.

use std::borrow::Cow;
use std::sync::Arc;

use rust_decimal::Decimal;

use super::moment::Moment;
use super::number::Number;
use super::sequence::{Computed, Failure};
use crate::shorten;

/// In characters. The library may recurse once for each, so this guards the stack.
const MAX_DECIMAL_LENGTH: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub enum Atom {
    /// The text of a node, which takes the type that its use asks for.
    Untyped(Arc<str>),
    String(Arc<str>),
    Boolean(bool),
    Number(Number),
    Date(Moment),
    DateTime(Moment),
}

/// The types of XML Schema that a value can be cast to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::Display)]
#[strum(serialize_all = "camelCase")]
pub enum AtomType {
    UntypedAtomic,
    String,
    Boolean,
    Double,
    Decimal,
    Integer,
    Long,
    Int,
    NonNegativeInteger,
    PositiveInteger,
    Date,
    DateTime,
}

impl Atom {
    pub(super) fn string(text: impl Into<Arc<str>>) -> Self {
        Self::String(text.into())
    }

    pub(super) fn integer(value: impl Into<i64>) -> Self {
        Self::Number(Number::Integer(value.into()))
    }

    pub(super) fn count(count: usize) -> Self {
        Self::integer(count as i64)
    }

    pub(super) fn atom_type(&self) -> AtomType {
        match self {
            Self::Untyped(_) => AtomType::UntypedAtomic,
            Self::String(_) => AtomType::String,
            Self::Boolean(_) => AtomType::Boolean,
            Self::Number(Number::Integer(_)) => AtomType::Integer,
            Self::Number(Number::Decimal(_)) => AtomType::Decimal,
            Self::Number(Number::Double(_)) => AtomType::Double,
            Self::Date(_) => AtomType::Date,
            Self::DateTime(_) => AtomType::DateTime,
        }
    }

    /// `None` unless it is a string or untyped.
    pub(super) fn as_text(&self) -> Option<&str> {
        match self {
            Self::Untyped(text) | Self::String(text) => Some(text),
            _ => None,
        }
    }

    /// The value cast to a string.
    pub(super) fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Untyped(text) | Self::String(text) => Cow::Borrowed(text),
            Self::Boolean(value) => value.to_string().into(),
            Self::Number(number) => number.to_string().into(),
            Self::Date(moment) => moment.date_text().into(),
            Self::DateTime(moment) => moment.date_time_text().into(),
        }
    }

    /// How a message names it.
    pub(super) fn describe(&self) -> String {
        match self {
            Self::Untyped(text) => format!("the text \"{}\"", shorten(text)),
            _ => format!("the xs:{} \"{}\"", self.atom_type(), shorten(&self.text())),
        }
    }

    /// A text that equal values share, and others do not. That of a string is the string.
    pub(super) fn identity(&self) -> String {
        // No string of XML holds a NUL.
        match self {
            Self::Untyped(text) | Self::String(text) => text.to_string(),
            Self::Boolean(value) => format!("\0{value}"),
            // Adding zero turns -0 into 0.
            Self::Number(Number::Double(number)) => format!("\0{}", number + 0.0),
            Self::Number(exact) => format!("\0{exact}"),
            Self::Date(moment) | Self::DateTime(moment) => {
                format!("\0{} {}", self.atom_type(), moment.instant())
            }
        }
    }

    /// The value as an operand of arithmetic, in which an untyped one is a double.
    pub(super) fn number(&self, consumer: &str) -> Computed<Number> {
        match self {
            Self::Number(number) => Ok(*number),
            Self::Untyped(_) => self.cast(AtomType::Double)?.number(consumer),
            _ => Err(self.unfit_for(consumer, "a number")),
        }
    }

    pub(super) fn unfit_for(&self, consumer: &str, wanted: &str) -> Failure {
        Failure::new(format!("{consumer} needs {wanted}, not {}", self.describe()))
    }

    pub(super) fn cast(&self, target: AtomType) -> Computed<Self> {
        self.try_cast(target)
            .ok_or_else(|| Failure::new(format!("{} cannot be cast to xs:{target}", self.describe())))
    }

    /// Section 17 of the Functions and Operators.
    pub(super) fn try_cast(&self, target: AtomType) -> Option<Self> {
        let integer_in = |least: i64, most: i64| {
            let integer = self.to_integer().filter(|integer| (least..=most).contains(integer));
            integer.map(Self::integer)
        };
        match target {
            AtomType::UntypedAtomic => Some(Self::Untyped(self.text().into())),
            AtomType::String => Some(Self::string(self.text())),
            AtomType::Boolean => self.to_boolean().map(Self::Boolean),
            AtomType::Double => Some(Self::Number(Number::Double(self.to_double()?))),
            AtomType::Decimal => Some(Self::Number(Number::Decimal(self.to_decimal()?))),
            AtomType::Integer | AtomType::Long => integer_in(i64::MIN, i64::MAX),
            AtomType::Int => integer_in(i32::MIN.into(), i32::MAX.into()),
            AtomType::NonNegativeInteger => integer_in(0, i64::MAX),
            AtomType::PositiveInteger => integer_in(1, i64::MAX),
            AtomType::Date => Some(Self::Date(self.to_moment(Moment::parse_date)?.start_of_day())),
            AtomType::DateTime => Some(Self::DateTime(self.to_moment(Moment::parse_date_time)?)),
        }
    }

    fn lexical(&self) -> Option<&str> {
        self.as_text().map(str::trim_ascii)
    }

    fn to_boolean(&self) -> Option<bool> {
        match self {
            Self::Boolean(value) => Some(*value),
            Self::Number(number) => Some(number.to_double().abs() > 0.0),
            _ => match self.lexical()? {
                "true" | "1" => Some(true),
                "false" | "0" => Some(false),
                _ => None,
            },
        }
    }

    pub(super) fn to_double(&self) -> Option<f64> {
        match self {
            Self::Boolean(value) => Some(f64::from(*value)),
            Self::Number(number) => Some(number.to_double()),
            _ => match self.lexical()? {
                "INF" => Some(f64::INFINITY),
                "-INF" => Some(f64::NEG_INFINITY),
                "NaN" => Some(f64::NAN),
                // Rust also reads `inf` and `nan`.
                text if has_only_digits_and(text, b"+-.eE") => text.parse().ok(),
                _ => None,
            },
        }
    }

    fn to_decimal(&self) -> Option<Decimal> {
        match self {
            Self::Boolean(value) => Some(u8::from(*value).into()),
            Self::Number(number) => number.to_decimal(),
            _ => {
                let text = self.lexical().filter(|text| text.len() <= MAX_DECIMAL_LENGTH)?;
                // The library also reads `1_000` and `1e3`.
                if has_only_digits_and(text, b"+-.") { text.parse().ok() } else { None }
            }
        }
    }

    fn to_integer(&self) -> Option<i64> {
        match self.lexical() {
            Some(text) => text.parse().ok(),
            None => self.to_decimal()?.trunc().try_into().ok(),
        }
    }

    fn to_moment(&self, parse: fn(&str) -> Option<Moment>) -> Option<Moment> {
        match self {
            Self::Date(moment) | Self::DateTime(moment) => Some(*moment),
            _ => parse(self.lexical()?),
        }
    }
}

fn has_only_digits_and(text: &str, others: &[u8]) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit() || others.contains(&byte))
}
