//! The rules of a profile, as its files state them. Expressions are still text here.

use cityschema_schemas::{Module, Version};
use cityschema_xsd::Origin;
use cityschema_xsd::model::Occurs;
use serde::{Deserialize, Serialize};

use super::CheckName;
use crate::ProfileError;

/// What `[severity]` calls the case of a rule that has no name.
const MAIN_CASE: &str = "main";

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
    /// What a conversion has changed or lost. It is no layer of checks, so no profile has rules in it.
    Conversion,
}

impl Layer {
    /// All layers of checks, in the order in which reports list them.
    pub const ALL: &[Self] =
        &[Self::Schema, Self::References, Self::Conformance, Self::Profile, Self::Geometry, Self::Semantics];
}

/// A rule: one id, and the cases that are reported under it.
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
    /// The XSLT pattern of the nodes that it is about.
    pub context: Option<String>,
    pub restriction: Restriction,
    /// An expression for the node at which a breach is reported, if that is not the context node.
    pub at: Option<String>,
    /// A template, as `help` is. `None` for the restriction's default.
    pub message: Option<String>,
    pub help: Option<String>,
    /// Whether only the first breach in a file is a finding.
    pub once: bool,
    pub origin: Origin,
}

/// What a case demands.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Restriction {
    /// A check that is written in Rust.
    Native(CheckName),
    /// An XPath expression that must be true.
    Assert(String),
    /// How often each subject occurs.
    Occurs(Vec<Subject>, Occurs),
    /// A test of the value of each subject, or of the context node if there are no subjects.
    Value(Vec<Subject>, ValueTest),
    /// No element of these modules occurs.
    ForbidModules(Vec<Module>),
    /// The property holds, or links to, one of these elements.
    Holds(Vec<String>),
    /// The object lies in one of these properties, or one of them links to it.
    HeldBy(Vec<String>),
    /// An assertion of one of the profile's Schematron files, with its test.
    Schematron { test: String, is_report: bool },
}

/// What a restriction is about, seen from its context.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    /// A path to elements or attributes.
    Path(String),
    /// The generic attribute of this name, whatever its type.
    Generic(String),
}

/// What a value must be like.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ValueTest {
    /// It is in the profile's code list of this name.
    CodeList(String),
    /// It is one of these.
    Values(Vec<String>),
    /// It matches this XML Schema pattern as a whole.
    Pattern(String),
    /// No number in it has more decimals.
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

    /// Takes over what a later file says under the same id. A case replaces the one of the same name.
    pub(super) fn overlay(&mut self, newer: Self) -> Result<(), ProfileError> {
        self.require_adjustable(&newer.origin)?;
        self.layer = newer.layer.or(self.layer);
        self.docs.overlay(newer.docs);
        for case in newer.cases {
            match self.cases.iter_mut().find(|known| known.name == case.name) {
                Some(known) => *known = case,
                None => self.cases.push(case),
            }
        }
        Ok(())
    }

    /// Sets the level of the cases with this name, or of all if none is given.
    pub(super) fn set_level(
        &mut self,
        case_name: Option<&str>,
        level: Level,
        origin: &Origin,
    ) -> Result<(), ProfileError> {
        self.require_adjustable(origin)?;
        let mut is_found = false;
        for case in &mut self.cases {
            if case_name.is_none_or(|name| name.eq_ignore_ascii_case(case.name_or_main())) {
                case.level = level;
                is_found = true;
            }
        }
        if is_found {
            return Ok(());
        }
        let id = &self.id;
        let key = match case_name {
            Some(name) => format!("{id}/{name}"),
            None => id.clone(),
        };
        let names: Vec<&str> = self.cases.iter().map(Case::name_or_main).collect();
        let error = origin.error(format!("there is no case {key}"));
        Err(error.help(format!("the cases of {id} are: {}", names.join(", "))))
    }

    /// Refuses to change the rules about files that cannot be read to their end, which must never count as valid.
    fn require_adjustable(&self, origin: &Origin) -> Result<(), ProfileError> {
        let is_fatal = |case: &Case| match &case.restriction {
            Restriction::Native(check) => {
                matches!(check.as_str(), CheckName::WELL_FORMED | CheckName::FORMAT)
            }
            _ => false,
        };
        if self.cases.iter().any(is_fatal) {
            return Err(origin.error(format!("{} cannot be changed: such a file cannot be checked", self.id)));
        }
        Ok(())
    }
}

impl Docs {
    fn overlay(&mut self, newer: Self) {
        self.title = newer.title.or(self.title.take());
        self.why = newer.why.or(self.why.take());
        self.example = newer.example.or(self.example.take());
        self.remedy = newer.remedy.or(self.remedy.take());
        self.source = newer.source.or(self.source.take());
    }
}

impl Case {
    /// Whether it is checked in a file of this version.
    pub fn applies_to(&self, version: Version) -> bool {
        self.level != Level::Off && self.is_written_for(version)
    }

    /// Whether it is for this version, even if it is switched off.
    pub(super) fn is_written_for(&self, version: Version) -> bool {
        self.versions.is_empty() || self.versions.contains(&version)
    }

    fn name_or_main(&self) -> &str {
        self.name.as_deref().unwrap_or(MAIN_CASE)
    }
}
