//! Depth-first walks over everything within a node.

use std::any::Any;

use super::object::{AnyObject, for_each_child_node};
use crate::reflect::{Node, Object, Shape, ShapeMut, downcast, downcast_mut};
use crate::{Extension, Extras};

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

/// The value that a node is or, if it is a `Box`, holds.
fn as_any(node: &dyn Node) -> [&dyn Any; 2] {
    match node.shape() {
        Shape::Object(object) => [node, object],
        Shape::Choice(choice) => [node, choice],
        _ => [node, node],
    }
}

/// Collects the structs, enums and other values of one type.
pub(super) fn collect<'a, T: Any>(node: &'a dyn Node, found: &mut Vec<&'a T>) {
    for_each_node(node, &mut |node| {
        found.extend(as_any(node).into_iter().find_map(|any| any.downcast_ref::<T>()))
    });
}

fn for_each_node<'a>(node: &'a dyn Node, visit: &mut dyn FnMut(&'a dyn Node)) {
    visit(node);
    match node.shape() {
        Shape::Object(object) => {
            for index in 0..object.info().fields.len() {
                for_each_node(object.field(index), visit);
            }
            for element in object.extras().into_iter().flat_map(Extras::elements) {
                for_each_node(element, visit);
            }
        }
        Shape::Choice(choice) => for_each_node(choice.payload(), visit),
        Shape::Slot(slot) if !is_coordinates(node) => {
            for item in slot.iter() {
                for_each_node(item, visit);
            }
        }
        Shape::Extension(extension) => for_each_node(extension.node(), visit),
        Shape::Nillable(Ok(value)) => for_each_node(value, visit),
        _ => {}
    }
}

/// Nobody looks for single numbers, and they are most of a model.
fn is_coordinates(node: &dyn Node) -> bool {
    downcast::<Vec<f64>>(node).is_some()
}

/// Lets `change` change each value of one type, and then goes on with what the value holds after that.
pub(super) fn change_each<T: Any>(node: &mut dyn Node, change: &mut dyn FnMut(&mut T)) {
    for_each_node_mut(node, &mut |node| {
        if let Some(value) = downcast_mut(node) {
            return change(value);
        }
        let boxed = match node.shape_mut() {
            ShapeMut::Object(object) => downcast_mut(object),
            ShapeMut::Choice(choice) => downcast_mut(choice),
            _ => None,
        };
        if let Some(value) = boxed {
            change(value);
        }
    });
}

/// The same for each struct, of whatever type.
pub(super) fn walk_objects_mut(node: &mut dyn Node, change: &mut dyn FnMut(&mut dyn Object)) {
    for_each_node_mut(node, &mut |node| {
        if let ShapeMut::Object(object) = node.shape_mut() {
            change(object);
        }
    });
}

fn for_each_node_mut(node: &mut dyn Node, visit: &mut dyn FnMut(&mut dyn Node)) {
    visit(node);
    if is_coordinates(node) {
        return;
    }
    let inner = match node.shape_mut() {
        ShapeMut::Object(object) => return for_each_field_mut(object, visit),
        ShapeMut::Slot(slot) => {
            for index in 0..slot.count() {
                if let Some(item) = slot.item_mut(index) {
                    for_each_node_mut(item, visit);
                }
            }
            return;
        }
        ShapeMut::Choice(choice) => Some(choice.get_mut()),
        ShapeMut::Extension(extension) => extension.node_mut(),
        ShapeMut::Nillable(nillable) => nillable.value_mut(),
        ShapeMut::Value(_) => None,
    };
    if let Some(inner) = inner {
        for_each_node_mut(inner, visit);
    }
}

fn for_each_field_mut(object: &mut dyn Object, visit: &mut dyn FnMut(&mut dyn Node)) {
    for index in 0..object.info().fields.len() {
        for_each_node_mut(object.field_mut(index), visit);
    }
    if let Some(extras) = object.extras_mut() {
        for element in extras.elements_mut() {
            for_each_node_mut(element, visit);
        }
    }
}
