//! How valid shells and solids lie to each other. These checks work on meshes, and within tolerances: they do no
//! exact Boolean operations.

mod compare;
mod composite;
mod hollows;
mod overlap;
mod search;
mod voids;

pub use composite::{Solid, check_composite};
pub use overlap::{Overlap, overlap};
pub use voids::check_voids;
