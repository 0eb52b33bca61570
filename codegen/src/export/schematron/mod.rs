//! A profile's rules as ISO Schematron for the XSLT 1.0 binding.

mod contexts;
mod document;
mod keys;
mod printer;
mod regex;
mod translator;

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::RuleSet;
use cityschema_rules::profile::{Layer, Profile};
use cityschema_schemas::namespaces::XLINK;
use cityschema_schemas::{Module, Schemas, Version};
use cityschema_xsd::SchemaError;
use cityschema_xsd::tables::Tables;

use super::output::Export;
use document::Document;
use printer::Printer;
use translator::Translator;

pub fn write(profile: &Profile, schemas: &Schemas) -> Result<Export, SchemaError> {
    let versions: Vec<Version> =
        Version::ALL.into_iter().filter(|&version| profile.covers(version)).collect();
    let mut document = Document::new(profile);
    let mut prefixes = BTreeMap::from([(XLINK.into(), "xlink".into())]);
    let mut gml_prefixes = BTreeSet::new();
    for &version in &versions {
        let tables = Tables::compile(&schemas.model(version)?)?;
        let rules = RuleSet::compile(profile, version, tables.names().clone(), Layer::ALL)?;
        let mut printer = Printer::new(&rules.names, &mut prefixes);
        gml_prefixes.insert(printer.prefix(version.gml_namespace()));

        // The versions share GML and XLink, so if there are several, each rule must test which one it is in.
        let guard = if versions.len() > 1 { version_guard(version) } else { String::new() };
        let mut translator = Translator { document: &mut document, printer, tables: &tables, guard: &guard };
        for rule in &rules.rules {
            translator.translate_rule(rule);
        }
        translator.translate_native_checks(version);
    }
    keys::declare(&mut document, &gml_prefixes);
    Ok(document.finish(&prefixes))
}

/// A predicate that holds if the root element declares the core namespace of a version.
fn version_guard(version: Version) -> String {
    format!("[/*/namespace::*[. = '{}']]", Module::Core.namespace(version))
}
