//! Compares conversions with outside data: the OGC's examples in two versions, and real files of the Energy ADE.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, ensure};
use cityschema_codegen::Config;
use roxmltree::{Document, Node};

use crate::ades::ROUNDTRIP;
use crate::harness::{Harness, rows, succeed};
use crate::{output, root};

const ENERGY: &str = "http://www.sig3d.org/citygml/2.0/energy/1.0";

/// The classes of the Energy ADE whose counterpart has another name. They are written apart from the mapping file.
const COUNTERPARTS: [(&str, &str); 13] = [
    ("Construction", "LayeredMaterial"),
    ("DailySchedule", "TimeseriesComponent"),
    ("FloorArea", "QualifiedArea"),
    ("HeightAboveGround", "Height"),
    ("IrregularTimeSeries", "GenericTimeseries"),
    ("IrregularTimeSeriesFile", "TabulatedFileTimeseries"),
    ("MeasurementPoint", "TimeValuePair"),
    ("PeriodOfYear", "period"),
    ("RegularTimeSeries", "RegularTimeseries"),
    ("RegularTimeSeriesFile", "TabulatedFileTimeseries"),
    ("ReverseConstruction", "ReverseLayeredMaterial"),
    ("TimeSeriesSchedule", "TimeseriesSchedule"),
    ("VolumeType", "QualifiedVolume"),
];

/// What the OGC's 3.0 files have and their sources lack: a MultiSurface that links to the boundaries' polygons.
const ADDED_BY_THE_OGC: [(&str, &str); 2] = [
    ("ogc-xlink-nested", "BuildingInstallation/lod2MultiSurface"),
    ("ogc-xlink-roof-overhangs", "Building/lod2MultiSurface"),
];

type Counts = BTreeMap<String, usize>;

pub fn run(command: &Path, shared: &Path) -> anyhow::Result<()> {
    let harness = Harness::new("conversion")?;
    let written = harness.folder.join("written.gml");
    std::fs::create_dir_all(&harness.folder)?;
    compare_pairs(command, shared, &written)?;
    check_energy(command, shared, &harness, &written)
}

fn convert(command: &Path, source: &Path, written: &Path) -> Command {
    let mut convert = Command::new(command);
    convert.arg("convert").arg(source).args(["--to", "3.0", "--output"]).arg(written);
    convert
}

fn count(keys: impl Iterator<Item = String>) -> Counts {
    let mut counts = Counts::new();
    for key in keys {
        *counts.entry(key).or_default() += 1;
    }
    counts
}

fn local<'a>(node: Node<'a, '_>) -> &'a str {
    node.tag_name().name()
}

/// Each element of CityGML, with its parent.
fn features_and_properties(path: &Path) -> anyhow::Result<Counts> {
    let text = std::fs::read_to_string(path)?;
    let document = Document::parse(&text)?;
    let is_citygml =
        |node: &Node<'_, '_>| node.tag_name().namespace().is_some_and(|uri| uri.contains("/citygml/"));
    let with_parent = |node: Node<'_, '_>| Some(format!("{}/{}", local(node.parent_element()?), local(node)));
    Ok(count(document.descendants().filter(is_citygml).filter_map(with_parent)))
}

fn compare_pairs(command: &Path, shared: &Path, written: &Path) -> anyhow::Result<()> {
    let mut pairs = 0;
    for source in output::files_under(&shared.join("corpus/conversion/pairs"))? {
        let file_name = source.file_name().unwrap_or_default().to_string_lossy();
        let Some(name) = file_name.strip_suffix(".old.gml") else {
            continue;
        };
        succeed(&mut convert(command, &source, written))?;
        let mut ours = features_and_properties(written)?;
        for (pair, added) in ADDED_BY_THE_OGC {
            if pair == name {
                *ours.entry(added.into()).or_default() += 1;
            }
        }
        let theirs = features_and_properties(&source.with_file_name(format!("{name}.3.0.gml")))?;
        ensure!(ours == theirs, "{name}: we have {ours:#?}, and the OGC has {theirs:#?}");
        pairs += 1;
    }
    ensure!(pairs > 0, "there are no pairs");
    println!("{pairs} conversions have the features and properties of the OGC's");
    Ok(())
}

