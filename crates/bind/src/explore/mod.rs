//! Looking around in a model: walking it, finding objects by id, and reading polygons and generic attributes.
//!
//! This lies below the generated types and cannot name them. It knows a type by the class that the generator has
//! given it, and a field by its name in XML.

mod address;
mod appearances;
mod bounding_box;
mod dimension;
mod generics;
#[cfg(feature = "geo-types")]
mod geo;
mod height;
mod hooks;
mod ids;
mod implicit;
mod measure;
mod object;
mod polygons;
mod prune;
mod queries;
mod rings;
mod search;
mod surface_type;
mod surfaces;
mod triangles;
mod walk;
mod way;

use std::any::Any;
use std::borrow::Cow;

use crate::reflect::Node;
use crate::{Error, Extension};
pub use address::PostalAddress;
pub use appearances::{Appearances, Material, Texture};
pub use bounding_box::BoundingBox;
pub(crate) use dimension::surroundings;
pub use generics::{GenericAttributes, GenericValue};
pub use hooks::{add_extension, extensions};
pub use ids::IdIndex;
pub use object::AnyObject;
pub(crate) use object::first_object;
use object::for_each_object;
pub use polygons::PolygonView;
pub(crate) use prune::prune;
pub use surface_type::SurfaceType;
pub use surfaces::Surfaces;
pub use walk::Visitor;
use walk::{change_each, collect, collect_unknown, walk};

/// Methods of every generated type: of any version, of an ADE and of a profile. They look into ADE content too, and do
/// not follow links unless they say so.
///
/// ```no_run
/// use cityschema_types::Explore;
/// use cityschema_types::v2::{Reader, building::BuildingPart};
///
/// let model = Reader::open("tile.gml")?.read()?;
/// for object in model.city_objects() {
///     println!("{} {:?} has {} m²", object.type_name(), object.id(), object.surfaces().area()?);
/// }
/// let parts = model.descendants::<BuildingPart>().count();
/// # Ok::<(), cityschema_types::Error>(())
/// ```
pub trait Explore: Node + Sized {
    /// The struct that this is, or that this enum or property holds.
    fn as_object(&self) -> Option<AnyObject<'_>> {
        first_object(self)
    }

    /// The `gml:id` of [that struct](Self::as_object).
    fn gml_id(&self) -> Option<&str> {
        self.as_object()?.id()
    }

    /// Shows a visitor this object and all within it, in document order. Properties are objects too.
    fn visit<'a>(&'a self, visitor: &mut impl Visitor<'a>) {
        for_each_object(self, &mut |object| walk(object, visitor));
    }

    /// Every struct or enum of one type within this, itself included.
    ///
    /// An enum is found where a field holds it. So `BoundarySurface` gives all walls and roofs, while `CityObject` gives
    /// the members of a model and of its groups; [`Self::all_city_objects`] has the nested ones too.
    fn descendants<T: Any>(&self) -> impl Iterator<Item = &T> {
        let mut found = Vec::new();
        collect(self, &mut found);
        found.into_iter()
    }

    /// The outermost city objects within this: the members of a model, or the parts, surfaces and rooms of a building.
    fn city_objects(&self) -> impl Iterator<Item = AnyObject<'_>> {
        queries::city_objects(self).into_iter()
    }

    /// The city objects at any depth, itself included, in document order.
    fn all_city_objects(&self) -> impl Iterator<Item = AnyObject<'_>> {
        queries::all_city_objects(self).into_iter()
    }

    /// The polygons that give it its shape, to select by LoD and surface type, and to measure. Links within it are followed.
    fn surfaces(&self) -> Surfaces<'_> {
        Surfaces::new(self, Cow::Owned(IdIndex::new(self)))
    }

    /// The same with the links that an index resolves, such as that of a tree to the prototype in another.
    fn surfaces_with<'a>(&'a self, index: &'a IdIndex<'a>) -> Surfaces<'a> {
        Surfaces::new(self, Cow::Borrowed(index))
    }

    /// The box around all its geometry, or `None` without any. It is computed, whatever `bounded_by` says.
    ///
    /// An implicit geometry is put in place. If its prototype lies elsewhere, it counts as its reference point. Any other
    /// link to geometry outside this object is an error.
    fn envelope(&self) -> Result<Option<BoundingBox>, Error> {
        bounding_box::of(self, &IdIndex::new(self))
    }

    /// The same with the links that an index resolves.
    fn envelope_with<'a>(&'a self, index: &IdIndex<'a>) -> Result<Option<BoundingBox>, Error> {
        bounding_box::of(self, index)
    }

    /// A building's own `measuredHeight` or, in CityGML 3.0, the `height` that is nearest to one from the ground to the
    /// top. `None` without one, or if its unit is not known.
    fn height_in_metres(&self) -> Option<f64> {
        self.as_object()?.height_in_metres()
    }

    /// The addresses within it: its own, and then those of its parts and doors.
    fn postal_addresses(&self) -> impl Iterator<Item = PostalAddress> {
        address::find(self).into_iter()
    }

    /// The first of those.
    fn postal_address(&self) -> Option<PostalAddress> {
        self.postal_addresses().next()
    }

    /// The outermost elements within this that were read without their schema.
    fn unknown_elements(&self) -> impl Iterator<Item = &Extension> {
        let mut found = Vec::new();
        collect_unknown(self, &mut found);
        found.into_iter()
    }

    /// Calls `change` on every struct or enum of one type within this, itself included.
    fn for_each_mut<T: Any>(&mut self, mut change: impl FnMut(&mut T)) {
        change_each(self, &mut change);
    }

    /// The same up to the first error.
    fn try_for_each_mut<T: Any, E>(
        &mut self,
        mut change: impl FnMut(&mut T) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut result = Ok(());
        change_each(self, &mut |value| {
            if result.is_ok() {
                result = change(value);
            }
        });
        result
    }

    /// Every polygon, patch, triangle and rectangle written within this, of all levels of detail. Those of an implicit
    /// geometry are in the prototype's own coordinates. [`Self::surfaces`] is what most programs want.
    fn polygons(&self) -> impl Iterator<Item = PolygonView<'_>> {
        polygons::find(self, None).into_iter()
    }

    /// Like [`Self::polygons`], but also follows links to geometry, and gives each polygon once. Call it on a solid to
    /// get the polygons that the solid refers to.
    fn linked_polygons<'a>(&'a self, index: &IdIndex<'a>) -> impl Iterator<Item = PolygonView<'a>> {
        polygons::find(self, Some(index)).into_iter()
    }
}

impl<T: Node> Explore for T {}
