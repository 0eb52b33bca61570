//! What a check of one file returns. It serialises as the entry for that file in the command's JSON, and can be read
//! back from that.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use cityschema_gml::SurfaceKind;
use cityschema_rules::profile::{Layer, Level, Safety};
use cityschema_xml::Position;
use serde::{Deserialize, Serialize};
use strum::Display;

/// The result for one file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The verdict on the whole file.
    pub verdict: Verdict,
    /// The file's version, if it is CityGML.
    pub citygml: Option<Version>,
    /// The name of the profile.
    pub profile: String,
    /// The verdict of each selected layer.
    pub layers: Vec<LayerReport>,
    /// The number of findings by rule id. It is complete even if `findings` is not.
    pub counts: BTreeMap<String, u64>,
    /// What was not checked, and why.
    pub skipped: Vec<Skipped>,
    /// In the order of the file.
    pub findings: Vec<Finding>,
    /// How many findings `fix` has a remedy for. It is complete even if `findings` is not.
    #[serde(default, skip_serializing_if = "Mendable::is_none")]
    pub mendable: Mendable,
    /// After `fix`: how many findings are gone, by rule id. The rest of the report is then about the mended file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mended: Option<BTreeMap<String, u64>>,
    /// What has been made of the file, by a command that writes one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub written: Option<Written>,
    /// Of each member, if [`Builder::pictures`](crate::Builder::pictures) has asked for them.
    #[serde(skip)]
    pub outlines: Vec<Outline>,
    /// The root's children, if pictures are wanted.
    #[serde(skip)]
    pub(crate) members: Vec<Member>,
    /// Whether it is some other XML, with no sign of being meant as CityGML.
    #[serde(skip)]
    pub is_foreign: bool,
    /// If [`Builder::member_ids`](crate::Builder::member_ids) has asked for them.
    #[serde(skip)]
    pub(crate) member_ids: Option<Vec<MemberId>>,
}

impl Report {
    /// Takes back the promise of the fixes that are at least this safe.
    pub(crate) fn promise_no_fix(&mut self, safety: Safety) {
        self.mendable.safely = 0;
        if safety > Safety::Safe {
            self.mendable.unsafely = 0;
        }
        for finding in &mut self.findings {
            finding.fix = finding.fix.filter(|&fix| fix > safety);
        }
    }

    /// Makes it the report of a document of which nothing has been written.
    pub(crate) fn not_written(mut self, reason: Option<String>) -> Self {
        self.verdict = Verdict::Unchecked;
        self.written = None;
        self.mended = None;
        let reason = reason
            .map_or_else(|| "nothing is written".into(), |reason| format!("{reason}; nothing is written"));
        self.skipped.push(Skipped { layer: None, reason });
        self
    }
}

/// The findings that `fix` has a remedy for. It takes one back if that would add an error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Mendable {
    /// By a fix that keeps the meaning.
    #[serde(rename = "safe")]
    pub safely: u64,
    /// Only by one that chooses for the user.
    #[serde(rename = "unsafe")]
    pub unsafely: u64,
}

impl Mendable {
    fn is_none(&self) -> bool {
        *self == Self::default()
    }

    pub(crate) fn add(&mut self, more: Self) {
        self.safely += more.safely;
        self.unsafely += more.unsafely;
    }
}

/// A replacement in the text of a file. Lines and columns count as those of a [`Finding`] do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// The line of the first character that is replaced.
    pub start_line: u64,
    /// Its column.
    pub start_column: u64,
    /// The line of the first character after those.
    pub end_line: u64,
    /// Its column.
    pub end_column: u64,
    /// What takes their place.
    pub text: String,
}

/// A document that was made from the one that a report is about.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Written {
    /// Its version.
    pub citygml: Option<Version>,
    /// Where it is, if it is a file.
    pub path: Option<String>,
}

/// A child of the root that is no header, or the root if that is a city object.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Member {
    pub start: Position,
    /// The id of the top-level object in it.
    pub id: Option<String>,
    /// Whether that is a city object, and not an appearance, say.
    pub is_city_object: bool,
}

/// The id of a top-level object, and where the object starts.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct MemberId {
    pub id: String,
    pub position: Position,
}

/// Whether a file, or one layer of checks, has passed. The order is that of the command's exit codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Verdict {
    /// There is no error. There may be warnings and notes.
    Valid,
    /// There is an error.
    Invalid,
    /// The check could not be made or finished; [`Report::skipped`] says why.
    Unchecked,
}

/// How much a finding weighs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Severity {
    /// Information.
    Note,
    /// Probably wrong, but the file stays valid.
    Warning,
    /// Makes the file invalid.
    Error,
}

impl Severity {
    pub(crate) fn of(level: Level) -> Option<Self> {
        match level {
            Level::Off => None,
            Level::Note => Some(Self::Note),
            Level::Warning => Some(Self::Warning),
            Level::Error => Some(Self::Error),
        }
    }
}

/// A version of CityGML.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, Display)]
#[non_exhaustive]
pub enum Version {
    /// CityGML 1.0.
    #[serde(rename = "1.0")]
    #[strum(serialize = "1.0")]
    V1,
    /// CityGML 2.0.
    #[serde(rename = "2.0")]
    #[strum(serialize = "2.0")]
    V2,
    /// CityGML 3.0.
    #[serde(rename = "3.0")]
    #[strum(serialize = "3.0")]
    V3,
}

