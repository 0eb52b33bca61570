//! The text of attributes and of simple content.

use cityschema_xml::numbers::parse_double;

use super::Output;
use crate::QName;
use crate::error::Result;
use crate::reflect::{Field, Node, Shape, Slot, ValueKind, downcast, not_a};
use crate::values::{format_double, format_fixed};
use crate::write::checks::LengthUnit;
use crate::write::escape::{Within, escape};
use crate::write::prefixes::{NameKind, push_qualified_name};

impl Output {
    /// Leaves a value's text in `self.value`, and checks it against the constraints of its field. `decimals` rounds
    /// a list of coordinates.
    pub(super) fn format_value(
        &mut self,
        node: &dyn Node,
        field: Option<&Field>,
        decimals: Option<usize>,
    ) -> Result<()> {
        self.value.clear();
        self.append_value(node, decimals)?;
        if let Some(field) = field
            && !field.rare.constraints.is_empty()
            && self.options.checks
        {
            let unit = if node.as_slot().is_some() { LengthUnit::ListItems } else { LengthUnit::Characters };
            self.checks.value(field.rare.constraints, &self.value, unit)?;
        }
        Ok(())
    }

    /// Writes `self.value` as the text of the open element. One that was read empty, and still has the default value
    /// that it got then, stays empty.
    pub(super) fn value_as_text(&mut self, applied_default: Option<&str>) -> Result<()> {
        if self.value.is_empty() || self.options.ignores_text(&self.value) {
            return Ok(());
        }
        if applied_default.is_some_and(|default| is_same_value(default, &self.value)) {
            return Ok(());
        }
        self.close_start_tag();
        escape(&self.value, Within::Text, &mut self.text)
    }

    fn append_value(&mut self, node: &dyn Node, decimals: Option<usize>) -> Result<()> {
        // Coordinates are most of a document, so they are formatted without a dynamic call for each number.
        if let Some(numbers) = downcast::<Vec<f64>>(node) {
            self.append_numbers(numbers, decimals);
            return Ok(());
        }
        if let Some(name) = downcast::<QName>(node) {
            // The default namespace applies to an xs:QName as it does to the name of an element.
            let prefix = self.prefixes.prefix(&name.namespace, &name.prefix, NameKind::Element);
            push_qualified_name(prefix, &name.local, &mut self.value);
            return Ok(());
        }
        match node.shape() {
            Shape::Value(value) => value.format(&mut self.value),
            Shape::Slot(list) => self.append_list(list)?,
            _ => {}
        }
        Ok(())
    }

    #[inline]
    fn append_numbers(&mut self, numbers: &[f64], decimals: Option<usize>) {
        for &number in numbers {
            match decimals {
                Some(decimals) => format_fixed(number, decimals, &mut self.value),
                None => format_double(number, &mut self.value),
            }
            self.value.push(' ');
        }
        // The space after the last number.
        self.value.pop();
    }

    fn append_list(&mut self, list: &dyn Slot) -> Result<()> {
        let items = (0..list.count()).filter_map(|index| list.item(index));
        for (index, item) in items.enumerate() {
            if index > 0 {
                self.value.push(' ');
            }
            let start = self.value.len();
            self.append_value(item, None)?;
            // White space separates the items, so an empty item or one of several words would not read back.
            let item_text = &self.value[start..];
            let is_text = matches!(item.shape(), Shape::Value(value) if value.kind() == ValueKind::Text);
            if is_text && item_text.split_ascii_whitespace().count() != 1 {
                return Err(not_a("one word, as the item of a list must be", item_text));
            }
        }
        Ok(())
    }
}

/// Whether two texts spell the same value or list. A schema may spell a default `1`, where the writer has `1.0` or
/// `true`.
fn is_same_value(left: &str, right: &str) -> bool {
    let left: Vec<&str> = left.split_ascii_whitespace().collect();
    let right: Vec<&str> = right.split_ascii_whitespace().collect();
    left.len() == right.len() && left.iter().zip(right).all(|(left, right)| is_same_token(left, right))
}

fn is_same_token(left: &str, right: &str) -> bool {
    if left == right {
        return true;
    }
    match (as_number(left), as_number(right)) {
        (Some(left), Some(right)) => left == right,
        _ => false,
    }
}

/// A number, or a boolean as the digit that spells it too.
fn as_number(token: &str) -> Option<f64> {
    match token {
        "true" => Some(1.0),
        "false" => Some(0.0),
        _ => parse_double(token),
    }
}
