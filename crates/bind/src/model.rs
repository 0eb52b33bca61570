//! A city model, read or written whole or one member at a time.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;

use cityschema_xml::Event;

use crate::read::{Frame, Parser, Probe, Result, starts_with};
use crate::reflect::{Choice, Item, Layout, Node, Object, Shape, ShapeMut, Term, copy, downcast_mut};
use crate::write::{Level, Open, Output, Tag};
use crate::{Element, ErrorKind, Schema, WriteOptions};

/// The `CityModel` of a version.
pub trait Model: Element + Object {
    /// A property that holds a member: `cityObjectMember`, `appearanceMember` and so on.
    type Member: Item + From<Self::CityObject>;
    /// The version's `CityObject`.
    type CityObject: Item + Choice;

    #[doc(hidden)]
    const SCHEMA: &'static Schema;
    /// The index of the field of the members.
    #[doc(hidden)]
    const MEMBERS: usize;

    /// Takes the city objects out of `gml:featureMembers`, in the versions that have it.
    #[doc(hidden)]
    fn take_listed(&mut self) -> Vec<Self::CityObject> {
        Vec::new()
    }
}

fn members_of<M: Model>(model: &mut M) -> &mut Vec<M::Member> {
    crate::reflect::inherited_mut(model.field_mut(M::MEMBERS))
}

/// Reads a CityGML document from any source, in any encoding that XML allows.
pub struct Reader<M: Model, R> {
    parser: Parser<R>,
    model: M,
    /// `None` before the root's attributes are read, and after its end.
    frame: Option<Frame>,
    has_begun: bool,
    /// Members that [`Self::members`] has passed over.
    passed: usize,
    listed: VecDeque<M::CityObject>,
    /// A fault that follows a member which is still to be yielded.
    held_back: Option<crate::Error>,
}

impl<M: Model> Reader<M, File> {
    /// Opens a file.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::new(File::open(path)?)
    }
}

impl<M: Model, R: Read> Reader<M, R> {
    /// Reads up to the root element, which must be this version's `CityModel`. The source needs no buffer.
    pub fn new(source: R) -> Result<Self> {
        let mut parser = Parser::open(source)?;
        parser.add_schema(M::SCHEMA);
        parser.require_root(M::INFO)?;
        Ok(Self {
            parser,
            model: M::blank(),
            frame: None,
            has_begun: false,
            passed: 0,
            listed: VecDeque::new(),
            held_back: None,
        })
    }

    /// Reads the elements of an ADE into their generated types. Without this they are kept as unknown content.
    #[must_use]
    pub fn with(mut self, ade: &'static Schema) -> Self {
        self.parser.add_schema(ade);
        self
    }

    /// Reads the whole document, or the rest of it. It fails at the first fault.
    pub fn read(mut self) -> Result<M> {
        while self.step()? {}
        Ok(self.model)
    }

    /// The top-level city objects, one at a time. Other members, such as appearances and links, stay in the
    /// [model](CityObjects::model).
    ///
    /// After an error of the kind [`Invalid`](ErrorKind::Invalid), the iterator goes on with the next member.
    pub fn members(self) -> CityObjects<M, R> {
        CityObjects(self)
    }

    /// Like [`Self::members`], but yields every member in its property, so that nothing is left behind.
    pub fn all_members(self) -> AllMembers<M, R> {
        AllMembers(self)
    }

    /// Reads up to the first member, and returns the model's own properties, such as its name and envelope.
    pub fn header(&mut self) -> Result<&M> {
        self.begin()?;
        while self.frame.is_some()
            && self.parser.event == Event::Start
            && self.parser.fits_before(self.model.info(), M::MEMBERS)
        {
            self.step()?;
        }
        Ok(&self.model)
    }

    fn begin(&mut self) -> Result<()> {
        if !std::mem::replace(&mut self.has_begun, true) {
            let frame = self.parser.begin(&mut self.model, None)?;
            self.model.extras_mut().into_iter().for_each(|extras| extras.clone_from(frame.extras()));
            self.frame = Some(frame);
        }
        Ok(())
    }

    /// Reads the next child of the root into the model, and says whether there was one.
    fn step(&mut self) -> Result<bool> {
        self.begin()?;
        let Some(mut frame) = self.frame.take() else { return Ok(false) };
        if self.parser.event != Event::Start {
            self.parser.finish(&mut self.model, frame)?;
            return self.parser.advance().map(|()| false);
        }
        let (members, siblings) = (members_of(&mut self.model).len(), self.parser.sibling_count());
        let read = self.parser.child(&mut self.model, &mut frame);
        if let Err(error) = &read {
            let is_fatal = error.kind() != ErrorKind::Invalid;
            // The child is whole if the fault is text after it, or XML that breaks off there.
            if !frame.has_ended_child(siblings) {
                members_of(&mut self.model).truncate(members);
                if !is_fatal {
                    self.parser.skip_child(siblings)?;
                }
            }
            if is_fatal {
                return read.map(|()| false);
            }
        }
        self.frame = Some(frame);
        read.map(|()| true)
    }

    fn next_member(&mut self) -> Option<Result<M::Member>> {
        loop {
            let members = members_of(&mut self.model);
            if members.len() > self.passed {
                return Some(Ok(members.remove(self.passed)));
            }
            if let Some(error) = self.held_back.take() {
                return Some(Err(error));
            }
            match self.step() {
                Ok(true) => {}
                Ok(false) => return None,
                Err(error) => self.held_back = Some(error),
            }
        }
    }
}

/// The iterator of [`Reader::members`].
pub struct CityObjects<M: Model, R>(Reader<M, R>);

