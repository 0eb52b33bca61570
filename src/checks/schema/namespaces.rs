//! The words for faults that come from a namespace: another version, a draft, an ADE that is not loaded.

use cityschema_rules::shorten;
use cityschema_schemas::namespaces::{XAL_2, XLINK};
use cityschema_schemas::{Module, Version};
use cityschema_xml::Name;
use cityschema_xsd::closest;
use cityschema_xsd::validate::{Fault, FaultKind};

use super::phrasing::Phrasing;
use crate::document::Reader;
use crate::findings::Message;
use crate::plan::SchemaSet;
use crate::settings::{Advice, Frontend};

/// The drafts of 3.0 share its namespaces, so they show only in what they did differently.
pub fn sign_of_draft(fault: &Fault, reader: &Reader<'_>, version: Option<Version>) -> Option<Message> {
    let is_structural = matches!(
        fault.kind,
        FaultKind::Unexpected { .. } | FaultKind::Order { .. } | FaultKind::Missing { .. }
    );
    if version != Some(Version::V3) || !is_structural {
        return None;
    }
    let names = reader.names();
    let is_texture_uri = matches!(fault.kind, FaultKind::Unexpected { parent, .. }
        if names.local(parent) == "TextureAssociation" && names.local(fault.element) == "uri");
    let sign = if is_texture_uri {
        "its TextureAssociation has a uri, which became target"
    } else if reader.bindings().any(|(_, namespace)| names.uri(namespace) == XAL_2) {
        "it declares xAL 2.0, where the standard has xAL 3"
    } else {
        return None;
    };
    let message = Message::new(format!("this file seems to follow a draft of CityGML 3.0: {sign}"));
    Some(message.help("export or convert it again with a tool that writes the final CityGML 3.0 of 2023"))
}

/// For a name that belongs to another version of CityGML than the file's. `None` if it belongs to none.
pub fn of_other_version(
    phrasing: &Phrasing<'_, '_>,
    name: Name,
    version: Option<Version>,
) -> Option<Message> {
    let version = version?;
    let namespace = phrasing.reader.names().uri_of(name);
    if namespaces_of(version).iter().any(|official| official == namespace) {
        return None;
    }
    let (part, other_version) = Part::of_namespace(namespace)?;
    let help = match part.namespace(version) {
        Some(right) => format!("change the namespace {namespace} to {right}"),
        None => format!("convert the whole file: CityGML {version} has no such module"),
    };
    let shown = phrasing.prefixed(name);
    let text = format!("{shown} belongs to CityGML {other_version}, but the file is CityGML {version}");
    Some(Message::new(text).help(help))
}

/// For a name from a namespace that no loaded schema has.
pub fn unknown(
    phrasing: &Phrasing<'_, '_>,
    name: Name,
    schemas: &SchemaSet,
    version: Option<Version>,
) -> Message {
    let namespace = phrasing.reader.names().uri_of(name);
    let text = format!(
        "no schema is loaded for the namespace {}, so {} and all else from it is unknown",
        shorten(namespace),
        phrasing.prefixed(name)
    );
    Message::new(text).help(help_for_unknown(namespace, schemas, version, phrasing.frontend))
}

fn help_for_unknown(
    namespace: &str,
    schemas: &SchemaSet,
    version: Option<Version>,
    frontend: Frontend,
) -> String {
    let ade_file = frontend.spell(Advice::AdeFile);
    if let Some(version) = version {
        let official = namespaces_of(version);
        if let Some(meant) = closest(namespace, official.iter().map(String::as_str))
            && meant != namespace
        {
            return format!("did you mean the namespace {meant}? Otherwise give its schema with {ade_file}");
        }
        if let Some(extended) = schemas.version_extended_by(namespace)
            && extended != version
        {
            let ade = frontend.spell(Advice::Ade);
            return format!(
                "give {ade} a schema for CityGML {version}: the one given extends CityGML {extended}"
            );
        }
    }
    if schemas.is_replaced() {
        return format!("import it in the schema given with {}", frontend.spell(Advice::Schema));
    }
    format!("if it is an ADE, give its schema with {ade_file}")
}

fn namespaces_of(version: Version) -> Vec<String> {
    let mut namespaces: Vec<String> = version.modules().map(|module| module.namespace(version)).collect();
    namespaces.extend([version.gml_namespace(), version.xal_namespace(), XLINK].map(String::from));
    namespaces
}

/// A part of CityGML whose namespace depends on the version.
enum Part {
    Module(Module),
    Gml,
    Xal,
}

impl Part {
    /// With the latest version that has this namespace.
    fn of_namespace(namespace: &str) -> Option<(Self, Version)> {
        if let Some((module, version)) = Module::of_namespace(namespace) {
            return Some((Self::Module(module), version));
        }
        for version in Version::ALL.into_iter().rev() {
            if namespace == version.gml_namespace() {
                return Some((Self::Gml, version));
            }
            if namespace == version.xal_namespace() {
                return Some((Self::Xal, version));
            }
        }
        None
    }

    /// `None` if that version does not have it.
    fn namespace(&self, version: Version) -> Option<String> {
        match self {
            Self::Module(module) if module.exists_in(version) => Some(module.namespace(version)),
            Self::Module(_) => None,
            Self::Gml => Some(version.gml_namespace().into()),
            Self::Xal => Some(version.xal_namespace().into()),
        }
    }
}
