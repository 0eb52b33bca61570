//! Converts documents between CityGML 1.0, 2.0 and 3.0, and says what that has changed or lost.
//!
//! ```
//! use cityschema::convert::Converter;
//! use cityschema::{Verdict, Version};
//!
//! let converter = Converter::builder(Version::V3).build()?;
//! let mut output = Vec::new();
//! let report = converter.convert(std::fs::File::open("samples/lod2.gml")?, &mut output)?;
//! for finding in &report.findings {
//!     println!("line {}: {} [{}]", finding.line, finding.message, finding.rule);
//! }
//! assert_eq!(report.verdict, Verdict::Valid);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The verdict is `Valid` if nothing is lost, `Invalid` if the output is written and the report has errors, and
//! `Unchecked` if there is no output. With the feature `batch`, `output::Batch` converts folders and archives.

mod builder;
mod findings;
mod reader;
mod rules;

use std::fmt;
use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::sync::Arc;

use cityschema_convert::{Conversion, Mapping, Options, Relocate, Route, Schema, Spool};
use cityschema_xsd::SchemaError;

use crate::findings::report::{Report, Verdict, Version, Written};
use crate::plan::PerVersion;
use crate::validator::Validator;
pub use builder::Builder;
pub use reader::Converting;
#[cfg(feature = "formats")]
pub(crate) use rules::rule_specs;
pub use rules::rules;

/// Parts of the output are collected up to this size before they are written.
const BLOCK_BYTES: usize = 64 << 10;

/// Converts documents of any version to one. Build it once, then use it from any number of threads.
pub struct Converter {
    to: Version,
    /// Checks the input against its schemas, and has those of both sides.
    validator: Validator,
    /// The user's first.
    mappings: Vec<Mapping>,
    mapping_files: Vec<PathBuf>,
    routes: PerVersion<Result<Arc<Route>, SchemaError>>,
}

impl fmt::Debug for Converter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Converter").field("to", &self.to).finish_non_exhaustive()
    }
}

impl Converter {
    /// Starts with the built-in schemas and mappings.
    pub fn builder(to: Version) -> Builder {
        Builder::new(to)
    }

    /// Converts a document that can be read only once. It is read several times, so a copy is kept, beyond 4 MiB in a
    /// temporary file.
    ///
    /// Only a failure to write is an `Err`. Nothing is written for a document that is malformed.
    pub fn convert(&self, source: impl Read, output: impl Write) -> io::Result<Report> {
        match Spool::of(source) {
            Ok(spool) => self.convert_with(|| Ok(spool.reader()), output),
            Err(error) => Ok(self.validator.unchecked(&format!("cannot read: {error}"))),
        }
    }

    /// The same for a document that `open` gives from its start each time, such as a file.
    pub fn convert_with<R: Read>(
        &self,
        open: impl FnMut() -> io::Result<R>,
        output: impl Write,
    ) -> io::Result<Report> {
        self.convert_relocated(open, output, None)
    }

