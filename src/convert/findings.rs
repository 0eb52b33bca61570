//! Adds what a conversion has to say to the report on its input.

use cityschema_convert::{Kind, Remark};
use cityschema_rules::profile::Layer;

use super::rules::severity;
use crate::findings::report::{Excerpt, Finding, LayerReport, Report, Severity, Verdict, Written};
use crate::settings::{Advice, Frontend};

/// The rules for a file that cannot be read to its end.
pub const FATAL_RULES: [&str; 2] = ["SC-XML", "SC-FORMAT"];

/// What completes the report of a conversion.
#[derive(Clone)]
pub struct Conclusion {
    pub written: Written,
    pub frontend: Frontend,
}

impl Conclusion {
    pub fn apply(&self, mut report: Report, remarks: &[Remark]) -> Report {
        let mut layer = LayerReport {
            layer: Layer::Conversion,
            verdict: Verdict::Valid,
            errors: 0,
            warnings: 0,
            notes: 0,
        };
        for remark in remarks {
            let finding = self.finding(remark);
            // A warning stands for all that are like it. Losses beyond those that are listed still count.
            let count = if remark.kind == Kind::Lost { remark.count } else { 1 };
            *report.counts.entry(finding.rule.clone()).or_default() += count;
            match finding.severity {
                Severity::Error => layer.errors += count,
                Severity::Warning => layer.warnings += count,
                Severity::Note => layer.notes += count,
            }
            report.findings.push(finding);
        }
        if layer.errors > 0 {
            layer.verdict = Verdict::Invalid;
        }
        report.findings.sort_by_key(|finding| (finding.line, finding.column));
        report.verdict = report.verdict.max(layer.verdict);
        report.layers.push(layer);
        report.written = Some(self.written.clone());
        report
    }

    fn finding(&self, remark: &Remark) -> Finding {
        let mut message = remark.message.clone();
        if remark.kind != Kind::Lost && remark.count > 1 {
            message += &format!(" ({} times)", remark.count);
        }
        let mut finding = Finding::new(remark.kind.rule(), Layer::Conversion, severity(remark.kind), message);
        if remark.kind == Kind::Ade {
            let [ade, mapping] = [Advice::Ade, Advice::Mapping].map(|advice| self.frontend.spell(advice));
            finding.help = Some(format!(
                "to keep it as an ADE, give its schemas for both versions with {ade}, and {mapping}"
            ));
        }
        finding.line = remark.place.position.line;
        finding.column = remark.place.position.column;
        finding.member.clone_from(&remark.member);
        finding.feature.clone_from(&remark.feature);
        finding.excerpt = remark
            .place
            .excerpt
            .clone()
            .map(|excerpt| Excerpt { text: excerpt.text, marked: excerpt.marked });
        finding
    }
}
