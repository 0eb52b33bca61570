//! `program typed|untyped IN OUT`. With the ADE's bindings, nothing may be left unknown.

use std::fs::File;

use cityschema_types::{Explore, SCHEMAS, WriteOptions, read_any};

mod ade {
    include!("bindings.rs");
}

fn main() -> Result<(), cityschema_types::Error> {
    let arguments: Vec<String> = std::env::args().collect();
    let is_typed = arguments[1] == "typed";
    let schemas: Vec<_> = SCHEMAS.iter().copied().chain(is_typed.then_some(&ade::SCHEMA)).collect();
    let root = read_any(File::open(&arguments[2])?, &schemas)?;
    let unknown: Vec<&str> = root.unknown_elements().map(|element| element.local_name()).collect();
    assert!(!is_typed || unknown.is_empty(), "left as unknown: {unknown:?}");
    assert!(root.clone() == root);
    let options = schemas.iter().fold(WriteOptions::new(), |options, schema| options.schema(schema));
    root.write(File::create(&arguments[3])?, &options)
}
