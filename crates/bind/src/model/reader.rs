//! Reads a city model, one child of the root at a time.

use std::collections::VecDeque;
use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use cityschema_xml::Sequel;
use cityschema_xml::chunks::Chunk;

use super::city_objects::take_object;
use super::parallel::Sharing;
use super::{Model, members_of};
use crate::error::Result;
use crate::explore::surroundings;
use crate::read::{Frame, Parser, Setup};
use crate::{Error, ErrorKind, Schema};

/// After threads have failed on a chunk, they start again when the reader has less than this much text left in hand.
const MAX_BYTES_IN_HAND: usize = 256 << 10;

/// Reads a CityGML document from any source, in any encoding that XML allows.
///
/// ```no_run
/// use cityschema_types::Explore;
/// use cityschema_types::v2::Reader;
///
/// for object in Reader::open("tile.gml")?.threads(4).members() {
///     let object = object?;
///     println!("{:?} lies in {:?}", object.gml_id(), object.envelope()?);
/// }
/// # Ok::<(), cityschema_types::Error>(())
/// ```
pub struct Reader<M: Model, R> {
    parser: Parser<R>,
    path: Option<PathBuf>,
    threads: usize,
    /// The document up to the root's first child, if it can be shared among threads.
    head: Option<String>,
    /// Set while other threads read. The mutex is never locked, and only keeps the reader `Sync`.
    sharing: Option<Mutex<Sharing<M>>>,
    has_met_member: bool,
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
        let path = path.as_ref();
        Self::named(File::open(path).map_err(Error::from).and_then(Self::new), path)
    }
}

impl<M: Model, R: Read> Reader<M, R> {
    /// Reads up to the root element, which must be this version's `CityModel`. The source needs no buffer.
    pub fn new(source: R) -> Result<Self> {
        let parser = Parser::open(source, &[M::SCHEMA])?;
        parser.require_root(M::INFO)?;
        Ok(Self {
            parser,
            path: None,
            threads: 1,
            head: None,
            sharing: None,
            has_met_member: false,
            model: M::blank(),
            frame: None,
            has_begun: false,
            retained_members: 0,
            listed_objects: VecDeque::new(),
            pending_error: None,
        })
    }

    /// Makes a reader's errors name its file, and so the error of opening it.
    pub(crate) fn named(reader: Result<Self>, path: &Path) -> Result<Self> {
        match reader {
            Ok(reader) => Ok(Self { path: Some(path.into()), ..reader }),
            Err(error) => Err(error.in_file(Some(path))),
        }
    }

    #[cfg(feature = "upgrade")]
    pub(crate) fn without_positions(mut self) -> Self {
        self.parser.setup_mut().hides_positions = true;
        self
    }

    #[cfg(feature = "upgrade")]
    pub(crate) fn source(&self) -> &R {
        self.parser.xml.source()
    }

    /// Reads the members on this many threads, with the same results in the same order.
    ///
    /// That needs a document in UTF-8 without a DOCTYPE. Any other is read on the caller's thread.
    #[must_use]
    pub fn threads(mut self, count: usize) -> Self {
        self.threads = count;
        self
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
    /// [model](CityObjects::model), for [`ModelWriter::finish_with`](crate::ModelWriter::finish_with).
    ///
    /// After an error of the kind [`Invalid`](ErrorKind::Invalid), the iterator goes on with the next member.
    pub fn members(self) -> CityObjects<M, R> {
        CityObjects(self)
    }

    /// Like [`Self::members`], but yields every member in its property, appearances too.
    pub fn all_members(self) -> AllMembers<M, R> {
        AllMembers(self)
    }

    /// Reads up to the first member, and returns the model's own properties, such as its name and envelope.
    pub fn header(&mut self) -> Result<&M> {
        self.begin().map_err(|error| self.placed(error))?;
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
        self.head = self.parser.xml.text_before().map(String::from);
        Ok(())
    }

    /// Reads the next child of the root into the model, and says whether there was one.
    fn read_child(&mut self) -> Result<bool> {
        if let Some(member) = self.member_from_threads() {
            members_of(&mut self.model).push(member);
            return Ok(true);
        }
        let has_read = self.read_own_child().map_err(|error| self.placed(error))?;
        if self.threads > 1
            && self.parser.is_after_child()
            && self.parser.xml.remaining() < MAX_BYTES_IN_HAND
            && self.parser.xml.spelling().ends_with("cityObjectMember")
            && let Some(head) = &self.head
        {
            self.sharing = Sharing::start(&self.parser, head, self.threads).map(Mutex::new);
        }
        Ok(has_read)
    }

    fn placed(&self, error: Error) -> Error {
        let error = if self.parser.setup().hides_positions { error.at(None) } else { error };
        error.in_file(self.path.as_deref())
    }

    fn member_from_threads(&mut self) -> Option<M::Member> {
        let sharing = self.sharing.as_mut()?.get_mut().unwrap_or_else(PoisonError::into_inner);
        let unread = match sharing.next(self.parser.xml.source_mut()) {
            Ok(member) => return Some(member),
            Err(unread) => unread,
        };
        if unread.is_empty() {
            // The rest is too short or too long to cut.
            self.threads = 1;
        }
        let sharing = self.sharing.take()?.into_inner().unwrap_or_else(PoisonError::into_inner);
        sharing.end(&unread, &mut self.parser);
        None
    }

    /// A reader that has paused after the only member of its source.
    pub(super) fn for_chunks(source: R, setup: &Setup) -> Option<Self> {
        let mut reader = Self::new(source).ok()?.threads(2);
        reader.parser.adopt(setup);
        reader.has_met_member = true;
        reader.read_own_child().ok()?;
        members_of(&mut reader.model).clear();
        reader.parser.is_after_child().then_some(reader)
    }

    /// `None` unless the chunk is a plain row of sound members.
    pub(super) fn read_chunk(&mut self, chunk: &Chunk) -> Option<Vec<M::Member>> {
        self.parser.xml.splice(&chunk.piece, Sequel::Nothing);
        let mut children = 0;
        while self.parser.xml.remaining() > chunk.lookahead {
            children += 1;
            if !self.read_own_child().ok()? || members_of(&mut self.model).len() != children {
                return None;
            }
        }
        let is_at_cut = self.parser.is_after_child() && self.parser.xml.remaining() == chunk.lookahead;
        is_at_cut.then(|| std::mem::take(members_of(&mut self.model)))
    }

    fn read_own_child(&mut self) -> Result<bool> {
        self.begin()?;
        // Reading goes on only if the frame is put back.
        let Some(mut frame) = self.frame.take() else { return Ok(false) };
        if self.parser.is_after_child()
            && let Err(error) = self.parser.resume(&mut frame)
        {
            if error.kind() == ErrorKind::Invalid {
                self.frame = Some(frame);
            }
            return Err(error);
        }
        if !self.parser.is_at_start_tag() {
            self.parser.finish(&mut self.model, frame)?;
            self.parser.advance()?;
            return Ok(false);
        }

        if !self.has_met_member && !self.parser.fits_before(self.model.info(), M::MEMBERS) {
            self.has_met_member = true;
            self.parser.setup_mut().surroundings = surroundings(&self.model).map(Arc::new);
        }
        frame.pauses_after_child = self.threads > 1 && self.has_met_member;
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

impl<M: Model, R> fmt::Debug for Reader<M, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("path", &self.path).finish_non_exhaustive()
    }
}
