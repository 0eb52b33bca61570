//! CSV as a German Excel wants it: a byte order mark, semicolons and decimal commas.

use std::io::{self, Write};

use serde::Serialize;

use super::renderer::{Renderer, printable};
use super::skipped;
use crate::findings::report::{Finding, Report};

const BYTE_ORDER_MARK: char = '\u{FEFF}';
/// The fields of [`Row`].
const HEADER: &str =
    "file;verdict;rule;layer;severity;line;column;member;feature;message;help;x;y;z;measured;limit";

pub struct Csv;

#[derive(Default, Serialize)]
struct Row {
    file: String,
    verdict: String,
    rule: String,
    layer: String,
    severity: String,
    line: Option<u64>,
    column: Option<u64>,
    member: Option<String>,
    feature: Option<String>,
    message: String,
    help: Option<String>,
    x: Option<String>,
    y: Option<String>,
    z: Option<String>,
    measured: Option<String>,
    limit: Option<String>,
}

impl Row {
    fn of_file(path: &str, report: &Report) -> Self {
        Self { file: text(path), verdict: report.verdict.to_string(), ..Self::default() }
    }

    fn with_finding(self, finding: &Finding) -> Self {
        let coordinate = |axis: usize| finding.point.map(|point| number(point[axis]));
        Self {
            rule: text(&finding.rule),
            layer: finding.layer.to_string(),
            severity: finding.severity.to_string(),
            line: Some(finding.line),
            column: Some(finding.column),
            member: finding.member.as_deref().map(text),
            feature: finding.feature.as_deref().map(text),
            message: text(&finding.message),
            help: finding.help.as_deref().map(text),
            x: coordinate(0),
            y: coordinate(1),
            z: coordinate(2),
            measured: finding.measured.map(number),
            limit: finding.limit.map(number),
            ..self
        }
    }
}

impl Renderer for Csv {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{BYTE_ORDER_MARK}{HEADER}\r\n")
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let mut writer = csv::WriterBuilder::new()
            .delimiter(b';')
            .terminator(csv::Terminator::CRLF)
            .has_headers(false)
            .from_writer(out);
        for finding in &report.findings {
            writer.serialize(Row::of_file(path, report).with_finding(finding))?;
        }
        for skipped in &report.skipped {
            let layer = skipped.layer.map(|layer| layer.to_string()).unwrap_or_default();
            let message = text(&skipped::statement(&skipped.reason));
            writer.serialize(Row { layer, message, ..Row::of_file(path, report) })?;
        }
        // Every file has a row.
        if report.findings.is_empty() && report.skipped.is_empty() {
            writer.serialize(Row::of_file(path, report))?;
        }
        writer.flush()
    }
}

/// A spreadsheet would run what starts like a formula.
fn text(value: &str) -> String {
    let value = printable(value);
    if value.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{value}")
    } else {
        value.into_owned()
    }
}

fn number(value: f64) -> String {
    value.to_string().replace('.', ",")
}
