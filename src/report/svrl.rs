//! The Schematron Validation Report Language, with a pattern for each file.

use std::io::{self, Write};

use cityschema_xml::chars::{is_name_char, is_name_start};

use super::renderer::Renderer;
use super::skipped;
use super::xml::{DECLARATION, escape};
use crate::findings::report::{Finding, Report, Verdict};

const NAMESPACE: &str = "http://purl.oclc.org/dsdl/svrl";

#[derive(Default)]
pub struct Svrl {
    has_pattern: bool,
}

impl Renderer for Svrl {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{DECLARATION}")?;
        writeln!(out, r#"<svrl:schematron-output xmlns:svrl="{NAMESPACE}" title="cityschema">"#)
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        self.has_pattern = true;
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
        let reasons = escape(&skipped::as_text(&report.skipped));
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

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        // SVRL demands one.
        if !self.has_pattern {
            writeln!(out, r#"  <svrl:active-pattern/><svrl:fired-rule context="/"/>"#)?;
        }
        if passed_over > 0 {
            writeln!(out, "  <?passed-over {}?>", skipped::passed_over(passed_over))?;
        }
        writeln!(out, "</svrl:schematron-output>")
    }
}

/// An id in SVRL is an XML name without a colon.
fn to_ncname(rule: &str) -> String {
    let name = rule.replace(|c| c == ':' || !is_name_char(c), "_");
    if name.starts_with(is_name_start) { name } else { format!("_{name}") }
}

fn write_finding(finding: &Finding, out: &mut dyn Write) -> io::Result<()> {
    let tag = if finding.is_report { "successful-report" } else { "failed-assert" };
    let id = to_ncname(&finding.rule);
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
