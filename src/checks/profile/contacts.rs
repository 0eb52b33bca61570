//! Where the parts of a building lie against each other, for the three checks that ask.

use cityschema_geometry::{CONTACT_DISTANCE, Contact, contacts};

use crate::document::shapes::Body;

/// The indices of the other bodies whose bounds come within about `reach` of this one's.
pub fn neighbours(bodies: &[Body], index: usize, reach: f64) -> impl Iterator<Item = usize> {
    // Both are grown, which leaves room for a gap of exactly the reach.
    let bounds = move |index: usize| bodies[index].valid_part().mesh.bounds.grown(reach);
    (0..bodies.len()).filter(move |&other| other != index && bounds(other).meets(&bounds(index)))
}

/// The areas in which a face of one body lies against one of another and the two face each other, each with that other.
pub fn facing_contacts(bodies: &[Body], index: usize) -> impl Iterator<Item = (Contact, &Body)> {
    neighbours(bodies, index, CONTACT_DISTANCE).flat_map(move |other| {
        let other = &bodies[other];
        let found = contacts(&bodies[index].valid_part().mesh, &other.valid_part().mesh, CONTACT_DISTANCE);
        found.into_iter().filter(|contact| contact.is_opposed).map(move |contact| (contact, other))
    })
}