    /// A reader that gives a document of any version as this converter's.
    ///
    /// It has read the whole source when this returns, and fails here if that is malformed or not CityGML.
    ///
    /// ```
    /// use std::io::Read;
    ///
    /// let converter = cityschema::convert::Converter::builder(cityschema::Version::V3).build()?;
    /// let mut reader = converter.reader(std::fs::File::open("samples/lod1.gml")?)?;
    /// let mut text = String::new();
    /// reader.read_to_string(&mut text)?;
    /// assert!(text.contains("http://www.opengis.net/citygml/3.0"));
    /// assert_eq!(reader.report().verdict, cityschema::Verdict::Valid);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn reader(&self, source: impl Read) -> io::Result<Converting> {
        Converting::new(self, Spool::of(source)?)
    }

    /// The validator that checks each input against its schemas. A [`Writer`](crate::report::Writer) of reports takes it.
    pub fn validator(&self) -> &Validator {
        &self.validator
    }

    /// The schemas, catalogs and mappings that it has read. A program should write over none of them.
    pub fn files(&self) -> Vec<PathBuf> {
        [self.validator.files(), self.mapping_files.clone()].concat()
    }

    pub(crate) fn convert_relocated<R: Read>(
        &self,
        mut open: impl FnMut() -> io::Result<R>,
        mut output: impl Write,
        relocate: Option<Relocate>,
    ) -> io::Result<Report> {
        let report = self.validator.validate_with(&mut open);
        let mut source = match self.begin(&report, open, relocate) {
            Ok(source) => source,
            Err(reason) => return Ok(report.not_written(reason)),
        };
        let mut block = Vec::new();
        loop {
            let has_more = match source.fill(&mut block) {
                Ok(has_more) => has_more,
                Err(error) => return Ok(report.not_written(Some(error.to_string()))),
            };
            output.write_all(&block)?;
            if !has_more {
                break;
            }
        }
        output.flush()?;
        Ok(self.conclusion().apply(report, source.remarks()))
    }

    /// The error is the reason why there will be no output, unless the report has it already.
    fn begin<R: Read, F: FnMut() -> io::Result<R>>(
        &self,
        report: &Report,
        mut open: F,
        relocate: Option<Relocate>,
    ) -> Result<Source<R, F>, Option<String>> {
        let is_malformed = report.counts.keys().any(|rule| findings::FATAL_RULES.contains(&rule.as_str()));
        if report.verdict == Verdict::Unchecked || is_malformed {
            return Err(None);
        }
        let from = match report.citygml {
            Some(from) if !report.is_foreign => from,
            _ => return Err(Some("the file is not CityGML 1.0, 2.0 or 3.0".into())),
        };
        if from == self.to {
            return open().map(Source::Unchanged).map_err(|error| Some(format!("cannot read: {error}")));
        }
        let route = self.route(from).map_err(|error| Some(error.to_string()))?;
        let settings = self.validator.settings();
        let mut options = Options::default();
        options.limits = settings.limits;
        options.max_losses = settings.max_findings.map(usize::from);
        options.relocate = relocate;
        let conversion = Conversion::new(route, options, open).map_err(|error| Some(error.to_string()))?;
        Ok(Source::Converted(Box::new(conversion)))
    }

    fn route(&self, from: Version) -> Result<Arc<Route>, SchemaError> {
        let make = || {
            let source = schema(&self.validator, from.of_schemas())?;
            let target = schema(&self.validator, self.to.of_schemas())?;
            Ok(Arc::new(Route::new(&source, &target, &self.mappings)))
        };
        self.routes.get_or_make(Some(from.of_schemas()), make).clone()
    }

    fn conclusion(&self) -> findings::Conclusion {
        let written = Written { citygml: Some(self.to), path: None };
        findings::Conclusion { written, frontend: self.validator.settings().frontend }
    }
}

fn schema(validator: &Validator, version: cityschema_schemas::Version) -> Result<Schema, SchemaError> {
    Ok(Schema { version, tables: Arc::clone(validator.schemas().tables(version)?) })
}

/// Where the output comes from.
enum Source<R, F> {
    /// A document that has the version already.
    Unchanged(R),
    Converted(Box<Conversion<R, F>>),
}

impl<R: Read, F: FnMut() -> io::Result<R>> Source<R, F> {
    /// Replaces the block by the next. Returns whether more will come.
    fn fill(&mut self, block: &mut Vec<u8>) -> io::Result<bool> {
        block.clear();
        match self {
            Self::Unchanged(source) => Ok(source.take(BLOCK_BYTES as u64).read_to_end(block)? > 0),
            Self::Converted(conversion) => {
                // An empty buffer is UTF-8, and this keeps its memory.
                let mut text = String::from_utf8(std::mem::take(block)).unwrap_or_default();
                let mut has_more = true;
                while has_more && text.len() < BLOCK_BYTES {
                    has_more = conversion.write_next(&mut text).map_err(io::Error::other)?;
                }
                *block = text.into_bytes();
                Ok(has_more)
            }
        }
    }

    fn remarks(&self) -> &[cityschema_convert::Remark] {
        match self {
            Self::Unchanged(_) => &[],
            Self::Converted(conversion) => conversion.remarks(),
        }
    }
}
