//! Writes reports in the formats of the command. A format knows no checks, and writes each file's report as it comes.
//!
//! ```
//! use cityschema::Validator;
//! use cityschema::report::{Format, Writer};
//!
//! let format: Format = "csv".parse()?;
//! let validator = format.configure(Validator::builder()).build()?;
//! let mut writer = Writer::new(format, &validator, Vec::new())?;
//! writer.add("lod2.gml", &validator.validate_file("samples/lod2.gml"))?;
//! let csv = String::from_utf8(writer.finish(0)?)?;
//! assert!(csv.contains("lod2.gml;valid"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod csv;
mod evidence;
mod format;
mod geojson;
mod html;
mod json;
mod junit;
mod objects;
mod renderer;
mod sarif;
mod skipped;
mod summary;
mod svrl;
mod text;
mod xml;

use std::fmt;
use std::io::{self, Write};

use crate::findings::report::Report;
use crate::validator::Validator;
pub use format::{Format, UnknownFormat};
pub use renderer::printable;
use renderer::{Renderer, Style};

/// Writes the reports of any number of files as one document.
pub struct Writer<W> {
    renderer: Box<dyn Renderer>,
    out: W,
}

impl<W: Write> Writer<W> {
    /// Writes the start of the document. `validator` is the one that makes the reports.
    pub fn new(format: Format, validator: &Validator, out: W) -> io::Result<Self> {
        Self::start(format, validator, Style::Plain, out)
    }

    /// The same for a terminal: [`Format::Text`] has ANSI colours.
    pub fn coloured(format: Format, validator: &Validator, out: W) -> io::Result<Self> {
        Self::start(format, validator, Style::Coloured, out)
    }

    fn start(format: Format, validator: &Validator, style: Style, mut out: W) -> io::Result<Self> {
        let mut renderer = format.renderer(validator.settings(), style);
        renderer.begin(&mut out)?;
        Ok(Self { renderer, out })
    }

    /// Writes the report of the file with this name, and flushes it.
    pub fn add(&mut self, name: &str, report: &Report) -> io::Result<()> {
        self.renderer.file(name, report, &mut self.out)?;
        self.out.flush()
    }

    /// Writes the end of the document. `passed_over` is the number of files that were left out as not being CityGML.
    pub fn finish(mut self, passed_over: u64) -> io::Result<W> {
        self.renderer.finish(passed_over, &mut self.out)?;
        self.out.flush()?;
        Ok(self.out)
    }
}

impl<W> fmt::Debug for Writer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").finish_non_exhaustive()
    }
}
