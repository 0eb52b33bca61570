//! SARIF 2.1.0, as one run, with the properties that GitHub's code scanning requires.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};
use std::path::Path;

use cityschema_rules::profile::{Docs, Profile, RuleSpec};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::renderer::{JsonItems, Renderer};
use super::{evidence, skipped};
use crate::convert;
use crate::findings::report::{Edit, Finding, Report, Severity, Verdict};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const ESCAPED_IN_URI: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');
/// GitHub takes no longer description of a rule.
const MAX_DESCRIPTION_CHARS: usize = 1024;

#[derive(Default)]
pub struct Sarif {
    results: JsonItems,
    /// The description of each rule of the profile, by its id.
    descriptors: BTreeMap<String, Value>,
    /// The ids of the rules that have a finding.
    rules: BTreeSet<String>,
    /// What was not checked.
    notifications: Vec<Value>,
    has_unchecked_file: bool,
}

impl Sarif {
    pub fn new(profile: &Profile) -> Self {
        let of_conversion = convert::rule_specs();
        let rules = profile.rules.iter().chain(&of_conversion);
        let descriptors = rules.map(|rule| (rule.id.clone(), descriptor(rule))).collect();
        Self { descriptors, ..Self::default() }
    }
}

impl Renderer for Sarif {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, r#"{{"version":"2.1.0","$schema":"{SCHEMA}","#)?;
        write!(out, r#""runs":[{{"columnKind":"unicodeCodePoints","results":["#)
    }

    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let artifact = json!({ "uri": uri(path) });
        self.rules.extend(report.counts.keys().cloned());
        for finding in &report.findings {
            self.results.write(&result(finding, &artifact), out)?;
        }
        let is_unchecked = report.verdict == Verdict::Unchecked;
        self.has_unchecked_file |= is_unchecked;
        for statement in skipped::statements(&report.skipped) {
            self.notifications.push(json!({
                "level": if is_unchecked { Severity::Error } else { Severity::Warning },
                "message": message(&statement),
                "locations": [{ "physicalLocation": { "artifactLocation": artifact } }],
            }));
        }
        Ok(())
    }

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        if passed_over > 0 {
            let message = message(&skipped::passed_over(passed_over));
            self.notifications.push(json!({ "level": Severity::Note, "message": message }));
        }
        let rules: Vec<&Value> = self.rules.iter().filter_map(|id| self.descriptors.get(id)).collect();
        let tool = json!({ "driver": { "name": "cityschema", "version": env!("CARGO_PKG_VERSION"), "rules": rules } });
        let invocation = json!({
            "executionSuccessful": !self.has_unchecked_file,
            "toolExecutionNotifications": self.notifications,
        });
        writeln!(out, "\n],\"tool\":{tool},\"invocations\":[{invocation}]}}]}}")
    }
}

/// No text may be empty, so what a rule lacks is made up for by what it has.
fn descriptor(rule: &RuleSpec) -> Value {
    let Docs { title, why, example: _, remedy, source } = &rule.docs;
    let title = filled(title).unwrap_or(&rule.id);
    let description = filled(why).unwrap_or(title);
    let mut help = filled(remedy).unwrap_or(description).to_owned();
    if let Some(source) = filled(source) {
        help += &format!("\nSource: {source}");
    }
    let mut descriptor = json!({
        "id": rule.id,
        "shortDescription": short_message(title),
        "fullDescription": short_message(description),
        "help": message(&help),
        "properties": { "tags": [rule.layer()] },
    });
    if let Some(severity) = Severity::of(rule.level()) {
        descriptor["defaultConfiguration"] = json!({ "level": severity });
    }
    descriptor
}

fn filled(text: &Option<String>) -> Option<&str> {
    text.as_deref().filter(|text| !text.trim().is_empty())
}

/// A relative path stays relative, since that is how a service finds the file in its repository.
fn uri(path: &str) -> String {
    let with_slashes = path.replace(std::path::MAIN_SEPARATOR, "/");
    if !Path::new(path).has_root() {
        encoded(with_slashes.trim_start_matches("./").trim_start_matches('/'))
    } else if cfg!(windows) {
        windows_file_uri(&with_slashes)
    } else {
        format!("file://{}", encoded(&with_slashes))
    }
}

