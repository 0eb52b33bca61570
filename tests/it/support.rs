use std::path::PathBuf;

use cityschema::{Builder, Layer, Profile, Report, Validator};

pub const LOD1: &str = include_str!("../../samples/lod1.gml");
pub const LOD2: &str = include_str!("../../samples/lod2.gml");
pub const SOLAR: &str = include_str!("../../samples/solar.gml");

/// Replaces the first occurrence of each text. `a…b` stands for all from `a` up to and including the next `b`.
pub fn edited(source: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(source.to_owned(), |mut text, (old, new)| {
        let (first, last) = old.split_once('…').unwrap_or((old, ""));
        let start = text.find(first).unwrap_or_else(|| panic!("no {first}"));
        let rest = start + first.len();
        let end = rest + text[rest..].find(last).unwrap_or_else(|| panic!("no {last}")) + last.len();
        text.replace_range(start..end, new);
        text
    })
}

pub fn line_of(source: &str, text: &str) -> u64 {
    source[..source.find(text).unwrap_or_else(|| panic!("no {text}"))].matches('\n').count() as u64 + 1
}

pub fn with_profile(profile: &str) -> Builder {
    Validator::builder().profile(Profile::load(profile).unwrap())
}

pub fn check(profile: &str, layer: Layer, source: &str) -> Report {
    with_profile(profile).checks([layer]).build().unwrap().validate(source.as_bytes())
}

/// Each finding as `rule@line`.
pub fn places(report: &Report) -> Vec<String> {
    report.findings.iter().map(|finding| format!("{}@{}", finding.rule, finding.line)).collect()
}

/// A city model of a version around some members, each on a line of its own from line 2.
pub fn model(version: &str, members: &[&str]) -> String {
    let modules = [
        ("app", "appearance"),
        ("bldg", "building"),
        ("brid", "bridge"),
        ("con", "construction"),
        ("dem", "relief"),
        ("frn", "cityfurniture"),
        ("gen", "generics"),
        ("grp", "cityobjectgroup"),
        ("dyn", "dynamizer"),
        ("luse", "landuse"),
        ("tran", "transportation"),
        ("vers", "versioning"),
        ("tun", "tunnel"),
        ("veg", "vegetation"),
        ("wtr", "waterbody"),
    ];
    let declarations = modules
        .map(|(prefix, name)| format!(" xmlns:{prefix}='http://www.opengis.net/citygml/{name}/{version}'"))
        .concat();
    let members: String =
        members.iter().map(|member| format!("<cityObjectMember>{member}</cityObjectMember>\n")).collect();
    format!(
        "<CityModel xmlns='http://www.opengis.net/citygml/{version}' xmlns:gml='http://www.opengis.net/gml{}' \
         xmlns:xlink='http://www.w3.org/1999/xlink' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'{declarations}>\n\
         {members}</CityModel>",
        if version == "3.0" { "/3.2" } else { "" }
    )
}

/// A temporary folder with some files.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }
}

/// The rules that have findings.
pub fn rules(report: &Report) -> Vec<&str> {
    report.counts.keys().map(String::as_str).collect()
}
