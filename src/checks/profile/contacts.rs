//! Where the parts of a building lie against each other, for the three checks that ask.

use cityschema_geometry::{Contact, contacts};

use crate::document::shapes::Body;

/// The indices of the other bodies whose bounds come within `reach` of this one's.
pub fn neighbours(bodies: &[Body], index: usize, reach: f64) -> impl Iterator<Item = usize> {
    (0..bodies.len()).filter(move |&other| {
        let bounds = |index: usize| &bodies[index].valid_part().mesh.bounds;
        other != index && bounds(other).grown(reach).meets(bounds(index))
    })
}

/// The areas in which a face of `body` lies against one of `other`, and the two face each other.
pub fn facing_contacts(body: &Body, other: &Body, reach: f64) -> Vec<Contact> {
    let mut found = contacts(&body.valid_part().mesh, &other.valid_part().mesh, reach);
    found.retain(|contact| contact.is_opposed);
    found
}
