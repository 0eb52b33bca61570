//! Goes through the inputs in order, and opens each archive when its turn comes.
//!
//! What was unpacked of an archive is gone once its last entry is dropped. So however many archives there are, only
//! those whose documents are being checked take space and handles.

use std::fs::File;
use std::io;

use super::archive::{Archive, Standing};
use super::examine::{Content, examine, examine_stream};
use super::fault;
use super::guard::CompressionLimit;
use super::progress::{Meter, Progress};
use super::region::Region;
use super::signature::ArchiveFormat;
use super::source::{Input, Listing, Source};
use super::unpack::unpack;

/// How many archives may lie within each other. An archive can be made to hold itself.
const MAX_DEPTH: usize = 5;

/// Gives the documents, and the files that cannot be read.
pub struct Walk<'a> {
    top: std::slice::Iter<'a, Input>,
    /// What is left of each open archive, the innermost last.
    open_archives: Vec<std::vec::IntoIter<Input>>,
    limit: CompressionLimit,
    meter: &'a Meter<'a>,
    /// The files that have turned out to be no documents, until they are taken.
    pub others: Vec<Input>,
}

impl<'a> Walk<'a> {
    pub fn new(inputs: &'a [Input], limit: CompressionLimit, meter: &'a Meter<'a>) -> Self {
        Self { top: inputs.iter(), open_archives: Vec::new(), limit, meter, others: Vec::new() }
    }

    fn next_file(&mut self) -> Option<Input> {
        while let Some(entries) = self.open_archives.last_mut() {
            if let Some(input) = entries.next() {
                return Some(input);
            }
            self.open_archives.pop();
        }
        self.top.next().cloned()
    }

    /// A stream becomes [`Source::Stream`] by this.
    fn examine(&self, input: &mut Input) -> Content {
        let (content, stream) = match &input.source {
            Source::StandardInput => examine_stream(input, io::stdin(), self.limit),
            Source::File(path) if !path.is_file() => match File::open(path) {
                Ok(pipe) => examine_stream(input, pipe, self.limit),
                Err(error) => return Content::Unreadable(error),
            },
            _ => return examine(input, self.limit),
        };
        input.source = Source::Stream(stream);
        content
    }

    fn enter(&mut self, input: &Input, format: ArchiveFormat) -> io::Result<()> {
        let listing = Listing::of(self.open_archive(input, format)?, input.trail.as_deref());
        self.others.extend(listing.others);
        self.meter.update(|progress| replace(progress, input, &listing.inputs));
        self.open_archives.push(listing.inputs.into_iter());
        Ok(())
    }

    fn open_archive(&self, input: &Input, format: ArchiveFormat) -> io::Result<Archive> {
        let mut region = match &input.source {
            Source::File(path) => Region::of_file(path)?,
            Source::Stream(stream) => Region::spool(stream.clone())?,
            Source::Entry(entry) if entry.archive().depth() == MAX_DEPTH => {
                let reason = format!("it is an archive within {MAX_DEPTH} others; unpack the outer ones");
                return Err(fault::refusal(reason));
            }
            Source::Entry(entry) => entry.region(self.limit)?,
            Source::StandardInput | Source::Unreadable { .. } => {
                return Err(io::ErrorKind::Unsupported.into());
            }
        };
        let standing = match &input.source {
            Source::Entry(entry) => Standing::within(&input.name, entry),
            _ => Standing::outermost(&input.name, &region),
        };
        let allowance = standing.allowance;
        let unpacked = unpack(region.reader(), move || allowance, self.limit)?;
        if unpacked.was_compressed {
            region = Region::spool(unpacked.content)?;
        }
        Archive::read(&region, format, standing, self.limit)
    }
}

impl Iterator for Walk<'_> {
    type Item = Input;

    fn next(&mut self) -> Option<Input> {
        loop {
            let mut input = self.next_file()?;
            let error = match self.examine(&mut input) {
                Content::Document => return Some(input),
                Content::Other => {
                    self.meter.update(|progress| replace(progress, &input, &[]));
                    self.others.push(input);
                    continue;
                }
                Content::Archive(format) => match self.enter(&input, format) {
                    Ok(()) => continue,
                    Err(error) => error,
                },
                Content::Unreadable(error) => error,
            };
            return Some(Input { size: input.size, ..Input::unreadable(input.name, error) });
        }
    }
}

/// Counts the files in a file in its place.
fn replace(progress: &mut Progress, file: &Input, contents: &[Input]) {
    progress.files = progress.files.saturating_sub(1) + contents.len();
    progress.bytes = progress.bytes.saturating_sub(file.size);
    for input in contents {
        progress.bytes = progress.bytes.saturating_add(input.size);
    }
}
