//! Writes nodes as XML.

mod checks;
mod level;
mod markup;
mod output;

use std::io::Write;

use crate::read::{Parser, Result};
use crate::reflect::{Blank, Node};
use crate::{Element, Extension, Schema};
pub(crate) use level::Level;
pub(crate) use output::{Open, Output, Tag};

/// How XML is written.
#[derive(Clone, Debug)]
#[must_use]
pub struct WriteOptions {
    decimals: Option<usize>,
    indent: Option<usize>,
    checks: bool,
    /// Whether prefixes and the white space of unknown content are normalised too, for comparing.
    is_canonical: bool,
    schemas: Vec<&'static Schema>,
}

impl Default for WriteOptions {
    fn default() -> Self {
        Self { decimals: None, indent: Some(2), checks: true, is_canonical: false, schemas: Vec::new() }
    }
}

impl WriteOptions {
    /// Indented by two spaces, with each number in its shortest exact form.
    pub fn new() -> Self {
        Self::default()
    }

    /// Writes coordinates with this many decimals. The AdV wants three. Other numbers are not rounded.
    pub fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = Some(decimals.into());
        self
    }

    /// Indents by this many spaces; `None` writes no line breaks either.
    pub fn indent(mut self, spaces: Option<u8>) -> Self {
        self.indent = spaces.map(usize::from);
        self
    }

    /// Writes faulty ids, URIs, ranges and occurrences as they are, instead of failing.
    pub fn unchecked(mut self) -> Self {
        self.checks = false;
        self
    }

    /// Uses the prefixes of these bindings.
    pub fn schema(mut self, schema: &'static Schema) -> Self {
        schema.add_to(&mut self.schemas);
        self
    }

    pub(crate) fn exact() -> Self {
        Self::new().indent(None).unchecked()
    }

    pub(crate) fn canonical() -> Self {
        Self { is_canonical: true, ..Self::exact() }
    }
}

/// Writes an element as a document of its own.
pub fn to_xml<T: Element>(element: &T, sink: impl Write, options: &WriteOptions) -> Result<()> {
    Output::new(options).document(sink, |output, level| output.term(&T::INFO.field, element, level))
}

impl Extension {
    /// Writes the element as a document of its own.
    pub fn write(&self, sink: impl Write, options: &WriteOptions) -> Result<()> {
        Output::new(options).document(sink, |output, level| output.extension(self, level))
    }
}

pub(crate) fn extension_to_xml(extension: &Extension, options: &WriteOptions) -> Result<String> {
    Output::new(options).fragment(|output, level| output.extension(extension, level))
}

pub(crate) fn reread<T: Element>(extension: &Extension) -> Result<T> {
    let text = extension_to_xml(extension, &WriteOptions::exact())?;
    Parser::open(text.as_bytes())?.root(Some(&T::INFO.field)).map_err(|error| error.at(None))
}

/// Reads the content of one generated type as another: as the type that its `xsi:type` names, or as the same element
/// in bindings of a reduced schema. `schemas` are the bindings of the target.
pub fn convert<From: Node, To: Node + Blank>(from: &From, schemas: &[&'static Schema]) -> Result<To> {
    let field = crate::reflect::element("", "converted");
    let text =
        Output::new(&WriteOptions::exact()).fragment(|output, level| output.term(&field, from, level))?;
    let mut parser = Parser::open(text.as_bytes())?;
    schemas.iter().for_each(|schema| parser.add_schema(schema));
    parser.root(None).map_err(|error| error.at(None))
}
