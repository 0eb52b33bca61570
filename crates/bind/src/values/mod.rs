//! The Rust types of XML Schema's built-in types.

mod floats;
mod lexical;
mod qname;

use std::fmt::Write;

use cityschema_xml::numbers::parse_double;

use crate::node;
use crate::reflect::{Blank, Value, ValueKind};
use floats::format_float;
pub(crate) use floats::{format_double, format_fixed};
pub use lexical::{Date, DateTime, Day, Decimal, Duration, Month, MonthDay, Time, Year, YearMonth};
pub use qname::QName;
pub(crate) use qname::QNameRef;

/// Makes Rust's types values. Each row gives the type, its kind, what an error says was expected, and the functions
/// that parse and format it.
macro_rules! primitive {
    ($($name:ty: $kind:ident, $expected:literal, $parse:expr, $format:expr;)*) => {$(
        impl Value for $name {
            fn read(&mut self, text: &str) -> Result<(), &'static str> {
                let parse: fn(&str) -> Option<Self> = $parse;
                *self = parse(text).ok_or($expected)?;
                Ok(())
            }

            fn format(&self, text: &mut String) {
                let format: fn(&Self, &mut String) = $format;
                format(self, text);
            }

            fn kind(&self) -> ValueKind {
                ValueKind::$kind
            }
        }

        impl Blank for $name {
            #[inline]
            fn blank() -> Self {
                Self::default()
            }
        }

        node!($name, Value);
    )*};
}

primitive! {
    String: Text, "text", |text| Some(text.to_owned()), |value, text| text.push_str(value);
    bool: Boolean, "true or false", parse_boolean, display;
    f64: Float, "a number", parse_double, |value, text| format_double(*value, text);
    f32: Float, "a number", parse_float, |value, text| format_float(*value, text);
    i8: Signed, "a whole number of 8 bits", parse_integer, display;
    i16: Signed, "a whole number of 16 bits", parse_integer, display;
    i32: Signed, "a whole number of 32 bits", parse_integer, display;
    i64: Signed, "a whole number of 64 bits", parse_integer, display;
    u8: Unsigned, "a whole number from 0, of 8 bits", parse_integer, display;
    u16: Unsigned, "a whole number from 0, of 16 bits", parse_integer, display;
    u32: Unsigned, "a whole number from 0, of 32 bits", parse_integer, display;
    u64: Unsigned, "a whole number from 0, of 64 bits", parse_integer, display;
}

fn parse_boolean(text: &str) -> Option<bool> {
    match text.trim_ascii() {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

fn parse_float(text: &str) -> Option<f32> {
    // `parse_double` checks XML Schema's syntax. Its result is not used, since narrowing it would round twice.
    parse_double(text)?;
    text.trim_ascii().parse().ok()
}

fn parse_integer<T: TryFrom<i128>>(text: &str) -> Option<T> {
    // By way of a signed number, since `-0` is a valid unsigned one.
    let number: i128 = text.trim_ascii().parse().ok()?;
    number.try_into().ok()
}

fn display<T: std::fmt::Display>(value: &T, text: &mut String) {
    // Writing to a string cannot fail.
    let _ = write!(text, "{value}");
}
