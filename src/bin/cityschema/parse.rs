//! Reads the command line, and points the way if the command is missing from it.

use std::ffi::OsString;
use std::path::Path;

use clap::{CommandFactory, FromArgMatches};

use crate::args::Command;
use crate::failure::Failure;

/// Ends the process after `--help`, `--version`, or a mistake that clap explains.
pub fn command_line() -> Result<Command, Failure> {
    let words: Vec<OsString> = std::env::args_os().collect();
    let error = match parse(&words) {
        Ok(command) => return Ok(command),
        Err(error) => error,
    };
    if !error.use_stderr() || !lacks_validate(&words) {
        error.exit();
    }
    let arguments: Vec<String> = words.iter().skip(1).map(quoted).collect();
    Err(Failure::Other(format!(
        "a command is missing\n  help: to check files, run: cityschema validate {}",
        arguments.join(" ")
    )))
}

fn parse(words: &[OsString]) -> Result<Command, clap::Error> {
    let in_any_case =
        |arg: clap::Arg| if arg.get_action().takes_values() { arg.ignore_case(true) } else { arg };
    let definition = Command::command().mut_subcommands(|command| command.mut_args(in_any_case));
    Command::from_arg_matches(&definition.try_get_matches_from(words)?)
}

/// Whether the words are the arguments of `validate`, and the first is not a misspelt command.
fn lacks_validate(words: &[OsString]) -> bool {
    let [program, first, ..] = words else {
        return false;
    };
    if Command::command().find_subcommand(first).is_some() {
        return false;
    }
    let completed = [&[program.clone(), "validate".into()], &words[1..]].concat();
    match parse(&completed) {
        Ok(Command::Validate(args)) => args.paths.first().is_some_and(|path| looks_like_input(path)),
        _ => false,
    }
}

fn looks_like_input(path: &Path) -> bool {
    path.exists() || path.as_os_str() == "-" || path.to_string_lossy().contains(['.', '/', '\\', '*'])
}

fn quoted(word: &OsString) -> String {
    let word = word.to_string_lossy();
    if word.contains(' ') { format!("\"{word}\"") } else { word.into_owned() }
}
