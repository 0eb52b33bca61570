//! Gathers what a model says about the dimension of coordinates, for `cityschema-gml` to decide it.
//!
//! An object does not know its parent, so the hints are handed down during a walk.

use cityschema_gml::{DimensionHints, SrsName};

use super::object::{AnyObject, Child, Selector, first_object};

/// The hints of an object and of those around it. [`DimensionHints`] describes each.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct InheritedHints {
    declared: Option<usize>,
    of_envelope: Option<usize>,
    /// By the nearest `srsName` of a geometry, which counts more than that of any envelope.
    system_of_geometry: Option<NamedSystem>,
    system_of_envelope: Option<NamedSystem>,
    is_in_extent: bool,
}

/// What an `srsName` says about the dimension.
#[derive(Clone, Copy, Debug)]
struct NamedSystem {
    /// `None` if the system is not known.
    dimension: Option<usize>,
}

impl InheritedHints {
    /// The hints of the object that a walk starts from.
    pub fn of_root(object: AnyObject<'_>) -> Self {
        Self::default().with_object(object)
    }

    /// The hints of a child of the object that has these.
    pub fn of_child(mut self, child: Child<'_>) -> Self {
        self.is_in_extent |= child.has_local_name("extent");
        self.with_object(child.object)
    }

    fn with_object(mut self, object: AnyObject<'_>) -> Self {
        self.declared = srs_dimension(object).or(self.declared);
        self.system_of_geometry = named_system(object).or(self.system_of_geometry);
        if object.class().is_feature()
            && let Some(envelope) = envelope(object)
        {
            self.of_envelope = srs_dimension(envelope).or(self.of_envelope);
            self.system_of_envelope = named_system(envelope).or(self.system_of_envelope);
        }
        self
    }
}

/// The hints for one element with coordinates.
pub(super) struct ElementHints<'a> {
    pub element: AnyObject<'a>,
    pub inherited: InheritedHints,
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
        self.inherited.system_of_geometry.or(self.inherited.system_of_envelope)?.dimension
    }

    fn is_in_extent(&self) -> bool {
        self.inherited.is_in_extent
    }
}

fn srs_dimension(object: AnyObject<'_>) -> Option<usize> {
    object.attribute_text("srsDimension")?.parse().ok()
}

fn named_system(object: AnyObject<'_>) -> Option<NamedSystem> {
    let system = SrsName::parse(&object.attribute_text("srsName")?).system;
    Some(NamedSystem { dimension: system.map(|system| system.dimension()) })
}

fn envelope(feature: AnyObject<'_>) -> Option<AnyObject<'_>> {
    // Inherited fields come first, so this is `gml:boundedBy` and not a building's list of surfaces.
    let bounding_shape = first_object(feature.field(Selector::Element("boundedBy"))?)?;
    bounding_shape.first_child()
}
