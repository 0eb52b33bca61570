//! What the root element tells about a file, before the pass begins.

use cityschema_rules::profile::Layer;
use cityschema_schemas::namespaces::{GML_3_1, GML_3_2};
use cityschema_schemas::{Module, Version};
use cityschema_xml::{Name, Place};

use crate::checks::profile::scope;
use crate::document::Reader;
use crate::findings::Findings;
use crate::plan::SchemaSet;

/// Its name is kept as text, since the reader starts again with the names of the schema.
pub struct Root {
    namespace: String,
    local: String,
    pub place: Place,
}

impl Root {
    pub fn peeked(reader: &Reader<'_>) -> Self {
        let names = reader.names();
        Self {
            namespace: names.uri_of(reader.name()).into(),
            local: names.local(reader.name()).into(),
            place: reader.place(reader.offset()),
        }
    }

    pub fn name(&self, reader: &mut Reader<'_>) -> Name {
        reader.names_mut().intern(&self.namespace, &self.local)
    }

    pub fn is_city_model(&self) -> bool {
        self.local == "CityModel" && Module::of_namespace(&self.namespace).is_some()
    }
}

/// By the root's namespace; failing that, by the namespaces that the root declares.
pub fn detect_version(schemas: &SchemaSet, reader: &Reader<'_>) -> Option<Version> {
    let names = reader.names();
    let namespace = names.uri_of(reader.name());
    if let Some(version) = version_of_module(namespace).or_else(|| schemas.version_extended_by(namespace)) {
        return Some(version);
    }
    let declared = reader.bindings().filter_map(|(_, declared)| version_of_module(names.uri(declared)));
    if let Some(latest) = declared.max() {
        return Some(latest);
    }
    if schemas.is_replaced() {
        return None;
    }
    // A bare geometry is checked with the latest CityGML that has its GML.
    match namespace {
        GML_3_1 => Some(Version::V2),
        GML_3_2 => Some(Version::V3),
        _ => None,
    }
}

fn version_of_module(namespace: &str) -> Option<Version> {
    let (_, version) = Module::of_namespace(namespace)?;
    Some(version)
}

/// Whether it is some other XML, with no sign of being meant as CityGML.
pub fn is_foreign(schemas: &SchemaSet, reader: &Reader<'_>) -> bool {
    let names = reader.names();
    if schemas.is_replaced() || names.local(reader.name()) == "CityModel" {
        return false;
    }
    let mut declared = reader.bindings().map(|(_, namespace)| names.uri(namespace));
    !declared.any(|namespace| namespace.to_ascii_lowercase().contains("citygml") || schemas.is_ade(namespace))
}

/// Says which layers cannot run on a file of this version.
pub fn skip_layers(schemas: &SchemaSet, root: &Root, findings: &mut Findings<'_>) {
    scope::check_version(&root.place, findings);
    let policy = findings.policy;
    let profile = &policy.settings().profile;
    for &layer in Layer::ALL {
        if layer == Layer::Schema {
            continue;
        }
        let runs_on_any_xml = layer == Layer::Profile && profile.has_schematron() && schemas.is_replaced();
        if policy.version().is_none() && !runs_on_any_xml {
            findings.coverage.skip_layer(layer, "the file is not CityGML 1.0, 2.0 or 3.0");
        } else if profile.rules.iter().all(|rule| rule.layer() != layer) {
            findings.coverage.skip_layer(layer, "the profile has no rules in this layer");
        }
    }
}
