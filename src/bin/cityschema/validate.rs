//! `cityschema validate`.

use std::io::BufWriter;
use std::process::ExitCode;

use cityschema::input::{Batch, Inputs};
use cityschema::output::Guard;
use cityschema::report::Writer;
use cityschema::{Builder, Frontend, Profile, Tolerance, Validator};

use crate::args::{CheckArgs, LimitArgs, ValidateArgs};
use crate::failure::{Failure, exit_code, tell};
use crate::progress;
use crate::report_output::Output;

pub fn run(args: &ValidateArgs) -> Result<ExitCode, Failure> {
    let mut inputs = Inputs::find(&args.paths);
    let jobs = args.run.jobs();
    // Whole files are the cheapest to share out. Threads that are left over help within each file.
    let files_at_once = if inputs.has_unopened_archives() { jobs } else { jobs.min(inputs.len()).max(1) };
    let builder = builder(&args.checks, &args.limits)?.max_findings(args.run.max_findings(args.format()));
    let validator = args.format().configure(builder).threads(jobs / files_at_once).build()?;
    for warning in validator.warnings() {
        tell("warning", &warning.to_string());
    }

    let mut guard = Guard::default();
    guard.add_inputs(&args.paths, &inputs);
    guard.add_files(validator.files());
    let mut output = Output::open(args.output.as_deref(), args.format(), &guard)?;
    output.exclude_from(&mut inputs);
    let mut writer = if output.takes_colours() {
        Writer::coloured(args.format(), &validator, BufWriter::new(output.writer()))?
    } else {
        Writer::new(args.format(), &validator, BufWriter::new(output.writer()))?
    };
    let bar = progress::bar();
    let batch = Batch::new(&validator)
        .threads(files_at_once)
        .max_compression(args.limits.max_compression)
        .on_progress(|done| progress::show(done, &bar));
    let totals = batch.run(&inputs, |name, report| bar.suspend(|| writer.add(name, &report)));
    bar.finish_and_clear();
    let totals = totals?;
    writer.finish(totals.passed_over)?;

    let Some(verdict) = totals.verdict else {
        return Err(Failure::Other(format!(
            "there is no CityGML file to check; other files: {}",
            totals.passed_over
        )));
    };
    guard.add_files(validator.files());
    output.commit(&guard)?;
    Ok(exit_code(verdict))
}

pub fn builder(args: &CheckArgs, limits: &LimitArgs) -> Result<Builder, cityschema::Error> {
    let mut builder = Validator::builder()
        .frontend(Frontend::Command)
        .profile(Profile::load(&args.profile)?)
        .deny_warnings(args.deny_warnings)
        .follow_local(args.follow_local)
        .member_ids(args.unique_ids);
    builder = with_schemas(builder, args);
    builder = with_rules(builder, args);
    Ok(with_bounds(builder, args, limits))
}

fn with_schemas(mut builder: Builder, args: &CheckArgs) -> Builder {
    for ade in &args.schemas.ade {
        builder = builder.ade(ade);
    }
    if let Some(schema) = &args.schemas.schema {
        builder = builder.schema(schema);
    }
    for catalog in &args.schemas.catalog {
        builder = builder.catalog(catalog);
    }
    builder
}

fn with_rules(mut builder: Builder, args: &CheckArgs) -> Builder {
    if let Some(layers) = &args.checks {
        builder = builder.checks(layers.iter().copied());
    }
    for schematron in &args.schematron {
        builder = builder.schematron(schematron);
    }
    if let Some(phase) = &args.phase {
        builder = builder.phase(phase);
    }
    if let Some(order) = args.axis_order {
        builder = builder.axis_order(order);
    }
    if let Some(unit) = args.unit {
        builder = builder.unit(unit);
    }
    for rule in &args.ignore {
        builder = builder.ignore(rule.trim());
    }
    builder
}

fn with_bounds(mut builder: Builder, args: &CheckArgs, limits: &LimitArgs) -> Builder {
    let tolerances = [
        (Tolerance::Snap, args.snap),
        (Tolerance::PlanarityDistance, args.planarity_distance),
        (Tolerance::PlanarityAngle, args.planarity_angle),
        (Tolerance::Overlap, args.overlap),
    ];
    for (tolerance, value) in tolerances {
        if let Some(value) = value {
            builder = builder.tolerance(tolerance, value);
        }
    }
    for (limit, value) in limits.given() {
        builder = builder.limit(limit, value);
    }
    builder
}
