//! Values that are kept as the text they were written with, which is always valid.
//!
//! No Rust date or number type covers their ranges and time zones, so these lose nothing, and convert on request.

use std::fmt;
use std::str::FromStr;

use cityschema_xml::temporal::{self, Instant, Kind};

use crate::reflect::{Blank, Value, parse_value};
use crate::{Error, node, with_serde};

/// Defines types that wrap valid text. Each row gives the name, what an error says was expected, the text of a blank
/// value, and the test of validity.
macro_rules! lexical {
    ($($(#[$doc:meta])* $name:ident: $expected:literal, $blank:literal, $is_valid:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub struct $name(std::borrow::Cow<'static, str>);

        impl $name {
            /// The value as XML has it.
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl FromStr for $name {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                parse_value(text)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&self.0)
            }
        }

        impl Value for $name {
            fn read(&mut self, text: &str) -> Result<(), &'static str> {
                let is_valid: fn(&str) -> bool = $is_valid;
                let text = text.trim_ascii();
                if !is_valid(text) {
                    return Err($expected);
                }
                self.0 = text.to_owned().into();
                Ok(())
            }

            fn format(&self, text: &mut String) {
                text.push_str(&self.0);
            }
        }

        impl Blank for $name {
            fn blank() -> Self {
                Self($blank.into())
            }
        }

        node!($name, Value);
        with_serde!($name);
    )*};
}

lexical! {
    /// An `xs:date`, such as `2024-12-31`.
    Date: "a date such as 2024-12-31", "2000-01-01", |text| is_instant(Kind::Date, text);
    /// An `xs:dateTime`, such as `2024-12-31T23:59:00Z`.
    DateTime: "a date and time such as 2024-12-31T23:59:00", "2000-01-01T00:00:00", |text| is_instant(Kind::DateTime, text);
    /// An `xs:time`, such as `23:59:00`.
    Time: "a time such as 23:59:00", "00:00:00", |text| is_instant(Kind::Time, text);
    /// An `xs:gYear`, such as `2024`.
    Year: "a year such as 2024", "2000", |text| is_instant(Kind::Year, text);
    /// An `xs:gYearMonth`, such as `2024-12`.
    YearMonth: "a month such as 2024-12", "2000-01", |text| is_instant(Kind::YearMonth, text);
    /// An `xs:gMonth`, such as `--12`.
    Month: "a month such as --12", "--01", |text| is_instant(Kind::Month, text);
    /// An `xs:gMonthDay`, such as `--12-31`.
    MonthDay: "a day such as --12-31", "--01-01", |text| is_instant(Kind::MonthDay, text);
    /// An `xs:gDay`, such as `---31`.
    Day: "a day such as ---31", "---01", |text| is_instant(Kind::Day, text);
    /// An `xs:duration`, such as `P1Y2M3DT4H`.
    Duration: "a duration such as P1Y2M3DT4H", "P0D", |text| temporal::Duration::parse(text).is_some();
    /// An `xs:decimal`, with all its digits.
    Decimal: "a decimal number", "0", is_decimal;
}

fn is_instant(kind: Kind, text: &str) -> bool {
    Instant::parse(kind, text).is_some()
}

/// A decimal is spelt like a floating-point number without letters: no exponent, no infinity and no NaN.
fn is_decimal(text: &str) -> bool {
    let has_letters = text.bytes().any(|byte| byte.is_ascii_alphabetic());
    !has_letters && text.parse::<f64>().is_ok()
}

/// The year, month and day at the start of a valid value. A year beyond 64 bits saturates.
fn leading_date(text: &str) -> (i64, u8, u8) {
    let mut numbers = text.trim_start_matches('-').split(|c: char| !c.is_ascii_digit());
    let magnitude = numbers.next().and_then(|digits| digits.parse().ok()).unwrap_or(i64::MAX);
    let year = if text.starts_with('-') { -magnitude } else { magnitude };
    let month = numbers.next().and_then(|digits| digits.parse().ok()).unwrap_or(1);
    let day = numbers.next().and_then(|digits| digits.parse().ok()).unwrap_or(1);
    (year, month, day)
}

impl Date {
    /// A date without a time zone; an error if there is no such day.
    pub fn new(year: u16, month: u8, day: u8) -> Result<Self, Error> {
        format!("{year:04}-{month:02}-{day:02}").parse()
    }

    /// The year, month and day.
    pub fn ymd(&self) -> (i64, u8, u8) {
        leading_date(&self.0)
    }
}

impl DateTime {
    /// The year, month and day, as written.
    pub fn ymd(&self) -> (i64, u8, u8) {
        leading_date(&self.0)
    }
}

impl Year {
    /// A year without a time zone; an error for 0.
    pub fn new(year: u16) -> Result<Self, Error> {
        format!("{year:04}").parse()
    }

    /// The year as a number.
    pub fn get(&self) -> i64 {
        let (year, _, _) = leading_date(&self.0);
        year
    }
}

impl Decimal {
    /// The nearest floating-point number.
    pub fn to_f64(&self) -> f64 {
        self.0.parse().unwrap_or(f64::NAN)
    }
}

impl From<i64> for Decimal {
    fn from(number: i64) -> Self {
        Self(number.to_string().into())
    }
}

impl TryFrom<f64> for Decimal {
    type Error = Error;

    fn try_from(number: f64) -> Result<Self, Error> {
        number.to_string().parse()
    }
}
