//! Joins a user's XSDs with the packs.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityschema_xsd::load::{Catalog, Disk, Files, Loader, Prefer, SchemaSet};
use cityschema_xsd::model::Model;
use cityschema_xsd::{Origin, SchemaError};

use crate::{Module, Version, pack};

/// The schema files that a user names.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    /// The schemas of ADEs, which are added to the packs. Where a pack has an imported namespace, the pack is used.
    pub ades: Vec<PathBuf>,
    /// A schema to use instead of the packs. A pack is then used only for an import that no file provides.
    pub schema: Option<PathBuf>,
    /// XML catalogs, which map the locations of imports to local files.
    pub catalogs: Vec<PathBuf>,
}

/// The files of [`Sources`], read, with the packs that they need.
pub struct Schemas {
    pub set: SchemaSet,
    /// The target namespace of each ADE, in the order given.
    pub ade_namespaces: Vec<Arc<str>>,
    /// The catalogs and XSDs that were read.
    pub files: Vec<PathBuf>,
    /// The target namespace of the schema that replaces the packs, if there is one.
    pub schema_namespace: Option<Arc<str>>,
}

/// Which of the packs of CityGML's modules are loaded.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ModulePacks {
    /// Those that a file imports.
    Imported,
    All,
}

impl Sources {
    /// Whether no XSD is named, so that the packs alone apply.
    pub fn is_empty(&self) -> bool {
        self.ades.is_empty() && self.schema.is_none()
    }

    /// All catalogs, read into one.
    pub fn catalog(&self) -> Result<Catalog, SchemaError> {
        let mut catalog = Catalog::default();
        for path in &self.catalogs {
            catalog.add_file(path)?;
        }
        Ok(catalog)
    }

    /// Adds the files that a profile names. Its ADEs come first.
    pub fn add_profile_files<'a>(
        &mut self,
        ades: impl IntoIterator<Item = &'a PathBuf>,
        catalogs: &[PathBuf],
    ) {
        self.ades.splice(0..0, ades.into_iter().cloned());
        self.catalogs.extend_from_slice(catalogs);
    }

    /// Reads the files. Without a `schema`, the packs of all modules are loaded with them.
    pub fn load(&self) -> Result<Schemas, SchemaError> {
        let packs = if self.schema.is_some() { ModulePacks::Imported } else { ModulePacks::All };
        self.load_files(packs, &[], &Disk)
    }

    /// Also loads the packs of the modules that a schema does not import.
    pub fn load_with_all_modules(&self) -> Result<Schemas, SchemaError> {
        self.load_files(ModulePacks::All, &[], &Disk)
    }

    /// Also loads further ADEs from `files`. One whose namespace is loaded by then is not read again.
    pub fn load_with_ades(&self, ades: &[PathBuf], files: &dyn Files) -> Result<Schemas, SchemaError> {
        self.load_files(ModulePacks::All, ades, files)
    }

    fn load_files(
        &self,
        packs: ModulePacks,
        further_ades: &[PathBuf],
        files: &dyn Files,
    ) -> Result<Schemas, SchemaError> {
        let catalog = self.catalog()?;
        let prefer = if self.schema.is_some() { Prefer::Files } else { Prefer::Packs };
        let mut loader = Loader::new(&catalog, pack, prefer);
        let schema_namespace = self.schema.as_ref().map(|schema| loader.add_file(schema)).transpose()?;
        let mut ade_namespaces = Vec::new();
        for ade in &self.ades {
            let namespace = loader.add_file(ade)?;
            if Module::of_namespace(&namespace).is_some() {
                let error = Origin::file(ade)
                    .error(format!("this is no ADE: its target namespace is CityGML's own, {namespace}"));
                return Err(error.help("give it as the schema, to use it instead of the built-in one"));
            }
            ade_namespaces.push(namespace);
        }
        for ade in further_ades {
            ade_namespaces.push(loader.add_unless_loaded(ade, files)?);
        }
        if packs == ModulePacks::All {
            for version in Version::ALL {
                for module in version.modules() {
                    loader.add_pack(&module.namespace(version));
                }
            }
        }
        let set = loader.finish()?;
        let files = [catalog.files(), &set.files].concat();
        Ok(Schemas { set, ade_namespaces, files, schema_namespace })
    }
}

impl Schemas {
    /// Reads the official XSDs themselves, from a folder that holds each URL as `host/path`.
    pub fn official(folder: &Path) -> Result<Self, SchemaError> {
        let catalog = Catalog::mirror(folder);
        let mut loader = Loader::new(&catalog, |_| None, Prefer::Files);
        for version in Version::ALL {
            for module in version.modules() {
                let url = module.schema_url(version);
                loader.add_file(&folder.join(url.trim_start_matches("http://")))?;
            }
        }
        let set = loader.finish()?;
        Ok(Self { files: set.files.clone(), set, ade_namespaces: Vec::new(), schema_namespace: None })
    }

    /// The versions of CityGML that the schema of a namespace imports, directly or not.
    pub fn versions_of(&self, namespace: &str) -> Vec<Version> {
        let imported = self.set.closure([namespace]);
        Version::ALL
            .into_iter()
            .filter(|&version| imported.contains(Module::Core.namespace(version).as_str()))
            .collect()
    }

    /// The namespaces that apply to a document of a version: its modules, and the ADEs that are not made for another.
    pub fn namespaces(&self, version: Version) -> BTreeSet<&str> {
        if self.schema_namespace.is_some() {
            return self.set.namespaces();
        }
        let modules = self.set.namespaces().into_iter().filter(|namespace| is_module_of(namespace, version));
        self.set.closure(modules.chain(self.ades_for(version)))
    }

    /// The namespaces of the ADEs that import this version, or no version at all.
    fn ades_for(&self, version: Version) -> impl Iterator<Item = &str> {
        self.ade_namespaces.iter().map(|namespace| &**namespace).filter(move |namespace| {
            let versions = self.versions_of(namespace);
            versions.is_empty() || versions.contains(&version)
        })
    }

    /// Whether a user's file takes the place of a pack of this version.
    pub fn redefines(&self, version: Version) -> bool {
        self.set
            .documents
            .iter()
            .any(|document| !document.is_pack && is_module_of(&document.namespace, version))
    }

    pub fn has_ade_for(&self, version: Version) -> bool {
        self.ades_for(version).next().is_some()
    }

    /// The schema components for documents of a version.
    pub fn model(&self, version: Version) -> Result<Model, SchemaError> {
        self.set.link(&self.namespaces(version))
    }
}

fn is_module_of(namespace: &str, version: Version) -> bool {
    Module::of_namespace(namespace).is_some_and(|(_, module_version)| module_version == version)
}
