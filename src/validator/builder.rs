//! The options of a validator.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use cityschema_rules::ProfileError;
use cityschema_rules::profile::{self as spec, AxisOrder, Layer, Level, Tolerance, Unit};
use cityschema_schemas::Sources;
use cityschema_xml::Limits;
use cityschema_xsd::Origin;

use super::{Profile, Validator};
use crate::engine::Engine;
use crate::error::Error;
use crate::plan::SchemaSet;
use crate::settings::{Frontend, Settings};

/// More would only fill the memory with chunks that wait.
const MAX_THREADS: usize = 256;

/// A bound on what one file may ask of memory and time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Elements open at once: 1000.
    Depth,
    /// The size of one member, or of the document if a rule needs all of it: 1 GiB.
    MemberBytes,
    /// Attributes on one element: 10,000.
    Attributes,
    /// What a DOCTYPE's entities may add: 16 MiB.
    EntityBytes,
}

/// Configures a [`Validator`].
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Builder {
    profile: Option<Profile>,
    sources: Sources,
    layers: Option<Vec<Layer>>,
    max_findings: Option<NonZeroUsize>,
    schematrons: Vec<PathBuf>,
    phase: Option<String>,
    wants_locations: bool,
    wants_pictures: bool,
    wants_edits: bool,
    tolerances: Vec<(Tolerance, f64)>,
    axis_order: Option<AxisOrder>,
    unit: Option<Unit>,
    wants_member_ids: bool,
    denies_warnings: bool,
    follows_local: bool,
    ignored: Vec<String>,
    limits: Limits,
    threads: usize,
    frontend: Frontend,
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

    /// Opens what a file names by a relative path: the schemas of ADEs, code lists, images and other documents.
    ///
    /// No URL or absolute path is followed, and no path out of an archive. The validator must know where a file lies,
    /// so this works with [`Validator::validate_file`] and with batches.
    pub fn follow_local(mut self, is_on: bool) -> Self {
        self.follows_local = is_on;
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

    /// Gives the findings on geometry, up to 300,000 points in a file, a
    /// [`picture`](crate::Finding::picture), and each report its [`outlines`](crate::Report::outlines).
    pub fn pictures(mut self, is_on: bool) -> Self {
        self.wants_pictures = is_on;
        self
    }

    /// Gives the listed findings that have a safe fix its [`edits`](crate::Finding::edits). A file that has such
    /// findings is then read three times.
    pub fn edits(mut self, is_on: bool) -> Self {
        self.wants_edits = is_on;
        self
    }

    /// Replaces one of the profile's tolerances.
    pub fn tolerance(mut self, tolerance: Tolerance, value: f64) -> Self {
        self.tolerances.push((tolerance, value));
        self
    }

    /// Says which coordinate comes first, in place of what the profile says or the values show.
    pub fn axis_order(mut self, order: AxisOrder) -> Self {
        self.axis_order = Some(order);
        self
    }

    /// Says the unit of all coordinates, in place of what the profile or their `srsName` says.
    pub fn unit(mut self, unit: Unit) -> Self {
        self.unit = Some(unit);
        self
    }

    /// Keeps the ids of each file's top-level objects in its report, for a [`Delivery`](crate::Delivery).
    pub fn member_ids(mut self, is_on: bool) -> Self {
        self.wants_member_ids = is_on;
        self
    }

    /// Switches off a rule, or with `RULE/case` one case of it.
    pub fn ignore(mut self, rule: impl Into<String>) -> Self {
        self.ignored.push(rule.into());
        self
    }

    /// Makes a file with warnings invalid.
    pub fn deny_warnings(mut self, is_on: bool) -> Self {
        self.denies_warnings = is_on;
        self
    }

    /// Changes a limit. A file that exceeds one is [`Unchecked`](crate::Verdict::Unchecked).
    pub fn limit(mut self, limit: Limit, value: u32) -> Self {
        let bound = match limit {
            Limit::Depth => &mut self.limits.depth,
            Limit::MemberBytes => &mut self.limits.held_bytes,
            Limit::Attributes => &mut self.limits.attributes,
            Limit::EntityBytes => &mut self.limits.entity_bytes,
        };
        *bound = value as usize;
        self
    }

    /// Checks each large file on this many threads, with the same result as on one, which is the default.
    pub fn threads(mut self, count: usize) -> Self {
        self.threads = count;
        self
    }

    /// Runs only these layers, instead of all that the profile has. Malformed XML is reported in any case.
    pub fn checks(mut self, layers: impl IntoIterator<Item = Layer>) -> Self {
        self.layers = Some(layers.into_iter().collect());
        self
    }

    /// Lists at most this many findings for each rule and file. 0, the default, lists all.
    pub fn max_findings(mut self, most: usize) -> Self {
        self.max_findings = NonZeroUsize::new(most);
        self
    }

    /// Says where the readers of the messages set their options, so that a help names an option as they know it.
    pub fn frontend(mut self, frontend: Frontend) -> Self {
        self.frontend = frontend;
        self
    }

    /// Reads the schemas, and checks the profile against them.
    pub fn build(mut self) -> Result<Validator, Error> {
        let Profile(mut profile) = match self.profile.take() {
            Some(profile) => profile,
            None => Profile::load(Profile::DEFAULT)?,
        };
        self.adjust(&mut profile).map_err(Error::new)?;
        self.sources.add_profile_files(profile.ades.iter().map(|ade| &ade.schema), &profile.catalogs);
        let schemas = SchemaSet::load(&self.sources, &mut profile).map_err(Error::new)?;
        let settings = Settings {
            layers: Layer::ALL.iter().copied().filter(|&layer| self.selects(layer, &profile)).collect(),
            profile,
            max_findings: self.max_findings,
            limits: self.limits,
            threads: self.threads.min(MAX_THREADS),
            wants_locations: self.wants_locations,
            wants_pictures: self.wants_pictures,
            wants_edits: self.wants_edits,
            wants_member_ids: self.wants_member_ids,
            denies_warnings: self.denies_warnings,
            follows_local: self.follows_local,
            frontend: self.frontend,
        };
        Ok(Validator { engine: Engine::new(settings, schemas) })
    }

    /// Lays the options over the profile.
    fn adjust(&self, profile: &mut spec::Profile) -> Result<(), ProfileError> {
        for path in &self.schematrons {
            profile.add_schematron(path, self.phase.as_deref())?;
        }
        for rule in &self.ignored {
            profile.set_level(rule, Level::Off, &Origin::setting("ignore"))?;
        }
        profile.axis_order = self.axis_order.unwrap_or(profile.axis_order);
        profile.unit = self.unit.unwrap_or(profile.unit);
        for &(tolerance, value) in &self.tolerances {
            profile
                .set_tolerance(tolerance, value)
                .map_err(|problem| Origin::setting("options").error(problem))?;
        }
        Ok(())
    }

    fn selects(&self, layer: Layer, profile: &spec::Profile) -> bool {
        if let Some(chosen) = &self.layers {
            return chosen.contains(&layer);
        }
        // Every profile has rules in the other layers, since the base profile has.
        layer != Layer::Semantics || profile.rules.iter().any(|rule| rule.layer() == layer)
    }
}
