//! What must hold however a shape is placed and written down.

mod defects;
mod overlaps;
mod rounding;
mod support;
mod tolerances;
