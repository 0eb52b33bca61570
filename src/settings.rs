//! What the user has asked for. It does not change once the validator is built.

use std::num::NonZeroUsize;

use cityschema_rules::profile::{Layer, Profile};
use cityschema_xml::Limits;

#[derive(Debug)]
pub struct Settings {
    /// With the user's Schematron files, tolerances and ignored rules applied.
    pub profile: Profile,
    /// The selected layers, in the order in which reports list them.
    pub layers: Vec<Layer>,
    /// The findings listed for each rule and file; `None` lists all.
    pub max_findings: Option<NonZeroUsize>,
    pub limits: Limits,
    /// The threads for one file.
    pub threads: usize,
    pub wants_locations: bool,
    pub wants_pictures: bool,
    pub wants_edits: bool,
    pub wants_member_ids: bool,
    pub denies_warnings: bool,
    /// Whether the files that a document names by a relative path are opened.
    pub follows_local: bool,
    pub frontend: Frontend,
}

impl Settings {
    pub fn selects(&self, layer: Layer) -> bool {
        self.layers.contains(&layer)
    }
}

/// Where the people who read the messages set their options. A help that names an option names it as they know it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Frontend {
    /// In Rust, as with `Builder::ade`.
    #[default]
    Library,
    /// On the command line of `cityschema`, as with `--ade`.
    Command,
}

/// An option that a message can tell its reader to set, with the value to give it, if the message names one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advice {
    Ade,
    AdeFile,
    FollowLocal,
    Schema,
    Mapping,
    EastFirst,
    NorthFirst,
    UnitMetre,
    MaxDepth,
    MaxAttributes,
    MaxEntityBytes,
    MaxMemberBytes,
    Snap,
    #[cfg(feature = "batch")]
    MaxCompression,
    #[cfg(feature = "formats")]
    AllFindings,
    #[cfg(feature = "formats")]
    CsvFormat,
    #[cfg(feature = "formats")]
    Fix,
    #[cfg(feature = "formats")]
    UnsafeFix,
}

impl Frontend {
    /// How the reader of a message would write an option.
    pub(crate) fn spell(self, advice: Advice) -> &'static str {
        let (in_library, in_command) = match advice {
            Advice::Ade => ("Builder::ade", "--ade"),
            Advice::AdeFile => ("Builder::ade", "--ade FILE.xsd"),
            Advice::FollowLocal => ("Builder::follow_local", "--follow-local"),
            Advice::Schema => ("Builder::schema", "--schema"),
            Advice::Mapping => ("Builder::mapping", "--mapping"),
            Advice::EastFirst => ("Builder::axis_order(AxisOrder::EastNorth)", "--axis-order east-north"),
            Advice::NorthFirst => ("Builder::axis_order(AxisOrder::NorthEast)", "--axis-order north-east"),
            Advice::UnitMetre => ("Builder::unit(Unit::Metre)", "--unit metre"),
            Advice::MaxDepth => ("Limit::Depth", "--max-depth"),
            Advice::MaxAttributes => ("Limit::Attributes", "--max-attributes"),
            Advice::MaxEntityBytes => ("Limit::EntityBytes", "--max-entity-bytes"),
            Advice::MaxMemberBytes => ("Limit::MemberBytes", "--max-member-bytes"),
            Advice::Snap => ("Tolerance::Snap", "--snap"),
            #[cfg(feature = "batch")]
            Advice::MaxCompression => ("Batch::max_compression", "--max-compression"),
            #[cfg(feature = "formats")]
            Advice::AllFindings => ("Builder::max_findings(0)", "--max-findings 0"),
            #[cfg(feature = "formats")]
            Advice::CsvFormat => ("Format::Csv", "--format csv"),
            #[cfg(feature = "formats")]
            Advice::Fix => ("fix::Fixer", "cityschema fix"),
            #[cfg(feature = "formats")]
            Advice::UnsafeFix => ("Fixer::up_to(Safety::Unsafe)", "cityschema fix --unsafe"),
        };
        match self {
            Self::Library => in_library,
            Self::Command => in_command,
        }
    }
}
