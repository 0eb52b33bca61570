//! The solids of a composite solid. They do not overlap, are joined by faces, and leave no hollow between them.
//!
//! The tolerance only ever excuses: it is how far solids may overlap, and how wide a gap still joins them. What makes
//! two solids the same, or closes a hollow, does not depend on it, so a wider one adds no defect.

use super::compare::coincide;
use super::hollows::find_hollow;
use super::overlap::{UNCERTAIN_SHARE, overlap};
use crate::contact::contacts_wider_than;
use crate::index::Index;
use crate::tolerance::{CONTACT_DISTANCE, MESH_RESOLUTION, ROUNDING_DISTANCE};
use crate::{Defect, DefectKind, DisjointSets, Mesh, Tolerances};

/// A solid whose shells have passed their checks.
pub struct Solid {
    /// All its shells.
    pub mesh: Mesh,
    /// The number of faces in the outer shell, which come first.
    pub outer_faces: usize,
}

/// The first defect in how the solids of a composite lie. A defect's parts are solids.
pub fn check_composite(solids: &[&Solid], tolerances: &Tolerances) -> Option<Defect> {
    let tolerance = tolerances.overlap.max(MESH_RESOLUTION);
    let index = Index::new(solids.iter().map(|solid| solid.mesh.bounds.grown(tolerance)));
    if let Some(defect) = index.find_pair(|first, second| conflict(solids, first, second, tolerances)) {
        return Some(defect);
    }

    let mut joined = DisjointSets::new(solids.len());
    // Faces that have sunk into each other still close a hollow, so this grows to the deepest overlap.
    let mut closing_distance = CONTACT_DISTANCE;
    index.each_pair(|first, second| {
        let first_mesh = &solids[first].mesh;
        let second_mesh = &solids[second].mesh;
        if joined.find(first) != joined.find(second) && are_joined(first_mesh, second_mesh, tolerance) {
            joined.join(first, second);
        }
        while closing_distance < tolerance && overlap(first_mesh, second_mesh, closing_distance).is_some() {
            closing_distance *= 2.0;
        }
    });
    if let Some(solid) = joined.first_apart() {
        let defect = Defect::new(DefectKind::SolidsDisconnected, solids[solid].mesh.first_point(), &[solid]);
        return Some(defect.with_measure(joined.count() as f64, 1.0));
    }
    find_hollow(solids, closing_distance * (1.0 + UNCERTAIN_SHARE))
}

/// The defect of two solids that are the same, or that overlap.
fn conflict(solids: &[&Solid], first: usize, second: usize, tolerances: &Tolerances) -> Option<Defect> {
    let first_mesh = &solids[first].mesh;
    let second_mesh = &solids[second].mesh;
    let parts = [second, first];
    // Thin plates that lie side by side coincide too, but share no volume.
    if coincide(first_mesh, second_mesh, CONTACT_DISTANCE) && overlap(first_mesh, second_mesh, 0.0).is_some()
    {
        return Some(Defect::new(DefectKind::SolidsDuplicated, second_mesh.first_point(), &parts));
    }
    let found = overlap(first_mesh, second_mesh, tolerances.overlap)?;
    Some(
        Defect::new(DefectKind::SolidsOverlap, found.point, &parts)
            .with_measure(found.depth, tolerances.overlap),
    )
}

/// Whether two solids have faces against each other, or share some volume. A strip or an overlap that rounding can make
/// of a common edge does not count.
fn are_joined(first: &Mesh, second: &Mesh, tolerance: f64) -> bool {
    contacts_wider_than(ROUNDING_DISTANCE, first, second, tolerance).iter().any(|contact| contact.is_opposed)
        || overlap(first, second, ROUNDING_DISTANCE).is_some()
}
