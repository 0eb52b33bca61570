//! Writes a city model, whole or one member at a time.

use std::fs::File;
use std::io::Write;
use std::marker::PhantomData;
use std::path::Path;

use super::Model;
use crate::WriteOptions;
use crate::error::Result;
use crate::write::{EndTag, OpenElement, Output, OutputName, Parent};

/// Members are gathered until they have this many bytes, so that the sink needs no buffer.
const BUFFER_SIZE: usize = 64 * 1024;

/// Writes a CityGML document, with the conventional prefixes.
pub struct Writer<M, W> {
    sink: W,
    options: WriteOptions,
    model: PhantomData<fn(M)>,
}

/// A document whose members are being written. It is complete only after [`Self::finish`].
#[must_use = "the document is incomplete until `finish` is called"]
pub struct ModelWriter<M, W> {
    sink: W,
    output: Output,
    root: OpenElement,
    /// The text of the properties that follow the members.
    tail: String,
    model: PhantomData<fn(M)>,
}

impl<M: Model> Writer<M, File> {
    /// Creates or replaces a file.
    pub fn create(path: impl AsRef<Path>) -> Result<Self> {
        Ok(Self::new(File::create(path)?))
    }
}

impl<M: Model, W: Write> Writer<M, W> {
    /// The sink needs no buffer.
    pub fn new(sink: W) -> Self {
        Self { sink, options: WriteOptions::new(), model: PhantomData }
    }

    /// Replaces the options.
    #[must_use]
    pub fn options(self, options: WriteOptions) -> Self {
        Self { options, ..self }
    }

    /// Writes a whole model. Nothing is written if it is faulty.
    pub fn write(self, model: &M) -> Result<()> {
        crate::to_xml(model, self.sink, &self.options.schema(M::SCHEMA))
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
        Ok(ModelWriter { sink: self.sink, output, root, tail, model: PhantomData })
    }
}

impl<M: Model, W: Write> ModelWriter<M, W> {
    /// Writes a city object in a `cityObjectMember`. If it is faulty, none of it is written, and others can follow.
    pub fn write_object(&mut self, object: impl Into<M::CityObject>) -> Result<()> {
        let object: M::CityObject = object.into();
        self.write_member(&M::Member::from(object))
    }

    /// Writes a member of any kind.
    pub fn write_member(&mut self, member: &M::Member) -> Result<()> {
        self.output.member(&crate::reflect::item::<M::Member>(), member)?;
        if self.output.text.len() >= BUFFER_SIZE {
            self.sink.write_all(self.output.text.as_bytes())?;
            self.output.text.clear();
        }
        Ok(())
    }

    /// Ends the document, and returns the sink.
    pub fn finish(mut self) -> Result<W> {
        self.output.text.push_str(&self.tail);
        self.output.end_element(self.root, EndTag::OnNewLine);
        self.output.text.push('\n');
        self.sink.write_all(self.output.text.as_bytes())?;
        self.sink.flush()?;
        Ok(self.sink)
    }
}
