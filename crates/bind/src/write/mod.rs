//! Writes nodes as XML, and converts between types by writing one and reading the other.

mod checks;
mod escape;
mod options;
mod output;
mod parent;
mod prefixes;

use std::io::Write;

use crate::error::Result;
use crate::explore::first_object;
use crate::read::Parser;
use crate::reflect::{Blank, Field, Layout, Node};
use crate::version::differ_in_version;
use crate::{Element, Error, Extension, Schema};
pub use options::WriteOptions;
pub(crate) use output::{EndTag, OpenElement, Output, OutputName};
pub(crate) use parent::Parent;

/// Writes an element as a document of its own.
///
/// ```
/// use cityschema_types::{WriteOptions, to_xml, v2};
///
/// let mut xml = Vec::new();
/// to_xml(&v2::building::Building::default(), &mut xml, &WriteOptions::new().schema(&v2::SCHEMA))?;
/// assert!(String::from_utf8_lossy(&xml).contains("<bldg:Building"));
/// # Ok::<(), cityschema_types::Error>(())
/// ```
pub fn to_xml<T: Element>(element: &T, sink: impl Write, options: &WriteOptions) -> Result<()> {
    let mut output = Output::new(options);
    output.term(&T::INFO.field, element, &mut Parent::default())?;
    output.write_document(sink)
}

impl Extension {
    /// Writes the element as a document of its own.
    pub fn write(&self, sink: impl Write, options: &WriteOptions) -> Result<()> {
        let mut output = Output::new(options);
        output.extension(self, &Parent::default())?;
        output.write_document(sink)
    }
}

/// The text of an element, without an XML declaration.
pub(crate) fn extension_to_xml(extension: &Extension, options: &WriteOptions) -> Result<String> {
    let mut output = Output::new(options);
    output.extension(extension, &Parent::default())?;
    output.into_fragment()
}

/// Reads an extension as `T`, by way of its text.
pub(crate) fn reread<T: Element>(extension: &Extension) -> Result<T> {
    let text = extension_to_xml(extension, &WriteOptions::exact())?;
    read_back(&text, Some(&T::INFO.field), &[])
}

/// Reads the content of one generated type as another: as the type that its `xsi:type` names, or as the same element
/// in bindings of a reduced schema. `schemas` are the bindings of the target.
///
/// It fails between versions of CityGML, for which the feature `upgrade` has `Reader::open_any` and `Writer::write_as`,
/// and for the types of a profile, which have `From` and `TryFrom`.
pub fn convert<From: Node, To: Node + Blank>(from: &From, schemas: &[&'static Schema]) -> Result<To> {
    require_convertible(from, &To::blank())?;
    // A type need not belong to a global element, so its content is written under a name made up for it.
    let field = crate::reflect::element("", "converted");
    let mut output = Output::new(&WriteOptions::exact());
    output.term(&field, from, &mut Parent::default())?;
    let converted = read_back(&output.into_fragment()?, None, schemas)?;
    // A blank enum or property does not show its version.
    require_convertible(from, &converted)?;
    Ok(converted)
}

fn require_convertible(from: &dyn Node, to: &dyn Node) -> Result<()> {
    let Some((from, to)) = first_object(from).zip(first_object(to)) else {
        return Ok(());
    };
    let problem = if differ_in_version(from.info(), to.info()) {
        "the types belong to different versions; convert the document with the feature `upgrade`"
    } else if from.info().layout == Layout::Restricted || to.info().layout == Layout::Restricted {
        "the type of a profile converts with `From` and `TryFrom`"
    } else {
        return Ok(());
    };
    Err(Error::invalid(problem).within(|| from.type_name().into()))
}

/// Reads text that was just written. The caller never sees that text, so errors lose their position in it.
fn read_back<T: Node + Blank>(text: &str, field: Option<&Field>, schemas: &[&'static Schema]) -> Result<T> {
    let mut parser = Parser::open(text.as_bytes(), schemas)?;
    parser.setup_mut().hides_positions = true;
    parser.root(field).map_err(|error| error.at(None))
}
