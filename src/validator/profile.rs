//! Profiles, as users of the library see them.

use std::path::Path;

use cityschema_rules::profile::{
    self as spec, Case, Layer, Remedy, Restriction, RuleSpec, Safety, ValueTest,
};

use crate::built_in;
use crate::error::Error;
use crate::findings::report::Severity;

/// What a file must hold beyond the schemas, and the severity of each rule.
#[derive(Clone, Debug)]
pub struct Profile(pub(crate) spec::Profile);

/// A rule of a profile, for showing to people.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RuleInfo {
    /// Its id, such as `ADV-22`.
    pub id: String,
    /// The layer that it belongs to.
    pub layer: Layer,
    /// The severity of its gravest case; `None` if the profile switches it off.
    pub severity: Option<Severity>,
    /// What must hold.
    pub title: Option<String>,
    /// Why, and how it is read.
    pub why: Option<String>,
    /// Something that breaks it.
    pub example: Option<String>,
    /// What to do about a breach.
    pub remedy: Option<String>,
    /// The document and clause that it comes from.
    pub source: Option<String>,
    /// The ways to break it.
    pub cases: Vec<CaseInfo>,
    /// What `fix` can do about a breach.
    pub fixes: Vec<FixInfo>,
}

/// One thing that `fix` can do about the breach of a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FixInfo {
    /// Whether it keeps the meaning.
    pub safety: Safety,
    /// What it does.
    pub description: &'static str,
}

/// One way to break a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CaseInfo {
    /// `None` for the rule's main case.
    pub name: Option<String>,
    /// `None` if the profile switches it off.
    pub severity: Option<Severity>,
    /// The codes that it allows, if it is about a list of them.
    pub codes: Vec<String>,
}

impl Profile {
    /// The profile that applies unless another is chosen.
    pub const DEFAULT: &str = "CityGML [full]";

    /// Loads a built-in profile by its name, a TOML file by its path, or the standard's notation.
    ///
    /// ```
    /// let profile = cityschema::Profile::load("citygml[relief, building]")?;
    /// assert_eq!(profile.name(), "CityGML [Building, Relief]");
    /// # Ok::<(), cityschema::Error>(())
    /// ```
    pub fn load(profile: &str) -> Result<Self, Error> {
        spec::Profile::load(profile, built_in::profile).map(Self).map_err(Error::new)
    }

    /// Loads a TOML file.
    pub fn load_file(path: impl AsRef<Path>) -> Result<Self, Error> {
        spec::Profile::load_file(path.as_ref(), built_in::profile).map(Self).map_err(Error::new)
    }

    /// The names of the built-in profiles.
    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        cityschema_profiles::NAMES.iter().copied()
    }

    /// The name that reports give it.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// A line that says what it is; may be empty.
    pub fn title(&self) -> &str {
        &self.0.title
    }

    /// More about it; may be empty.
    pub fn description(&self) -> &str {
        &self.0.description
    }

    /// Its rules, inherited ones included, by layer and id.
    pub fn rules(&self) -> Vec<RuleInfo> {
        let mut rules: Vec<RuleInfo> = self.0.rules.iter().map(|rule| self.describe(rule)).collect();
        rules.sort_by(|a, b| (a.layer, &a.id).cmp(&(b.layer, &b.id)));
        rules
    }

    fn describe(&self, rule: &RuleSpec) -> RuleInfo {
        let spec::Docs { title, why, example, remedy, source } = rule.docs.clone();
        let describe_fix =
            |remedy: Remedy| FixInfo { safety: remedy.safety(), description: remedy.description() };
        RuleInfo {
            fixes: rule.remedies().into_iter().map(describe_fix).collect(),
            id: rule.id.clone(),
            layer: rule.layer(),
            severity: Severity::of(rule.level()),
            title,
            why,
            example,
            remedy,
            source,
            cases: rule.cases.iter().map(|case| self.describe_case(case)).collect(),
        }
    }

    fn describe_case(&self, case: &Case) -> CaseInfo {
        let codes = match &case.restriction {
            Restriction::Value(_, ValueTest::Values(values)) => values.clone(),
            Restriction::Value(_, ValueTest::CodeList(name)) => match self.0.code_lists.get(name) {
                Some(list) => list.iter().map(|entry| entry.code.clone()).collect(),
                None => Vec::new(),
            },
            _ => Vec::new(),
        };
        CaseInfo { name: case.name.clone(), severity: Severity::of(case.level), codes }
    }
}
