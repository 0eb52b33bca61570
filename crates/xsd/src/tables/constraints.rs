//! The two constraints on a content model that need its substitution groups expanded.

use cityschema_xml::{Name, Names, Namespace};

use super::automaton::{DeclaredChild, Label};
use super::position::Position;
use crate::SchemaError;
use crate::model::{Model, Type, Wildcard};

/// Element Declarations Consistent, `cos-element-consistent`: elements of one name must have one type.
///
/// `children` must be sorted by name.
pub(super) fn check_consistent(
    model: &Model,
    owner: &Type,
    children: &[DeclaredChild],
) -> Result<(), SchemaError> {
    for pair in children.windows(2) {
        let first = &model[pair[0].element];
        let second = &model[pair[1].element];
        if first.name == second.name && first.type_id != second.type_id {
            let message = format!(
                "{} has two elements named {} with different types; the other is at {}",
                describe(owner),
                second.name.local,
                first.origin
            );
            return Err(second.origin.error(message).help("rename one, or give both the same named type"));
        }
    }
    Ok(())
}

/// Positions that could all match one and the same element.
struct Overlap {
    positions: Vec<Position>,
    /// The element's name. `None` if only wildcards overlap.
    name: Option<Name>,
}

/// Unique Particle Attribution, `cos-nonambig`: no state may allow two positions that overlap.
pub(super) struct AmbiguityCheck {
    overlaps: Vec<Overlap>,
    /// The index of the first overlap that a state allowed.
    violated: Option<usize>,
}

impl AmbiguityCheck {
    /// `children` must be sorted by name.
    pub fn new(model: &Model, names: &Names, labels: &[Label], children: &[DeclaredChild]) -> Self {
        let mut wildcards: Vec<(Position, &Wildcard<Namespace>)> = Vec::new();
        for (position, label) in Position::all(labels.len()).zip(labels) {
            if let Label::Any(wildcard) = label {
                wildcards.push((position, wildcard));
            }
        }
        let wildcards_allowing = |namespace: Namespace| {
            wildcards
                .iter()
                .filter(move |(_, wildcard)| wildcard.allows(&namespace))
                .map(|&(position, _)| position)
        };

        let mut check = Self { overlaps: Vec::new(), violated: None };
        // An element with a declared name. An abstract declaration matches no valid element.
        for same_name in children.chunk_by(|a, b| a.name == b.name) {
            let name = same_name[0].name;
            let concrete = same_name
                .iter()
                .filter(|child| !model[child.element].is_abstract)
                .map(|child| child.position);
            check.add_overlap(concrete.chain(wildcards_allowing(names.namespace(name))), Some(name));
        }
        // Any element in a namespace that a wildcard lists.
        for (_, wildcard) in &wildcards {
            for &namespace in &wildcard.listed {
                check.add_overlap(wildcards_allowing(namespace), None);
            }
        }
        // Any element in a namespace that none lists.
        let excluding = wildcards.iter().filter(|(_, wildcard)| wildcard.excludes);
        check.add_overlap(excluding.map(|&(position, _)| position), None);
        check
    }

    /// A check of nothing but whether two of these positions compete.
    pub fn among(positions: Vec<Position>) -> Self {
        Self { overlaps: vec![Overlap { positions, name: None }], violated: None }
    }

    pub fn is_violated(&self) -> bool {
        self.violated.is_some()
    }

    fn add_overlap(&mut self, positions: impl Iterator<Item = Position>, name: Option<Name>) {
        let positions: Vec<Position> = positions.collect();
        if positions.len() > 1 {
            self.overlaps.push(Overlap { positions, name });
        }
    }

    /// Checks one state, given the positions that it allows, sorted.
    pub fn visit(&mut self, allowed: &[Position]) {
        if self.violated.is_some() {
            return;
        }
        self.violated = self.overlaps.iter().position(|overlap| {
            let mut competing =
                overlap.positions.iter().filter(|position| allowed.binary_search(position).is_ok());
            competing.nth(1).is_some()
        });
    }

    /// The verdict on the states that were visited.
    pub fn finish(self, owner: &Type, names: &Names) -> Result<(), SchemaError> {
        let Some(index) = self.violated else { return Ok(()) };
        let subject = self.overlaps[index].name.map_or("an element", |name| names.local(name));
        let message = format!(
            "the content model of {} is ambiguous: {subject} could match two of its particles",
            describe(owner)
        );
        let help = "remove the repeated particle, or put a required element between the two; \
                    inherited particles and substitution groups count";
        Err(owner.origin.error(message).help(help))
    }
}

fn describe(owner: &Type) -> &str {
    owner.name.as_ref().map_or("this type", |name| &name.local)
}
