//! Profiles: what a file must hold beyond the schemas, as data.
//!
//! A [`ProfileFile`] is one TOML file. A [`Profile`] is a file laid over all that it extends, and over the base
//! profile, which has the rules that every CityGML file is held to.

mod check;
mod code_list;
mod file;
mod load;
mod notation;
mod schema_file;
mod tolerance;

use std::collections::BTreeMap;
use std::path::PathBuf;

use cityschema_schemas::{Module, Version};
use cityschema_xsd::Origin;
use cityschema_xsd::model::Occurs;
use serde::{Deserialize, Serialize};

use crate::ProfileError;
pub use check::Check;
pub use file::ProfileFile;
pub use load::{BASE, BuiltIns, parse_built_in};
pub use tolerance::Tolerance;

/// How much a finding weighs. Only errors make a file invalid.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, strum::Display,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Level {
    /// The rule is not checked.
    Off,
    Note,
    Warning,
    Error,
}

/// A group of checks that can be selected as a whole.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    strum::Display,
    strum::EnumString,
    strum::IntoStaticStr,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Layer {
    /// Well-formed XML that is valid against the XSDs.
    Schema,
    /// Links between objects.
    References,
    /// The standard's requirements that its schemas cannot express.
    Conformance,
    /// The profile's own rules.
    Profile,
    /// Rings, polygons, shells and solids.
    Geometry,
    /// Whether surfaces are what their class says.
    Semantics,
}

impl Layer {
    /// All layers, in the order in which reports list them.
    pub const ALL: &[Self] =
        &[Self::Schema, Self::References, Self::Conformance, Self::Profile, Self::Geometry, Self::Semantics];
}

