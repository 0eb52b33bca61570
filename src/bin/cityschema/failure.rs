//! What ends a run before it has a verdict.

use std::io::{self, Write};
use std::process::ExitCode;

use cityschema::Verdict;
use cityschema::report::printable;

pub const COULD_NOT_CHECK: u8 = 2;

pub fn exit_code(verdict: Verdict) -> ExitCode {
    match verdict {
        Verdict::Valid => ExitCode::SUCCESS,
        Verdict::Invalid => ExitCode::FAILURE,
        Verdict::Unchecked => ExitCode::from(COULD_NOT_CHECK),
    }
}

pub enum Failure {
    /// A fault in a profile, schema or catalog.
    Setup(cityschema::Error),
    Output(io::Error),
    Other(String),
}

impl From<cityschema::Error> for Failure {
    fn from(error: cityschema::Error) -> Self {
        Self::Setup(error)
    }
}

impl From<cityschema_codegen::Error> for Failure {
    fn from(error: cityschema_codegen::Error) -> Self {
        Self::Other(error.to_string())
    }
}

impl From<cityschema::output::Error> for Failure {
    fn from(error: cityschema::output::Error) -> Self {
        Self::Other(error.to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl Failure {
    pub fn report(self) -> ExitCode {
        match self {
            Self::Setup(error) => tell("error", &error.to_string()),
            // The reader of a pipe has seen all that it wants.
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => {}
            Self::Output(error) => tell("error", &format!("cannot write the report: {error}")),
            Self::Other(message) => tell("error", &message),
        }
        ExitCode::from(COULD_NOT_CHECK)
    }
}

/// Writes to standard error. If even that fails, there is nobody left to tell.
pub fn tell(level: &str, message: &str) {
    let lines: Vec<_> = message.lines().map(printable).collect();
    let _ = writeln!(io::stderr(), "{level}: {}", lines.join("\n"));
}
