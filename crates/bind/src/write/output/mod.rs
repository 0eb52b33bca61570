//! Turns nodes into text, in a buffer that the caller empties.

mod values;

use std::io::Write;
use std::ops::Range;

use cityschema_xml::XSI_NAMESPACE;
use cityschema_xml::chars::is_ncname;
use foldhash::HashMap;

use super::WriteOptions;
use super::checks::{Checks, wrong_count};
use super::level::Level;
use super::markup::{Prefixes, escape};
use crate::extras::{Kept, StrayContent};
use crate::read::Result;
use crate::reflect::{Field, Layout, Node, Object, Shape, Term, XmlName, items, not_a};
use crate::{Error, Extension, Extras, QName};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

pub(crate) struct Output {
    pub text: String,
    options: WriteOptions,
    prefixes: Prefixes,
    checks: Checks,
    /// The qualified names of the open elements, end to end.
    open_names: String,
    depth: usize,
    /// Whether the innermost start tag still lacks its `>`.
    is_in_tag: bool,
    /// The end of the root's name in `text`, and the prefixes that the root binds itself.
    root: (usize, Vec<String>),
    value: String,
}

/// An element whose end tag is still to come.
pub(crate) struct Open {
    name: usize,
    bindings: usize,
}

#[derive(Clone, Copy)]
pub(crate) enum Tag<'a> {
    Static(XmlName),
    /// A namespace, a local name, and the prefix wished for.
    Other(&'a str, &'a str, &'a str),
}

impl Output {
    pub fn new(options: &WriteOptions) -> Self {
        Self {
            text: String::new(),
            prefixes: Prefixes::new(options.schemas.iter().flat_map(|schema| schema.namespaces).copied()),
            options: options.clone(),
            checks: Checks::default(),
            open_names: String::new(),
            depth: 0,
            is_in_tag: false,
            root: (0, Vec::new()),
            value: String::new(),
        }
    }

