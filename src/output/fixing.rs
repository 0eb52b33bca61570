//! What a batch does with one document when it mends.

use std::fs::Metadata;
use std::io::{self, Write};
use std::path::Path;

use cityschema_convert::Spool;

use super::Error;
use super::batch::Product;
use super::destination::Destination;
use crate::findings::report::Report;
use crate::fix::Fixer;
use crate::input::{Input, Opener, Source};
use crate::local::Address;

/// `address` is where the document lies.
pub fn fix(
    fixer: Fixer<'_>,
    input: &Input,
    address: Option<Address>,
    open: &mut Opener<'_>,
    destination: &Destination,
) -> Result<(Report, Product), Error> {
    let stamp_before = stamp(input);
    let mending = match fixer.mend(address, &mut *open) {
        Ok(mending) => mending,
        Err(report) => return Ok((*report, Product::Nothing)),
    };
    if matches!(destination, Destination::InPlace) && mending.is_unchanged() {
        return Ok((mending.report, Product::Nothing));
    }
    let original = open().map_err(|error| Error::new(format!("cannot read: {error}")))?;
    if matches!(destination, Destination::Diff) {
        let mut diff = Spool::file();
        let report = mending.write_diff(&input.name, original, &mut diff).map_err(cannot_print)?;
        return Ok((report, Product::Diff(diff.into())));
    }
    let Some(path) = destination.path_for(input, true)? else {
        return Ok((mending.write(original, io::stdout().lock()).map_err(cannot_print)?, Product::Nothing));
    };
    let mut draft = destination.draft(&path)?;
    let report = mending.write(original, &mut draft).map_err(|error| Error::cannot_write(&path, &error))?;
    // The edits were made for the text of the first reading.
    if stamp(input) != stamp_before {
        return Err(Error::new("it has changed while it was mended".into()));
    }
    Ok((report, Product::File(path, draft)))
}

pub fn print(diff: &Spool) -> Result<(), Error> {
    let mut output = io::stdout().lock();
    io::copy(&mut diff.reader(), &mut output).and_then(|_| output.flush()).map_err(cannot_print)
}

pub fn cannot_print(error: io::Error) -> Error {
    Error::cannot_write(Path::new("to standard output"), &error)
}

/// What tells that a file has been written to.
fn stamp(input: &Input) -> Option<impl PartialEq + use<>> {
    let Source::File(path) = &input.source else {
        return None;
    };
    let metadata: Metadata = path.metadata().ok()?;
    Some((metadata.len(), metadata.modified().ok()))
}
