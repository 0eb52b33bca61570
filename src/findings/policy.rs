//! Under which rule each native check reports, for the files of one version.

use std::sync::Arc;

use cityschema_rules::CaseId;
use cityschema_rules::profile::{Case, Level, Remedy, RuleSpec};
use cityschema_schemas::Version;
use foldhash::HashMap;

use crate::plan::VERSION_FOR_OTHER_XML;
use crate::settings::Settings;

/// A check that is written in Rust. A profile switches it on with `check = "its-name"` in a rule, which gives its
/// findings their id, layer and severity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Check {
    pub name: &'static str,
    needs_its_layer: bool,
    fix: Fix,
}

/// What `fix` can do about one finding of a check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fix {
    Usual,
    Other(Remedy),
    Nothing,
}

impl Check {
    pub const fn named(name: &'static str) -> Self {
        Self { name, needs_its_layer: true, fix: Fix::Usual }
    }

    /// Makes it report even if the layer of its rule is not selected.
    pub const fn in_any_selection(self) -> Self {
        Self { needs_its_layer: false, ..self }
    }

    /// For a finding that the check's usual remedy does not fit.
    pub fn mended_by(self, remedy: Option<Remedy>) -> Self {
        Self { fix: remedy.map_or(Fix::Nothing, Fix::Other), ..self }
    }

    pub(super) fn remedy(self) -> Option<Remedy> {
        match self.fix {
            Fix::Usual => Remedy::of_check(self.name).first().copied(),
            Fix::Other(remedy) => Some(remedy),
            Fix::Nothing => None,
        }
    }
}

/// The cases that name one check. Of several, the last counts, so a profile can move a check to a rule of its own.
#[derive(Default)]
struct Naming {
    /// The last of all, unless it is off.
    last: Option<CaseId>,
    /// The last in a selected layer, unless it is off.
    last_selected: Option<CaseId>,
    /// Whether the last of all is less than an error.
    is_tolerated: bool,
}

pub struct Policy {
    settings: Arc<Settings>,
    version: Option<Version>,
    /// By the name of the check.
    namings: HashMap<Box<str>, Naming>,
}

impl Policy {
    pub fn new(settings: Arc<Settings>, version: Option<Version>) -> Self {
        let mut namings = HashMap::<Box<str>, Naming>::default();
        for (check, id) in settings.profile.native_cases(version.unwrap_or(VERSION_FOR_OTHER_XML)) {
            let rule = &settings.profile.rules[id.rule];
            let level = rule.cases[id.case].level;
            let case = if level == Level::Off { None } else { Some(id) };
            let naming = namings.entry(check.as_str().into()).or_default();
            naming.last = case;
            naming.is_tolerated = level != Level::Error;
            if settings.selects(rule.layer()) {
                naming.last_selected = case;
            }
        }
        Self { settings, version, namings }
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn version(&self) -> Option<Version> {
        self.version
    }

    /// The case under which a check reports; `None` if it is off.
    #[inline]
    pub fn case_of(&self, check: Check) -> Option<CaseId> {
        let naming = self.namings.get(check.name)?;
        if check.needs_its_layer { naming.last_selected } else { naming.last }
    }

    /// Whether the profile lets a check's findings pass, whichever layers are selected.
    pub fn tolerates(&self, check: Check) -> bool {
        self.namings.get(check.name).is_some_and(|naming| naming.is_tolerated)
    }

    pub fn rule(&self, id: CaseId) -> &RuleSpec {
        &self.settings.profile.rules[id.rule]
    }

    pub fn case(&self, id: CaseId) -> &Case {
        &self.rule(id).cases[id.case]
    }
}
