//! The process that does one job. It reads its assignment from standard input, and writes news to standard output.

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::atomic::{AtomicU8, Ordering};

use cityschema::convert::Converter;
use cityschema::fix::Fixer;
use cityschema::input::{self, Inputs, Progress};
use cityschema::output::Batch;
use cityschema::report::{Format, Writer};
use cityschema::{Frontend, Profile, Report, Safety, Validator, Verdict, Version};
use serde::{Deserialize, Serialize};

use crate::failure::{COULD_NOT_CHECK, Failure};

pub const SUBCOMMAND: &str = "serve-one-job";

/// For each rule and file. The counts stay complete, and the memory of a job bounded.
const MAX_FINDINGS: usize = 10_000;

/// The folders of a job.
const INPUT: &str = "in";
const OUTPUT: &str = "out";
const RESULTS: &str = "results";

#[derive(Serialize, Deserialize)]
pub struct Assignment {
    pub task: Task,
    /// That of the input.
    pub name: String,
    pub folder: PathBuf,
    pub schemas: Schemas,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Task {
    Validate { profile: String },
    Convert { to: Version },
    Fix { profile: String, is_unsafe: bool },
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Schemas {
    pub ades: Vec<PathBuf>,
    pub catalogs: Vec<PathBuf>,
}

#[derive(Serialize, Deserialize)]
pub enum News {
    /// In percent.
    Progress(u8),
    Done(Outcome),
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Outcome {
    pub files: u64,
    pub valid_files: u64,
    /// `None` if nothing was written.
    pub file: Option<NewFile>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct NewFile {
    pub name: String,
    pub is_zip: bool,
}

/// Where the files of a job are, within its folder.
#[derive(Clone, Copy)]
pub struct Layout<'a>(pub &'a Path);

impl Layout<'_> {
    pub fn new_input(self, name: &str) -> io::Result<PathBuf> {
        std::fs::create_dir_all(self.0.join(INPUT))?;
        Ok(self.0.join(INPUT).join(name))
    }

    pub fn report(self, is_html: bool) -> PathBuf {
        self.0.join(RESULTS).join(if is_html { "report.html" } else { "report.json" })
    }

    pub fn file(self) -> PathBuf {
        self.0.join(RESULTS).join("file")
    }

    /// What cannot be removed now goes with the folder.
    pub fn remove_all_but_results(self) {
        for folder in [INPUT, OUTPUT] {
            let _ = std::fs::remove_dir_all(self.0.join(folder));
        }
    }

    pub fn remove_results(self) {
        let _ = std::fs::remove_dir_all(self.0.join(RESULTS));
    }
}

pub fn run() -> Result<ExitCode, Failure> {
    let assignment: Assignment = serde_json::from_reader(io::stdin().lock()).map_err(io::Error::other)?;
    let Schemas { ades, catalogs } = &assignment.schemas;
    let validator = |profile: &str| {
        let mut builder = Validator::builder().profile(Profile::load(profile)?).frontend(Frontend::Command);
        builder = ades.iter().fold(builder, cityschema::Builder::ade);
        builder = catalogs.iter().fold(builder, cityschema::Builder::catalog);
        Format::Html.configure(builder.max_findings(MAX_FINDINGS)).build()
    };
    let outcome = match &assignment.task {
        Task::Validate { profile } => work(&assignment, &validator(profile)?, None)?,
        Task::Fix { profile, is_unsafe } => {
            let validator = validator(profile)?;
            let fixer = Fixer::new(&validator).up_to(if *is_unsafe { Safety::Unsafe } else { Safety::Safe });
            work(&assignment, &validator, Some(Batch::fixing(fixer)))?
        }
        Task::Convert { to } => {
            let mut builder = Converter::builder(*to).frontend(Frontend::Command).max_findings(MAX_FINDINGS);
            builder = ades.iter().fold(builder, cityschema::convert::Builder::ade);
            let converter = catalogs.iter().fold(builder, cityschema::convert::Builder::catalog).build()?;
            work(&assignment, converter.validator(), Some(Batch::converting(&converter).keep_paths()))?
        }
    };
    send(&News::Done(outcome));
    Ok(ExitCode::SUCCESS)
}

/// If nobody listens, the server is gone, and nobody wants the result.
fn send(news: &News) {
    let mut output = io::stdout().lock();
    if serde_json::to_writer(&mut output, news).is_err() || writeln!(output).is_err() {
        std::process::exit(COULD_NOT_CHECK.into());
    }
}

/// `rewriting` is the batch of a process that writes documents.
fn work(
    assignment: &Assignment,
    validator: &Validator,
    rewriting: Option<Batch<'_>>,
) -> Result<Outcome, Failure> {
    let layout = Layout(&assignment.folder);
    let output = assignment.folder.join(OUTPUT);
    std::fs::create_dir_all(&output)?;
    std::fs::create_dir_all(assignment.folder.join(RESULTS))?;
    let writer = |format, is_html| {
        Writer::new(format, validator, BufWriter::new(File::create(layout.report(is_html))?))
    };
    let mut writers = [writer(Format::Json, false)?, writer(Format::Html, true)?];

    // The reports name files as the client knows them.
    let folder = format!("{}{}", assignment.folder.join(INPUT).display(), std::path::MAIN_SEPARATOR);
    let inputs = Inputs::find([layout.new_input(&assignment.name)?]);
    let mut outcome = Outcome::default();
    let mut written = Vec::new();
    let mut is_archive = false;
    let take = |path: &str, mut report: Report| {
        let name = path.strip_prefix(&folder).unwrap_or(path);
        is_archive |= name != assignment.name;
        outcome.files += 1;
        outcome.valid_files += u64::from(report.verdict == Verdict::Valid);
        if let Some(path) = report.written.as_mut().and_then(|written| written.path.as_mut()) {
            *path = within(Path::new(path), &output);
            written.push(path.clone());
        }
        for skipped in &mut report.skipped {
            skipped.reason =
                skipped.reason.replace(&folder, "").replace(&*assignment.folder.to_string_lossy(), "");
        }
        writers.iter_mut().try_for_each(|writer| writer.add(name, &report)).map_err(Failure::from)
    };
    let totals = match rewriting {
        Some(batch) => batch.on_progress(progress_teller()).run(&inputs, &output, take)?,
        None => input::Batch::new(validator).on_progress(progress_teller()).run(&inputs, take)?,
    };
    for writer in writers {
        writer.finish(totals.passed_over)?;
    }

    if is_archive && !written.is_empty() {
        pack(&output, &layout.file())?;
        let stem = assignment.name.trim_end_matches(".gz");
        let name = Path::new(stem).with_extension("zip").to_string_lossy().into();
        outcome.file = Some(NewFile { name, is_zip: true });
    } else if let Some(name) = written.pop() {
        std::fs::rename(output.join(&name), layout.file())?;
        outcome.file = Some(NewFile { name, is_zip: false });
    }
    Ok(outcome)
}

/// Tells each whole percent once. The last is left for the end of the job.
fn progress_teller() -> impl Fn(Progress) + Sync {
    let told = AtomicU8::new(0);
    move |progress| {
        let percent = (progress.bytes_done.saturating_mul(100) / progress.bytes.max(1)).min(99) as u8;
        if told.fetch_max(percent, Ordering::Relaxed) < percent {
            send(&News::Progress(percent));
        }
    }
}

/// A path from a folder on, with forward slashes.
fn within(path: &Path, folder: &Path) -> String {
    let parts: Vec<_> =
        path.strip_prefix(folder).unwrap_or(path).iter().map(|part| part.to_string_lossy()).collect();
    parts.join("/")
}

fn pack(folder: &Path, zip: &Path) -> io::Result<()> {
    let mut archive = rawzip::ZipArchiveWriter::new(BufWriter::new(File::create(zip)?));
    for found in walkdir::WalkDir::new(folder).sort_by_file_name() {
        let found = found?;
        if found.file_type().is_file() {
            add_entry(&mut archive, &within(found.path(), folder), File::open(found.path())?)
                .map_err(io::Error::other)?;
        }
    }
    archive.finish().map_err(io::Error::other)?.flush()
}

fn add_entry(
    archive: &mut rawzip::ZipArchiveWriter<impl Write>,
    name: &str,
    mut content: impl Read,
) -> Result<(), rawzip::Error> {
    let (mut entry, config) =
        archive.new_file(name).compression_method(rawzip::CompressionMethod::DEFLATE).start()?;
    let mut writer = config.wrap(flate2::write::DeflateEncoder::new(&mut entry, flate2::Compression::fast()));
    io::copy(&mut content, &mut writer)?;
    let (encoder, descriptor) = writer.finish()?;
    encoder.finish()?;
    entry.finish(descriptor)?;
    Ok(())
}
