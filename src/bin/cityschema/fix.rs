//! `cityschema fix`.

use std::process::ExitCode;

use cityschema::Safety;
use cityschema::fix::Fixer;
use cityschema::input::Inputs;
use cityschema::output::Batch;

use crate::args::FixArgs;
use crate::failure::{Failure, tell};
use crate::rewrite::{self, Goal, Run};
use crate::validate;

pub fn run(args: &FixArgs) -> Result<ExitCode, Failure> {
    let builder =
        validate::builder(&args.checks, &args.limits)?.max_findings(args.run.max_findings(args.format));
    // What `fix` has left has no edits to offer.
    let validator = args.format.configure(builder).edits(false).build()?;
    for warning in validator.warnings() {
        tell("warning", &warning.to_string());
    }
    let fixer = Fixer::new(&validator).up_to(if args.is_unsafe { Safety::Unsafe } else { Safety::Safe });
    let batch = Batch::fixing(fixer).threads(args.run.jobs()).max_compression(args.limits.max_compression);
    let goal = match &args.goal.output {
        Some(path) => Goal::Output(path),
        None if args.goal.in_place => Goal::InPlace,
        None => Goal::Diff,
    };
    let run = Run { paths: &args.paths, goal, format: args.format, validator: &validator };
    rewrite::run(batch, &Inputs::find(&args.paths), &run)
}
