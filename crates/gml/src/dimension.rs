//! Decides how many numbers make one point.

use crate::Spelling;

/// CityGML's geometry has three dimensions unless something says otherwise.
pub(crate) const USUAL: usize = 3;
/// How many times shorter the steps between points must be in one dimension than in the other, to show that it is meant.
const CLEARLY_SHORTER: f64 = 20.0;

/// What a document says around an element with coordinates. Each hint is asked for only if it is needed.
pub trait DimensionHints {
    /// The `srsDimension` of the element, or else of the nearest geometry around it that has one.
    fn declared(&self) -> Option<usize>;

    /// The `count` of a `posList`: the number of its points.
    fn count(&self) -> Option<usize>;

    /// The `srsDimension` of the nearest envelope that has one, among those of the features around the element.
    fn of_envelope(&self) -> Option<usize>;

    /// The dimension of the system that its `srsName`, its own or an inherited one, is known to name.
    fn of_system(&self) -> Option<usize>;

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
    if !values.len().is_multiple_of(2) || is_ring_in_space(values) {
        return false;
    }
    match hints.count() {
        Some(count) if count == values.len() / 2 => return true,
        Some(count) if count.checked_mul(USUAL) == Some(values.len()) => return false,
        _ => {}
    }
    // Flat envelopes and systems around 3D geometry are common, so they count only where the values agree.
    let of_envelope = hints.of_envelope();
    if of_envelope == Some(2) || hints.is_in_extent() {
        return !values.len().is_multiple_of(USUAL) || is_flat_ring(values) || alternates(values);
    }
    if hints.of_system() != Some(2) {
        return false;
    }
    // A system says less than an envelope: a list that does not fit three dimensions may just lack a value.
    alternates(values) || (of_envelope.is_none() && is_flat_ring(values) && !is_level(values))
}

/// Whether it makes points of three dimensions and, only if read so, ends with its first.
fn is_ring_in_space(values: &[f64]) -> bool {
    values.len().is_multiple_of(USUAL) && is_closed(values, USUAL) && !is_closed(values, 2)
}

fn is_flat_ring(values: &[f64]) -> bool {
    is_closed(values, 2) && !is_closed(values, USUAL)
}

/// Whether it makes points of three dimensions that all have one height.
fn is_level(values: &[f64]) -> bool {
    let (points, rest) = values.as_chunks::<USUAL>();
    rest.is_empty() && points.windows(2).all(|pair| pair[0][2] == pair[1][2])
}

/// Whether every second value is on the same axis. Far from the origin, a wrong dimension mixes values of unlike size.
fn alternates(values: &[f64]) -> bool {
    let as_pairs = largest_step(values, 2);
    as_pairs > 0.0 && as_pairs * CLEARLY_SHORTER < largest_step(values, USUAL)
}

/// The most that a coordinate changes from one point to the next.
fn largest_step(values: &[f64], dimension: usize) -> f64 {
    values.windows(dimension + 1).map(|window| (window[dimension] - window[0]).abs()).fold(0.0, f64::max)
}

fn is_closed(values: &[f64], dimension: usize) -> bool {
    values.len() >= dimension && values[..dimension] == values[values.len() - dimension..]
}
