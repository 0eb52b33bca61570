//! A city model, read or written whole or one member at a time.

mod city_objects;
mod reader;
mod writer;

use crate::reflect::{Choice, Item, Object};
use crate::{Element, Schema};
pub use city_objects::take_objects;
pub use reader::{AllMembers, CityObjects, Reader};
pub use writer::{ModelWriter, Writer};

/// The `CityModel` of a version.
pub trait Model: Element + Object {
    /// A property that holds a member: `cityObjectMember`, `appearanceMember` and so on.
    type Member: Item + From<Self::CityObject>;
    /// The version's `CityObject`.
    type CityObject: Item + Choice;

    /// The bindings of the version.
    #[doc(hidden)]
    const SCHEMA: &'static Schema;
    /// The index of the field of the members.
    #[doc(hidden)]
    const MEMBERS: usize;

    /// Takes the city objects out of `gml:featureMembers`, in the versions that have it.
    #[doc(hidden)]
    fn take_listed(&mut self) -> Vec<Self::CityObject> {
        Vec::new()
    }
}
