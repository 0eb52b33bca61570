//! Mappings: what becomes of an element whose name or form differs between two schemas. `docs/converting.md` has the
//! format.

mod compile;
mod form;
mod verify;

use cityschema_schemas::Version;
use cityschema_xsd::{Origin, SchemaError};
use serde::Deserialize;
use strum::IntoStaticStr;

use crate::side::Side;
pub(crate) use compile::{Addition, Rule, RuleId, Rules, Target};
pub use verify::verify;

/// The mappings between the versions of CityGML, by the names of their files.
const OF_CITYGML: [(&str, &str); 4] = [
    ("from-1.0.toml", include_str!("../../mappings/from-1.0.toml")),
    ("to-3.0.toml", include_str!("../../mappings/to-3.0.toml")),
    ("from-3.0.toml", include_str!("../../mappings/from-3.0.toml")),
    ("to-1.0.toml", include_str!("../../mappings/to-1.0.toml")),
];
/// Those for ADEs, whose schemas the user gives.
const OF_ADES: [(&str, &str); 1] = [("energy-1.0.toml", include_str!("../../mappings/energy-1.0.toml"))];

/// A mapping file, read. Its names are still text, since they mean something else for each version.
#[derive(Clone, Debug)]
pub struct Mapping {
    pub title: String,
    pub from: Vec<Version>,
    pub to: Vec<Version>,
    pub ades: Vec<Ade>,
    pub rules: Vec<RuleSpec>,
    pub origin: Origin,
}

/// An ADE's namespace in the source, and its counterpart in the target.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ade {
    pub from: Binding,
    /// `None` if all of it goes into CityGML itself.
    pub to: Option<Binding>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Binding {
    pub prefix: String,
    pub namespace: String,
    /// For `xsi:schemaLocation`.
    pub location: Option<String>,
}

/// One `[[rule]]`.
#[derive(Clone, Debug)]
pub struct RuleSpec {
    /// The elements that it is for.
    pub from: Vec<String>,
    /// It applies only within these, or their subclasses.
    pub parents: Vec<String>,
    /// It applies only to an element that has these children with these values. They are used up.
    pub conditions: Vec<(String, String)>,
    /// Paths, of which the first that fits is taken. Without any, the element keeps its local name.
    pub to: Vec<String>,
    /// Paths that come before those, and are made only once for all elements that name them.
    pub within: Vec<String>,
    /// Paths to take if none of the others fits. They change the meaning.
    pub otherwise: Vec<String>,
    /// Children and attributes to add, whose values follow from the source.
    pub implies: Vec<(String, String)>,
    /// The same for values that do not.
    pub invents: Vec<(String, String)>,
    pub value: Option<ValueStep>,
    pub step: Option<Step>,
    /// Whether a link is first replaced by a copy of its target.
    pub inline: bool,
    /// How the meaning changes.
    pub warning: Option<String>,
    /// For the manual.
    pub note: Option<String>,
    pub origin: Origin,
}

/// A change of an element's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum ValueStep {
    YearToDate,
    YearToDateTime,
    DateToDateTime,
    DateToYear,
    DateTimeToDate,
    /// The number 4 becomes 3.
    LodAtMostThree,
    /// A value that the target does not list becomes `other: VALUE`.
    Other,
    /// The attribute `uom` becomes the text.
    UnitAsText,
}

/// What data cannot say. Each is a function in `steps`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Step {
    Address,
    Coord,
    DailyPattern,
    DissolveSpace,
    Dynamizer,
    ExternalObject,
    GenericAttribute,
    GroupMember,
    Height,
    Metadata,
    OriginalClass,
    PutInPlace,
    Series,
    Shell,
    SplitList,
    TargetResource,
    TexturedSurface,
    TextureTarget,
    TimeSpan,
    Unwrap,
}

impl Mapping {
    pub fn parse(text: &str, origin: Origin) -> Result<Self, SchemaError> {
        form::parse(text, origin)
    }

    /// Those that apply to every document.
    pub fn of_citygml() -> Result<Vec<Self>, SchemaError> {
        Self::parse_all(&OF_CITYGML)
    }

    /// Those that apply if the schemas of their ADE are loaded.
    pub fn of_ades() -> Result<Vec<Self>, SchemaError> {
        Self::parse_all(&OF_ADES)
    }

    fn parse_all(files: &[(&str, &str)]) -> Result<Vec<Self>, SchemaError> {
        files.iter().map(|(name, text)| Self::parse(text, Origin::named(name))).collect()
    }

    /// The namespaces whose schemas it needs.
    pub fn namespaces(&self) -> impl Iterator<Item = &str> {
        let bindings = self.ades.iter().flat_map(|ade| [Some(&ade.from), ade.to.as_ref()]).flatten();
        bindings.map(|binding| binding.namespace.as_str())
    }

    pub(crate) fn applies(&self, source: &Side, target: &Side) -> bool {
        let is_loaded = |ade: &Ade| {
            source.has_namespace(&ade.from.namespace)
                && ade.to.as_ref().is_none_or(|to| target.has_namespace(&to.namespace))
        };
        self.from.contains(&source.version)
            && self.to.contains(&target.version)
            && self.ades.iter().all(is_loaded)
    }
}
