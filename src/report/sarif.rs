//! SARIF 2.1.0, as one run.

use std::collections::BTreeSet;
use std::io::{self, Write};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::renderer::{JsonItems, Renderer, skipped_reasons};
use crate::findings::report::{Finding, Report, Verdict};

const ESCAPED_IN_URI: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');

#[derive(Default)]
pub struct Sarif {
    results: JsonItems,
    /// The ids of the rules that have a finding.
    rules: BTreeSet<String>,
    /// One for each file that is unchecked.
    notifications: Vec<Value>,
}

impl Renderer for Sarif {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, r#"{{"version":"2.1.0","runs":[{{"columnKind":"unicodeCodePoints","results":["#)
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let artifact = artifact_location(path);
        self.rules.extend(report.counts.keys().cloned());
        for finding in &report.findings {
            self.results.write(&result(finding, &artifact), out)?;
        }
        if report.verdict == Verdict::Unchecked {
            self.notifications.push(json!({
                "level": "error",
                "message": message(&skipped_reasons(report)),
                "locations": [{ "physicalLocation": { "artifactLocation": artifact } }],
            }));
        }
        Ok(())
    }

    fn finish(&mut self, _passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        let rules: Vec<Value> = self.rules.iter().map(|id| json!({ "id": id })).collect();
        let tool = json!({ "driver": { "name": "cityschema", "version": env!("CARGO_PKG_VERSION"), "rules": rules } });
        let invocation = json!({
            "executionSuccessful": self.notifications.is_empty(),
            "toolExecutionNotifications": self.notifications,
        });
        writeln!(out, "\n],\"tool\":{tool},\"invocations\":[{invocation}]}}]}}")
    }
}

fn artifact_location(path: &str) -> Value {
    let with_slashes = path.replace(std::path::MAIN_SEPARATOR, "/");
    json!({ "uri": utf8_percent_encode(&with_slashes, ESCAPED_IN_URI).to_string() })
}

fn result(finding: &Finding, artifact: &Value) -> Value {
    let text = match &finding.help {
        Some(help) => format!("{}\n{help}", finding.message),
        None => finding.message.clone(),
    };
    let features: Vec<Value> = finding.feature.iter().map(|name| json!({ "name": name })).collect();
    json!({
        "ruleId": finding.rule,
        "level": finding.severity,
        "message": message(&text),
        "locations": [{
            "physicalLocation": {
                "artifactLocation": artifact,
                "region": { "startLine": finding.line, "startColumn": finding.column },
            },
            "logicalLocations": features,
        }],
    })
}

/// Braces and brackets are markup in a message.
fn message(text: &str) -> Value {
    let without_placeholders = text.replace('{', "{{").replace('}', "}}");
    let without_links = without_placeholders.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]");
    json!({ "text": without_links })
}
