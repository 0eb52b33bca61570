//! What one file of a profile says, before it is laid over the files that it extends.

use std::collections::BTreeMap;
use std::path::PathBuf;

use cityschema_schemas::Version;
use cityschema_xsd::Origin;
use serde::{Deserialize, Serialize};

use super::modules::ModuleSelection;
use super::{AxisOrder, Code, Level, RuleSpec, Tolerance, Unit};

/// One TOML file, profile schema or notation. It can be serialised, so that built-in ones are parsed at build time.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ProfileFile {
    pub(super) name: Option<String>,
    pub(super) title: Option<String>,
    pub(super) description: Option<String>,
    pub(super) extends: Vec<Parent>,
    /// Empty keeps what is inherited.
    pub(super) versions: Vec<Version>,
    /// `None` keeps what is inherited.
    pub(super) modules: Option<ModuleSelection>,
    /// `None` keeps what is inherited.
    pub(super) axis_order: Option<AxisOrder>,
    /// `None` keeps what is inherited.
    pub(super) unit: Option<Unit>,
    pub(super) ades: Vec<Ade>,
    pub(super) catalogs: Vec<PathBuf>,
    pub(super) schematrons: Vec<PathBuf>,
    /// The phase of each of `schematrons`.
    pub(super) phase: Option<String>,
    pub(super) tolerances: Vec<ToleranceSetting>,
    pub(super) namespaces: BTreeMap<String, String>,
    pub(super) definitions: BTreeMap<String, String>,
    pub(super) code_lists: BTreeMap<String, Vec<Code>>,
    pub(super) rules: Vec<RuleSpec>,
    /// Sorted by key, so a whole rule comes before its single cases.
    pub(super) severities: Vec<SeveritySetting>,
    /// The user's files that it was read from.
    pub(super) files: Vec<PathBuf>,
}

/// An application domain extension that a profile's rules are about.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ade {
    pub schema: PathBuf,
    /// For the schema's target namespace.
    pub prefix: Option<String>,
}

/// An item of `extends`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Parent {
    /// A built-in name, a path, or the standard's notation.
    pub spec: String,
    pub origin: Origin,
}

/// A line of `[tolerances]`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct ToleranceSetting {
    pub tolerance: Tolerance,
    pub value: f64,
    pub origin: Origin,
}

/// A line of `[severity]`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct SeveritySetting {
    /// A rule's id, or `id/case`.
    pub key: String,
    pub level: Level,
    pub origin: Origin,
}
