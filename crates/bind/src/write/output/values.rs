//! The text of attributes and of simple content.

use super::{Open, Output};
use crate::QName;
use crate::extras::Kept;
use crate::read::Result;
use crate::reflect::{Field, Node, Shape, ValueKind, downcast, not_a};
use crate::values::{format_double, format_fixed};
use crate::write::markup::escape;

impl Output {
    /// `own` has the value's constraints, and `element` its default.
    pub(super) fn simple_content(
        &mut self,
        open: &Open,
        node: &dyn Node,
        own: Option<&Field>,
        element: Option<&Field>,
        kept: Option<&Kept>,
        is_coordinates: bool,
    ) -> Result<()> {
        self.format(node, own, is_coordinates)?;
        self.declare(open)?;
        let default = element
            .and_then(|element| element.rare.default)
            .filter(|_| kept.is_some_and(|kept| kept.was_empty));
        let is_blank = self.options.is_canonical && self.value.trim_ascii().is_empty();
        if self.value.is_empty()
            || is_blank
            || default.is_some_and(|default| same_values(default, &self.value))
        {
            return Ok(());
        }
        self.end_tag_start();
        escape(&self.value, false, &mut self.text)
    }

    /// Leaves a value's text in `self.value`.
    pub(super) fn format(
        &mut self,
        node: &dyn Node,
        field: Option<&Field>,
        is_coordinates: bool,
    ) -> Result<()> {
        self.value.clear();
        self.append(node, self.options.decimals.filter(|_| is_coordinates))?;
        match field.map(|field| field.rare.constraints) {
            Some(constraints @ [_, ..]) if self.options.checks => {
                self.checks.value(constraints, &self.value, node.as_slot().is_some())
            }
            _ => Ok(()),
        }
    }

    fn append(&mut self, node: &dyn Node, decimals: Option<usize>) -> Result<()> {
        if let Some(numbers) = downcast::<Vec<f64>>(node) {
            for &number in numbers {
                match decimals {
                    Some(decimals) => format_fixed(number, decimals, &mut self.value),
                    None => format_double(number, &mut self.value),
                }
                self.value.push(' ');
            }
            self.value.pop();
            return Ok(());
        }
        match (node.shape(), downcast::<QName>(node)) {
            (_, Some(name)) => {
                let prefix = self.prefixes.prefix(&name.namespace, &name.prefix, true);
                self.value.extend([prefix, if prefix.is_empty() { "" } else { ":" }, &name.local]);
            }
            (Shape::Value(value), _) => value.format(&mut self.value),
            (Shape::Slot(list), _) => {
                for (index, item) in (0..list.count()).filter_map(|index| list.item(index)).enumerate() {
                    self.value.push_str(if index > 0 { " " } else { "" });
                    let start = self.value.len();
                    self.append(item, None)?;
                    let is_text =
                        matches!(item.shape(), Shape::Value(value) if value.kind() == ValueKind::Text);
                    if is_text && self.value[start..].split_ascii_whitespace().count() != 1 {
                        return Err(not_a("one word, as the item of a list must be", &self.value[start..]));
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }
}

/// Whether a value is still the default that an empty element gave it.
fn same_values(default: &str, value: &str) -> bool {
    let number = |token: &str| match token {
        "true" => Some(1.0),
        "false" => Some(0.0),
        _ => cityschema_xml::numbers::parse_double(token),
    };
    let (left, right): (Vec<_>, Vec<_>) =
        (default.split_ascii_whitespace().collect(), value.split_ascii_whitespace().collect());
    left.len() == right.len()
        && left.iter().zip(right).all(|(a, b)| *a == b || number(a).is_some_and(|a| Some(a) == number(b)))
}
