//! Content models without the nesting that says nothing.

use cityschema_xsd::model::{Compositor, ElementId, Occurs, Particle, Term, Wildcard};

pub(super) type Part = (Occurs, Shape);

#[derive(Clone)]
pub(super) enum Shape {
    Element(ElementId),
    Any(Wildcard),
    /// Of at least two parts each.
    Sequence(Vec<Part>),
    Choice(Vec<Part>),
}

/// `None` if the particle holds no element. A part that can be empty has a minimum of 0.
pub(super) fn simplify(particle: &Particle) -> Option<Part> {
    let (compositor, particles) = match &particle.term {
        Term::Element(id) => return Some((particle.occurs, Shape::Element(*id))),
        Term::Any(wildcard) => return Some((particle.occurs, Shape::Any(wildcard.clone()))),
        Term::Group(compositor, particles) => (*compositor, particles),
    };
    let mut occurs = particle.occurs;
    let mut parts = Vec::new();
    for part in particles.iter().map(simplify) {
        match (compositor, part) {
            (Compositor::Choice, None) => occurs.min = 0,
            (Compositor::Choice, Some((mut inner, shape))) => {
                if inner.min == 0 {
                    (occurs.min, inner.min) = (0, 1);
                }
                // Repeating the choice does all that repeating the branch would.
                if occurs.max.is_none() && inner.min == 1 {
                    inner.max = Some(1);
                }
                match shape {
                    Shape::Choice(branches) if inner == Occurs::ONCE => parts.extend(branches),
                    shape => parts.push((inner, shape)),
                }
            }
            (_, part) => parts.extend(part.into_iter().flat_map(in_sequence)),
        }
    }
    if compositor == Compositor::All {
        return Some((
            Occurs::ONCE,
            Shape::Sequence(
                parts
                    .into_iter()
                    .map(|(inner, shape)| (Occurs { min: inner.min.min(occurs.min), ..inner }, shape))
                    .collect(),
            ),
        ));
    }
    if parts.len() < 2 {
        let (inner, shape) = parts.pop()?;
        let max = occurs.max.zip(inner.max).map(|(outer, inner)| outer.saturating_mul(inner));
        return Some((Occurs { min: occurs.min.saturating_mul(inner.min), max }, shape));
    }
    if parts.iter().all(|(inner, _)| inner.min == 0) {
        occurs.min = 0;
    }
    // The reader fills an inner list first, and so may see fewer repetitions than were meant.
    if parts.iter().any(|(inner, _)| inner.max != Some(inner.min)) {
        occurs.min = occurs.min.min(1);
    }
    Some((
        occurs,
        if compositor == Compositor::Choice { Shape::Choice(parts) } else { Shape::Sequence(parts) },
    ))
}

/// The parts that one part makes within a sequence.
pub(super) fn in_sequence(part: Part) -> Vec<Part> {
    match part {
        (Occurs { min, max: Some(1) }, Shape::Sequence(parts))
            if min == 1 || parts.iter().all(|(inner, _)| inner.min == 0) =>
        {
            parts
        }
        other => vec![other],
    }
}
