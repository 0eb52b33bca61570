//! All that is worked out once for the files of one version.

use std::sync::{Arc, OnceLock};

use cityschema_rules::profile::Profile;
use cityschema_rules::{LinkTest, RuleSet};
use cityschema_schemas::Version;
use cityschema_xml::Name;
use cityschema_xsd::SchemaError;
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::Tables;

use crate::Layer;
use crate::vocabulary::{Class, Facts, Vocabulary};

pub struct Plan {
    /// `None` for files that are not CityGML, which have a schema of the user's.
    pub version: Option<Version>,
    pub tables: Arc<Tables>,
    /// Its names seed those of each document.
    pub rules: RuleSet,
    pub vocabulary: Vocabulary,
    /// The properties that a `held-by` names.
    pub owners: Vec<Name>,
    /// By type.
    facts: Vec<OnceLock<Facts>>,
}

impl Plan {
    pub fn new(
        tables: Arc<Tables>,
        version: Option<Version>,
        profile: &Profile,
        layers: &[Layer],
    ) -> Result<Self, SchemaError> {
        let mut names = tables.names().clone();
        let vocabulary = Vocabulary::new(&mut names, version.unwrap_or(Version::V2));
        let rules = match version {
            Some(version) => RuleSet::compile(profile, version, names, layers)?,
            None => RuleSet::of_schematron(profile, names, layers)?,
        };
        let tests = rules
            .rules
            .iter()
            .flat_map(|rule| &rule.assertions)
            .filter_map(|assertion| assertion.link.as_ref());
        let owners = tests
            .flat_map(|test| if let LinkTest::HeldBy(names) = test { &names[..] } else { &[] })
            .copied()
            .collect();
        Ok(Self {
            version,
            facts: vec![OnceLock::new(); tables.type_count()],
            tables,
            rules,
            vocabulary,
            owners,
        })
    }

    #[inline]
    pub fn facts(&self, type_id: TypeId) -> Facts {
        *self.facts[type_id.index()].get_or_init(|| Facts::of(&self.tables, &self.vocabulary, type_id))
    }

    /// `None` if no global element has this name.
    pub fn class_of(&self, name: Name) -> Option<Class> {
        self.tables.global_element(name).map(|element| self.facts(self.tables.element(element).type_id).class)
    }
}
