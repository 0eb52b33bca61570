//! Renders reports. A renderer knows no checks, and writes each file's report as it comes.

mod csv;
mod html;
mod json;
mod junit;
mod sarif;
mod summary;
mod svrl;
mod text;
mod xml;

use std::borrow::Cow;
use std::io::{self, Write};

use cityschema::Report;

use crate::args::Format;

pub trait Renderer {
    fn begin(&mut self, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()>;

    /// `passed_over` is the number of files in folders and archives that are not CityGML.
    fn finish(&mut self, _passed_over: u64, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }
}

/// Writes the items of a JSON array as they come, one a line.
#[derive(Default)]
struct Commas {
    has_item: bool,
}

impl Commas {
    fn item(&mut self, item: &impl serde::Serialize, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", if std::mem::replace(&mut self.has_item, true) { "," } else { "" })?;
        Ok(serde_json::to_writer(out, item)?)
    }
}

/// What was not checked, as one text.
fn reasons(report: &Report) -> String {
    let mut reasons: Vec<&str> = report.skipped.iter().map(|skipped| skipped.reason.as_str()).collect();
    reasons.dedup();
    reasons.join("; ")
}

pub fn renderer(format: Format) -> Box<dyn Renderer> {
    match format {
        Format::Text => Box::new(text::Text::default()),
        Format::Jsonl => Box::new(json::JsonLines),
        Format::Csv => Box::new(csv::Csv),
        Format::Html => Box::new(html::Html::default()),
        Format::Sarif => Box::new(sarif::Sarif::default()),
        Format::Junit => Box::new(junit::Junit),
        Format::Svrl => Box::new(svrl::Svrl),
        Format::Json => Box::new(json::Json::default()),
    }
}

/// Text from a file, without the characters that would steer a terminal.
pub fn printable(text: &str) -> Cow<'_, str> {
    let steers = |c: char| c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    if !text.contains(steers) {
        return text.into();
    }
    text.chars()
        .map(|c| {
            if c.is_ascii_whitespace() {
                ' '
            } else if steers(c) {
                char::REPLACEMENT_CHARACTER
            } else {
                c
            }
        })
        .collect()
}
