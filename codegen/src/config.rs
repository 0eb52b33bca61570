//! The builder.

use std::path::{Path, PathBuf};

use cityschema_rules::profile::{Profile, parse_built_in};
use cityschema_schemas::{Module, Schemas, Sources, Version};
use cityschema_xsd::model::Model;
use cityschema_xsd::tables::Tables;
use cityschema_xsd::{Origin, SchemaError};

use crate::plan::{Plan, units};
use crate::{Change, Error, diff, emit, restrict};

/// Says what to generate. The output depends only on the files, so it can be committed.
#[derive(Clone, Debug)]
#[must_use]
pub struct Config {
    sources: Sources,
    profile: Option<String>,
    talks_to_cargo: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self { sources: Sources::default(), profile: None, talks_to_cargo: true }
    }
}

/// A user's schemas, linked and planned.
pub(crate) struct Loaded {
    pub schemas: Schemas,
    pub model: Model,
    pub tables: Tables,
    pub plan: Plan,
}

impl Config {
    /// Starts with nothing to generate.
    pub fn new() -> Self {
        Self::default()
    }

    /// Generates the types of an ADE, and of what it imports beyond CityGML and GML. Repeatable.
    ///
    /// Each namespace becomes a module named after its prefix. The items of a single ADE are also at the top.
    ///
    /// ```
    /// let code = cityschema_codegen::Config::new().ade("../schemas/solar-ade.xsd").generate()?;
    /// assert!(code.contains("pub struct Panel"));
    /// # Ok::<(), cityschema_codegen::Error>(())
    /// ```
    pub fn ade(mut self, xsd: impl Into<PathBuf>) -> Self {
        self.sources.ades.push(xsd.into());
        self
    }

    /// Generates the types of a schema whose own files win over the built-in ones, such as a reduced schema in
    /// CityGML's own namespaces.
    ///
    /// ```no_run
    /// cityschema_codegen::Config::new().schema("adv/buildingLoD2.xsd").generate_to("src/lod2.rs")?;
    /// # Ok::<(), cityschema_codegen::Error>(())
    /// ```
    pub fn schema(mut self, xsd: impl Into<PathBuf>) -> Self {
        self.sources.schema = Some(xsd.into());
        self
    }

    /// Adds an OASIS XML catalog, which maps the locations of imports to local files. Repeatable.
    ///
    /// ```no_run
    /// cityschema_codegen::Config::new().ade("urf.xsd").catalog("catalog.xml").generate_to("src/urf.rs")?;
    /// # Ok::<(), cityschema_codegen::Error>(())
    /// ```
    pub fn catalog(mut self, xml: impl Into<PathBuf>) -> Self {
        self.sources.catalogs.push(xml.into());
        self
    }

    /// Generates types that hold only what a profile allows: a built-in name, the path of a TOML file, or the
    /// standard's notation. They are for the version that the profile or the ADE names, or else for CityGML 2.0.
    ///
    /// They are in the module `profile`, and also at the top if there is nothing else.
    ///
    /// ```
    /// let code = cityschema_codegen::Config::new().profile("CityGML [Building]").generate()?;
    /// assert!(code.contains("pub struct Building") && !code.contains("ReliefFeature"));
    /// # Ok::<(), cityschema_codegen::Error>(())
    /// ```
    pub fn profile(mut self, profile: impl AsRef<Path>) -> Self {
        self.profile = Some(profile.as_ref().to_string_lossy().into_owned());
        self
    }

    /// Whether to print `cargo:rerun-if-changed` for each file that is read, and `cargo:warning` for each import that
    /// is passed over. It is on by default. If it is off, warnings go to standard error.
    pub fn cargo_directives(mut self, is_on: bool) -> Self {
        self.talks_to_cargo = is_on;
        self
    }

    /// Returns the formatted Rust source.
    pub fn generate(&self) -> Result<String, Error> {
        self.try_generate().map_err(Error)
    }

    /// Writes the source to a file, unless the file has it already.
    pub fn generate_to(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let (path, code) = (path.as_ref(), self.generate()?);
        if std::fs::read(path).is_ok_and(|old| old == code.as_bytes()) {
            return Ok(());
        }
        std::fs::write(path, code)
            .map_err(|error| Error(Origin::file(path).error(format!("cannot write: {error}"))))
    }

