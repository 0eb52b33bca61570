//! `cityschema validate`.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use cityschema::{Profile, Tolerance, Validator, Verdict};

use crate::args::{Format, ValidateArgs};
use crate::failure::{COULD_NOT_CHECK, Failure, tell};
use crate::report;

const LISTED_IN_TEXT: usize = 10;

pub fn run(args: &ValidateArgs) -> Result<ExitCode, Failure> {
    let validator = build(args)?;
    for warning in validator.warnings() {
        tell("warning", &warning.to_string());
    }
    let mut out: Box<dyn Write> = match &args.output {
        Some(path) => {
            let file = File::create(path)
                .map_err(|error| Failure::Other(format!("cannot write {}: {error}", path.display())))?;
            Box::new(BufWriter::new(anstream::AutoStream::never(file)))
        }
        None => Box::new(BufWriter::new(anstream::stdout())),
    };
    let mut renderer = report::renderer(args.format);
    renderer.begin(&mut out)?;
    let mut worst = Verdict::Valid;
    for path in &args.paths {
        let report = if path.as_os_str() == "-" {
            validator.validate(io::stdin().lock())
        } else {
            validator.validate_file(path)
        };
        worst = worst.max(report.verdict);
        renderer.file(&path.to_string_lossy(), &report, &mut out)?;
        out.flush()?;
    }
    renderer.finish(&mut out)?;
    out.flush()?;
    Ok(ExitCode::from(match worst {
        Verdict::Valid => 0,
        Verdict::Invalid => 1,
        Verdict::Unchecked => COULD_NOT_CHECK,
    }))
}

fn build(args: &ValidateArgs) -> Result<Validator, cityschema::Error> {
    let listed = args.max_findings.unwrap_or(if args.format == Format::Text { LISTED_IN_TEXT } else { 0 });
    let mut builder = Validator::builder().profile(Profile::load(&args.profile)?).max_findings(listed);
    builder = args.schemas.ade.iter().fold(builder, |builder, ade| builder.ade(ade));
    builder = args.schemas.schema.iter().fold(builder, |builder, schema| builder.schema(schema));
    builder = args.schemas.catalog.iter().fold(builder, |builder, catalog| builder.catalog(catalog));
    builder = args.checks.iter().fold(builder, |builder, layers| builder.checks(layers.iter().copied()));
    builder = args.schematron.iter().fold(builder, |builder, sch| builder.schematron(sch));
    builder = args.phase.iter().fold(builder, |builder, phase| builder.phase(phase));
    let tolerances = [
        (Tolerance::Snap, args.snap),
        (Tolerance::PlanarityDistance, args.planarity_distance),
        (Tolerance::PlanarityAngle, args.planarity_angle),
        (Tolerance::Overlap, args.overlap),
    ];
    for (tolerance, value) in tolerances {
        builder = value.into_iter().fold(builder, |builder, value| builder.tolerance(tolerance, value));
    }
    builder.locations(args.format == Format::Svrl).build()
}
