//! How many digits of a measured value a message shows.

/// More decimals than these would show only the noise of the arithmetic.
const MAX_DECIMALS: usize = 12;

/// A value with at least `min_decimals`, and with as many more as it takes to tell it from its limit and from zero.
pub fn distinct_from(limit: f64, value: f64, min_decimals: usize) -> String {
    for decimals in min_decimals..MAX_DECIMALS {
        let text = format!("{value:.decimals$}");
        let shown: f64 = text.parse().unwrap_or(value);
        let is_on_same_side = |other: f64| shown.partial_cmp(&other) == value.partial_cmp(&other);
        if is_on_same_side(limit) && is_on_same_side(0.0) {
            return text;
        }
    }
    format!("{value:.MAX_DECIMALS$}")
}

#[cfg(test)]
mod tests {
    use super::distinct_from;

    #[test]
    fn a_value_far_from_its_limit_has_the_usual_decimals() {
        assert_eq!(distinct_from(20.0, 45.04, 1), "45.0");
    }

    #[test]
    fn a_value_never_reads_as_its_limit_or_as_beyond_it() {
        assert_eq!(distinct_from(0.01, 0.010_02, 4), "0.01002");
        assert_eq!(distinct_from(0.0005, 0.000_499_2, 4), "0.000499");
        assert_eq!(distinct_from(20.03, 20.04, 1), "20.04");
    }

    #[test]
    fn only_zero_reads_as_zero() {
        assert_eq!(distinct_from(0.0005, 0.000_002, 4), "0.000002");
        assert_eq!(distinct_from(0.0005, 0.0, 4), "0.0000");
    }
}
