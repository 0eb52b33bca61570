//! The validator and its builder.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use cityschema_rules::profile as spec;
use cityschema_schemas::{Schemas, Sources, Version};
use cityschema_xml::Limits;
use cityschema_xsd::tables::Tables;
use cityschema_xsd::{Origin, SchemaError};

use crate::findings::Findings;
use crate::plan::Plan;
use crate::{Error, Layer, Profile, Report, Tolerance, built_in, session};

/// Configures a [`Validator`].
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Builder {
    profile: Option<Profile>,
    sources: Sources,
    layers: Option<Vec<Layer>>,
    max_findings: usize,
    schematrons: Vec<PathBuf>,
    phase: Option<String>,
    wants_locations: bool,
    wants_pictures: bool,
    tolerances: Vec<(Tolerance, f64)>,
}

impl Builder {
    /// Checks against this profile instead of [`Profile::DEFAULT`].
    pub fn profile(mut self, profile: Profile) -> Self {
        self.profile = Some(profile);
        self
    }

    /// Adds an ADE to the built-in schemas. Its imports of CityGML and GML are answered by those, whatever their
    /// `schemaLocation` says.
    pub fn ade(mut self, xsd: impl Into<PathBuf>) -> Self {
        self.sources.ades.push(xsd.into());
        self
    }

    /// Validates against this schema instead of the built-in ones, whatever the root element. The built-in ones
    /// answer only the imports that no file does.
    pub fn schema(mut self, xsd: impl Into<PathBuf>) -> Self {
        self.sources.schema = Some(xsd.into());
        self
    }

    /// Adds an OASIS XML catalog, which maps the locations of imports to local files.
    pub fn catalog(mut self, xml: impl Into<PathBuf>) -> Self {
        self.sources.catalogs.push(xml.into());
        self
    }

    /// Adds the rules of a Schematron file to the layer `profile`.
    pub fn schematron(mut self, sch: impl Into<PathBuf>) -> Self {
        self.schematrons.push(sch.into());
        self
    }

    /// Runs this phase of the files given to [`schematron`](Self::schematron), instead of their default one.
    pub fn phase(mut self, id: impl Into<String>) -> Self {
        self.phase = Some(id.into());
        self
    }

    /// Gives each finding a [`location`](crate::Finding::location). That takes memory for every element of a file.
    pub fn locations(mut self, is_on: bool) -> Self {
        self.wants_locations = is_on;
        self
    }

    /// Gives each finding on geometry a [`picture`](crate::Finding::picture), and each report its [`outlines`](Report::outlines).
    pub fn pictures(mut self, is_on: bool) -> Self {
        self.wants_pictures = is_on;
        self
    }

    /// Replaces one of the profile's tolerances.
    pub fn tolerance(mut self, tolerance: Tolerance, value: f64) -> Self {
        self.tolerances.push((tolerance, value));
        self
    }

    /// Runs only these layers, instead of all that the profile has. Malformed XML is reported in any case.
    pub fn checks(mut self, layers: impl IntoIterator<Item = Layer>) -> Self {
        self.layers = Some(layers.into_iter().collect());
        self
    }

    /// Lists at most this many findings for each rule and file. 0, the default, lists all.
    pub fn max_findings(mut self, most: usize) -> Self {
        self.max_findings = most;
        self
    }

    /// Reads the schemas, and checks the profile against them.
    pub fn build(self) -> Result<Validator, Error> {
        let Profile(mut profile) = self.profile.map_or_else(|| Profile::load(Profile::DEFAULT), Ok)?;
        for path in &self.schematrons {
            profile.add_schematron(path, self.phase.as_deref()).map_err(Error::new)?;
        }
        let option = |problem| Error::new(Origin { file: "options".into(), line: 0 }.error(problem));
        self.tolerances
            .iter()
            .try_for_each(|&(tolerance, value)| profile.set_tolerance(tolerance, value))
            .map_err(option)?;
        let mut sources = self.sources;
        sources.add_profile_files(profile.ades.iter().map(|ade| &ade.schema), &profile.catalogs);
        let has_layer = |layer: &Layer| {
            *layer != Layer::Semantics || profile.rules.iter().any(|rule| rule.layer() == *layer)
        };
        let layers = Layer::ALL.iter().copied().filter(|layer| {
            self.layers.as_ref().map_or_else(|| has_layer(layer), |chosen| chosen.contains(layer))
        });
        let mut validator = Validator {
            layers: layers.collect(),
            profile,
            max_findings: self.max_findings,
            limits: Limits::default(),
            wants_locations: self.wants_locations,
            wants_pictures: self.wants_pictures,
            schemas: None,
            own_tables: None,
            tables: Default::default(),
            plans: Default::default(),
        };
        validator.load(&sources).map_err(Error::new)?;
        Ok(validator)
    }
}

/// Checks files. Build one, then use it for any number of files, from any number of threads.
pub struct Validator {
    pub(crate) profile: spec::Profile,
    pub(crate) layers: Vec<Layer>,
    pub(crate) max_findings: usize,
    pub(crate) limits: Limits,
    pub(crate) wants_locations: bool,
    pub(crate) wants_pictures: bool,
    /// The user's schemas, if there are any.
    pub(crate) schemas: Option<Schemas>,
    /// Set if a schema replaces the built-in ones.
    own_tables: Option<Arc<Tables>>,
    /// By version. Most runs need only one, so each is made when a file first calls for it.
    tables: [OnceLock<Result<Arc<Tables>, SchemaError>>; 3],
    /// By version, and last for files that are not CityGML.
    plans: [OnceLock<Result<Plan, SchemaError>>; 4],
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
            session::Recording::new(source, self.layers.iter().any(|&layer| layer >= Layer::Profile));
        let first = session::run(self, &mut recording, None);
        first.complete(self, || recording.copy.map(io::Cursor::new))
    }

    /// Checks a document that can be opened more than once. It is read twice only if geometry links to another member.
    /// [`validate`](Self::validate) can follow such links only in a document of up to 32 MiB.
    pub fn validate_with<R: Read>(&self, mut open: impl FnMut() -> io::Result<R>) -> Report {
        let first = open().map(|mut source| session::run(self, &mut source, None));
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
    fn load(&mut self, sources: &Sources) -> Result<(), SchemaError> {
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
