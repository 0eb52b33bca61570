//! Finds the city objects in a model's members. `C` is the `CityObject` enum of the version.

use crate::read::{Probe, starts_with};
use crate::reflect::{Choice, Field, Item, Layout, Node, Shape, ShapeMut, Term, copy, downcast_mut};

/// Takes the city object out of a member, through its property and whatever enum of features it is held in.
pub(super) fn take_object<C: Item + Choice>(node: &mut dyn Node) -> Option<C> {
    if let Some(object) = downcast_mut::<Box<C>>(node) {
        return Some(std::mem::replace(&mut **object, C::blank()));
    }
    match node.shape_mut() {
        ShapeMut::Object(wrapper) if wrapper.info().layout == Layout::Wrapper => {
            // The first field of a `Property` or an `Inline` is its object.
            take_object(wrapper.field_mut(0))
        }
        ShapeMut::Slot(slot) => take_object(slot.item_mut(0)?),
        ShapeMut::Choice(choice) => take_object(choice.get_mut()).or_else(|| as_city_object(choice)),
        _ => None,
    }
}

/// Takes the city objects out of a list of features.
#[doc(hidden)]
pub fn take_objects<F: Choice, C: Item + Choice>(features: Option<&mut Vec<F>>) -> Vec<C> {
    let Some(features) = features else { return Vec::new() };
    let mut objects = Vec::new();
    features.retain(|feature| {
        let Some(object) = as_city_object(feature) else { return true };
        objects.push(object);
        false
    });
    objects
}

/// A copy of a feature as a city object, if it is one.
fn as_city_object<C: Item + Choice>(feature: &dyn Choice) -> Option<C> {
    let (number, payload) = feature.get();
    let probe = probe_for(feature.info().variant(number), payload)?;
    let mut object = C::blank();
    let variant = object.info().variants.iter().find(|variant| takes_city_object(variant, &probe))?;
    object.select(variant.number);
    let source = match payload.shape() {
        // The element is an extension among the features, but has a variant of its own among the city objects.
        Shape::Extension(extension) if !variant.is_extension() => extension.node(),
        _ => payload,
    };
    copy(source, object.get_mut());
    Some(object)
}

/// The element that a variant holds. `None` if that is not one element, or an unknown one.
fn probe_for<'a>(variant: &Field, payload: &'a dyn Node) -> Option<Probe<'a>> {
    if let Term::Element(name) = variant.term {
        return Some(Probe { namespace: name.namespace, local: name.local, heads: &[], is_guessed: false });
    }
    let Shape::Extension(extension) = payload.shape() else { return None };
    let info = extension.info()?;
    Some(Probe {
        namespace: info.name.namespace,
        local: info.name.local,
        heads: info.heads,
        is_guessed: false,
    })
}

/// Whether a variant of `CityObject` takes an element, and that element is a city object.
fn takes_city_object(variant: &Field, probe: &Probe<'_>) -> bool {
    match variant.term {
        // Only the first head is that of city objects. The others let a cityObjectMember hold other features.
        Term::Extension { heads: [city_object, ..], .. } => probe.heads.contains(city_object),
        _ => starts_with(variant, probe),
    }
}
