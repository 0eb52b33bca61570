//! Finds a profile by its name, path or notation, and follows `extends`.

use std::path::{Path, PathBuf};

use cityschema_xsd::Origin;
use cityschema_xsd::load::folder_of;

use super::file::Neighbours;
use super::{Profile, ProfileFile, notation, schema_file};
use crate::ProfileError;

/// The built-in file under every profile.
pub const BASE: &str = "base";
const MAX_DEPTH: usize = 50;

/// Gives a built-in profile file by its name. The validator has them parsed at build time.
pub type BuiltIns = fn(&str) -> Option<Result<ProfileFile, ProfileError>>;

/// Parses a built-in profile file from its TOML.
pub fn parse_built_in(name: &str) -> Option<Result<ProfileFile, ProfileError>> {
    let file = format!("{name}.toml");
    let text = cityschema_profiles::file(&file)?;
    Some(ProfileFile::parse(text, Origin { file: file.into(), line: 0 }, &Neighbours::BuiltIn))
}

impl Profile {
    /// `spec` is a built-in name, the path of a TOML file or a profile schema, or the standard's notation.
    pub fn load(spec: &str, built_ins: BuiltIns) -> Result<Self, ProfileError> {
        Self::load_with(built_ins, |loader| {
            loader.add(spec, Path::new(""), &Origin { file: "profile".into(), line: 0 })
        })
    }

    pub fn load_file(path: &Path, built_ins: BuiltIns) -> Result<Self, ProfileError> {
        Self::load_with(built_ins, |loader| loader.add_file(path))
    }

    fn load_with(
        built_ins: BuiltIns,
        add: impl FnOnce(&mut Loader) -> Result<(), ProfileError>,
    ) -> Result<Self, ProfileError> {
        let mut loader =
            Loader { built_ins, profile: Self::default(), applied: Vec::new(), open: Vec::new() };
        loader.add(BASE, Path::new(""), &Origin::default())?;
        add(&mut loader)?;
        Ok(loader.profile)
    }
}

struct Loader {
    built_ins: BuiltIns,
    profile: Profile,
    /// A file that two others extend is applied once, before both.
    applied: Vec<PathBuf>,
    open: Vec<PathBuf>,
}

impl Loader {
    fn add(&mut self, spec: &str, folder: &Path, origin: &Origin) -> Result<(), ProfileError> {
        let name = spec.trim().to_ascii_lowercase();
        if let Some(file) = (self.built_ins)(&name) {
            return self.apply(name.clone().into(), name, file?, folder);
        }
        let path = folder.join(spec);
        if name.ends_with(".toml") || name.ends_with(".xsd") || path.is_file() {
            return self.add_file(&path);
        }
        let (name, file) = notation::parse(spec).ok_or_else(|| {
            let names = cityschema_profiles::NAMES;
            let help = format!(
                "give one of {}, a .toml file, or modules as in \"CityGML [Building, Relief]\"",
                names.join(", ")
            );
            origin
                .error(format!("there is no profile \"{spec}\""))
                .help(help)
                .suggest(spec, names.iter().copied())
        })??;
        self.apply(name.clone().into(), name, file, folder)
    }

    fn add_file(&mut self, path: &Path) -> Result<(), ProfileError> {
        let folder = folder_of(path);
        let mut file = if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xsd")) {
            schema_file::read(path, &folder)?
        } else {
            ProfileFile::parse(&read_text(path)?, Origin::file(path), &Neighbours::Folder(&folder))?
        };
        file.files.push(path.to_owned());
        let name = file
            .name
            .take()
            .unwrap_or_else(|| path.file_stem().unwrap_or_default().to_string_lossy().into_owned());
        self.apply(path.canonicalize().unwrap_or_else(|_| path.to_owned()), name, file, &folder)
    }

    fn apply(
        &mut self,
        identity: PathBuf,
        name: String,
        mut file: ProfileFile,
        folder: &Path,
    ) -> Result<(), ProfileError> {
        if self.open.contains(&identity) || self.open.len() > MAX_DEPTH {
            return Err(Origin::file(&identity)
                .error("the profile extends itself")
                .help("follow `extends` from here, and break the circle"));
        }
        if !self.applied.contains(&identity) {
            self.open.push(identity);
            for (parent, origin) in std::mem::take(&mut file.extends) {
                self.add(&parent, folder, &origin)?;
            }
            self.applied.extend(self.open.pop());
            self.profile.apply(file)?;
        }
        self.profile.name = name;
        Ok(())
    }
}

/// A text file in UTF-8, or in UTF-16 with a byte order mark, as Windows editors save it.
pub(super) fn read_text(path: &Path) -> Result<String, ProfileError> {
    let origin = Origin::file(path);
    let bytes = std::fs::read(path).map_err(|error| origin.error(format!("cannot read: {error}")))?;
    let (text, _, has_errors) = encoding_rs::UTF_8.decode(&bytes);
    if has_errors {
        let line = text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER)).unwrap_or(0) + 1;
        return Err(origin
            .at_line(line as u32)
            .error("the file is not valid UTF-8")
            .help("save it as UTF-8"));
    }
    if text.trim().is_empty() {
        return Err(origin.error("the file is empty").help("an export or a copy may have broken off"));
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}
