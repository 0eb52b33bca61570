//! `--format json` and `jsonl`.

use std::io::{self, Write};

use cityschema::Report;
use serde::Serialize;

use super::{Commas, Renderer};

const FORMAT: u32 = 1;

#[derive(Serialize)]
struct File<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    format: Option<u32>,
    path: &'a str,
    #[serde(flatten)]
    report: &'a Report,
}

#[derive(Default)]
pub struct Json(Commas);

impl Renderer for Json {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{\"format\":{FORMAT},\"files\":[")
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        self.0.item(&File { format: None, path, report }, out)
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
