//! `cityschema generate` and `diff`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use cityschema_codegen::{Change, Config, Impact};

use crate::args::GenerateArgs;
use crate::failure::Failure;
use crate::report::printable;

fn with_catalogs(catalogs: &[PathBuf]) -> Config {
    catalogs.iter().fold(Config::new().cargo_directives(false), |config, catalog| config.catalog(catalog))
}

pub fn generate(args: &GenerateArgs) -> Result<ExitCode, Failure> {
    let mut config = with_catalogs(&args.schemas.catalog);
    config = args.schemas.ade.iter().fold(config, |config, ade| config.ade(ade));
    config = args.schemas.schema.iter().fold(config, |config, schema| config.schema(schema));
    config = args.profile.iter().fold(config, |config, profile| config.profile(profile));
    config.generate_to(&args.output)?;
    Ok(ExitCode::SUCCESS)
}

pub fn diff(old: &Path, new: &Path, catalogs: &[PathBuf]) -> Result<ExitCode, Failure> {
    let changes = with_catalogs(catalogs).diff(old, new)?;
    let mut out = io::stdout().lock();
    for change in &changes {
        writeln!(out, "{:30} {}", verdict(change), printable(&change.to_string()))?;
    }
    let count = |impact: fn(&Change) -> Impact| {
        changes.iter().filter(|change| impact(change) == Impact::Breaking).count()
    };
    let (files, code) = (count(|change| change.files), count(|change| change.code));
    match changes.len() {
        0 => writeln!(out, "no changes")?,
        all => writeln!(
            out,
            "\nchanges: {all}; breaking existing files: {files}; breaking existing Rust code: {code}"
        )?,
    }
    Ok(ExitCode::from(u8::from(files + code > 0)))
}

fn verdict(change: &Change) -> &'static str {
    use Impact::{Breaking, Compatible, Uncertain};
    match (change.files, change.code) {
        (Compatible, Compatible) => "compatible",
        (Breaking, Breaking) => "breaks files and code",
        (Breaking, Compatible) => "breaks files",
        (Compatible, Breaking) => "breaks code",
        (Uncertain, Uncertain) => "may break files and code",
        (Uncertain, Compatible) => "may break files",
        (Compatible, Uncertain) => "may break code",
        (Breaking, Uncertain) => "breaks files, may break code",
        (Uncertain, Breaking) => "breaks code, may break files",
    }
}
