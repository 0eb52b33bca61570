//! The names that the planner proposes for items.

use cityschema_xsd::QName;

use crate::names::{NameCandidates, pascal_case};

/// The order in which kinds of item get a name that several want.
#[derive(Clone, Copy)]
pub enum Rank {
    /// The struct that serves a global element and its type.
    Element,
    NamedType,
    /// The enum of a substitution group.
    Group,
    Newtype,
    /// The item of an anonymous type or of an abstract one.
    Anonymous,
    /// The item of a sequence or choice within a type.
    Nested,
}

/// A place in a schema, after which the items for that place are named.
#[derive(Clone)]
pub struct NameContext {
    /// In Pascal case, such as `AddressStreet`.
    pub name: String,
    /// The way to it in the schema, such as `AddressType/street`.
    pub path: String,
}

impl NameContext {
    /// For a global component, whose name is kept whole.
    pub fn verbatim(name: &QName) -> Self {
        Self { name: pascal_case(&name.local), path: name.local.to_string() }
    }

    /// For a named type: `AddressType` gives `Address`.
    pub fn of_type(name: &QName) -> Self {
        let stem = match name.local.strip_suffix("Type") {
            Some(stem) if !stem.is_empty() => stem,
            _ => &name.local,
        };
        Self { name: pascal_case(stem), path: name.local.to_string() }
    }

    /// For the anonymous type of a global element. The slash tells its path from that of a type of the same name.
    pub fn inside_element(name: &QName) -> Self {
        Self { name: pascal_case(&name.local), path: format!("{}/", name.local) }
    }

    /// For a type that is reached from here. A named type starts afresh, so that its names do not depend on its users.
    pub fn for_type(&self, name: Option<&QName>) -> Self {
        match name {
            Some(name) => Self::of_type(name),
            None => self.clone(),
        }
    }

    /// For a child, an attribute or another part of this place.
    pub fn within(&self, name: &str) -> Self {
        Self { name: format!("{}{}", self.name, pascal_case(name)), path: format!("{}/{name}", self.path) }
    }

    /// The name of this place, or else that name with a suffix.
    pub fn candidates(&self, rank: Rank, suffix: &str) -> NameCandidates {
        NameCandidates {
            names: vec![self.name.clone(), format!("{}{suffix}", self.name)],
            rank: rank as u8,
            identity: format!("{suffix} {}", self.path),
        }
    }
}