/// The iterator of [`Reader::all_members`].
pub struct AllMembers<M: Model, R>(Reader<M, R>);

impl<M: Model, R> CityObjects<M, R> {
    /// What has been read and not been yielded.
    pub fn model(&self) -> &M {
        &self.0.model
    }
}

impl<M: Model, R> AllMembers<M, R> {
    /// The model's own properties, as far as they have been read.
    pub fn model(&self) -> &M {
        &self.0.model
    }
}

impl<M: Model, R: Read> Iterator for AllMembers<M, R> {
    type Item = Result<M::Member>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_member()
    }
}

impl<M: Model, R: Read> Iterator for CityObjects<M, R> {
    type Item = Result<M::CityObject>;

    fn next(&mut self) -> Option<Self::Item> {
        let reader = &mut self.0;
        while let Some(member) = reader.next_member() {
            let mut member = match member {
                Ok(member) => member,
                Err(error) => return Some(Err(error)),
            };
            if let Some(object) = take_object(&mut member) {
                return Some(Ok(object));
            }
            members_of(&mut reader.model).insert(reader.passed, member);
            reader.passed += 1;
        }
        reader.listed.extend(reader.model.take_listed());
        reader.listed.pop_front().map(Ok)
    }
}

/// Takes the city object out of a member, through its property and whatever enum of features it is held in.
fn take_object<C: Item + Choice>(node: &mut dyn Node) -> Option<C> {
    if let Some(object) = downcast_mut::<Box<C>>(node) {
        return Some(std::mem::replace(&mut **object, C::blank()));
    }
    match node.shape_mut() {
        ShapeMut::Object(wrapper) if wrapper.info().layout == Layout::Wrapper => {
            take_object(wrapper.field_mut(0))
        }
        ShapeMut::Slot(slot) => take_object(slot.item_mut(0)?),
        ShapeMut::Choice(choice) => take_object(choice.get_mut()).or_else(|| as_city_object(choice)),
        _ => None,
    }
}

/// A copy of a feature as a city object, if it is one.
fn as_city_object<C: Item + Choice>(feature: &dyn Choice) -> Option<C> {
    let (number, payload) = feature.get();
    let (namespace, local, heads, content) = match (feature.info().variant(number).term, payload.shape()) {
        (Term::Element(name), _) => (name.namespace, name.local, &[][..], payload),
        (_, Shape::Extension(extension)) => {
            (extension.namespace(), extension.local_name(), extension.info()?.heads, extension.node())
        }
        _ => return None,
    };
    let mut object = C::blank();
    let variant = object.info().variants.iter().find(|variant| match variant.term {
        // Its further heads let a cityObjectMember hold other features.
        Term::Extension { heads: [city_object, ..], .. } => heads.contains(city_object),
        _ => starts_with(variant, &Probe { namespace, local, heads, is_guessed: false }),
    })?;
    object.select(variant.number);
    copy(if variant.is_extension() { payload } else { content }, object.get_mut());
    Some(object)
}

/// Takes the city objects out of a list of features.
#[doc(hidden)]
pub fn take_objects<F: Choice, C: Item + Choice>(features: Option<&mut Vec<F>>) -> Vec<C> {
    let mut objects = Vec::new();
    features.into_iter().for_each(|features| {
        features.retain(|feature| as_city_object(feature).map(|object| objects.push(object)).is_none())
    });
    objects
}

/// Writes a CityGML document, with the conventional prefixes.
pub struct Writer<M, W> {
    sink: W,
    options: WriteOptions,
    model: std::marker::PhantomData<fn(M)>,
}

/// A document whose members are being written. It is complete only after [`Self::finish`].
#[must_use = "the document is incomplete until `finish` is called"]
pub struct ModelWriter<M, W> {
    sink: W,
    output: Output,
    root: Open,
    /// What follows the members.
    tail: String,
    model: std::marker::PhantomData<fn(M)>,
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
        Self { sink, options: WriteOptions::new(), model: std::marker::PhantomData }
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
        let root = output.start_object(Tag::Static(M::INFO.name), model, None, &Level::default())?;
        let mut level = Level::of(model, &Level::default());
        output.content(model, 0..M::MEMBERS + 1, &mut level)?;
        output.end_head()?;
        let head = output.text.len();
        if M::MEMBERS + 1 < model.info().fields.len() {
            output.content(model, M::MEMBERS + 1..model.info().fields.len(), &mut level)?;
        }
        output.settle();
        let tail = output.text.split_off(head);
        Ok(ModelWriter { sink: self.sink, output, root, tail, model: std::marker::PhantomData })
    }
}

impl<M: Model, W: Write> ModelWriter<M, W> {
    /// Writes a city object in a `cityObjectMember`. If it is faulty, none of it is written, and others can follow.
    pub fn write_object(&mut self, object: impl Into<M::CityObject>) -> Result<()> {
        self.write_member(&object.into().into())
    }

    /// Writes a member of any kind.
    pub fn write_member(&mut self, member: &M::Member) -> Result<()> {
        const BUFFER: usize = 64 << 10;
        self.output.member(&crate::reflect::item::<M::Member>(), member)?;
        if self.output.text.len() >= BUFFER {
            self.sink.write_all(self.output.text.as_bytes())?;
            self.output.text.clear();
        }
        Ok(())
    }

    /// Ends the document, and returns the sink.
    pub fn finish(mut self) -> Result<W> {
        self.output.text.push_str(&self.tail);
        self.output.end(self.root, false);
        self.output.text.push('\n');
        self.sink.write_all(self.output.text.as_bytes())?;
        self.sink.flush()?;
        Ok(self.sink)
    }
}
