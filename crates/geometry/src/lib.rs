//! Checks rings, polygons, shells and solids. It knows nothing of XML: points go in, and defects come out.
//!
//! Coordinates are finite, in metres, right-handed, and near a local origin.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

mod contact;
mod defect;
mod face;
mod index;
mod line;
mod mesh;
mod plane;
mod polygon;
mod rings;
mod sets;
mod shell;
mod solids;
mod triangle;
mod vector;
mod weld;

pub use contact::{Contact, contacts};
pub use defect::{Code, Defect, Tolerances};
pub use face::Face;
pub use line::{are_connected, check_line};
pub use mesh::Mesh;
pub use plane::area_vector;
pub use polygon::{Checked, check_polygon};
pub use sets::Sets;
pub use shell::{Role, Side, check_shell};
pub use solids::{Solid, check_composite, check_voids, overlap};
pub use vector::{Bounds, Vec3};

/// Closer than this is touching. It is well above the rounding of a UTM coordinate, and far below any tolerance.
const TOUCH: f64 = 5e-8;
