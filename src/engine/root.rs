//! What the root element tells about a file, before the pass begins.

use cityschema_rules::profile::Layer;
use cityschema_schemas::namespaces::{GML_3_1, GML_3_2};
use cityschema_schemas::{Module, Version};
use cityschema_xml::{Error, Event, Name, Place, XSI_NAMESPACE};

use super::wfs;
use crate::checks::profile::scope;
use crate::checks::schema::root::meant_namespace;
use crate::document::{ROOT_DEPTH, Reader};
use crate::findings::Findings;
use crate::plan::{Plan, SchemaSet};

/// How far into a document with a foreign root we look for the first element of CityGML.
const LOOKAHEAD_BYTES: u64 = 256 << 10;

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

    /// The root in the namespace that it was meant to have, if that is missing or misspelt.
    pub fn mended(&self, schemas: &SchemaSet, plan: &Plan) -> Option<Self> {
        let namespace = meant_namespace(&self.namespace, &self.local, schemas, plan)?;
        Some(Self { namespace, local: self.local.clone(), place: self.place.clone() })
    }

    pub fn into_namespace(self) -> String {
        self.namespace
    }

    pub fn is_wfs_response(&self) -> bool {
        wfs::is_response(&self.namespace, &self.local)
    }

    pub fn is_city_model(&self) -> bool {
        self.local == "CityModel" && Module::of_namespace(&self.namespace).is_some()
    }
}

/// By the first element of CityGML or an ADE; failing that, by the namespaces that the root declares.
///
/// The reader stands at the root, and may be moved on. All that it reads stays pinned, so it can start again.
pub fn detect_version(schemas: &SchemaSet, reader: &mut Reader<'_>) -> Result<Option<Version>, Box<Error>> {
    if let Some(version) = version_of_element(schemas, reader) {
        return Ok(Some(version));
    }
    let names = reader.names();
    let declared = reader.bindings().filter_map(|(_, declared)| version_of_module(names.uri(declared))).max();
    if schemas.is_replaced() {
        return Ok(declared);
    }
    // Bare GML is checked with the latest CityGML that has it.
    let of_gml = match names.uri_of(reader.name()) {
        GML_3_1 => Some(Version::V2),
        GML_3_2 => Some(Version::V3),
        _ => None,
    };
    // A server declares all versions on its root, or none.
    Ok(version_of_content(schemas, reader)?.or(declared).or(of_gml))
}

fn version_of_content(schemas: &SchemaSet, reader: &mut Reader<'_>) -> Result<Option<Version>, Box<Error>> {
    while reader.offset().0 < LOOKAHEAD_BYTES {
        match reader.next()? {
            Event::Start => {
                if let Some(version) = version_of_element(schemas, reader) {
                    return Ok(Some(version));
                }
            }
            Event::Eof => break,
            Event::End | Event::Comment | Event::Instruction => {}
        }
    }
    Ok(None)
}

fn version_of_element(schemas: &SchemaSet, reader: &Reader<'_>) -> Option<Version> {
    let namespace = reader.names().uri_of(reader.name());
    if let Some(version) = version_of_module(namespace) {
        return Some(version);
    }
    // Any other namespace of the user's schemas, such as GML's, says nothing.
    if reader.depth() == ROOT_DEPTH || schemas.is_ade(namespace) {
        schemas.version_extended_by(namespace)
    } else {
        None
    }
}

fn version_of_module(namespace: &str) -> Option<Version> {
    let (_, version) = Module::of_namespace(namespace)?;
    Some(version)
}

/// The value of `xsi:schemaLocation` on the element at which the reader stands.
pub fn schema_location(reader: &mut Reader<'_>) -> String {
    let name = reader.names_mut().intern(XSI_NAMESPACE, "schemaLocation");
    reader.attribute(name).map(|attribute| attribute.value.into()).unwrap_or_default()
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
