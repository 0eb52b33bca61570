//! Checks many inputs at once, and hands over their reports in order.

use std::cell::Cell;
use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::archive::Entry;
use super::find::{Input, Inputs, Mention, Source};
use super::neighbours::address_of;
use super::progress::{Callback, Meter, Progress};
use super::unpack::{CompressionLimit, Watched, unpack};
use crate::findings::report::{Report, Verdict};
use crate::local::Address;
use crate::pool::{Answer, Jobs, with_pool};
use crate::validator::Validator;

const DEFAULT_MAX_COMPRESSION: u64 = 400;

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
        Self { validator, threads: 1, max_compression: DEFAULT_MAX_COMPRESSION, on_progress: None }
    }

    /// Checks this many files at once. Each may use the validator's own [`threads`](crate::Builder::threads).
    pub fn threads(mut self, count: usize) -> Self {
        self.threads = count;
        self
    }

    /// How many times its size a compressed file may unpack to; 400 by default. A file that exceeds that is unchecked.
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
        self.check_in_order(inputs, |input, mut report| {
            if report.is_foreign && input.mention == Mention::Found {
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

    fn check_in_order<E>(
        &self,
        inputs: &Inputs,
        mut take: impl FnMut(&Input, Report) -> Result<(), E>,
    ) -> Result<(), E> {
        let bytes = inputs.documents.iter().fold(0, |sum: u64, input| sum.saturating_add(input.size));
        let meter = Meter::new(inputs.len(), bytes, self.on_progress.as_deref());
        // The caller's thread only waits for the others, so a single one would gain nothing.
        let threads = if self.threads > 1 { self.threads } else { 0 };
        let work = |jobs: Jobs<&Input, Report>| jobs.serve(|input| self.check(input, &meter));
        with_pool(threads, work, |pool| {
            let mut waiting = inputs.documents.iter();
            loop {
                while pool.has_room()
                    && let Some(input) = waiting.next()
                {
                    pool.submit(input);
                }
                let Some((input, answer)) = pool.take_oldest() else {
                    return Ok(());
                };
                let report = match answer {
                    Answer::Done(report) => report,
                    Answer::NotStarted => self.check(input, &meter),
                    Answer::Lost => self.validator.unchecked("the check has failed by a fault of its own"),
                };
                meter.update(|progress| progress.files_done += 1);
                if let Err(error) = take(input, report) {
                    pool.abandon();
                    return Err(error);
                }
            }
        })
    }

    fn check(&self, input: &Input, meter: &Meter<'_>) -> Report {
        let limit =
            CompressionLimit { ratio: self.max_compression, frontend: self.validator.settings().frontend };
        let reading = Reading {
            validator: self.validator,
            limit,
            meter,
            planned: input.size,
            bytes_read: Cell::new(0),
        };
        let report = match &input.source {
            Source::StandardInput => reading.check_stream(io::stdin().lock()),
            Source::File(path) => reading.check_file(path),
            Source::Entry(entry) => reading.check_entry(entry, &input.name),
            Source::Unreadable { reason } => self.validator.unchecked(reason),
        };
        // A malformed file is not read to its end.
        meter.update(|progress| {
            progress.bytes_done = progress.bytes_done.saturating_add(reading.bytes_left())
        });
        report
    }
}

impl fmt::Debug for Batch<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batch")
            .field("validator", self.validator)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}

/// The reading of one input, which may take two passes.
struct Reading<'a> {
    validator: &'a Validator,
    limit: CompressionLimit,
    meter: &'a Meter<'a>,
    /// The size with which it counts in the progress.
    planned: u64,
    bytes_read: Cell<u64>,
}

impl Reading<'_> {
    fn check_stream(&self, stream: impl Read) -> Report {
        match self.open(stream, None) {
            Ok(source) => self.validator.validate(source),
            Err(error) => self.validator.unchecked(&format!("cannot read: {error}")),
        }
    }

    fn check_file(&self, path: &Path) -> Report {
        // A pipe cannot be opened again.
        if !path.is_file()
            && let Ok(pipe) = File::open(path)
        {
            return self.check_stream(pipe);
        }
        self.validator.validate_at(Some(Address::Disk(path.into())), || self.open(File::open(path)?, None))
    }

    fn check_entry(&self, entry: &Entry, name: &str) -> Report {
        let archive = &entry.archive().zip;
        // An open entry borrows its archive, so each of the two passes has a handle of its own.
        let mut handles = [archive.clone(), archive.clone()];
        let mut handles = handles.iter_mut();
        self.validator.validate_at(Some(address_of(entry, name, self.limit)), || {
            let entry = handles.next().ok_or(io::ErrorKind::Unsupported)?.by_index(entry.index)?;
            let compressed_size = entry.compressed_size();
            self.open(entry, Some(compressed_size))
        })
    }

    /// `compressed_size` is that of an archive's entry.
    fn open<'s>(
        &'s self,
        source: impl Read + 's,
        compressed_size: Option<u64>,
    ) -> io::Result<impl Read + 's> {
        let read_before = self.bytes_read.get();
        let on_read = |count| {
            self.count(count);
            Ok(())
        };
        let stored_size = move || compressed_size.unwrap_or(self.bytes_read.get() - read_before);
        unpack(Watched { source, on_read }, stored_size, self.limit)
    }

    fn count(&self, bytes: u64) {
        let unplanned = bytes.saturating_sub(self.bytes_left());
        self.bytes_read.set(self.bytes_read.get() + bytes);
        self.meter.update(|progress| {
            progress.bytes_done = progress.bytes_done.saturating_add(bytes);
            progress.bytes = progress.bytes.saturating_add(unplanned);
        });
    }

    fn bytes_left(&self) -> u64 {
        self.planned.saturating_sub(self.bytes_read.get())
    }
}
