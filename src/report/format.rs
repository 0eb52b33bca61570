//! The list of formats, and what each needs.

use std::fmt;
use std::str::FromStr;

use strum::{Display, IntoStaticStr, VariantArray};

use super::renderer::{Renderer, Style};
use super::{csv, geojson, html, json, junit, sarif, svrl, text};
use crate::settings::Settings;
use crate::validator::Builder;

/// A format for reports. It is displayed as its name in lower case, and parsed in any case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// For people, in the manner of rustc.
    #[default]
    Text,
    /// One JSON document.
    Json,
    /// A line of JSON for each file.
    Jsonl,
    /// A row for each finding, for spreadsheets.
    Csv,
    /// One page with a plan and pictures.
    Html,
    /// SARIF 2.1.0, for code scanning.
    Sarif,
    /// JUnit XML, for CI servers.
    Junit,
    /// The Schematron Validation Report Language.
    Svrl,
    /// GeoJSON: each finding with the footprint of its object.
    Geojson,
}

impl Format {
    /// All formats.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// Asks a validator for what this format shows beyond the findings: pictures for HTML and GeoJSON, locations for SVRL, and
    /// edits for SARIF.
    pub fn configure(self, builder: Builder) -> Builder {
        match self {
            Self::Html | Self::Geojson => builder.pictures(true),
            Self::Svrl => builder.locations(true),
            Self::Sarif => builder.edits(true),
            Self::Text | Self::Json | Self::Jsonl | Self::Csv | Self::Junit => builder,
        }
    }

    pub(super) fn renderer(self, settings: &Settings, style: Style) -> Box<dyn Renderer> {
        match self {
            Self::Text => Box::new(text::Text::new(settings.frontend, style)),
            Self::Json => Box::new(json::Json::default()),
            Self::Jsonl => Box::new(json::JsonLines),
            Self::Csv => Box::new(csv::Csv),
            Self::Html => Box::new(html::Html::new(settings)),
            Self::Geojson => Box::new(geojson::GeoJson::new()),
            Self::Sarif => Box::new(sarif::Sarif::new(&settings.profile)),
            Self::Junit => Box::new(junit::Junit),
            Self::Svrl => Box::new(svrl::Svrl::default()),
        }
    }
}

impl FromStr for Format {
    type Err = UnknownFormat;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let format = Self::ALL.iter().find(|&format| <&str>::from(format).eq_ignore_ascii_case(name));
        format.copied().ok_or_else(|| UnknownFormat { name: name.into() })
    }
}

/// A name that is that of no [`Format`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownFormat {
    name: String,
}

impl fmt::Display for UnknownFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<&str> = Format::ALL.iter().map(<&str>::from).collect();
        write!(f, "there is no format \"{}\"; the formats are {}", self.name, names.join(", "))
    }
}

impl std::error::Error for UnknownFormat {}
