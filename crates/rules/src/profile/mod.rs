//! Profiles: what a file must hold beyond the schemas, as data.
//!
//! A [`ProfileFile`] is one TOML file. A [`Profile`] is a file laid over all that it extends, and over the base
//! profile, which has the rules that every CityGML file is held to.

mod check;
mod code_list;
mod coordinates;
mod file;
mod load;
mod modules;
mod notation;
mod remedy;
mod rule;
mod schema_file;
mod schematron_cases;
mod text_file;
mod tolerance;
mod toml_file;
mod toml_form;
mod toml_rule;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use cityschema_schemas::{Module, Version};
use cityschema_xsd::Origin;

use crate::schematron::Schematron;
use crate::{CaseId, ProfileError};
pub use check::CheckName;
pub use code_list::{Code, names_of_entries};
pub use coordinates::{AxisOrder, Unit};
pub use file::{Ade, ProfileFile};
pub use load::{BASE, BuiltIns, built_in_checks, parse_built_in};
use modules::ModuleSelection;
pub use remedy::{Remedy, Safety};
pub use rule::{Case, Docs, Layer, Level, Restriction, RuleSpec, Subject, ValueTest};
pub use text_file::read_text;
pub use tolerance::Tolerance;

/// Far beyond any useful tolerance, in metres or in degrees.
const MAX_TOLERANCE: f64 = 1e6;

/// A profile with all that it inherits.
#[derive(Clone, Debug, Default)]
pub struct Profile {
    pub name: String,
    pub title: String,
    pub description: String,
    /// The versions that the profile's own rules are written for; empty for any.
    pub versions: Vec<Version>,
    /// The allowed modules, without those that they import; `None` for all.
    pub modules: Option<Vec<Module>>,
    pub ades: Vec<Ade>,
    /// XML catalogs for the imports of the ADEs.
    pub catalogs: Vec<PathBuf>,
    /// URIs by prefix, beside the standard ones.
    pub namespaces: BTreeMap<String, String>,
    /// The expressions of `[define]`, by name.
    pub definitions: BTreeMap<String, String>,
    pub code_lists: BTreeMap<String, Vec<Code>>,
    pub rules: Vec<RuleSpec>,
    pub axis_order: AxisOrder,
    pub unit: Unit,
    tolerances: BTreeMap<Tolerance, f64>,
    pub(crate) schematrons: Vec<Schematron>,
    /// The user's files that it was read from.
    pub files: Vec<PathBuf>,
}

impl Profile {
    /// Whether its rules are written for this version.
    pub fn covers(&self, version: Version) -> bool {
        self.versions.is_empty() || self.versions.contains(&version)
    }

    /// Whether a module is the core, is listed, or is imported by one that is listed.
    pub fn allows_module(&self, module: Module, version: Version) -> bool {
        let Some(listed) = &self.modules else { return true };
        module == Module::Core
            || listed.contains(&module)
            || listed.iter().any(|other| other.dependencies(version).contains(&module))
    }

