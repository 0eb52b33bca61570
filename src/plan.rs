//! All that is worked out once for the files of one version.

use std::sync::Arc;

use cityschema_rules::RuleSet;
use cityschema_rules::profile::Profile;
use cityschema_schemas::Version;
use cityschema_xsd::SchemaError;
use cityschema_xsd::tables::Tables;

use crate::Layer;
use crate::vocabulary::Vocabulary;

pub struct Plan {
    /// `None` for files that are not CityGML, which have a schema of the user's.
    pub version: Option<Version>,
    pub tables: Arc<Tables>,
    /// Its names seed those of each document.
    pub rules: RuleSet,
    pub vocabulary: Vocabulary,
}

impl Plan {
    pub fn new(
        tables: Arc<Tables>,
        version: Option<Version>,
        profile: &Profile,
        layers: &[Layer],
    ) -> Result<Self, SchemaError> {
        let mut names = tables.names().clone();
        let vocabulary = Vocabulary::new(&mut names, &tables, version.unwrap_or(Version::V2));
        let rules = match version {
            Some(version) => RuleSet::compile(profile, version, names, layers)?,
            None => RuleSet { names, ..RuleSet::default() },
        };
        Ok(Self { version, tables, rules, vocabulary })
    }
}
