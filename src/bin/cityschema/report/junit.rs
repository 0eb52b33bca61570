//! `--format junit`: a test suite for each file, and a test case for each layer.

use std::io::{self, Write};

use cityschema::{Report, Verdict};

use super::Renderer;
use super::xml::{DECLARATION, text};

pub struct Junit;

impl Renderer for Junit {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{DECLARATION}\n<testsuites name=\"cityschema\">")
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let count = |verdict| report.layers.iter().filter(|layer| layer.verdict == verdict).count();
        let (name, tests, failures, unchecked) =
            (text(path), report.layers.len(), count(Verdict::Invalid), count(Verdict::Unchecked));
        let (errors, tag) =
            if report.verdict == Verdict::Unchecked { (unchecked, "error") } else { (0, "skipped") };
        writeln!(
            out,
            "  <testsuite name=\"{name}\" tests=\"{tests}\" failures=\"{failures}\" errors=\"{errors}\" skipped=\"{}\">",
            unchecked - errors
        )?;
        for layer in &report.layers {
            let findings = report.findings.iter().filter(|finding| finding.layer == layer.layer);
            let lines: String = findings
                .map(|own| {
                    text(&format!("line {}: {} {}: {}", own.line, own.severity, own.rule, own.message)) + "\n"
                })
                .collect();
            let content = match layer.verdict {
                Verdict::Invalid => format!(
                    "<failure message=\"errors: {}, warnings: {}\">{lines}</failure>",
                    layer.errors, layer.warnings
                ),
                Verdict::Unchecked => format!("<{tag} message=\"{}\"/>", text(&super::reasons(report))),
                Verdict::Valid if lines.is_empty() => lines,
                Verdict::Valid => format!("<system-out>{lines}</system-out>"),
            };
            writeln!(
                out,
                "    <testcase classname=\"{name}\" name=\"{}\">{content}</testcase>",
                layer.layer
            )?;
        }
        writeln!(out, "  </testsuite>")
    }

    fn finish(&mut self, _passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "</testsuites>")
    }
}
