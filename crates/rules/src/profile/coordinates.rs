//! What a profile or the user can say about coordinates, where their `srsName` and their values do not.

use serde::{Deserialize, Serialize};

/// Which of the first two coordinates of a point is the easting or longitude.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    Serialize,
    Deserialize,
    strum::Display,
    strum::EnumString,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
#[non_exhaustive]
pub enum AxisOrder {
    /// The order in which the values fit the area of use of their system.
    #[default]
    Auto,
    /// The easting or longitude comes first.
    EastNorth,
    /// The northing or latitude comes first.
    NorthEast,
}

/// The unit of coordinates. Tolerances and messages are in metres, whatever it is.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    Serialize,
    Deserialize,
    strum::Display,
    strum::EnumString,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
#[non_exhaustive]
pub enum Unit {
    /// That of their system. Without one, degrees are recognised, and all else is in metres.
    #[default]
    Auto,
    /// Metres on all three axes.
    #[serde(alias = "meter")]
    #[strum(to_string = "metre", serialize = "meter")]
    Metre,
    /// Feet of 0.3048 m on all three axes.
    Foot,
    /// US survey feet on all three axes.
    UsFoot,
    /// Degrees, with heights in metres unless their system says otherwise.
    Degree,
}
