//! The schemas that apply: the built-in ones, those joined by the user's ADEs, or one of the user's in their place.

use std::path::PathBuf;
use std::sync::Arc;

use cityschema_rules::profile::Profile;
use cityschema_schemas::{Schemas, Sources, Version, pack};
use cityschema_xsd::SchemaError;
use cityschema_xsd::load::Files;
use cityschema_xsd::model::Model;
use cityschema_xsd::tables::Tables;

use super::versions::{PerVersion, VERSION_FOR_OTHER_XML};
use crate::built_in;

#[derive(Default)]
pub struct SchemaSet {
    sources: Sources,
    /// What was loaded from the user's files, if there are any.
    loaded: Option<Schemas>,
    /// The catalogs and XSDs that were read.
    pub files: Vec<PathBuf>,
    /// Set if a schema of the user's replaces the built-in ones.
    replacement: Option<Arc<Tables>>,
    tables: PerVersion<Result<Compiled, SchemaError>>,
    warnings: Vec<SchemaError>,
}

/// The tables for one version, and the breaches of constraints in the user's schemas for it.
struct Compiled {
    tables: Arc<Tables>,
    warnings: Vec<SchemaError>,
}

impl Compiled {
    fn new(model: Model) -> Result<Self, SchemaError> {
        Ok(Self { tables: Arc::new(Tables::compile(&model)?), warnings: model.warnings })
    }
}

impl SchemaSet {
    /// Does now all that can fail because of the user's files, so that no document is blamed for it later.
    pub fn load(sources: &Sources, profile: &mut Profile) -> Result<Self, SchemaError> {
        let mut set = Self { sources: sources.clone(), ..Self::default() };
        if sources.is_empty() {
            // No import needs the catalogs, but a broken one is still a mistake to point out.
            set.files = sources.catalog()?.files().to_vec();
        } else {
            let schemas = sources.load()?;
            profile.bind_ade_prefixes(&schemas.ade_namespaces);
            set.warnings.clone_from(&schemas.set.warnings);
            if sources.schema.is_some() {
                let compiled = Compiled::new(schemas.model(VERSION_FOR_OTHER_XML)?)?;
                set.replacement = Some(compiled.tables);
                set.warnings.extend(compiled.warnings);
            }
            set.files = schemas.files.clone();
            set.loaded = Some(schemas);
        }
        set.compile_ades()?;
        set.verify(profile)?;
        Ok(set)
    }

    /// The same with further ADEs, which a document has brought along.
    pub fn with_ades(&self, ades: &[PathBuf], files: &dyn Files) -> Result<Self, SchemaError> {
        let loaded = self.sources.load_with_ades(ades, files)?;
        Ok(Self { sources: self.sources.clone(), loaded: Some(loaded), ..Self::default() })
    }

    /// Whether the schema of a namespace is built in, or is among the user's.
    pub fn has_namespace(&self, namespace: &str) -> bool {
        pack(namespace).is_some()
            || self.loaded.as_ref().is_some_and(|schemas| schemas.set.has_namespace(namespace))
    }

    /// The tables for a file; `None` if it is not CityGML and the user has given no schema.
    pub fn tables_for(&self, version: Option<Version>) -> Option<Result<&Arc<Tables>, SchemaError>> {
        match version {
            Some(version) => Some(self.tables(version)),
            None => self.replacement.as_ref().map(Ok),
        }
    }

    pub fn is_replaced(&self) -> bool {
        self.replacement.is_some()
    }

    /// Whether this is the target namespace of one of the user's ADEs.
    pub fn is_ade(&self, namespace: &str) -> bool {
        let Some(schemas) = &self.loaded else {
            return false;
        };
        schemas.ade_namespaces.iter().any(|ade| **ade == *namespace)
    }

    /// The latest version of CityGML that the user's schema for this namespace builds on.
    pub fn version_extended_by(&self, namespace: &str) -> Option<Version> {
        self.loaded.as_ref()?.versions_of(namespace).pop()
    }

    /// What was passed over in the user's schemas without harm, and what other validators would refuse in them.
    pub fn warnings(&self) -> &[SchemaError] {
        &self.warnings
    }

    pub fn tables(&self, version: Version) -> Result<&Arc<Tables>, SchemaError> {
        if let Some(replacement) = &self.replacement {
            return Ok(replacement);
        }
        Ok(&self.compiled(version)?.tables)
    }

    fn compiled(&self, version: Version) -> Result<&Compiled, SchemaError> {
        self.tables.get_or_make(Some(version), || self.compile(version)).as_ref().map_err(Clone::clone)
    }

    fn compile(&self, version: Version) -> Result<Compiled, SchemaError> {
        match &self.loaded {
            Some(schemas) if schemas.has_ade_for(version) => Compiled::new(schemas.model(version)?),
            _ => Ok(Compiled { tables: Arc::new(built_in::tables(version)), warnings: Vec::new() }),
        }
    }

    fn compile_ades(&mut self) -> Result<(), SchemaError> {
        let Some(schemas) = &self.loaded else {
            return Ok(());
        };
        if self.is_replaced() {
            return Ok(());
        }
        let mut versions: Vec<Version> =
            schemas.ade_namespaces.iter().flat_map(|ade| schemas.versions_of(ade)).collect();
        if versions.is_empty() {
            // A schema that imports no CityGML joins every version, so any of them shows its faults.
            versions.push(VERSION_FOR_OTHER_XML);
        }
        for version in versions {
            // A schema that joins several versions has the same breaches in each.
            let mut warnings = self.compiled(version)?.warnings.clone();
            warnings.retain(|warning| !self.warnings.contains(warning));
            self.warnings.extend(warnings);
        }
        Ok(())
    }

    /// Checks a profile of the user's against the schemas. The build has done so for the built-in ones.
    fn verify(&self, profile: &Profile) -> Result<(), SchemaError> {
        if profile.files.is_empty() {
            return Ok(());
        }
        let mut covered: Vec<(Version, &Tables)> = Vec::new();
        for version in Version::ALL {
            if profile.covers(version) {
                covered.push((version, self.tables(version)?));
            }
        }
        cityschema_rules::verify(profile, &covered)
    }
}
