use std::path::PathBuf;

use cityschema::{Builder, Layer, Profile, Report, Validator};

pub const LOD1: &str = include_str!("../../samples/lod1.gml");
pub const LOD2: &str = include_str!("../../samples/lod2.gml");
pub const SOLAR: &str = include_str!("../../samples/solar.gml");

/// Replaces the first occurrence of each text. `a…b` stands for all from `a` up to and including the next `b`.
pub fn edited(source: &str, edits: &[(&str, &str)]) -> String {
    let mut text = source.to_owned();
    for (old, new) in edits {
        let (first, last) = old.split_once('…').unwrap_or((old, ""));
        let start = position(&text, first);
        let rest = start + first.len();
        let end = rest + position(&text[rest..], last) + last.len();
        text.replace_range(start..end, new);
    }
    text
}

/// The line on which a text first occurs, from 1.
pub fn line_of(source: &str, text: &str) -> u64 {
    let before = &source[..position(source, text)];
    before.matches('\n').count() as u64 + 1
}

fn position(source: &str, text: &str) -> usize {
    source.find(text).unwrap_or_else(|| panic!("no {text}"))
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
        ("gen", "generics"),
        ("grp", "cityobjectgroup"),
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
        for (name, text) in files {
            folder.write(name, text);
        }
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
