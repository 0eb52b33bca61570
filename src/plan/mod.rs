//! All that is compiled once for the files of one version: the schema's tables and the profile's rules.

mod overrides;
mod plans;
mod schemas;
mod versions;
mod vocabulary;

use std::sync::{Arc, OnceLock};

use cityschema_gml::{Class, Overrides};
use cityschema_rules::{CaseId, LinkTest, RuleSet};
use cityschema_schemas::Version;
use cityschema_xml::Name;
use cityschema_xml::tree::Detail;
use cityschema_xsd::SchemaError;
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::Tables;

use crate::settings::Settings;
pub use plans::Plans;
pub use schemas::SchemaSet;
pub use versions::{PerVersion, VERSION_FOR_OTHER_XML};
pub use vocabulary::{ElementType, Vocabulary};

pub struct Plan {
    /// `None` for files that are not CityGML, which have a schema of the user's.
    pub version: Option<Version>,
    pub tables: Arc<Tables>,
    /// The profile's XPath rules. Their names seed those of each document.
    pub rules: RuleSet,
    pub vocabulary: Vocabulary,
    /// What the user has said about the unit and the axis order of coordinates.
    pub overrides: Overrides,
    /// The properties that a `held-by` of the profile names.
    pub holding_properties: Vec<Name>,
    /// By type id. A file uses few of the schema's types, so each is classified when it first occurs.
    element_types: Vec<OnceLock<ElementType>>,
    /// For the first root that was asked about. Nearly all documents have the same.
    usual_needs: OnceLock<(Name, (Detail, Option<CaseId>))>,
}

impl Plan {
    pub fn new(
        tables: Arc<Tables>,
        version: Option<Version>,
        settings: &Settings,
    ) -> Result<Self, SchemaError> {
        let mut names = tables.names().clone();
        let vocabulary = Vocabulary::new(&mut names, version.unwrap_or(VERSION_FOR_OTHER_XML));
        let rules = match version {
            Some(version) => RuleSet::compile(&settings.profile, version, names, &settings.layers)?,
            None => RuleSet::of_schematron(&settings.profile, names, &settings.layers)?,
        };
        Ok(Self {
            version,
            overrides: overrides::of(&settings.profile),
            holding_properties: holding_properties(&rules),
            element_types: vec![OnceLock::new(); tables.type_count()],
            usual_needs: OnceLock::new(),
            tables,
            rules,
            vocabulary,
        })
    }

    #[inline]
    pub fn element_type(&self, type_id: TypeId) -> ElementType {
        let classify = || ElementType::of(&self.tables, type_id);
        *self.element_types[type_id.index()].get_or_init(classify)
    }

    /// `None` if no global element has this name.
    pub fn class_of(&self, name: Name) -> Option<Class> {
        let element = self.tables.element(self.tables.global_element(name)?);
        Some(self.element_type(element.type_id).class)
    }

    /// The detail that the rules need of the tree under this root, and the first case that must see all of it at once.
    pub fn needs(&self, root: Name) -> (Detail, Option<CaseId>) {
        let work_out = || self.rules.needs(root, &self.vocabulary.headers, &self.children_of(root));
        // A name that the schema lacks has another number in each document.
        if self.class_of(root).is_none() {
            return work_out();
        }
        let &(usual_root, needs) = self.usual_needs.get_or_init(|| (root, work_out()));
        if usual_root == root { needs } else { work_out() }
    }

    /// The elements that the schema allows within a global element.
    pub fn children_of(&self, parent: Name) -> Vec<Name> {
        let Some(element) = self.tables.global_element(parent) else {
            return Vec::new();
        };
        match self.tables.type_table(self.tables.element(element).type_id).automaton() {
            Some(automaton) => automaton.children().map(|(name, ..)| name).collect(),
            None => Vec::new(),
        }
    }
}

fn holding_properties(rules: &RuleSet) -> Vec<Name> {
    let mut properties = Vec::new();
    for assertion in rules.rules.iter().flat_map(|rule| &rule.assertions) {
        if let Some(LinkTest::HeldBy(names)) = &assertion.link {
            properties.extend_from_slice(names);
        }
    }
    properties
}
