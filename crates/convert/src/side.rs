//! The schema of the source or of the target, asked with the names that both share.

use std::sync::{Arc, OnceLock};

use cityschema_gml::Class;
use cityschema_schemas::{Version, class_of};
use cityschema_xml::{Name, Names};
use cityschema_xsd::datatype::{Context, Datatype};
use cityschema_xsd::model::{ElementId, Processing, TypeId, Wildcard};
use cityschema_xsd::tables::{
    AttributeTable, Automaton, ContentTable, Label, Match, Position, State, Tables, TypeTable,
};
use foldhash::HashMap;

use crate::route::Schema;

/// In a content model with more states, every child is taken to be repeatable. `settle` finds out if it is not.
const MAX_EXPLORED_STATES: usize = 512;

pub struct Side {
    pub version: Version,
    tables: Arc<Tables>,
    /// The name in the tables, by the shared name.
    own_names: Vec<Option<Name>>,
    /// The shared name, by the name in the tables.
    shared_names: Vec<Name>,
    classes: Vec<OnceLock<Class>>,
    layouts: Vec<OnceLock<Layout>>,
}

/// A place for an element.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub name: Name,
    /// `None` where a wildcard takes it without a declaration.
    pub type_id: Option<TypeId>,
    /// `None` for a global element that has no parent yet.
    pub position: Option<Position>,
    pub is_nillable: bool,
}

/// What is asked again and again of a type's children.
#[derive(Default)]
struct Layout {
    by_local_name: HashMap<Box<str>, Slot>,
    /// By position.
    repeats: Vec<bool>,
}

impl Side {
    /// Adds the schema's names to the shared ones.
    pub fn new(schema: &Schema, names: &mut Names) -> Self {
        let tables = Arc::clone(&schema.tables);
        let own = tables.names();
        let shared_names: Vec<Name> =
            own.iter().map(|name| names.intern(own.uri_of(name), own.local(name))).collect();
        let mut own_names = vec![None; names.iter().len()];
        for (name, shared) in own.iter().zip(&shared_names) {
            own_names[shared.index()] = Some(name);
        }
        Self {
            version: schema.version,
            own_names,
            shared_names,
            classes: (0..tables.type_count()).map(|_| OnceLock::new()).collect(),
            layouts: (0..tables.type_count()).map(|_| OnceLock::new()).collect(),
            tables,
        }
    }

    fn own(&self, name: Name) -> Option<Name> {
        *self.own_names.get(name.index())?
    }

    pub fn shared(&self, own: Name) -> Name {
        self.shared_names[own.index()]
    }

    pub fn names(&self) -> &[Name] {
        &self.shared_names
    }

    /// Whether a global or local element has this name.
    pub fn has_element(&self, name: Name) -> bool {
        self.own(name).is_some_and(|own| self.tables.names_element(own))
    }

    pub fn has_namespace(&self, uri: &str) -> bool {
        self.tables.names().find_namespace(uri).is_some_and(|namespace| self.tables.has_namespace(namespace))
    }

    pub fn table(&self, type_id: TypeId) -> &TypeTable {
        self.tables.type_table(type_id)
    }

    pub fn class(&self, type_id: TypeId) -> Class {
        *self.classes[type_id.index()].get_or_init(|| class_of(&self.tables, type_id))
    }

    pub fn is_global(&self, name: Name) -> bool {
        self.own(name).is_some_and(|own| self.tables.global_element(own).is_some())
    }

    /// A global element that is not abstract.
    pub fn global(&self, name: Name) -> Option<Slot> {
        self.slot(self.tables.global_element(self.own(name)?)?, None)
    }

    pub fn global_type(&self, name: Name) -> Option<TypeId> {
        self.tables.global_type(self.own(name)?)
    }

    pub fn derives(&self, derived: TypeId, base: TypeId) -> bool {
        self.tables.derives(derived, base, Default::default())
    }

    /// A global element's name, then that of the head of its substitution group, and so on.
    pub fn with_heads(&self, name: Name) -> impl Iterator<Item = Name> {
        let element = self.own(name).and_then(|own| self.tables.global_element(own));
        let heads = element.into_iter().flat_map(|id| self.tables.with_heads(self.tables.element(id)));
        heads.map(|head| self.shared(head.name))
    }

