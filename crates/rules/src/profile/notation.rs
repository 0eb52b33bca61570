//! The standard's notation for a set of modules: `CityGML [Building, Relief]` (CityGML 1.0, clause 7).

use cityschema_schemas::{Module, Version};
use cityschema_xsd::Origin;

use super::ProfileFile;
use crate::ProfileError;

/// `None` if the text is not meant as this notation. A version may follow the word CityGML.
pub(super) fn parse(text: &str) -> Option<Result<(String, ProfileFile), ProfileError>> {
    let rest = text
        .trim()
        .split_at_checked("citygml".len())
        .filter(|(word, _)| word.eq_ignore_ascii_case("citygml"))?
        .1;
    let (version, list) = rest.split_once('[').or_else(|| rest.is_empty().then_some(("", "full]")))?;
    let origin = Origin { file: text.into(), line: 0 };
    Some(list.strip_suffix(']').ok_or_else(|| origin.error("the list of modules must end with ]")).and_then(
        |list| {
            let versions: Vec<Version> = match version.trim().trim_start_matches(['v', 'V']) {
                "" => Vec::new(),
                number => vec![number.parse().or_else(|_| format!("{number}.0").parse()).map_err(|_| {
                    origin
                        .error(format!("CityGML {number} is not supported"))
                        .help("the versions are 1.0, 2.0 and 3.0")
                })?],
            };
            let modules =
                modules(list.split(',').filter(|name| !name.trim().is_empty()), &versions, &origin)?;
            let names = modules.as_ref().map_or("full".into(), |modules| {
                modules.iter().map(Module::to_string).collect::<Vec<_>>().join(", ")
            });
            let name = format!(
                "CityGML {}[{names}]",
                versions.first().map(|version| format!("{version} ")).unwrap_or_default()
            );
            Ok((
                name.clone(),
                ProfileFile { title: Some(name), versions, modules: Some(modules), ..ProfileFile::default() },
            ))
        },
    ))
}

/// The modules of these names; `None` if one of them is `full`.
pub(super) fn modules<'a>(
    names: impl IntoIterator<Item = &'a str>,
    versions: &[Version],
    origin: &Origin,
) -> Result<Option<Vec<Module>>, ProfileError> {
    let exists =
        |module: &Module| versions.is_empty() || versions.iter().any(|&version| module.exists_in(version));
    let (mut modules, mut is_full) = (Vec::new(), false);
    for name in names.into_iter().map(str::trim) {
        match Module::named(name) {
            Some(module) if exists(&module) => modules.push(module),
            Some(module) => {
                return Err(origin
                    .error(format!("this version of CityGML has no module {module}"))
                    .help("remove it, or name another version"));
            }
            None if name.eq_ignore_ascii_case("full") => is_full = true,
            None => {
                let known: Vec<&str> = Module::all().filter(exists).map(<&str>::from).collect();
                let error = origin
                    .error(format!("there is no module {name}"))
                    .help(format!("the modules are: {}", known.join(", ")));
                let similar = Module::all().find(|&module| {
                    module.prefix().eq_ignore_ascii_case(name)
                        || (name.len() > 3
                            && module.to_string().to_lowercase().contains(&name.to_lowercase()))
                });
                return Err(similar
                    .iter()
                    .fold(error, |error, module| error.help(format!("did you mean {module}?")))
                    .suggest(name, known));
            }
        }
    }
    modules.sort();
    modules.dedup();
    Ok((!is_full).then_some(modules))
}
