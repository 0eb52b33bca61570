//! A content model without its pointless groups, which is the form in which `cos-particle-restrict` compares two.

use crate::model::{Compositor, ElementId, Occurs, Particle, Term, Wildcard};

#[derive(Clone)]
pub(super) struct Outline<'m> {
    pub occurs: Occurs,
    pub shape: Shape<'m>,
}

#[derive(Clone)]
pub(super) enum Shape<'m> {
    Element(ElementId),
    Any(&'m Wildcard),
    Group(Compositor, Vec<Outline<'m>>),
}

impl<'m> Outline<'m> {
    /// `None` if the particle holds no element and no wildcard.
    pub fn of(particle: &'m Particle) -> Option<Self> {
        let occurs = particle.occurs;
        let (compositor, particles) = match &particle.term {
            Term::Element(id) => return Some(Self { occurs, shape: Shape::Element(*id) }),
            Term::Any(wildcard) => return Some(Self { occurs, shape: Shape::Any(wildcard) }),
            Term::Group(compositor, particles) => (*compositor, particles),
        };
        let mut parts = Vec::new();
        for part in particles.iter().filter_map(Self::of) {
            match part.shape {
                Shape::Group(inner, nested) if inner == compositor && part.occurs == Occurs::ONCE => {
                    parts.extend(nested)
                }
                _ => parts.push(part),
            }
        }
        if parts.is_empty() || (parts.len() == 1 && occurs == Occurs::ONCE) {
            return parts.pop();
        }
        Some(Self { occurs, shape: Shape::Group(compositor, parts) })
    }

    pub fn is_emptiable(&self) -> bool {
        self.total_range().min == 0
    }

    /// How many elements it may match: Effective Total Range, `cos-seq-range` and `cos-choice-range`.
    pub fn total_range(&self) -> Occurs {
        let Shape::Group(compositor, parts) = &self.shape else { return self.occurs };
        let once = parts.iter().map(Self::total_range).reduce(|a, b| {
            let maxima = a.max.zip(b.max);
            if *compositor == Compositor::Choice {
                Occurs { min: a.min.min(b.min), max: maxima.map(|(a, b)| a.max(b)) }
            } else {
                Occurs { min: a.min.saturating_add(b.min), max: maxima.map(|(a, b)| a.saturating_add(b)) }
            }
        });
        once.map_or(self.occurs, |once| product(self.occurs, once))
    }
}

pub(super) fn product(a: Occurs, b: Occurs) -> Occurs {
    Occurs { min: a.min.saturating_mul(b.min), max: a.max.zip(b.max).map(|(a, b)| a.saturating_mul(b)) }
}