    /// The types of all elements with this name, local ones too.
    pub fn types_named(&self, name: Name) -> Vec<TypeId> {
        let own = self.own(name);
        let named = self.tables.elements().filter(|element| Some(element.name) == own);
        named.map(|element| element.type_id).collect()
    }

    /// The declared child of this name.
    pub fn child(&self, parent: TypeId, name: Name) -> Option<Slot> {
        let own = self.own(name)?;
        let automaton = self.table(parent).automaton()?;
        match automaton.candidates(own, self.tables.names().namespace(own)).next()? {
            (position, Match::Element(element)) => self.slot(element, Some(position)),
            (_, Match::Any(_)) => None,
        }
    }

    /// All declared children that are not abstract.
    pub fn children(&self, parent: TypeId) -> impl Iterator<Item = Slot> {
        let children = self.table(parent).automaton().into_iter().flat_map(Automaton::children);
        children.filter_map(|(_, position, element)| self.slot(element, Some(position)))
    }

    /// The declared child with this local name. Of several, it is the first in the content model.
    pub fn child_by_local_name(&self, parent: TypeId, local: &str) -> Option<Slot> {
        self.layout(parent).by_local_name.get(local).copied()
    }

    /// The place that a wildcard has for an element.
    pub fn wildcard_child(&self, parent: TypeId, name: Name, names: &Names) -> Option<Slot> {
        let automaton = self.table(parent).automaton()?;
        for position in automaton.positions() {
            let Label::Any(wildcard) = automaton.label(position) else {
                continue;
            };
            if !self.allows(wildcard, names.uri_of(name)) {
                continue;
            }
            let position = Some(position);
            if let Some(slot) = self.global(name) {
                return Some(Slot { position, ..slot });
            }
            if wildcard.processing != Processing::Strict {
                return Some(Slot { name, type_id: None, position, is_nillable: true });
            }
        }
        None
    }

    /// The element that the schema names at a position, unless that is abstract.
    pub fn slot_at(&self, automaton: &Automaton, position: Position) -> Option<Slot> {
        match automaton.label(position) {
            Label::Element(element) => self.slot(*element, Some(position)),
            Label::Any(_) => None,
        }
    }

    /// The name of the one element, abstract or not, that a property is declared to hold.
    pub fn declared_content(&self, property: TypeId) -> Option<Name> {
        let automaton = self.table(property).automaton()?;
        match automaton.label(automaton.positions().next()?) {
            Label::Element(element) => Some(self.shared(self.tables.element(*element).name)),
            Label::Any(_) => None,
        }
    }

    fn slot(&self, element: ElementId, position: Option<Position>) -> Option<Slot> {
        let element = self.tables.element(element);
        if element.is_abstract {
            return None;
        }
        let name = self.shared(element.name);
        Some(Slot { name, type_id: Some(element.type_id), position, is_nillable: element.is_nillable })
    }

    /// Advances the state by a child, if that may come next. Gives its type, if it is declared.
    pub fn accept(
        &self,
        automaton: &Automaton,
        state: &mut State,
        name: Name,
        names: &Names,
    ) -> Result<Option<TypeId>, Refused> {
        if let Some(own) = self.own(name) {
            return match automaton.accept(state, own, self.tables.names().namespace(own)) {
                Some((_, Match::Element(element))) => Ok(Some(self.tables.element(element).type_id)),
                Some((_, Match::Any(_))) => Ok(None),
                None => Err(Refused),
            };
        }
        for position in automaton.positions() {
            if let Label::Any(wildcard) = automaton.label(position)
                && self.allows(wildcard, names.uri_of(name))
                && automaton.step(state, position)
            {
                return Ok(None);
            }
        }
        Err(Refused)
    }

    pub fn attribute(&self, element: TypeId, name: Name) -> Option<&AttributeTable> {
        self.table(element).attribute(self.own(name)?)
    }

