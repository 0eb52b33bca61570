//! What validation finds, as data. Putting it into words is the caller's job.

use cityschema_xml::{Name, Namespace, Offset, Place, Reader};

use super::siblings::{Sibling, Siblings};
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

impl Fault {
    /// A fault of the element that starts, at its tag.
    pub(super) fn at_start<R>(reader: &Reader<R>, kind: FaultKind) -> Self {
        let offset = reader.offset();
        Self { kind, element: reader.name(), offset, place: reader.place(offset) }
    }
}

#[derive(Clone, Debug)]
pub enum FaultKind {
    /// The outermost element that the validator is given has no declaration.
    Undeclared,
    /// The element's declaration is abstract.
    Abstract,
    /// The element's type is abstract, and `xsi:type` names no concrete one.
    AbstractType,
    /// The parent's type has no such child, or only a strict wildcard for one that has no declaration.
    Unexpected {
        parent: Name,
        parent_type: TypeId,
        siblings: Siblings,
        /// `None` if the parent is the root.
        grandparent_type: Option<TypeId>,
    },
    /// The element belongs before an earlier sibling.
    Order {
        /// The first of those that it belongs before.
        must_precede: Sibling,
        remedy: Move,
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
        /// `None` if its prefix is not declared, or it is no name at all.
        namespace: Option<Namespace>,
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

/// The one move that puts an element, and those that share its fault, before the sibling that they must precede.
#[derive(Clone, Copy, Debug)]
pub enum Move {
    /// The element goes before that sibling.
    Up,
    /// The element and all after it, up to `last`, go before that sibling.
    AllUp { last: Sibling },
    /// That sibling goes after `last`.
    SiblingDown { last: Sibling },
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
