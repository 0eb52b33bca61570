//! Depth-first walks over everything within a node.

use std::any::Any;

use super::object::{AnyObject, for_each_child_node};
use crate::Extension;
use crate::reflect::{Node, Object, Shape, ShapeMut};

/// Is shown each object by [`Explore::visit`](crate::Explore::visit). A closure that takes an [`AnyObject`] is one.
pub trait Visitor<'a> {
    /// Is called before the objects within, and says whether to visit them.
    fn enter(&mut self, object: AnyObject<'a>) -> bool;

    /// Is called after them.
    fn leave(&mut self, _object: AnyObject<'a>) {}
}

impl<'a, F: FnMut(AnyObject<'a>)> Visitor<'a> for F {
    fn enter(&mut self, object: AnyObject<'a>) -> bool {
        self(object);
        true
    }
}

pub(super) fn walk<'a>(object: AnyObject<'a>, visitor: &mut dyn Visitor<'a>) {
    if visitor.enter(object) {
        object.for_each_child(&mut |child| walk(child, visitor));
    }
    visitor.leave(object);
}

/// Collects the outermost elements that were read without their schema.
pub(super) fn collect_unknown<'a>(node: &'a dyn Node, found: &mut Vec<&'a Extension>) {
    match node.shape() {
        Shape::Extension(extension) if extension.as_unknown().is_some() => found.push(extension),
        Shape::Extension(extension) => collect_unknown(extension.node(), found),
        Shape::Object(object) => for_each_child_node(object, |child| collect_unknown(child, found)),
        Shape::Choice(choice) => collect_unknown(choice.payload(), found),
        Shape::Slot(slot) => {
            for item in slot.iter() {
                collect_unknown(item, found);
            }
        }
        Shape::Nillable(Ok(value)) => collect_unknown(value, found),
        Shape::Value(_) | Shape::Nillable(Err(_)) => {}
    }
}

/// Lets `visit` change each object, and then goes on with what the object holds after that change.
pub(super) fn walk_mut(node: &mut dyn Node, visit: &mut dyn FnMut(&mut dyn Any)) {
    match node.shape_mut() {
        ShapeMut::Object(object) => {
            visit(object);
            walk_children_mut(object, visit);
        }
        ShapeMut::Choice(choice) => walk_mut(choice.get_mut(), visit),
        ShapeMut::Slot(slot) => {
            for index in 0..slot.count() {
                if let Some(item) = slot.item_mut(index) {
                    walk_mut(item, visit);
                }
            }
        }
        ShapeMut::Extension(extension) => {
            if let Some(content) = extension.node_mut() {
                walk_mut(content, visit);
            }
        }
        ShapeMut::Nillable(nillable) => {
            if let Some(value) = nillable.value_mut() {
                walk_mut(value, visit);
            }
        }
        ShapeMut::Value(_) => {}
    }
}

fn walk_children_mut(object: &mut dyn Object, visit: &mut dyn FnMut(&mut dyn Any)) {
    for (index, field) in object.info().fields.iter().enumerate() {
        if field.is_child() {
            walk_mut(object.field_mut(index), visit);
        }
    }
    if let Some(extras) = object.extras_mut() {
        for element in extras.elements_mut() {
            walk_mut(element, visit);
        }
    }
}