    pub fn fragment(mut self, root: impl FnOnce(&mut Self, &mut Level<'_>) -> Result<()>) -> Result<String> {
        root(&mut self, &mut Level::default())?;
        self.declare_on_root([])?;
        Ok(self.text)
    }

    pub fn document(
        self,
        mut sink: impl Write,
        root: impl FnOnce(&mut Self, &mut Level<'_>) -> Result<()>,
    ) -> Result<()> {
        let text = self.fragment(root)?;
        [DECLARATION, &text, "\n"].iter().try_for_each(|part| sink.write_all(part.as_bytes()))?;
        Ok(sink.flush()?)
    }

    /// Puts the declarations of all namespaces so far, and of these, on the root. Later ones are declared where used.
    fn declare_on_root(&mut self, more: impl IntoIterator<Item = &'static str>) -> Result<()> {
        self.prefixes.hoist(more);
        self.prefixes.can_hoist = false;
        let mut declarations = String::new();
        self.prefixes.declare_hoisted(&self.root.1, &mut declarations)?;
        self.text.insert_str(self.root.0, &declarations);
        Ok(())
    }

    /// For a document that is written in parts: ends the head, declaring what the members are likely to use.
    pub fn end_head(&mut self) -> Result<()> {
        let known =
            self.options.schemas.iter().flat_map(|schema| schema.namespaces).map(|&(namespace, _)| namespace);
        let likely: Vec<&str> = known
            .filter(|namespace| !namespace.contains("/SMIL20/") && !namespace.contains("isotc211"))
            .collect();
        self.declare_on_root(likely.into_iter().chain([crate::property::XLINK]))?;
        self.text.insert_str(0, DECLARATION);
        self.end_tag_start();
        Ok(())
    }

    /// Makes the ids so far count for good.
    pub fn settle(&mut self) {
        self.checks.settle(true);
    }

    /// Writes one child of the root, or nothing if that fails.
    pub fn member(&mut self, field: &Field, member: &dyn Node) -> Result<()> {
        let (length, names, bindings) = (self.text.len(), self.open_names.len(), self.prefixes.mark());
        let written = self.term(field, member, &mut Level::default());
        self.checks.settle(written.is_ok());
        if written.is_err() {
            self.text.truncate(length);
            self.open_names.truncate(names);
            self.prefixes.unbind_to(bindings);
            (self.depth, self.is_in_tag) = (1, false);
        }
        written
    }

    pub fn term(&mut self, field: &Field, node: &dyn Node, level: &mut Level<'_>) -> Result<()> {
        if let Term::Element(name) = field.term {
            return match level.count(name.namespace, name.local) {
                None => self.element(Tag::Static(name), node, Some(field), None, level),
                Some(nth) => self.anchored_element(name, nth, field, node, level),
            };
        }
        match node.shape() {
            Shape::Choice(choice) => {
                let (number, payload) = choice.get();
                self.field(choice.info().variant(number), payload, level)
            }
            Shape::Object(group) => self.children(group, 0..group.info().fields.len(), level),
            Shape::Extension(extension) => {
                self.extension(extension, level)?;
                let nth = level.count(extension.namespace(), extension.local_name());
                nth.map_or(Ok(()), |nth| {
                    self.strays_after((extension.namespace(), extension.local_name(), nth), level)
                })
            }
            _ => Ok(()),
        }
    }

    #[cold]
    fn anchored_element(
        &mut self,
        name: XmlName,
        nth: usize,
        field: &Field,
        node: &dyn Node,
        level: &mut Level<'_>,
    ) -> Result<()> {
        let key = (name.namespace, name.local, nth);
        let note = level.kept.as_ref().and_then(|kept| kept.notes.get(&key).copied());
        if !note.is_some_and(|note| note.is_replaced) {
            let tag = note
                .and_then(|note| note.alias.as_ref())
                .map_or(Tag::Static(name), |alias| Tag::Other(name.namespace, alias, ""));
            self.element(tag, node, Some(field), note.and_then(|note| note.extras.kept()), level)?;
        }
        self.strays_after(key, level)
    }

    fn strays_after(&mut self, key: (&str, &str, usize), level: &mut Level<'_>) -> Result<()> {
        let indices = level
            .kept
            .as_deref()
            .and_then(|kept| (&kept.strays as &HashMap<(&str, &str, usize), _>).get(&key).cloned());
        self.strays(indices.unwrap_or_default(), level)
    }

    fn strays(&mut self, indices: impl IntoIterator<Item = usize>, level: &mut Level<'_>) -> Result<()> {
        for index in indices {
            match level.kept.as_mut().and_then(|kept| kept.pending[index].take()).map(|stray| &stray.content)
            {
                Some(StrayContent::Text(text))
                    if self.options.is_canonical && text.trim_ascii().is_empty() => {}
                Some(StrayContent::Text(text)) => {
                    self.end_tag_start();
                    escape(text, false, &mut self.text)?;
                }
                Some(StrayContent::Element(element)) => self.extension(element, level)?,
                None => {}
            }
        }
        Ok(())
    }

    pub fn extension(&mut self, extension: &Extension, level: &Level<'_>) -> Result<()> {
        let (namespace, local, prefix) = extension.names();
        let field = extension.info().map(|info| &info.field);
        self.element(
            Tag::Other(namespace, local, prefix),
            extension.node(),
            field,
            extension.leftover().kept(),
            level,
        )
    }

    #[inline]
    fn field(&mut self, field: &Field, node: &dyn Node, level: &mut Level<'_>) -> Result<()> {
        let mut items = items(field, node);
        if self.options.checks
            && !(field.min as usize..=field.max as usize).contains(&items.len())
            && level.kept.is_none()
        {
            return Err(wrong_count(field, items.len()));
        }
        items.try_for_each(|item| self.term(field, item, level))
    }

    /// The children in a range of an object's fields. The first range brings the strays at the start, and the last
    /// those whose place is gone.
    pub fn content(&mut self, object: &dyn Object, range: Range<usize>, level: &mut Level<'_>) -> Result<()> {
        if level.kept.is_none() {
            return self.children(object, range, level);
        }
        if range.start == 0 {
            self.strays_after(("", "", 0), level)?;
        }
        self.children(object, range.clone(), level)?;
        let count = level
            .kept
            .as_ref()
            .filter(|_| range.end == object.info().fields.len())
            .map_or(0, |kept| kept.pending.len());
        self.strays(0..count, level)
    }

    fn children(&mut self, object: &dyn Object, range: Range<usize>, level: &mut Level<'_>) -> Result<()> {
        let info = object.info();
        if info.layout == Layout::Unordered {
            return self.unordered_children(object, range, level);
        }
        for (field, index) in info.fields.iter().skip(range.start).zip(range) {
            let node = if field.is_child() { object.field(index) } else { continue };
            // Most fields are optional and empty.
            if field.min > 0 || field.is_single() || !node.is_vacant() {
                self.field(field, node, level)?;
            }
        }
        Ok(())
    }

    /// In the order in which they were read.
    #[cold]
    fn unordered_children(
        &mut self,
        object: &dyn Object,
        range: Range<usize>,
        level: &mut Level<'_>,
    ) -> Result<()> {
        let order = object.extras().and_then(Extras::kept).map_or(&[][..], |kept| &kept.order);
        let rest = range.filter(|&index| !order.contains(&(index as u16)));
        for index in order.iter().map(|&index| usize::from(index)).chain(rest) {
            if let Some(field) = object.info().fields.get(index).filter(|field| field.is_child()) {
                self.field(field, object.field(index), level)?;
            }
        }
        Ok(())
    }

    fn element(
        &mut self,
        tag: Tag<'_>,
        node: &dyn Node,
        field: Option<&Field>,
        leftover: Option<&Kept>,
        outer: &Level<'_>,
    ) -> Result<()> {
        let written = match node.shape() {
            Shape::Nillable(Ok(value)) => return self.element(tag, value, field, leftover, outer),
            Shape::Nillable(Err(extras)) => self.nil(tag, extras, outer),
            Shape::Object(object) => self.object(tag, object, field, outer),
            _ => self.start(tag, leftover, outer).and_then(|open| {
                self.simple_content(&open, node, field, field, leftover, false)?;
                self.end(open, true);
                Ok(())
            }),
        };
        written.map_err(|error| {
            error.within(|| match tag {
                Tag::Static(XmlName { local, .. }) | Tag::Other(_, local, _) => local.into(),
            })
        })
    }

    fn nil(&mut self, tag: Tag<'_>, extras: &Extras, outer: &Level<'_>) -> Result<()> {
        let open = self.start(tag, extras.kept(), outer)?;
        self.attribute_name(Tag::Other(XSI_NAMESPACE, "nil", ""))?;
        self.text.push_str("true\"");
        self.declare(&open)?;
        self.end(open, true);
        Ok(())
    }

    fn object(
        &mut self,
        tag: Tag<'_>,
        object: &dyn Object,
        field: Option<&Field>,
        outer: &Level<'_>,
    ) -> Result<()> {
        let open = self.start_object(tag, object, field, outer)?;
        let (info, mut level) = (object.info(), Level::of(object, outer));
        if info.has_children || level.kept.is_some() {
            self.content(object, 0..info.fields.len(), &mut level)?;
        }
        self.end(open, level.is_mixed);
        Ok(())
    }

    /// The start tag, and the text before the first child.
    pub fn start_object(
        &mut self,
        tag: Tag<'_>,
        object: &dyn Object,
        field: Option<&Field>,
        outer: &Level<'_>,
    ) -> Result<Open> {
        let (info, kept) = (object.info(), object.extras().and_then(Extras::kept));
        let open = self.start(tag, kept, outer)?;
        for (index, own) in info.fields.iter().enumerate() {
            if let Term::Attribute(name) = own.term
                && let Some(node) =
                    Some(object.field(index)).filter(|node| own.is_single() || !node.is_vacant())
                && let Some(value) = items(own, node).next()
            {
                self.format(value, Some(own), false)?;
                self.attribute_name(Tag::Static(name))?;
                escape(&self.value, true, &mut self.text)?;
                self.text.push('"');
            }
        }
        match info.text {
            Some(index) => self.simple_content(
                &open,
                object.field(index),
                Some(&info.fields[index]),
                field,
                kept,
                info.layout == Layout::Coordinates,
            )?,
            None => self.declare(&open)?,
        }
        Ok(open)
    }

    /// The start tag up to its kept attributes.
    fn start(&mut self, tag: Tag<'_>, kept: Option<&Kept>, outer: &Level<'_>) -> Result<Open> {
        self.end_tag_start();
        if self.depth > 0 && !outer.is_mixed {
            self.new_line();
        }
        let open = Open { name: self.open_names.len(), bindings: self.prefixes.mark() };
        let bindings = kept.map_or(&[][..], |kept| &kept.bindings);
        // An element without a namespace cannot have a default one in force, whatever its values would like.
        let is_unqualified = matches!(tag, Tag::Static(XmlName { namespace: "", .. }) | Tag::Other("", ..));
        bindings
            .iter()
            .filter(|(prefix, _)| !(is_unqualified && prefix.is_empty()))
            .for_each(|(prefix, namespace)| self.prefixes.bind(prefix, namespace));
        let (prefix, local) = qualify(&mut self.prefixes, tag, true, &self.options)?;
        self.open_names.extend([prefix, if prefix.is_empty() { "" } else { ":" }, local]);
        self.text.push('<');
        self.text.push_str(&self.open_names[open.name..]);
        if self.depth == 0 {
            self.root = (self.text.len(), bindings.iter().map(|(prefix, _)| prefix.clone()).collect());
        }
        (self.depth, self.is_in_tag) = (self.depth + 1, true);
        for attribute in kept.map_or(&[][..], |kept| &kept.attributes) {
            let QName { namespace, local, prefix } = &attribute.name;
            self.attribute_name(Tag::Other(namespace, local, prefix))?;
            escape(&attribute.value, true, &mut self.text)?;
            self.text.push('"');
        }
        Ok(open)
    }

    #[inline]
    fn attribute_name(&mut self, name: Tag<'_>) -> Result<()> {
        let (prefix, local) = qualify(&mut self.prefixes, name, false, &self.options)?;
        self.text.extend([" ", prefix, if prefix.is_empty() { "" } else { ":" }, local, "=\""]);
        Ok(())
    }

    /// Declares the prefixes that the open start tag has bound.
    #[inline]
    fn declare(&mut self, open: &Open) -> Result<()> {
        self.prefixes.declare(open.bindings..self.prefixes.mark(), &mut self.text)
    }

    #[inline]
    fn end_tag_start(&mut self) {
        if std::mem::take(&mut self.is_in_tag) {
            self.text.push('>');
        }
    }

    pub fn end(&mut self, open: Open, is_inline: bool) {
        self.depth -= 1;
        if std::mem::take(&mut self.is_in_tag) {
            self.text.push_str("/>");
        } else {
            if !is_inline {
                self.new_line();
            }
            self.text.extend(["</", &self.open_names[open.name..], ">"]);
        }
        self.open_names.truncate(open.name);
        self.prefixes.unbind_to(open.bindings);
    }

    #[inline]
    fn new_line(&mut self) {
        const SPACES: &str = "                                                                ";
        if let Some(indent) = self.options.indent {
            self.text.extend(["\n", &SPACES[..(indent * self.depth).min(SPACES.len())]]);
        }
    }
}

#[inline]
fn qualify<'p, 't>(
    prefixes: &'p mut Prefixes,
    tag: Tag<'t>,
    is_element: bool,
    options: &WriteOptions,
) -> std::result::Result<(&'p str, &'t str), Error> {
    match tag {
        Tag::Static(name) => Ok((prefixes.static_prefix(name.namespace, is_element), name.local)),
        Tag::Other(_, local, _) if !is_ncname(local) => Err(not_a("an XML name", local)),
        Tag::Other(namespace, local, wish) => {
            Ok((prefixes.prefix(namespace, if options.is_canonical { "" } else { wish }, is_element), local))
        }
    }
}
