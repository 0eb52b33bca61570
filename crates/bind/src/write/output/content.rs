//! Walks the content model of an element, and puts its strays back between the children.

use std::ops::Range;

use super::{Output, OutputName};
use crate::error::Result;
use crate::extras::StrayContent;
use crate::reflect::{Field, Layout, Node, Object, Shape, Term, XmlName, items};
use crate::values::QNameRef;
use crate::write::checks::wrong_count;
use crate::write::escape::{Within, escape};
use crate::write::parent::{ChildKey, Parent};

impl Output {
    /// Writes the children in a range of an object's fields, with the strays among them.
    pub fn content(
        &mut self,
        object: &dyn Object,
        range: Range<usize>,
        parent: &mut Parent<'_>,
    ) -> Result<()> {
        if !parent.has_anchors() {
            return self.children(object, range, parent);
        }
        if range.start == 0 {
            self.strays_after(ChildKey::START, parent)?;
        }
        self.children(object, range.clone(), parent)?;
        if range.end == object.info().fields.len() {
            // An edit may have removed the child that a stray followed. Such strays go last, and are not lost.
            for stray in parent.take_remaining_strays() {
                self.stray(stray, parent)?;
            }
        }
        Ok(())
    }

    fn children(&mut self, object: &dyn Object, range: Range<usize>, parent: &mut Parent<'_>) -> Result<()> {
        let info = object.info();
        if info.layout == Layout::Unordered {
            return self.unordered_children(object, range, parent);
        }
        for (field, index) in info.fields.iter().skip(range.start).zip(range) {
            if !field.is_child() {
                continue;
            }
            let node = object.field(index);
            // Most fields are optional and empty.
            if field.min == 0 && node.is_vacant() {
                continue;
            }
            self.field(field, node, parent)?;
        }
        Ok(())
    }

    /// Writes the children of an `xs:all`: first those that were read, in the order of their document.
    #[cold]
    fn unordered_children(
        &mut self,
        object: &dyn Object,
        range: Range<usize>,
        parent: &mut Parent<'_>,
    ) -> Result<()> {
        let order = match object.extras() {
            Some(extras) => extras.order(),
            None => &[],
        };
        let as_read = order.iter().map(|&index| usize::from(index));
        let others = range.filter(|&index| !order.contains(&(index as u16)));
        for index in as_read.chain(others) {
            // The order may have been deserialised, so its indices are not trusted.
            if let Some(field) = object.info().fields.get(index)
                && field.is_child()
            {
                self.field(field, object.field(index), parent)?;
            }
        }
        Ok(())
    }

    /// Writes all items of a field or variant.
    #[inline]
    fn field(&mut self, field: &Field, node: &dyn Node, parent: &mut Parent<'_>) -> Result<()> {
        let items = items(field, node);
        let allowed_counts = field.min as usize..=field.max as usize;
        // A stray may be a substitute that counts towards the field, so with strays the count is not known.
        if self.options.checks && !allowed_counts.contains(&items.len()) && !parent.has_anchors() {
            return Err(wrong_count(field, items.len()));
        }
        for item in items {
            self.term(field, item, parent)?;
        }
        Ok(())
    }

    /// Writes one occurrence of a field's term: an element, a choice, a group or an extension.
    pub fn term(&mut self, field: &Field, node: &dyn Node, parent: &mut Parent<'_>) -> Result<()> {
        if let Term::Element(name) = field.term {
            return match parent.count_child(name.namespace, name.local) {
                None => self.element(OutputName::Static(name), node, Some(field), None, parent),
                Some(key) => self.anchored_element(name, key, field, node, parent),
            };
        }
        match node.shape() {
            Shape::Choice(choice) => {
                let (number, payload) = choice.get();
                self.field(choice.info().variant(number), payload, parent)
            }
            Shape::Object(group) => self.children(group, 0..group.info().fields.len(), parent),
            Shape::Extension(extension) => {
                self.extension(extension, parent)?;
                if let Some(key) = parent.count_child(extension.namespace(), extension.local_name()) {
                    self.strays_after(key, parent)?;
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Writes a child that may have a note, and then the strays that follow it.
    #[cold]
    fn anchored_element(
        &mut self,
        name: XmlName,
        key: ChildKey<'_>,
        field: &Field,
        node: &dyn Node,
        parent: &mut Parent<'_>,
    ) -> Result<()> {
        match parent.note(key) {
            None => self.element(OutputName::Static(name), node, Some(field), None, parent)?,
            // The field holds only a placeholder. Its substitute is among the strays.
            Some(note) if note.is_replaced => {}
            Some(note) => {
                let name = match &note.alias {
                    Some(alias) => OutputName::Dynamic(QNameRef::new(name.namespace, alias)),
                    None => OutputName::Static(name),
                };
                self.element(name, node, Some(field), note.extras.kept(), parent)?;
            }
        }
        self.strays_after(key, parent)
    }

    fn strays_after(&mut self, child: ChildKey<'_>, parent: &mut Parent<'_>) -> Result<()> {
        for stray in parent.take_strays_after(child) {
            self.stray(stray, parent)?;
        }
        Ok(())
    }

    fn stray(&mut self, stray: &StrayContent, parent: &Parent<'_>) -> Result<()> {
        match stray {
            StrayContent::Element(element) => self.extension(element, parent),
            StrayContent::Text(text) if self.options.ignores_text(text) => Ok(()),
            StrayContent::Text(text) => {
                self.close_start_tag();
                escape(text, Within::Text, &mut self.text)
            }
        }
    }
}
