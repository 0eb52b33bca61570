//! Compares documents by content. Prefixes, white space and the spelling of numbers may differ.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::Path;

use anyhow::ensure;
use cityschema_xml::{Event, Reader};

/// How exactly numbers are kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Precision {
    Double,
    /// For documents whose values are `xs:float`.
    Float,
}

pub fn require_same(left: &Path, right: &Path, precision: Precision) -> anyhow::Result<()> {
    let mut readers = [Reader::new(File::open(left)?), Reader::new(File::open(right)?)];
    loop {
        let [before, after] = readers.each_mut().map(|reader| next(reader, precision));
        let (before, after) = (before?, after?);
        ensure!(
            before == after,
            "line {}: {before:?} became {after:?}",
            readers[0].line(readers[0].offset())
        );
        if before.0 == Event::Eof {
            return Ok(());
        }
    }
}

type Step = (Event, Vec<String>, String, BTreeMap<String, Vec<String>>);

fn next(reader: &mut Reader<File>, precision: Precision) -> anyhow::Result<Step> {
    let event = reader.next()?;
    let name = |name| format!("{{{}}}{}", reader.names().uri_of(name), reader.names().local(name));
    let attributes = reader
        .attributes()
        .take(if event == Event::Start { usize::MAX } else { 0 })
        .map(|attribute| (name(attribute.name), values(reader, attribute.value, precision)));
    Ok((event, values(reader, reader.text(), precision), name(reader.name()), attributes.collect()))
}

fn values(reader: &Reader<File>, text: &str, precision: Precision) -> Vec<String> {
    let value = |token: &str| {
        let number = match token {
            "true" => Some(1.0),
            "false" => Some(0.0),
            _ if precision == Precision::Float => token.parse::<f32>().ok().map(f64::from),
            _ => cityschema_xml::numbers::parse_double(token),
        };
        // A prefix in a value may differ too.
        let local = token
            .split_once(':')
            .filter(|(prefix, _)| reader.resolve_prefix(prefix).is_some())
            .map_or(token, |(_, local)| local);
        number.map_or(local.into(), |number| number.to_string())
    };
    text.split_ascii_whitespace().map(value).collect()
}
