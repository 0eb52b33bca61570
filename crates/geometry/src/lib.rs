//! Checks rings, polygons, shells and solids, and has [`repair`]s for them.
//! It knows nothing of XML: points go in, and defects come out.
//!
//! Coordinates are finite, in metres, right-handed, and near a local origin.
//!
//! The checks build on each other. [`check_polygon`] turns rings into a [`Face`]; [`check_shell`] checks how faces
//! fit together; a [`Mesh`] holds their triangles, on which [`check_voids`], [`check_composite`], [`overlap`] and
//! [`contacts`] compare whole shells and solids.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

mod arrange;
mod bounds;
mod contact;
mod convex;
mod defect;
mod face;
mod folds;
mod index;
mod line;
mod mesh;
mod plane;
mod polygon;
pub mod repair;
mod rings;
mod sets;
mod shell;
mod solids;
mod tolerance;
mod triangle;
mod triangulate;
mod vector;
mod weld;

pub use bounds::Bounds;
pub use contact::{Contact, contacts};
pub use defect::{Defect, DefectKind};
pub use face::{Face, OrientedFace};
pub use line::{are_connected, check_line};
pub use mesh::Mesh;
pub use plane::area_vector;
pub use polygon::{CheckedPolygon, check_polygon};
pub use sets::DisjointSets;
pub use shell::{ShellKind, check_shell};
pub use solids::{Overlap, Solid, check_composite, check_voids, overlap};
pub use tolerance::{CONTACT_DISTANCE, Tolerances, exceeds, exceeds_angle};
pub use vector::Vec3;
