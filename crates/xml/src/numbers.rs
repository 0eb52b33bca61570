//! Doubles as XML Schema spells them. Rust's own parsers also take `inf` and `nan`.

use std::ops::Range;

use crate::chars::{is_space, trim};

/// One xs:double, with white space around it allowed.
pub fn parse_double(text: &str) -> Option<f64> {
    let bytes = trim(text).as_bytes();
    leading_double(bytes).and_then(|(value, length)| (length == bytes.len()).then_some(value))
}

/// Calls `found` with each item of a list of xs:double. The error is the first item that is none.
#[inline]
pub fn for_each_double(text: &str, mut found: impl FnMut(f64)) -> Result<(), Range<usize>> {
    let bytes = text.as_bytes();
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        if is_space(byte) {
            at += 1;
            continue;
        }
        match leading_double(&bytes[at..]) {
            Some((value, length)) if bytes.get(at + length).is_none_or(|&next| is_space(next)) => {
                found(value);
                at += length + 1;
            }
            _ => return Err(at..at + bytes[at..].iter().take_while(|&&byte| !is_space(byte)).count()),
        }
    }
    Ok(())
}

#[inline]
fn leading_double(bytes: &[u8]) -> Option<(f64, usize)> {
    plain_decimal(bytes).or_else(|| any_double(bytes))
}

/// Most coordinates have digits, a point and digits, 15 in all at most. Then one division of exact values rounds right.
#[inline]
fn plain_decimal(bytes: &[u8]) -> Option<(f64, usize)> {
    const POWERS: [f64; 16] =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    let (mut digits, mut point) = (0_i64, None);
    for (index, &byte) in bytes.first_chunk::<17>()?.iter().enumerate() {
        match byte {
            b'0'..=b'9' => digits = digits * 10 + i64::from(byte - b'0'),
            b'.' if index > 0 && point.is_none() => point = Some(index),
            b' ' => return Some((digits as f64 / POWERS[index - point? - 1], index)),
            _ => return None,
        }
    }
    None
}

fn any_double(bytes: &[u8]) -> Option<(f64, usize)> {
    let (value, length) = fast_float2::parse_partial::<f64, _>(bytes).ok()?;
    let is_xsd_spelling =
        value.is_finite() || matches!(&bytes[..length], b"INF" | b"-INF" | b"NaN" | [.., b'0'..=b'9' | b'.']);
    is_xsd_spelling.then_some((value, length))
}

/// Whether any number in `text` has more than `decimals` digits after its point.
pub fn exceeds_decimals(text: &str, decimals: usize) -> bool {
    let bytes = text.as_bytes();
    memchr::memchr_iter(b'.', bytes).any(|point| {
        bytes[point + 1..].get(..=decimals).is_some_and(|digits| digits.iter().rev().all(u8::is_ascii_digit))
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
        let (list, mut values) = (texts.collect::<Vec<_>>().join(" "), Vec::new());
        for_each_double(&list, |value| values.push(value)).unwrap();
        assert!(values.into_iter().eq(list.split(' ').map(|text| text.parse::<f64>().unwrap())));
    }

    #[test]
    fn counts_decimals_per_number() {
        assert!(!exceeds_decimals("1.123 45678.1 2", 3));
        assert!(exceeds_decimals("1.123 4.1234", 3));
    }
}
