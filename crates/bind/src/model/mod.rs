//! A city model, read or written whole or one member at a time.

mod city_objects;
mod into_object;
mod parallel;
mod reader;
mod writer;

use crate::explore::{first_object, prune};
use crate::reflect::{Choice, Item, Object, inherited, inherited_mut};
use crate::{AnyObject, Element, Error, IdIndex, Schema};
pub use city_objects::take_objects;
pub use into_object::IntoCityObject;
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

    /// Keeps the top-level city objects that `keep` wants, and all other members.
    ///
    /// Nothing is left to dangle. Geometry and prototypes of a removed object move to the first that still links to them.
    /// Appearances lose their targets in removed objects, and groups their members.
    ///
    /// ```no_run
    /// use cityschema_types::{Model, v2};
    ///
    /// let mut model = v2::Reader::open("tile.gml")?.read()?;
    /// model.retain_objects(|object, _| Ok(object.height_in_metres() > Some(20.0)))?;
    /// # Ok::<(), cityschema_types::Error>(())
    /// ```
    fn retain_objects(
        &mut self,
        mut keep: impl for<'a> FnMut(AnyObject<'a>, &'a IdIndex<'a>) -> Result<bool, Error>,
    ) -> Result<(), Error> {
        let listed = self.take_listed();
        members_of(self).extend(listed.into_iter().map(Self::Member::from));
        let index = IdIndex::new(self);
        let mut is_kept = Vec::new();
        for member in inherited::<Vec<Self::Member>>(self.field(Self::MEMBERS)) {
            is_kept.push(match first_object(member) {
                Some(object) if object.is_city_object() => keep(object, &index)?,
                _ => true,
            });
        }
        let mut is_kept = is_kept.into_iter();
        let removed: Vec<_> = members_of(self).extract_if(.., |_| is_kept.next() == Some(false)).collect();
        prune(self, &removed);
        Ok(())
    }

    /// Takes the city objects out of `gml:featureMembers`, in the versions that have it.
    #[doc(hidden)]
    fn take_listed(&mut self) -> Vec<Self::CityObject> {
        Vec::new()
    }
}

fn members_of<M: Model>(model: &mut M) -> &mut Vec<M::Member> {
    inherited_mut(model.field_mut(M::MEMBERS))
}
