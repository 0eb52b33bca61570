//! Counts all findings by rule, and lists as many of each rule as the user wants.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::ops::AddAssign;

use cityschema_rules::profile::{Layer, Profile, Safety};

use super::merge::Merge;
use super::message::Evidence;
use super::report::{Finding, Mendable, Severity};
use crate::settings::Settings;

#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub errors: u64,
    pub warnings: u64,
    pub notes: u64,
}

impl Counts {
    pub fn total(self) -> u64 {
        self.at_least(Severity::Note)
    }

    fn at_least(self, severity: Severity) -> u64 {
        match severity {
            Severity::Error => self.errors,
            Severity::Warning => self.errors + self.warnings,
            Severity::Note => self.errors + self.warnings + self.notes,
        }
    }

    fn count(&mut self, severity: Severity) {
        match severity {
            Severity::Error => self.errors += 1,
            Severity::Warning => self.warnings += 1,
            Severity::Note => self.notes += 1,
        }
    }
}

impl AddAssign for Counts {
    fn add_assign(&mut self, more: Self) {
        let Self { errors, warnings, notes } = more;
        self.errors += errors;
        self.warnings += warnings;
        self.notes += notes;
    }
}

#[derive(Clone)]
struct Listed {
    finding: Finding,
    /// Kept until a picture is made of it.
    evidence: Option<Box<Evidence>>,
}

/// The findings of one rule.
#[derive(Clone, Default)]
struct Tally {
    counts: Counts,
    listed: Vec<Listed>,
}

impl Tally {
    /// Drops the latest of the lightest findings, so that a rule's warnings do not crowd out its errors.
    fn trim_to(&mut self, max_listed: Option<NonZeroUsize>) {
        let Some(max_listed) = max_listed else {
            return;
        };
        while self.listed.len() > max_listed.get() {
            let latest_first = self.listed.iter().enumerate().rev();
            if let Some((index, _)) = latest_first.min_by_key(|(_, listed)| listed.finding.severity) {
                self.listed.remove(index);
            }
        }
    }
}

pub struct Tallies {
    /// In the order of the profile's rules.
    by_rule: Vec<Tally>,
    max_listed: Option<NonZeroUsize>,
    pub mendable: Mendable,
}

impl Tallies {
    pub fn new(settings: &Settings) -> Self {
        Self {
            by_rule: vec![Tally::default(); settings.profile.rules.len()],
            max_listed: settings.max_findings,
            mendable: Mendable::default(),
        }
    }

    /// Counts a finding, and returns whether it is also to be listed.
    pub fn count(&mut self, rule: usize, severity: Severity, fix: Option<Safety>) -> bool {
        match fix {
            Some(Safety::Safe) => self.mendable.safely += 1,
            Some(_) => self.mendable.unsafely += 1,
            None => {}
        }
        let counts = &mut self.by_rule[rule].counts;
        counts.count(severity);
        self.max_listed.is_none_or(|max_listed| counts.at_least(severity) <= max_listed.get() as u64)
    }

    pub fn list(&mut self, rule: usize, finding: Finding, evidence: Option<Box<Evidence>>) {
        let tally = &mut self.by_rule[rule];
        tally.listed.push(Listed { finding, evidence });
        tally.trim_to(self.max_listed);
    }

    /// Takes the evidence from the findings that still have theirs. Those are the latest of each rule.
    pub fn awaiting_pictures(&mut self) -> impl Iterator<Item = (&mut Finding, Box<Evidence>)> {
        self.by_rule.iter_mut().flat_map(|tally| {
            let latest_first = tally.listed.iter_mut().rev();
            latest_first.map_while(|Listed { finding, evidence }| Some((finding, evidence.take()?)))
        })
    }

    pub fn counts_in_layer(&self, profile: &Profile, layer: Layer) -> Counts {
        let mut counts = Counts::default();
        for (rule, tally) in profile.rules.iter().zip(&self.by_rule) {
            if rule.layer() == layer {
                counts += tally.counts;
            }
        }
        counts
    }

    /// For the rules that have a finding, by id.
    pub fn counts_by_rule(&self, profile: &Profile) -> BTreeMap<String, u64> {
        let mut counts = BTreeMap::new();
        for (rule, tally) in profile.rules.iter().zip(&self.by_rule) {
            if tally.counts.total() > 0 {
                counts.insert(rule.id.clone(), tally.counts.total());
            }
        }
        counts
    }

    /// In the order of the file. Those at one place are in the order of their rules.
    pub fn into_findings(self) -> Vec<Finding> {
        let listed = self.by_rule.into_iter().flat_map(|tally| tally.listed);
        let mut findings: Vec<Finding> = listed.map(|listed| listed.finding).collect();
        findings.sort_by_key(|finding| (finding.line, finding.column));
        findings
    }
}

impl Merge for Tallies {
    fn conflicts_with(&self, later: &Self) -> bool {
        let Self { by_rule: _, max_listed: _, mendable: _ } = later;
        false
    }

    fn merge(&mut self, later: Self) {
        let Self { by_rule, max_listed: _, mendable } = later;
        self.mendable.add(mendable);
        for (tally, Tally { counts, listed }) in self.by_rule.iter_mut().zip(by_rule) {
            tally.counts += counts;
            tally.listed.extend(listed);
            tally.trim_to(self.max_listed);
        }
    }
}
