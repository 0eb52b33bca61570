//! The validator: the schemas and rules that it has loaded, and the ways to give it a file.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use cityschema_rules::profile as spec;
use cityschema_schemas::{Schemas, Sources, Version};
use cityschema_xml::Limits;
use cityschema_xsd::tables::Tables;
use cityschema_xsd::{Origin, SchemaError};

use crate::findings::Findings;
use crate::plan::Plan;
use crate::{Builder, Error, Layer, Report, built_in, stream};

/// Checks files. Build one, then use it for any number of files, from any number of threads.
pub struct Validator {
    pub(crate) profile: spec::Profile,
    pub(crate) layers: Vec<Layer>,
    pub(crate) max_findings: usize,
    pub(crate) limits: Limits,
    pub(crate) wants_locations: bool,
    pub(crate) wants_pictures: bool,
    pub(crate) wants_member_ids: bool,
    pub(crate) denies_warnings: bool,
    pub(crate) threads: usize,
    /// The user's schemas, if there are any.
    pub(crate) schemas: Option<Schemas>,
    /// Set if a schema replaces the built-in ones.
    pub(crate) own_tables: Option<Arc<Tables>>,
    /// By version. Most runs need only one, so each is made when a file first calls for it.
    pub(crate) tables: [OnceLock<Result<Arc<Tables>, SchemaError>>; 3],
    /// By version, and last for files that are not CityGML.
    pub(crate) plans: [OnceLock<Result<Plan, SchemaError>>; 4],
}

impl std::fmt::Debug for Validator {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Validator")
            .field("profile", &self.profile.name)
            .field("layers", &self.layers)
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
        let mut recording =
            stream::Recording::new(source, self.layers.iter().any(|&layer| layer >= Layer::Profile));
        let first = stream::run(self, &mut recording, None);
        first.complete(self, || recording.copy.map(io::Cursor::new))
    }

    /// Checks a document that can be opened more than once. It is read twice only if geometry links to another member.
    /// [`validate`](Self::validate) can follow such links only in a document of up to 32 MiB.
    pub fn validate_with<R: Read>(&self, mut open: impl FnMut() -> io::Result<R>) -> Report {
        let first = open().map(|mut source| stream::run(self, &mut source, None));
        first.map_or_else(
            |error| self.unchecked(&format!("cannot read: {error}")),
            |first| first.complete(self, || open().ok()),
        )
    }

    /// The report for a file that could not be had.
    pub fn unchecked(&self, reason: &str) -> Report {
        let mut findings = Findings::new(self);
        findings.give_up(reason.into());
        findings.into_report()
    }

    /// Checks a file. One that cannot be read is [`Unchecked`](crate::Verdict::Unchecked).
    pub fn validate_file(&self, path: impl AsRef<Path>) -> Report {
        match File::open(&path) {
            // A pipe cannot be opened again.
            Ok(file) if !path.as_ref().is_file() => self.validate(file),
            _ => self.validate_with(|| File::open(&path)),
        }
    }

    /// What was passed over in the user's schemas without harm, such as an import that was not found and is not used.
    pub fn warnings(&self) -> Vec<Error> {
        self.schemas.iter().flat_map(|schemas| &schemas.set.warnings).cloned().map(Error::new).collect()
    }

    /// Does now all that can fail because of the user's files.
    pub(crate) fn load(&mut self, sources: &Sources) -> Result<(), SchemaError> {
        if sources.is_empty() {
            sources.catalog()?;
        } else {
            let schemas = sources.load()?;
            self.profile.bind_ade_prefixes(&schemas.ade_namespaces);
            if sources.schema.is_some() {
                self.own_tables = Some(Arc::new(Tables::compile(&schemas.model(Version::V2)?)?));
            }
            self.schemas = Some(schemas);
        }
        for version in self
            .schemas
            .iter()
            .flat_map(|schemas| schemas.ade_namespaces.iter().flat_map(|ade| schemas.versions_of(ade)))
        {
            self.tables(version)?;
        }
        if self.schemas.is_some()
            && self.own_tables.is_none()
            && self.tables.iter().all(|tables| tables.get().is_none())
        {
            self.tables(Version::V2)?;
        }
        if self.profile.files.is_empty() {
            return Ok(());
        }
        let covered = Version::ALL.into_iter().filter(|&version| self.profile.covers(version));
        let tables = covered
            .map(|version| Ok((version, &**self.tables(version)?)))
            .collect::<Result<Vec<_>, SchemaError>>()?;
        cityschema_rules::verify(&self.profile, &tables)
    }

    fn tables(&self, version: Version) -> Result<&Arc<Tables>, SchemaError> {
        if let Some(own) = &self.own_tables {
            return Ok(own);
        }
        let compile = || match &self.schemas {
            Some(schemas) if schemas.has_ade_for(version) => Tables::compile(&schemas.model(version)?),
            _ => Ok(built_in::tables(version)),
        };
        self.tables[version as usize].get_or_init(|| compile().map(Arc::new)).as_ref().map_err(Clone::clone)
    }

    pub(crate) fn has_own_schema(&self) -> bool {
        self.own_tables.is_some()
    }

    pub(crate) fn plan(&self, version: Option<Version>) -> Result<&Plan, &SchemaError> {
        let make = || {
            let tables = match version {
                Some(version) => self.tables(version)?,
                None => {
                    self.own_tables.as_ref().ok_or_else(|| Origin::default().error("no schema applies"))?
                }
            };
            Plan::new(tables.clone(), version, &self.profile, &self.layers)
        };
        self.plans[version.map_or(Version::ALL.len(), |version| version as usize)].get_or_init(make).as_ref()
    }
}
