//! A profile given as a schema that only imports modules (CityGML 1.0, 7.2).

use std::path::Path;

use cityschema_schemas::Module;
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xsd::XSD_NAMESPACE;
use cityschema_xsd::syntax::Source;

use super::{Ade, ProfileFile};
use crate::ProfileError;

pub(super) fn read(path: &Path, folder: &Path) -> Result<ProfileFile, ProfileError> {
    let source = Source::open(path)?;
    let document = source.parse()?;
    let (mut file, mut modules) = (ProfileFile::default(), Vec::new());
    let children = document.root_element().children().filter(|child| child.is_element());
    for child in children.filter(|child| !child.has_tag_name((XSD_NAMESPACE, "annotation"))) {
        if !child.has_tag_name((XSD_NAMESPACE, "import")) {
            let error = source.of(child).error("a profile schema holds nothing but imports");
            return Err(error.help("give a schema that defines anything itself with --ade or --schema"));
        }
        let namespace = child.attribute("namespace").unwrap_or_default().trim();
        match (Module::of_namespace(namespace), child.attribute("schemaLocation")) {
            (Some((module, version)), _) => {
                modules.push(module);
                file.versions.push(version);
            }
            _ if conventional_prefix(namespace).is_some() => {}
            (None, Some(location)) if !location.contains("://") => {
                file.ades.push(Ade { schema: folder.join(location.trim()), prefix: None })
            }
            (None, _) => {
                let error = source.of(child).error(format!("the schema of {namespace} is not at hand"));
                return Err(error.help("make schemaLocation name a local file"));
            }
        }
    }
    if modules.is_empty() {
        return Err(source
            .origin()
            .error("the schema imports no module of CityGML")
            .help("import at least the core"));
    }
    file.versions.sort();
    file.versions.dedup();
    Ok(ProfileFile { modules: Some(Some(modules)), ..file })
}
