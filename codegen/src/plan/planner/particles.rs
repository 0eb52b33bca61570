//! Simplifies content models: groups that only wrap other particles are dissolved, so that they need no Rust item.

use cityschema_xsd::model::{Compositor, ElementId, Occurs, Particle, Term, Wildcard};

/// A simplified particle. One that can be empty has a minimum of 0.
#[derive(Clone)]
pub struct Part {
    pub occurs: Occurs,
    pub shape: Shape,
}

/// The term of a simplified particle. A group has at least two parts, unless it comes from an `xs:all`.
#[derive(Clone)]
pub enum Shape {
    Element(ElementId),
    Any(Wildcard),
    Sequence(Vec<Part>),
    Choice(Vec<Part>),
}

impl Part {
    fn is_optional(&self) -> bool {
        self.occurs.min == 0
    }

    /// The parts that this one makes within a sequence: an inner sequence is dissolved if that changes nothing.
    pub fn flatten(self) -> Vec<Part> {
        let Occurs { min, max } = self.occurs;
        match self.shape {
            Shape::Sequence(parts) if max == Some(1) && (min == 1 || parts.iter().all(Part::is_optional)) => {
                parts
            }
            _ => vec![self],
        }
    }
}

/// `None` if the particle holds no element.
pub fn simplify(particle: &Particle) -> Option<Part> {
    let occurs = particle.occurs;
    match &particle.term {
        Term::Element(id) => Some(Part { occurs, shape: Shape::Element(*id) }),
        Term::Any(wildcard) => Some(Part { occurs, shape: Shape::Any(wildcard.clone()) }),
        Term::Group(Compositor::Sequence, particles) => group(occurs, flat_parts(particles), Shape::Sequence),
        Term::Group(Compositor::Choice, particles) => simplify_choice(occurs, particles),
        Term::Group(Compositor::All, particles) => Some(simplify_all(occurs, particles)),
    }
}

fn flat_parts(particles: &[Particle]) -> Vec<Part> {
    particles.iter().filter_map(simplify).flat_map(Part::flatten).collect()
}

/// An `xs:all` becomes a sequence that occurs once. If it is optional, each of its parts is.
fn simplify_all(occurs: Occurs, particles: &[Particle]) -> Part {
    let mut parts = flat_parts(particles);
    for part in &mut parts {
        part.occurs.min = part.occurs.min.min(occurs.min);
    }
    Part { occurs: Occurs::ONCE, shape: Shape::Sequence(parts) }
}

fn simplify_choice(mut occurs: Occurs, particles: &[Particle]) -> Option<Part> {
    let mut branches = Vec::new();
    for particle in particles {
        // A branch that is or can be empty makes the whole choice optional, so that no variant need be empty.
        let Some(mut branch) = simplify(particle) else {
            occurs.min = 0;
            continue;
        };
        if branch.is_optional() {
            occurs.min = 0;
            branch.occurs.min = 1;
        }
        // Repeating the choice does all that repeating the branch would.
        if occurs.max.is_none() && branch.occurs.min == 1 {
            branch.occurs.max = Some(1);
        }
        match branch.shape {
            Shape::Choice(inner) if branch.occurs == Occurs::ONCE => branches.extend(inner),
            _ => branches.push(branch),
        }
    }
    group(occurs, branches, Shape::Choice)
}

/// A sequence or a choice of these parts, or the one part in its place.
fn group(mut occurs: Occurs, mut parts: Vec<Part>, shape: fn(Vec<Part>) -> Shape) -> Option<Part> {
    if parts.len() < 2 {
        let only = parts.pop()?;
        let min = occurs.min.saturating_mul(only.occurs.min);
        let max = occurs.max.zip(only.occurs.max).map(|(outer, inner)| outer.saturating_mul(inner));
        return Some(Part { occurs: Occurs { min, max }, shape: only.shape });
    }
    if parts.iter().all(Part::is_optional) {
        occurs.min = 0;
    }
    // The reader fills an inner list first, and so may see fewer repetitions than were meant.
    if parts.iter().any(|part| part.occurs.max != Some(part.occurs.min)) {
        occurs.min = occurs.min.min(1);
    }
    Some(Part { occurs, shape: shape(parts) })
}
