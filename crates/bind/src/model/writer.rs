//! Writes a city model, whole or one member at a time.

use std::fs::File;
use std::io::Write;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use super::{IntoCityObject, Model};
use crate::error::Result;
use crate::write::{EndTag, OpenElement, Output, OutputName, Parent};
use crate::{Error, WriteOptions};

/// Members are gathered until they have this many bytes, so that the sink needs no buffer.
const BUFFER_SIZE: usize = 64 * 1024;

/// Writes a CityGML document, with the conventional prefixes.
///
/// This copies a file member by member, with its appearances:
///
/// ```no_run
/// use cityschema_types::v2::{Reader, Writer};
///
/// let mut reader = Reader::open("tile.gml")?;
/// let mut writer = Writer::create("copy.gml")?.begin(reader.header()?)?;
/// let mut objects = reader.members();
/// for object in &mut objects {
///     writer.write_object(object?)?;
/// }
/// writer.finish_with(objects.model())?;
/// # Ok::<(), cityschema_types::Error>(())
/// ```
pub struct Writer<M, W> {
    sink: W,
    path: Option<PathBuf>,
    options: WriteOptions,
    model: PhantomData<fn(M)>,
}

/// A document whose members are being written. It is complete only after [`Self::finish`].
#[must_use = "the document is incomplete until `finish` is called"]
pub struct ModelWriter<M, W> {
    sink: W,
    path: Option<PathBuf>,
    output: Output,
    root: OpenElement,
    /// The text of the properties that follow the members.
    tail: String,
    model: PhantomData<fn(M)>,
}

impl<M: Model> Writer<M, File> {
    /// Creates or replaces a file.
    pub fn create(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let file = File::create(path).map_err(|error| Error::from(error).in_file(Some(path)))?;
        Ok(Self { path: Some(path.into()), ..Self::new(file) })
    }
}

impl<M: Model, W: Write> Writer<M, W> {
    /// The sink needs no buffer.
    pub fn new(sink: W) -> Self {
        Self { sink, path: None, options: WriteOptions::new(), model: PhantomData }
    }

    /// Replaces the options.
    #[must_use]
    pub fn options(self, options: WriteOptions) -> Self {
        Self { options, ..self }
    }

    /// Writes a whole model. Nothing is written if it is faulty.
    pub fn write(self, model: &M) -> Result<()> {
        crate::to_xml(model, self.sink, &self.options.schema(M::SCHEMA))
            .map_err(|error| error.in_file(self.path.as_deref()))
    }

    /// The same writer with another sink, and the sink that it had.
    #[cfg(feature = "upgrade")]
    pub(crate) fn with_sink<Other>(self, sink: Other) -> (Writer<M, Other>, W) {
        (Writer { sink, path: None, options: self.options, model: PhantomData }, self.sink)
    }

    /// Writes the model's own properties and the members that it has, for more members to follow.
    pub fn begin(self, model: &M) -> Result<ModelWriter<M, W>> {
        let mut output = Output::new(&self.options.schema(M::SCHEMA));
        let after_members = M::MEMBERS + 1;
        let field_count = model.info().fields.len();

        let root = output.start_object(OutputName::Static(M::INFO.name), model, None, &Parent::default())?;
        let mut parent = Parent::new(model, &Parent::default());
        output.content(model, 0..after_members, &mut parent)?;
        output.end_head()?;

        // The model is not at hand in `finish`, so the fields after the members are written now and set aside.
        let head_length = output.text.len();
        if after_members < field_count {
            output.content(model, after_members..field_count, &mut parent)?;
        }
        output.commit_ids();
        let tail = output.text.split_off(head_length);
        Ok(ModelWriter { sink: self.sink, path: self.path, output, root, tail, model: PhantomData })
    }
}

impl<M: Model, W: Write> ModelWriter<M, W> {
    /// Writes a city object in a `cityObjectMember`. If it is faulty, none of it is written, and others can follow.
    ///
    /// It takes a struct such as `Building`, the enum `CityObject`, a `Box` and a reference.
    pub fn write_object<Way>(&mut self, object: impl IntoCityObject<M::CityObject, Way>) -> Result<()> {
        self.write_member(&M::Member::from(object.into_city_object()))
    }

    /// Writes a member of any kind.
    pub fn write_member(&mut self, member: &M::Member) -> Result<()> {
        self.output.member(&crate::reflect::item::<M::Member>(), member)?;
        if self.output.text.len() >= BUFFER_SIZE {
            self.flush()?;
        }
        Ok(())
    }

    /// Ends the document, and returns the sink.
    pub fn finish(mut self) -> Result<W> {
        self.output.text.push_str(&self.tail);
        self.output.end_element(self.root, EndTag::OnNewLine);
        self.output.text.push('\n');
        let written = self.sink.write_all(self.output.text.as_bytes()).and_then(|()| self.sink.flush());
        written.map_err(|error| Error::from(error).in_file(self.path.as_deref()))?;
        Ok(self.sink)
    }

    /// Ends a copy with what a reader has not yielded, such as global appearances: the members of `rest`, and the
    /// properties that follow them.
    pub fn finish_with(mut self, rest: &M) -> Result<W> {
        self.tail.clear();
        let mut parent = Parent::new(rest, &Parent::default());
        self.output.content(rest, M::MEMBERS..rest.info().fields.len(), &mut parent)?;
        self.finish()
    }

    fn flush(&mut self) -> Result<()> {
        let written = self.sink.write_all(self.output.text.as_bytes());
        self.output.text.clear();
        written.map_err(|error| Error::from(error).in_file(self.path.as_deref()))
    }
}
