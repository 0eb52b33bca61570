//! The `cityschema` command.

mod args;
mod bindings;
mod describe;
mod export;
mod failure;
mod output;
mod validate;

use std::process::ExitCode;

use clap::Parser;

use args::Command;

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Validate(args) => validate::run(&args),
        Command::Generate(args) => bindings::generate(&args),
        Command::Diff { old, new, catalog } => bindings::diff(&old, &new, &catalog),
        Command::Export { profile, format, output } => export::run(&profile, format, &output),
        Command::Completions { shell } => describe::completions(shell),
        Command::Profiles => describe::profiles(),
        Command::Rules { profile } => describe::rules(&profile),
        Command::Explain { rule, profile } => describe::explain(&rule, profile.as_deref()),
    };
    outcome.unwrap_or_else(|failure| failure.report())
}
