//! The Schematron Validation Report Language, with a pattern for each file.

use std::io::{self, Write};

use super::renderer::{Renderer, skipped_reasons};
use super::xml::{DECLARATION, escape};
use crate::findings::report::{Finding, Report, Verdict};

const NAMESPACE: &str = "http://purl.oclc.org/dsdl/svrl";

pub struct Svrl;

impl Renderer for Svrl {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{DECLARATION}")?;
        writeln!(out, r#"<svrl:schematron-output xmlns:svrl="{NAMESPACE}" title="cityschema">"#)
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        writeln!(
            out,
            r#"  <svrl:active-pattern name="{}" documents="{}"/>"#,
            escape(&report.profile),
            escape(path)
        )?;
        writeln!(out, r#"  <svrl:fired-rule context="/"/>"#)?;
        for finding in &report.findings {
            write_finding(finding, out)?;
        }
        let reasons = escape(&skipped_reasons(report));
        if report.verdict == Verdict::Unchecked {
            // A report without failures would pass for a clean one.
            let attributes = r#"id="unchecked" role="fatal" location="/" test="false()""#;
            writeln!(
                out,
                "  <svrl:failed-assert {attributes}><svrl:text>{reasons}</svrl:text></svrl:failed-assert>"
            )?;
        } else if !reasons.is_empty() {
            writeln!(out, "  <?not-checked {reasons}?>")?;
        }
        Ok(())
    }

    fn finish(&mut self, _passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "</svrl:schematron-output>")
    }
}

fn write_finding(finding: &Finding, out: &mut dyn Write) -> io::Result<()> {
    let tag = if finding.is_report { "successful-report" } else { "failed-assert" };
    let id = escape(&finding.rule);
    let role = finding.severity;
    let location = escape(finding.location.as_deref().unwrap_or("/"));
    // SVRL demands a test. A check that is written in Rust has none, so its id stands in.
    let test = escape(finding.test.as_ref().unwrap_or(&finding.rule));
    writeln!(out, r#"  <svrl:{tag} id="{id}" role="{role}" location="{location}" test="{test}">"#)?;
    if let Some(help) = &finding.help {
        let text = format!("<svrl:text>{}</svrl:text>", escape(help));
        writeln!(
            out,
            r#"    <svrl:diagnostic-reference diagnostic="help">{text}</svrl:diagnostic-reference>"#
        )?;
    }
    writeln!(out, "    <svrl:text>{}</svrl:text>", escape(&finding.message))?;
    writeln!(out, "  </svrl:{tag}>")
}
