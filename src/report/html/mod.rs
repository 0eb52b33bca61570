//! HTML: one page with all that it needs.
//!
//! The answer and the rules are plain markup. The objects of each file are a block of JSON of their own, which the
//! page parses only when it shows them, so that it opens at once however many files there are.

mod details;

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, BufWriter, Seek, Write};

use askama::Template;
use cityschema_convert::Spool;
use cityschema_rules::profile::{Docs, Remedy, Safety, Tolerance};
use serde_json::{Value, json};
use tempfile::SpooledTempFile;

use super::objects::{Object, objects_of};
use super::renderer::{Renderer, printable};
use super::skipped;
use super::summary::{Summary, counted};
use crate::convert;
use crate::findings::report::{Report, Severity};
use crate::settings::{Advice, Frontend, Settings};
use details::Details;

const SCRIPTS: [&str; 4] = [
    include_str!("../../../templates/report/canvas.js"),
    include_str!("../../../templates/report/plan.js"),
    include_str!("../../../templates/report/picture.js"),
    include_str!("../../../templates/report/page.js"),
];

pub struct Html {
    frontend: Frontend,
    profile: String,
    /// The layers and the tolerances, in words.
    method: String,
    explanations: BTreeMap<String, Explanation>,
    summary: Summary,
    files: Vec<Value>,
    /// The files in which something was not checked.
    incomplete_files: u64,
    objects: u64,
    failed_objects: u64,
    /// By rule, how many objects have a finding of it.
    objects_by_rule: BTreeMap<String, u64>,
    /// `None` unless the reports are those of `fix`.
    mended: Option<BTreeMap<String, u64>>,
    details: Details,
    blocks: BufWriter<SpooledTempFile>,
}

struct Explanation {
    docs: Docs,
    remedies: Vec<Remedy>,
}

/// A line in the table of rules.
struct RuleRow<'a> {
    id: &'a str,
    title: &'a str,
    severity: Severity,
    findings: u64,
    objects: u64,
    files: u64,
    fix: &'static str,
}

#[derive(Template)]
#[template(path = "report/page.html")]
struct Page<'a> {
    html: &'a Html,
    summary: &'a Summary,
    passed_over: u64,
    errors: Vec<RuleRow<'a>>,
    others: Vec<RuleRow<'a>>,
    omissions: Vec<String>,
}

impl Html {
    pub fn new(settings: &Settings) -> Self {
        let mut explanations = BTreeMap::new();
        for rule in settings.profile.rules.iter().chain(&convert::rule_specs()) {
            explanations
                .insert(rule.id.clone(), Explanation { docs: rule.docs.clone(), remedies: rule.remedies() });
        }
        Self {
            frontend: settings.frontend,
            profile: settings.profile.name.clone(),
            method: method(settings),
            explanations,
            summary: Summary::default(),
            files: Vec::new(),
            incomplete_files: 0,
            objects: 0,
            failed_objects: 0,
            objects_by_rule: BTreeMap::new(),
            mended: None,
            details: Details::new(),
            blocks: BufWriter::new(Spool::file()),
        }
    }

    /// Returns how many of them are city objects, and how many of those have an error.
    fn count_objects(&mut self, objects: &[Object<'_>]) -> (u64, u64) {
        let mut all = 0;
        let mut failed = 0;
        for object in objects.iter().filter(|object| object.is_city_object) {
            all += 1;
            failed += u64::from(object.severity() == Some(Severity::Error));
            for rule in BTreeSet::from_iter(object.findings.iter().map(|finding| &finding.rule)) {
                *self.objects_by_rule.entry(rule.clone()).or_default() += 1;
            }
        }
        self.objects += all;
        self.failed_objects += failed;
        (all, failed)
    }

    fn rule_rows(&self) -> Vec<RuleRow<'_>> {
        let mut rows = Vec::new();
        for (id, total) in self.summary.rules() {
            let explanation = self.explanations.get(id);
            let has_fix = |safety| {
                explanation.is_some_and(|known| known.remedies.iter().any(|remedy| remedy.safety() == safety))
            };
            rows.push(RuleRow {
                id,
                title: explanation.and_then(|known| known.docs.title.as_deref()).unwrap_or_default(),
                severity: total.severity,
                findings: total.findings,
                objects: self.objects_by_rule.get(id).copied().unwrap_or(0),
                files: total.files,
                fix: match (has_fix(Safety::Safe), has_fix(Safety::Unsafe)) {
                    (true, true) => "safe or unsafe",
                    (true, false) => "safe",
                    (false, true) => "unsafe",
                    (false, false) => "",
                },
            });
        }
        rows
    }

