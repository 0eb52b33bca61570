//! What GML leaves to its readers, decided in one place: coordinates and their dimension, the axes of a coordinate
//! system, and the targets of links. The validator and the generated types both call it, so they cannot disagree.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

mod axes;
mod class;
mod dimension;
mod generics;
mod link;
mod positions;

pub use axes::Axes;
pub use class::{CityObjectKind, Class, GeometryKind, Spelling, SurfaceKind};
pub use dimension::DimensionHints;
pub use generics::{GENERICS_NAMESPACE_STEM, GenericKind};
pub use link::LinkTarget;
pub use positions::{Positions, Separators, Unusable};
