//! Reads one element: its attributes, its text, and `xsi:nil`.
//!
//! A parameter called `default` is the value that the element's declaration gives it if it is empty.

use std::io::Read;

use cityschema_xml::chars::{is_name_char, tokens};
use cityschema_xml::numbers::for_each_double;
use cityschema_xml::{Event, Name};

use super::{Context, Frame, Parser};
use crate::error::Result;
use crate::extras::{Attribute, Origin};
use crate::reflect::{
    ElementInfo, Field, MaybeNil, Node, Object, ShapeMut, Term, XmlName, downcast_mut, next_item, not_a,
};
use crate::{AnyContent, Error, Extension, Extras, QName};

impl<R: Read> Parser<R> {
    /// Reads from an element's start tag to its end tag. Returns the leftover: the extras of an element whose node is
    /// a bare value, and so has no room for them.
    pub(super) fn element(&mut self, node: &mut dyn Node, default: Option<&str>) -> Result<Extras> {
        match node.shape_mut() {
            ShapeMut::Object(object) => {
                self.object(object, default)?;
                Ok(Extras::new())
            }
            ShapeMut::Nillable(nillable) => self.nillable_element(nillable, default),
            _ => self.simple_element(node, default),
        }
    }

    #[inline]
    fn simple_element(&mut self, node: &mut dyn Node, default: Option<&str>) -> Result<Extras> {
        let mut leftover = Extras::new();
        for attribute in self.xml.attributes() {
            self.keep_attribute(attribute, &mut leftover);
        }
        self.advance_to_end_tag()?;
        self.text(node, default, &mut leftover)?;
        Ok(leftover)
    }

    fn nillable_element(&mut self, nillable: &mut dyn MaybeNil, default: Option<&str>) -> Result<Extras> {
        if self.is_nil() {
            nillable.set_nil(self.nil_element()?);
            return Ok(Extras::new());
        }
        match nillable.value_mut() {
            Some(value) => self.element(value, default),
            None => Ok(Extras::new()),
        }
    }

    fn is_nil(&self) -> bool {
        self.xml.attribute(Name::XSI_NIL).is_some_and(|nil| matches!(nil.value.trim_ascii(), "true" | "1"))
    }

    /// Reads an element that is nil, and returns its other attributes.
    fn nil_element(&mut self) -> Result<Extras> {
        let mut extras = Extras::new();
        for attribute in self.xml.attributes() {
            if attribute.name != Name::XSI_NIL {
                self.keep_attribute(attribute, &mut extras);
            }
        }
        self.advance_to_end_tag()?;
        if !self.xml.text_is_blank() {
            let error = Error::invalid("a nil element must be empty");
            return Err(self.locate(error, self.xml.element_offset()));
        }
        Ok(extras)
    }

    /// Moves on to the end tag of an element that may have no children.
    fn advance_to_end_tag(&mut self) -> Result<()> {
        self.advance()?;
        if self.event != Event::End {
            return Err(self.locate(Error::invalid("only text may stand here"), self.xml.offset()));
        }
        Ok(())
    }

    fn object(&mut self, object: &mut dyn Object, default: Option<&str>) -> Result<()> {
        let origin = object.info().is_city_object().then(|| self.origin());
        let mut frame = self.begin(object, default)?;
        while self.is_at_start_tag() {
            self.child(object, &mut frame)?;
        }
        self.finish(object, frame)?;
        if let Some(origin) = origin
            && let Some(extras) = object.extras_mut()
        {
            extras.set_origin(origin);
        }
        Ok(())
    }

    /// That of the element that starts.
    fn origin(&self) -> Origin {
        let position =
            if self.setup.hides_positions { None } else { Some(self.xml.position(self.xml.offset())) };
        Origin { position, surroundings: self.setup.surroundings.clone() }
    }

    /// Reads an object's attributes, and its text up to the first child.
    #[inline]
    pub fn begin(&mut self, object: &mut dyn Object, default: Option<&str>) -> Result<Frame> {
        let info = object.info();
        let mut frame = Frame::new(info, self.siblings.len());
        self.attributes(object, &mut frame)?;
        self.advance()?;
        match info.text {
            Some(index) => {
                // An element with children is not empty, so its default does not apply.
                let default = if self.event == Event::End { default } else { None };
                self.text(object.field_mut(index), default, &mut frame.extras)?;
            }
            None => self.require_no_text(&mut frame)?,
        }
        Ok(frame)
    }

    #[inline]
    fn attributes(&mut self, object: &mut dyn Object, frame: &mut Frame) -> Result<()> {
        let info = frame.info;
        // No attribute occurs twice in well-formed XML, so a count tells whether all required ones are there.
        let mut required_count = 0;
        for attribute in self.xml.attributes() {
            let Some(index) = self.matcher.attribute(info, attribute.name, self.xml.names()) else {
                self.keep_attribute(attribute, &mut frame.extras);
                continue;
            };
            let field = &info.fields[index];
            required_count += field.min as usize;
            let node = next_item(field, object.field_mut(index));
            parse(&self.xml, attribute.value, node, &mut self.numbers)
                .map_err(|error| self.locate(error, attribute.offset))?;
        }
        if required_count < info.required_attributes {
            return Err(self.missing_attribute(info.fields));
        }
        Ok(())
    }