    /// Lists what has changed from one version of a schema to another. Of the options, only catalogs apply.
    ///
    /// Namespaces that differ only in their version numbers are compared with each other.
    pub fn diff(&self, old: impl AsRef<Path>, new: impl AsRef<Path>) -> Result<Vec<Change>, Error> {
        let load = |xsd: &Path| {
            let catalogs = self.sources.catalogs.clone();
            let as_ade = self
                .load(&Sources { ades: vec![xsd.into()], schema: None, catalogs: catalogs.clone() }, None);
            as_ade.or_else(|error| {
                self.load(&Sources { ades: Vec::new(), schema: Some(xsd.into()), catalogs }, None)
                    .map_err(|_| error)
            })
        };
        Ok(diff::changes(&load(old.as_ref()).map_err(Error)?, &load(new.as_ref()).map_err(Error)?))
    }

    fn try_generate(&self) -> Result<String, SchemaError> {
        let mut profile =
            self.profile.as_ref().map(|profile| Profile::load(profile, parse_built_in)).transpose()?;
        let mut sources = self.sources.clone();
        if let Some(profile) = &profile {
            self.watch(&profile.files);
            sources.add_profile_files(profile.ades.iter().map(|ade| &ade.schema), &profile.catalogs);
        } else if sources.is_empty() {
            let error = Origin { file: "generate".into(), line: 0 }.error("there is nothing to generate");
            return Err(error.help("give an ADE, a schema or a profile; the types of CityGML itself are in the crate cityschema-types"));
        }
        let Loaded { schemas, model, tables, mut plan } = self.load(&sources, profile.as_ref())?;
        self.watch(&schemas.files);
        if let Some(profile) = &mut profile {
            profile.bind_ade_prefixes(&schemas.ade_namespaces);
            let version = profile_version(profile, &schemas);
            cityschema_rules::verify(profile, &[(version, &tables)])?;
            restrict::add(&mut plan, &model, profile, version, &["profile"])?;
        }
        emit::user_file(&plan, &model)
    }

    fn watch(&self, files: &[PathBuf]) {
        for file in files.iter().filter(|_| self.talks_to_cargo) {
            println!("cargo:rerun-if-changed={}", file.display().to_string().replace('\n', " "));
        }
    }

    fn load(&self, sources: &Sources, profile: Option<&Profile>) -> Result<Loaded, SchemaError> {
        let schemas = sources.load_with_all_modules()?;
        for warning in &schemas.set.warnings {
            let line = format!("{}: {}", warning.origin, warning.message).replace(char::is_control, " ");
            if self.talks_to_cargo { println!("cargo:warning={line}") } else { eprintln!("warning: {line}") }
        }
        // The bindings of a version are planned from all its modules, whichever of them the user imports.
        let own = schemas
            .set
            .documents
            .iter()
            .filter(|document| !document.is_pack)
            .map(|document| &*document.namespace);
        let imported = schemas.set.closure(own);
        let versions = Version::ALL.into_iter().filter(|&version| {
            imported.contains(Module::Core.namespace(version).as_str())
                || profile.is_some_and(|profile| profile_version(profile, &schemas) == version)
        });
        let whole = versions.filter(|&version| !schemas.redefines(version));
        let modules: Vec<String> = whole
            .flat_map(|version| version.modules().map(move |module| module.namespace(version)))
            .collect();
        let namespaces =
            schemas.set.closure(imported.iter().copied().chain(modules.iter().map(String::as_str)));
        let model = schemas.set.link(&namespaces)?;
        let tables = Tables::compile(&model)?;
        let plan = Plan::new(&model, units::for_user(&schemas, &namespaces));
        Ok(Loaded { schemas, model, tables, plan })
    }
}

pub(crate) fn profile_version(profile: &Profile, schemas: &Schemas) -> Version {
    let own = schemas.set.documents.iter().filter(|document| !document.is_pack);
    let of_schemas = own.flat_map(|document| schemas.versions_of(&document.namespace));
    of_schemas
        .chain([Version::V2])
        .chain(Version::ALL)
        .find(|&version| profile.covers(version))
        .unwrap_or(Version::V2)
}