#[derive(Clone, Debug, Default)]
pub struct Profile {
    pub name: String,
    pub title: String,
    pub description: String,
    /// The versions that the profile's own rules are written for; empty for any.
    pub versions: Vec<Version>,
    /// `None` for all. Dependencies are not listed.
    pub modules: Option<Vec<Module>>,
    pub ades: Vec<Ade>,
    pub catalogs: Vec<PathBuf>,
    pub namespaces: BTreeMap<String, String>,
    pub definitions: BTreeMap<String, String>,
    pub code_lists: BTreeMap<String, Vec<Code>>,
    pub rules: Vec<RuleSpec>,
    tolerances: BTreeMap<Tolerance, f64>,
    pub(crate) schematrons: Vec<crate::schematron::Schematron>,
    /// The user's files that it was read from.
    pub files: Vec<PathBuf>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ade {
    pub schema: PathBuf,
    /// For the schema's target namespace.
    pub prefix: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Code {
    pub code: String,
    pub label: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RuleSpec {
    pub id: String,
    /// The layer `profile`, if none is given.
    pub layer: Option<Layer>,
    pub docs: Docs,
    pub cases: Vec<Case>,
    pub origin: Origin,
}

/// What `explain` and the rule reference say about a rule.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Docs {
    pub title: Option<String>,
    pub why: Option<String>,
    pub example: Option<String>,
    pub remedy: Option<String>,
    pub source: Option<String>,
}

/// One way to break a rule, with a severity of its own.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Case {
    /// `None` for the rule's main case.
    pub name: Option<String>,
    pub level: Level,
    /// Empty for every version.
    pub versions: Vec<Version>,
    pub context: Option<String>,
    pub restriction: Restriction,
    pub at: Option<String>,
    pub message: Option<String>,
    pub help: Option<String>,
    pub once: bool,
    pub origin: Origin,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Restriction {
    Native(Check),
    Assert(String),
    Occurs(Vec<Subject>, Occurs),
    /// Of the context node itself, if there are no subjects.
    Value(Vec<Subject>, ValueTest),
    ForbidModules(Vec<Module>),
    Holds(Vec<String>),
    HeldBy(Vec<String>),
    /// An assertion of one of the profile's Schematron files, with its test.
    Schematron {
        test: String,
        is_report: bool,
    },
}

/// What a restriction is about, seen from its context.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Subject {
    Path(String),
    /// The generic attribute of this name, whatever its type.
    Generic(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum ValueTest {
    CodeList(String),
    Values(Vec<String>),
    Pattern(String),
    MaxDecimals(u8),
}

impl RuleSpec {
    pub fn layer(&self) -> Layer {
        self.layer.unwrap_or(Layer::Profile)
    }

    /// The severity of its gravest case.
    pub fn level(&self) -> Level {
        self.cases.iter().map(|case| case.level).max().unwrap_or(Level::Off)
    }
}

impl Case {
    pub fn applies_to(&self, version: Version) -> bool {
        self.level != Level::Off && (self.versions.is_empty() || self.versions.contains(&version))
    }
}

impl Profile {
    pub fn covers(&self, version: Version) -> bool {
        self.versions.is_empty() || self.versions.contains(&version)
    }

    pub fn allows_module(&self, module: Module, version: Version) -> bool {
        let brings = |listed: &Module| *listed == module || listed.dependencies(version).contains(&module);
        module == Module::Core || self.modules.as_ref().is_none_or(|listed| listed.iter().any(brings))
    }

    /// Gives the prefix of each of its ADEs the target namespace that the schema turned out to have.
    pub fn bind_ade_prefixes(&mut self, namespaces: &[std::sync::Arc<str>]) {
        let bindings = self
            .ades
            .iter()
            .zip(namespaces)
            .filter_map(|(ade, namespace)| Some((ade.prefix.clone()?, namespace.to_string())));
        self.namespaces.extend(bindings);
    }

    /// The case under which a native check reports: the last that names it.
    pub fn native(&self, check: Check, version: Version) -> Option<crate::CaseId> {
        self.natives(version).filter(|&(named, _)| named == check).last().map(|(_, case)| case)
    }

    /// Each case for this version that names a native check.
    pub fn natives(&self, version: Version) -> impl Iterator<Item = (Check, crate::CaseId)> {
        self.rules.iter().enumerate().flat_map(move |(rule, spec)| {
            spec.cases.iter().enumerate().filter_map(move |(case, own)| match own.restriction {
                Restriction::Native(check) if own.versions.is_empty() || own.versions.contains(&version) => {
                    Some((check, crate::CaseId { rule, case }))
                }
                _ => None,
            })
        })
    }

    pub fn has_schematron(&self) -> bool {
        !self.schematrons.is_empty()
    }

    /// Lays a file over what is there.
    fn apply(&mut self, file: ProfileFile) -> Result<(), ProfileError> {
        self.title = file.title.unwrap_or_default();
        self.description = file.description.unwrap_or_default();
        if !file.versions.is_empty() {
            self.versions = file.versions;
        }
        if let Some(modules) = file.modules {
            self.modules = modules;
        }
        self.ades.extend(file.ades);
        self.catalogs.extend(file.catalogs);
        self.namespaces.extend(file.namespaces);
        self.definitions.extend(file.definitions);
        self.code_lists.extend(file.code_lists);
        self.files.extend(file.files);
        for (tolerance, value, origin) in file.tolerances {
            self.set_tolerance(tolerance, value).map_err(|problem| origin.error(problem))?;
        }
        for rule in file.rules {
            match self.rules.iter_mut().find(|known| known.id == rule.id) {
                Some(known) => known.overlay(rule)?,
                None if rule.cases.is_empty() => {
                    let error = rule.origin.error(format!("the rule {} checks nothing", rule.id));
                    return Err(error.help("give it assert, occurs, forbid, codelist, values or pattern"));
                }
                None => self.rules.push(rule),
            }
        }
        file.schematrons.iter().try_for_each(|path| self.add_schematron(path, file.phase.as_deref()))?;
        file.severities.into_iter().try_for_each(|(key, level, origin)| self.set_level(&key, level, &origin))
    }

    /// `key` is a rule's id, or `id/case`.
    pub fn set_level(&mut self, key: &str, level: Level, origin: &Origin) -> Result<(), ProfileError> {
        let (id, name) = key.split_once('/').map_or((key, None), |(id, name)| (id, Some(name)));
        let Some(rule) = self.rules.iter_mut().find(|rule| rule.id == id) else {
            let error = origin
                .error(format!("there is no rule {id}"))
                .help("`cityschema rules` lists the rules of a profile");
            return Err(error.suggest(id, self.rules.iter().map(|rule| rule.id.as_str())));
        };
        rule.require_adjustable(origin)?;
        let names: Vec<&str> = rule.cases.iter().map(|case| case.name.as_deref().unwrap_or("main")).collect();
        let chosen: Vec<bool> = names.iter().map(|&own| name.is_none_or(|name| name == own)).collect();
        if !chosen.contains(&true) {
            return Err(origin
                .error(format!("there is no case {key}"))
                .help(format!("the cases of {id} are: {}", names.join(", "))));
        }
        rule.cases
            .iter_mut()
            .zip(chosen)
            .filter(|(_, is_chosen)| *is_chosen)
            .for_each(|(case, _)| case.level = level);
        Ok(())
    }
}

impl RuleSpec {
    fn overlay(&mut self, newer: Self) -> Result<(), ProfileError> {
        self.require_adjustable(&newer.origin)?;
        self.layer = newer.layer.or(self.layer);
        let (docs, old) = (newer.docs, std::mem::take(&mut self.docs));
        self.docs = Docs {
            title: docs.title.or(old.title),
            why: docs.why.or(old.why),
            example: docs.example.or(old.example),
            remedy: docs.remedy.or(old.remedy),
            source: docs.source.or(old.source),
        };
        for case in newer.cases {
            match self.cases.iter_mut().find(|known| known.name == case.name) {
                Some(known) => *known = case,
                None => self.cases.push(case),
            }
        }
        Ok(())
    }

    /// A file that cannot be read to its end must never count as valid.
    fn require_adjustable(&self, origin: &Origin) -> Result<(), ProfileError> {
        if self
            .cases
            .iter()
            .any(|case| matches!(case.restriction, Restriction::Native(Check::WellFormed | Check::Format)))
        {
            return Err(origin.error(format!("{} cannot be changed: such a file cannot be checked", self.id)));
        }
        Ok(())
    }
}
