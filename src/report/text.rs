//! Text: findings in the manner of rustc, then a verdict for each layer.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, Write};

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Snippet};

use super::evidence;
use super::renderer::{Renderer, Style, printable};
use super::summary::{Summary, counted};
use crate::findings::report::{Excerpt, Finding, LayerReport, Report, Severity, Verdict};
use crate::settings::{Advice, Frontend};

const MAX_LISTED_FILES: usize = 50;
const TERMINAL_WIDTH: usize = 140;
/// The column at which a layer's counts and reasons start.
const DETAILS_COLUMN: usize = 26;
/// A finding further right than this, as in a file that is one long line, is not shown in its column.
const MAX_INDENT: usize = 10_000;

pub struct Text {
    frontend: Frontend,
    snippets: annotate_snippets::Renderer,
    summary: Summary,
    /// A line for each of the first files that are not valid.
    failed_files: Vec<String>,
    unlisted_files: usize,
}

impl Text {
    pub fn new(frontend: Frontend, style: Style) -> Self {
        let snippets = match style {
            Style::Plain => annotate_snippets::Renderer::plain(),
            Style::Coloured => annotate_snippets::Renderer::styled(),
        };
        Self {
            frontend,
            snippets: snippets.term_width(TERMINAL_WIDTH),
            summary: Summary::default(),
            failed_files: Vec::new(),
            unlisted_files: 0,
        }
    }

    fn remember_failure(&mut self, path: &str, report: &Report) {
        if self.failed_files.len() == MAX_LISTED_FILES {
            self.unlisted_files += 1;
            return;
        }
        let errors: u64 = report.layers.iter().map(|layer| layer.errors).sum();
        self.failed_files.push(format!("{errors:8}  {:9}  {path}", report.verdict));
    }

    fn write_findings(&self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let groups = grouped(&report.findings);
        let mut last_group_of_rule = HashMap::new();
        for (index, group) in groups.iter().enumerate() {
            last_group_of_rule.insert(&group.first.rule, index);
        }
        for (index, group) in groups.iter().enumerate() {
            let rule = &group.first.rule;
            let mut also: Vec<String> =
                group.repeats.iter().map(|finding| repeat(finding, group.first)).collect();
            if last_group_of_rule[rule] == index
                && let unlisted @ 1.. = unlisted_count(report, rule)
            {
                let option = self.frontend.spell(Advice::AllFindings);
                also.push(format!("{unlisted} more of {} ({option} lists all)", printable(rule)));
            }
            writeln!(out, "{}\n", self.snippets.render(&[diagnostic(path, group.first, &also)]))?;
        }
        Ok(())
    }

    /// One file needs none.
    fn write_totals(&self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        let files = self.summary.file_count();
        if files == 0 || files + passed_over == 1 {
            return Ok(());
        }
        let rules = self.summary.rules();
        if !rules.is_empty() {
            writeln!(out, "\nfindings     files  severity  rule")?;
        }
        for (rule, total) in rules {
            writeln!(
                out,
                "{:8}  {:8}  {:8}  {}",
                total.findings,
                total.files,
                total.severity,
                printable(rule)
            )?;
        }
        if !self.failed_files.is_empty() {
            writeln!(out, "\n  errors  verdict    file\n{}", self.failed_files.join("\n"))?;
        }
        if self.unlisted_files > 0 {
            let option = self.frontend.spell(Advice::CsvFormat);
            writeln!(out, "  and {} more; {option} lists all", self.unlisted_files)?;
        }
        writeln!(out, "\n{}", self.summary.sentence(passed_over))
    }
}

impl Renderer for Text {
    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let path = printable(path);
        self.summary.add(report);
        if report.verdict != Verdict::Valid {
            self.remember_failure(&path, report);
        }
        self.write_findings(&path, report, out)?;
        write_verdicts(&path, report, out)
    }

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        self.write_totals(passed_over, out)?;
        match self.summary.offer_to_mend(self.frontend) {
            Some(offer) => writeln!(out, "{offer}"),
            None => Ok(()),
        }
    }
}

/// Findings with the same rule, severity and remedy. The first is shown in full, and each other as a line.
struct FindingGroup<'a> {
    first: &'a Finding,
    repeats: Vec<&'a Finding>,
}

/// In the order in which each kind first occurs.
fn grouped(findings: &[Finding]) -> Vec<FindingGroup<'_>> {
    let mut groups: Vec<FindingGroup<'_>> = Vec::new();
    let mut indices = HashMap::new();
    for finding in findings {
        let index = *indices.entry((&finding.rule, finding.severity, &finding.help)).or_insert(groups.len());
        match groups.get_mut(index) {
            Some(group) => group.repeats.push(finding),
            None => groups.push(FindingGroup { first: finding, repeats: Vec::new() }),
        }
    }
    groups
}

fn unlisted_count(report: &Report, rule: &str) -> u64 {
    let listed = report.findings.iter().filter(|finding| finding.rule == rule).count();
    report.counts.get(rule).map_or(0, |count| count.saturating_sub(listed as u64))
}

