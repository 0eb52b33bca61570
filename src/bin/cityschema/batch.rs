//! Checks many inputs at once, and hands over their reports in order.

use std::cell::Cell;
use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, Read};
use std::sync::Mutex;
use std::sync::mpsc::{Sender, channel};

use cityschema::{Report, Validator};
use indicatif::ProgressBar;

use crate::inputs::{Input, Source};

/// Below this, any compression ratio is harmless.
const SMALL: u64 = 4 << 20;

pub struct Batch<'a> {
    pub validator: &'a Validator,
    pub progress: &'a ProgressBar,
    pub max_ratio: u64,
}

impl Batch<'_> {
    /// Only a few reports wait at a time, however many inputs there are.
    pub fn run(
        &self,
        inputs: &[Input],
        threads: usize,
        mut take: impl FnMut(&Input, Report) -> io::Result<()>,
    ) -> io::Result<()> {
        let (submit, jobs) = channel::<(&Input, Sender<Report>)>();
        let jobs = Mutex::new(jobs);
        let work = || {
            while let Some((input, reply)) = jobs.lock().ok().and_then(|jobs| jobs.recv().ok()) {
                let _ = reply.send(self.check(input));
            }
        };
        std::thread::scope(|scope| {
            let wanted = if threads > 1 { threads } else { 0 };
            let (submit, workers) = (
                submit,
                (0..wanted).filter(|_| std::thread::Builder::new().spawn_scoped(scope, work).is_ok()).count(),
            );
            let (mut ahead, mut pending) = (inputs.iter(), VecDeque::new());
            for input in inputs {
                for next in ahead.by_ref().take(4 * workers - pending.len()) {
                    let (reply, report) = channel();
                    let _ = submit.send((next, reply));
                    pending.push_back(report);
                }
                let failed = |_| self.validator.unchecked("the check has failed by a fault of its own");
                take(
                    input,
                    pending
                        .pop_front()
                        .map_or_else(|| self.check(input), |report| report.recv().unwrap_or_else(failed)),
                )?;
            }
            Ok(())
        })
    }

    fn check(&self, input: &Input) -> Report {
        let (validator, read) = (self.validator, Cell::new(0));
        let once = |source: &mut dyn Read| match self.open(source, None, &read) {
            Ok(source) => validator.validate(source),
            Err(error) => validator.unchecked(&format!("cannot read: {error}")),
        };
        let report = match &input.source {
            Source::StandardInput => once(&mut io::stdin().lock()),
            // A pipe cannot be opened again.
            Source::File(path) => match File::open(path) {
                Ok(mut pipe) if !path.is_file() => once(&mut pipe),
                _ => validator.validate_with(|| self.open(File::open(path)?, None, &read)),
            },
            Source::Entry(archive, index) => {
                let mut copies = [archive.clone(), archive.clone()];
                let mut copies = copies.iter_mut();
                validator.validate_with(|| {
                    let entry = copies.next().ok_or(io::ErrorKind::Unsupported)?.by_index(*index)?;
                    let stored = entry.compressed_size();
                    self.open(entry, Some(stored), &read)
                })
            }
            Source::Unreadable(reason) => validator.unchecked(reason),
        };
        // A second pass reads more than was planned, and a malformed file less.
        self.progress.inc_length(read.get().saturating_sub(input.size));
        self.progress.inc(input.size.saturating_sub(read.get()));
        report
    }

    /// Counts what is read, and unpacks it if it is gzip. `stored` is its size in an archive.
    fn open<'s>(
        &'s self,
        source: impl Read + 's,
        stored: Option<u64>,
        read: &'s Cell<u64>,
    ) -> io::Result<impl Read + 's> {
        let before = read.get();
        let mut counted = Watched(source, move |count| {
            self.progress.inc(count);
            read.set(read.get() + count);
            Ok(())
        });
        let mut magic = Vec::new();
        counted.by_ref().take(2).read_to_end(&mut magic)?;
        let (is_gzip, whole) = (magic == [0x1F, 0x8B], io::Cursor::new(magic).chain(counted));
        let plain: Box<dyn Read + 's> =
            if is_gzip { Box::new(flate2::read::MultiGzDecoder::new(whole)) } else { Box::new(whole) };
        let mut unpacked = 0;
        Ok(Watched(plain, move |count| {
            unpacked += count;
            if unpacked <= SMALL.max(stored.unwrap_or(read.get() - before).saturating_mul(self.max_ratio)) {
                return Ok(());
            }
            Err(io::Error::other(format!(
                "it unpacks to more than {} times its size; --max-compression raises that limit",
                self.max_ratio
            )))
        }))
    }
}

/// A source, and who is told how much has come from it.
struct Watched<R, F>(R, F);

impl<R: Read, F: FnMut(u64) -> io::Result<()>> Read for Watched<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1(count as u64).map(|()| count)
    }
}
