//! `cityschema convert`.

use std::process::ExitCode;

use cityschema::convert::Converter;
use cityschema::input::Inputs;
use cityschema::output::Batch;
use cityschema::{Error, Frontend};

use crate::args::ConvertArgs;
use crate::failure::{Failure, tell};
use crate::rewrite::{self, Goal, Run};

pub fn run(args: &ConvertArgs) -> Result<ExitCode, Failure> {
    let converter = converter(args)?;
    for warning in converter.validator().warnings() {
        tell("warning", &warning.to_string());
    }
    let batch =
        Batch::converting(&converter).threads(args.run.jobs()).max_compression(args.limits.max_compression);
    let run = Run {
        paths: &args.paths,
        goal: Goal::Output(&args.output),
        format: args.format,
        validator: converter.validator(),
    };
    rewrite::run(batch, &Inputs::find(&args.paths), &run)
}

fn converter(args: &ConvertArgs) -> Result<Converter, Error> {
    let mut builder = Converter::builder(args.to)
        .frontend(Frontend::Command)
        .max_findings(args.run.max_findings(args.format));
    for ade in &args.ade {
        builder = builder.ade(ade);
    }
    for catalog in &args.catalog {
        builder = builder.catalog(catalog);
    }
    for mapping in &args.mapping {
        builder = builder.mapping(mapping);
    }
    for (limit, value) in args.limits.given() {
        builder = builder.limit(limit, value);
    }
    builder.build()
}
