//! `--format json`.

use std::io::{self, Write};

use cityschema::Report;
use serde::Serialize;

use super::Renderer;

const FORMAT: u32 = 1;

#[derive(Serialize)]
struct File<'a> {
    path: &'a str,
    #[serde(flatten)]
    report: &'a Report,
}

#[derive(Default)]
pub struct Json {
    has_begun: bool,
}

impl Json {
    fn separate(&mut self, separator: &str, out: &mut dyn Write) -> io::Result<()> {
        if std::mem::replace(&mut self.has_begun, true) {
            writeln!(out, "{separator}")
        } else {
            writeln!(out, "{{\"format\":{FORMAT},\"files\":[")
        }
    }
}

impl Renderer for Json {
    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        self.separate(",", out)?;
        Ok(serde_json::to_writer(out, &File { path, report })?)
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.separate("", out)?;
        writeln!(out, "]}}")
    }
}
