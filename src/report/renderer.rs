//! What each format implements, and what several share.

use std::borrow::Cow;
use std::io::{self, Write};

use crate::findings::report::Report;

pub trait Renderer: Send {
    fn begin(&mut self, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()>;

    /// `passed_over` is the number of files in folders and archives that are not CityGML.
    fn finish(&mut self, _passed_over: u64, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Plain,
    Coloured,
}

/// Writes the items of a JSON array as they come, one a line.
#[derive(Default)]
pub struct JsonItems {
    has_item: bool,
}

impl JsonItems {
    pub fn write(&mut self, item: &impl serde::Serialize, out: &mut dyn Write) -> io::Result<()> {
        if self.has_item {
            write!(out, ",")?;
        }
        self.has_item = true;
        writeln!(out)?;
        Ok(serde_json::to_writer(out, item)?)
    }
}

/// Text from a file, on one line and without the characters that would steer a terminal or reverse what follows.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(steers_display) {
        return text.into();
    }
    let replace = |c: char| {
        if c.is_ascii_whitespace() {
            ' '
        } else if steers_display(c) {
            char::REPLACEMENT_CHARACTER
        } else {
            c
        }
    };
    text.chars().map(replace).collect()
}

fn steers_display(c: char) -> bool {
    let is_bidi_control = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    c.is_control() || is_bidi_control
}
