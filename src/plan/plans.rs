//! A set of schemas with its plan for each version.

use std::sync::Arc;

use cityschema_schemas::Version;
use cityschema_xsd::SchemaError;

use super::{PerVersion, Plan, SchemaSet};
use crate::settings::Settings;

pub struct Plans {
    pub schemas: SchemaSet,
    /// `None` where no schema applies.
    by_version: PerVersion<Option<Result<Plan, SchemaError>>>,
}

impl Plans {
    pub fn new(schemas: SchemaSet) -> Self {
        Self { schemas, by_version: PerVersion::default() }
    }

    /// `None` for a file that is not CityGML, unless the user has given a schema.
    pub fn get(&self, version: Option<Version>, settings: &Settings) -> Option<&Result<Plan, SchemaError>> {
        let make = || {
            let tables = self.schemas.tables_for(version)?;
            Some(tables.and_then(|tables| Plan::new(Arc::clone(tables), version, settings)))
        };
        self.by_version.get_or_make(version, make).as_ref()
    }
}
