//! Writes many documents at once, and hands over their reports in order.

use std::collections::HashSet;
use std::fmt;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::destination::Destination;
use super::{Draft, Error, relocation};
use crate::convert::{Converter, not_written};
use crate::findings::report::Report;
use crate::input::{self, Input, Inputs, Outcome, Progress, Reading, Totals};
use crate::validator::Validator;

/// A conversion reads its document to check it, to find its links, and to write it.
const PASSES_OF_CONVERSION: u64 = 3;

/// Writes [`Inputs`] anew, to a file or into a folder.
#[must_use]
pub struct Batch<'a> {
    reading: input::Batch<'a>,
    converter: &'a Converter,
}

/// A document that is finished, but for its last step.
struct Finished {
    report: Report,
    output: Option<(PathBuf, Draft)>,
}

/// What one run needs, on any thread.
struct Run<'a> {
    converter: &'a Converter,
    destination: Destination,
    /// The full paths of the documents on disk, sorted.
    documents: Arc<[PathBuf]>,
}

impl<'a> Batch<'a> {
    /// A batch that converts one file at a time, on the caller's thread.
    pub fn converting(converter: &'a Converter) -> Self {
        Self { reading: input::Batch::new(converter.validator()), converter }
    }

    /// Works on this many files at once.
    pub fn threads(mut self, count: usize) -> Self {
        self.reading = self.reading.threads(count);
        self
    }

    /// As [`input::Batch::max_compression`].
    pub fn max_compression(mut self, ratio: u64) -> Self {
        self.reading = self.reading.max_compression(ratio);
        self
    }

    /// As [`input::Batch::on_progress`].
    pub fn on_progress(mut self, callback: impl Fn(Progress) + Sync + 'a) -> Self {
        self.reading = self.reading.on_progress(callback);
        self
    }

    /// Fails as [`Self::run`] would for an output that cannot serve at all, and writes nothing.
    pub fn check(&self, inputs: &Inputs, output: impl AsRef<Path>) -> Result<(), Error> {
        Destination::choose(output.as_ref(), inputs, self.converter.files())?;
        Ok(())
    }

    /// Writes each document, and gives `take` its name and its report, in order and on the caller's thread.
    ///
    /// One file goes to the file `output`, or to standard output if that is `-`. Anything else goes into the folder
    /// `output`, with the other files of its folders and archives, so that relative paths keep working.
    ///
    /// An `output` that cannot serve at all is an error. A single file that cannot be written gets a report that says so.
    pub fn run<E: From<Error>>(
        &self,
        inputs: &Inputs,
        output: impl AsRef<Path>,
        mut take: impl FnMut(&str, Report) -> Result<(), E>,
    ) -> Result<Totals, E> {
        let mut documents: Vec<PathBuf> =
            inputs.paths().filter_map(|path| path.canonicalize().ok()).collect();
        documents.sort();
        let destination = Destination::choose(output.as_ref(), inputs, self.converter.files())?;
        let run = Run { converter: self.converter, destination, documents: documents.into() };
        let mut totals = Totals { verdict: None, passed_over: inputs.passed_over };
        let mut written = HashSet::new();
        self.reading.in_order(
            inputs,
            |reading| run.write(reading),
            |input, outcome| {
                let report = match outcome {
                    Outcome::Done(finished) if !input.is_passed_over(&finished.report) => {
                        commit(finished, &mut written)
                    }
                    Outcome::Failed(report) => *report,
                    Outcome::Done(_) | Outcome::NoDocument => {
                        totals.passed_over += 1;
                        match self.copy(input, &run.destination, &mut written) {
                            Ok(()) => return Ok(()),
                            Err(error) => self.validator().unchecked(&format!("it is not copied: {error}")),
                        }
                    }
                };
                totals.verdict = totals.verdict.max(Some(report.verdict));
                take(&input.name, report)
            },
        )?;
        Ok(totals)
    }

    fn validator(&self) -> &Validator {
        self.converter.validator()
    }

    /// Copies a file that is no document, such as an image.
    fn copy(
        &self,
        input: &Input,
        destination: &Destination,
        written: &mut HashSet<PathBuf>,
    ) -> Result<(), Error> {
        let is_hidden =
            |part: &std::ffi::OsStr| part.as_encoded_bytes().starts_with(b".") || part == "__MACOSX";
        let is_wanted = input.trail.as_ref().is_none_or(|trail| !trail.iter().skip(1).any(is_hidden));
        if !is_wanted || !matches!(destination, Destination::Folder(_)) {
            return Ok(());
        }
        let Some(path) = destination.path_for(input, false)? else {
            return Ok(());
        };
        claim(&path, written)?;
        let mut draft = destination.draft(&path)?;
        let copied = input
            .open_as_it_is(self.reading.limit())
            .and_then(|mut source| io::copy(&mut source, &mut draft));
        copied.map_err(|error| Error::cannot_write(&path, &error))?;
        draft.commit()
    }
}

impl Run<'_> {
    fn write(&self, reading: Reading<'_>) -> Finished {
        let input = reading.input();
        let validator = self.converter.validator();
        let failure = |error: Error| not_written(validator.unchecked(&error.to_string()), None);
        let mut output = None;
        let report = reading.read_in_passes(PASSES_OF_CONVERSION, |open| {
            let written = self.destination.path_for(input, true).and_then(|path| {
                let Some(path) = path else {
                    let converted = self.converter.convert_with(open, io::stdout().lock());
                    return converted
                        .map_err(|error| Error::cannot_write("to standard output".as_ref(), &error));
                };
                let mut draft = self.destination.draft(&path)?;
                let relocate = relocation::for_document(input, &path, &self.documents);
                let converted = self.converter.convert_relocated(open, &mut draft, relocate);
                let report = converted.map_err(|error| Error::cannot_write(&path, &error))?;
                output = Some((path, draft));
                Ok(report)
            });
            written.unwrap_or_else(failure)
        });
        // The end of a packed file may yet have shown that it is damaged.
        Finished { output: output.filter(|_| report.written.is_some()), report }
    }
}

fn commit(Finished { mut report, output }: Finished, written: &mut HashSet<PathBuf>) -> Report {
    let Some((path, draft)) = output else {
        return report;
    };
    if let Err(error) = claim(&path, written).and_then(|()| draft.commit()) {
        return not_written(report, Some(error.to_string()));
    }
    if let Some(written) = &mut report.written {
        written.path = Some(path.to_string_lossy().into());
    }
    report
}

/// Two inputs may have one name, and the later must not replace the output of the earlier.
fn claim(path: &Path, written: &mut HashSet<PathBuf>) -> Result<(), Error> {
    if written.insert(path.into()) {
        return Ok(());
    }
    Err(Error::new(format!("{} is the output of an earlier input of this name", path.display())))
}

impl fmt::Debug for Batch<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batch").field("converter", self.converter).finish_non_exhaustive()
    }
}
