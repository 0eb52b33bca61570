//! Writes many documents at once, and hands over their reports in order.

use std::collections::HashSet;
use std::fmt;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityschema_convert::Spool;

use super::destination::Destination;
use super::{Draft, Error, fixing, relocation};
use crate::convert::Converter;
use crate::findings::report::Report;
use crate::fix::Fixer;
use crate::input::{self, Input, Inputs, Opener, Outcome, Progress, Reading, Totals};
use crate::validator::Validator;

/// A conversion reads its document to check it, to find its links, and to write it.
const PASSES_OF_CONVERSION: u64 = 3;

/// Mending reads it to check it, to find its members, to mend some, to check those again, and to write it.
const PASSES_OF_MENDING: u64 = 5;

/// Writes [`Inputs`] anew, to a file or into a folder.
#[must_use]
pub struct Batch<'a> {
    reading: input::Batch<'a>,
    work: Work<'a>,
    keeps_paths: bool,
}

#[derive(Clone, Copy, Debug)]
enum Work<'a> {
    Convert(&'a Converter),
    Fix(Fixer<'a>),
}

/// A document that is finished, but for its last step.
struct Finished {
    report: Report,
    product: Product,
}

/// What waits for its turn to be put in place.
pub(super) enum Product {
    Nothing,
    File(PathBuf, Draft),
    Diff(Spool),
}

/// What one run needs, on any thread.
struct Run<'a> {
    work: Work<'a>,
    destination: Destination,
    /// The full paths of the documents on disk, sorted.
    documents: Arc<[PathBuf]>,
    keeps_paths: bool,
}

impl<'a> Work<'a> {
    fn validator(self) -> &'a Validator {
        match self {
            Self::Convert(converter) => converter.validator(),
            Self::Fix(fixer) => fixer.validator(),
        }
    }

    fn files(self) -> Vec<PathBuf> {
        match self {
            Self::Convert(converter) => converter.files(),
            Self::Fix(fixer) => fixer.validator().files(),
        }
    }
}

impl<'a> Batch<'a> {
    /// A batch that converts one file at a time, on the caller's thread.
    pub fn converting(converter: &'a Converter) -> Self {
        Self {
            reading: input::Batch::new(converter.validator()),
            work: Work::Convert(converter),
            keeps_paths: false,
        }
    }

    /// A batch that mends one file at a time, on the caller's thread.
    pub fn fixing(fixer: Fixer<'a>) -> Self {
        Self { reading: input::Batch::new(fixer.validator()), work: Work::Fix(fixer), keeps_paths: false }
    }

    /// Works on this many files at once.
    pub fn threads(mut self, count: usize) -> Self {
        self.reading = self.reading.threads(count);
        self
    }

    /// Leaves the relative paths in a converted document as they are, for an output that will take its input's place.
    /// Otherwise they are made to lead from the output to where they led. Mending never changes one.
    pub fn keep_paths(mut self) -> Self {
        self.keeps_paths = true;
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
        Destination::choose(output.as_ref(), inputs, self.work.files())?;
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
        take: impl FnMut(&str, Report) -> Result<(), E>,
    ) -> Result<Totals, E> {
        self.run_to(Destination::choose(output.as_ref(), inputs, self.work.files())?, inputs, take)
    }

    /// Replaces each file that is mended, once the new one is whole, checked and on the disk. The others are not
    /// touched. A batch that converts cannot do this.
    pub fn run_in_place<E: From<Error>>(
        &self,
        inputs: &Inputs,
        take: impl FnMut(&str, Report) -> Result<(), E>,
    ) -> Result<Totals, E> {
        self.require_fixing()?;
        self.run_to(Destination::InPlace, inputs, take)
    }

    /// Prints what would be mended to standard output, as a unified diff. A batch that converts cannot do this.
    pub fn run_as_diff<E: From<Error>>(
        &self,
        inputs: &Inputs,
        take: impl FnMut(&str, Report) -> Result<(), E>,
    ) -> Result<Totals, E> {
        self.require_fixing()?;
        self.run_to(Destination::Diff, inputs, take)
    }

