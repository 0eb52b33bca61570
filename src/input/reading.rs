//! The reading of one document: unpacks it, counts its progress, and tells damage from faults of its own.

use std::cell::{Cell, RefCell};
use std::fs::File;
use std::io::{self, Read};

use cityschema_convert::Spool;

use super::fault;
use super::guard::{Allowance, CompressionLimit, Watched};
use super::neighbours::address_of;
use super::progress::Meter;
use super::source::{Input, Source};
use super::unpack::unpack;

use crate::findings::report::Report;
use crate::local::Address;
use crate::validator::Validator;

/// It may take two passes.
pub struct Reading<'a> {
    validator: &'a Validator,
    input: &'a Input,
    limit: CompressionLimit,
    meter: &'a Meter<'a>,
    bytes_read: Cell<u64>,
    /// How often it is expected to be read. Each pass counts as that part of its progress.
    passes: u64,
    /// The first sign that the bytes are not those that were packed.
    damage: RefCell<Option<String>>,
}

impl<'a> Reading<'a> {
    pub(super) fn new(
        validator: &'a Validator,
        input: &'a Input,
        limit: CompressionLimit,
        meter: &'a Meter<'a>,
    ) -> Self {
        Self {
            validator,
            input,
            limit,
            meter,
            bytes_read: Cell::new(0),
            passes: 1,
            damage: RefCell::new(None),
        }
    }

    pub fn check(self) -> Report {
        let report = match &self.input.source {
            Source::StandardInput => self.check_stream(io::stdin()),
            Source::Stream(stream) => self.check_stream(stream.clone()),
            Source::File(path) => self.validator.validate_at(self.address(), || self.open(File::open(path)?)),
            Source::Entry(entry) => {
                self.validator.validate_at(self.address(), || self.open(entry.open_as_archived(self.limit)?))
            }
            Source::Unreadable { reason } => self.validator.unchecked(reason),
        };
        self.finish(report)
    }

    pub fn input(&self) -> &'a Input {
        self.input
    }

    /// Where it lies, for what it names by a relative path.
    pub fn address(&self) -> Option<Address> {
        match &self.input.source {
            Source::File(path) => Some(Address::Disk(path.clone())),
            Source::Entry(entry) => Some(address_of(entry, self.limit)),
            _ => None,
        }
    }

    /// Runs a job that opens the document about `passes` times, one after the other.
    pub fn read_in_passes(mut self, passes: u64, job: impl FnOnce(&mut Opener<'_>) -> Report) -> Report {
        self.passes = passes;
        let report = match &self.input.source {
            Source::StandardInput => self.read_stream(io::stdin(), job),
            Source::Stream(stream) => self.read_stream(stream.clone(), job),
            Source::File(path) => job(&mut || Ok(Box::new(self.open(File::open(path)?)?))),
            Source::Entry(entry) => {
                job(&mut || Ok(Box::new(self.open(entry.open_as_archived(self.limit)?)?)))
            }
            Source::Unreadable { reason } => self.validator.unchecked(reason),
        };
        self.finish(report)
    }

    fn read_stream(&self, stream: impl Read, job: impl FnOnce(&mut Opener<'_>) -> Report) -> Report {
        match Spool::of(stream) {
            Ok(spool) => job(&mut || Ok(Box::new(self.open(spool.reader())?))),
            Err(error) => self.validator.unchecked(&format!("cannot read: {error}")),
        }
    }

    fn finish(&self, report: Report) -> Report {
        // A malformed file is not read to its end.
        self.meter
            .update(|progress| progress.bytes_done = progress.bytes_done.saturating_add(self.bytes_left()));
        // Findings in damaged bytes say nothing about the document that was packed.
        match self.damage.take() {
            Some(damage) => self.validator.unchecked(&format!("cannot read: {damage}")),
            None => report,
        }
    }

    fn check_stream(&self, stream: impl Read) -> Report {
        match self.open(stream) {
            Ok(source) => self.validator.validate(source),
            Err(error) => self.validator.unchecked(&format!("cannot read: {error}")),
        }
    }

    fn open<'s>(&'s self, source: impl Read + 's) -> io::Result<Pass<'s>> {
        let read_before = self.bytes_read.get();
        let on_read = |count| {
            self.count(count);
            Ok(())
        };
        let allowance = move || match &self.input.source {
            Source::Entry(entry) => entry.allowance(),
            _ => Allowance::of_file(self.bytes_read.get() - read_before),
        };
        let unpacked = unpack(Watched { source, on_read }, allowance, self.limit)?;
        let is_entry = matches!(self.input.source, Source::Entry(_));
        let awaits_checksum = unpacked.was_compressed || is_entry;
        Ok(Pass { content: unpacked.content, awaits_checksum, damage: &self.damage })
    }

    fn count(&self, bytes: u64) {
        let left = self.bytes_left();
        let before = self.bytes_done();
        self.bytes_read.set(self.bytes_read.get() + bytes);
        let step = self.bytes_done() - before;
        self.meter.update(|progress| {
            progress.bytes_done = progress.bytes_done.saturating_add(step);
            progress.bytes = progress.bytes.saturating_add(step.saturating_sub(left));
        });
    }

    fn bytes_done(&self) -> u64 {
        self.bytes_read.get() / self.passes
    }

    fn bytes_left(&self) -> u64 {
        self.input.size.saturating_sub(self.bytes_done())
    }
}

/// Gives a document from its start, each time that it is called.
pub type Opener<'a> = dyn FnMut() -> io::Result<Box<dyn Read + 'a>> + 'a;

/// The content for one pass. A checksum comes last, so what the validator leaves unread is read when this is dropped.
struct Pass<'s> {
    content: Box<dyn Read + 's>,
    awaits_checksum: bool,
    damage: &'s RefCell<Option<String>>,
}

impl Read for Pass<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let result = self.content.read(buffer);
        if let Err(error) = &result {
            self.awaits_checksum = false;
            if fault::is_damage(error) {
                self.damage.borrow_mut().get_or_insert_with(|| error.to_string());
            }
        }
        result
    }
}

impl Drop for Pass<'_> {
    fn drop(&mut self) {
        if self.awaits_checksum {
            // `read` notes any damage. Other errors take nothing from what the validator has found.
            let _ = io::copy(self, &mut io::sink());
        }
    }
}
