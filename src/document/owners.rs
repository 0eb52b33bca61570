//! The features that a place in the document lies in.

use cityschema_gml::Class;
use cityschema_xml::Place;

use super::Reader;
use crate::plan::Vocabulary;

pub const ROOT_DEPTH: usize = 1;
/// The depth of a collection's own properties, such as `cityObjectMember`.
pub const MEMBER_PROPERTY_DEPTH: usize = 2;
/// The depth of a top-level object in a collection.
pub const MEMBER_DEPTH: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RootKind {
    /// A city model, or anything else whose properties hold the members.
    Collection,
    /// A city object, which is the document's only member.
    CityObject,
}

/// The ids of the objects that a place lies in.
#[derive(Clone, Default)]
pub struct Owner {
    /// That of the top-level object.
    pub member: Option<String>,
    /// That of the nearest feature that has one.
    pub feature: Option<String>,
}

/// Where a finding is, or would be. It holds no reference, so it can outlive its member.
#[derive(Clone)]
pub struct Site {
    pub place: Place,
    pub owner: Owner,
}

impl Site {
    /// A place that lies in no member.
    pub fn unowned(place: Place) -> Self {
        Self { place, owner: Owner::default() }
    }
}

/// The features that are open at the reader's position, for findings that are made without a tree.
pub struct OpenFeatures {
    member_depth: usize,
    /// Whether the open child of the root is a header, whose content is no member.
    is_in_header: bool,
    /// Those that have an id, the outermost first.
    features: Vec<OpenFeature>,
    /// Their ids, end to end, so that a feature costs no allocation.
    ids: String,
}

struct OpenFeature {
    depth: usize,
    id_start: usize,
}

impl OpenFeatures {
    pub fn new(root: RootKind) -> Self {
        let member_depth = match root {
            RootKind::Collection => MEMBER_DEPTH,
            RootKind::CityObject => ROOT_DEPTH,
        };
        Self { member_depth, is_in_header: false, features: Vec::new(), ids: String::new() }
    }

    #[inline]
    pub fn start_element(&mut self, reader: &Reader<'_>, class: Class, vocabulary: &Vocabulary) {
        let depth = reader.depth();
        if depth + 1 == self.member_depth {
            self.is_in_header = vocabulary.is_header(reader.name());
        }
        // A member counts even if its type is unknown, as with an ADE that is not loaded.
        let is_owner = self.is_at_member(reader) || (depth > self.member_depth && class.is_feature());
        if is_owner && let Some(id) = reader.attribute(vocabulary.id) {
            self.features.push(OpenFeature { depth, id_start: self.ids.len() });
            self.ids.push_str(id.value.trim_ascii());
        }
    }

    #[inline]
    pub fn end_element(&mut self, reader: &Reader<'_>) {
        if let Some(closed) = self.features.pop_if(|feature| feature.depth > reader.depth()) {
            self.ids.truncate(closed.id_start);
        }
    }

    /// Whether the element that has just started is a top-level object.
    #[inline]
    pub fn is_at_member(&self, reader: &Reader<'_>) -> bool {
        reader.depth() == self.member_depth && !self.is_in_header
    }

    pub fn owner(&self) -> Owner {
        let Some(outermost) = self.features.first() else {
            return Owner::default();
        };
        let member_has_id = outermost.depth == self.member_depth;
        let member = if member_has_id { Some(self.id(0)) } else { None };
        Owner { member, feature: Some(self.id(self.features.len() - 1)) }
    }

    pub fn site(&self, place: Place) -> Site {
        Site { place, owner: self.owner() }
    }

    fn id(&self, index: usize) -> String {
        let end = self.features.get(index + 1).map_or(self.ids.len(), |next| next.id_start);
        self.ids[self.features[index].id_start..end].to_owned()
    }
}
