//! HTML: one page with all that it needs. What it embeds is capped, so that any browser can open it.

use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::Arc;

use askama::Template;
use serde_json::{Value, json};

use super::renderer::{Renderer, printable};
use super::skipped;
use super::summary::{Summary, counted};
use crate::findings::report::{Finding, Picture, Report, Rings, Severity};
use crate::settings::{Advice, Frontend};

const MAX_FINDINGS_PER_RULE: usize = 2000;
const MAX_PICTURE_POINTS: usize = 1_000_000;
const MAX_FOOTPRINTS: usize = 20_000;
/// Pictures are rounded to millimetres, which keeps the page small.
const STEPS_PER_METRE: f64 = 1e3;

#[derive(Default)]
pub struct Html {
    frontend: Frontend,
    summary: Summary,
    files: Vec<Value>,
    /// The files in which something was not checked.
    incomplete_files: u64,
    findings: Vec<Value>,
    listed_by_rule: HashMap<String, usize>,
    /// The polygons of each object that is pictured. Its findings share them.
    models: Vec<Value>,
    picture_points: usize,
    omitted_pictures: u64,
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

/// For one report: the index among the page's models of each list of polygons, by its address.
type ModelIndices = HashMap<*const [Rings], usize>;

impl Html {
    pub fn new(frontend: Frontend) -> Self {
        Self { frontend, ..Self::default() }
    }

    fn add_finding(&mut self, finding: &Finding, models: &mut ModelIndices) {
        let listed = self.listed_by_rule.entry(finding.rule.clone()).or_default();
        if *listed == MAX_FINDINGS_PER_RULE {
            return;
        }
        *listed += 1;
        let picture = finding.picture.as_ref().and_then(|picture| self.add_picture(picture, models));
        self.findings.push(json!({
            "file": self.files.len(),
            "line": finding.line,
            "rule": finding.rule,
            "severity": finding.severity,
            "member": finding.member,
            "feature": finding.feature,
            "message": printable(&finding.message),
            "help": finding.help,
            "point": finding.point,
            "picture": picture,
        }));
    }

    /// `None` if the page has no more room for pictures.
    fn add_picture(&mut self, picture: &Picture, models: &mut ModelIndices) -> Option<Value> {
        let address = Arc::as_ptr(&picture.polygons);
        if !models.contains_key(&address) {
            self.picture_points += point_count(&picture.polygons);
        }
        self.picture_points += point_count(&picture.marked) + 2 * picture.edges.len();
        if self.picture_points > MAX_PICTURE_POINTS {
            self.omitted_pictures += 1;
            return None;
        }
        let model = *models.entry(address).or_insert_with(|| {
            self.models.push(rounded(json!(*picture.polygons)));
            self.models.len() - 1
        });
        Some(rounded(
            json!({ "model": model, "marked": picture.marked, "edges": picture.edges, "point": picture.point }),
        ))
    }

    fn add_footprints(&mut self, report: &Report) {
        self.footprint_count += report.outlines.len();
        if self.footprint_count > MAX_FOOTPRINTS {
            self.footprints = Vec::new();
            return;
        }
        let mut gravest_by_member: HashMap<&str, Severity> = HashMap::new();
        for finding in &report.findings {
            if let Some(member) = &finding.member {
                let gravest = gravest_by_member.entry(member).or_insert(finding.severity);
                *gravest = finding.severity.max(*gravest);
            }
        }
        for outline in &report.outlines {
            let severity = outline.member.as_deref().and_then(|member| gravest_by_member.get(member));
            self.footprints
                .push(json!({ "name": outline.member, "state": severity, "rings": outline.rings }));
        }
    }

    /// A sentence for what was not checked, and for each cap that was reached.
    fn omissions(&self) -> Vec<String> {
        let mut omissions = Vec::new();
        if self.incomplete_files > 0 {
            let files = counted(self.incomplete_files, "file");
            omissions.push(format!("Something was not checked in {files}; the table of files says what."));
        }
        let all_findings: u64 = self.summary.rules().iter().map(|(_, total)| total.findings).sum();
        let unlisted = all_findings.saturating_sub(self.findings.len() as u64);
        if unlisted > 0 {
            omissions.push(format!(
                "{unlisted} findings are counted but left out of the table, which has at most {MAX_FINDINGS_PER_RULE} a \
                 rule. {} lists all.",
                self.frontend.spell(Advice::CsvFormat)
            ));
        }
        if self.omitted_pictures > 0 {
            omissions.push(format!("The pictures of {} findings are left out.", self.omitted_pictures));
        }
        if self.footprint_count > MAX_FOOTPRINTS {
            omissions.push("There are too many objects to draw, so the plan shows files.".into());
        }
        omissions
    }
}

impl Renderer for Html {
    fn file(&mut self, path: &str, report: &Report, _out: &mut dyn Write) -> io::Result<()> {
        self.summary.add(report);
        self.incomplete_files += u64::from(!report.skipped.is_empty());
        let mut models = ModelIndices::new();
        for finding in &report.findings {
            self.add_finding(finding, &mut models);
        }
        self.add_footprints(report);
        self.files.push(json!({
            "path": printable(path),
            "verdict": report.verdict,
            "count": report.counts.values().sum::<u64>(),
            "skipped": printable(&skipped::as_text(&report.skipped)),
            "bounds": bounds(report),
        }));
        Ok(())
    }

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        let data = json!({
            "files": self.files,
            "findings": self.findings,
            "models": self.models,
            "footprints": self.footprints,
        });
        let page = Page {
            summary: &self.summary,
            sentence: self.summary.sentence(passed_over),
            omissions: self.omissions(),
            // Without a <, nothing can end the script element early.
            data: data.to_string().replace('<', "\\u003c"),
        };
        page.write_into(out)
    }
}

/// West, south, east and north of all outlines.
fn bounds(report: &Report) -> Option<[f64; 4]> {
    let mut bounds = None;
    for &[x, y] in report.outlines.iter().flat_map(|outline| outline.rings.iter().flatten()) {
        let [west, south, east, north] = bounds.unwrap_or([x, y, x, y]);
        bounds = Some([west.min(x), south.min(y), east.max(x), north.max(y)]);
    }
    bounds
}

fn point_count(polygons: &[Rings]) -> usize {
    polygons.iter().flatten().map(Vec::len).sum()
}

fn rounded(value: Value) -> Value {
    match value {
        Value::Number(number) if number.is_f64() => {
            json!(number.as_f64().map(|number| (number * STEPS_PER_METRE).round() / STEPS_PER_METRE))
        }
        Value::Array(items) => items.into_iter().map(rounded).collect(),
        Value::Object(fields) => fields.into_iter().map(|(key, field)| (key, rounded(field))).collect(),
        other => other,
    }
}
