//! Whether two closed meshes are the same.

use crate::{Mesh, Vec3};

/// Whether each mesh lies on the other, however they are divided into faces.
pub(super) fn coincide(first: &Mesh, second: &Mesh, tolerance: f64) -> bool {
    lies_on(first, second, tolerance) && lies_on(second, first, tolerance)
}

/// Judges by the corners and the centres of the triangles.
fn lies_on(mesh: &Mesh, other: &Mesh, tolerance: f64) -> bool {
    let centres = mesh.triangles.iter().map(|triangle| Vec3::mean(&triangle.corners));
    mesh.vertices().chain(centres).all(|point| other.is_on_surface(point, tolerance))
}
