//! Reads a file of any version into the generated types, and writes it out again: `roundtrip IN OUT`.

use std::fs::File;
use std::process::ExitCode;

use cityschema_types::{Error, SCHEMAS, WriteOptions, read_any};

fn roundtrip(input: &std::ffi::OsStr, output: &std::ffi::OsStr) -> Result<(), Error> {
    let root = read_any(File::open(input)?, SCHEMAS)?;
    let options = SCHEMAS.iter().fold(WriteOptions::new(), |options, schema| options.schema(schema));
    root.write(File::create(output)?, &options)
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [input, output] = &arguments[..] else {
        eprintln!("usage: roundtrip IN OUT");
        return ExitCode::from(2);
    };
    roundtrip(input, output).map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
