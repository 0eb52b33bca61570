//! The features that are open at the reader's position, for findings that are made without a tree.

use super::Reader;
use crate::findings::Owner;
use crate::vocabulary::{Class, Vocabulary};

/// The depth of a top-level object in a collection: the root, a member property, the object.
pub const MEMBER_DEPTH: usize = 3;

#[derive(Default)]
pub struct Owners {
    member_depth: usize,
    is_in_header: bool,
    /// The depth of each open feature that has an id, and where that starts in `ids`.
    open: Vec<(usize, usize)>,
    ids: String,
}

impl Owners {
    /// The root of a file that is no collection is its only member.
    pub fn new(is_collection: bool) -> Self {
        Self { member_depth: if is_collection { MEMBER_DEPTH } else { 1 }, ..Self::default() }
    }

    #[inline]
    pub fn start(&mut self, reader: &Reader<'_>, class: Class, vocabulary: &Vocabulary) {
        let depth = reader.depth();
        if depth + 1 == self.member_depth {
            self.is_in_header = vocabulary.headers.contains(&reader.name());
        }
        // A member counts even if its type is unknown, as with an ADE that is not loaded.
        let is_owner = if depth == self.member_depth {
            !self.is_in_header
        } else {
            depth > self.member_depth && class.is_feature()
        };
        if is_owner && let Some(id) = reader.attribute(vocabulary.id) {
            self.open.push((depth, self.ids.len()));
            self.ids.push_str(id.value.trim_ascii());
        }
    }

    #[inline]
    pub fn end(&mut self, reader: &Reader<'_>) {
        if let Some((_, start)) = self.open.pop_if(|(depth, _)| *depth > reader.depth()) {
            self.ids.truncate(start);
        }
    }

    /// Whether the element that has just started is a top-level object.
    pub fn is_at_member(&self, reader: &Reader<'_>) -> bool {
        reader.depth() == self.member_depth && !self.is_in_header
    }

    pub fn current(&self) -> Owner {
        let id = |index: usize| {
            let end = self.open.get(index + 1).map_or(self.ids.len(), |&(_, next)| next);
            self.open.get(index).map(|&(_, start)| self.ids[start..end].to_owned())
        };
        let has_member = self.open.first().is_some_and(|&(depth, _)| depth == self.member_depth);
        Owner { member: id(0).filter(|_| has_member), feature: self.open.len().checked_sub(1).and_then(id) }
    }
}