    /// The modules that a case forbids.
    pub fn forbidden_modules(&self, id: CaseId, version: Version) -> Vec<Module> {
        match &self.case(id).restriction {
            Restriction::ForbidModules(modules) => modules.clone(),
            Restriction::Native(_) if self.native_case(CheckName::MODULES, version) == Some(id) => {
                let excluded = version.modules().filter(|&module| !self.allows_module(module, version));
                // A module that a rule forbids by name is reported by that rule alone.
                excluded.filter(|&module| !self.forbids_by_name(module, version)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether a case that is checked in a file of this version names the module.
    fn forbids_by_name(&self, module: Module, version: Version) -> bool {
        self.cases().any(|(_, case)| match &case.restriction {
            Restriction::ForbidModules(modules) => case.applies_to(version) && modules.contains(&module),
            _ => false,
        })
    }

    /// Binds the prefix of each of its ADEs. `namespaces` are the target namespaces of their schemas, in order.
    pub fn bind_ade_prefixes(&mut self, namespaces: &[Arc<str>]) {
        for (ade, namespace) in self.ades.iter().zip(namespaces) {
            if let Some(prefix) = &ade.prefix {
                self.namespaces.insert(prefix.clone(), namespace.to_string());
            }
        }
    }

    pub(crate) fn case(&self, id: CaseId) -> &Case {
        &self.rules[id.rule].cases[id.case]
    }

    /// The cases of all rules, in order.
    pub(crate) fn cases(&self) -> impl Iterator<Item = (CaseId, &Case)> {
        self.rules.iter().enumerate().flat_map(|(rule_index, rule)| {
            let cases = rule.cases.iter().enumerate();
            cases.map(move |(case_index, case)| (CaseId { rule: rule_index, case: case_index }, case))
        })
    }

    /// The case under which a native check reports: the last that names it.
    fn native_case(&self, check: &str, version: Version) -> Option<CaseId> {
        let (_, id) = self.native_cases(version).filter(|(named, _)| named.as_str() == check).last()?;
        Some(id)
    }

    /// Each case for this version that names a native check, even if it is switched off.
    pub fn native_cases(&self, version: Version) -> impl Iterator<Item = (&CheckName, CaseId)> {
        self.cases().filter_map(move |(id, case)| match &case.restriction {
            Restriction::Native(check) if case.is_written_for(version) => Some((check, id)),
            _ => None,
        })
    }

    pub fn has_schematron(&self) -> bool {
        !self.schematrons.is_empty()
    }

    /// Zero if no file sets it.
    pub fn tolerance(&self, tolerance: Tolerance) -> f64 {
        self.tolerances.get(&tolerance).copied().unwrap_or_default()
    }

    pub fn set_tolerance(&mut self, tolerance: Tolerance, value: f64) -> Result<(), String> {
        if !(0.0..=MAX_TOLERANCE).contains(&value) {
            return Err(format!(
                "the tolerance {tolerance} must be a number from 0 to a million, not {value}"
            ));
        }
        self.tolerances.insert(tolerance, value);
        Ok(())
    }

    /// `key` is a rule's id, or `id/case`, in any letter case.
    pub fn set_level(&mut self, key: &str, level: Level, origin: &Origin) -> Result<(), ProfileError> {
        let (id, case_name) = match key.split_once('/') {
            Some((id, case_name)) => (id, Some(case_name)),
            None => (key, None),
        };
        let exact = self.rules.iter().position(|rule| rule.id == id);
        let alike = || self.rules.iter().position(|rule| rule.id.eq_ignore_ascii_case(id));
        let Some(index) = exact.or_else(alike) else {
            let error = origin
                .error(format!("there is no rule {id}"))
                .help("`cityschema rules` lists the rules of a profile");
            return Err(error.suggest(id, self.rules.iter().map(|rule| rule.id.as_str())));
        };
        self.rules[index].set_level(case_name, level, origin)
    }

    /// Lays a file over what is there.
    fn apply(&mut self, file: ProfileFile) -> Result<(), ProfileError> {
        // These two describe one file, and are not inherited.
        self.title = file.title.unwrap_or_default();
        self.description = file.description.unwrap_or_default();
        if !file.versions.is_empty() {
            self.versions = file.versions;
        }
        match file.modules {
            Some(ModuleSelection::All) => self.modules = None,
            Some(ModuleSelection::Listed(modules)) => self.modules = Some(modules),
            None => {}
        }
        self.axis_order = file.axis_order.unwrap_or(self.axis_order);
        self.unit = file.unit.unwrap_or(self.unit);
        self.ades.extend(file.ades);
        self.catalogs.extend(file.catalogs);
        self.namespaces.extend(file.namespaces);
        self.definitions.extend(file.definitions);
        self.code_lists.extend(file.code_lists);
        self.files.extend(file.files);
        for setting in file.tolerances {
            self.set_tolerance(setting.tolerance, setting.value)
                .map_err(|problem| setting.origin.error(problem))?;
        }
        for rule in file.rules {
            self.add_rule(rule)?;
        }
        for path in &file.schematrons {
            self.add_schematron(path, file.phase.as_deref())?;
        }
        // Severities come last, since they may name the rules of this file and of its Schematron files.
        for setting in file.severities {
            self.set_level(&setting.key, setting.level, &setting.origin)?;
        }
        Ok(())
    }

    /// Adds a rule, or lays it over the inherited one of its id.
    fn add_rule(&mut self, rule: RuleSpec) -> Result<(), ProfileError> {
        if let Some(inherited) = self.rules.iter_mut().find(|known| known.id == rule.id) {
            return inherited.overlay(rule);
        }
        if rule.cases.is_empty() {
            let error = rule.origin.error(format!("the rule {} checks nothing", rule.id));
            return Err(error.help("give it assert, occurs, forbid, codelist, values or pattern"));
        }
        self.rules.push(rule);
        Ok(())
    }
}
