//! The checks that are written in Rust. A profile switches one on by naming it in a rule, which gives its findings
//! their id, layer and severity.

use serde::{Deserialize, Serialize};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, strum::EnumIter, strum::EnumCount,
)]
#[serde(rename_all = "kebab-case")]
pub enum Check {
    WellFormed,
    Format,
    Root,
    Draft,
    MixedVersions,
    UnknownNamespace,
    UnexpectedElement,
    Order,
    Occurrence,
    MissingElement,
    Abstract,
    Text,
    UnexpectedAttribute,
    MissingAttribute,
    Value,
    IdSyntax,
    DuplicateId,
    IdReference,
    InstanceType,
    Nil,
    Identity,

    LinkAndContent,
    NoLinkOrContent,
    DanglingLink,
    DanglingAppearance,
    LinkType,
    LinkCycle,
    LinkWithoutHash,
    ExternalLink,

    SchemaLocation,
    Crs,
    Lod0Horizontal,
    OneAppearance,
    TextureCoordinates,
    TextureTarget,
    GeoreferencedTarget,
    MaterialTarget,
    TextureRing,
    ForeignGeometry,
    BoundaryBorrows,
    GeometryAcrossLods,

    /// The file is of a version that the profile is written for.
    Version,
    /// No element of a module outside the profile's, unless another rule forbids that module.
    Modules,
    /// Says that a rule makes the whole document stay in memory.
    WholeDocument,
}
