//! JSON, as one document or as a line for each file.

use std::io::{self, Write};

use serde::Serialize;

use super::renderer::{JsonItems, Renderer};
use crate::findings::report::Report;

/// The version of `docs/report.schema.json`.
const FORMAT: u32 = 1;

#[derive(Serialize)]
struct File<'a> {
    /// Set where the file is a document of its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    format: Option<u32>,
    path: &'a str,
    #[serde(flatten)]
    report: &'a Report,
}

#[derive(Default)]
pub struct Json {
    files: JsonItems,
}

impl Renderer for Json {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{\"format\":{FORMAT},\"files\":[")
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        self.files.write(&File { format: None, path, report }, out)
    }

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "\n],\"passed_over\":{passed_over}}}")
    }
}

pub struct JsonLines;

impl Renderer for JsonLines {
    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        serde_json::to_writer(&mut *out, &File { format: Some(FORMAT), path, report })?;
        writeln!(out)
    }
}