    /// What the page's scripts need of all files at once.
    fn overview(&self) -> Value {
        let mut rules = serde_json::Map::new();
        for (id, _) in self.summary.rules() {
            let Some(Explanation { docs, remedies }) = self.explanations.get(id) else {
                continue;
            };
            let describe = |remedy: &Remedy| format!("{}: {}", remedy.safety(), remedy.description());
            let fixes: Vec<String> = remedies.iter().map(describe).collect();
            let Docs { title, why, example: _, remedy, source } = docs;
            rules.insert(
                id.into(),
                json!({ "title": title, "why": why, "remedy": remedy, "source": source, "fixes": fixes }),
            );
        }
        json!({ "files": self.files, "rules": rules })
    }

    /// A sentence for what was not checked, and for each thing that the page has no room for.
    fn omissions(&self) -> Vec<String> {
        let mut omissions = Vec::new();
        if self.incomplete_files > 0 {
            let files = counted(self.incomplete_files, "file");
            omissions.push(format!("Something was not checked in {files}; the table of files says what."));
        }
        let all_findings: u64 = self.summary.rules().iter().map(|(_, total)| total.findings).sum();
        if let unlisted @ 1.. = all_findings.saturating_sub(self.details.listed_findings) {
            let csv = self.frontend.spell(Advice::CsvFormat);
            omissions.push(format!("{unlisted} findings are counted, but not listed. {csv} lists all."));
        }
        if self.details.omitted_pictures > 0 {
            omissions
                .push(format!("The pictures of {} findings are left out.", self.details.omitted_pictures));
        }
        if self.details.omitted_footprints > 0 {
            omissions.push(format!("The plan leaves out {} footprints.", self.details.omitted_footprints));
        }
        omissions
    }
}

impl Renderer for Html {
    fn file(&mut self, path: &str, report: &Report, _out: &mut dyn Write) -> io::Result<()> {
        self.summary.add(report);
        self.incomplete_files += u64::from(!report.skipped.is_empty());
        if let Some(mended) = &report.mended {
            let totals = self.mended.get_or_insert_default();
            for (rule, count) in mended {
                *totals.entry(rule.clone()).or_default() += count;
            }
        }
        let objects = objects_of(report);
        let (object_count, failed) = self.count_objects(&objects);
        let areas = details::areas(report);
        let id = format!("file-{}", self.files.len());
        write_block(&id, &mut self.blocks, |out| self.details.write(&objects, &areas, out))?;
        self.files.push(json!({
            "path": printable(path),
            "verdict": report.verdict,
            "objects": object_count,
            "failed": failed,
            "errors": report.layers.iter().map(|layer| layer.errors).sum::<u64>(),
            "warnings": report.layers.iter().map(|layer| layer.warnings).sum::<u64>(),
            "rules": Vec::from_iter(report.counts.keys()),
            "skipped": printable(&skipped::as_text(&report.skipped)),
            "areas": areas,
        }));
        Ok(())
    }

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        let (errors, others) = self.rule_rows().into_iter().partition(|row| row.severity == Severity::Error);
        Page { html: self, summary: &self.summary, passed_over, errors, others, omissions: self.omissions() }
            .write_into(out)?;
        write_block("overview", out, |out| out.write_all(details::for_script(&self.overview()).as_bytes()))?;
        self.blocks.flush()?;
        let blocks = self.blocks.get_mut();
        blocks.rewind()?;
        io::copy(blocks, out)?;
        writeln!(out, "<script>\n\"use strict\";\n{}</script>\n</body>\n</html>", SCRIPTS.concat())
    }
}

fn write_block(
    id: &str,
    out: &mut dyn Write,
    json: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    write!(out, "<script id=\"{id}\" type=\"application/json\">")?;
    json(out)?;
    writeln!(out, "</script>")
}

fn method(settings: &Settings) -> String {
    let layers: Vec<&str> = settings.layers.iter().map(|&layer| <&str>::from(layer)).collect();
    let tolerance = |tolerance| settings.profile.tolerance(tolerance);
    format!(
        "cityschema {}; layers: {}; tolerances: snap {} m, planarity {} m and {}°, overlap {} m",
        env!("CARGO_PKG_VERSION"),
        layers.join(", "),
        tolerance(Tolerance::Snap),
        tolerance(Tolerance::PlanarityDistance),
        tolerance(Tolerance::PlanarityAngle),
        tolerance(Tolerance::Overlap),
    )
}
