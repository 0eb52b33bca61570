//! Collects the findings of one file. It knows no check: the [`Policy`] says what each one's findings weigh, the
//! tallies hold them, and the [`Coverage`] holds what was not checked.

mod coverage;
mod digits;
mod marks;
mod merge;
mod message;
mod policy;
pub mod report;
mod tallies;

use cityschema_rules::CaseId;
use cityschema_rules::profile::{Layer, Remedy, Restriction, Safety};

use crate::document::shapes::Obstacle;
pub use coverage::{Coverage, Subject};
pub use digits::distinct_from;
pub use marks::Mark;
pub use merge::Merge;
use merge::OnceOnly;
pub use message::{Evidence, Message, Observation, one_of, with_article};
pub use policy::{Check, Policy};
use report::{Excerpt, Finding, LayerReport, Report, Severity, Verdict, Version};
use tallies::Tallies;

pub struct Findings<'v> {
    pub policy: &'v Policy,
    tallies: Tallies,
    pub coverage: Coverage,
    /// The cases with `once` that have their finding.
    reported_cases: OnceOnly<CaseId>,
    /// What checks have said once for the whole file, such as that a namespace is unknown.
    reported_topics: OnceOnly<Box<str>>,
    /// `Some` if the file is to be mended.
    pub marks: Option<Vec<Mark>>,
}

impl<'v> Findings<'v> {
    pub fn new(policy: &'v Policy) -> Self {
        Self {
            policy,
            tallies: Tallies::new(policy.settings()),
            coverage: Coverage::default(),
            reported_cases: OnceOnly::default(),
            reported_topics: OnceOnly::default(),
            marks: None,
        }
    }

    /// Whether a finding of this check would be reported.
    #[inline]
    pub fn wants(&self, check: Check) -> bool {
        self.policy
            .case_of(check)
            .is_some_and(|case| self.marks.is_some() || !self.reported_cases.contains(&case))
    }

    /// Reports under the rule that names this check, if there is one and it is on.
    ///
    /// `observe` is called only if the finding is listed, so a million that are merely counted cost little.
    pub fn report(&mut self, check: Check, observe: impl FnOnce() -> Observation) {
        if let Some(case) = self.policy.case_of(check) {
            self.report_with(case, check.remedy(), observe);
        }
    }

    /// Reports under a case of one of the profile's rules.
    pub fn report_case(&mut self, id: CaseId, observe: impl FnOnce() -> Observation) {
        self.report_with(id, None, observe);
    }

    fn report_with(&mut self, id: CaseId, remedy: Option<Remedy>, observe: impl FnOnce() -> Observation) {
        let Some(severity) = Severity::of(self.policy.case(id).level) else {
            return;
        };
        let remedy = remedy.filter(|_| severity > Severity::Note);
        let Some(marks) = &mut self.marks else {
            return self.tally(id, severity, remedy, observe);
        };
        let observation = observe();
        let place = &observation.site.place;
        marks.push(Mark {
            offset: place.offset.unwrap_or_default(),
            position: place.position,
            rule: id.rule,
            severity,
            remedy,
        });
        self.tally(id, severity, remedy, || observation);
    }

    fn tally(
        &mut self,
        id: CaseId,
        severity: Severity,
        remedy: Option<Remedy>,
        observe: impl FnOnce() -> Observation,
    ) {
        if self.policy.case(id).once && !self.reported_cases.insert(id) {
            return;
        }
        // Whether a surplus element is an exact repeat shows only when it is mended, so that is not promised.
        let fix = remedy.filter(|&remedy| remedy != Remedy::RepeatedElement).map(Remedy::safety);
        if self.tallies.count(id.rule, severity, fix) {
            let observation = observe();
            let mut evidence = None;
            if self.policy.settings().wants_pictures {
                evidence = observation.message.evidence.clone();
            }
            let finding = Finding { fix, ..self.finding(id, severity, observation) };
            self.tallies.list(id.rule, finding, evidence);
        }
    }

    /// Whether this is the first time in the file that a topic comes up.
    pub fn is_first_mention(&mut self, topic: &str) -> bool {
        !self.reported_topics.contains(topic) && self.reported_topics.insert(topic.into())
    }

    /// Counts something that a check could not be applied to, if the check is on.
    pub fn hold_back(&mut self, check: Check, subject: Subject, obstacle: Obstacle) {
        if let Some(case) = self.policy.case_of(check) {
            self.coverage.hold_back(self.policy.rule(case).layer(), subject, obstacle);
        }
    }

    /// The findings on geometry that have come since the last call, if pictures are wanted.
    pub fn awaiting_pictures(&mut self) -> impl Iterator<Item = (&mut Finding, Box<Evidence>)> {
        self.tallies.awaiting_pictures()
    }

