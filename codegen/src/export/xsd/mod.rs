//! A profile as XSDs: a schema that imports its modules (CityGML 1.0, 7.2), and reduced schemas if it restricts them.

mod bans;
mod reduce;
mod writer;

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::profile::{Layer, Profile, Restriction};
use cityschema_schemas::{Module, Schemas, Version};
use cityschema_xsd::syntax::{Node, Tag};
use cityschema_xsd::{SchemaError, XSD_NAMESPACE};

use super::output::{Export, attribute};
use crate::load::profile_version;
use crate::names::snake_case;
use crate::restrict::facts::Facts;
use writer::{SchemaWriter, import, schema_document};

pub fn write(profile: &Profile, schemas: &Schemas, folder: &str) -> Result<Export, SchemaError> {
    let version = profile_version(profile, schemas);
    let mut facts = Facts::of(profile, version);
    bans::add(profile, version, &mut facts);
    if facts.is_only_modules() && schemas.ade_namespaces.is_empty() {
        return Ok(import_official_schemas(profile));
    }

    let modules = allowed_modules(profile, version);
    let mut roots: Vec<String> = modules.iter().map(|module| module.namespace(version)).collect();
    roots.extend(schemas.ade_namespaces.iter().map(|ade| ade.to_string()));
    let namespaces = schemas.set.closure(roots.iter().map(String::as_str));
    let mut components = components_by_namespace(schemas, &namespaces)?;
    let model = schemas.set.link(&namespaces)?;
    let expressed = reduce::apply(&facts, &model, &mut components);

    let mut writer = SchemaWriter::default();
    let mut parts = Vec::new();
    for (namespace, nodes) in &components {
        let text = writer.document(namespace, nodes);
        parts.push((format!("{folder}/{}", writer.file_name(namespace)).into(), text));
    }
    let folder_uri = folder.replace(' ', "%20");
    let mut imports = String::new();
    for namespace in &roots {
        imports += &import(namespace, &format!("{folder_uri}/{}", writer.file_name(namespace)));
    }
    Ok(Export { main: main_schema(profile, &imports), parts, omitted: omitted_rules(profile, &expressed) })
}

/// A profile that only selects modules needs no copies of schemas, and so can serve all its versions at once.
fn import_official_schemas(profile: &Profile) -> Export {
    let mut imports = String::new();
    for version in Version::ALL.into_iter().filter(|&version| profile.covers(version)) {
        for module in allowed_modules(profile, version) {
            imports += &import(&module.namespace(version), &module.schema_url(version));
        }
    }
    let omitted = omitted_rules(profile, &BTreeSet::new());
    Export { main: main_schema(profile, &imports), parts: Vec::new(), omitted }
}

fn allowed_modules(profile: &Profile, version: Version) -> Vec<Module> {
    let forbidden = Facts::of(profile, version).forbidden_namespaces;
    version.modules().filter(|module| !forbidden.contains(&module.namespace(version))).collect()
}

/// Copies of the global components of each namespace, from all its documents.
fn components_by_namespace<'a>(
    schemas: &'a Schemas,
    namespaces: &BTreeSet<&str>,
) -> Result<BTreeMap<&'a str, Vec<Node>>, SchemaError> {
    let mut components: BTreeMap<&str, Vec<Node>> = BTreeMap::new();
    for document in &schemas.set.documents {
        if !namespaces.contains(&*document.namespace) {
            continue;
        }
        if document.nodes.iter().any(|node| node.tag == Tag::Redefine) {
            return Err(document.origin.error("a schema with xs:redefine cannot be reduced"));
        }
        components.entry(&document.namespace).or_default().extend(document.components().cloned());
    }
    Ok(components)
}

fn main_schema(profile: &Profile, imports: &str) -> String {
    let target = format!("urn:cityschema:profile:{}", snake_case(&profile.name));
    schema_document(&attribute("xmlns:xs", XSD_NAMESPACE), &target, imports)
}

/// A line for each rule of the profile that the schemas do not fully express. `expressed` has the indices of the rules
/// that have changed a schema.
fn omitted_rules(profile: &Profile, expressed: &BTreeSet<usize>) -> Vec<String> {
    let mut omitted = Vec::new();
    for (index, rule) in profile.rules.iter().enumerate() {
        // The choice of imports says all that a rule about modules does.
        let is_about_modules =
            rule.cases.iter().all(|case| matches!(case.restriction, Restriction::ForbidModules(_)));
        let is_from_base_profile = rule.origin.name().starts_with("base.");
        if rule.layer() != Layer::Profile || is_about_modules || is_from_base_profile {
            continue;
        }
        let extent = if expressed.contains(&index) {
            "only what is an error without conditions is in the schemas"
        } else {
            "it is not in the schemas"
        };
        omitted.push(format!("{}: {extent}", rule.id));
    }
    omitted
}
