//! Writes a document of any version.

use std::io::{self, Write};

use cityschema_convert::Spool;
use tempfile::SpooledTempFile;

use super::{Change, Open, from_conversion, start, version_of};
use crate::error::Result;
use crate::{IntoCityObject, Model, ModelWriter, Version, Writer};

/// Like a [`ModelWriter`], for another version. The sink gets nothing before [`Self::finish`], since a later member can
/// change an earlier one. Until then the document waits, beyond 4 MiB in a temporary file.
#[must_use = "nothing is written until `finish` is called"]
pub struct ConvertingWriter<M, W> {
    original: ModelWriter<M, SpooledTempFile>,
    sink: W,
    version: Version,
}

impl<M: Model, W: Write> Writer<M, W> {
    /// Writes a whole model as another version, and says what that has changed or lost.
    ///
    /// ```no_run
    /// use cityschema_types::{Version, v3};
    ///
    /// let model = v3::Reader::open_any("any-version.gml")?.read()?;
    /// for change in v3::Writer::create("v2.gml")?.write_as(Version::V2, &model)? {
    ///     println!("{}", change.message);
    /// }
    /// # Ok::<(), cityschema_types::Error>(())
    /// ```
    pub fn write_as(self, version: Version, model: &M) -> Result<Vec<Change>> {
        self.begin_as(version, model)?.finish()
    }

    /// Like [`Self::begin`], for another version.
    pub fn begin_as(self, version: Version, model: &M) -> Result<ConvertingWriter<M, W>> {
        let (writer, sink) = self.with_sink(Spool::file());
        Ok(ConvertingWriter { original: writer.begin(model)?, sink, version })
    }
}

impl<M: Model, W: Write> ConvertingWriter<M, W> {
    /// As [`ModelWriter::write_object`].
    pub fn write_object<Way>(&mut self, object: impl IntoCityObject<M::CityObject, Way>) -> Result<()> {
        self.original.write_object(object)
    }

    /// As [`ModelWriter::write_member`].
    pub fn write_member(&mut self, member: &M::Member) -> Result<()> {
        self.original.write_member(member)
    }

    /// Converts the document into the sink. The lines of the changes are those of the document before that.
    pub fn finish(self) -> Result<Vec<Change>> {
        convert::<M>(self.original.finish()?, self.version, self.sink)
    }

    /// The same after [`ModelWriter::finish_with`].
    pub fn finish_with(self, rest: &M) -> Result<Vec<Change>> {
        convert::<M>(self.original.finish_with(rest)?, self.version, self.sink)
    }
}

fn convert<M: Model>(
    document: SpooledTempFile,
    version: Version,
    mut sink: impl Write,
) -> Result<Vec<Change>> {
    let spool = Spool::from(document);
    let own_version = version_of::<M>()?;
    if version == own_version {
        io::copy(&mut spool.reader(), &mut sink)?;
        sink.flush()?;
        return Ok(Vec::new());
    }
    let open: Open = Box::new(move || Ok(Box::new(spool.reader())));
    let mut conversion = start(own_version, version, open)?;
    let mut sink = io::BufWriter::new(sink);
    let mut part = String::new();
    let mut has_more = true;
    while has_more {
        has_more = conversion.write_next(&mut part).map_err(from_conversion)?;
        sink.write_all(part.as_bytes())?;
        part.clear();
    }
    sink.flush()?;
    Ok(conversion.remarks().iter().map(Change::of).collect())
}
