//! The standard's notation for a set of modules: `CityGML [Building, Relief]` (CityGML 1.0, clause 7).

use cityschema_schemas::{Module, Version};
use cityschema_xsd::Origin;

use super::file::ProfileFile;
use super::modules::ModuleSelection;
use crate::ProfileError;

const KEYWORD: &str = "CityGML";

/// A profile that is given in the notation.
pub(super) struct Notation {
    version: Option<Version>,
    modules: ModuleSelection,
}

impl Notation {
    /// `None` if the text is not meant as this notation. A version may follow the word CityGML.
    pub fn parse(text: &str) -> Result<Option<Self>, ProfileError> {
        let Some(rest) = strip_keyword(text.trim()) else { return Ok(None) };
        if rest.is_empty() {
            return Ok(Some(Self { version: None, modules: ModuleSelection::All }));
        }
        let Some((version, list)) = rest.split_once('[') else { return Ok(None) };
        let origin = Origin::setting(text);
        let Some(list) = list.strip_suffix(']') else {
            return Err(origin.error("the list of modules must end with ]"));
        };
        let version = parse_version(version, &origin)?;
        let names = list.split(',').filter(|name| !name.trim().is_empty());
        let modules = ModuleSelection::parse(names, version.as_slice(), &origin)?;
        Ok(Some(Self { version, modules }))
    }

    /// The notation in its canonical spelling.
    pub fn name(&self) -> String {
        let modules = match &self.modules {
            ModuleSelection::All => "full".into(),
            ModuleSelection::Listed(modules) => {
                modules.iter().map(Module::to_string).collect::<Vec<_>>().join(", ")
            }
        };
        match self.version {
            Some(version) => format!("{KEYWORD} {version} [{modules}]"),
            None => format!("{KEYWORD} [{modules}]"),
        }
    }

    pub fn into_file(self) -> ProfileFile {
        ProfileFile {
            title: Some(self.name()),
            versions: self.version.as_slice().to_vec(),
            modules: Some(self.modules),
            ..ProfileFile::default()
        }
    }
}

fn strip_keyword(text: &str) -> Option<&str> {
    let (word, rest) = text.split_at_checked(KEYWORD.len())?;
    if word.eq_ignore_ascii_case(KEYWORD) { Some(rest) } else { None }
}

/// `2.0`, `2`, `v2.0` or nothing.
fn parse_version(text: &str, origin: &Origin) -> Result<Option<Version>, ProfileError> {
    let number = text.trim().trim_start_matches(['v', 'V']);
    if number.is_empty() {
        return Ok(None);
    }
    let Ok(version) = number.parse().or_else(|_| format!("{number}.0").parse()) else {
        let error = origin.error(format!("CityGML {number} is not supported"));
        return Err(error.help("the versions are 1.0, 2.0 and 3.0"));
    };
    Ok(Some(version))
}