impl Version {
    pub(crate) fn of(version: cityschema_schemas::Version) -> Self {
        match version {
            cityschema_schemas::Version::V1 => Self::V1,
            cityschema_schemas::Version::V2 => Self::V2,
            cityschema_schemas::Version::V3 => Self::V3,
        }
    }

    pub(crate) fn of_schemas(self) -> cityschema_schemas::Version {
        match self {
            Self::V1 => cityschema_schemas::Version::V1,
            Self::V2 => cityschema_schemas::Version::V2,
            Self::V3 => cityschema_schemas::Version::V3,
        }
    }
}

/// The result of one layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LayerReport {
    /// The layer.
    pub layer: Layer,
    /// Its verdict.
    pub verdict: Verdict,
    /// The number of its errors.
    pub errors: u64,
    /// The number of its warnings.
    pub warnings: u64,
    /// The number of its notes.
    pub notes: u64,
}

/// Something that was not checked.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Skipped {
    /// The layer; `None` if all are affected.
    pub layer: Option<Layer>,
    /// What was left out, and why.
    pub reason: String,
}

/// A breach of a rule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The rule's id, such as `ADV-22`.
    pub rule: String,
    /// The rule's case, if it has named ones.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub case: Option<String>,
    /// The rule's layer.
    pub layer: Layer,
    /// The severity that the profile gives it.
    pub severity: Severity,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    /// From 1.
    pub line: u64,
    /// In characters, from 1.
    pub column: u64,
    /// The `gml:id` of the top-level city object.
    pub member: Option<String>,
    /// The `gml:id` of the nearest enclosing feature that has one.
    pub feature: Option<String>,
    /// For `GE_S_NOT_CLOSED`: `gap` or `t-junction`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    /// The `gml:id` of the ring, polygon or solid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub geometry: Option<String>,
    /// Where it is, in the file's coordinates.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub point: Option<[f64; 3]>,
    /// A distance in metres, an angle in degrees, or a count.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub measured: Option<f64>,
    /// What that is held against.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<f64>,
    /// The open or overused edges of a shell.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub edges: Vec<[[f64; 3]; 2]>,
    /// How safe the remedy is that `fix` has for it, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fix: Option<Safety>,
    /// The edits of a safe fix, if [`Builder::edits`](crate::Builder::edits) has asked for them.
    #[serde(skip)]
    pub edits: Vec<Edit>,
    /// If [`Builder::pictures`](crate::Builder::pictures) has asked for it.
    #[serde(skip)]
    pub picture: Option<Arc<Picture>>,
    /// An XPath to the element, if [`Builder::locations`](crate::Builder::locations) has asked for it.
    #[serde(skip)]
    pub location: Option<String>,
    /// The XPath test of the rule, if it has one.
    #[serde(skip)]
    pub test: Option<String>,
    /// Whether that test is true, as for a Schematron `report`, instead of false.
    #[serde(skip)]
    pub is_report: bool,
    /// The source line.
    #[serde(skip)]
    pub excerpt: Option<Excerpt>,
}

impl Finding {
    /// One with no place and no details yet.
    pub(crate) fn new(rule: &str, layer: Layer, severity: Severity, message: String) -> Self {
        Self {
            rule: rule.into(),
            case: None,
            layer,
            severity,
            message,
            help: None,
            line: Position::START.line,
            column: Position::START.column,
            member: None,
            feature: None,
            cause: None,
            geometry: None,
            point: None,
            measured: None,
            limit: None,
            edges: Vec::new(),
            fix: None,
            edits: Vec::new(),
            picture: None,
            location: None,
            test: None,
            is_report: false,
            excerpt: None,
        }
    }
}

/// A line of the file, without its indentation, and shortened if it is long.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Excerpt {
    /// The text.
    pub text: String,
    /// The bytes of `text` that the finding is about.
    pub marked: Range<usize>,
}

/// A polygon as its rings, the outer one first.
pub(crate) type Rings = Vec<Vec<[f64; 3]>>;

/// The object that a finding is in, in metres east and north of a point in it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Picture {
    /// Its polygons in the finding's LoD, at most 3000. Findings in one object share them.
    pub polygons: Arc<[Rings]>,
    /// For each of those, the kind of boundary surface that it lies in, if it does.
    pub(crate) kinds: Arc<[Option<SurfaceKind>]>,
    /// The polygons at fault.
    pub marked: Vec<Rings>,
    /// The edges at fault.
    pub edges: Vec<[[f64; 3]; 2]>,
    /// The finding's point.
    pub point: Option<[f64; 3]>,
}

/// A member seen from above.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outline {
    /// Its `gml:id`.
    pub member: Option<String>,
    /// In the file's coordinates, with the easting or longitude first.
    pub rings: Vec<Vec<[f64; 2]>>,
    /// The system of those: `EPSG:` and its code, or the `srsName` if that is not known.
    pub system: Option<Arc<str>>,
    /// The metres in a unit to the east, and in one to the north.
    pub(crate) metres_per_unit: [f64; 2],
    /// Where the member starts.
    pub(crate) start: Position,
}
