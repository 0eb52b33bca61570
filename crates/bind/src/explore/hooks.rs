//! The hooks, at which an ADE adds properties to a feature. In 1.0 and 2.0 an ADE's element stands among the feature's
//! children, and in 3.0 within an `adeOf...` property.

use super::object::for_each_child_node;
use crate::Extension;
use crate::extras::{Stray, StrayContent};
use crate::read::{Probe, starts_with};
use crate::reflect::{Field, Layout, Node, Object, Shape, ShapeMut, next_item};

/// The extensions at an object's hooks.
pub fn extensions(object: &dyn Object) -> Vec<&Extension> {
    let mut found = Vec::new();
    for_each_child_node(object, |child| collect_extensions(child, &mut found));
    found
}

fn collect_extensions<'a>(node: &'a dyn Node, found: &mut Vec<&'a Extension>) {
    match node.shape() {
        Shape::Extension(extension) => found.push(extension),
        Shape::Choice(choice) => collect_extensions(choice.payload(), found),
        Shape::Slot(slot) => {
            for item in slot.iter() {
                collect_extensions(item, found);
            }
        }
        // What any other object holds belongs to the hooks of that object.
        Shape::Object(inner) if is_inline(inner) || is_nested_sequence(inner) => {
            for_each_child_node(inner, |child| collect_extensions(child, found));
        }
        _ => {}
    }
}

/// Whether it is an `Inline`. The other wrapper, `Property`, has a second field for its link.
fn is_inline(object: &dyn Object) -> bool {
    object.info().layout == Layout::Wrapper && object.info().fields.len() == 1
}

fn is_nested_sequence(object: &dyn Object) -> bool {
    object.extras().is_none()
}

/// Adds an extension at the hook for its substitution group. Without such a hook, the object's extras keep it.
pub fn add_extension(object: &mut dyn Object, extension: Extension) {
    let heads = extension.info().map_or(&[][..], |info| info.heads);
    let probe =
        Probe { namespace: extension.namespace(), local: extension.local_name(), heads, is_guessed: false };
    if let Some(ShapeMut::Extension(place)) = add_child(object, &probe).map(Node::shape_mut) {
        *place = extension;
    } else if let Some(extras) = object.extras_mut() {
        extras.kept_mut().strays.push(Stray { after: None, content: StrayContent::Element(extension) });
    }
}

/// Adds a blank item for an element to the field that takes it, directly or within a property.
pub(super) fn add_child<'a>(object: &'a mut dyn Object, probe: &Probe<'_>) -> Option<&'a mut dyn Node> {
    let fields = object.info().fields;
    if let Some(index) = fields.iter().position(|field| starts_with(field, probe)) {
        return select_variant(next_item(&fields[index], object.field_mut(index)), probe);
    }

    let index =
        (0..fields.len()).find(|&index| lists_inline(&fields[index], object.field_mut(index), probe))?;
    let property = next_item(&fields[index], object.field_mut(index));
    let ShapeMut::Object(inline) = property.shape_mut() else { return None };
    select_variant(inline.field_mut(0), probe)
}

/// Switches an enum, and any within it, to the variant for an element. Returns the place for the element's content.
fn select_variant<'a>(node: &'a mut dyn Node, probe: &Probe<'_>) -> Option<&'a mut dyn Node> {
    // Asked apart from the next line, whose borrow would last too long to return `node`.
    if !matches!(node.shape(), Shape::Choice(_)) {
        return Some(node);
    }
    let ShapeMut::Choice(choice) = node.shape_mut() else { return None };
    let variant = choice.info().variants.iter().find(|variant| starts_with(variant, probe))?;
    choice.select(variant.number);
    select_variant(next_item(variant, choice.get_mut()), probe)
}

/// Whether a field is a list of `Inline` properties for an element. Only an item can tell, so one is added for a moment.
fn lists_inline(field: &Field, node: &mut dyn Node, probe: &Probe<'_>) -> bool {
    if field.max <= 1 {
        return false;
    }
    let ShapeMut::Slot(list) = node.shape_mut() else { return false };
    let fits = match list.add().shape() {
        Shape::Object(item) => is_inline(item) && starts_with(&item.info().fields[0], probe),
        _ => false,
    };
    list.remove(list.count() - 1);
    fits
}
