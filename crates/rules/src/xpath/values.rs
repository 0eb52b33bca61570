//! Conversions and comparisons, as sections 3.4 and 4 of XPath 1.0 define them.

use std::borrow::Cow;

use super::Comparison;

pub(super) fn to_number(text: &str) -> f64 {
    let text = text.trim_ascii();
    // Rust also reads `+1`, `1e3` and `inf`, which are no numbers in XPath 1.0.
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    if !unsigned.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return f64::NAN;
    }
    text.parse().unwrap_or(f64::NAN)
}

pub(super) fn number_to_string(number: f64) -> Cow<'static, str> {
    match number {
        f64::INFINITY => "Infinity".into(),
        f64::NEG_INFINITY => "-Infinity".into(),
        // Adding zero turns -0 into 0. Rust writes the shortest digits that identify the number, with no exponent.
        _ => (number + 0.0).to_string().into(),
    }
}

/// Halves round towards positive infinity.
pub(super) fn round(number: f64) -> f64 {
    let floor = number.floor();
    // The sign is copied because a number from -0.5 up to zero rounds to -0.
    if number - floor >= 0.5 { (floor + 1.0).copysign(number) } else { floor }
}

impl Comparison {
    #[inline]
    pub(super) fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::Unequal)
    }

    /// The comparison with its operands swapped.
    pub(super) fn flipped(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::Greater => Self::Less,
            Self::AtLeast => Self::AtMost,
            Self::Equal | Self::Unequal => self,
        }
    }

    #[inline]
    pub(super) fn holds<T: PartialOrd + ?Sized>(self, left: &T, right: &T) -> bool {
        match self {
            Self::Equal => left == right,
            Self::Unequal => left != right,
            Self::Less => left < right,
            Self::AtMost => left <= right,
            Self::Greater => left > right,
            Self::AtLeast => left >= right,
        }
    }
}

/// A text as an XPath expression.
pub fn literal(text: &str) -> String {
    if !text.contains('\'') {
        return format!("'{text}'");
    }
    if !text.contains('"') {
        return format!("\"{text}\"");
    }
    // XPath 1.0 has no escapes, so a text with both kinds of quote is put together from pieces.
    format!("concat('{}')", text.replace('\'', "', \"'\", '"))
}
