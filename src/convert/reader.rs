//! A conversion as something to read from.

use std::fmt;
use std::io::{self, Read};

use cityschema_convert::{Spool, SpoolReader};

use super::findings::Conclusion;

use super::{Converter, Source};
use crate::findings::report::Report;

type Open = Box<dyn FnMut() -> io::Result<SpoolReader> + Send>;

/// A document as another version of CityGML, from [`Converter::reader`].
pub struct Converting {
    source: Source<SpoolReader, Open>,
    /// On the input.
    report: Report,
    conclusion: Conclusion,
    block: io::Cursor<Vec<u8>>,
    has_more: bool,
}

impl Converting {
    pub(super) fn new(converter: &Converter, spool: Spool) -> io::Result<Self> {
        let mut open: Open = Box::new(move || Ok(spool.reader()));
        let report = converter.validator.validate_with(&mut open);
        let source = converter.begin(&report, open, None).map_err(|reason| {
            let of_finding =
                || report.findings.last().map(|last| format!("line {}: {}", last.line, last.message));
            let of_limit = || report.skipped.first().map(|skipped| skipped.reason.clone());
            io::Error::new(
                io::ErrorKind::InvalidData,
                reason.or_else(of_finding).or_else(of_limit).unwrap_or_default(),
            )
        })?;
        Ok(Self {
            source,
            report,
            conclusion: converter.conclusion(),
            block: io::Cursor::default(),
            has_more: true,
        })
    }

    /// The faults of the input, and what has been changed or lost in the part that has been read.
    pub fn report(&self) -> Report {
        self.conclusion.apply(self.report.clone(), self.source.remarks())
    }
}

impl Read for Converting {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.block.read(buffer)?;
            if count > 0 || buffer.is_empty() || !self.has_more {
                return Ok(count);
            }
            self.block.set_position(0);
            self.has_more = self.source.fill(self.block.get_mut())?;
        }
    }
}

impl fmt::Debug for Converting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Converting").field("from", &self.report.citygml).finish_non_exhaustive()
    }
}
