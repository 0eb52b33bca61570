//! Renders reports. A renderer knows no checks, and writes each file's report as it comes.

mod json;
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
    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()>;
}

pub fn renderer(format: Format) -> Box<dyn Renderer> {
    match format {
        Format::Text => Box::new(text::Text::default()),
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
