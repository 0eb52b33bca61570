//! The pictures of XSLT's `format-number()`, with the default decimal format.

use rust_decimal::Decimal;

/// A picture such as `#,##0.00 m`.
pub(super) struct Picture<'p> {
    positive: Form<'p>,
    /// What follows a semicolon.
    negative: Option<Form<'p>>,
}

struct Form<'p> {
    prefix: &'p str,
    suffix: &'p str,
    min_whole_digits: usize,
    /// How many digits lie between two commas.
    group_size: Option<usize>,
    min_decimals: usize,
    max_decimals: usize,
    /// 100 for a percentage, and 1000 for per mille.
    factor: u16,
}

impl<'p> Picture<'p> {
    pub fn parse(source: &'p str) -> Result<Self, String> {
        let form = |text| Form::parse(text).ok_or_else(|| format!("the picture {source} is not supported"));
        match source.split_once(';') {
            Some((positive, negative)) => {
                Ok(Self { positive: form(positive)?, negative: Some(form(negative)?) })
            }
            None => Ok(Self { positive: form(source)?, negative: None }),
        }
    }

    pub fn format_double(&self, number: f64) -> String {
        if number.is_nan() {
            return "NaN".into();
        }
        self.format(number.is_sign_negative(), |form| {
            let magnitude = number.abs() * f64::from(form.factor);
            if magnitude.is_infinite() {
                return Some("Infinity".into());
            }
            // The shortest digits that identify the double are rounded, unless they are too many for a decimal.
            let rounded = match Decimal::from_str_exact(&magnitude.to_string()) {
                Ok(decimal) => form.round(decimal),
                Err(_) if magnitude >= 1.0 => magnitude.to_string(),
                Err(_) => format!("{magnitude:.*}", form.max_decimals),
            };
            Some(form.digits(&rounded))
        })
        .unwrap_or_default()
    }

    /// `None` if a percentage is too large for a decimal.
    pub fn format_decimal(&self, number: Decimal) -> Option<String> {
        self.format(number < Decimal::ZERO, |form| {
            Some(form.digits(&form.round(number.abs().checked_mul(form.factor.into())?)))
        })
    }

    fn format(&self, is_negative: bool, digits: impl Fn(&Form<'_>) -> Option<String>) -> Option<String> {
        let (sign, form) = match &self.negative {
            Some(negative) if is_negative => ("", negative),
            None if is_negative => ("-", &self.positive),
            _ => ("", &self.positive),
        };
        Some(format!("{sign}{}{}{}", form.prefix, digits(form)?, form.suffix))
    }
}

impl<'p> Form<'p> {
    fn parse(source: &'p str) -> Option<Self> {
        let is_active = |c: char| c.is_ascii_digit() || "#.,;".contains(c);
        let start = source.find(is_active)?;
        let end = source.rfind(is_active)? + 1;
        let mantissa = &source[start..end];
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let whole_digits = whole.replace(',', "");
        let zeros = whole_digits.trim_start_matches('#');
        let optional_decimals = fraction.trim_start_matches('0');
        let is_valid = zeros.bytes().all(|byte| byte == b'0')
            && optional_decimals.bytes().all(|byte| byte == b'#')
            && whole_digits.len() + fraction.len() > 0
            && fraction.len() <= Decimal::MAX_SCALE as usize
            && source.matches(['%', '‰']).count() <= 1;
        // Only groups of one size are supported.
        let mut group_sizes = whole.split(',').skip(1).map(str::len);
        let group_size = group_sizes.next();
        if !is_valid || group_size == Some(0) || group_sizes.any(|size| Some(size) != group_size) {
            return None;
        }
        let factor = match source.matches(['%', '‰']).next() {
            None => 1,
            Some("%") => 100,
            Some(_) => 1000,
        };
        Some(Self {
            prefix: &source[..start],
            suffix: &source[end..],
            min_whole_digits: zeros.len(),
            group_size,
            min_decimals: fraction.len() - optional_decimals.len(),
            max_decimals: fraction.len(),
            factor,
        })
    }

    /// Halves round to the even digit.
    fn round(&self, number: Decimal) -> String {
        number.round_dp(self.max_decimals as u32).to_string()
    }

    /// Pads and groups the digits of a number that is rounded and has no sign.
    fn digits(&self, rounded: &str) -> String {
        let (whole, fraction) = rounded.split_once('.').unwrap_or((rounded, ""));
        let whole = whole.trim_start_matches('0');
        let whole = "0".repeat(self.min_whole_digits.saturating_sub(whole.len())) + whole;
        let fraction = format!("{:0<1$}", fraction.trim_end_matches('0'), self.min_decimals);
        let mut text = String::new();
        for (index, digit) in whole.char_indices() {
            if index > 0 && self.group_size.is_some_and(|size| (whole.len() - index).is_multiple_of(size)) {
                text.push(',');
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            return format!("{text}.{fraction}");
        }
        if text.is_empty() { "0".into() } else { text }
    }
}
