//! The keys of a profile file, as serde reads them from TOML. `docs/profiles.md` says what each one means.
//!
//! serde's messages quote the names of these types, and list their fields in this order.

use std::collections::BTreeMap;

use cityschema_xsd::Origin;
use serde::Deserialize;
use toml::Spanned;

use super::file::Ade;
use super::{AxisOrder, CheckName, Layer, Level, Tolerance, Unit};

/// The top level of a file.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Toml {
    pub format: Option<Spanned<u32>>,
    pub name: Option<String>,
    pub title: Option<String>,
    pub description: Option<String>,
    pub extends: Option<Spanned<Texts>>,
    pub citygml: Option<Spanned<Texts>>,
    pub modules: Option<Spanned<Texts>>,
    pub catalog: Option<Texts>,
    pub schematron: Option<Texts>,
    pub phase: Option<String>,
    #[serde(rename = "axis-order")]
    pub axis_order: Option<AxisOrder>,
    pub unit: Option<Unit>,
    #[serde(default)]
    pub ade: Vec<Ade>,
    #[serde(default)]
    pub namespaces: BTreeMap<String, String>,
    #[serde(default)]
    pub define: BTreeMap<String, String>,
    #[serde(default)]
    pub codelists: BTreeMap<String, Spanned<TomlList>>,
    #[serde(default)]
    pub rule: Vec<Spanned<Entry>>,
    #[serde(default)]
    pub severity: BTreeMap<String, Spanned<Level>>,
    #[serde(default)]
    pub tolerances: BTreeMap<Tolerance, Spanned<f64>>,
}

/// A rule, or a case of one.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Entry {
    // Only a rule has these, and `warning_in` below.
    pub id: Option<String>,
    pub layer: Option<Layer>,
    pub title: Option<String>,
    pub why: Option<String>,
    pub example: Option<String>,
    pub source: Option<String>,
    #[serde(default)]
    pub case: Vec<Spanned<Entry>>,

    // Where a restriction applies, and how a breach is reported.
    pub name: Option<String>,
    pub severity: Option<Level>,
    pub citygml: Option<Texts>,
    pub context: Option<String>,
    pub at: Option<String>,
    pub message: Option<String>,
    pub help: Option<String>,
    pub once: Option<bool>,
    pub warning_in: Option<Texts>,

    // The restrictions, and their subjects.
    pub child: Option<Texts>,
    pub generic: Option<Texts>,
    pub occurs: Option<Text>,
    pub forbid: Option<Texts>,
    pub forbid_modules: Option<Texts>,
    pub codelist: Option<String>,
    pub values: Option<Texts>,
    pub pattern: Option<String>,
    pub max_decimals: Option<u8>,
    pub assert: Option<String>,
    pub holds: Option<Texts>,
    pub held_by: Option<Texts>,
    pub check: Option<CheckName>,
}

/// People write `occurs = 1`, `citygml = 2.0` and `values = [1000]` as readily as with quotes.
#[derive(Clone, Deserialize)]
#[serde(untagged, expecting = "expected a text")]
pub(super) enum Text {
    Quoted(String),
    Whole(i64),
    Decimal(f64),
}

/// A list, which needs no brackets if it has one item.
#[derive(Clone, Deserialize)]
#[serde(untagged, expecting = "expected a text, or a list of texts")]
pub(super) enum Texts {
    One(Text),
    Many(Vec<Text>),
}

/// A code list.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a file name, a list of codes, or a table of codes and their labels")]
pub(super) enum TomlList {
    File(String),
    Codes(Vec<Text>),
    Labelled(BTreeMap<String, String>),
}

impl Text {
    pub fn to_text(&self) -> String {
        match self {
            Self::Quoted(text) => text.clone(),
            Self::Whole(number) => number.to_string(),
            // `Debug` keeps the `.0` of a version such as 2.0.
            Self::Decimal(number) => format!("{number:?}"),
        }
    }
}

impl Texts {
    pub fn to_vec(&self) -> Vec<String> {
        match self {
            Self::One(text) => vec![text.to_text()],
            Self::Many(texts) => texts.iter().map(Text::to_text).collect(),
        }
    }
}

/// The texts of a key; none if it is left out.
pub(super) fn texts_of(key: &Option<Texts>) -> Vec<String> {
    key.as_ref().map(Texts::to_vec).unwrap_or_default()
}

/// Turns the byte offsets of the TOML parser into lines of the file.
pub(super) struct Lines<'a> {
    pub text: &'a str,
    pub file: Origin,
}

impl Lines<'_> {
    pub fn at(&self, offset: usize) -> Origin {
        let breaks = self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        self.file.at_line(breaks as u32 + 1)
    }

    /// The line on which a value starts.
    pub fn of<T>(&self, spanned: &Spanned<T>) -> Origin {
        self.at(spanned.span().start)
    }
}
