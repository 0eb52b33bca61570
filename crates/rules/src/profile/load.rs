//! Finds a profile by its name, path or notation, and follows `extends`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use cityschema_xsd::Origin;
use cityschema_xsd::load::folder_of;

use super::notation::Notation;
use super::text_file::read_text;
use super::toml_file::{self, Location};
use super::{CheckName, Profile, ProfileFile, Restriction, schema_file};
use crate::ProfileError;

/// The built-in file under every profile.
pub const BASE: &str = "base";
/// A longer chain of `extends` is taken for a circle.
const MAX_DEPTH: usize = 50;

/// Gives a built-in profile file by its name. The validator has them parsed at build time.
pub type BuiltIns = fn(&str) -> Option<Result<ProfileFile, ProfileError>>;

/// Parses a built-in profile file from its TOML.
pub fn parse_built_in(name: &str) -> Option<Result<ProfileFile, ProfileError>> {
    let file = format!("{name}.toml");
    let text = cityschema_profiles::file(&file)?;
    Some(toml_file::parse(text, Origin::named(&file), Location::BuiltIn))
}

/// The checks in Rust. Each is named by a rule of some built-in profile.
pub fn built_in_checks(built_ins: BuiltIns) -> Result<BTreeSet<CheckName>, ProfileError> {
    let mut checks = BTreeSet::new();
    for (path, _) in cityschema_profiles::FILES {
        let Some(file) = path.strip_suffix(".toml").and_then(built_ins) else {
            continue;
        };
        for case in file?.rules.into_iter().flat_map(|rule| rule.cases) {
            if let Restriction::Native(check) = case.restriction {
                checks.insert(check);
            }
        }
    }
    Ok(checks)
}

impl Profile {
    /// `spec` is a built-in name, the path of a TOML file or a profile schema, or the standard's notation.
    pub fn load(spec: &str, built_ins: BuiltIns) -> Result<Self, ProfileError> {
        let mut loader = Loader::with_base(built_ins)?;
        loader.add(spec, Path::new(""), &Origin::setting("profile"))?;
        Ok(loader.profile)
    }

    /// Loads a TOML file or a profile schema, even if its path reads like a built-in name.
    pub fn load_file(path: &Path, built_ins: BuiltIns) -> Result<Self, ProfileError> {
        let mut loader = Loader::with_base(built_ins)?;
        loader.add_file(path)?;
        Ok(loader.profile)
    }
}

/// Builds a profile, file by file. A file is known by its identity: its canonical path, or its name if it has no path.
struct Loader {
    built_ins: BuiltIns,
    profile: Profile,
    /// A file that two others extend is applied once, before both.
    applied: Vec<PathBuf>,
    /// The files whose parents are being loaded, outermost first.
    in_progress: Vec<PathBuf>,
}

impl Loader {
    fn with_base(built_ins: BuiltIns) -> Result<Self, ProfileError> {
        let mut loader =
            Self { built_ins, profile: Profile::default(), applied: Vec::new(), in_progress: Vec::new() };
        loader.add(BASE, Path::new(""), &Origin::BuiltIn)?;
        Ok(loader)
    }

    /// Adds a profile by its name, path or notation. A path is relative to `folder`.
    fn add(&mut self, spec: &str, folder: &Path, origin: &Origin) -> Result<(), ProfileError> {
        let name = spec.trim().to_ascii_lowercase();
        if let Some(file) = (self.built_ins)(&name) {
            return self.apply(PathBuf::from(&name), name, file?, folder);
        }
        let path = folder.join(spec);
        // With one of these extensions it is meant as a file, so a missing one gets the error of a missing file.
        if name.ends_with(".toml") || name.ends_with(".xsd") || path.is_file() {
            return self.add_file(&path);
        }
        let Some(notation) = Notation::parse(spec)? else {
            return Err(unknown_profile(spec, origin));
        };
        let name = notation.name();
        self.apply(PathBuf::from(&name), name, notation.into_file(), folder)
    }

    fn add_file(&mut self, path: &Path) -> Result<(), ProfileError> {
        let folder = folder_of(path);
        let is_schema = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xsd"));
        let mut file = if is_schema {
            schema_file::read(path, &folder)?
        } else {
            toml_file::parse(&read_text(path)?, Origin::file(path), Location::Folder(&folder))?
        };
        self.require_known_checks(&file)?;
        file.files.push(path.to_owned());
        let name = match &file.name {
            Some(name) => name.clone(),
            None => path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
        };
        let identity = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        self.apply(identity, name, file, &folder)
    }

    /// A rule that names a check which does not exist would pass in silence.
    fn require_known_checks(&self, file: &ProfileFile) -> Result<(), ProfileError> {
        let mut known = BTreeSet::new();
        for case in file.rules.iter().flat_map(|rule| &rule.cases) {
            let Restriction::Native(check) = &case.restriction else {
                continue;
            };
            // Few profiles name a check, so the list is made only for those.
            if known.is_empty() {
                known = built_in_checks(self.built_ins)?;
            }
            if !known.contains(check) {
                let names: Vec<&str> = known.iter().map(CheckName::as_str).collect();
                let error = case.origin.error(format!("there is no check {}", check.as_str()));
                return Err(error
                    .help(format!("the checks are: {}", names.join(", ")))
                    .suggest(check.as_str(), names));
            }
        }
        Ok(())
    }

    /// Lays the parents of a file, and then the file, over the profile.
    fn apply(
        &mut self,
        identity: PathBuf,
        name: String,
        file: ProfileFile,
        folder: &Path,
    ) -> Result<(), ProfileError> {
        if self.in_progress.contains(&identity) || self.in_progress.len() > MAX_DEPTH {
            let error = Origin::file(&identity).error("the profile extends itself");
            return Err(error.help("follow `extends` from here, and break the circle"));
        }
        if !self.applied.contains(&identity) {
            self.in_progress.push(identity.clone());
            for parent in &file.extends {
                self.add(&parent.spec, folder, &parent.origin)?;
            }
            self.in_progress.pop();
            self.applied.push(identity);
            self.profile.apply(file)?;
        }
        // The outermost file gets here last, so the profile ends up with its name.
        self.profile.name = name;
        Ok(())
    }
}

fn unknown_profile(spec: &str, origin: &Origin) -> ProfileError {
    let names = cityschema_profiles::NAMES;
    let help = format!(
        "give one of {}, a .toml file, or modules as in \"CityGML [Building, Relief]\"",
        names.join(", ")
    );
    origin.error(format!("there is no profile \"{spec}\"")).help(help).suggest(spec, names.iter().copied())
}
