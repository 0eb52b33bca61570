//! Lists of CityGML modules, as profile files and the standard's notation name them.

use cityschema_schemas::{Module, Version};
use cityschema_xsd::Origin;
use serde::{Deserialize, Serialize};

use crate::ProfileError;

/// A shorter word is a part of too many module names to point at one.
const MIN_FRAGMENT_LENGTH: usize = 4;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) enum ModuleSelection {
    /// Written as `full`.
    All,
    Listed(Vec<Module>),
}

impl ModuleSelection {
    /// Each module must exist in one of `versions`, unless that is empty.
    pub fn parse<'a>(
        names: impl IntoIterator<Item = &'a str>,
        versions: &[Version],
        origin: &Origin,
    ) -> Result<Self, ProfileError> {
        let mut modules = Vec::new();
        let mut is_full = false;
        for name in names.into_iter().map(str::trim) {
            if name.eq_ignore_ascii_case("full") {
                is_full = true;
                continue;
            }
            let Some(module) = Module::named(name) else {
                return Err(unknown_module(name, versions, origin));
            };
            if !exists_in_any(module, versions) {
                let error = origin.error(format!("this version of CityGML has no module {module}"));
                return Err(error.help("remove it, or name another version"));
            }
            modules.push(module);
        }
        if is_full {
            return Ok(Self::All);
        }
        modules.sort();
        modules.dedup();
        Ok(Self::Listed(modules))
    }
}

fn exists_in_any(module: Module, versions: &[Version]) -> bool {
    versions.is_empty() || versions.iter().any(|&version| module.exists_in(version))
}

/// Each later help replaces the one before: a likely misspelling is best, and the whole list is the last resort.
fn unknown_module(name: &str, versions: &[Version], origin: &Origin) -> ProfileError {
    let known: Vec<&str> =
        Module::all().filter(|&module| exists_in_any(module, versions)).map(<&str>::from).collect();
    let mut error = origin
        .error(format!("there is no module {name}"))
        .help(format!("the modules are: {}", known.join(", ")));
    if let Some(module) = Module::all().find(|&module| is_short_for(name, module)) {
        error = error.help(format!("did you mean {module}?"));
    }
    error.suggest(name, known)
}

/// Whether a word is a module's prefix, as `bldg` is, or a part of its name, as `Furniture` is.
fn is_short_for(word: &str, module: Module) -> bool {
    if module.prefix().eq_ignore_ascii_case(word) {
        return true;
    }
    word.len() >= MIN_FRAGMENT_LENGTH && module.to_string().to_lowercase().contains(&word.to_lowercase())
}
