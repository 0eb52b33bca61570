//! Reads a city model, one child of the root at a time.

use std::collections::VecDeque;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::Model;
use super::city_objects::take_object;
use crate::error::Result;
use crate::read::{Frame, Parser};
use crate::reflect::inherited_mut;
use crate::{Error, ErrorKind, Schema};

/// Reads a CityGML document from any source, in any encoding that XML allows.
pub struct Reader<M: Model, R> {
    parser: Parser<R>,
    /// What has been read and not been yielded.
    model: M,
    /// `None` before the root's attributes are read, after its end, and after a fatal error.
    frame: Option<Frame>,
    /// Whether reading the root's attributes has been tried.
    has_begun: bool,
    /// How many members stay in the model, before any new one, because [`Self::members`] found no city object in them.
    retained_members: usize,
    /// The city objects from `gml:featureMembers` that are still to be yielded.
    listed_objects: VecDeque<M::CityObject>,
    /// An error that waits until the member before it has been yielded.
    pending_error: Option<Error>,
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
        let parser = Parser::open(source, &[M::SCHEMA])?;
        parser.require_root(M::INFO)?;
        Ok(Self {
            parser,
            model: M::blank(),
            frame: None,
            has_begun: false,
            retained_members: 0,
            listed_objects: VecDeque::new(),
            pending_error: None,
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
        while self.read_child()? {}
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
            && self.parser.is_at_start_tag()
            && self.parser.fits_before(self.model.info(), M::MEMBERS)
        {
            self.read_child()?;
        }
        Ok(&self.model)
    }

    /// Reads the root's attributes, once.
    fn begin(&mut self) -> Result<()> {
        if self.has_begun {
            return Ok(());
        }
        self.has_begun = true;
        let frame = self.parser.begin(&mut self.model, None)?;
        // The parser hands an object its extras at the end tag, which is too late for `header`.
        if let Some(extras) = self.model.extras_mut() {
            extras.clone_from(frame.extras());
        }
        self.frame = Some(frame);
        Ok(())
    }

    /// Reads the next child of the root into the model, and says whether there was one.
    fn read_child(&mut self) -> Result<bool> {
        self.begin()?;
        // Reading goes on only if the frame is put back.
        let Some(mut frame) = self.frame.take() else { return Ok(false) };
        if !self.parser.is_at_start_tag() {
            self.parser.finish(&mut self.model, frame)?;
            self.parser.advance()?;
            return Ok(false);
        }

        let member_count = members_of(&mut self.model).len();
        let sibling_count = self.parser.sibling_count();
        let Err(error) = self.parser.child(&mut self.model, &mut frame) else {
            self.frame = Some(frame);
            return Ok(true);
        };

        // The child is whole if the fault is text after it, or XML that breaks off there.
        let is_whole = frame.has_ended_child(sibling_count);
        if !is_whole {
            members_of(&mut self.model).truncate(member_count);
        }
        if error.kind() == ErrorKind::Invalid {
            if !is_whole {
                self.parser.skip_child(sibling_count)?;
            }
            self.frame = Some(frame);
        }
        Err(error)
    }

    /// Reads on until there is a new member, and takes it out of the model.
    fn next_member(&mut self) -> Option<Result<M::Member>> {
        loop {
            let members = members_of(&mut self.model);
            if members.len() > self.retained_members {
                return Some(Ok(members.remove(self.retained_members)));
            }
            if let Some(error) = self.pending_error.take() {
                return Some(Err(error));
            }
            match self.read_child() {
                Ok(true) => {}
                Ok(false) => return None,
                Err(error) => self.pending_error = Some(error),
            }
        }
    }

    /// The next city object: first those of the members, then those of `gml:featureMembers`.
    fn next_city_object(&mut self) -> Option<Result<M::CityObject>> {
        while let Some(member) = self.next_member() {
            let mut member = match member {
                Ok(member) => member,
                Err(error) => return Some(Err(error)),
            };
            if let Some(object) = take_object(&mut member) {
                return Some(Ok(object));
            }
            members_of(&mut self.model).insert(self.retained_members, member);
            self.retained_members += 1;
        }
        self.listed_objects.extend(self.model.take_listed());
        self.listed_objects.pop_front().map(Ok)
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
        self.0.next_city_object()
    }
}

fn members_of<M: Model>(model: &mut M) -> &mut Vec<M::Member> {
    inherited_mut(model.field_mut(M::MEMBERS))
}
