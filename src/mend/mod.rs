//! Mends a file by edits of its text, and leaves every other byte as it is.
//!
//! A survey says which members have findings with a remedy. Each of those is put on a `stage` by itself, where
//! `repairs` proposes edits and `search` keeps those that a new check confirms. The results are patches on the `file`.
//! The three `passes` take turns until none has anything left to do.

mod file;
mod passes;
mod repairs;
mod search;
mod stage;
mod suggest;
mod text;

use std::collections::BTreeMap;
use std::io::{self, Read};

use cityschema_rules::profile::Safety;

use crate::checks::KnownIds;
use crate::engine::{Engine, Survey};
use crate::findings::report::{Report, Verdict};
use crate::local::Address;
pub use file::{Extent, PatchedFile, Sweep};
use passes::Pass;
pub use suggest::check_with_edits;

/// A pass seldom gives another new work, and then once.
const MAX_PASSES: usize = 24;

pub enum Outcome {
    /// It is valid, or nothing can be mended.
    Unchanged(Report),
    /// The report is about the patched file.
    Patched(Report, Box<PatchedFile>),
    /// It is malformed, is not CityGML, or could not be checked.
    Refused(Report),
}

/// The mending of one file. `open` gives the original from its start.
struct Mender<'a, F> {
    engine: &'a Engine,
    address: Option<Address>,
    safety: Safety,
    open: F,
    file: PatchedFile,
    /// Of the file as it is now.
    survey: Survey,
    /// The pieces of the members in that survey, which are its last children.
    surveyed: Vec<usize>,
    ids: KnownIds,
}

pub fn mend<R: Read>(
    engine: &Engine,
    address: Option<Address>,
    safety: Safety,
    mut open: impl FnMut() -> io::Result<R>,
) -> io::Result<Outcome> {
    let (mut before, survey) = engine.survey(address.clone(), &mut open)?;
    if !survey.is_complete || before.verdict == Verdict::Unchecked {
        return Ok(Outcome::Refused(before));
    }
    before.promise_no_fix(safety);
    before.mended = Some(BTreeMap::new());
    let has_remedy = survey.marks.iter().any(|mark| mark.remedy_up_to(safety).is_some());
    if before.verdict == Verdict::Valid || !has_remedy {
        return Ok(Outcome::Unchanged(before));
    }
    let mut mender = Mender::new(engine, address, safety, open, survey)?;
    let Some(mut after) = mender.run()? else {
        return Ok(Outcome::Unchanged(before));
    };
    after.promise_no_fix(safety);
    after.mended = Some(fewer(&before.counts, &after.counts));
    Ok(Outcome::Patched(after, Box::new(mender.file)))
}

fn fewer(before: &BTreeMap<String, u64>, after: &BTreeMap<String, u64>) -> BTreeMap<String, u64> {
    let mut fewer = BTreeMap::new();
    for (rule, count) in before {
        if let gone @ 1.. = count.saturating_sub(after.get(rule).copied().unwrap_or(0)) {
            fewer.insert(rule.clone(), gone);
        }
    }
    fewer
}

impl<'a, R: Read, F: FnMut() -> io::Result<R>> Mender<'a, F> {
    fn new(
        engine: &'a Engine,
        address: Option<Address>,
        safety: Safety,
        mut open: F,
        mut survey: Survey,
    ) -> io::Result<Self> {
        // Without a member, all is head.
        let headers = survey.children.iter().position(|child| !child.is_header).unwrap_or(usize::MAX);
        let file = PatchedFile::new(open()?, headers)?;
        let surveyed = file.members(Extent::Whole);
        if surveyed.len() != survey.children.len().saturating_sub(headers) {
            return Err(io::Error::other("its members come from entities, which cannot be edited"));
        }
        let ids = std::mem::take(&mut survey.ids);
        Ok(Self { engine, address, safety, open, file, survey, surveyed, ids })
    }

    /// Returns the report on the patched file; `None` if nothing has changed.
    fn run(&mut self) -> io::Result<Option<Report>> {
        let mut report = None;
        let mut due = Vec::from(Pass::ALL);
        for _ in 0..MAX_PASSES {
            let Some(pass) = Pass::ALL.into_iter().find(|pass| due.contains(pass)) else {
                break;
            };
            due.retain(|&other| other != pass);
            if !self.make(pass)? {
                continue;
            }
            report = Some(self.survey_again()?);
            // Members are mended until nothing is left to do, unless what they depend on changes.
            due = Pass::ALL.into();
            if pass == Pass::Members && !self.is_model_envelope_small() {
                due.retain(|&next| next != Pass::Members);
            }
        }
        Ok(report)
    }

    fn survey_again(&mut self) -> io::Result<Report> {
        let Self { file, open, .. } = self;
        let open_patched = || file.reader(open()?, Extent::WithoutCleanMembers);
        let (report, mut survey) = self.engine.survey(self.address.clone(), open_patched)?;
        self.surveyed = self.file.members(Extent::WithoutCleanMembers);
        if !survey.is_complete || survey.children.len() < self.surveyed.len() {
            let reasons: Vec<&str> = report.skipped.iter().map(|skipped| skipped.reason.as_str()).collect();
            return Err(io::Error::other(format!("the result could not be checked: {}", reasons.join("; "))));
        }
        self.ids.extend(std::mem::take(&mut survey.ids));
        self.survey = survey;
        Ok(report)
    }

    /// How many of the survey's children are in the head.
    fn header_count(&self) -> usize {
        self.survey.children.len() - self.surveyed.len()
    }

    /// Each member of the survey: its index among the children, and its piece.
    fn members(&self) -> Vec<(usize, usize)> {
        (self.header_count()..).zip(self.surveyed.iter().copied()).collect()
    }
}
