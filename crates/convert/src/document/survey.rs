//! The first pass: finds what the conversion of one member must know about the others. It builds no tree.

use std::io::Read;

use cityschema_schemas::Module;
use cityschema_xml::{Event, Limits, Name, Names, Namespace, Reader};
use foldhash::HashSet;

use super::Error;
use super::read::{MAX_DEPTH, RootKind, reader_with};
use super::shelf::Shelf;
use crate::links::{IdHash, References, TARGET_ATTRIBUTES, TARGET_ELEMENTS, meant_id};
use crate::route::Route;
use crate::work::ID_MARKER;

/// The depth of the root's children.
const UNIT_DEPTH: usize = 2;
/// Clearing a set sweeps all of it, so one that a huge member has grown beyond this is not kept.
const MAX_KEPT_CAPACITY: usize = 4096;

#[derive(Default)]
pub struct Survey {
    /// The route's names and the document's. Every later pass starts from them, so that all agree.
    pub names: Names,
    pub root_is_model: bool,
    /// The ids that are referred to from another member, or are missing.
    pub between_members: References,
    pub shelf: Shelf,
    pub has_appearances: bool,
    pub has_implicit_geometry: bool,
    /// The namespaces that elements and attributes are in, each with its first prefix, in the order of the document.
    pub namespaces: Vec<(Namespace, String)>,
    /// Whether a property of the model stands after a member, where it must not.
    pub(super) has_late_header: bool,
    /// The ids that look like those that a conversion makes.
    marked_ids: HashSet<Box<str>>,
}

/// What the survey needs only while it runs.
#[derive(Default)]
struct Pass {
    /// By name, whether it has been met.
    is_met: Vec<bool>,
    /// The ids in the current unit, and its references.
    ids: HashSet<IdHash>,
    linked: Vec<IdHash>,
    dressed: Vec<IdHash>,
    has_member: bool,
    /// The names of [`TARGET_ATTRIBUTES`] and [`TARGET_ELEMENTS`].
    target_attributes: Vec<Name>,
    target_elements: Vec<Name>,
}

impl Survey {
    pub fn read(route: &Route, source: impl Read, limits: Limits) -> Result<Self, Error> {
        let mut reader = reader_with(source, route.names.clone(), limits)?;
        let appearance = Module::Appearance.namespace(route.source.version);
        let names = reader.names_mut();
        let mut pass = Pass {
            target_attributes: TARGET_ATTRIBUTES.map(|local| names.intern("", local)).into(),
            target_elements: TARGET_ELEMENTS.map(|local| names.intern(&appearance, local)).into(),
            ..Pass::default()
        };
        let mut survey = Self::default();
        let mut unit_depth = UNIT_DEPTH;
        loop {
            match reader.next()? {
                Event::Start => {
                    if reader.depth() == 1 {
                        let kind = RootKind::of(reader.name(), route);
                        survey.root_is_model = kind == RootKind::Model;
                        unit_depth = if kind == RootKind::Feature { 1 } else { UNIT_DEPTH };
                    }
                    if reader.depth() == unit_depth {
                        // This holds the member to its limit before anything is written.
                        reader.pin(Some(reader.offset()));
                        let is_header = route.is_header(reader.name(), reader.names());
                        survey.has_late_header |= is_header && pass.has_member;
                        pass.has_member |= !is_header;
                    } else if reader.depth() > MAX_DEPTH {
                        return Err(Error::TooDeep(reader.place(reader.offset())));
                    }
                    survey.observe_start(&mut pass, &reader, route);
                }
                Event::End => {
                    if pass.target_elements.contains(&reader.name()) {
                        pass.dressed.extend(meant_id(reader.text()).map(|id| IdHash::of(&id)));
                    }
                    if reader.depth() < unit_depth {
                        reader.pin(None);
                        survey.end_unit(&mut pass);
                    }
                }
                Event::Eof => break,
                Event::Comment | Event::Instruction => {}
            }
        }
        survey.names = std::mem::take(reader.names_mut());
        Ok(survey)
    }

    fn observe_start<R>(&mut self, pass: &mut Pass, reader: &Reader<R>, route: &Route) {
        if pass.meets_first(reader.name()) {
            let names = reader.names();
            self.add_namespace(names.namespace(reader.name()), names.prefix(reader.prefix()));
            self.has_appearances |= names.local(reader.name()) == "Appearance";
            self.has_implicit_geometry |= names.local(reader.name()) == "ImplicitGeometry";
        }
        for attribute in reader.attributes() {
            if pass.meets_first(attribute.name) {
                self.add_namespace(
                    reader.names().namespace(attribute.name),
                    reader.names().prefix(attribute.prefix),
                );
            }
            if attribute.name == route.source_id {
                let id = attribute.value.trim_ascii();
                pass.ids.insert(IdHash::of(id));
                if id.contains(ID_MARKER) {
                    self.marked_ids.insert(id.into());
                }
            } else if attribute.name == route.href {
                pass.linked.extend(meant_id(attribute.value).map(|id| IdHash::of(&id)));
            } else if pass.target_attributes.contains(&attribute.name) {
                pass.dressed.extend(meant_id(attribute.value).map(|id| IdHash::of(&id)));
            }
        }
    }

    fn add_namespace(&mut self, namespace: Namespace, prefix: &str) {
        if namespace != Namespace::NONE && self.namespaces.iter().all(|(known, _)| *known != namespace) {
            self.namespaces.push((namespace, prefix.into()));
        }
    }

    fn end_unit(&mut self, pass: &mut Pass) {
        let is_elsewhere = |hash: &IdHash| !pass.ids.contains(hash);
        self.between_members.linked.extend(pass.linked.drain(..).filter(is_elsewhere));
        self.between_members.dressed.extend(pass.dressed.drain(..).filter(is_elsewhere));
        if pass.ids.capacity() > MAX_KEPT_CAPACITY {
            pass.ids = HashSet::default();
        }
        pass.ids.clear();
    }

    pub fn needs_shelf(&self) -> bool {
        self.has_late_header || !self.between_members.linked.is_empty()
    }

    pub fn has_marked_id(&self, id: &str) -> bool {
        self.marked_ids.contains(id)
    }

    /// The prefix that the document has for a namespace, unless that is the default one.
    pub fn prefix_of(&self, namespace: Namespace) -> Option<&str> {
        let (_, prefix) = self.namespaces.iter().find(|(known, _)| *known == namespace)?;
        if prefix.is_empty() { None } else { Some(prefix) }
    }
}

impl Pass {
    fn meets_first(&mut self, name: Name) -> bool {
        if self.is_met.len() <= name.index() {
            self.is_met.resize(name.index() + 1, false);
        }
        !std::mem::replace(&mut self.is_met[name.index()], true)
    }
}
