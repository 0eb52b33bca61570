//! What validation finds, as data. Putting it into words is the caller's job.

use cityschema_xml::{Name, Offset, Place};

use crate::datatype::Invalid;
use crate::model::TypeId;
use crate::tables::Label;

/// One way in which a document breaks its schema.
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
    /// The element's declaration is abstract.
    Abstract,
    /// The element's type is abstract, and `xsi:type` names no concrete one.
    AbstractType,
    /// The parent's type has no such child.
    Unexpected {
        parent: Name,
        parent_type: TypeId,
    },
    /// The element belongs before an earlier sibling.
    Order {
        must_precede: Name,
    },
    /// The element occurs more often than it may.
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
    /// The element's type allows no text.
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
    /// The value of an attribute is invalid, or the element's content if `attribute` is `None`.
    Value {
        attribute: Option<Name>,
        text: String,
        invalid: Invalid,
    },
    /// `xsi:type` names no type of the schema.
    UnknownType {
        written: String,
    },
    /// `xsi:type` names a type that is not derived from the declared one, or only by a blocked method.
    UnrelatedType {
        written: String,
        declared: TypeId,
    },
    /// The element has `xsi:nil`, which its declaration does not allow.
    NotNillable,
    NilWithContent,
    NilWithFixedValue,
    /// More than one attribute of the element is of the type `xs:ID`.
    SeveralIds,
    /// An `xs:unique`, `xs:key` or `xs:keyref` does not hold.
    Identity {
        constraint: Name,
        problem: IdentityProblem,
    },
}

/// How an element that a selector matches breaks the identity constraint.
#[derive(Clone, Debug)]
pub enum IdentityProblem {
    /// An earlier element has the same values.
    Duplicate { values: String, first_line: u64 },
    /// A field of a key matches nothing.
    MissingField,
    /// A field matches more than one element or attribute.
    AmbiguousField,
    /// A field matches an element that has no simple content.
    ComplexField,
    /// A field of a key matches a nillable element.
    NillableField,
    /// No element has the values that a keyref refers to.
    Unmatched { values: String, key: Name },
}
