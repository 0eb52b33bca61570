//! The two hook mechanisms: in 1.0 and 2.0 an ADE's element stands among the feature's children, and in 3.0 within an
//! `adeOf...` property.

use crate::Extension;
use crate::extras::{Stray, StrayContent};
use crate::read::{Probe, starts_with};
use crate::reflect::{Field, Layout, Node, Object, Shape, ShapeMut, next_item};

/// The extensions at an object's hooks.
pub fn extensions(object: &dyn Object) -> Vec<&Extension> {
    let mut found = Vec::new();
    collect_fields(object, &mut found);
    found
}

fn collect_fields<'a>(object: &'a dyn Object, found: &mut Vec<&'a Extension>) {
    let fields = object.info().fields.iter().enumerate().filter(|(_, field)| field.is_child());
    fields.for_each(|(index, _)| collect(object.field(index), found));
    found.extend(object.extras().into_iter().flat_map(crate::Extras::elements));
}

fn collect<'a>(node: &'a dyn Node, found: &mut Vec<&'a Extension>) {
    match node.shape() {
        Shape::Extension(extension) => found.push(extension),
        Shape::Choice(choice) => collect(choice.get().1, found),
        Shape::Slot(slot) => {
            (0..slot.count()).filter_map(|index| slot.item(index)).for_each(|item| collect(item, found))
        }
        Shape::Object(inner) if is_inline(inner) || inner.extras().is_none() => collect_fields(inner, found),
        _ => {}
    }
}

fn is_inline(object: &dyn Object) -> bool {
    object.info().layout == Layout::Wrapper && object.info().fields.len() == 1
}

/// Adds an extension at the hook for its substitution group.
pub fn add_extension(object: &mut dyn Object, extension: Extension) {
    let heads = extension.info().map_or(&[][..], |info| info.heads);
    let probe =
        Probe { namespace: extension.namespace(), local: extension.local_name(), heads, is_guessed: false };
    match add_child(object, &probe).map(Node::shape_mut) {
        Some(ShapeMut::Extension(place)) => *place = extension,
        _ => object.extras_mut().into_iter().zip([extension]).for_each(|(extras, extension)| {
            extras.kept_mut().strays.push(Stray { after: None, content: StrayContent::Element(extension) });
        }),
    }
}

/// Adds a blank item for an element to the field that takes it, directly or within a property.
pub(super) fn add_child<'a>(object: &'a mut dyn Object, probe: &Probe<'_>) -> Option<&'a mut dyn Node> {
    let fields = object.info().fields;
    let direct = fields.iter().position(|field| starts_with(field, probe));
    let index = direct
        .or_else(|| (0..fields.len()).find(|&index| wraps(&fields[index], object.field_mut(index), probe)))?;
    let mut node = next_item(&fields[index], object.field_mut(index));
    if direct.is_none() {
        let ShapeMut::Object(wrapper) = node.shape_mut() else { return None };
        node = wrapper.field_mut(0);
    }
    select(node, probe)
}

fn select<'a>(node: &'a mut dyn Node, probe: &Probe<'_>) -> Option<&'a mut dyn Node> {
    if !matches!(node.shape(), Shape::Choice(_)) {
        return Some(node);
    }
    let ShapeMut::Choice(choice) = node.shape_mut() else { return None };
    let variant = choice.info().variants.iter().find(|variant| starts_with(variant, probe))?;
    choice.select(variant.number);
    select(next_item(variant, choice.get_mut()), probe)
}

/// Whether a list holds `Inline` properties for an element. Only an item can tell, so one is added for a moment.
fn wraps(field: &Field, node: &mut dyn Node, probe: &Probe<'_>) -> bool {
    let (true, ShapeMut::Slot(list)) = (field.max > 1, node.shape_mut()) else { return false };
    let fits = matches!(list.add().shape(), Shape::Object(wrapper) if is_inline(wrapper) && starts_with(&wrapper.info().fields[0], probe));
    list.remove(list.count() - 1);
    fits
}
