//! The totals of a run, by rule and by verdict.

use std::collections::BTreeMap;

use cityschema::{Report, Severity, Verdict};

#[derive(Default)]
pub struct Summary {
    /// By verdict.
    files: [u64; 3],
    rules: BTreeMap<String, RuleTotal>,
}

pub struct RuleTotal {
    pub severity: Severity,
    pub findings: u64,
    pub files: u64,
}

impl Summary {
    pub fn add(&mut self, report: &Report) {
        self.files[report.verdict as usize] += 1;
        for (rule, count) in &report.counts {
            let total = self.rules.entry(rule.clone()).or_insert(RuleTotal {
                severity: Severity::Note,
                findings: 0,
                files: 0,
            });
            let severities = report
                .findings
                .iter()
                .filter(|finding| finding.rule == *rule)
                .map(|finding| finding.severity);
            *total = RuleTotal {
                severity: severities.fold(total.severity, Severity::max),
                findings: total.findings + count,
                files: total.files + 1,
            };
        }
    }

    pub fn file_count(&self) -> u64 {
        self.files.iter().sum()
    }

    pub fn verdict(&self) -> Verdict {
        [Verdict::Unchecked, Verdict::Invalid]
            .into_iter()
            .find(|&verdict| self.files[verdict as usize] > 0)
            .unwrap_or(Verdict::Valid)
    }

    /// The gravest and most frequent first.
    pub fn rules(&self) -> Vec<(&str, &RuleTotal)> {
        let mut rules: Vec<_> = self.rules.iter().map(|(rule, total)| (rule.as_str(), total)).collect();
        rules.sort_by_key(|(_, total)| std::cmp::Reverse((total.severity, total.findings)));
        rules
    }

    pub fn sentence(&self, passed_over: u64) -> String {
        let verdicts = [Verdict::Valid, Verdict::Invalid, Verdict::Unchecked]
            .map(|verdict| format!("{} {verdict}", self.files[verdict as usize]));
        let others = if passed_over > 0 {
            format!("; {passed_over} passed over as not CityGML")
        } else {
            String::new()
        };
        format!(
            "{} file{}: {}{others}",
            self.file_count(),
            if self.file_count() == 1 { "" } else { "s" },
            verdicts.join(", ")
        )
    }
}
