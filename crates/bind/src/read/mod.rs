//! Reads XML events into nodes, guided by the tables of their types.
//!
//! [`Parser`] is one recursive descent parser in three files: `element` reads an element's attributes and text,
//! `children` follows its content model, and `strays` keeps what the model has no field for.

mod children;
mod element;
mod frame;
mod matching;
mod strays;

use std::io::Read;
use std::sync::Arc;

use cityschema_xml::{Event, Limits, Name, Offset, Prefix};

use crate::error::Result;
use crate::extras::Surroundings;
use crate::reflect::{Blank, ElementInfo, Field, Node, TypeInfo};
use crate::{Element, Error, Extension, QName, Schema};
pub(crate) use frame::Frame;
use matching::Matcher;
pub(crate) use matching::{Probe, starts_with};

/// Reading, writing and dropping recurse for each level, so the depth is limited. CityGML rarely exceeds 30.
const MAX_DEPTH: usize = 200;

/// Reads a document whose root is the element `T`, with the bindings that its content may need.
///
/// ```
/// use cityschema_types::{from_xml, v2};
///
/// let xml = "<Point xmlns='http://www.opengis.net/gml'><pos>1 2 3</pos></Point>";
/// let point: v2::gml::Point = from_xml(xml.as_bytes(), &[&v2::SCHEMA])?;
/// # Ok::<(), cityschema_types::Error>(())
/// ```
pub fn from_xml<T: Element>(source: impl Read, schemas: &[&'static Schema]) -> Result<T> {
    let mut parser = Parser::open(source, schemas)?;
    parser.require_root(T::INFO)?;
    parser.root(Some(&T::INFO.field))
}

/// Reads a document with any root element: typed if one of the schemas has it.
///
/// ```no_run
/// use cityschema_types::{Explore, SCHEMAS, read_any};
///
/// let root = read_any(std::fs::File::open("any-version.gml")?, SCHEMAS)?;
/// println!("{} city objects", root.city_objects().count());
/// # Ok::<(), cityschema_types::Error>(())
/// ```
pub fn read_any(source: impl Read, schemas: &[&'static Schema]) -> Result<Extension> {
    let mut parser = Parser::open(source, schemas)?;
    let root = parser.extension(Context::Known)?;
    parser.advance()?;
    Ok(root)
}

/// Reads an element from text that the user never sees.
#[cfg(feature = "serde")]
pub(crate) fn read_fragment(text: &str) -> Result<Extension> {
    let mut parser = Parser::open(text.as_bytes(), &[])?;
    parser.setup.hides_positions = true;
    let root = parser.extension(Context::Known)?;
    parser.advance()?;
    Ok(root)
}

/// Reads one document.
pub(crate) struct Parser<R> {
    pub xml: cityschema_xml::Reader<R>,
    /// The event at which `xml` stands.
    event: Event,
    matcher: Matcher,
    /// A stack of the children read so far: those of each open element follow those of its parent.
    siblings: Vec<Name>,
    /// A buffer for lists of numbers, so that each list is allocated once, when its length is known.
    numbers: Vec<f64>,
    context: Context,
    setup: Setup,
}

/// What a parser has been told, and another needs to read more of the same document.
#[derive(Clone, Default)]
pub(crate) struct Setup {
    schemas: Vec<&'static Schema>,
    /// Whether the user never sees the text, so that positions in it would mislead.
    pub hides_positions: bool,
    pub surroundings: Option<Arc<Surroundings>>,
}

/// How much is known of the content being read. That decides whether an element with the name of a global
/// declaration gets that declaration's type. The variants are ordered from the most known to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Context {
    /// The parent's type is known, so the name means the global element.
    Known,
    /// The parent's type is unknown, and may declare a local element of the same name. Only GML objects are typed:
    /// GML capitalises their names, and never declares them locally.
    Unknown,
    /// Under a wildcard with `processContents="skip"`. Nothing is typed, since the content need not be valid.
    Skipped,
}

impl<R: Read> Parser<R> {
    /// Reads up to the root's start tag.
    pub fn open(source: R, schemas: &[&'static Schema]) -> Result<Self> {
        let limits = Limits { depth: MAX_DEPTH, ..Limits::default() };
        let mut parser = Self {
            xml: cityschema_xml::Reader::with_limits(source, limits),
            event: Event::Eof,
            matcher: Matcher::default(),
            siblings: Vec::new(),
            numbers: Vec::new(),
            context: Context::Known,
            setup: Setup::default(),
        };
        parser.advance()?;
        for schema in schemas {
            parser.add_schema(schema);
        }
        Ok(parser)
    }

    /// Makes the global elements of a schema and its imports known.
    pub fn add_schema(&mut self, schema: &'static Schema) {
        self.matcher.add_schema(schema);
        self.setup.schemas.push(schema);
    }

    pub fn setup(&self) -> Setup {
        self.setup.clone()
    }

    pub fn setup_mut(&mut self) -> &mut Setup {
        &mut self.setup
    }

    pub fn adopt(&mut self, setup: &Setup) {
        for schema in &setup.schemas {
            self.matcher.add_schema(schema);
        }
        self.setup = setup.clone();
    }

    /// Whether it has paused at the end tag of a child of the root.
    pub fn is_after_child(&self) -> bool {
        self.event == Event::End && self.xml.depth() == 1
    }

    /// Moves on from there to the next tag.
    pub fn resume(&mut self, frame: &mut Frame) -> Result<()> {
        self.advance()?;
        self.text_after_child(frame)
    }

    /// Fails unless the element that starts is `root`.
    pub fn require_root(&self, root: &ElementInfo) -> Result<()> {
        let namespace = self.xml.names().uri_of(self.xml.name());
        let local = self.xml.names().local(self.xml.name());
        if namespace == root.name.namespace && local == root.name.local {
            return Ok(());
        }
        let message = format!(
            "the root is in the namespace \"{namespace}\"; expected {} in \"{}\"",
            root.name.local, root.name.namespace
        );
        Err(self.locate(Error::invalid(message), self.xml.offset()))
    }

    /// Reads the root element, whatever its name, and the rest of the document.
    pub fn root<T: Node + Blank>(&mut self, field: Option<&Field>) -> Result<T> {
        let mut root = T::blank();
        self.element(&mut root, field.and_then(|field| field.rare.default))?;
        self.advance()?;
        Ok(root)
    }

    /// Moves on to the next tag, or to the end of the document.
    #[inline]
    pub fn advance(&mut self) -> Result<()> {
        self.event = self.xml.next().map_err(|error| Error::from_xml(*error))?;
        Ok(())
    }

    #[inline]
    pub fn is_at_start_tag(&self) -> bool {
        self.event == Event::Start
    }

    /// Whether the child that starts belongs to one of the first `end` fields of a type.
    pub fn fits_before(&mut self, info: &'static TypeInfo, end: usize) -> bool {
        self.first_match(info.fields).is_some_and(|index| index < end)
    }

    /// The height of the stack of siblings, for [`Self::skip_child`] and [`Frame::has_ended_child`].
    pub fn sibling_count(&self) -> usize {
        self.siblings.len()
    }

    /// Recovers from a fault in a child of the root by skipping the rest of that child. `sibling_count` was taken
    /// before the child started.
    pub fn skip_child(&mut self, sibling_count: usize) -> Result<()> {
        self.siblings.truncate(sibling_count);
        self.context = Context::Known;
        while self.xml.depth() > 1 {
            self.advance()?;
        }
        // At a depth of 1 this is the child's end tag. At 0 it is the root's, which the caller has yet to handle.
        if self.xml.depth() == 1 {
            self.advance()?;
        }
        Ok(())
    }

    /// The index of the first field or variant that the element that starts certainly fits.
    #[inline]
    fn first_match(&mut self, fields: &'static [Field]) -> Option<usize> {
        self.matcher.first(fields, self.xml.name(), self.xml.names())
    }

    /// Gives an error its position, and the name of the element that starts or ends.
    #[cold]
    fn locate(&self, error: Error, offset: Offset) -> Error {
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
}
