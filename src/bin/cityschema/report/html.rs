//! `--format html`: one page with all that it needs. What it embeds is capped, so that any browser can open it.

use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::Arc;

use askama::Template;
use cityschema::{Finding, Picture, Report, Severity};
use serde_json::{Value, json};

use super::summary::Summary;
use super::{Renderer, printable};

const MOST_FINDINGS_A_RULE: usize = 2000;
const MOST_PICTURE_POINTS: usize = 1_000_000;
const MOST_FOOTPRINTS: usize = 20_000;

#[derive(Default)]
pub struct Html {
    summary: Summary,
    files: Vec<Value>,
    findings: Vec<Value>,
    /// By rule.
    listed: HashMap<String, usize>,
    models: Vec<Value>,
    points: usize,
    undrawn: u64,
    /// Emptied if there are too many; the plan then shows tiles.
    footprints: Vec<Value>,
    footprint_count: usize,
}

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    summary: &'a Summary,
    sentence: String,
    omissions: Vec<String>,
    data: String,
}

impl Html {
    /// `models` has the numbers of this file's objects, by their address.
    fn picture(&mut self, picture: &Picture, models: &mut HashMap<usize, usize>) -> Option<Value> {
        let key = Arc::as_ptr(&picture.polygons).addr();
        let new = picture.polygons.iter().filter(|_| !models.contains_key(&key));
        self.points +=
            new.chain(&picture.marked).flatten().map(Vec::len).sum::<usize>() + 2 * picture.edges.len();
        if self.points > MOST_PICTURE_POINTS {
            self.undrawn += 1;
            return None;
        }
        let model = *models.entry(key).or_insert_with(|| {
            self.models.push(rounded(json!(*picture.polygons), 1e3));
            self.models.len() - 1
        });
        Some(rounded(
            json!({ "model": model, "marked": picture.marked, "edges": picture.edges, "point": picture.point }),
            1e3,
        ))
    }

    fn add_plan(&mut self, report: &Report) -> Option<[f64; 4]> {
        let mut worst: HashMap<Option<&str>, Severity> = HashMap::new();
        for Finding { member, severity, .. } in &report.findings {
            worst
                .entry(member.as_deref())
                .and_modify(|known| *known = (*known).max(*severity))
                .or_insert(*severity);
        }
        self.footprint_count += report.outlines.len();
        if self.footprint_count > MOST_FOOTPRINTS {
            self.footprints = Vec::new();
        } else {
            let footprint = |outline: &cityschema::Outline| {
                let severity = outline.member.as_deref().and_then(|member| worst.get(&Some(member)));
                json!({ "name": outline.member, "state": severity, "rings": outline.rings })
            };
            self.footprints.extend(report.outlines.iter().map(footprint));
        }
        let corners = report
            .outlines
            .iter()
            .flat_map(|outline| outline.rings.iter().flatten())
            .map(|&[x, y]| [x, y, x, y]);
        corners.reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])])
    }
}

fn rounded(value: Value, steps: f64) -> Value {
    match value {
        Value::Number(number) if number.is_f64() => {
            json!(number.as_f64().map(|number| (number * steps).round() / steps))
        }
        Value::Array(items) => items.into_iter().map(|item| rounded(item, steps)).collect(),
        Value::Object(fields) => {
            fields.into_iter().map(|(key, field)| (key, rounded(field, steps))).collect()
        }
        other => other,
    }
}

impl Renderer for Html {
    fn file(&mut self, path: &str, report: &Report, _out: &mut dyn Write) -> io::Result<()> {
        self.summary.add(report);
        let mut models = HashMap::new();
        for finding in &report.findings {
            let listed = self.listed.entry(finding.rule.clone()).or_default();
            if *listed < MOST_FINDINGS_A_RULE {
                *listed += 1;
                let picture = finding.picture.as_ref().and_then(|picture| self.picture(picture, &mut models));
                self.findings.push(json!({
                    "file": self.files.len(), "line": finding.line, "rule": finding.rule, "severity": finding.severity,
                    "member": finding.member, "feature": finding.feature, "message": printable(&finding.message),
                    "help": finding.help, "point": finding.point, "picture": picture,
                }));
            }
        }
        let (bounds, count) = (self.add_plan(report), report.counts.values().sum::<u64>());
        self.files.push(json!({ "path": printable(path), "verdict": report.verdict, "count": count, "skipped": super::reasons(report), "bounds": bounds }));
        Ok(())
    }

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        let unlisted = self.summary.rules().iter().map(|(_, total)| total.findings).sum::<u64>()
            - self.findings.len() as u64;
        let omissions = [
            (unlisted > 0).then(|| format!("{unlisted} findings are counted but left out of the table, which has at most {MOST_FINDINGS_A_RULE} a rule. --format csv lists all.")),
            (self.undrawn > 0).then(|| format!("The pictures of {} findings are left out.", self.undrawn)),
            (self.footprint_count > MOST_FOOTPRINTS).then(|| "There are too many objects to draw, so the plan shows files.".into()),
        ];
        let data = json!({ "files": self.files, "findings": self.findings, "models": self.models, "footprints": self.footprints });
        // Without a <, nothing can end the script element early.
        let data = data.to_string().replace('<', "\\u003c");
        Page {
            summary: &self.summary,
            sentence: self.summary.sentence(passed_over),
            omissions: omissions.into_iter().flatten().collect(),
            data,
        }
        .write_into(out)
    }
}
