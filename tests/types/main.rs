//! The generated types, with the validator as the judge of what they write.

mod ades;
mod constructs;
mod documents;
mod exploring;
mod externs;
mod mutants;
#[path = "../common/mutate.rs"]
mod mutate;
mod profiles;
mod recipes;
mod shapes;
mod streaming;
#[allow(dead_code, reason = "shared with the other test binary")]
#[path = "../it/support.rs"]
mod support;

use cityschema_types::{Schema, WriteOptions, read_any};

/// The document as the writer gives it, without the declaration and the root's tags.
fn rewritten(source: &str, schemas: &[&'static Schema]) -> String {
    let options =
        schemas.iter().fold(WriteOptions::new().indent(None), |options, schema| options.schema(schema));
    let mut written = Vec::new();
    read_any(source.as_bytes(), schemas).unwrap().write(&mut written, &options).unwrap();
    content(&String::from_utf8(written).unwrap())
}

fn content(document: &str) -> String {
    let root = document.rsplit_once("?>").map_or(document, |(_, root)| root);
    root[root.find('>').unwrap() + 1..root.rfind("</").unwrap()].replace('"', "'").replace('\n', "")
}
