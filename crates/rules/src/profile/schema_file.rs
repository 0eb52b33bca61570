//! A profile given as a schema that only imports modules (CityGML 1.0, 7.2).

use std::path::Path;

use cityschema_schemas::Module;
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xsd::XSD_NAMESPACE;
use cityschema_xsd::syntax::Source;

use super::file::{Ade, ProfileFile};
use super::modules::ModuleSelection;
use crate::ProfileError;

/// An import that is neither a module nor another built-in schema is an ADE, whose location is relative to `folder`.
pub(super) fn read(path: &Path, folder: &Path) -> Result<ProfileFile, ProfileError> {
    let source = Source::open(path)?;
    let document = source.parse()?;
    let mut modules = Vec::new();
    let mut versions = Vec::new();
    let mut ades = Vec::new();
    for child in document.root_element().children() {
        if !child.is_element() || child.has_tag_name((XSD_NAMESPACE, "annotation")) {
            continue;
        }
        if !child.has_tag_name((XSD_NAMESPACE, "import")) {
            let error = source.of(child).error("a profile schema holds nothing but imports");
            return Err(error.help("give a schema that defines anything itself with --ade or --schema"));
        }
        let namespace = child.attribute("namespace").unwrap_or_default().trim();
        if let Some((module, version)) = Module::of_namespace(namespace) {
            modules.push(module);
            versions.push(version);
            continue;
        }
        // GML, xAL and the like are built in.
        if conventional_prefix(namespace).is_some() {
            continue;
        }
        let local_file = child.attribute("schemaLocation").filter(|location| !location.contains("://"));
        let Some(location) = local_file else {
            let error = source.of(child).error(format!("the schema of {namespace} is not at hand"));
            return Err(error.help("make schemaLocation name a local file"));
        };
        ades.push(Ade { schema: folder.join(location.trim()), prefix: None });
    }
    if modules.is_empty() {
        let error = source.origin().error("the schema imports no module of CityGML");
        return Err(error.help("import at least the core"));
    }
    versions.sort();
    versions.dedup();
    Ok(ProfileFile {
        versions,
        modules: Some(ModuleSelection::Listed(modules)),
        ades,
        ..ProfileFile::default()
    })
}
