//! Tells degrees from a small model in local metres, by the size that the object would have.
//!
//! Read as metres, a building in degrees is a fraction of a millimetre wide. All lengths here are in the file's unit.

/// Within a degree of 0, 0 there is only sea, while most local models are there.
const AROUND_ORIGIN: f64 = 1.0;
/// No city object is wider than about 200 km.
const LARGEST_EXTENT: f64 = 2.0;
/// A kilometre, or a centimetre. Nothing in metres is as thin as that in both directions.
const SMALL_EXTENT: f64 = 0.01;
/// 50 m, or the half millimetre within which two points are usually one.
const SHORT_STEP: f64 = 0.0005;
/// The share of short steps that shows degrees. A model in metres can have half, with walls that are not quite plumb.
const SHORT_SHARE: f64 = 0.75;
/// A shorter step is the noise of arithmetic, in either unit.
const NOISE: f64 = 1e-9;
/// Fewer steps than a triangle has show nothing.
const FEWEST_STEPS: usize = 3;
/// Metres are written to a tenth of a millimetre at most, unless they are not rounded at all.
const FINEST_METRES: f64 = 1e-4;

/// `lists` are the points of one object, ring by ring or line by line. They are read only as far as needed.
pub fn look_like_degrees(lists: impl IntoIterator<Item = Vec<[f64; 3]>>) -> bool {
    let mut first = None;
    let mut extent: f64 = 0.0;
    let mut has_fine_digits = false;
    let mut steps = 0;
    let mut short_steps = 0;
    for points in lists {
        for point in &points {
            extent = extent.max(distance_on_map(first.get_or_insert(*point), point));
            if extent > LARGEST_EXTENT || distance_on_map(&[0.0; 3], point) < AROUND_ORIGIN {
                return false;
            }
            has_fine_digits |= is_finer_than_metres(point[0]) || is_finer_than_metres(point[1]);
        }
        for pair in points.windows(2) {
            let step = distance_on_map(&pair[0], &pair[1]);
            if step > NOISE {
                steps += 1;
                short_steps += usize::from(step < SHORT_STEP);
            }
        }
    }
    if steps < FEWEST_STEPS {
        return false;
    }
    let has_short_steps = short_steps as f64 >= SHORT_SHARE * steps as f64;
    has_short_steps || (extent < SMALL_EXTENT && has_fine_digits)
}

/// Along the axis on which it is larger.
fn distance_on_map(from: &[f64; 3], to: &[f64; 3]) -> f64 {
    (to[0] - from[0]).abs().max((to[1] - from[1]).abs())
}

fn is_finer_than_metres(value: f64) -> bool {
    let rounded = (value / FINEST_METRES).round() * FINEST_METRES;
    (value - rounded).abs() > NOISE
}
