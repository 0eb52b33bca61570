//! JUnit XML: a test suite for each file, a test case for each layer, and a skipped one for what a layer has left out.

use std::collections::BTreeMap;
use std::io::{self, Write};

use cityschema_rules::profile::Layer;

use super::renderer::Renderer;
use super::xml::{DECLARATION, escape};
use super::{evidence, skipped};
use crate::findings::report::{Finding, LayerReport, Report, Skipped, Verdict};

pub struct Junit;

struct TestCase {
    name: String,
    outcome: Outcome,
    /// Markup.
    content: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Passed,
    Failure,
    Error,
    Skipped,
}

impl Renderer for Junit {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{DECLARATION}\n<testsuites name=\"cityschema\">")
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let mut cases: Vec<TestCase> = report.layers.iter().map(|layer| layer_case(layer, report)).collect();
        cases.extend(left_out_cases(report));
        let count = |outcome| cases.iter().filter(|case| case.outcome == outcome).count();
        let suite = escape(path);
        let tests = cases.len();
        let failures = count(Outcome::Failure);
        let errors = count(Outcome::Error);
        let skipped = count(Outcome::Skipped);
        writeln!(
            out,
            r#"  <testsuite name="{suite}" tests="{tests}" failures="{failures}" errors="{errors}" skipped="{skipped}">"#
        )?;
        for TestCase { name, content, .. } in &cases {
            writeln!(out, r#"    <testcase classname="{suite}" name="{name}">{content}</testcase>"#)?;
        }
        writeln!(out, "  </testsuite>")
    }

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        if passed_over > 0 {
            writeln!(
                out,
                r#"  <testsuite name="passed over" tests="0" failures="0" errors="0" skipped="0">"#
            )?;
            writeln!(out, "    <system-out>{}</system-out>", skipped::passed_over(passed_over))?;
            writeln!(out, "  </testsuite>")?;
        }
        writeln!(out, "</testsuites>")
    }
}

fn layer_case(layer: &LayerReport, report: &Report) -> TestCase {
    let name = layer.layer.to_string();
    let lines: String =
        report.findings.iter().filter(|finding| finding.layer == layer.layer).map(line).collect();
    let output = if lines.is_empty() { String::new() } else { format!("<system-out>{lines}</system-out>") };
    match layer.verdict {
        Verdict::Valid => TestCase { name, outcome: Outcome::Passed, content: output },
        Verdict::Invalid => {
            let message = format!("errors: {}, warnings: {}", layer.errors, layer.warnings);
            let content = format!(r#"<failure message="{message}">{lines}</failure>"#);
            TestCase { name, outcome: Outcome::Failure, content }
        }
        Verdict::Unchecked => {
            let reasons = report.skipped.iter().filter(|skipped| bears_on(skipped, layer));
            let mut case = unchecked_case(name, &skipped::as_text(reasons), report);
            case.content += &output;
            case
        }
    }
}

/// The cases for the reasons that no unchecked layer gives.
fn left_out_cases(report: &Report) -> Vec<TestCase> {
    let mut by_layer: BTreeMap<Option<Layer>, Vec<&Skipped>> = BTreeMap::new();
    for skipped in &report.skipped {
        if !report.layers.iter().any(|layer| layer.verdict == Verdict::Unchecked && bears_on(skipped, layer))
        {
            by_layer.entry(skipped.layer).or_default().push(skipped);
        }
    }
    let mut cases = Vec::new();
    for (layer, reasons) in by_layer {
        let name = format!("{}, not checked in part", layer.map_or("file", <&str>::from));
        cases.push(unchecked_case(name, &skipped::as_text(reasons), report));
    }
    cases
}

fn bears_on(skipped: &Skipped, layer: &LayerReport) -> bool {
    skipped.layer.is_none_or(|own| own == layer.layer)
}

/// It is merely skipped, unless the whole file is unchecked, which must fail the build.
fn unchecked_case(name: String, reasons: &str, report: &Report) -> TestCase {
    let message = escape(reasons);
    if report.verdict == Verdict::Unchecked {
        TestCase { name, outcome: Outcome::Error, content: format!(r#"<error message="{message}"/>"#) }
    } else {
        TestCase { name, outcome: Outcome::Skipped, content: format!(r#"<skipped message="{message}"/>"#) }
    }
}

fn line(finding: &Finding) -> String {
    let Finding { line, severity, rule, message, .. } = finding;
    let evidence = evidence::summary(finding).map(|evidence| format!(" ({evidence})")).unwrap_or_default();
    escape(&format!("line {line}: {severity} {rule}: {message}{evidence}")) + "\n"
}
