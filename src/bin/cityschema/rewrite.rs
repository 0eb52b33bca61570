//! What the commands that write documents share: the report, the progress and the exit status.

use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use cityschema::Validator;
use cityschema::input::Inputs;
use cityschema::output::{Batch, Guard};
use cityschema::report::{Format, Writer};

use crate::failure::{Failure, exit_code};
use crate::progress;
use crate::report_output::Output;

pub struct Run<'a> {
    pub paths: &'a [PathBuf],
    pub goal: Goal<'a>,
    pub format: Format,
    pub validator: &'a Validator,
}

#[derive(Clone, Copy)]
pub enum Goal<'a> {
    Output(&'a Path),
    InPlace,
    Diff,
}

pub fn run(batch: Batch<'_>, inputs: &Inputs, run: &Run<'_>) -> Result<ExitCode, Failure> {
    // Once the report has begun, a failure would leave half of it.
    if let Goal::Output(path) = run.goal {
        batch.check(inputs, path)?;
    }
    let mut guard = Guard::default();
    guard.add_inputs(run.paths, inputs);
    guard.add_files(run.validator.files());
    let mut output = Output::open(None, run.format, &guard)?;
    let is_standard_output_taken = match run.goal {
        Goal::Output(path) => path.as_os_str() == "-",
        Goal::InPlace => false,
        Goal::Diff => true,
    };
    if is_standard_output_taken {
        output = Output::Standard(if run.format == Format::Text {
            Box::new(anstream::stderr())
        } else {
            Box::new(io::stderr())
        });
    }
    let mut writer = Writer::coloured(run.format, run.validator, BufWriter::new(output.writer()))?;
    let bar = progress::bar();
    let batch = batch.on_progress(|done| progress::show(done, &bar));
    let take = |name: &str, report| bar.suspend(|| writer.add(name, &report)).map_err(Failure::from);
    let totals = match run.goal {
        Goal::Output(path) => batch.run(inputs, path, take),
        Goal::InPlace => batch.run_in_place(inputs, take),
        Goal::Diff => batch.run_as_diff(inputs, take),
    };
    bar.finish_and_clear();
    let totals = totals?;
    writer.finish(totals.passed_over)?;
    match totals.verdict {
        Some(verdict) => Ok(exit_code(verdict)),
        None => Err(Failure::Other(format!("there is no CityGML file; other files: {}", totals.passed_over))),
    }
}