    pub fn attribute_by_local_name(&self, element: TypeId, local: &str) -> Option<&AttributeTable> {
        let names = self.tables.names();
        self.table(element).attributes.iter().find(|attribute| names.local(attribute.name) == local)
    }

    /// Whether a wildcard takes an attribute without a declaration.
    pub fn takes_any_attribute(&self, element: TypeId, uri: &str) -> bool {
        let wildcard = self.table(element).any_attribute.as_ref();
        wildcard
            .is_some_and(|wildcard| wildcard.processing != Processing::Strict && self.allows(wildcard, uri))
    }

    fn allows(&self, wildcard: &Wildcard<cityschema_xml::Namespace>, uri: &str) -> bool {
        match self.tables.names().find_namespace(uri) {
            Some(namespace) => wildcard.allows(&namespace),
            None => wildcard.excludes,
        }
    }

    /// The type of an element's text, if it has simple content.
    pub fn datatype(&self, type_id: TypeId) -> Option<&Datatype> {
        match &self.table(type_id).content {
            ContentTable::Simple(datatype) => Some(datatype),
            _ => None,
        }
    }

    /// Whether more than one child may stand at a position.
    pub fn repeats(&self, parent: TypeId, position: Position) -> bool {
        self.layout(parent).repeats.get(position.index()).copied().unwrap_or(true)
    }

    fn layout(&self, type_id: TypeId) -> &Layout {
        self.layouts[type_id.index()].get_or_init(|| {
            let Some(automaton) = self.table(type_id).automaton() else {
                return Layout::default();
            };
            let mut children: Vec<_> = automaton.children().collect();
            children.sort_by_key(|&(_, position, _)| position);
            let mut by_local_name = HashMap::default();
            for (name, position, element) in children {
                if let Some(slot) = self.slot(element, Some(position)) {
                    by_local_name.entry(self.tables.names().local(name).into()).or_insert(slot);
                }
            }
            Layout { by_local_name, repeats: repeating_positions(automaton).unwrap_or_default() }
        })
    }
}

/// The child may not come next.
pub struct Refused;

/// For each position, whether it can be reached again once it is taken. `None` if there are too many states.
fn repeating_positions(automaton: &Automaton) -> Option<Vec<bool>> {
    let mut states = vec![State::default()];
    let mut indices = HashMap::from_iter([(State::default(), 0)]);
    // For each state, the positions that it allows and the states that those lead to.
    let mut edges: Vec<Vec<(Position, usize)>> = Vec::new();
    while let Some(state) = states.get(edges.len()).cloned() {
        if states.len() > MAX_EXPLORED_STATES {
            return None;
        }
        let mut outgoing = Vec::new();
        for position in automaton.positions() {
            let mut next = state.clone();
            if automaton.step(&mut next, position) {
                let index = *indices.entry(next).or_insert_with_key(|next| {
                    states.push(next.clone());
                    states.len() - 1
                });
                outgoing.push((position, index));
            }
        }
        edges.push(outgoing);
    }
    Some(automaton.positions().map(|position| is_reached_again(&edges, position)).collect())
}

fn is_reached_again(edges: &[Vec<(Position, usize)>], position: Position) -> bool {
    let taken = edges.iter().flatten().filter(|(taken, _)| *taken == position);
    let mut open: Vec<usize> = taken.map(|&(_, state)| state).collect();
    let mut is_visited = vec![false; edges.len()];
    while let Some(state) = open.pop() {
        if std::mem::replace(&mut is_visited[state], true) {
            continue;
        }
        for &(next_position, next_state) in &edges[state] {
            if next_position == position {
                return true;
            }
            open.push(next_state);
        }
    }
    false
}

/// Whether a text is a value of a type. One that needs the document to tell, such as a QName, is not.
pub fn is_valid(datatype: &Datatype, text: &str) -> bool {
    datatype.check(text, &NoDocument).is_ok()
}

struct NoDocument;

impl Context for NoDocument {
    fn namespace(&self, _prefix: &str) -> Option<Arc<str>> {
        None
    }

    fn is_unparsed_entity(&self, _name: &str) -> bool {
        false
    }
}
