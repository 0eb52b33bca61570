//! Faults that come from a namespace: another version, a draft, an ADE that is not loaded.

use cityschema_rules::profile::Check;
use cityschema_rules::shorten;
use cityschema_schemas::namespaces::{XAL_2, XLINK};
use cityschema_schemas::{Module, Version};
use cityschema_xml::Name;
use cityschema_xsd::validate::{Fault, FaultKind};
use cityschema_xsd::{closest, similar_name};

use super::Speaker;
use crate::Validator;
use crate::findings::Words;
use crate::stream::Reader;

/// Before 1.0, CityGML had one namespace, and 0.4 had this one.
const VERSION_0_4: &str = "http://www.citygml.org/citygml/1/0/0";

fn namespaces_of(version: Version) -> Vec<String> {
    let others = [version.gml_namespace(), version.xal_namespace(), XLINK].map(String::from);
    version.modules().map(|module| module.namespace(version)).chain(others).collect()
}

/// For a root that gives no clue to a version of CityGML.
pub fn foreign_root(reader: &Reader<'_>) -> Words {
    let (local, uri) = (reader.names().local(reader.name()), reader.names().uri_of(reader.name()));
    let cores = Version::ALL.map(|version| Module::Core.namespace(version));
    if uri == VERSION_0_4 {
        Words::new(
            "this is CityGML 0.4, which predates the standard and is not supported",
            "convert the file to CityGML 1.0 or later",
        )
    } else if local == "CityModel" {
        let found = if uri.is_empty() {
            "has no namespace".into()
        } else {
            format!("is in the namespace {}, which is not CityGML's", shorten(uri))
        };
        let meant = closest(uri, cores.iter().map(String::as_str))
            .map_or_else(|| super::one_of(cores.to_vec()), String::from);
        Words::new(format!("CityModel {found}"), format!("its namespace must be {meant}"))
    } else {
        Words::new(
            format!("this is not a CityGML file: its root element is {}", reader.spelling()),
            "to check other XML, give its schema with --schema",
        )
    }
}

/// The drafts of 3.0 share its namespaces, so they show only in what they did differently.
pub(super) fn draft(fault: &Fault, reader: &Reader<'_>, version: Option<Version>) -> Option<Words> {
    let is_structural = matches!(
        fault.kind,
        FaultKind::Unexpected { .. } | FaultKind::Order { .. } | FaultKind::Missing { .. }
    );
    if version != Some(Version::V3) || !is_structural {
        return None;
    }
    let names = reader.names();
    let evidence = match fault.kind {
        FaultKind::Unexpected { parent, .. }
            if (names.local(parent), names.local(fault.element)) == ("TextureAssociation", "uri") =>
        {
            "its TextureAssociation has a uri, which became target"
        }
        _ if reader.bindings().any(|(_, namespace)| names.uri(namespace) == XAL_2) => {
            "it declares xAL 2.0, where the standard has xAL 3"
        }
        _ => return None,
    };
    Some(Words::new(
        format!("this file seems to follow a draft of CityGML 3.0: {evidence}"),
        "export or convert it again with a tool that writes the final CityGML 3.0 of 2023",
    ))
}

impl Speaker<'_, '_> {
    pub(super) fn undeclared_root(&self, root: Name) -> Words {
        let names = self.reader.names();
        let globals: Vec<Name> =
            names.iter().filter(|&name| self.tables.global_element(name).is_some()).collect();
        let help = match similar_name(names, root, &globals) {
            Some(meant) if names.namespace(meant) != names.namespace(root) => {
                format!("{} is in the namespace \"{}\"", self.local(meant), names.uri_of(meant))
            }
            Some(meant) => format!("did you mean {}?", self.prefixed(meant)),
            None => {
                "if it comes from an extension or another schema, give that with --ade or --schema".into()
            }
        };
        Words::new(format!("the schema has no root element {}", self.prefixed(root)), help)
    }

    /// For an element or attribute from a namespace that no loaded schema has.
    pub(super) fn unknown_namespace(
        &self,
        name: Name,
        validator: &Validator,
        version: Option<Version>,
    ) -> (Check, Words) {
        let (uri, shown) = (self.reader.names().uri_of(name), self.prefixed(name));
        let own = version.map(namespaces_of).unwrap_or_default();
        if let Some(version) = version.filter(|_| !own.iter().any(|namespace| namespace == uri)) {
            let counterpart = |other: Version| match Module::of_namespace(uri) {
                Some((module, of)) if of == other => {
                    Some(module.exists_in(version).then(|| module.namespace(version)))
                }
                _ if uri == other.gml_namespace() => Some(Some(version.gml_namespace().into())),
                _ => (uri == other.xal_namespace()).then(|| Some(version.xal_namespace().into())),
            };
            if let Some((other, right)) =
                Version::ALL.into_iter().rev().find_map(|other| Some((other, counterpart(other)?)))
            {
                let help = right.map_or(
                    format!("CityGML {version} has no such module; convert the whole file"),
                    |right| format!("change the namespace {uri} to {right}"),
                );
                return (
                    Check::MixedVersions,
                    Words::new(
                        format!("{shown} belongs to CityGML {other}, but the file is CityGML {version}"),
                        help,
                    ),
                );
            }
        }
        let made_for = validator.schemas.as_ref().and_then(|schemas| schemas.versions_of(uri).pop());
        let help = match (closest(uri, own.iter().map(String::as_str)), made_for, version) {
            (Some(meant), ..) if meant != uri => {
                format!("did you mean the namespace {meant}? Otherwise give its schema with --ade FILE.xsd")
            }
            (_, Some(other), Some(version)) if other != version => {
                format!("the ADE given with --ade extends CityGML {other}, but the file is CityGML {version}")
            }
            _ if validator.has_own_schema() => "the schema given with --schema does not import it".into(),
            _ => "if it is an ADE, give its schema with --ade FILE.xsd".into(),
        };
        (
            Check::UnknownNamespace,
            Words::new(
                format!(
                    "no schema is loaded for the namespace {}, so {shown} and all else from it is unknown",
                    shorten(uri)
                ),
                help,
            ),
        )
    }
}
