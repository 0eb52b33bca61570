//! Formats floating-point numbers as XML Schema spells them.

use std::fmt::Write;

/// Below this, a whole number of thousandths has at most 15 digits, all of which an `f64` keeps.
const MAX_FOR_THOUSANDTHS: f64 = 1e12;

/// The decimals of a number of thousandths.
const THOUSANDTHS_DECIMALS: usize = 3;

#[derive(Clone, Copy)]
enum TrailingZeros {
    Keep,
    /// One decimal always stays, as in `50.0`.
    Trim,
}

/// Appends the shortest text that reads back as the same `f32`.
pub(super) fn format_float(value: f32, text: &mut String) {
    if value.is_finite() {
        text.push_str(ryu::Buffer::new().format_finite(value));
    } else {
        format_double(value.into(), text);
    }
}

/// Appends the shortest text that reads back as the same number.
#[inline]
pub(crate) fn format_double(value: f64, text: &mut String) {
    if let Some(count) = thousandths(value) {
        push_thousandths(count, TrailingZeros::Trim, text);
    } else if value.is_finite() {
        text.push_str(ryu::Buffer::new().format_finite(value));
    } else if value.is_nan() {
        text.push_str("NaN");
    } else if value > 0.0 {
        text.push_str("INF");
    } else {
        text.push_str("-INF");
    }
}

/// Appends a number with exactly this many decimals.
pub(crate) fn format_fixed(value: f64, decimals: usize, text: &mut String) {
    if decimals == THOUSANDTHS_DECIMALS
        && let Some(count) = thousandths(value)
    {
        push_thousandths(count, TrailingZeros::Keep, text);
    } else if value.is_finite() {
        // Writing to a string cannot fail.
        let _ = write!(text, "{value:.decimals$}");
    } else {
        format_double(value, text);
    }
}

/// The value as a whole number of thousandths, if it is one. Nearly all coordinates are whole millimetres, whose
/// digits take far less work to find.
#[inline]
fn thousandths(value: f64) -> Option<i64> {
    // The cast truncates, so adding a half rounds to the nearest.
    let count = (value * 1000.0 + 0.5_f64.copysign(value)) as i64;
    // Comparing bits rules out -0.0, whose sign the count has lost.
    if value.abs() < MAX_FOR_THOUSANDTHS && (count as f64 / 1000.0).to_bits() == value.to_bits() {
        Some(count)
    } else {
        None
    }
}

#[inline]
fn push_thousandths(count: i64, zeros: TrailingZeros, text: &mut String) {
    if count < 0 {
        text.push('-');
    }
    let whole = count.unsigned_abs() / 1000;
    let fraction = (count.unsigned_abs() % 1000) as u32;
    text.push_str(itoa::Buffer::new().format(whole));
    text.push('.');

    let digits = [fraction / 100, fraction / 10 % 10, fraction % 10];
    let decimals = match (zeros, digits) {
        (TrailingZeros::Trim, [_, 0, 0]) => 1,
        (TrailingZeros::Trim, [_, _, 0]) => 2,
        _ => THOUSANDTHS_DECIMALS,
    };
    for &digit in &digits[..decimals] {
        // The remainder changes no digit, but shows the compiler that the character takes one byte.
        text.push(char::from(b'0' + digit as u8 % 10));
    }
}

#[cfg(test)]
mod tests {
    use cityschema_xml::numbers::parse_double;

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
            (f64::NEG_INFINITY, "-INF"),
        ];
        for (value, expected) in cases {
            let mut text = String::new();
            format_double(value, &mut text);
            assert_eq!(text, expected);
            assert_eq!(parse_double(&text).unwrap().to_bits(), value.to_bits());
        }
    }

    #[test]
    fn fixed_decimals_pad_and_round() {
        let mut text = String::new();
        for (value, decimals) in [(50.0, 3), (-1.23456, 3), (2.75, 0)] {
            format_fixed(value, decimals, &mut text);
        }
        assert_eq!(text, "50.000-1.2353");
    }
}
