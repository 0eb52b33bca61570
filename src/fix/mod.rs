//! Mends what a [`Validator`] finds, by edits that leave every other byte of a document as it is.
//!
//! ```
//! use cityschema::fix::Fixer;
//! use cityschema::{Validator, Verdict};
//!
//! let sound = std::fs::read_to_string("samples/lod2.gml")?;
//! let broken = sound.replacen("9.000</bldg:measuredHeight>", "9,000</bldg:measuredHeight>", 1);
//! let validator = Validator::builder().build()?;
//! let mut mended = Vec::new();
//! let report = Fixer::new(&validator).fix(broken.as_bytes(), &mut mended)?;
//! assert_eq!(report.verdict, Verdict::Valid);
//! assert_eq!(report.mended.unwrap()["SC-VALUE"], 1);
//! assert_eq!(mended, sound.as_bytes());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The report is about the output: `Valid` if that is valid, `Invalid` if errors remain, and `Unchecked` if there is no
//! output. With the feature `batch`, `output::Batch` mends folders and archives.

mod diff;

use std::io::{self, Read, Write};

use cityschema_convert::Spool;
use cityschema_rules::profile::Safety;

use crate::findings::report::{Report, Written};
use crate::local::Address;
use crate::mend::{self, Extent, Outcome, PatchedFile};
use crate::validator::Validator;

const BLOCK_BYTES: usize = 256 << 10;

/// Mends documents by the profile and the options of a validator.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Fixer<'v> {
    validator: &'v Validator,
    safety: Safety,
}

/// A document that has been mended, and not written yet.
pub(crate) struct Mending {
    pub report: Report,
    /// `None` if it stays as it is.
    patched: Option<Box<PatchedFile>>,
}

impl<'v> Fixer<'v> {
    /// One that makes only the safe fixes.
    pub fn new(validator: &'v Validator) -> Self {
        Self { validator, safety: Safety::Safe }
    }

    /// With [`Safety::Unsafe`], it also makes the fixes that choose for the user.
    pub fn up_to(self, safety: Safety) -> Self {
        Self { safety, ..self }
    }

    /// The validator that finds what is to be mended. A [`Writer`](crate::report::Writer) of reports takes it.
    pub fn validator(&self) -> &'v Validator {
        self.validator
    }

    /// Mends a document that can be read only once. It is read several times, so a copy is kept, beyond 4 MiB in a
    /// temporary file.
    ///
    /// Only a failure while writing is an `Err`. Nothing is written for a document that is malformed.
    pub fn fix(&self, source: impl Read, output: impl Write) -> io::Result<Report> {
        match Spool::of(source) {
            Ok(spool) => self.fix_with(|| Ok(spool.reader()), output),
            Err(error) => Ok(self.validator.unchecked(&format!("cannot read: {error}"))),
        }
    }

    /// The same for a document that `open` gives from its start each time, such as a file.
    pub fn fix_with<R: Read>(
        &self,
        mut open: impl FnMut() -> io::Result<R>,
        output: impl Write,
    ) -> io::Result<Report> {
        match self.mend(None, &mut open) {
            Ok(mending) => mending.write(open()?, output),
            Err(report) => Ok(*report),
        }
    }

    /// Writes a unified diff instead of the document, with `name` in its header. It is empty if nothing is mended.
    pub fn diff_with<R: Read>(
        &self,
        name: &str,
        mut open: impl FnMut() -> io::Result<R>,
        output: impl Write,
    ) -> io::Result<Report> {
        match self.mend(None, &mut open) {
            Ok(mending) => mending.write_diff(name, open()?, output),
            Err(report) => Ok(*report),
        }
    }

    /// The error is the report of a document for which nothing is to be written.
    pub(crate) fn mend<R: Read>(
        &self,
        address: Option<Address>,
        open: impl FnMut() -> io::Result<R>,
    ) -> Result<Mending, Box<Report>> {
        let refusal = match mend::mend(self.validator.engine(), address, self.safety, open) {
            Ok(Outcome::Unchanged(report)) => return Ok(Mending { report, patched: None }),
            Ok(Outcome::Patched(report, file)) => return Ok(Mending { report, patched: Some(file) }),
            Ok(Outcome::Refused(report)) => report,
            Err(error) => self.validator.unchecked(&format!("cannot mend: {error}")),
        };
        Err(Box::new(refusal.not_written(None)))
    }
}

impl Mending {
    #[cfg(feature = "batch")]
    pub fn is_unchanged(&self) -> bool {
        self.patched.is_none()
    }

    pub fn write(mut self, mut original: impl Read, output: impl Write) -> io::Result<Report> {
        let mut output = io::BufWriter::with_capacity(BLOCK_BYTES, output);
        match &self.patched {
            Some(file) => io::copy(&mut file.reader(original, Extent::Whole)?, &mut output)?,
            None => io::copy(&mut original, &mut output)?,
        };
        output.flush()?;
        self.report.written = Some(Written { citygml: self.report.citygml, path: None });
        Ok(self.report)
    }

    pub fn write_diff(self, name: &str, original: impl Read, mut output: impl Write) -> io::Result<Report> {
        if let Some(file) = &self.patched {
            diff::write(name, file, original, &mut output)?;
        }
        output.flush()?;
        Ok(self.report)
    }
}
