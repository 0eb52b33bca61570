//! `Debug` and `Clone` for any node.

use std::fmt;

use super::{Node, Shape, ShapeMut, ValueKind, downcast, downcast_mut};

struct Shown<'a>(&'a dyn Node);

impl fmt::Debug for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug(self.0, f)
    }
}

/// Leaves out absent fields, which are most of them.
pub fn debug(node: &dyn Node, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match node.shape() {
        Shape::Value(value) => {
            let mut text = String::new();
            value.format(&mut text);
            if value.kind() == ValueKind::Text { write!(f, "{text:?}") } else { f.write_str(&text) }
        }
        Shape::Object(object) => {
            let mut shown = f.debug_struct(object.info().name);
            for (index, field) in
                object.info().fields.iter().enumerate().filter(|&(index, _)| !object.field(index).is_absent())
            {
                shown.field(field.name, &Shown(object.field(index)));
            }
            if let Some(extras) = object.extras().filter(|extras| !extras.is_empty()) {
                shown.field("extras", extras);
            }
            shown.finish()
        }
        Shape::Choice(choice) => {
            let (number, payload) = choice.get();
            f.debug_tuple(choice.info().variant(number).name).field(&Shown(payload)).finish()
        }
        Shape::Slot(slot) if slot.is_list() => {
            f.debug_list().entries((0..slot.count()).filter_map(|index| slot.item(index)).map(Shown)).finish()
        }
        Shape::Slot(slot) => slot.item(0).map_or(Ok(()), |item| debug(item, f)),
        Shape::Extension(extension) => {
            f.debug_tuple(extension.local_name()).field(&Shown(extension.node())).finish()
        }
        Shape::Nillable(Ok(value)) => debug(value, f),
        Shape::Nillable(Err(_)) => f.write_str("Nil"),
    }
}

/// Copies a node into a blank one of the same type.
pub fn copy(from: &dyn Node, to: &mut dyn Node) {
    if let Some((from, to)) = downcast::<Vec<f64>>(from).zip(downcast_mut::<Vec<f64>>(to)) {
        return to.clone_from(from);
    }
    match (from.shape(), to.shape_mut()) {
        (Shape::Value(from), ShapeMut::Value(to)) => {
            let mut text = String::new();
            from.format(&mut text);
            // A value parses what it formats.
            let _ = to.read(&text);
        }
        (Shape::Object(from), ShapeMut::Object(to)) => {
            (0..from.info().fields.len()).for_each(|index| copy(from.field(index), to.field_mut(index)));
            if let Some((from, to)) = from.extras().zip(to.extras_mut()) {
                to.clone_from(from);
            }
        }
        (Shape::Choice(from), ShapeMut::Choice(to)) => {
            let (number, payload) = from.get();
            to.select(number);
            copy(payload, to.get_mut());
        }
        (Shape::Slot(from), ShapeMut::Slot(to)) => {
            (0..from.count()).filter_map(|index| from.item(index)).for_each(|item| copy(item, to.add()))
        }
        (Shape::Extension(from), ShapeMut::Extension(to)) => to.clone_from(from),
        (Shape::Nillable(Ok(from)), ShapeMut::Nillable(to)) => {
            to.value_mut().into_iter().for_each(|to| copy(from, to))
        }
        (Shape::Nillable(Err(extras)), ShapeMut::Nillable(to)) => to.set_nil(extras.clone()),
        _ => {}
    }
}
