//! `--format sarif`: SARIF 2.1.0, as one run.

use std::collections::BTreeSet;
use std::io::{self, Write};

use cityschema::{Report, Verdict};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::{Commas, Renderer};

const NOT_IN_PATH: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');

#[derive(Default)]
pub struct Sarif {
    results: Commas,
    rules: BTreeSet<String>,
    unchecked: Vec<Value>,
}

/// Braces and brackets are markup in a message.
fn message(text: &str) -> Value {
    json!({ "text": text.replace('{', "{{").replace('}', "}}").replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]") })
}

impl Renderer for Sarif {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, r#"{{"version":"2.1.0","runs":[{{"columnKind":"unicodeCodePoints","results":["#)
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let artifact = json!({ "uri": utf8_percent_encode(&path.replace(std::path::MAIN_SEPARATOR, "/"), NOT_IN_PATH).to_string() });
        self.rules.extend(report.counts.keys().cloned());
        for finding in &report.findings {
            let text = finding
                .help
                .as_ref()
                .map_or(finding.message.clone(), |help| format!("{}\n{help}", finding.message));
            let place = json!({ "artifactLocation": artifact, "region": { "startLine": finding.line, "startColumn": finding.column } });
            let features: Vec<Value> = finding.feature.iter().map(|name| json!({ "name": name })).collect();
            let locations = [json!({ "physicalLocation": place, "logicalLocations": features })];
            self.results.item(&json!({ "ruleId": finding.rule, "level": finding.severity, "message": message(&text), "locations": locations }), out)?;
        }
        if report.verdict == Verdict::Unchecked {
            let locations = [json!({ "physicalLocation": { "artifactLocation": artifact } })];
            self.unchecked.push(json!({ "level": "error", "message": message(&super::reasons(report)), "locations": locations }));
        }
        Ok(())
    }

    fn finish(&mut self, _passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        let rules: Vec<Value> = self.rules.iter().map(|id| json!({ "id": id })).collect();
        let tool = json!({ "driver": { "name": "cityschema", "version": env!("CARGO_PKG_VERSION"), "rules": rules } });
        let invocation = json!({ "executionSuccessful": self.unchecked.is_empty(), "toolExecutionNotifications": self.unchecked });
        writeln!(out, "\n],\"tool\":{tool},\"invocations\":[{invocation}]}}]}}")
    }
}
