//! Doubles as XML Schema spells them. Rust's own parsers also take `inf` and `nan`.

use std::ops::Range;

use crate::chars::{is_space, trim};

/// A number at the start of some bytes.
struct Leading {
    value: f64,
    /// How many of the bytes spell it.
    length: usize,
}

/// One xs:double, with white space around it allowed.
pub fn parse_double(text: &str) -> Option<f64> {
    let bytes = trim(text).as_bytes();
    let number = leading_double(bytes)?;
    if number.length == bytes.len() { Some(number.value) } else { None }
}

/// Calls `found` with each item of a list of xs:double. The error is the range of the first item that is no double.
#[inline]
pub fn for_each_double(text: &str, mut found: impl FnMut(f64)) -> Result<(), Range<usize>> {
    let bytes = text.as_bytes();
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        if is_space(byte) {
            at += 1;
            continue;
        }
        let Some(number) = leading_double(&bytes[at..]) else {
            return Err(item_range(bytes, at));
        };
        let end = at + number.length;
        if bytes.get(end).is_some_and(|&next| !is_space(next)) {
            return Err(item_range(bytes, at));
        }
        found(number.value);
        // The byte at `end` is known to be white space, if there is one.
        at = end + 1;
    }
    Ok(())
}

/// The range of the list item that starts at `start`.
fn item_range(bytes: &[u8], start: usize) -> Range<usize> {
    let length = bytes[start..].iter().take_while(|&&byte| !is_space(byte)).count();
    start..start + length
}

#[inline]
fn leading_double(bytes: &[u8]) -> Option<Leading> {
    plain_decimal(bytes).or_else(|| any_double(bytes))
}

/// The fast path for most coordinates: digits, a point, digits and a space. `None` for anything else.
///
/// Up to 15 digits make an integer that a double holds exactly, and so is the power of ten. One division of exact
/// values rounds correctly, so the result is the same as that of the general parser.
#[inline]
fn plain_decimal(bytes: &[u8]) -> Option<Leading> {
    const MAX_DIGITS: usize = 15;
    /// The digits, the point and the space.
    const MAX_BYTES: usize = MAX_DIGITS + 2;
    const POWERS_OF_TEN: [f64; MAX_DIGITS + 1] =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    let mut significand = 0_i64;
    let mut point = None;
    for (index, &byte) in bytes.first_chunk::<MAX_BYTES>()?.iter().enumerate() {
        match byte {
            b'0'..=b'9' => significand = significand * 10 + i64::from(byte - b'0'),
            b'.' if index > 0 && point.is_none() => point = Some(index),
            b' ' => {
                let decimals = index - point? - 1;
                return Some(Leading { value: significand as f64 / POWERS_OF_TEN[decimals], length: index });
            }
            _ => return None,
        }
    }
    None
}

fn any_double(bytes: &[u8]) -> Option<Leading> {
    let (value, length) = fast_float2::parse_partial::<f64, _>(bytes).ok()?;
    if !value.is_finite() && !is_xsd_non_finite(&bytes[..length]) {
        return None;
    }
    Some(Leading { value, length })
}

/// Whether XML Schema allows this spelling of an infinity or of NaN.
fn is_xsd_non_finite(spelling: &[u8]) -> bool {
    match spelling {
        b"INF" | b"-INF" | b"NaN" => true,
        // A numeral that overflows, such as 1e999.
        [.., b'0'..=b'9' | b'.'] => true,
        _ => false,
    }
}

/// Whether any number in `text` has more than `decimals` digits after its point.
pub fn exceeds_decimals(text: &str, decimals: usize) -> bool {
    let bytes = text.as_bytes();
    memchr::memchr_iter(b'.', bytes).any(|point| {
        let one_too_many = bytes[point + 1..].get(..=decimals);
        // From the back, since a number with just the allowed decimals is then dismissed by one byte.
        one_too_many.is_some_and(|digits| digits.iter().rev().all(u8::is_ascii_digit))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn takes_only_the_spellings_of_xml_schema() {
        for (text, value) in
            [(" 1.5\n", 1.5), ("+.5", 0.5), ("5.", 5.0), ("-1E3", -1000.0), ("1e999", f64::INFINITY)]
        {
            assert_eq!(parse_double(text), Some(value), "{text}");
        }
        assert_eq!(parse_double("-INF"), Some(f64::NEG_INFINITY));
        assert!(parse_double("NaN").unwrap().is_nan());
        for text in
            ["", ".", "1e", "1e+", "inf", "+INF", "nan", "-NaN", "INFINITY", "1,5", "1 2", "0x1", "1d"]
        {
            assert_eq!(parse_double(text), None, "{text}");
        }
    }

    #[test]
    fn a_list_names_its_first_bad_item() {
        let mut values = Vec::new();
        assert_eq!(for_each_double(" 1 2.5\n3,5 4", |value| values.push(value)), Err(7..10));
        assert_eq!(values, [1.0, 2.5]);
    }

    #[test]
    fn the_short_way_gives_the_same_doubles() {
        let texts =
            (0..20_000_u64).map(|step| format!("{:.*}", step as usize % 13, step.pow(3) as f64 / 7919.0));
        let list = texts.collect::<Vec<_>>().join(" ");
        let mut values = Vec::new();
        for_each_double(&list, |value| values.push(value)).unwrap();
        assert!(values.into_iter().eq(list.split(' ').map(|text| text.parse::<f64>().unwrap())));
    }

    #[test]
    fn counts_decimals_per_number() {
        assert!(!exceeds_decimals("1.123 45678.1 2", 3));
        assert!(exceeds_decimals("1.123 4.1234", 3));
    }
}
