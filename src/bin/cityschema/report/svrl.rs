//! `--format svrl`: the Schematron Validation Report Language, with a pattern for each file.

use std::io::{self, Write};

use cityschema::{Report, Verdict};

use super::Renderer;
use super::xml::{DECLARATION, text};

pub struct Svrl;

impl Renderer for Svrl {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(
            out,
            "{DECLARATION}\n<svrl:schematron-output xmlns:svrl=\"http://purl.oclc.org/dsdl/svrl\" title=\"cityschema\">"
        )
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        writeln!(
            out,
            "  <svrl:active-pattern name=\"{}\" documents=\"{}\"/>",
            text(&report.profile),
            text(path)
        )?;
        writeln!(out, "  <svrl:fired-rule context=\"/\"/>")?;
        for finding in &report.findings {
            let tag = if finding.is_report { "successful-report" } else { "failed-assert" };
            let test = text(finding.test.as_ref().unwrap_or(&finding.rule));
            let location = text(finding.location.as_deref().unwrap_or("/"));
            writeln!(
                out,
                "  <svrl:{tag} id=\"{}\" role=\"{}\" location=\"{location}\" test=\"{test}\">",
                text(&finding.rule),
                finding.severity
            )?;
            if let Some(help) = &finding.help {
                writeln!(
                    out,
                    "    <svrl:diagnostic-reference diagnostic=\"help\"><svrl:text>{}</svrl:text></svrl:diagnostic-reference>",
                    text(help)
                )?;
            }
            writeln!(out, "    <svrl:text>{}</svrl:text>\n  </svrl:{tag}>", text(&finding.message))?;
        }
        let reasons = text(&super::reasons(report));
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