    /// Hands over all that has been found so far. What is reported only once stays reported.
    pub fn split_off(&mut self) -> Self {
        let Self { policy, tallies, coverage, reported_cases, reported_topics, marks } = self;
        Self {
            policy,
            tallies: std::mem::replace(tallies, Tallies::new(policy.settings())),
            coverage: std::mem::take(coverage),
            reported_cases: reported_cases.split_off(),
            reported_topics: reported_topics.split_off(),
            marks: marks.as_mut().map(std::mem::take),
        }
    }

    pub fn into_report(self) -> Report {
        let settings = self.policy.settings();
        let layers: Vec<LayerReport> =
            Layer::ALL.iter().filter_map(|&layer| self.layer_report(layer)).collect();
        let is_complete = self.coverage.is_complete();
        let mut report = Report {
            mendable: self.tallies.mendable,
            mended: None,
            verdict: self.verdict(&layers),
            citygml: self.policy.version().map(Version::of),
            profile: settings.profile.name.clone(),
            layers,
            counts: self.tallies.counts_by_rule(&settings.profile),
            skipped: self.coverage.into_skipped(settings),
            findings: self.tallies.into_findings(),
            written: None,
            outlines: Vec::new(),
            members: Vec::new(),
            is_foreign: false,
            member_ids: None,
        };
        // `fix` leaves a valid file as it is, and does not guess at one that it cannot read to its end.
        if report.verdict != Verdict::Invalid || !is_complete {
            report.promise_no_fix(Safety::Unsafe);
        }
        report
    }

    /// Completes what a check has observed with what the profile says about its rule.
    fn finding(&self, id: CaseId, severity: Severity, observation: Observation) -> Finding {
        let rule = self.policy.rule(id);
        let case = self.policy.case(id);
        let Observation { site, message } = observation;
        let evidence = message.evidence.map(|evidence| *evidence).unwrap_or_default();
        // A help with an expression in braces makes sense only where XPath fills it in.
        let help_of_rule = || case.help.clone().filter(|help| !help.contains('{'));
        let test = match &case.restriction {
            Restriction::Assert(test) | Restriction::Schematron { test, .. } => Some(test.clone()),
            _ => None,
        };
        Finding {
            rule: rule.id.clone(),
            case: case.name.clone(),
            layer: rule.layer(),
            severity,
            message: message.text,
            help: evidence.complete_help(message.help.or_else(help_of_rule), self.policy.settings().frontend),
            line: site.place.position.line,
            column: site.place.position.column,
            member: site.owner.member,
            feature: site.owner.feature,
            cause: if evidence.case_is_cause { case.name.clone() } else { None },
            geometry: evidence.geometry,
            point: evidence.point,
            measured: evidence.measured,
            limit: evidence.limit,
            edges: evidence.edges,
            fix: None,
            edits: Vec::new(),
            picture: None,
            location: None,
            test,
            is_report: matches!(case.restriction, Restriction::Schematron { is_report: true, .. }),
            excerpt: site.place.excerpt.map(|excerpt| Excerpt { text: excerpt.text, marked: excerpt.marked }),
        }
    }

    /// `None` for a layer that is not selected, unless it has a finding all the same, as with malformed XML.
    fn layer_report(&self, layer: Layer) -> Option<LayerReport> {
        let settings = self.policy.settings();
        let counts = self.tallies.counts_in_layer(&settings.profile, layer);
        if !settings.selects(layer) && counts.total() == 0 {
            return None;
        }
        let has_failed = counts.errors > 0 || (settings.denies_warnings && counts.warnings > 0);
        let verdict = if has_failed {
            Verdict::Invalid
        } else if self.coverage.has_run(layer) {
            Verdict::Valid
        } else {
            Verdict::Unchecked
        };
        Some(LayerReport {
            layer,
            verdict,
            errors: counts.errors,
            warnings: counts.warnings,
            notes: counts.notes,
        })
    }

    fn verdict(&self, layers: &[LayerReport]) -> Verdict {
        let has_layer = |verdict| layers.iter().any(|layer| layer.verdict == verdict);
        if self.coverage.has_given_up() {
            Verdict::Unchecked
        } else if has_layer(Verdict::Invalid) {
            Verdict::Invalid
        } else if has_layer(Verdict::Valid) {
            Verdict::Valid
        } else {
            Verdict::Unchecked
        }
    }
}

impl Merge for Findings<'_> {
    fn conflicts_with(&self, later: &Self) -> bool {
        let Self { policy: _, tallies, coverage, reported_cases, reported_topics, marks } = later;
        // The offsets of a later part are not exact.
        marks.is_some()
            || self.tallies.conflicts_with(tallies)
            || self.coverage.conflicts_with(coverage)
            || self.reported_cases.conflicts_with(reported_cases)
            || self.reported_topics.conflicts_with(reported_topics)
    }

    fn merge(&mut self, later: Self) {
        let Self { policy: _, tallies, coverage, reported_cases, reported_topics, marks: _ } = later;
        self.tallies.merge(tallies);
        self.coverage.merge(coverage);
        self.reported_cases.merge(reported_cases);
        self.reported_topics.merge(reported_topics);
    }
}
