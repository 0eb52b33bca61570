//! Reads events into nodes. This file has one element's attributes and text; `children` has its content model.

mod children;
mod matching;
mod strays;

use std::io::Read;

use cityschema_xml::chars::{is_name_char, tokens};
use cityschema_xml::numbers::for_each_double;
use cityschema_xml::{Event, Limits, Name, Offset, Prefix};

use crate::extras::Attribute;
use crate::reflect::{Blank, Field, Node, Object, ShapeMut, Term, downcast_mut, next_item, not_a};
use crate::{AnyContent, Element, Error, Extension, Extras, QName, Schema};
pub(crate) use children::Frame;
use matching::Matcher;
pub(crate) use matching::{Probe, starts_with};

/// Reading, writing and dropping recurse for each level. CityGML rarely passes 30.
const MAX_DEPTH: usize = 200;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Reads a document whose root is the element `T`, with the bindings that its content may need.
pub fn from_xml<T: Element>(source: impl Read, schemas: &[&'static Schema]) -> Result<T> {
    let mut parser = Parser::open(source)?;
    schemas.iter().for_each(|schema| parser.add_schema(schema));
    parser.require_root(T::INFO)?;
    parser.root(Some(&T::INFO.field))
}

/// Reads a document with any root element: typed if one of the schemas has it.
pub fn read_any(source: impl Read, schemas: &[&'static Schema]) -> Result<Extension> {
    let mut parser = Parser::open(source)?;
    schemas.iter().for_each(|schema| parser.add_schema(schema));
    let root = parser.extension(false)?;
    parser.advance()?;
    Ok(root)
}

pub(crate) struct Parser<R> {
    pub xml: cityschema_xml::Reader<R>,
    pub event: Event,
    matcher: Matcher,
    /// The children read so far of each open element.
    siblings: Vec<Name>,
    numbers: Vec<f64>,
    /// Set within content whose schema is not known, where a name may mean something else than the global element.
    doubt: Doubt,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Doubt {
    None,
    /// Only objects are typed. GML capitalises their names, and never declares them locally.
    Unknown,
    /// Nothing is typed, since it need not be valid.
    Skipped,
}

impl<R: Read> Parser<R> {
    /// Reads up to the root's start tag.
    pub fn open(source: R) -> Result<Self> {
        let xml =
            cityschema_xml::Reader::with_limits(source, Limits { depth: MAX_DEPTH, ..Limits::default() });
        let mut parser = Self {
            xml,
            event: Event::Eof,
            matcher: Matcher::default(),
            siblings: Vec::new(),
            numbers: Vec::new(),
            doubt: Doubt::None,
        };
        parser.advance()?;
        Ok(parser)
    }

    pub fn add_schema(&mut self, schema: &'static Schema) {
        self.matcher.add_schema(schema);
    }

    pub fn require_root(&self, root: &crate::reflect::ElementInfo) -> Result<()> {
        let (names, name) = (self.xml.names(), self.xml.name());
        if (names.uri_of(name), names.local(name)) == (root.name.namespace, root.name.local) {
            return Ok(());
        }
        let message = format!(
            "the root is in the namespace \"{}\"; expected {} in \"{}\"",
            names.uri_of(name),
            root.name.local,
            root.name.namespace
        );
        Err(self.fail(Error::invalid(message), self.xml.offset()))
    }

    /// Reads the root element, whatever its name, and the rest of the document.
    pub fn root<T: Node + Blank>(&mut self, field: Option<&Field>) -> Result<T> {
        let mut root = T::blank();
        self.element(&mut root, field.and_then(|field| field.rare.default))?;
        self.advance()?;
        Ok(root)
    }

    #[inline]
    pub fn advance(&mut self) -> Result<()> {
        self.event = self.xml.next().map_err(|error| Error::from_xml(*error))?;
        Ok(())
    }

    /// Places an error, in the element that starts or ends.
    #[cold]
    fn fail(&self, error: Error, offset: Offset) -> Error {
        error.at(Some(self.xml.position(offset))).within(|| self.xml.spelling().into())
    }

    fn qname(&self, name: Name, prefix: Prefix) -> QName {
        let names = self.xml.names();
        QName {
            namespace: names.uri_of(name).into(),
            local: names.local(name).into(),
            prefix: names.prefix(prefix).into(),
        }
    }

    /// Reads from an element's start to its end. Returns what the node has no room for.
    fn element(&mut self, node: &mut dyn Node, default: Option<&str>) -> Result<Extras> {
        let mut extras = Extras::new();
        match node.shape_mut() {
            ShapeMut::Object(object) => {
                self.object(object, default)?;
                return Ok(extras);
            }
            ShapeMut::Nillable(nillable) => {
                if !self
                    .xml
                    .attribute(Name::XSI_NIL)
                    .is_some_and(|nil| matches!(nil.value.trim_ascii(), "true" | "1"))
                {
                    return nillable.value_mut().map_or(Ok(extras), |value| self.element(value, default));
                }
                self.xml
                    .attributes()
                    .filter(|attribute| attribute.name != Name::XSI_NIL)
                    .for_each(|attribute| self.keep(attribute, &mut extras));
                self.end_of_text()?;
                if !self.xml.text_is_blank() {
                    return Err(
                        self.fail(Error::invalid("a nil element must be empty"), self.xml.element_offset())
                    );
                }
                nillable.set_nil(std::mem::take(&mut extras));
                return Ok(extras);
            }
            _ => {}
        }
        self.xml.attributes().for_each(|attribute| self.keep(attribute, &mut extras));
        self.end_of_text()?;
        self.text(node, default, &mut extras)?;
        Ok(extras)
    }

    fn end_of_text(&mut self) -> Result<()> {
        self.advance()?;
        if self.event == Event::End {
            Ok(())
        } else {
            Err(self.fail(Error::invalid("only text may stand here"), self.xml.offset()))
        }
    }

    fn object(&mut self, object: &mut dyn Object, default: Option<&str>) -> Result<()> {
        let mut frame = self.begin(object, default)?;
        while self.event == Event::Start {
            self.child(object, &mut frame)?;
        }
        self.finish(object, frame)
    }

    /// Reads an object's attributes, and its text up to the first child.
    #[inline]
    pub fn begin(&mut self, object: &mut dyn Object, default: Option<&str>) -> Result<Frame> {
        let info = object.info();
        let mut frame = Frame::new(info, self.siblings.len());
        let mut required = 0;
        for attribute in self.xml.attributes() {
            let Some(index) = self.matcher.attribute(info, attribute.name, self.xml.names()) else {
                self.keep(attribute, &mut frame.extras);
                continue;
            };
            let field = &info.fields[index];
            required += field.min as usize;
            let parsed = parse(
                &self.xml,
                attribute.value,
                next_item(field, object.field_mut(index)),
                &mut self.numbers,
            );
            parsed.map_err(|error| self.fail(error, attribute.offset))?;
        }
        if required < info.required_attributes {
            return Err(self.missing_attribute(info.fields));
        }
        self.advance()?;
        match info.text {
            Some(index) => self.text(
                object.field_mut(index),
                default.filter(|_| self.event == Event::End),
                &mut frame.extras,
            )?,
            None => self.refuse_text(&mut frame)?,
        }
        Ok(frame)
    }

    #[cold]
    fn missing_attribute(&self, fields: &[Field]) -> Error {
        let is_given = |namespace, local| {
            self.xml.names().find(namespace, local).and_then(|name| self.xml.attribute(name)).is_some()
        };
        let missing = fields.iter().find_map(|field| match field.term {
            Term::Attribute(name) if field.min > 0 && !is_given(name.namespace, name.local) => {
                Some(name.local)
            }
            _ => None,
        });
        self.fail(
            Error::invalid(format!("the attribute {} is missing", missing.unwrap_or_default())),
            self.xml.offset(),
        )
    }

    #[inline]
    fn text(&mut self, node: &mut dyn Node, default: Option<&str>, extras: &mut Extras) -> Result<()> {
        let mut text = self.xml.text();
        if let Some(default) = default.filter(|_| text.is_empty()) {
            (text, extras.kept_mut().was_empty) = (default, true);
        }
        // Text of an unknown type, or of one that xsi:type has changed, may be qualified names.
        if self.doubt > Doubt::None || !extras.is_empty() {
            self.keep_bindings(text, extras);
        }
        parse(&self.xml, text, node, &mut self.numbers)
            .map_err(|error| self.fail(error, self.xml.element_offset()))
    }

    #[cold]
    fn keep(&self, attribute: cityschema_xml::Attribute<'_>, extras: &mut Extras) {
        extras.kept_mut().attributes.push(Attribute {
            name: self.qname(attribute.name, attribute.prefix),
            value: attribute.value.into(),
        });
        self.keep_bindings(attribute.value, extras);
        if attribute.name == Name::XSI_TYPE && !attribute.value.contains(':') {
            self.keep_binding("", extras);
        }
    }

    fn keep_bindings(&self, text: &str, extras: &mut Extras) {
        for (colon, _) in text.match_indices(':').filter(|&(colon, _)| text[..colon].ends_with(is_name_char))
        {
            self.keep_binding(text[..colon].rsplit(|c| !is_name_char(c)).next().unwrap_or_default(), extras);
        }
    }

    fn keep_binding(&self, prefix: &str, extras: &mut Extras) {
        if let Some(namespace) = self.xml.resolve_prefix(prefix).filter(|_| prefix != "xml")
            && extras.kept().is_none_or(|kept| kept.bindings.iter().all(|(known, _)| known != prefix))
        {
            extras.kept_mut().bindings.push((prefix.into(), self.xml.names().uri(namespace).into()));
        }
    }

    /// Reads the element that starts as its global declaration has it, or as unknown content.
    fn extension(&mut self, is_skipped: bool) -> Result<Extension> {
        let outer = self.doubt;
        self.doubt = if is_skipped { Doubt::Skipped } else { outer };
        let info = self.matcher.global(self.xml.name(), self.xml.names()).filter(|info| match self.doubt {
            Doubt::None => true,
            Doubt::Unknown => info.name.local.starts_with(char::is_uppercase),
            Doubt::Skipped => false,
        });
        let (mut extension, default) = match info {
            Some(info) => {
                self.doubt = Doubt::None;
                (Extension::typed(info, (info.blank)()), info.field.rare.default)
            }
            None => {
                self.doubt = self.doubt.max(Doubt::Unknown);
                (
                    Extension::unknown(self.qname(self.xml.name(), self.xml.prefix()), AnyContent::default()),
                    None,
                )
            }
        };
        let read = extension.node_mut().map(|node| self.element(node, default)).transpose();
        self.doubt = outer;
        extension.set_leftover(read?.unwrap_or_default());
        Ok(extension)
    }
}

/// Parses a value, or a list of them.
#[inline]
fn parse<R>(
    xml: &cityschema_xml::Reader<R>,
    text: &str,
    node: &mut dyn Node,
    numbers: &mut Vec<f64>,
) -> Result<()> {
    if let Some(list) = downcast_mut::<Vec<f64>>(node) {
        numbers.clear();
        for_each_double(text, |number| numbers.push(number))
            .map_err(|item| not_a("a number", &text[item]))?;
        list.clone_from(numbers);
        return Ok(());
    }
    match node.shape_mut() {
        ShapeMut::Slot(list) => tokens(text).try_for_each(|token| parse(xml, token, list.add(), numbers)),
        ShapeMut::Value(value) => {
            value.read(text).map_err(|expected| not_a(expected, text))?;
            if let Some(name) = downcast_mut::<QName>(value) {
                let namespace = xml
                    .resolve_prefix(&name.prefix)
                    .ok_or_else(|| not_a("a name with a declared prefix", text))?;
                name.namespace = xml.names().uri(namespace).into();
            }
            Ok(())
        }
        _ => Ok(()),
    }
}
