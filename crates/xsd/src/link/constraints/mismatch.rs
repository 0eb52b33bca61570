//! Why a particle is no restriction of another, as data and in words.

use super::outline::{Outline, Shape};
use crate::SchemaError;
use crate::link::site::Site;
use crate::model::{Compositor, ElementId, Model, Occurs};

/// A particle, as far as a message names it.
#[derive(Clone, Copy)]
pub(super) enum Subject {
    Element(ElementId),
    Any,
    Group(Compositor),
}

impl Subject {
    pub fn of(outline: &Outline<'_>) -> Self {
        match outline.shape {
            Shape::Element(id) => Self::Element(id),
            Shape::Any(_) => Self::Any,
            Shape::Group(compositor, _) => Self::Group(compositor),
        }
    }

    /// The first element or wildcard of a particle, by which a reader can find it.
    pub fn first_of(outline: &Outline<'_>) -> Self {
        match &outline.shape {
            Shape::Group(_, parts) if !parts.is_empty() => Self::first_of(&parts[0]),
            _ => Self::of(outline),
        }
    }

    fn describe(self, model: &Model, site: Site<'_>) -> String {
        match self {
            Self::Element(id) => format!("the element {}", site.spell(&model[id].name)),
            Self::Any => "xs:any".into(),
            Self::Group(Compositor::Sequence) => "xs:sequence".into(),
            Self::Group(Compositor::Choice) => "xs:choice".into(),
            Self::Group(Compositor::All) => "xs:all".into(),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Mismatch {
    /// The particle of the base for [`Reason::Missing`], and else that of the restriction.
    pub subject: Subject,
    pub reason: Reason,
}

#[derive(Clone, Copy)]
pub(super) enum Reason {
    /// The base has nothing that it could stand for.
    Unmatched,
    /// The restriction leaves out what the base requires.
    Missing,
    /// This kind of particle cannot restrict the base's kind.
    Forbidden(Subject),
    Range {
        found: Occurs,
        allowed: Occurs,
    },
    /// An element has bounds of its own where the base has them on a group, or on the head of a substitution group.
    RangeOnElement,
    Nillable,
    Fixed,
    Identity,
    Block,
    Type,
    Namespace,
    Processing,
}

impl Mismatch {
    /// Whether the two particles were not meant for each other, so that another mismatch would say more.
    pub fn is_unrelated(self) -> bool {
        matches!(self.reason, Reason::Unmatched | Reason::Forbidden(_))
    }

    /// `base` is how the message names the base.
    pub fn breach(self, model: &Model, base: &str, site: Site<'_>) -> SchemaError {
        let subject = self.subject.describe(model, site);
        let (constraint, message, help) = match self.reason {
            Reason::Unmatched => (
                "cos-particle-restrict.2",
                format!("the restriction has {subject} where {base} does not allow it"),
                "keep the base's particles with their order and grouping, and add others in an xs:extension",
            ),
            Reason::Missing => (
                "cos-particle-restrict.2",
                format!("the restriction lacks {subject} where {base} requires it"),
                "repeat it, since a restriction inherits no elements",
            ),
            Reason::Forbidden(inherited) => (
                "cos-particle-restrict.2",
                format!("{subject} cannot restrict {} of {base}", inherited.describe(model, site)),
                "keep the base's grouping, or use an xs:extension",
            ),
            Reason::Range { found, allowed } => (
                "range-ok",
                format!("{subject} occurs {found} times, but {base} allows {allowed}"),
                "keep minOccurs and maxOccurs within the base's",
            ),
            Reason::RangeOnElement => (
                "rcase-RecurseAsIfGroup",
                format!(
                    "{subject} has bounds of its own, but stands for the head of a substitution group in {base}"
                ),
                "put it in an xs:choice, and move minOccurs and maxOccurs to that",
            ),
            Reason::Nillable => (
                "rcase-NameAndTypeOK.2",
                format!("{subject} is nillable, but not in {base}"),
                "remove nillable",
            ),
            Reason::Fixed => (
                "rcase-NameAndTypeOK.4",
                format!("{subject} lacks the fixed value that it has in {base}"),
                "give it the same fixed value",
            ),
            Reason::Identity => (
                "rcase-NameAndTypeOK.5",
                format!("{subject} has an identity constraint that it lacks in {base}"),
                "move the constraint to an enclosing element",
            ),
            Reason::Block => (
                "rcase-NameAndTypeOK.6",
                format!("{subject} blocks less than in {base}"),
                "give it the same attribute block",
            ),
            Reason::Type => (
                "rcase-NameAndTypeOK.7",
                format!("the type of {subject} is no restriction of its type in {base}"),
                "give it the same named type, or a restriction of that",
            ),
            Reason::Namespace => (
                "rcase-NSSubset.2",
                format!("{subject} allows a namespace that {base} does not"),
                "narrow its attribute namespace",
            ),
            Reason::Processing => (
                "rcase-NSSubset.3",
                format!("{subject} has a weaker processContents than in {base}"),
                "use the base's processContents",
            ),
        };
        site.breach(constraint, message).help(help)
    }
}
