//! `cityschema export`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use cityschema::{Profile, Validator};
use cityschema_codegen::export;

use crate::args::ExportFormat;
use crate::failure::{Failure, tell};
use cityschema::output::{Content, Draft, Guard, names_folder};

pub fn run(profile: &str, format: ExportFormat, output: &Path) -> Result<ExitCode, Failure> {
    // This checks the profile against the schemas.
    let validator = Validator::builder().profile(Profile::load(profile)?).build()?;
    let main = main_file(format, output);
    let export = match format {
        ExportFormat::Schematron => export::schematron(profile)?,
        ExportFormat::Xsd => {
            let stem = main.file_stem().unwrap_or_default().to_string_lossy();
            export::xsd(profile, &format!("{stem}-schemas"))?
        }
    };
    let mut guard = Guard::for_writing(Content::Schema);
    guard.add_files(validator.files());
    let folder = main.with_file_name("");
    let parts = export.parts.iter().map(|(path, text)| (folder.join(path), text));
    let mut drafts = Vec::new();
    for (path, text) in parts.chain([(main, &export.main)]) {
        guard.check(&path)?;
        drafts.push(Draft::with_text(&path, text)?);
    }
    Draft::commit_all(drafts)?;
    for line in &export.omitted {
        tell("not expressed", line);
    }
    Ok(ExitCode::SUCCESS)
}

/// `output` is that file, or a folder for it.
fn main_file(format: ExportFormat, output: &Path) -> PathBuf {
    match format {
        ExportFormat::Schematron if names_folder(output) => output.join("profile.sch"),
        ExportFormat::Xsd if names_folder(output) || output.extension().is_none() => {
            output.join("profile.xsd")
        }
        _ => output.into(),
    }
}
