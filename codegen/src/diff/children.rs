//! The child elements of a type as a flat list, without the order and the groups of its content model.

use cityschema_xsd::QName;
use cityschema_xsd::model::{Compositor, ElementId, Model, Occurs, Particle, Term};

/// A child element, with the least and most times that it can occur in all.
pub struct Child {
    /// The first declaration of that name.
    pub id: ElementId,
    pub name: QName,
    pub occurs: Occurs,
}

/// One child for each name in a content model, in the order of their first mention.
pub fn children(model: &Model, particle: Option<&Particle>) -> Vec<Child> {
    let mut children = Vec::new();
    if let Some(particle) = particle {
        collect(model, particle, Occurs::ONCE, &mut children);
    }
    children
}

/// `outer` is how often the groups around the particle occur.
fn collect(model: &Model, particle: &Particle, outer: Occurs, children: &mut Vec<Child>) {
    let mut occurs = product(outer, particle.occurs);
    match &particle.term {
        Term::Element(id) => {
            let name = &model[*id].name;
            match children.iter_mut().find(|child| child.name == *name) {
                Some(child) => child.occurs = sum(child.occurs, occurs),
                None => children.push(Child { id: *id, name: name.clone(), occurs }),
            }
        }
        Term::Group(compositor, parts) => {
            // A document can avoid any branch of a choice by taking another.
            if *compositor == Compositor::Choice && parts.len() > 1 {
                occurs.min = 0;
            }
            for part in parts.iter() {
                collect(model, part, occurs, children);
            }
        }
        Term::Any(_) => {}
    }
}

fn product(a: Occurs, b: Occurs) -> Occurs {
    Occurs { min: a.min.saturating_mul(b.min), max: a.max.zip(b.max).map(|(a, b)| a.saturating_mul(b)) }
}

fn sum(a: Occurs, b: Occurs) -> Occurs {
    Occurs { min: a.min.saturating_add(b.min), max: a.max.zip(b.max).map(|(a, b)| a.saturating_add(b)) }
}
