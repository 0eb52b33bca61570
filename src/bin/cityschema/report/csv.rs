//! `--format csv`, as a German Excel wants it: a byte order mark, semicolons and decimal commas.

use std::io::{self, Write};

use cityschema::{Report, Verdict};

use super::{Renderer, printable};

pub struct Csv;

impl Renderer for Csv {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(
            out,
            "\u{FEFF}file;verdict;rule;layer;severity;line;column;member;feature;message;help;x;y;z;measured;limit\r\n"
        )
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let mut writer =
            csv::WriterBuilder::new().delimiter(b';').terminator(csv::Terminator::CRLF).from_writer(out);
        let number =
            |value: Option<f64>| value.map(|value| value.to_string().replace('.', ",")).unwrap_or_default();
        let optional = |value: &Option<String>| text(value.as_deref().unwrap_or_default());
        let file = || [text(path), report.verdict.to_string()].into_iter();
        for finding in &report.findings {
            let place = [
                text(&finding.rule),
                finding.layer.to_string(),
                finding.severity.to_string(),
                finding.line.to_string(),
                finding.column.to_string(),
            ];
            let words = [
                optional(&finding.member),
                optional(&finding.feature),
                text(&finding.message),
                optional(&finding.help),
            ];
            let numbers = [0, 1, 2]
                .map(|axis| finding.point.map(|point| point[axis]))
                .into_iter()
                .chain([finding.measured, finding.limit]);
            writer.write_record(file().chain(place).chain(words).chain(numbers.map(number)))?;
        }
        // Every file has a row, and one that was not checked says why.
        if report.findings.is_empty() || report.verdict == Verdict::Unchecked {
            let (reasons, blanks) =
                (super::reasons(report), |count| std::iter::repeat_n(String::new(), count));
            writer.write_record(file().chain(blanks(7)).chain([text(&reasons)]).chain(blanks(6)))?;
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
