//! The words for faults that come from a namespace: another version, a draft, an ADE that is not loaded.

use std::borrow::Cow;

use cityschema_rules::shorten;
use cityschema_schemas::namespaces::{XAL_2, XLINK};
use cityschema_schemas::{Module, Version};
use cityschema_xml::{Name, Namespace};
use cityschema_xsd::closest;
use cityschema_xsd::validate::{Fault, FaultKind};

use super::phrasing::Phrasing;
use super::successors::successors;
use super::unexpected::path_text;
use crate::document::Reader;
use crate::findings::Message;
use crate::plan::SchemaSet;
use crate::settings::{Advice, Settings};

/// Longer than any real namespace or address of a schema.
const MAX_ADDRESS_BYTES: usize = 300;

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

/// A name from a namespace that no loaded schema has.
pub struct Stranger<'f> {
    pub namespace: Namespace,
    pub role: Role<'f>,
}

pub enum Role<'f> {
    Element(Name),
    Attribute(Name),
    /// As `xsi:type` writes it.
    Type(&'f str),
}

impl Stranger<'_> {
    fn shown(&self, phrasing: &Phrasing<'_>) -> String {
        match self.role {
            Role::Element(name) => phrasing.prefixed(name),
            Role::Attribute(name) => phrasing.prefixed_attribute(name),
            Role::Type(written) => format!("the type {}", shorten(written)),
        }
    }
}

/// For a name that belongs to another version of CityGML than the file's. `None` if it belongs to none.
pub fn of_other_version(phrasing: &Phrasing<'_>, stranger: &Stranger<'_>) -> Option<Message> {
    let version = phrasing.version?;
    let namespace = phrasing.names.uri(stranger.namespace);
    if namespaces_of(version).iter().any(|official| official == namespace) {
        return None;
    }
    let (part, other_version) = Part::of_namespace(namespace)?;
    let mut help = match part.namespace(version) {
        Some(right) => format!("change the namespace {namespace} to {right}"),
        None => format!("convert the whole file: CityGML {version} has no such module"),
    };
    if version == Version::V3
        && let Role::Element(element) = stranger.role
        && let Some(found) = successors(phrasing.names, element)
        && let [path] = &found.paths[..]
    {
        help += &format!("; for {}, 3.0 has {}", phrasing.local(element), path_text(phrasing, path));
    }
    let shown = stranger.shown(phrasing);
    let text = format!("{shown} belongs to CityGML {other_version}, but the file is CityGML {version}");
    Some(Message::new(text).help(help))
}

/// `hints` are the values of `xsi:schemaLocation` that bear on the name.
pub fn unknown(
    phrasing: &Phrasing<'_>,
    stranger: &Stranger<'_>,
    schemas: &SchemaSet,
    hints: &[&str],
) -> Message {
    let namespace = phrasing.names.uri(stranger.namespace);
    let text = format!(
        "no schema is loaded for the namespace {}, so {} and all else from it is unknown",
        shorten_address(namespace),
        stranger.shown(phrasing)
    );
    let location = hints.iter().find_map(|hint| location_of(namespace, hint));
    Message::new(text).help(help_for_unknown(phrasing, namespace, location, schemas))
}

/// Why the content of a namespace is not checked.
pub fn left_out(namespace: &str) -> String {
    format!("not checked, as no schema is loaded for it: all of the namespace {}", shorten_address(namespace))
}

fn help_for_unknown(
    phrasing: &Phrasing<'_>,
    namespace: &str,
    location: Option<&str>,
    schemas: &SchemaSet,
) -> String {
    let frontend = phrasing.settings.frontend;
    let loading = match location {
        Some(location) => help_for_location(location, phrasing.settings),
        None => format!("if it is an ADE, give its schema with {}", frontend.spell(Advice::AdeFile)),
    };
    if let Some(version) = phrasing.version {
        let official = namespaces_of(version);
        if let Some(meant) = closest(namespace, official.iter().map(String::as_str))
            && meant != namespace
        {
            return format!("did you mean the namespace {meant}? Otherwise, {loading}");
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
    loading
}

/// `location` is where the file says that the schema is.
fn help_for_location(location: &str, settings: &Settings) -> String {
    let ade = settings.frontend.spell(Advice::Ade);
    let shown = shorten_address(location);
    if is_relative_path(location) {
        if settings.follows_local {
            return format!(
                "put the namespace's XSD at {shown}, where the file says it is, or give it with {ade}"
            );
        }
        let follow_local = settings.frontend.spell(Advice::FollowLocal);
        return format!(
            "use {follow_local} to load {shown}, which the file names, or give that XSD with {ade}"
        );
    }
    // Otherwise it is a path on the machine that has written the file.
    let is_on_server = location.contains("://") && !location.starts_with("file:");
    let verb = if is_on_server { "download" } else { "get" };
    format!("{verb} {shown}, which the file names, and give it with {ade}")
}

/// Neither a URL nor a path from a root or a drive.
fn is_relative_path(location: &str) -> bool {
    let first_segment = location.split(['/', '\\']).next().unwrap_or_default();
    !first_segment.is_empty() && !first_segment.contains(':')
}

/// What a value of `xsi:schemaLocation` gives for a namespace.
fn location_of<'h>(namespace: &str, hint: &'h str) -> Option<&'h str> {
    let words: Vec<&str> = hint.split_ascii_whitespace().collect();
    let (pairs, _) = words.as_chunks();
    let [_, location] = pairs.iter().find(|[named, _]| *named == namespace)?;
    Some(location)
}

/// A URL is of use only if it is whole, so it may be longer than other quoted values.
fn shorten_address(address: &str) -> Cow<'_, str> {
    if address.len() <= MAX_ADDRESS_BYTES { address.into() } else { shorten(address) }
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