fn diagnostic<'a>(path: &'a str, finding: &'a Finding, also: &[String]) -> Group<'a> {
    let level = match finding.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Note => Level::NOTE,
    };
    let mut group =
        Group::with_title(level.primary_title(printable(&finding.message)).id(printable(&finding.rule)));
    match &finding.excerpt {
        Some(excerpt) if !excerpt.text.is_empty() => group = with_excerpt(group, path, finding, excerpt),
        _ => {
            group = group.element(origin(path, finding));
            if let Some(owner) = owner(finding) {
                group = group.element(Level::NOTE.message(owner));
            }
        }
    }
    let evidence: Vec<String> =
        evidence::summary(finding).into_iter().chain(evidence::edges(finding)).collect();
    if !evidence.is_empty() {
        group = group.element(Level::NOTE.message(evidence.join("\n")));
    }
    if let Some(help) = &finding.help {
        group = group.element(Level::HELP.message(printable(help)));
    }
    if !also.is_empty() {
        group = group.element(Level::NOTE.with_name("also").message(also.join("\n")));
    }
    group
}

fn origin<'a>(path: &'a str, finding: &Finding) -> Origin<'a> {
    Origin::path(path).line(finding.line as usize).char_column(finding.column as usize)
}

fn with_excerpt<'a>(group: Group<'a>, path: &'a str, finding: &Finding, excerpt: &Excerpt) -> Group<'a> {
    // The renderer counts the column itself, so spaces make up for the start of the line, which the excerpt lacks.
    let before_mark = excerpt.text[..excerpt.marked.start].chars().count();
    let lacking = (finding.column as usize).saturating_sub(1 + before_mark);
    let is_in_its_column = lacking < MAX_INDENT;
    let indent = if is_in_its_column { " ".repeat(lacking) } else { String::new() };

    let shown_index = |index: usize| indent.len() + printable(&excerpt.text[..index]).len();
    let mark =
        AnnotationKind::Primary.span(shown_index(excerpt.marked.start)..shown_index(excerpt.marked.end));
    let snippet = Snippet::source(format!("{indent}{}", printable(&excerpt.text)))
        .line_start(finding.line as usize)
        .annotation(mark.label(owner(finding)));
    if is_in_its_column {
        group.element(snippet.path(path))
    } else {
        group.element(origin(path, finding)).element(snippet)
    }
}

/// The line for a finding that is like `first`.
fn repeat(finding: &Finding, first: &Finding) -> String {
    let mut line = format!("line {}", finding.line);
    // Some files are one long line.
    if finding.line == first.line && finding.column != first.column {
        line += &format!(", column {}", finding.column);
    }
    if let Some(owner) = owner(finding) {
        line += &format!(", {owner}");
    }
    if finding.message != first.message {
        line += &format!(": {}", printable(&finding.message));
    }
    if let Some(evidence) = evidence::summary(finding) {
        line += &format!(" ({evidence})");
    }
    line
}

/// "in WALL of HOUSE", or "in HOUSE".
fn owner(finding: &Finding) -> Option<String> {
    let feature = finding.feature.as_ref()?;
    let text = match &finding.member {
        Some(member) if member != feature => format!("in {} of {}", printable(feature), printable(member)),
        _ => format!("in {}", printable(feature)),
    };
    Some(text)
}

fn write_verdicts(path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let version = report.citygml.map(|version| format!("CityGML {version}, ")).unwrap_or_default();
    writeln!(out, "{path}: {} ({version}profile {})", report.verdict, printable(&report.profile))?;
    for layer in &report.layers {
        let details = layer_details(layer, report).join(&format!("\n{:DETAILS_COLUMN$}", ""));
        let line = format!("  {:12} {:10} {details}", layer.layer, layer.verdict);
        writeln!(out, "{}", line.trim_end())?;
    }
    for skipped in &report.skipped {
        if skipped.layer.is_none() {
            writeln!(out, "  {}", printable(&skipped.reason))?;
        }
    }
    if let Some(mended) = &report.mended {
        writeln!(out, "  mended       {}", mended_rules(mended))?;
    }
    if let Some(written) = &report.written {
        let version = written.citygml.map(|version| format!(" as CityGML {version}")).unwrap_or_default();
        let path = written.path.as_ref().map(|path| format!(" to {}", printable(path))).unwrap_or_default();
        writeln!(out, "  written{version}{path}")?;
    }
    Ok(())
}

fn mended_rules(mended: &BTreeMap<String, u64>) -> String {
    if mended.is_empty() {
        return "nothing".into();
    }
    let rules: Vec<String> =
        mended.iter().map(|(rule, count)| format!("{count} of {}", printable(rule))).collect();
    rules.join(", ")
}

/// A line with its counts, if it has findings, and one for each thing that it has left out.
fn layer_details(layer: &LayerReport, report: &Report) -> Vec<String> {
    let mut counts = Vec::new();
    for (count, noun) in [(layer.errors, "error"), (layer.warnings, "warning"), (layer.notes, "note")] {
        if count > 0 {
            counts.push(counted(count, noun));
        }
    }
    let mut details = Vec::new();
    if !counts.is_empty() {
        details.push(counts.join(", "));
    }
    for skipped in &report.skipped {
        if skipped.layer == Some(layer.layer) {
            details.push(printable(&skipped.reason).into_owned());
        }
    }
    details
}
