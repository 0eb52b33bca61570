//! `cityschema validate`.

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use cityschema::{Limit, Profile, Tolerance, Validator, Verdict};
use indicatif::{ProgressBar, ProgressStyle};

use crate::args::{Format, ValidateArgs};
use crate::batch::Batch;
use crate::failure::{COULD_NOT_CHECK, Failure, tell};
use crate::inputs::Inputs;
use crate::output::Output;
use crate::report;

const LISTED_IN_TEXT: usize = 10;

pub fn run(args: &ValidateArgs) -> Result<ExitCode, Failure> {
    let Inputs { all: inputs, mut passed_over } = Inputs::find(&args.paths);
    let jobs =
        args.jobs.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), usize::from);
    let files_at_once = jobs.min(inputs.len()).max(1);
    let validator = build(args, jobs / files_at_once)?;
    for warning in validator.warnings() {
        tell("warning", &warning.to_string());
    }
    let mut output = Output::open(args.output.as_deref(), args.format == Format::Text).map_err(|error| {
        Failure::Other(format!("cannot write {}: {error}", args.output.clone().unwrap_or_default().display()))
    })?;
    let progress = progress_bar(inputs.iter().map(|input| input.size).sum());
    let (mut renderer, mut delivery, out) =
        (report::renderer(args.format), validator.delivery(), &mut output.writer);
    let (mut worst, mut done) = (None, 0);
    renderer.begin(out)?;
    let batch = Batch { validator: &validator, progress: &progress, max_ratio: args.limits.max_compression };
    let outcome = batch.run(&inputs, files_at_once, |input, mut report| {
        done += 1;
        progress.set_message(format!("{done}/{} files", inputs.len()));
        if report.is_foreign && !input.is_named {
            passed_over += 1;
            return Ok(());
        }
        if args.unique_ids {
            delivery.add(&input.name, &mut report);
        }
        worst = worst.max(Some(report.verdict));
        progress.suspend(|| renderer.file(&input.name, &report, out).and_then(|()| out.flush()))
    });
    progress.finish_and_clear();
    outcome?;
    renderer.finish(passed_over, out)?;
    let Some(worst) = worst else {
        return Err(Failure::Other(format!("there is no CityGML file to check; other files: {passed_over}")));
    };
    output.commit()?;
    Ok(ExitCode::from(match worst {
        Verdict::Valid => 0,
        Verdict::Invalid => 1,
        Verdict::Unchecked => COULD_NOT_CHECK,
    }))
}

fn progress_bar(bytes: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {msg}, {eta} left");
    match style {
        Ok(style) if io::stderr().is_terminal() => ProgressBar::new(bytes).with_style(style),
        _ => ProgressBar::hidden(),
    }
}

fn build(args: &ValidateArgs, threads: usize) -> Result<Validator, cityschema::Error> {
    let listed = args.max_findings.unwrap_or(if args.format == Format::Text { LISTED_IN_TEXT } else { 0 });
    let mut builder =
        Validator::builder().profile(Profile::load(&args.profile)?).max_findings(listed).threads(threads);
    builder = args.schemas.ade.iter().fold(builder, |builder, ade| builder.ade(ade));
    builder = args.schemas.schema.iter().fold(builder, |builder, schema| builder.schema(schema));
    builder = args.schemas.catalog.iter().fold(builder, |builder, catalog| builder.catalog(catalog));
    builder = args.checks.iter().fold(builder, |builder, layers| builder.checks(layers.iter().copied()));
    builder = args.schematron.iter().fold(builder, |builder, sch| builder.schematron(sch));
    builder = args.phase.iter().fold(builder, |builder, phase| builder.phase(phase));
    builder = args.ignore.iter().fold(builder, |builder, rule| builder.ignore(rule));
    let tolerances = [
        (Tolerance::Snap, args.snap),
        (Tolerance::PlanarityDistance, args.planarity_distance),
        (Tolerance::PlanarityAngle, args.planarity_angle),
        (Tolerance::Overlap, args.overlap),
    ];
    for (tolerance, value) in tolerances {
        builder = value.into_iter().fold(builder, |builder, value| builder.tolerance(tolerance, value));
    }
    let limits = [
        (Limit::Depth, args.limits.max_depth),
        (Limit::MemberBytes, args.limits.max_member_bytes),
        (Limit::Attributes, args.limits.max_attributes),
        (Limit::EntityBytes, args.limits.max_entity_bytes),
    ];
    for (limit, value) in limits {
        builder = value.into_iter().fold(builder, |builder, value| builder.limit(limit, value));
    }
    builder = builder.deny_warnings(args.deny_warnings).member_ids(args.unique_ids);
    builder.locations(args.format == Format::Svrl).pictures(args.format == Format::Html).build()
}
