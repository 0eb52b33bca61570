//! All that a pass over a file, or over a part of one, adds up to.

use cityschema_xsd::validate::Fingerprint;
use foldhash::HashSet;

use super::locations::Locations;
use super::pictures::Gallery;
use super::provenance::Provenance;
use super::survey::{Counters, Survey};
use crate::checks::{Context, Ledger};
use crate::document::{Link, View};
use crate::findings::report::{MemberId, Report};
use crate::findings::{Findings, Merge, Policy};

/// The ids through which the geometry of one member links to another.
pub type SharedIds = HashSet<Fingerprint>;

pub struct Outcome<'v> {
    pub findings: Findings<'v>,
    pub ledger: Ledger,
    /// The ids that geometry links to and that its own member does not have.
    pub unresolved_ids: Vec<Fingerprint>,
    pub member_ids: Vec<MemberId>,
    pub gallery: Gallery,
    /// `None` unless they are wanted.
    pub locations: Option<Locations>,
    pub provenance: Provenance,
    pub has_geometry: bool,
    /// `None` unless the pass is made for one.
    pub survey: Option<Survey>,
}

impl<'v> Outcome<'v> {
    pub fn new(policy: &'v Policy) -> Self {
        Self {
            findings: Findings::new(policy),
            ledger: Ledger::default(),
            unresolved_ids: Vec::new(),
            member_ids: Vec::new(),
            gallery: Gallery::default(),
            locations: if policy.settings().wants_locations { Some(Locations::default()) } else { None },
            provenance: Provenance::default(),
            has_geometry: false,
            survey: None,
        }
    }

    pub fn context<'c>(&'c mut self, view: View<'c>, links: &'c [Link<'c>]) -> Context<'c, 'v> {
        Context { view, links, ledger: &mut self.ledger, findings: &mut self.findings }
    }

    /// Hands over what the members so far add up to.
    pub fn split_off(&mut self) -> Self {
        let mut part = std::mem::replace(self, Self::new(self.findings.policy));
        // The findings remember what is reported only once, so those stay, emptied.
        std::mem::swap(&mut self.findings, &mut part.findings);
        part.findings = self.findings.split_off();
        part
    }

    /// Those of the unresolved ids that another member has turned out to have.
    pub fn shared_ids(&self) -> SharedIds {
        self.unresolved_ids.iter().copied().filter(|&id| self.ledger.target(id).is_some()).collect()
    }

    pub fn counters(&self) -> Counters {
        let coverage = &self.findings.coverage;
        Counters {
            marks: self.findings.marks.as_ref().map_or(0, Vec::len),
            held_back: coverage.held_back_count(),
            notable: coverage.reason_count() + usize::from(self.has_geometry),
            outward_references: self.ledger.outward_references(),
        }
    }

    pub fn into_survey(mut self) -> (Report, Survey) {
        let mut survey = self.survey.take().unwrap_or_default();
        survey.marks = self.findings.marks.take().unwrap_or_default();
        survey.marks.sort_by_key(|mark| mark.offset);
        survey.model_content = self.ledger.model_content;
        survey.ids = self.ledger.take_ids();
        survey.is_complete = self.findings.coverage.is_complete()
            && self.provenance == Provenance::CityGml
            && self.findings.policy.version().is_some();
        (self.into_report(), survey)
    }

    pub fn into_report(self) -> Report {
        let wants_member_ids = self.findings.policy.settings().wants_member_ids;
        // The ids of a large file need not be in memory beside both copies of its findings.
        drop(self.ledger);
        let mut report = self.findings.into_report();
        if wants_member_ids {
            report.member_ids = Some(self.member_ids);
        }
        report.outlines = self.gallery.outlines;
        report.members = self.gallery.members;
        report.is_foreign = self.provenance != Provenance::CityGml;
        if let Some(locations) = &self.locations {
            for finding in &mut report.findings {
                finding.location = Some(locations.path(finding.line, finding.column));
            }
        }
        report
    }
}

impl Merge for Outcome<'_> {
    fn conflicts_with(&self, later: &Self) -> bool {
        let Self {
            findings,
            ledger,
            locations,
            unresolved_ids: _,
            member_ids: _,
            gallery: _,
            provenance: _,
            has_geometry: _,
            survey: _,
        } = later;
        // A location counts all earlier siblings, which a later part has not seen.
        locations.is_some() || self.findings.conflicts_with(findings) || self.ledger.conflicts_with(ledger)
    }

    fn merge(&mut self, later: Self) {
        // Only a city model is shared among threads, and its root has settled its provenance. Pictures and
        // surveys are made on one thread.
        let Self {
            findings,
            ledger,
            unresolved_ids,
            member_ids,
            gallery: _,
            locations: _,
            provenance: _,
            has_geometry,
            survey: _,
        } = later;
        self.findings.merge(findings);
        self.ledger.merge(ledger);
        self.unresolved_ids.extend(unresolved_ids);
        self.member_ids.extend(member_ids);
        self.has_geometry |= has_geometry;
    }
}
