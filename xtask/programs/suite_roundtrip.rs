//! `program NUMBER IN OUT`. The modules and `SCHEMAS` are appended.

use std::fs::File;

use cityschema_types::{Schema, WriteOptions, read_any};

fn main() -> Result<(), cityschema_types::Error> {
    let arguments: Vec<String> = std::env::args().collect();
    let schema = SCHEMAS[arguments[1].parse::<usize>().unwrap()];
    let root = read_any(File::open(&arguments[2])?, &[schema])?;
    root.write(File::create(&arguments[3])?, &WriteOptions::new().schema(schema))
}
