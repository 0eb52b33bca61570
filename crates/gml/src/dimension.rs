//! Decides how many numbers make one point.

use crate::Spelling;

/// CityGML's geometry has three dimensions unless something says otherwise.
pub(crate) const USUAL: usize = 3;

/// What a document says around an element with coordinates. Each hint is asked for only if it is needed.
pub trait DimensionHints {
    /// The `srsDimension` of the element, or else of the nearest geometry around it that has one.
    fn declared(&self) -> Option<usize>;

    /// The `count` of a `posList`: the number of its points.
    fn count(&self) -> Option<usize>;

    /// The `srsDimension` of the nearest envelope that has one, among those of the features around the element.
    fn of_envelope(&self) -> Option<usize>;

    /// Whether it lies in a property `extent`, as the outline of a relief does, which is flat by definition.
    fn is_in_extent(&self) -> bool;
}

pub(crate) fn decide(spelling: Spelling, values: &[f64], hints: &impl DimensionHints) -> usize {
    if let Some(declared) = hints.declared() {
        return declared;
    }
    let is_flat = match spelling {
        Spelling::Pos | Spelling::Coord => values.len() == 2,
        Spelling::PosList => is_flat_list(values, hints),
        Spelling::Coordinates => false,
    };
    if is_flat { 2 } else { USUAL }
}

fn is_flat_list(values: &[f64], hints: &impl DimensionHints) -> bool {
    if let Some(count) = hints.count() {
        return count.checked_mul(2) == Some(values.len());
    }
    // Flat envelopes around 3D geometry are common, so an envelope counts only where the values agree with it.
    fits_only_two_dimensions(values) && (hints.of_envelope() == Some(2) || hints.is_in_extent())
}

fn fits_only_two_dimensions(values: &[f64]) -> bool {
    if !values.len().is_multiple_of(2) {
        return false;
    }
    if !values.len().is_multiple_of(3) {
        return true;
    }
    // A multiple of six fits both, but a ring ends with its first point.
    is_closed(values, 2) && !is_closed(values, 3)
}

fn is_closed(values: &[f64], dimension: usize) -> bool {
    values.len() >= dimension && values[..dimension] == values[values.len() - dimension..]
}
