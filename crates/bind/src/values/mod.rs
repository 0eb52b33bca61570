//! The Rust types of XML Schema's built-in types.

mod lexical;
mod qname;

use std::fmt::Write;

use cityschema_xml::numbers::parse_double;

use crate::node;
use crate::reflect::{Blank, Value, ValueKind};
pub use lexical::{Date, DateTime, Day, Decimal, Duration, Month, MonthDay, Time, Year, YearMonth};
pub use qname::QName;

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
    bool: Boolean, "true or false", boolean, display;
    f64: Float, "a number", parse_double, |value, text| format_double(*value, text);
    f32: Float, "a number", |text| parse_double(text).and_then(|_| text.trim_ascii().parse().ok()), format_float;
    i8: Signed, "a whole number of 8 bits", integer, display;
    i16: Signed, "a whole number of 16 bits", integer, display;
    i32: Signed, "a whole number of 32 bits", integer, display;
    i64: Signed, "a whole number of 64 bits", integer, display;
    u8: Unsigned, "a whole number from 0, of 8 bits", integer, display;
    u16: Unsigned, "a whole number from 0, of 16 bits", integer, display;
    u32: Unsigned, "a whole number from 0, of 32 bits", integer, display;
    u64: Unsigned, "a whole number from 0, of 64 bits", integer, display;
}

fn boolean(text: &str) -> Option<bool> {
    match text.trim_ascii() {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

/// By way of a signed number, since `-0` is a valid unsigned one.
fn integer<T: TryFrom<i128>>(text: &str) -> Option<T> {
    text.trim_ascii().parse::<i128>().ok()?.try_into().ok()
}

fn display<T: std::fmt::Display>(value: &T, text: &mut String) {
    let _ = write!(text, "{value}");
}

fn format_float(value: &f32, text: &mut String) {
    if value.is_finite() {
        text.push_str(ryu::Buffer::new().format_finite(*value))
    } else {
        format_double((*value).into(), text)
    }
}

/// The shortest text that reads back as the same number.
#[inline]
pub(crate) fn format_double(value: f64, text: &mut String) {
    match thousandths(value) {
        Some(count) => push_thousandths(count, true, text),
        None if value.is_finite() => text.push_str(ryu::Buffer::new().format_finite(value)),
        None if value.is_nan() => text.push_str("NaN"),
        None => text.push_str(if value > 0.0 { "INF" } else { "-INF" }),
    }
}

pub(crate) fn format_fixed(value: f64, decimals: usize, text: &mut String) {
    match thousandths(value).filter(|_| decimals == 3) {
        Some(count) => push_thousandths(count, false, text),
        None if value.is_finite() => drop(write!(text, "{value:.decimals$}")),
        None => format_double(value, text),
    }
}

/// Nearly all coordinates are whole millimetres, whose digits take far less work to find.
#[inline]
fn thousandths(value: f64) -> Option<i64> {
    let count = (value * 1000.0 + 0.5_f64.copysign(value)) as i64;
    (value.abs() < 1e12 && (count as f64 / 1000.0).to_bits() == value.to_bits()).then_some(count)
}

#[inline]
fn push_thousandths(count: i64, trims_zeros: bool, text: &mut String) {
    if count < 0 {
        text.push('-');
    }
    let (whole, fraction) = (count.unsigned_abs() / 1000, (count.unsigned_abs() % 1000) as u32);
    text.push_str(itoa::Buffer::new().format(whole));
    text.push('.');
    let digits = [fraction / 100, fraction / 10 % 10, fraction % 10];
    let kept =
        if trims_zeros { 1 + usize::from(fraction % 100 != 0) + usize::from(fraction % 10 != 0) } else { 3 };
    digits[..kept].iter().for_each(|&digit| text.push(char::from(b'0' + digit as u8 % 10)));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn doubles_are_short_and_exact() {
        let cases = [
            (5655200.25, "5655200.25"),
            (-0.001, "-0.001"),
            (50.0, "50.0"),
            (-0.0, "-0.0"),
            (0.1 + 0.2, "0.30000000000000004"),
            (1e300, "1e300"),
        ];
        for (value, expected) in cases.into_iter().chain([(f64::NEG_INFINITY, "-INF")]) {
            let mut text = String::new();
            format_double(value, &mut text);
            assert_eq!((&*text, parse_double(&text).unwrap().to_bits()), (expected, value.to_bits()));
        }
    }

    #[test]
    fn fixed_decimals_pad_and_round() {
        let mut text = String::new();
        [(50.0, 3), (-1.23456, 3), (2.75, 0)]
            .into_iter()
            .for_each(|(value, decimals)| format_fixed(value, decimals, &mut text));
        assert_eq!(text, "50.000-1.2353");
    }
}
