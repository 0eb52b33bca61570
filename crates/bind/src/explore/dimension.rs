//! Gathers what a model says about the dimension of coordinates, for `cityschema-gml` to decide it.
//!
//! An object does not know its parent, so the hints are handed down during a walk.

use cityschema_gml::{Class, DimensionHints, SrsName};

use super::object::{AnyObject, Child, Selector, first_object};
use crate::extras::Surroundings;
use crate::reflect::Object;

/// The hints of an object and of those around it. [`DimensionHints`] describes each.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct InheritedHints<'a> {
    declared: Option<usize>,
    of_envelope: Option<usize>,
    /// The nearest `srsName` of a geometry, which counts more than that of any envelope.
    system_of_geometry: Option<&'a str>,
    system_of_envelope: Option<&'a str>,
    is_in_extent: bool,
}

impl<'a> InheritedHints<'a> {
    /// The hints of the object that a walk starts from.
    pub fn of_root(object: AnyObject<'a>) -> Self {
        Self::default().with_object(object)
    }

    /// The hints of a child of the object that has these.
    pub fn of_child(mut self, child: Child<'a>) -> Self {
        self.is_in_extent |= child.has_local_name("extent");
        self.with_object(child.object)
    }

    fn with_object(mut self, object: AnyObject<'a>) -> Self {
        let class = object.class();
        if class == Class::Property {
            return self;
        }
        if !class.is_feature() {
            self.declared = srs_dimension(object).or(self.declared);
            self.system_of_geometry = srs_name(object).or(self.system_of_geometry);
            return self;
        }
        // A member may be looked at without its model.
        if let Some(model) = object.origin().and_then(|origin| origin.surroundings.as_deref()) {
            self.of_envelope = self.of_envelope.or(model.dimension);
            self.system_of_envelope = self.system_of_envelope.or(model.srs_name.as_deref());
        }
        if let Some(envelope) = envelope(object) {
            self.of_envelope = srs_dimension(envelope).or(self.of_envelope);
            self.system_of_envelope = srs_name(envelope).or(self.system_of_envelope);
        }
        self
    }

    pub fn srs_name(&self) -> Option<&'a str> {
        self.system_of_geometry.or(self.system_of_envelope)
    }
}

/// `None` if the model has no envelope.
pub(crate) fn surroundings(model: &dyn Object) -> Option<Surroundings> {
    let envelope = envelope(AnyObject(model))?;
    Some(Surroundings { srs_name: srs_name(envelope).map(String::from), dimension: srs_dimension(envelope) })
}

/// The hints for one element with coordinates.
pub(super) struct ElementHints<'a> {
    pub element: AnyObject<'a>,
    pub inherited: InheritedHints<'a>,
}

impl DimensionHints for ElementHints<'_> {
    fn declared(&self) -> Option<usize> {
        self.inherited.declared
    }

    fn count(&self) -> Option<usize> {
        self.element.attribute_text("count")?.parse().ok()
    }

    fn of_envelope(&self) -> Option<usize> {
        self.inherited.of_envelope
    }

    fn of_system(&self) -> Option<usize> {
        Some(SrsName::parse(self.inherited.srs_name()?).system?.dimension())
    }

    fn is_in_extent(&self) -> bool {
        self.inherited.is_in_extent
    }
}

fn srs_dimension(object: AnyObject<'_>) -> Option<usize> {
    object.attribute_text("srsDimension")?.parse().ok()
}

fn srs_name(object: AnyObject<'_>) -> Option<&str> {
    object.value::<String>(Selector::Attribute("srsName")).map(|name| name.trim_ascii())
}

fn envelope(feature: AnyObject<'_>) -> Option<AnyObject<'_>> {
    // Inherited fields come first, so this is `gml:boundedBy` and not a building's list of surfaces.
    let bounding_shape = first_object(feature.field(Selector::Element("boundedBy"))?)?;
    bounding_shape.first_child()
}
