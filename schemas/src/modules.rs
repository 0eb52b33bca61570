//! The versions and modules of CityGML, and the versions of GML and xAL that they build on.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumIter, EnumString, IntoEnumIterator, IntoStaticStr};

pub const GML_3_1: &str = "http://www.opengis.net/gml";
pub const GML_3_2: &str = "http://www.opengis.net/gml/3.2";
pub const XAL_2: &str = "urn:oasis:names:tc:ciq:xsdschema:xAL:2.0";
pub const XAL_3: &str = "urn:oasis:names:tc:ciq:xal:3";
/// How the namespace of every module starts.
const NAMESPACE_STEM: &str = "http://www.opengis.net/citygml/";

/// A version of CityGML.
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
    Display,
    EnumString,
    IntoStaticStr,
)]
pub enum Version {
    #[strum(serialize = "1.0")]
    #[serde(rename = "1.0")]
    V1,
    #[strum(serialize = "2.0")]
    #[serde(rename = "2.0")]
    V2,
    #[strum(serialize = "3.0")]
    #[serde(rename = "3.0")]
    V3,
}

impl Version {
    pub const ALL: [Self; 3] = [Self::V1, Self::V2, Self::V3];

    pub fn modules(self) -> impl Iterator<Item = Module> {
        Module::iter().filter(move |module| module.exists_in(self))
    }

    pub fn gml_namespace(self) -> &'static str {
        match self {
            Self::V1 | Self::V2 => GML_3_1,
            Self::V3 => GML_3_2,
        }
    }

    pub fn xal_namespace(self) -> &'static str {
        match self {
            Self::V1 | Self::V2 => XAL_2,
            Self::V3 => XAL_3,
        }
    }
}

/// A module of any version, named as the standard names it.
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
    Display,
    EnumIter,
    IntoStaticStr,
)]
pub enum Module {
    Core,
    Appearance,
    Bridge,
    Building,
    CityFurniture,
    CityObjectGroup,
    Construction,
    Dynamizer,
    Generics,
    LandUse,
    PointCloud,
    Relief,
    TexturedSurface,
    Transportation,
    Tunnel,
    Vegetation,
    Versioning,
    WaterBody,
}

impl Module {
    pub fn all() -> impl Iterator<Item = Self> {
        Self::iter()
    }

    /// The module of this name, in any letter case and with any spaces, hyphens or underscores.
    pub fn named(name: &str) -> Option<Self> {
        let is_separator = |c: char| c.is_whitespace() || c == '-' || c == '_';
        let name = name.replace(is_separator, "");
        // The standard's full name for it is "CityGML Core".
        if name.eq_ignore_ascii_case("CityGMLCore") {
            return Some(Self::Core);
        }
        Self::iter().find(|&module| <&str>::from(module).eq_ignore_ascii_case(&name))
    }

    /// The module and version that a namespace belongs to.
    pub fn of_namespace(namespace: &str) -> Option<(Self, Version)> {
        let last_segment = namespace.strip_prefix(NAMESPACE_STEM)?.rsplit('/').next()?;
        let version: Version = last_segment.parse().ok()?;
        let module = version.modules().find(|module| module.namespace(version) == namespace)?;
        Some((module, version))
    }

    pub fn exists_in(self, version: Version) -> bool {
        match self {
            Self::Bridge | Self::Tunnel => version >= Version::V2,
            Self::Construction | Self::Dynamizer | Self::PointCloud | Self::Versioning => {
                version == Version::V3
            }
            Self::TexturedSurface => version < Version::V3,
            _ => true,
        }
    }

    /// The modules that this one imports.
    pub fn dependencies(self, version: Version) -> &'static [Self] {
        match self {
            Self::Core => &[],
            Self::Bridge | Self::Building | Self::Tunnel if version == Version::V3 => {
                &[Self::Core, Self::Construction]
            }
            _ => &[Self::Core],
        }
    }

    pub fn namespace(self, version: Version) -> String {
        match self {
            Self::Core => format!("{NAMESPACE_STEM}{version}"),
            _ => format!("{NAMESPACE_STEM}{}/{version}", self.to_string().to_ascii_lowercase()),
        }
    }

    /// The canonical URL of the module's schema.
    pub fn schema_url(self, version: Version) -> String {
        let name = self.to_string();
        let file = match self {
            Self::Core if version < Version::V3 => "cityGMLBase".into(),
            // The name in lower camel case, such as `cityFurniture`.
            _ => name[..1].to_ascii_lowercase() + &name[1..],
        };
        let folder = self.namespace(version).replace("://www.", "://schemas.");
        format!("{folder}/{file}.xsd")
    }

    /// The prefix that the standard recommends.
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Core => "core",
            Self::Appearance => "app",
            Self::Bridge => "brid",
            Self::Building => "bldg",
            Self::CityFurniture => "frn",
            Self::CityObjectGroup => "grp",
            Self::Construction => "con",
            Self::Dynamizer => "dyn",
            Self::Generics => "gen",
            Self::LandUse => "luse",
            Self::PointCloud => "pcl",
            Self::Relief => "dem",
            Self::TexturedSurface => "tex",
            Self::Transportation => "tran",
            Self::Tunnel => "tun",
            Self::Vegetation => "veg",
            Self::Versioning => "vers",
            Self::WaterBody => "wtr",
        }
    }
}
