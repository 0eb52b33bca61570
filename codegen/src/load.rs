//! Links a user's schemas with the built-in ones that they need, and plans their Rust items.

use std::collections::BTreeSet;

use cityschema_rules::profile::Profile;
use cityschema_schemas::{Module, Schemas, Version};
use cityschema_xsd::SchemaError;
use cityschema_xsd::model::Model;
use cityschema_xsd::tables::Tables;

use crate::plan::{Plan, units};

/// A profile's types are for this version if neither the profile nor an ADE decides.
const DEFAULT_VERSION: Version = Version::V2;

/// A user's schemas, linked and planned.
pub struct Loaded {
    pub schemas: Schemas,
    pub model: Model,
    pub tables: Tables,
    pub plan: Plan,
}

impl Loaded {
    pub fn new(
        schemas: Schemas,
        profile: Option<&Profile>,
        externs: &[units::Extern],
    ) -> Result<Self, SchemaError> {
        let imported = schemas.set.closure(user_namespaces(&schemas));
        let modules = module_namespaces(&schemas, &imported, profile);
        let roots = imported.iter().copied().chain(modules.iter().map(String::as_str));
        let namespaces = schemas.set.closure(roots);
        let model = schemas.set.link(&namespaces)?;
        let tables = Tables::compile(&model)?;
        let plan = Plan::new(&model, units::for_user(&schemas, &namespaces, externs));
        Ok(Self { schemas, model, tables, plan })
    }
}

/// The target namespace of each document that is not built in.
fn user_namespaces(schemas: &Schemas) -> impl Iterator<Item = &str> {
    let documents = schemas.set.documents.iter();
    documents.filter(|document| !document.is_pack).map(|document| &*document.namespace)
}

/// The namespaces of all modules of the CityGML versions in use.
///
/// The bindings of a version are planned from all its modules, whichever of them the user imports.
fn module_namespaces(schemas: &Schemas, imported: &BTreeSet<&str>, profile: Option<&Profile>) -> Vec<String> {
    let version_of_profile = profile.map(|profile| profile_version(profile, schemas));
    let mut namespaces = Vec::new();
    for version in Version::ALL {
        let is_imported = imported.contains(Module::Core.namespace(version).as_str());
        let is_used = is_imported || version_of_profile == Some(version);
        if is_used && !schemas.redefines(version) {
            namespaces.extend(version.modules().map(|module| module.namespace(version)));
        }
    }
    namespaces
}

/// The one version that a profile's types and schemas are made for. Of those that the profile covers, a version that
/// the user's schemas build on comes first.
pub fn profile_version(profile: &Profile, schemas: &Schemas) -> Version {
    user_namespaces(schemas)
        .flat_map(|namespace| schemas.versions_of(namespace))
        .chain([DEFAULT_VERSION])
        .chain(Version::ALL)
        .find(|&version| profile.covers(version))
        .unwrap_or(DEFAULT_VERSION)
}
