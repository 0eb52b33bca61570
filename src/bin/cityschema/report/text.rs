//! `--format text`: findings in the manner of rustc, then a verdict for each layer.

use std::collections::HashMap;
use std::io::{self, Write};

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Snippet};
use cityschema::{Finding, LayerReport, Report, Severity, Verdict};

use super::summary::Summary;
use super::{Renderer, printable};

const LISTED_FILES: usize = 50;
const MAX_INDENT: usize = 10_000;

#[derive(Default)]
pub struct Text {
    summary: Summary,
    /// A line for each of the first files that are not valid.
    failures: Vec<String>,
    failure_count: usize,
}

impl Renderer for Text {
    fn file(&mut self, path: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let path = printable(path);
        self.summary.add(report);
        if report.verdict != Verdict::Valid {
            let errors: u64 = report.layers.iter().map(|layer| layer.errors).sum();
            self.failure_count += 1;
            self.failures.extend(
                (self.failure_count <= LISTED_FILES)
                    .then(|| format!("{errors:8}  {:9}  {path}", report.verdict.to_string())),
            );
        }
        let groups = grouped(&report.findings);
        let last_of_rule: HashMap<&str, usize> =
            groups.iter().enumerate().map(|(index, group)| (group[0].rule.as_str(), index)).collect();
        for (index, group) in groups.iter().enumerate() {
            let rule = &group[0].rule;
            let listed = || report.findings.iter().filter(|finding| finding.rule == *rule).count() as u64;
            let unlisted =
                if last_of_rule[rule.as_str()] == index { report.counts[rule] - listed() } else { 0 };
            writeln!(out, "{}\n", render(&path, group, unlisted))?;
        }
        let version = report.citygml.map(|version| format!("CityGML {version}, ")).unwrap_or_default();
        writeln!(out, "{path}: {} ({version}profile {})", report.verdict, printable(&report.profile))?;
        for layer in &report.layers {
            let reasons = report
                .skipped
                .iter()
                .filter(|skipped| skipped.layer == Some(layer.layer))
                .map(|skipped| printable(&skipped.reason).into_owned());
            let details: Vec<String> = tally(layer).into_iter().chain(reasons).collect();
            let line = format!(
                "  {:12} {:10} {}",
                layer.layer.to_string(),
                layer.verdict.to_string(),
                details.join(&format!("\n{:26}", ""))
            );
            writeln!(out, "{}", line.trim_end())?;
        }
        report
            .skipped
            .iter()
            .filter(|skipped| skipped.layer.is_none())
            .try_for_each(|skipped| writeln!(out, "  {}", printable(&skipped.reason)))
    }

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        if self.summary.file_count() == 0 || self.summary.file_count() + passed_over < 2 {
            return Ok(());
        }
        for (index, (rule, total)) in self.summary.rules().into_iter().enumerate() {
            let heading = if index == 0 { "\nfindings     files  severity  rule\n" } else { "" };
            writeln!(
                out,
                "{heading}{:8}  {:8}  {:8}  {}",
                total.findings,
                total.files,
                total.severity.to_string(),
                printable(rule)
            )?;
        }
        if !self.failures.is_empty() {
            writeln!(out, "\n  errors  verdict    file\n{}", self.failures.join("\n"))?;
        }
        if self.failure_count > LISTED_FILES {
            writeln!(out, "  and {} more; --format csv lists all", self.failure_count - LISTED_FILES)?;
        }
        writeln!(out, "\n{}", self.summary.sentence(passed_over))
    }
}

/// Findings with the same rule, severity and remedy, in the order in which each kind first occurs.
fn grouped(findings: &[Finding]) -> Vec<Vec<&Finding>> {
    let mut groups: Vec<Vec<&Finding>> = Vec::new();
    let mut indices = HashMap::new();
    for finding in findings {
        let index = *indices.entry((&finding.rule, finding.severity, &finding.help)).or_insert_with(|| {
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[index].push(finding);
    }
    groups
}

/// The first finding of a group in full, and a line for each other.
fn render(path: &str, findings: &[&Finding], unlisted: u64) -> String {
    let first = findings[0];
    let level = match first.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Note => Level::NOTE,
    };
    let (line, column) = (first.line as usize, first.column as usize);
    let mut group =
        Group::with_title(level.primary_title(printable(&first.message)).id(printable(&first.rule)));
    let (origin, label) = (Origin::path(path).line(line).char_column(column), owner(first));
    group = match first.excerpt.as_ref().filter(|excerpt| !excerpt.text.is_empty()) {
        Some(excerpt) => {
            // The renderer counts the column itself, so the part of the line that the excerpt lacks is made up by spaces.
            let lacking = (column - 1).saturating_sub(excerpt.text[..excerpt.marked.start].chars().count());
            let indent = " ".repeat(if lacking < MAX_INDENT { lacking } else { 0 });
            let length = |end: usize| indent.len() + printable(&excerpt.text[..end]).len();
            let annotation =
                AnnotationKind::Primary.span(length(excerpt.marked.start)..length(excerpt.marked.end));
            let snippet = Snippet::source(format!("{indent}{}", printable(&excerpt.text)))
                .line_start(line)
                .annotation(annotation.label(label));
            if lacking < MAX_INDENT {
                group.element(snippet.path(path))
            } else {
                group.element(origin).element(snippet)
            }
        }
        None => group.element(origin).elements(label.map(|label| Level::NOTE.message(label))),
    };
    group = group.elements(first.help.iter().map(|help| Level::HELP.message(printable(help))));
    let mut repeats: Vec<String> = findings[1..].iter().map(|finding| repeat(finding, first)).collect();
    if unlisted > 0 {
        repeats.push(format!("{unlisted} more of {} (--max-findings 0 lists all)", printable(&first.rule)));
    }
    if !repeats.is_empty() {
        group = group.element(Level::NOTE.with_name("also").message(repeats.join("\n")));
    }
    annotate_snippets::Renderer::styled().term_width(140).render(&[group])
}

fn repeat(finding: &Finding, first: &Finding) -> String {
    let owner = owner(finding).map(|owner| format!(", {owner}")).unwrap_or_default();
    let message = if finding.message == first.message {
        String::new()
    } else {
        format!(": {}", printable(&finding.message))
    };
    format!("line {}{owner}{message}", finding.line)
}

fn owner(finding: &Finding) -> Option<String> {
    let feature = printable(finding.feature.as_ref()?);
    Some(match finding.member.as_ref().filter(|&member| Some(member) != finding.feature.as_ref()) {
        Some(member) => format!("in {feature} of {}", printable(member)),
        None => format!("in {feature}"),
    })
}

fn tally(layer: &LayerReport) -> Option<String> {
    let counts = [(layer.errors, "error"), (layer.warnings, "warning"), (layer.notes, "note")]
        .into_iter()
        .filter(|&(count, _)| count > 0);
    let parts: Vec<String> =
        counts.map(|(count, noun)| format!("{count} {noun}{}", if count == 1 { "" } else { "s" })).collect();
    (!parts.is_empty()).then(|| parts.join(", "))
}
