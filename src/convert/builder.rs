//! The options of a converter.

use std::path::{Path, PathBuf};

use cityschema_convert::{Mapping, Schema, mapping};
use cityschema_rules::profile::{Layer, read_text};
use cityschema_xsd::{Origin, SchemaError};

use super::{Converter, schema};
use crate::error::Error;
use crate::findings::report::Version;
use crate::plan::PerVersion;
use crate::settings::Frontend;
use crate::validator::{self, Limit, Validator};

/// The rule on namespaces without a schema. A conversion keeps their content, and says so itself.
const UNKNOWN_ADE: &str = "SC-ADE";

/// Configures a [`Converter`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    to: Version,
    validator: validator::Builder,
    mappings: Vec<PathBuf>,
}

impl Builder {
    pub(super) fn new(to: Version) -> Self {
        let validator = Validator::builder().checks([Layer::Schema]).ignore(UNKNOWN_ADE);
        Self { to, validator, mappings: Vec::new() }
    }

    /// Adds the schema of an ADE, for the version of the source or of the target.
    ///
    /// With both schemas of the Energy ADE 1.0, its built-in mapping applies. With only the source's, an ADE's values
    /// keep their types in generic attributes, and its subclasses become the classes that they extend.
    pub fn ade(mut self, xsd: impl Into<PathBuf>) -> Self {
        self.validator = self.validator.ade(xsd);
        self
    }

    /// Adds an OASIS XML catalog, which maps the locations of imports to local files.
    pub fn catalog(mut self, xml: impl Into<PathBuf>) -> Self {
        self.validator = self.validator.catalog(xml);
        self
    }

    /// Adds a mapping file. Its rules come before those of later files, and before the built-in ones.
    pub fn mapping(mut self, toml: impl Into<PathBuf>) -> Self {
        self.mappings.push(toml.into());
        self
    }

    /// Changes a limit. A file that exceeds one is not converted.
    pub fn limit(mut self, limit: Limit, value: u32) -> Self {
        self.validator = self.validator.limit(limit, value);
        self
    }

    /// Lists at most this many errors for each rule and file. 0, the default, lists all.
    pub fn max_findings(mut self, most: usize) -> Self {
        self.validator = self.validator.max_findings(most);
        self
    }

    /// Says where the readers of the messages set their options, so that a help names an option as they know it.
    pub fn frontend(mut self, frontend: Frontend) -> Self {
        self.validator = self.validator.frontend(frontend);
        self
    }

    /// Reads the schemas, and checks the mappings against them.
    pub fn build(self) -> Result<Converter, Error> {
        let validator = self.validator.build()?;
        let mut mappings = Vec::new();
        for path in &self.mappings {
            mappings.push(load(path, self.to, &validator).map_err(Error::new)?);
        }
        mappings.extend(Mapping::of_ades().map_err(Error::new)?);
        mappings.extend(Mapping::of_citygml().map_err(Error::new)?);
        Ok(Converter {
            to: self.to,
            validator,
            mappings,
            mapping_files: self.mappings,
            routes: PerVersion::default(),
        })
    }
}

fn load(path: &Path, to: Version, validator: &Validator) -> Result<Mapping, SchemaError> {
    let origin = Origin::file(path);
    let mapping = Mapping::parse(&read_text(path)?, origin.clone())?;
    if !mapping.to.contains(&to.of_schemas()) {
        return Err(origin.error(format!("this mapping does not lead to CityGML {to}")));
    }
    let versions = mapping.from.iter().chain(&mapping.to);
    let schemas: Vec<Schema> =
        versions.map(|&version| schema(validator, version)).collect::<Result<_, _>>()?;
    mapping::verify(&mapping, &schemas)?;
    Ok(mapping)
}
