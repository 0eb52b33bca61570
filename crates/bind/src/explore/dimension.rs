//! Gathers what a model says about the dimension of coordinates, for `cityschema-gml` to decide it.
//!
//! An object does not know its parent, so the hints are handed down during a walk.

use cityschema_gml::DimensionHints;

use super::object::{AnyObject, Child, Selector, first_object};

/// The hints of an object and of those around it. [`DimensionHints`] describes each.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct InheritedHints {
    declared: Option<usize>,
    of_envelope: Option<usize>,
    is_in_extent: bool,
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
        if object.class().is_feature() {
            self.of_envelope = envelope(object).and_then(srs_dimension).or(self.of_envelope);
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

    fn is_in_extent(&self) -> bool {
        self.inherited.is_in_extent
    }
}

fn srs_dimension(object: AnyObject<'_>) -> Option<usize> {
    object.attribute_text("srsDimension")?.parse().ok()
}

fn envelope(feature: AnyObject<'_>) -> Option<AnyObject<'_>> {
    // Inherited fields come first, so this is `gml:boundedBy` and not a building's list of surfaces.
    let bounding_shape = first_object(feature.field(Selector::Element("boundedBy"))?)?;
    bounding_shape.first_child()
}