    fn require_fixing(&self) -> Result<(), Error> {
        match self.work {
            Work::Fix(_) => Ok(()),
            Work::Convert(_) => Err(Error::new("a conversion needs an output".into())),
        }
    }

    fn run_to<E>(
        &self,
        destination: Destination,
        inputs: &Inputs,
        mut take: impl FnMut(&str, Report) -> Result<(), E>,
    ) -> Result<Totals, E> {
        let mut documents: Vec<PathBuf> =
            inputs.paths().filter_map(|path| path.canonicalize().ok()).collect();
        documents.sort();
        let run =
            Run { work: self.work, destination, documents: documents.into(), keeps_paths: self.keeps_paths };
        let mut totals = Totals { verdict: None, passed_over: inputs.passed_over };
        let mut written = HashSet::new();
        let validator = self.work.validator();
        let mut delivery = validator.delivery();
        self.reading.in_order(
            inputs,
            |reading| run.write(reading),
            |input, outcome| {
                let mut report = match outcome {
                    Outcome::Done(finished) if !input.is_passed_over(&finished.report) => {
                        commit(finished, &mut written)
                    }
                    Outcome::Failed(report) => *report,
                    Outcome::Done(_) | Outcome::NoDocument => {
                        totals.passed_over += 1;
                        match self.copy(input, &run.destination, &mut written) {
                            Ok(()) => return Ok(()),
                            Err(error) => validator.unchecked(&format!("it is not copied: {error}")),
                        }
                    }
                };
                if validator.settings().wants_member_ids {
                    delivery.add(&input.name, &mut report);
                }
                totals.verdict = totals.verdict.max(Some(report.verdict));
                take(&input.name, report)
            },
        )?;
        Ok(totals)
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
        let address = reading.address();
        let passes = if matches!(self.work, Work::Fix(_)) { PASSES_OF_MENDING } else { PASSES_OF_CONVERSION };
        let mut product = Product::Nothing;
        let report = reading.read_in_passes(passes, |open| {
            let made = match self.work {
                Work::Convert(converter) => self.convert(converter, input, open),
                Work::Fix(fixer) => fixing::fix(fixer, input, address, open, &self.destination),
            };
            match made {
                Ok((report, made)) => {
                    product = made;
                    report
                }
                Err(error) => self.work.validator().unchecked(&error.to_string()).not_written(None),
            }
        });
        // The end of a packed file may yet have shown that it is damaged.
        if report.written.is_none() && report.mended.is_none() {
            product = Product::Nothing;
        }
        Finished { report, product }
    }

    fn convert(
        &self,
        converter: &Converter,
        input: &Input,
        open: &mut Opener<'_>,
    ) -> Result<(Report, Product), Error> {
        let Some(path) = self.destination.path_for(input, true)? else {
            let report = converter.convert_with(open, io::stdout().lock()).map_err(fixing::cannot_print)?;
            return Ok((report, Product::Nothing));
        };
        let mut draft = self.destination.draft(&path)?;
        let relocate =
            if self.keeps_paths { None } else { relocation::for_document(input, &path, &self.documents) };
        let converted = converter.convert_relocated(open, &mut draft, relocate);
        let report = converted.map_err(|error| Error::cannot_write(&path, &error))?;
        Ok((report, Product::File(path, draft)))
    }
}

fn commit(Finished { mut report, product }: Finished, written: &mut HashSet<PathBuf>) -> Report {
    let committed = match product {
        Product::Nothing => Ok(()),
        Product::Diff(diff) => fixing::print(&diff),
        Product::File(path, draft) => {
            if let Some(written) = &mut report.written {
                written.path = Some(path.to_string_lossy().into());
            }
            claim(&path, written).and_then(|()| draft.commit())
        }
    };
    match committed {
        Ok(()) => report,
        Err(error) => report.not_written(Some(error.to_string())),
    }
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
        f.debug_struct("Batch").field("work", &self.work).finish_non_exhaustive()
    }
}