/// For a path on a drive or on a server, with forward slashes (RFC 8089, E.2 and E.3).
fn windows_file_uri(path: &str) -> String {
    let path = path.replacen("//?/UNC/", "//", 1).replacen("//?/", "", 1);
    match path.split_once(":/") {
        Some((drive, rest)) => format!("file:///{drive}:/{}", encoded(rest)),
        None => format!("file:{}", encoded(&path)),
    }
}

fn encoded(path: &str) -> String {
    utf8_percent_encode(path, ESCAPED_IN_URI).to_string()
}

fn result(finding: &Finding, artifact: &Value) -> Value {
    let mut lines = vec![finding.message.clone()];
    lines.extend(evidence::summary(finding));
    lines.extend(finding.help.clone());
    let features: Vec<Value> = finding.feature.iter().map(|name| json!({ "name": name })).collect();
    let mut result = json!({
        "ruleId": finding.rule,
        "level": finding.severity,
        "message": message(&lines.join("\n")),
        "locations": [{
            "physicalLocation": { "artifactLocation": artifact, "region": region(finding) },
            "logicalLocations": features,
        }],
        "partialFingerprints": { "subject/v1": subject(finding) },
    });
    if !finding.edits.is_empty() {
        let replacements: Vec<Value> = finding.edits.iter().map(replacement).collect();
        result["fixes"] = json!([{
            "description": message(finding.help.as_deref().unwrap_or(&finding.message)),
            "artifactChanges": [{ "artifactLocation": artifact, "replacements": replacements }],
        }]);
    }
    result
}

fn replacement(edit: &Edit) -> Value {
    json!({
        "deletedRegion": {
            "startLine": edit.start_line,
            "startColumn": edit.start_column,
            "endLine": edit.end_line,
            "endColumn": edit.end_column,
        },
        "insertedContent": { "text": edit.text },
    })
}

fn region(finding: &Finding) -> Value {
    let marked = finding.excerpt.as_ref().and_then(|excerpt| excerpt.text.get(excerpt.marked.clone()));
    let length = marked.unwrap_or_default().chars().count() as u64;
    json!({
        "startLine": finding.line,
        "startColumn": finding.column,
        "endLine": finding.line,
        "endColumn": finding.column + length,
    })
}

/// What a finding is about, which stays the same when lines move.
fn subject(finding: &Finding) -> String {
    let ids: Vec<&str> =
        [&finding.member, &finding.feature, &finding.geometry].into_iter().filter_map(filled).collect();
    if ids.is_empty() { finding.message.clone() } else { ids.join("/") }
}

fn message(text: &str) -> Value {
    json!({ "text": escaped(text) })
}

fn short_message(text: &str) -> Value {
    let mut short = String::new();
    let mut length = 0;
    for character in text.chars() {
        // A brace is doubled.
        length += if matches!(character, '{' | '}') { 2 } else { 1 };
        if length >= MAX_DESCRIPTION_CHARS {
            short.push('…');
            break;
        }
        short.push(character);
    }
    message(&short)
}

/// Braces mark placeholders (SARIF, 3.11.5). Brackets have no escape outside a link (3.11.6), so text from a file that
/// looks like one is kept from being one by a space.
fn escaped(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}").replace("](", "] (")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paths_become_uris() {
        assert_eq!(uri("./Köln 1/a:b#.gml"), "K%C3%B6ln%201/a%3Ab%23.gml");
        assert_eq!(uri("../a.gml"), "../a.gml");
        #[cfg(unix)]
        assert_eq!(uri("/data/a b.gml"), "file:///data/a%20b.gml");
        assert_eq!(windows_file_uri("C:/data/a b.gml"), "file:///C:/data/a%20b.gml");
        assert_eq!(windows_file_uri("//?/C:/a.gml"), "file:///C:/a.gml");
        assert_eq!(windows_file_uri("//?/UNC/server/share/a.gml"), "file://server/share/a.gml");
    }

    #[test]
    fn only_markup_is_escaped() {
        assert_eq!(escaped(r"a[1] \d{4} [b](c)"), r"a[1] \d{{4}} [b] (c)");
    }
}
