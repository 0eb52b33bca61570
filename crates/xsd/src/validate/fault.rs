//! What validation finds, as data. Putting it into words is the caller's job.

use cityschema_xml::{Name, Offset, Place};

use crate::datatype::Invalid;
use crate::model::TypeId;
use crate::tables::Label;

#[derive(Clone, Debug)]
pub struct Fault {
    pub kind: FaultKind,
    /// The element that the fault is in, or that is out of place.
    pub element: Name,
    pub offset: Offset,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub enum FaultKind {
    /// The root, or an element under a strict wildcard, has no declaration.
    Undeclared,
    Abstract,
    AbstractType,
    /// The parent's type has no such child.
    Unexpected {
        parent: Name,
        parent_type: TypeId,
    },
    Order {
        must_precede: Name,
    },
    TooMany {
        parent: Name,
    },
    /// The element and an earlier sibling are alternatives.
    Excluded {
        by: Name,
    },
    /// One of these children is missing, at the end or before a sibling.
    Missing {
        one_of: Vec<Label>,
        before: Option<Name>,
    },
    Text {
        text: String,
    },
    UnexpectedAttribute {
        attribute: Name,
        element_type: TypeId,
    },
    MissingAttribute {
        attribute: Name,
    },
    /// The value of an attribute, or else the content.
    Value {
        attribute: Option<Name>,
        text: String,
        invalid: Invalid,
    },
    UnknownType {
        written: String,
    },
    UnrelatedType {
        written: String,
        declared: TypeId,
    },
    NotNillable,
    NilWithContent,
    NilWithFixedValue,
    SeveralIds,
    Identity {
        constraint: Name,
        problem: IdentityProblem,
    },
}

#[derive(Clone, Debug)]
pub enum IdentityProblem {
    Duplicate { values: String, first_line: u64 },
    MissingField,
    AmbiguousField,
    ComplexField,
    NillableField,
    Unmatched { values: String, key: Name },
}
