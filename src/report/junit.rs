//! JUnit XML: a test suite for each file, and a test case for each layer.

use std::io::{self, Write};

use super::renderer::{Renderer, skipped_reasons};
use super::xml::{DECLARATION, escape};
use crate::findings::report::{Finding, LayerReport, Report, Verdict};

pub struct Junit;

impl Renderer for Junit {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{DECLARATION}\n<testsuites name=\"cityschema\">")
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let count = |verdict| report.layers.iter().filter(|layer| layer.verdict == verdict).count();
        let name = escape(path);
        let tests = report.layers.len();
        let failures = count(Verdict::Invalid);
        let unchecked = count(Verdict::Unchecked);
        let errors = if is_error_if_unchecked(report) { unchecked } else { 0 };
        let skipped = unchecked - errors;
        writeln!(
            out,
            r#"  <testsuite name="{name}" tests="{tests}" failures="{failures}" errors="{errors}" skipped="{skipped}">"#
        )?;
        for layer in &report.layers {
            let content = test_case_content(layer, report);
            writeln!(out, r#"    <testcase classname="{name}" name="{}">{content}</testcase>"#, layer.layer)?;
        }
        writeln!(out, "  </testsuite>")
    }

    fn finish(&mut self, _passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "</testsuites>")
    }
}

/// A layer that did not run is merely skipped, unless the whole file is unchecked, which must fail the build.
fn is_error_if_unchecked(report: &Report) -> bool {
    report.verdict == Verdict::Unchecked
}

fn test_case_content(layer: &LayerReport, report: &Report) -> String {
    let lines: String =
        report.findings.iter().filter(|finding| finding.layer == layer.layer).map(line).collect();
    match layer.verdict {
        Verdict::Invalid => {
            format!(
                r#"<failure message="errors: {}, warnings: {}">{lines}</failure>"#,
                layer.errors, layer.warnings
            )
        }
        Verdict::Unchecked => {
            let tag = if is_error_if_unchecked(report) { "error" } else { "skipped" };
            format!(r#"<{tag} message="{}"/>"#, escape(&skipped_reasons(report)))
        }
        Verdict::Valid if lines.is_empty() => String::new(),
        Verdict::Valid => format!("<system-out>{lines}</system-out>"),
    }
}

fn line(finding: &Finding) -> String {
    let Finding { line, severity, rule, message, .. } = finding;
    escape(&format!("line {line}: {severity} {rule}: {message}")) + "\n"
}
