//! Compiles the schemas into tables and checks the built-in profiles and mappings against them,
//! so that start-up does neither.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use cityschema_convert::{Mapping, Schema, mapping};
use cityschema_rules::profile::{Profile, parse_built_in};
use cityschema_schemas::{Schemas, Sources, Version};
use cityschema_xsd::tables::Tables;

const XSD_FOLDER: &str = "CITYSCHEMA_XSD_DIR";

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed={XSD_FOLDER}");
    match build() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn build() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(std::env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    let schemas = match std::env::var_os(XSD_FOLDER) {
        Some(folder) => Schemas::official(Path::new(&folder))?,
        None => Sources::default().load()?,
    };
    for file in &schemas.files {
        println!("cargo::rerun-if-changed={}", file.display());
    }
    let mut all = Vec::new();
    for version in Version::ALL {
        let tables = Tables::compile(&schemas.model(version)?)?;
        std::fs::write(out.join(format!("citygml-{version}.tables")), tables.to_bytes()?)?;
        all.push((version, Arc::new(tables)));
    }

    let mut index = String::from("&[\n");
    for name in cityschema_profiles::FILES.iter().filter_map(|(path, _)| path.strip_suffix(".toml")) {
        let file = parse_built_in(name).ok_or("a listed profile is missing")??;
        let stored = format!("{}.profile", name.replace('/', "-"));
        std::fs::write(out.join(&stored), postcard::to_allocvec(&file)?)?;
        writeln!(index, "({name:?}, include_bytes!({stored:?})),")?;
    }
    std::fs::write(out.join("profiles.rs"), index + "]")?;
    let tables: Vec<_> = all.iter().map(|(version, tables)| (*version, &**tables)).collect();
    cityschema_rules::verify_base(&Profile::load("CityGML [full]", parse_built_in)?, &tables)?;
    // The other files are parts of these, and are checked with them.
    for name in cityschema_profiles::NAMES {
        let profile = Profile::load(name, parse_built_in)?;
        let covered = all.iter().filter(|(version, _)| profile.covers(*version));
        cityschema_rules::verify(
            &profile,
            &covered.map(|(version, tables)| (*version, &**tables)).collect::<Vec<_>>(),
        )?;
    }

    let schemas: Vec<Schema> = all.into_iter().map(|(version, tables)| Schema { version, tables }).collect();
    for built_in in Mapping::of_citygml()? {
        mapping::verify(&built_in, &schemas)?;
    }
    Ok(())
}
