//! The totals of a run, by rule and by verdict.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::findings::report::{Mendable, Report, Severity, Verdict};
use crate::settings::{Advice, Frontend};

#[derive(Default)]
pub struct Summary {
    pub valid: u64,
    pub invalid: u64,
    pub unchecked: u64,
    rules: BTreeMap<String, RuleTotal>,
    pub mendable: Mendable,
}

pub struct RuleTotal {
    /// The gravest of its findings.
    pub severity: Severity,
    pub findings: u64,
    pub files: u64,
}

impl Summary {
    pub fn add(&mut self, report: &Report) {
        match report.verdict {
            Verdict::Valid => self.valid += 1,
            Verdict::Invalid => self.invalid += 1,
            Verdict::Unchecked => self.unchecked += 1,
        }
        self.mendable.add(report.mendable);
        for (rule, count) in &report.counts {
            let none_yet = RuleTotal { severity: Severity::Note, findings: 0, files: 0 };
            let total = self.rules.entry(rule.clone()).or_insert(none_yet);
            total.findings += count;
            total.files += 1;
        }
        for finding in &report.findings {
            if let Some(total) = self.rules.get_mut(&finding.rule) {
                total.severity = total.severity.max(finding.severity);
            }
        }
    }

    pub fn file_count(&self) -> u64 {
        self.valid + self.invalid + self.unchecked
    }

    pub fn verdict(&self) -> Verdict {
        if self.unchecked > 0 {
            Verdict::Unchecked
        } else if self.invalid > 0 {
            Verdict::Invalid
        } else {
            Verdict::Valid
        }
    }

    /// The gravest and most frequent first.
    pub fn rules(&self) -> Vec<(&str, &RuleTotal)> {
        let mut rules: Vec<_> = self.rules.iter().map(|(rule, total)| (rule.as_str(), total)).collect();
        rules.sort_by_key(|(_, total)| Reverse((total.severity, total.findings)));
        rules
    }

    /// `None` if `fix` has no remedy for any finding.
    pub fn offer_to_mend(&self, frontend: Frontend) -> Option<String> {
        let fix = frontend.spell(Advice::Fix);
        let unsafe_fix = frontend.spell(Advice::UnsafeFix);
        match (self.mendable.safely, self.mendable.unsafely) {
            (0, 0) => None,
            (safely, 0) => Some(format!("{safely} can be mended with `{fix}`")),
            (0, unsafely) => Some(format!("{unsafely} can be mended with `{unsafe_fix}`")),
            (safely, unsafely) => {
                Some(format!("{safely} can be mended with `{fix}`, and {unsafely} more with `{unsafe_fix}`"))
            }
        }
    }

    pub fn sentence(&self, passed_over: u64) -> String {
        let Self { valid, invalid, unchecked, .. } = self;
        let files = counted(self.file_count(), "file");
        let mut sentence = format!("{files}: {valid} valid, {invalid} invalid, {unchecked} unchecked");
        if passed_over > 0 {
            sentence += &format!("; {passed_over} passed over as not CityGML");
        }
        sentence
    }
}

/// "1 file", "2 files".
pub fn counted(count: u64, noun: &str) -> String {
    if count == 1 { format!("1 {noun}") } else { format!("{count} {noun}s") }
}
