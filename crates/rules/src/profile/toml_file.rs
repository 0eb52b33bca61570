//! Reads a profile file in TOML. Its rules are left to `toml_rule`.

use std::path::{Path, PathBuf};

use cityschema_xsd::Origin;
use toml::Spanned;

use super::file::{Ade, Parent, ProfileFile, SeveritySetting, ToleranceSetting};
use super::modules::ModuleSelection;
use super::toml_form::{Entry, Lines, Toml, TomlList, texts_of};
use super::toml_rule::{read_rule, read_versions};
use super::{Code, RuleSpec, code_list};
use crate::ProfileError;

/// The version of the file format. A file that names none has this one.
const FORMAT: u32 = 1;

/// Where a profile file is, and so where the files that it names are.
#[derive(Clone, Copy)]
pub(super) enum Location<'a> {
    BuiltIn,
    Folder(&'a Path),
}

impl Location<'_> {
    fn resolve(self, name: impl AsRef<Path>) -> PathBuf {
        match self {
            Self::Folder(folder) => folder.join(name),
            Self::BuiltIn => name.as_ref().to_owned(),
        }
    }
}

pub(super) fn parse(text: &str, origin: Origin, location: Location<'_>) -> Result<ProfileFile, ProfileError> {
    let lines = Lines { text, file: origin };
    let toml: Toml = toml::from_str(text).map_err(|error| toml_error(&lines, &error))?;
    if let Some(format) = &toml.format
        && *format.get_ref() != FORMAT
    {
        let error = lines.of(format).error(format!("this cityschema reads profiles of format {FORMAT} only"));
        return Err(error.help("update cityschema"));
    }
    let resolve_all = |names| texts_of(names).iter().map(|name| location.resolve(name)).collect();
    let mut file = ProfileFile {
        name: toml.name,
        title: toml.title,
        description: toml.description,
        catalogs: resolve_all(&toml.catalog),
        schematrons: resolve_all(&toml.schematron),
        phase: toml.phase,
        axis_order: toml.axis_order,
        unit: toml.unit,
        namespaces: toml.namespaces,
        definitions: toml.define,
        ..ProfileFile::default()
    };
    if let Some(parents) = &toml.extends {
        for spec in parents.get_ref().to_vec() {
            file.extends.push(Parent { spec, origin: lines.of(parents) });
        }
    }
    if let Some(versions) = &toml.citygml {
        file.versions = read_versions(versions.get_ref(), &lines.of(versions))?;
    }
    if let Some(modules) = &toml.modules {
        let texts = modules.get_ref().to_vec();
        let names = texts.iter().map(String::as_str);
        file.modules = Some(ModuleSelection::parse(names, &file.versions, &lines.of(modules))?);
    }
    for ade in toml.ade {
        file.ades.push(Ade { schema: location.resolve(&ade.schema), prefix: ade.prefix });
    }
    for (tolerance, value) in toml.tolerances {
        file.tolerances.push(ToleranceSetting {
            tolerance,
            value: *value.get_ref(),
            origin: lines.of(&value),
        });
    }
    for (name, list) in toml.codelists {
        let origin = lines.of(&list);
        let codes = read_code_list(list.into_inner(), &origin, location, &mut file.files)?;
        file.code_lists.insert(name, codes);
    }
    file.rules = read_rules(&toml.rule, &lines)?;
    for (key, level) in toml.severity {
        file.severities.push(SeveritySetting { key, level: *level.get_ref(), origin: lines.of(&level) });
    }
    Ok(file)
}

fn read_rules(entries: &[Spanned<Entry>], lines: &Lines<'_>) -> Result<Vec<RuleSpec>, ProfileError> {
    let mut rules: Vec<RuleSpec> = Vec::new();
    for entry in entries {
        let rule = read_rule(entry.get_ref(), lines.of(entry), lines)?;
        if let Some(first) = rules.iter().find(|known| known.id == rule.id) {
            let mut message = format!("the rule {} is defined twice", rule.id);
            if let Some(line) = first.origin.line() {
                message += &format!(", first on line {line}");
            }
            let error = rule.origin.error(message);
            return Err(error.help("give it another id, or make it a [[rule.case]] of the first"));
        }
        rules.push(rule);
    }
    Ok(rules)
}

/// If the list is in a file of the user's, that is added to `files`.
fn read_code_list(
    list: TomlList,
    origin: &Origin,
    location: Location<'_>,
    files: &mut Vec<PathBuf>,
) -> Result<Vec<Code>, ProfileError> {
    match (list, location) {
        (TomlList::Codes(codes), _) => {
            Ok(codes.iter().map(|code| Code { code: code.to_text(), label: None }).collect())
        }
        (TomlList::Labelled(labels), _) => {
            Ok(labels.into_iter().map(|(code, label)| Code { code, label: Some(label) }).collect())
        }
        (TomlList::File(name), Location::BuiltIn) => {
            let Some(text) = cityschema_profiles::file(&name) else {
                return Err(origin.error(format!("there is no file {name}")));
            };
            code_list::parse_table(text, origin)
        }
        (TomlList::File(reference), Location::Folder(folder)) => {
            let (name, dictionary) = match reference.split_once('#') {
                Some((name, dictionary)) => (name, Some(dictionary)),
                None => (reference.as_str(), None),
            };
            let path = folder.join(name);
            files.push(path.clone());
            code_list::read(&path, dictionary)
        }
    }
}

/// For an unknown key or value, serde lists all that it knows. One suggestion says more.
fn toml_error(lines: &Lines<'_>, error: &toml::de::Error) -> ProfileError {
    let origin = match error.span() {
        Some(span) => lines.at(span.start),
        None => lines.file.clone(),
    };
    // Such a message reads: unknown field `titel`, expected one of `id`, `title`
    let message = error.message().trim();
    if message.starts_with("unknown ")
        && let Some((unknown, expected)) = message.split_once(", expected ")
    {
        let word = quoted_words(unknown).next().unwrap_or_default();
        return origin
            .error(unknown)
            .help(format!("expected {expected}"))
            .suggest(word, quoted_words(expected));
    }
    let index = origin.line().map_or(0, |line| line.get() as usize - 1);
    match pasting_help(lines.text.lines().nth(index).unwrap_or_default()) {
        Some(help) => origin.error(message).help(help),
        None => origin.error(message),
    }
}

/// For what comes along when a line is copied from a web page or a word processor.
fn pasting_help(line: &str) -> Option<&'static str> {
    if line.starts_with("```") {
        Some("remove the lines with ```, which are Markdown")
    } else if line.contains('\u{A0}') {
        Some("replace the no-break spaces in this line with plain ones")
    } else if line.contains(['“', '”', '„']) {
        Some("replace the typographic quotes in this line with plain ones")
    } else {
        None
    }
}

/// What stands between backticks.
fn quoted_words(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}
