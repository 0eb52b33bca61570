//! Checks many inputs at once, and hands over their reports in order.

use std::fmt;

use super::find::Inputs;
use super::guard::CompressionLimit;
use super::progress::{Callback, Meter, Progress};
use super::reading::Reading;
use super::source::Input;
use super::walk::Walk;
use crate::findings::report::{Report, Verdict};
use crate::validator::Validator;
use cityschema_xml::pool::{Answer, Jobs, with_pool};

/// Checks [`Inputs`]. If the validator has [`member_ids`](crate::Builder::member_ids) on, they are checked as one
/// [`Delivery`](crate::Delivery).
#[must_use]
pub struct Batch<'a> {
    validator: &'a Validator,
    threads: usize,
    max_compression: u64,
    on_progress: Option<Box<Callback<'a>>>,
}

/// What the reports of a batch add up to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Totals {
    /// The worst verdict; `None` if there was no CityGML file.
    pub verdict: Option<Verdict>,
    /// The files in folders and archives that are not CityGML.
    pub passed_over: u64,
}

impl<'a> Batch<'a> {
    /// A batch that checks one file at a time, on the caller's thread.
    pub fn new(validator: &'a Validator) -> Self {
        Self { validator, threads: 1, max_compression: CompressionLimit::DEFAULT_RATIO, on_progress: None }
    }

    /// Checks this many files at once. Each may use the validator's own [`threads`](crate::Builder::threads).
    pub fn threads(mut self, count: usize) -> Self {
        self.threads = count;
        self
    }

    /// How many times its size a compressed file may unpack to, through all the archives that it lies in; 400 by
    /// default. A file that exceeds that is unchecked.
    pub fn max_compression(mut self, ratio: u64) -> Self {
        self.max_compression = ratio;
        self
    }

    /// Calls this after each block that is read and each file that is finished, from any thread but never at once.
    pub fn on_progress(mut self, callback: impl Fn(Progress) + Sync + 'a) -> Self {
        self.on_progress = Some(Box::new(callback));
        self
    }

    /// Gives `take` the name and the report of each document, in order, on the caller's thread. Its first error ends
    /// the run. Only a few reports wait at a time, however many inputs there are.
    pub fn run<E>(
        &self,
        inputs: &Inputs,
        mut take: impl FnMut(&str, Report) -> Result<(), E>,
    ) -> Result<Totals, E> {
        let mut totals = Totals { verdict: None, passed_over: inputs.passed_over };
        let mut delivery = self.validator.delivery();
        let check = |reading: Reading<'_>| reading.check();
        self.in_order(inputs, check, |input, outcome| {
            let mut report = match outcome {
                Outcome::Done(report) => report,
                Outcome::Failed(report) => *report,
                Outcome::NoDocument => {
                    totals.passed_over += 1;
                    return Ok(());
                }
            };
            if input.is_passed_over(&report) {
                totals.passed_over += 1;
                return Ok(());
            }
            if self.validator.settings().wants_member_ids {
                delivery.add(&input.name, &mut report);
            }
            totals.verdict = totals.verdict.max(Some(report.verdict));
            take(&input.name, report)
        })?;
        Ok(totals)
    }

    pub(crate) fn limit(&self) -> CompressionLimit {
        CompressionLimit { ratio: self.max_compression, frontend: self.validator.settings().frontend }
    }

    /// Runs `job` on each document, and gives `take` every file, the documents in their order.
    pub(crate) fn in_order<R: Send, E>(
        &self,
        inputs: &Inputs,
        job: impl Fn(Reading<'_>) -> R + Sync,
        mut take: impl FnMut(&Input, Outcome<R>) -> Result<(), E>,
    ) -> Result<(), E> {
        for other in &inputs.others {
            take(other, Outcome::NoDocument)?;
        }
        let bytes = inputs.documents.iter().fold(0, |sum: u64, input| sum.saturating_add(input.size));
        let meter = Meter::new(inputs.len(), bytes, self.on_progress.as_deref());
        // The caller's thread only waits for the others, so a single one would gain nothing.
        let threads = if self.threads > 1 { self.threads } else { 0 };
        let limit = self.limit();
        let run = |input: &Input| job(Reading::new(self.validator, input, limit, &meter));
        let work = |jobs: Jobs<Input, R>| jobs.serve(|input| run(&input));
        with_pool(threads, work, |pool| {
            let mut waiting = Walk::new(&inputs.documents, limit, &meter);
            let mut drive = || loop {
                while pool.has_room()
                    && let Some(input) = waiting.next()
                {
                    pool.submit(input);
                }
                for other in std::mem::take(&mut waiting.others) {
                    take(&other, Outcome::NoDocument)?;
                }
                let Some((input, answer)) = pool.take_oldest() else {
                    return Ok(());
                };
                let outcome = match answer {
                    Answer::Done(result) => Outcome::Done(result),
                    Answer::NotStarted => Outcome::Done(run(&input)),
                    Answer::Lost => Outcome::Failed(Box::new(
                        self.validator.unchecked("the check has failed by a fault of its own"),
                    )),
                };
                meter.update(|progress| progress.files_done += 1);
                take(&input, outcome)?;
            };
            let result = drive();
            if result.is_err() {
                pool.abandon();
            }
            result
        })
    }
}

/// What has become of one file.
pub(crate) enum Outcome<R> {
    Done(R),
    /// Its thread has panicked.
    Failed(Box<Report>),
    /// Its name or its first bytes have shown that it is none.
    NoDocument,
}

impl fmt::Debug for Batch<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batch")
            .field("validator", self.validator)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}
