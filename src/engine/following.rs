//! Joins the ADE schemas that a document brings along to those of the run.

use std::sync::Arc;

use cityschema_xsd::SchemaError;

use crate::local::{
    Address, AddressKey, Cache, FollowedSchemas, Home, LocalFiles, Reference, schema_hints, target_namespace,
};
use crate::plan::{Plans, SchemaSet};

/// The tiles of a delivery name a few different sets of schemas. Compiled, each takes some megabytes.
const KEPT_SCHEMA_SETS: usize = 8;

/// `None` if the document brings nothing that the run lacks.
pub type Extension = Option<Arc<Plans>>;

/// What a run keeps in order to follow relative paths.
pub struct Following {
    pub files: LocalFiles,
    /// By the files that a document names.
    extensions: Cache<Vec<AddressKey>, Result<Extension, SchemaError>>,
}

impl Following {
    pub fn new(files: LocalFiles) -> Self {
        Self { files, extensions: Cache::new(KEPT_SCHEMA_SETS) }
    }

    /// `schema_location` is the value of the root's `xsi:schemaLocation`.
    pub fn extend(
        &self,
        base: &SchemaSet,
        home: &Home<'_>,
        schema_location: &str,
    ) -> Result<Extension, SchemaError> {
        if base.is_replaced() {
            return Ok(None);
        }
        // The namespace of a hint is passed over: writers often pair CityGML's own with the schema of their ADE.
        let mut named = Vec::new();
        for hint in schema_hints(schema_location) {
            if let Reference::File(address) = home.resolve(hint.location) {
                named.push(address);
            }
        }
        if named.is_empty() {
            return Ok(None);
        }
        self.extensions.get_or_make(named.iter().map(Address::key).collect(), || self.compile(base, named))
    }

    fn compile(&self, base: &SchemaSet, named: Vec<Address>) -> Result<Extension, SchemaError> {
        let files = FollowedSchemas::new(&self.files);
        let mut paths = Vec::new();
        for address in named {
            // A file that is no schema is reported with the other files that the document names.
            if target_namespace(&address).is_some_and(|namespace| !base.has_namespace(&namespace)) {
                paths.push(files.admit(address));
            }
        }
        if paths.is_empty() {
            return Ok(None);
        }
        Ok(Some(Arc::new(Plans::new(base.with_ades(&paths, &files)?))))
    }
}
