//! The builder through which users generate code and compare schemas.

use std::path::{Path, PathBuf};

use cityschema_rules::profile::{Profile, parse_built_in};
use cityschema_schemas::Sources;
use cityschema_xsd::{Origin, SchemaError};

use crate::customs::Customs;
use crate::load::{Loaded, profile_version};
use crate::plan::units::Extern;
use crate::{Change, Error, diff, emit, restrict};

/// Says what to generate. The output depends only on the files, so it can be committed.
#[derive(Clone, Debug)]
#[must_use]
pub struct Config {
    sources: Sources,
    profile: Option<String>,
    customs: Customs,
    /// Whether to print `cargo:` directives.
    talks_to_cargo: bool,
}

/// What the command needs to write the code without replacing a file that it is made from.
#[derive(Clone, Debug)]
pub struct Generated {
    /// The formatted Rust source.
    pub code: String,
    /// The profiles, code lists, catalogs and schemas that were read.
    pub files: Vec<PathBuf>,
}

impl Default for Config {
    fn default() -> Self {
        Self { sources: Sources::default(), profile: None, customs: Customs::default(), talks_to_cargo: true }
    }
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

    /// Puts an attribute on generated structs and enums. Repeatable.
    ///
    /// `path` is the name of a type, of a module, or both as in `solar::Panel`; `.` means all. One that matches nothing
    /// is an error. Every type has `Clone`, `Debug` and `PartialEq` already, and serde's traits with that feature.
    ///
    /// ```
    /// let config = cityschema_codegen::Config::new().ade("../schemas/solar-ade.xsd");
    /// let code = config.type_attribute("solar::Panel", "#[must_use]").generate()?;
    /// assert_eq!(code.matches("#[must_use]").count(), 1);
    /// # Ok::<(), cityschema_codegen::Error>(())
    /// ```
    pub fn type_attribute(mut self, path: impl AsRef<str>, attribute: impl AsRef<str>) -> Self {
        self.customs.add_attribute(path.as_ref(), attribute.as_ref());
        self
    }

    /// Uses bindings that exist already for a namespace, instead of generating it again. Repeatable.
    ///
    /// `rust_path` is where their file is included, and starts with `::` or `crate`. Give the namespaces that others
    /// import first.
    ///
    /// ```no_run
    /// cityschema_codegen::Config::new()
    ///     .ade("schemas/solar-parks.xsd")
    ///     .extern_path("urn:example:solar", "::solar_ade")
    ///     .generate_to("src/parks.rs")?;
    /// # Ok::<(), cityschema_codegen::Error>(())
    /// ```
    pub fn extern_path(mut self, namespace: impl Into<String>, rust_path: impl Into<String>) -> Self {
        self.customs.add_extern(namespace.into(), rust_path.into());
        self
    }

    /// Whether to print `cargo:rerun-if-changed` for each file that is read, and `cargo:warning` for each import that
    /// is passed over and each breach of a constraint on schemas. It is on by default. If it is off, warnings go to
    /// standard error.
    pub fn cargo_directives(mut self, is_on: bool) -> Self {
        self.talks_to_cargo = is_on;
        self
    }

    /// Returns the formatted Rust source.
    pub fn generate(&self) -> Result<String, Error> {
        Ok(self.generate_with_files()?.code)
    }

    #[doc(hidden)]
    pub fn generate_with_files(&self) -> Result<Generated, Error> {
        self.try_generate().map_err(Error)
    }

    /// Writes the source to a file, unless the file has it already.
    pub fn generate_to(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let code = self.generate()?;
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
        let old = self.load_for_diff(old.as_ref()).map_err(Error)?;
        let new = self.load_for_diff(new.as_ref()).map_err(Error)?;
        Ok(diff::changes(&old, &new))
    }

    /// Loads a file as an ADE or, failing that, as a schema. If both fail, the error is that of the ADE.
    fn load_for_diff(&self, xsd: &Path) -> Result<Loaded, SchemaError> {
        let catalogs = &self.sources.catalogs;
        let as_ade = Sources { ades: vec![xsd.into()], schema: None, catalogs: catalogs.clone() };
        let ade_error = match self.load(&as_ade, None, &[]) {
            Ok(loaded) => return Ok(loaded),
            Err(error) => error,
        };
        let as_schema = Sources { ades: Vec::new(), schema: Some(xsd.into()), catalogs: catalogs.clone() };
        self.load(&as_schema, None, &[]).map_err(|_| ade_error)
    }

    fn try_generate(&self) -> Result<Generated, SchemaError> {
        let mut profile = match &self.profile {
            Some(profile) => Some(Profile::load(profile, parse_built_in)?),
            None => None,
        };
        let mut sources = self.sources.clone();
        if let Some(profile) = &profile {
            self.rerun_if_changed(&profile.files);
            sources.add_profile_files(profile.ades.iter().map(|ade| &ade.schema), &profile.catalogs);
        } else if sources.is_empty() {
            let error = Origin::setting("generate").error("there is nothing to generate");
            return Err(error.help("give an ADE, a schema or a profile; the types of CityGML itself are in the crate cityschema-types"));
        }

        let Loaded { schemas, model, tables, mut plan } =
            self.load(&sources, profile.as_ref(), &self.customs.externs()?)?;
        self.rerun_if_changed(&schemas.files);
        if let Some(profile) = &mut profile {
            profile.bind_ade_prefixes(&schemas.ade_namespaces);
            let version = profile_version(profile, &schemas);
            cityschema_rules::verify(profile, &[(version, &tables)])?;
            restrict::add(&mut plan, &model, profile, version, &["profile"])?;
        }
        self.customs.apply(&mut plan)?;
        let mut files = schemas.files;
        files.extend(profile.into_iter().flat_map(|profile| profile.files));
        Ok(Generated { code: emit::user_file(&plan, &model)?, files })
    }

    fn load(
        &self,
        sources: &Sources,
        profile: Option<&Profile>,
        externs: &[Extern],
    ) -> Result<Loaded, SchemaError> {
        let schemas = sources.load_with_all_modules()?;
        for warning in &schemas.set.warnings {
            self.warn(&format!("{}: {}", warning.origin, warning.message));
        }
        let loaded = Loaded::new(schemas, profile, externs)?;
        for SchemaError { origin, message, help } in &loaded.model.warnings {
            let help = help.as_ref().map(|help| format!("; {help}")).unwrap_or_default();
            self.warn(&format!("{origin}: {message}{help}"));
        }
        Ok(loaded)
    }

    fn rerun_if_changed(&self, files: &[PathBuf]) {
        if !self.talks_to_cargo {
            return;
        }
        for file in files {
            // Cargo would read what follows a line break as another directive.
            let path = file.display().to_string().replace('\n', " ");
            println!("cargo:rerun-if-changed={path}");
        }
    }

    fn warn(&self, message: &str) {
        let line = message.replace(char::is_control, " ");
        if self.talks_to_cargo {
            println!("cargo:warning={line}");
        } else {
            eprintln!("warning: {line}");
        }
    }
}
