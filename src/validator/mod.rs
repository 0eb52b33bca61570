//! The library's entry: a validator, how to configure one, and the ways to give it a file.

mod builder;
mod delivery;
mod profile;
#[cfg(test)]
mod same_points;

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use cityschema_convert::Spool;

use crate::engine::Engine;
use crate::error::Error;
use crate::findings::report::Report;
use crate::local::Address;
use crate::mend;
use crate::plan::SchemaSet;
use crate::settings::Settings;
pub use builder::{Builder, Limit};
pub use delivery::Delivery;
pub use profile::{CaseInfo, FixInfo, Profile, RuleInfo};

/// Checks files. Build one, then use it for any number of files, from any number of threads.
pub struct Validator {
    engine: Engine,
}

impl fmt::Debug for Validator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Validator")
            .field("profile", &self.settings().profile.name)
            .field("layers", &self.settings().layers)
            .finish_non_exhaustive()
    }
}

impl Validator {
    /// Starts with the built-in schemas, the default profile and all its checks.
    pub fn builder() -> Builder {
        Builder::default()
    }

    /// Checks a document as it streams in. The source needs no buffer.
    ///
    /// ```
    /// let validator = cityschema::Validator::builder().build()?;
    /// let report = validator.validate("<CityModel xmlns='http://www.opengis.net/citygml/2.0'>".as_bytes());
    /// assert_eq!(report.findings[0].message, "the file ends before <CityModel> is closed");
    /// # Ok::<(), cityschema::Error>(())
    /// ```
    pub fn validate(&self, source: impl Read) -> Report {
        if !self.settings().wants_edits {
            return self.engine.check_stream(source);
        }
        match Spool::of(source) {
            Ok(spool) => self.validate_with(|| Ok(spool.reader())),
            Err(error) => self.unchecked(&format!("cannot read: {error}")),
        }
    }

    /// Checks a document that can be opened more than once. It is read twice only if geometry links to another member,
    /// for which [`validate`](Self::validate) must keep a copy, beyond 4 MiB in a temporary file.
    pub fn validate_with<R: Read>(&self, open: impl FnMut() -> io::Result<R>) -> Report {
        self.validate_at(None, open)
    }

    /// The same for a document whose address may be known.
    pub(crate) fn validate_at<R: Read>(
        &self,
        address: Option<Address>,
        mut open: impl FnMut() -> io::Result<R>,
    ) -> Report {
        let report = if self.settings().wants_edits {
            mend::check_with_edits(&self.engine, address, open)
        } else {
            open().map(|source| self.engine.check(source, address, open))
        };
        report.unwrap_or_else(|error| self.unchecked(&format!("cannot read: {error}")))
    }

    /// Checks a file. One that cannot be read is [`Unchecked`](crate::Verdict::Unchecked).
    pub fn validate_file(&self, path: impl AsRef<Path>) -> Report {
        let path = path.as_ref();
        // A pipe cannot be opened again.
        if !path.is_file()
            && let Ok(pipe) = File::open(path)
        {
            return self.validate(pipe);
        }
        self.validate_at(Some(Address::Disk(path.into())), || File::open(path))
    }

    /// The report for a file that could not be had.
    pub fn unchecked(&self, reason: &str) -> Report {
        let mut findings = self.engine.new_findings();
        findings.coverage.give_up(reason);
        findings.into_report()
    }

    /// Starts a delivery with no files.
    pub fn delivery(&self) -> Delivery<'_> {
        Delivery::new(&self.engine)
    }

    /// What was passed over in the user's schemas without harm, such as an import that was not found and is not used,
    /// and each breach of a constraint of XML Schema that leaves their meaning clear.
    pub fn warnings(&self) -> Vec<Error> {
        self.engine.plans.schemas.warnings().iter().cloned().map(Error::new).collect()
    }

    /// The files that it has read so far, beside the documents: profiles, code lists, Schematron files, catalogs and
    /// schemas, with all that they extend, include or import. A program should write over none of them.
    pub fn files(&self) -> Vec<PathBuf> {
        let mut files = self.settings().profile.files.clone();
        files.extend_from_slice(&self.engine.plans.schemas.files);
        // These grow during a run, as documents lead to them.
        files.extend(self.engine.followed_paths());
        files
    }

    pub(crate) fn engine(&self) -> &Engine {
        &self.engine
    }

    pub(crate) fn schemas(&self) -> &SchemaSet {
        &self.engine.plans.schemas
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.engine.settings
    }
}
