//! `Debug` and `Clone` for any node.

use std::fmt;

use super::{Node, Object, Shape, ShapeMut, Value, ValueKind, downcast, downcast_mut};

/// Gives a node `Debug`, for the builders of [`fmt::Formatter`].
struct DebugNode<'a>(&'a dyn Node);

impl fmt::Debug for DebugNode<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug(self.0, f)
    }
}

/// Like a derived `Debug`, but leaves out absent fields, which are most of them, and the `Some` of the others.
pub fn debug(node: &dyn Node, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match node.shape() {
        Shape::Value(value) => debug_value(value, f),
        Shape::Object(object) => debug_object(object, f),
        Shape::Choice(choice) => {
            let (number, payload) = choice.get();
            f.debug_tuple(choice.info().variant(number).name).field(&DebugNode(payload)).finish()
        }
        Shape::Slot(slot) if slot.is_list() => f.debug_list().entries(slot.iter().map(DebugNode)).finish(),
        Shape::Slot(option) => match option.item(0) {
            Some(item) => debug(item, f),
            None => Ok(()),
        },
        Shape::Extension(extension) => {
            f.debug_tuple(extension.local_name()).field(&DebugNode(extension.node())).finish()
        }
        Shape::Nillable(Ok(value)) => debug(value, f),
        Shape::Nillable(Err(_)) => f.write_str("Nil"),
    }
}

fn debug_value(value: &dyn Value, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut text = String::new();
    value.format(&mut text);
    if value.kind() == ValueKind::Text { write!(f, "{text:?}") } else { f.write_str(&text) }
}

fn debug_object(object: &dyn Object, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let info = object.info();
    let mut builder = f.debug_struct(info.name);
    for (index, field) in info.fields.iter().enumerate() {
        let node = object.field(index);
        if !node.is_absent() {
            builder.field(field.name, &DebugNode(node));
        }
    }
    if let Some(extras) = object.extras()
        && !extras.is_empty()
    {
        builder.field("extras", extras);
    }
    builder.finish()
}

/// Copies a node into a blank one of the same type.
pub fn copy(from: &dyn Node, to: &mut dyn Node) {
    // Coordinates are most of the data, and need not go through text one by one.
    if let Some(from) = downcast::<Vec<f64>>(from)
        && let Some(to) = downcast_mut::<Vec<f64>>(to)
    {
        to.clone_from(from);
        return;
    }
    match (from.shape(), to.shape_mut()) {
        (Shape::Value(from), ShapeMut::Value(to)) => {
            let mut text = String::new();
            from.format(&mut text);
            // A value parses what it formats.
            let _ = to.read(&text);
        }
        (Shape::Object(from), ShapeMut::Object(to)) => copy_object(from, to),
        (Shape::Choice(from), ShapeMut::Choice(to)) => {
            let (number, payload) = from.get();
            to.select(number);
            copy(payload, to.get_mut());
        }
        (Shape::Slot(from), ShapeMut::Slot(to)) => {
            for item in from.iter() {
                copy(item, to.add());
            }
            to.end_filling();
        }
        (Shape::Extension(from), ShapeMut::Extension(to)) => to.clone_from(from),
        (Shape::Nillable(Ok(from)), ShapeMut::Nillable(to)) => {
            if let Some(to) = to.value_mut() {
                copy(from, to);
            }
        }
        (Shape::Nillable(Err(extras)), ShapeMut::Nillable(to)) => to.set_nil(extras.clone()),
        _ => {}
    }
}

fn copy_object(from: &dyn Object, to: &mut dyn Object) {
    for index in 0..from.info().fields.len() {
        copy(from.field(index), to.field_mut(index));
    }
    if let Some(from) = from.extras()
        && let Some(to) = to.extras_mut()
    {
        to.clone_from(from);
    }
}