    #[cold]
    fn missing_attribute(&self, fields: &[Field]) -> Error {
        let missing = fields.iter().find_map(|field| match field.term {
            Term::Attribute(name) if field.min > 0 && !self.has_attribute(name) => Some(name.local),
            _ => None,
        });
        let message = format!("the attribute {} is missing", missing.unwrap_or_default());
        self.locate(Error::invalid(message), self.xml.offset())
    }

    fn has_attribute(&self, name: XmlName) -> bool {
        let interned = self.xml.names().find(name.namespace, name.local);
        interned.is_some_and(|name| self.xml.attribute(name).is_some())
    }

    /// Parses the text before the current tag into `node`.
    #[inline]
    fn text(&mut self, node: &mut dyn Node, default: Option<&str>, extras: &mut Extras) -> Result<()> {
        let mut text = self.xml.text();
        if let Some(default) = default
            && text.is_empty()
        {
            text = default;
            extras.kept_mut().was_empty = true;
        }
        // Text of an unknown type, or of one that xsi:type has changed, may hold qualified names.
        if self.context != Context::Known || !extras.is_empty() {
            self.keep_bindings(text, extras);
        }
        parse(&self.xml, text, node, &mut self.numbers)
            .map_err(|error| self.locate(error, self.xml.element_offset()))
    }

    /// Keeps an attribute that has no field.
    #[cold]
    fn keep_attribute(&self, attribute: cityschema_xml::Attribute<'_>, extras: &mut Extras) {
        let name = self.qname(attribute.name, attribute.prefix);
        extras.kept_mut().attributes.push(Attribute { name, value: attribute.value.into() });
        self.keep_bindings(attribute.value, extras);
        // A type name without a prefix is in the default namespace.
        if attribute.name == Name::XSI_TYPE && !attribute.value.contains(':') {
            self.keep_binding("", extras);
        }
    }

    /// Keeps the binding of everything in a value that looks like a prefix, so that the writer can declare it again.
    fn keep_bindings(&self, value: &str, extras: &mut Extras) {
        for (colon, _) in value.match_indices(':') {
            let prefix = value[..colon].rsplit(|c| !is_name_char(c)).next().unwrap_or_default();
            if !prefix.is_empty() {
                self.keep_binding(prefix, extras);
            }
        }
    }

    fn keep_binding(&self, prefix: &str, extras: &mut Extras) {
        // `xml` is bound without a declaration.
        if prefix == "xml" {
            return;
        }
        let Some(namespace) = self.xml.resolve_prefix(prefix) else { return };
        let kept = extras.kept_mut();
        if kept.namespace_of(prefix).is_none() {
            kept.bindings.push((prefix.into(), self.xml.names().uri(namespace).into()));
        }
    }

    /// Reads the element that starts by its global declaration, or else as unknown content. `context` is what its
    /// parent's type says of it.
    pub(super) fn extension(&mut self, context: Context) -> Result<Extension> {
        let outer_context = self.context;
        let context = context.max(outer_context);
        let declaration = self.global_declaration(context);
        let mut extension = match declaration {
            Some(info) => {
                self.context = Context::Known;
                Extension::typed(info, (info.blank)())
            }
            None => {
                self.context = context.max(Context::Unknown);
                Extension::unknown(self.qname(self.xml.name(), self.xml.prefix()), AnyContent::default())
            }
        };
        let default = declaration.and_then(|info| info.field.rare.default);
        let leftover = match extension.node_mut() {
            Some(node) => self.element(node, default),
            None => Ok(Extras::new()),
        };
        self.context = outer_context;
        extension.set_leftover(leftover?);
        Ok(extension)
    }

    /// The global declaration of the element that starts, if it applies in this context.
    fn global_declaration(&mut self, context: Context) -> Option<&'static ElementInfo> {
        let info = self.matcher.global(self.xml.name(), self.xml.names())?;
        match context {
            Context::Known => Some(info),
            Context::Unknown if info.name.local.starts_with(char::is_uppercase) => Some(info),
            Context::Unknown | Context::Skipped => None,
        }
    }
}

/// Parses a value, or a list of them, into `node`. `numbers` is a buffer.
#[inline]
fn parse<R>(
    xml: &cityschema_xml::Reader<R>,
    text: &str,
    node: &mut dyn Node,
    numbers: &mut Vec<f64>,
) -> Result<()> {
    // Coordinates are most of a document, so they are parsed without a dynamic call for each number.
    if let Some(list) = downcast_mut::<Vec<f64>>(node) {
        numbers.clear();
        for_each_double(text, |number| numbers.push(number))
            .map_err(|item| not_a("a number", &text[item]))?;
        list.clone_from(numbers);
        return Ok(());
    }
    match node.shape_mut() {
        ShapeMut::Slot(list) => {
            for token in tokens(text) {
                parse(xml, token, list.add(), numbers)?;
            }
        }
        ShapeMut::Value(value) => {
            value.read(text).map_err(|expected| not_a(expected, text))?;
            // A value cannot see the document's bindings, so a name's prefix is resolved here.
            if let Some(name) = downcast_mut::<QName>(value) {
                let Some(namespace) = xml.resolve_prefix(&name.prefix) else {
                    return Err(not_a("a name with a declared prefix", text));
                };
                name.namespace = xml.names().uri(namespace).into();
            }
        }
        _ => {}
    }
    Ok(())
}
