//! Bindings for real ADEs: they must compile as they are, and take real files through their types.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, ensure};
use cityschema_codegen::Config;
use rayon::prelude::*;

use crate::harness::{Harness, rows, succeed};
use crate::{infoset, output};

pub const ROUNDTRIP: &str = include_str!("../programs/ade_roundtrip.rs");
/// The published files of this ADE are invalid, so a model is built in code.
const BUILT_IN_CODE: (&str, &str) =
    ("ade-energy-1.0-citygml3", include_str!("../programs/energy_on_citygml3.rs"));

pub fn run(shared: &Path) -> anyhow::Result<()> {
    let harness = Harness::new("ades")?;
    let is_ade =
        |path: &PathBuf| path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("ade-"));
    let entries: Vec<PathBuf> =
        output::files_under(&shared.join("schemas/entry"))?.into_iter().filter(is_ade).collect();
    let check = |entry: &PathBuf| check(&harness, shared, entry).with_context(|| entry.display().to_string());
    let files: usize = entries.par_iter().map(check).collect::<anyhow::Result<Vec<_>>>()?.into_iter().sum();
    let valid =
        rows(&shared.join("corpus/ade/expected.tsv"))?.iter().filter(|row| row["xsd_valid"] == "yes").count();
    ensure!(files == valid, "only {files} of {valid} valid files were taken through their bindings");
    println!("{} ADEs compile; {files} files round-trip with no unknown content", entries.len());
    Ok(())
}

/// Returns the number of files that it has taken through the bindings.
fn check(harness: &Harness, shared: &Path, entry: &Path) -> anyhow::Result<usize> {
    let (name, catalog) =
        (entry.file_stem().unwrap_or_default().to_string_lossy(), shared.join("schemas/catalog.xml"));
    let bindings = Config::new().cargo_directives(false).ade(entry).catalog(&catalog).generate()?;
    let main = if name == BUILT_IN_CODE.0 { BUILT_IN_CODE.1 } else { ROUNDTRIP };
    let program = harness.compile(&name, &[("main.rs", main), ("bindings.rs", &bindings)])?;
    let written = program.with_file_name("written.gml");
    let require_valid = || {
        succeed(
            Command::new("xmllint")
                .args(["--nonet", "--noout", "--schema"])
                .args([entry, &written])
                .env("XML_CATALOG_FILES", &catalog),
        )
    };
    if name == BUILT_IN_CODE.0 {
        succeed(Command::new(&program).arg(&written))?;
        return require_valid().map(|_| 0);
    }
    let mut files = rows(&shared.join("corpus/ade/expected.tsv"))?;
    files.retain(|row| row["xsd_valid"] == "yes" && entry.ends_with(&row["entry_schema"]));
    for file in files.iter().map(|row| shared.join("corpus/ade").join(&row["file"])) {
        let rewrite = |mode: &str| {
            succeed(Command::new(&program).arg(mode).args([&file, &written]))
                .and_then(|_| infoset::require_same(&file, &written, infoset::Precision::Double))
        };
        rewrite("untyped")
            .and_then(|()| rewrite("typed"))
            .and_then(|()| require_valid())
            .with_context(|| file.display().to_string())?;
    }
    Ok(files.len())
}
