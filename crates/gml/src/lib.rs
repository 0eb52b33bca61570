//! What GML leaves to its readers, decided in one place: coordinates and their dimension, the axes of a coordinate
//! system, and the targets of links. The validator and the generated types both call it, so they cannot disagree.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

mod class;
mod crs;
mod dimension;
mod generics;
mod lengths;
mod link;
mod positions;

pub use class::{CityObjectKind, Class, GeometryKind, Spelling, SurfaceKind};
pub use crs::{Axes, NameFault, Order, Overrides, Reading, SrsName, System, Unit, look_like_degrees};
pub use dimension::DimensionHints;
pub use generics::{GENERICS_NAMESPACE_STEM, GenericKind};
pub use lengths::{distance_from_measured_height, metres_per_unit};
pub use link::LinkTarget;
pub use positions::{Positions, Separators, Unusable};
