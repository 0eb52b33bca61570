//! All that a pass over a file, or over a part of one, adds up to.

use cityschema_xsd::validate::Fingerprint;
use foldhash::HashSet;

use super::locations::Locations;
use crate::checks::{Context, Ledger};
use crate::document::{Link, View};
use crate::findings::report::{MemberId, Outline, Report};
use crate::findings::{Findings, Merge, Policy};

/// The ids through which the geometry of one member links to another.
pub type SharedIds = HashSet<Fingerprint>;

pub struct Outcome<'v> {
    pub findings: Findings<'v>,
    pub ledger: Ledger,
    /// The ids that geometry links to and that its own member does not have.
    pub unresolved_ids: Vec<Fingerprint>,
    pub member_ids: Vec<MemberId>,
    pub outlines: Vec<Outline>,
    /// `None` unless they are wanted.
    pub locations: Option<Locations>,
    pub is_foreign: bool,
}

impl<'v> Outcome<'v> {
    pub fn new(policy: &'v Policy) -> Self {
        Self {
            findings: Findings::new(policy),
            ledger: Ledger::default(),
            unresolved_ids: Vec::new(),
            member_ids: Vec::new(),
            outlines: Vec::new(),
            locations: if policy.settings().wants_locations { Some(Locations::default()) } else { None },
            is_foreign: false,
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

    pub fn into_report(self) -> Report {
        let mut report = self.findings.into_report();
        report.member_ids = self.member_ids;
        report.outlines = self.outlines;
        report.is_foreign = self.is_foreign;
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
            outlines: _,
            is_foreign: _,
        } = later;
        // A location counts all earlier siblings, which a later part has not seen.
        locations.is_some() || self.findings.conflicts_with(findings) || self.ledger.conflicts_with(ledger)
    }

    fn merge(&mut self, later: Self) {
        // The root alone decides whether a file is foreign.
        let Self { findings, ledger, unresolved_ids, member_ids, outlines, locations: _, is_foreign: _ } =
            later;
        self.findings.merge(findings);
        self.ledger.merge(ledger);
        self.unresolved_ids.extend(unresolved_ids);
        self.member_ids.extend(member_ids);
        self.outlines.extend(outlines);
    }
}