fn check_energy(command: &Path, shared: &Path, harness: &Harness, written: &Path) -> anyhow::Result<()> {
    let catalog = shared.join("schemas/catalog.xml");
    let old_schema = shared.join("schemas/entry/ade-energy-1.0.xsd");
    let new_schema = shared.join("schemas/entry/ade-energy-1.0-citygml3.xsd");
    let bindings = Config::new().cargo_directives(false).ade(&new_schema).catalog(&catalog).generate()?;
    let reader = harness.compile("energy", &[("main.rs", ROUNDTRIP), ("bindings.rs", &bindings)])?;

    let mut files = rows(&shared.join("corpus/ade/expected.tsv"))?;
    files.retain(|row| row["xsd_valid"] == "yes" && old_schema.ends_with(&row["entry_schema"]));
    for row in &files {
        let source = shared.join("corpus/ade").join(&row["file"]);
        let mut conversion = convert(command, &source, written);
        conversion.arg("--ade").arg(&old_schema).arg("--ade").arg(&new_schema).arg("--catalog").arg(&catalog);
        // Given as a user's file, the built-in mapping is checked against the schemas, which the build does not have.
        succeed(conversion.arg("--mapping").arg(root().join("crates/convert/mappings/energy-1.0.toml")))?;
        let mut xmllint = Command::new("xmllint");
        xmllint.args(["--nonet", "--noout", "--schema"]).arg(&new_schema).arg(written);
        succeed(xmllint.env("XML_CATALOG_FILES", &catalog))?;
        succeed(Command::new(&reader).arg("typed").arg(written).arg(written.with_extension("xml")))?;
        compare_energy(&source, written).with_context(|| row["file"].clone())?;
    }
    ensure!(!files.is_empty(), "there are no files of the Energy ADE");
    println!("{} files of the Energy ADE keep every class and every series", files.len());
    Ok(())
}

fn compare_energy(source: &Path, written: &Path) -> anyhow::Result<()> {
    let old_text = std::fs::read_to_string(source)?;
    let new_text = std::fs::read_to_string(written)?;
    let old = Document::parse(&old_text)?;
    let new = Document::parse(&new_text)?;

    let is_class = |node: &Node<'_, '_>| {
        node.tag_name().namespace() == Some(ENERGY) && local(*node).starts_with(char::is_uppercase)
    };
    let counterpart = |node: Node<'_, '_>| {
        let renamed = COUNTERPARTS.iter().find(|(old_name, _)| *old_name == local(node));
        renamed.map_or(local(node), |(_, new_name)| new_name).to_owned()
    };
    let needed = count(old.descendants().filter(is_class).map(counterpart));
    require_all(&needed, &count(new.descendants().map(|node| local(node).to_owned())))?;
    require_all(&series_values(&old), &series_values(&new))
}

/// The list of each regular series, each point of an irregular one, and the file of each that has its values outside.
fn series_values(document: &Document<'_>) -> Counts {
    let describe = |node: Node<'_, '_>| {
        let parent = node.parent_element().map_or("", local);
        let is_value = matches!(local(node), "MeasurementPoint" | "TimeValuePair" | "file" | "fileLocation")
            || (local(node) == "values" && parent.eq_ignore_ascii_case("RegularTimeSeries"));
        let texts = node.descendants().filter(Node::is_text).filter_map(|text| text.text());
        is_value.then(|| texts.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" "))
    };
    count(document.descendants().filter_map(describe))
}

fn require_all(needed: &Counts, found: &Counts) -> anyhow::Result<()> {
    ensure!(!needed.is_empty(), "the source has nothing to compare");
    for (key, &times) in needed {
        let kept = found.get(key).copied().unwrap_or(0);
        ensure!(kept >= times, "the output has {kept} of {times}: {key}");
    }
    Ok(())
}
