//! `cityschema export`.

use std::io;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use cityschema::{Profile, Validator};
use cityschema_codegen::export;

use crate::args::ExportFormat;
use crate::failure::{Failure, tell};

pub fn run(profile: &str, format: ExportFormat, output: &Path) -> Result<ExitCode, Failure> {
    // This checks the profile against the schemas.
    Validator::builder().profile(Profile::load(profile)?).build()?;
    let main = main_file(format, output);
    let export = match format {
        ExportFormat::Schematron => export::schematron(profile)?,
        ExportFormat::Xsd => {
            let stem = main.file_stem().unwrap_or_default().to_string_lossy();
            export::xsd(profile, &format!("{stem}-schemas"))?
        }
    };
    let folder = main.with_file_name("");
    for (path, text) in &export.parts {
        write(&folder.join(path), text)?;
    }
    write(&main, &export.main)?;
    for line in &export.omitted {
        tell("not expressed", line);
    }
    Ok(ExitCode::SUCCESS)
}

/// `output` is that file, or a folder for it.
fn main_file(format: ExportFormat, output: &Path) -> PathBuf {
    match format {
        ExportFormat::Schematron if output.is_dir() => output.join("profile.sch"),
        ExportFormat::Xsd if output.is_dir() || output.extension().is_none() => output.join("profile.xsd"),
        _ => output.into(),
    }
}

fn write(path: &Path, text: &str) -> Result<(), Failure> {
    let failure = |error: io::Error| Failure::cannot_write(path, &error);
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder).map_err(failure)?;
    }
    std::fs::write(path, text).map_err(failure)
}
