//! The place and the numbers of a finding, in words.

use super::renderer::printable;
use super::summary::counted;
use crate::findings::report::Finding;

/// A value gets more only if it would look like its limit.
const SIGNIFICANT_DIGITS: usize = 6;
const MAX_LISTED_EDGES: usize = 4;

/// As in "at 10 20.5 3 in ROOF; measured 0.012, limit 0.01". `None` if the finding has none of that.
pub fn summary(finding: &Finding) -> Option<String> {
    let mut place = Vec::new();
    if let Some(point) = finding.point {
        place.push(format!("at {}", coordinates(point)));
    }
    if let Some(geometry) = finding.geometry.as_ref().filter(|id| !finding.message.contains(id.as_str())) {
        place.push(format!("in {}", printable(geometry)));
    }
    let mut numbers = Vec::new();
    if let Some(measured) = finding.measured {
        numbers.push(format!("measured {}", shortened(measured, finding.limit)));
    }
    if let Some(limit) = finding.limit {
        numbers.push(format!("limit {}", shortened(limit, finding.measured)));
    }
    let parts: Vec<String> =
        [place.join(" "), numbers.join(", ")].into_iter().filter(|part| !part.is_empty()).collect();
    if parts.is_empty() { None } else { Some(parts.join("; ")) }
}

/// A line for each of the first edges at fault.
pub fn edges(finding: &Finding) -> Vec<String> {
    let mut lines = Vec::new();
    for &[start, end] in finding.edges.iter().take(MAX_LISTED_EDGES) {
        lines.push(format!("edge from {} to {}", coordinates(start), coordinates(end)));
    }
    if let unlisted @ 1.. = finding.edges.len() - lines.len() {
        lines.push(format!("and {}", counted(unlisted as u64, "more edge")));
    }
    lines
}

/// As in a `gml:pos`. They are not rounded again: the check has chosen their digits, for metres or for degrees.
fn coordinates([x, y, z]: [f64; 3]) -> String {
    // Adding zero turns -0 into 0.
    format!("{} {} {}", x + 0.0, y + 0.0, z + 0.0)
}

/// Rounded, but with enough digits to tell it from `other`. A count stays as it is.
fn shortened(value: f64, other: Option<f64>) -> f64 {
    if value.fract() == 0.0 {
        return value;
    }
    for digits in SIGNIFICANT_DIGITS..=f64::DIGITS as usize {
        if other.is_none_or(|other| other == value || rounded(other, digits) != rounded(value, digits)) {
            return rounded(value, digits);
        }
    }
    value
}

fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

#[cfg(test)]
mod tests {
    use super::shortened;

    #[test]
    fn a_value_is_short_but_never_looks_like_its_limit() {
        assert_eq!(shortened(0.012_345_678_9, Some(0.01)), 0.012_345_7);
        assert_eq!(shortened(0.010_000_002_34, Some(0.01)), 0.010_000_002);
        assert_eq!(shortened(0.01, Some(0.010_000_002_34)), 0.01);
        assert_eq!(shortened(12_345_678.0, None), 12_345_678.0);
    }
}
