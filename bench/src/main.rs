//! `cityschema-bench FILE|MEGABYTES [SCHEMAS]`: every speed goal as a ratio, in one run. The file is CityGML 1.0.

mod scaling;
mod tile;
mod types;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use cityschema::convert::Converter;
use cityschema::fix::Fixer;
use cityschema::{Layer, Profile, Validator, Version};
use cpu_time::ProcessTime;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const RUNS: usize = 3;

fn main() -> Result {
    let (mut arguments, scratch) = (std::env::args().skip(1), tempfile::tempdir()?);
    let input = arguments.next().unwrap_or("100".into());
    let path = &match input.parse() {
        Ok(megabytes) => tile::write(scratch.path().join("tile.gml"), megabytes)?,
        Err(_) => PathBuf::from(input),
    };
    let bare = best(|| timed(|| types::bare_loop(path)))?;
    let show = |name: &str, time: Duration| {
        println!("{name:32} {:6} ms {:6.2} x quick-xml", time.as_millis(), time.div_duration_f64(bare))
    };
    show("bare quick-xml loop", bare);
    match arguments.next() {
        Some(schemas) => show(
            "xmllint --stream, by the clock",
            best(|| xmllint(path, Path::new(&schemas), scratch.path()))?,
        ),
        None => println!("xmllint is left out: run `cargo xtask fetch-schemas`"),
    }
    let builder = Validator::builder().profile(Profile::load("adv-lod2")?).max_findings(10);
    for &layer in Layer::ALL {
        let validator = builder.clone().checks([Layer::Schema, layer]).build()?;
        let name = if layer == Layer::Schema { layer.to_string() } else { format!("schema and {layer}") };
        show(&name, best(|| timed(|| check(&validator, path)))?);
    }
    let validator = builder.clone().build()?;
    show("all of adv-lod2", best(|| timed(|| check(&validator, path)))?);
    let validator = builder.threads(2).build()?;
    show("on two threads, by the clock", best(|| clocked(|| check(&validator, path)))?);
    let converter = Converter::builder(Version::V3).build()?;
    show("conversion to 3.0", best(|| timed(|| convert(&converter, path)))?);
    let validator = Validator::builder().max_findings(10).build()?;
    show("mending", best(|| timed(|| fix(&validator, path)))?);
    show("typed reading", best(|| timed(|| types::read(path)))?);
    show("typed writing", best(|| types::write(path))?);
    scaling::run()
}

fn check(validator: &Validator, path: &Path) -> Result {
    let report = validator.validate_file(path);
    report
        .skipped
        .into_iter()
        .find(|skipped| skipped.layer.is_none())
        .map_or(Ok(()), |skipped| Err(skipped.reason.into()))
}

fn convert(converter: &Converter, path: &Path) -> Result {
    let report = converter.convert_with(|| std::fs::File::open(path), std::io::sink())?;
    if report.written.is_none() {
        return Err("the file is not converted".into());
    }
    Ok(())
}

fn fix(validator: &Validator, path: &Path) -> Result {
    let report = Fixer::new(validator).fix_with(|| std::fs::File::open(path), std::io::sink())?;
    if report.written.is_none() {
        return Err("the file is not mended".into());
    }
    Ok(())
}

/// `schemas` holds each official schema as `host/path`.
fn xmllint(path: &Path, schemas: &Path, scratch: &Path) -> Result<Duration> {
    let (catalog, entry) = (scratch.join("catalog.xml"), scratch.join("entry.xsd"));
    let rewrite = format!(
        "<rewriteURI uriStartString='http://' rewritePrefix='file://{}/'/>",
        schemas.canonicalize()?.display()
    );
    std::fs::write(
        &catalog,
        format!("<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>{rewrite}</catalog>"),
    )?;
    let import = |module| {
        format!(
            "<import namespace='http://www.opengis.net/citygml/{module}/1.0' schemaLocation='http://schemas.opengis.net/citygml/{module}/1.0/{module}.xsd'/>"
        )
    };
    let imports = ["appearance", "building", "generics"].map(import).concat();
    std::fs::write(
        &entry,
        format!(
            "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:entry'>{imports}</schema>"
        ),
    )?;
    let mut command = Command::new("xmllint");
    command
        .args(["--nonet", "--noout", "--stream", "--schema"])
        .args([&entry, path])
        .env("XML_CATALOG_FILES", catalog)
        .stderr(Stdio::null());
    clocked(
        || if command.status()?.success() { Ok(()) } else { Err("xmllint does not accept the file".into()) },
    )
}

fn best(mut measure: impl FnMut() -> Result<Duration>) -> Result<Duration> {
    (0..RUNS).try_fold(Duration::MAX, |best, _| Ok(best.min(measure()?)))
}

fn timed(task: impl FnOnce() -> Result) -> Result<Duration> {
    let start = ProcessTime::now();
    task().map(|()| start.elapsed())
}

fn clocked(task: impl FnOnce() -> Result) -> Result<Duration> {
    let start = Instant::now();
    task().map(|()| start.elapsed())
}
