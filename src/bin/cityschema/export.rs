//! `cityschema export`.

use std::path::Path;
use std::process::ExitCode;

use cityschema::{Profile, Validator};
use cityschema_codegen::export;

use crate::args::ExportFormat;
use crate::failure::{Failure, tell};

pub fn run(profile: &str, format: ExportFormat, output: &Path) -> Result<ExitCode, Failure> {
    // This checks the profile against the schemas.
    Validator::builder().profile(Profile::load(profile)?).build()?;
    let is_folder = output.is_dir() || (format == ExportFormat::Xsd && output.extension().is_none());
    let main = if is_folder {
        output.join(if format == ExportFormat::Xsd { "profile.xsd" } else { "profile.sch" })
    } else {
        output.into()
    };
    let export = match format {
        ExportFormat::Schematron => export::schematron(profile)?,
        ExportFormat::Xsd => export::xsd(
            profile,
            &format!("{}-schemas", main.file_stem().unwrap_or_default().to_string_lossy()),
        )?,
    };
    let parts = export.parts.into_iter().map(|(path, text)| (main.with_file_name("").join(path), text));
    for (path, text) in parts.chain([(main.clone(), export.main)]) {
        let written =
            path.parent().map_or(Ok(()), std::fs::create_dir_all).and_then(|()| std::fs::write(&path, text));
        written.map_err(|error| Failure::Other(format!("cannot write {}: {error}", path.display())))?;
    }
    export.omitted.iter().for_each(|line| tell("not expressed", line));
    Ok(ExitCode::SUCCESS)
}
