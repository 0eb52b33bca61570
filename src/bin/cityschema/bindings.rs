//! `cityschema generate` and `diff`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use cityschema::report::printable;
use cityschema_codegen::{Change, Config, Generated, Impact};

use crate::args::GenerateArgs;
use crate::failure::Failure;
use cityschema::output::{Draft, Guard};

fn with_catalogs(catalogs: &[PathBuf]) -> Config {
    let mut config = Config::new().cargo_directives(false);
    for catalog in catalogs {
        config = config.catalog(catalog);
    }
    config
}

pub fn generate(args: &GenerateArgs) -> Result<ExitCode, Failure> {
    let mut config = with_catalogs(&args.schemas.catalog);
    for ade in &args.schemas.ade {
        config = config.ade(ade);
    }
    if let Some(schema) = &args.schemas.schema {
        config = config.schema(schema);
    }
    if let Some(profile) = &args.profile {
        config = config.profile(profile);
    }
    let Generated { code, files } = config.generate_with_files()?;
    let mut guard = Guard::default();
    guard.add_files(files);
    guard.check(&args.output)?;
    // A file that keeps its date makes no build start again.
    let is_current =
        args.output.is_file() && std::fs::read(&args.output).is_ok_and(|old| old == code.as_bytes());
    if !is_current {
        Draft::with_text(&args.output, &code)?.commit()?;
    }
    Ok(ExitCode::SUCCESS)
}

pub fn diff(old: &Path, new: &Path, catalogs: &[PathBuf]) -> Result<ExitCode, Failure> {
    let changes = with_catalogs(catalogs).diff(old, new)?;
    let mut out = io::stdout().lock();
    for change in &changes {
        writeln!(out, "{:30} {}", verdict(change), printable(&change.to_string()))?;
    }
    let files = changes.iter().filter(|change| change.files == Impact::Breaking).count();
    let code = changes.iter().filter(|change| change.code == Impact::Breaking).count();
    match changes.len() {
        0 => writeln!(out, "no changes")?,
        all => writeln!(
            out,
            "\nchanges: {all}; breaking existing files: {files}; breaking existing Rust code: {code}"
        )?,
    }
    Ok(if files + code > 0 { ExitCode::FAILURE } else { ExitCode::SUCCESS })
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
