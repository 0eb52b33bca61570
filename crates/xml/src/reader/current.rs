//! What the reader tells about the current event, and about places in the document.

use super::{Attribute, Reader};
use crate::window::Window;
use crate::{Error, ErrorKind, Malformed, Name, Names, Namespace, Offset, Place, Position, Prefix};

impl<R> Reader<R> {
    pub fn names(&self) -> &Names {
        &self.names
    }

    pub fn names_mut(&mut self) -> &mut Names {
        &mut self.names
    }

    /// The name of the element that starts or ends, or the target of a processing instruction.
    #[inline]
    pub fn name(&self) -> Name {
        self.name
    }

    #[inline]
    pub fn prefix(&self) -> Prefix {
        self.scope.prefix_of(self.element.spelling)
    }

    /// The element's name as the document writes it.
    pub fn spelling(&self) -> &str {
        self.scope.spelling(self.element.spelling)
    }

    /// The number of open elements: one that starts is counted, one that ends is not.
    #[inline]
    pub fn depth(&self) -> usize {
        self.open_elements.len()
    }

    /// Where the current event's markup starts.
    #[inline]
    pub fn offset(&self) -> Offset {
        self.offset
    }

    /// Where the start tag of the element that starts or ends is.
    #[inline]
    pub fn element_offset(&self) -> Offset {
        self.element.offset
    }

    /// The attributes of the element that starts.
    #[inline]
    pub fn attributes(&self) -> impl ExactSizeIterator<Item = Attribute<'_>> + Clone {
        self.attributes.iter().map(|slot| Attribute {
            name: slot.name,
            prefix: self.scope.prefix_of(slot.spelling),
            value: slot.value.resolve(&self.window.text, &self.rewritten_values),
            offset: slot.offset,
        })
    }

    #[inline]
    pub fn attribute(&self, name: Name) -> Option<Attribute<'_>> {
        self.attributes().find(|attribute| attribute.name == name)
    }

    /// The text since the previous tag.
    #[inline]
    pub fn text(&self) -> &str {
        self.text.as_str(&self.window.text)
    }

    /// The part of [`Self::text`] since the previous event, which may have been a comment, and where it starts.
    #[inline]
    pub fn last_text_piece(&self) -> (&str, Offset) {
        match self.text.last_piece {
            Some(piece) => (&self.text()[piece.start..], piece.offset),
            None => (self.text(), self.text_offset(0)),
        }
    }

    /// Whether [`Self::text`] is empty or white space.
    #[inline]
    pub fn text_is_blank(&self) -> bool {
        self.text.is_blank
    }

    /// Where the byte `index` of [`Self::text`] stands. For a text that was put together from several parts of
    /// the source, this is where the text starts.
    pub fn text_offset(&self, index: usize) -> Offset {
        self.text.offset_of(index).unwrap_or(self.offset)
    }

    /// The body of a comment or processing instruction.
    pub fn remark(&self) -> &str {
        self.window.text.get(self.remark.clone()).unwrap_or_default()
    }

    /// The namespace that a prefix in a value stands for. The empty prefix gives the default namespace.
    pub fn resolve_prefix(&self, prefix: &str) -> Option<Namespace> {
        self.scope.lookup(self.names.find_prefix(prefix)?)
    }

    /// Goes on as if the element that starts had declared this namespace for its own prefix.
    pub fn assume_namespace(&mut self, uri: &str) -> Result<(), Malformed> {
        self.scope.bind(self.prefix(), uri, &mut self.names)?;
        self.name = self.scope.element_name(self.element.spelling, &mut self.names)?;
        Ok(())
    }

    /// Whether the DOCTYPE declares an unparsed entity of this name.
    pub fn is_unparsed_entity(&self, name: &str) -> bool {
        self.dtd.is_unparsed_entity(name)
    }

    /// The namespace bindings in force, `xml` included.
    pub fn bindings(&self) -> impl Iterator<Item = (Prefix, Namespace)> {
        self.scope.bindings()
    }

    /// The place of an offset in the current event, in the pinned text, or of an open element.
    pub fn place(&self, offset: Offset) -> Place {
        if let Ok(found) = self.saved_places.binary_search_by_key(&offset, |saved| saved.offset) {
            return self.saved_places[found].place.clone();
        }
        let document = self.document_window();
        document.place(document.index(offset).unwrap_or(0))
    }

    /// Like [`Self::place`], without the excerpt.
    pub fn position(&self, offset: Offset) -> Position {
        let document = self.document_window();
        match document.index(offset) {
            Some(index) => document.position(index),
            None => self.place(offset).position,
        }
    }

    /// Like [`Self::position`], without counting the column.
    pub fn line(&self, offset: Offset) -> u64 {
        let document = self.document_window();
        match document.index(offset) {
            Some(index) => document.line(index),
            None => self.place(offset).position.line,
        }
    }

    /// The window on the document, even while an entity is being read.
    fn document_window(&self) -> &Window {
        match self.open_entities.first() {
            Some(outermost) => &outermost.outer_window,
            None => &self.window,
        }
    }

    /// The offset of an index in the window. All of an entity's text stands at its reference.
    #[inline]
    pub(super) fn offset_at(&self, index: usize) -> Offset {
        match self.open_entities.first() {
            Some(outermost) => outermost.reference,
            None => self.window.offset(index),
        }
    }

    /// An error at an index in the window.
    #[cold]
    pub(super) fn error(&self, kind: impl Into<ErrorKind>, index: usize) -> Box<Error> {
        self.error_at_offset(kind, self.offset_at(index))
    }

    #[cold]
    pub(super) fn error_at_offset(&self, kind: impl Into<ErrorKind>, offset: Offset) -> Box<Error> {
        Box::new(Error { kind: kind.into(), place: self.place(offset) })
    }
}
