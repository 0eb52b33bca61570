//! The `cityschema` command.

mod args;
mod bindings;
mod convert;
mod describe;
mod explain;
mod export;
mod failure;
mod fix;
mod parse;
mod progress;
mod quantities;
mod report_output;
mod rewrite;
#[cfg(feature = "serve")]
mod serve;
mod validate;

use std::process::ExitCode;

use args::Command;
use failure::Failure;

fn main() -> ExitCode {
    parse::command_line().and_then(run).unwrap_or_else(Failure::report)
}

fn run(command: Command) -> Result<ExitCode, Failure> {
    match command {
        Command::Validate(args) => validate::run(&args),
        Command::Convert(args) => convert::run(&args),
        Command::Fix(args) => fix::run(&args),
        #[cfg(feature = "serve")]
        Command::Serve(args) => serve::run(&args),
        #[cfg(feature = "serve")]
        Command::ServeOneJob => serve::worker::run(),
        Command::Generate(args) => bindings::generate(&args),
        Command::Diff { old, new, catalog } => bindings::diff(&old, &new, &catalog),
        Command::Export { profile, format, output } => export::run(&profile, format, &output),
        Command::Completions { shell } => describe::completions(shell),
        Command::Profiles => describe::profiles(),
        Command::Rules { profile } => describe::rules(&profile),
        Command::Explain { rule, profile } => explain::run(&rule, profile.as_deref()),
    }
}
