//! From a model to its tables. Content models are checked for ambiguity on the way.

use std::collections::BTreeMap;
use std::sync::Arc;

use cityschema_xml::{Name, Names, Namespace};
use foldhash::HashMap;

use super::automaton::{Automaton, DeclaredChild, Engine, Label};
use super::constraints::{AmbiguityCheck, check_consistent};
use super::counting::Counting;
use super::lazy::Lazy;
use super::position::Position;
use super::transitions::TransitionTable;
use super::{AttributeTable, ContentTable, ElementTable, Globals, Tables, TypeTable};
use crate::datatype::{Builtin, Datatype};
use crate::model::{
    Attribute, Compositor, Content, Element, ElementId, Identity, IdentityKind, Model, NameTest, Particle,
    Path, Term, Type, Wildcard,
};
use crate::{QName, SchemaError};

impl Tables {
    /// Fails if a content model is ambiguous, or gives one element name two types.
    pub fn compile(model: &Model) -> Result<Self, SchemaError> {
        let mut compiler = Compiler {
            model,
            names: Names::default(),
            globals: Vec::new(),
            element_names: Vec::new(),
            substitutes: HashMap::default(),
        };
        // The elements come first, since the automata of the types need their names.
        let elements: Vec<ElementTable> =
            model.elements.iter().map(|element| compiler.element(element)).collect();
        compiler.element_names = elements.iter().map(|element| element.name).collect();
        let types =
            model.types.iter().map(|definition| compiler.type_table(definition)).collect::<Result<_, _>>()?;
        let attributes: Vec<AttributeTable> =
            model.global_attributes.values().map(|attribute| compiler.attribute(attribute)).collect();

        for (index, name) in (0..).zip(model.global_attributes.keys()) {
            compiler.globals(name).attribute = Some(index);
        }
        for (name, &id) in &model.global_elements {
            compiler.globals(name).element = Some(id);
        }
        for (name, &id) in &model.global_types {
            compiler.globals(name).type_id = Some(id);
        }
        Ok(Self {
            names: compiler.names,
            globals: compiler.globals,
            attributes,
            types: Lazy::filled(types),
            elements: Lazy::filled(elements),
        })
    }
}

struct Compiler<'a> {
    model: &'a Model,
    names: Names,
    globals: Vec<Globals>,
    /// The interned name of each element, indexed by its id.
    element_names: Vec<Name>,
    /// A cache of [`Model::substitutes`], since many types refer to the same heads.
    substitutes: HashMap<ElementId, Vec<ElementId>>,
}

impl Compiler<'_> {
    fn name(&mut self, name: &QName) -> Name {
        self.names.intern(&name.namespace, &name.local)
    }

    /// The entry of a name, which is made if there is none.
    fn globals(&mut self, name: &QName) -> &mut Globals {
        let index = self.name(name).index();
        if self.globals.len() <= index {
            self.globals.resize(index + 1, Globals::default());
        }
        &mut self.globals[index]
    }

    fn element(&mut self, element: &Element) -> ElementTable {
        self.globals(&element.name).names_element = true;
        ElementTable {
            name: self.name(&element.name),
            type_id: element.type_id,
            is_abstract: element.is_abstract,
            is_nillable: element.is_nillable,
            block: element.block,
            head: element.head,
            preset: element.preset.clone(),
            identities: element.identities.iter().map(|identity| self.identity(identity)).collect(),
        }
    }

    fn identity(&mut self, identity: &Identity<QName, Arc<str>>) -> Identity<Name, Namespace> {
        Identity {
            name: self.name(&identity.name),
            kind: match &identity.kind {
                IdentityKind::Unique => IdentityKind::Unique,
                IdentityKind::Key => IdentityKind::Key,
                IdentityKind::Reference(key) => IdentityKind::Reference(self.name(key)),
            },
            selector: self.paths(&identity.selector),
            fields: identity.fields.iter().map(|field| self.paths(field)).collect(),
        }
    }

    fn paths(&mut self, paths: &[Path<QName, Arc<str>>]) -> Vec<Path<Name, Namespace>> {
        paths.iter().map(|path| self.path(path)).collect()
    }

    fn path(&mut self, path: &Path<QName, Arc<str>>) -> Path<Name, Namespace> {
        Path {
            any_depth: path.any_depth,
            steps: path.steps.iter().map(|test| self.name_test(test)).collect(),
            attribute: path.attribute.as_ref().map(|test| self.name_test(test)),
        }
    }

    fn name_test(&mut self, test: &NameTest<QName, Arc<str>>) -> NameTest<Name, Namespace> {
        match test {
            NameTest::Any => NameTest::Any,
            NameTest::Namespace(uri) => NameTest::Namespace(self.names.intern_namespace(uri)),
            NameTest::Name(name) => NameTest::Name(self.name(name)),
        }
    }

    fn attribute(&mut self, attribute: &Attribute) -> AttributeTable {
        self.globals(&attribute.name).names_attribute = true;
        let datatype = self.model[attribute.type_id].datatype().cloned();
        AttributeTable {
            name: self.name(&attribute.name),
            datatype: datatype.unwrap_or_else(|| Arc::new(Datatype::builtin(Builtin::AnySimpleType))),
            is_required: attribute.is_required,
            preset: attribute.preset.clone(),
        }
    }

    fn wildcard(&mut self, wildcard: &Wildcard) -> Wildcard<Namespace> {
        let listed = wildcard.listed.iter().map(|uri| self.names.intern_namespace(uri)).collect();
        Wildcard { listed, excludes: wildcard.excludes, processing: wildcard.processing }
    }

    fn type_table(&mut self, definition: &Type) -> Result<TypeTable, SchemaError> {
        let attributes = &definition.attributes;
        Ok(TypeTable {
            name: definition.name.as_ref().map(|name| self.name(name)),
            lineage: definition.lineage.clone(),
            is_abstract: definition.is_abstract,
            content: self.content(definition)?,
            attributes: attributes.iter().map(|attribute| self.attribute(attribute)).collect(),
            required_attributes: attributes.iter().filter(|attribute| attribute.is_required).count(),
            any_attribute: definition.any_attribute.as_ref().map(|wildcard| self.wildcard(wildcard)),
        })
    }

    fn content(&mut self, owner: &Type) -> Result<ContentTable, SchemaError> {
        Ok(match &owner.content {
            Content::Empty => ContentTable::Empty,
            Content::Simple(datatype) => ContentTable::Simple(datatype.clone()),
            Content::Elements { particle, is_mixed } => {
                ContentTable::Elements { automaton: self.automaton(owner, particle)?, is_mixed: *is_mixed }
            }
        })
    }

    fn automaton(&mut self, owner: &Type, particle: &Particle) -> Result<Automaton, SchemaError> {
        let mut leaves = Vec::new();
        let counting = Counting::new(particle, &mut leaves);

        let mut labels = Vec::new();
        let mut children = Vec::new();
        for (position, leaf) in Position::all(leaves.len()).zip(&leaves) {
            match &leaf.term {
                Term::Element(head) => {
                    self.add_substitutes(*head, position, &mut children);
                    labels.push(Label::Element(*head));
                }
                Term::Any(wildcard) => labels.push(Label::Any(self.wildcard(wildcard))),
                // A group is never a leaf.
                Term::Group(..) => {}
            }
        }
        children.sort_by_key(|child| (child.name, child.position));
        check_consistent(self.model, owner, &children)?;

        let mut ambiguity = AmbiguityCheck::new(self.model, &self.names, &labels, &children);
        let engine = choose_engine(particle, &leaves, counting, &mut ambiguity);
        ambiguity.finish(owner, &self.names)?;
        Ok(Automaton { labels, children, engine })
    }

    /// Appends `head` and all that may substitute for it.
    fn add_substitutes(&mut self, head: ElementId, position: Position, children: &mut Vec<DeclaredChild>) {
        let substitutes = self.substitutes.entry(head).or_insert_with(|| self.model.substitutes(head));
        children.extend(substitutes.iter().map(|&element| DeclaredChild {
            name: self.element_names[element.index()],
            position,
            element,
        }));
    }
}

/// An abstract element for which two particles compete. Compiling allows that, since it matches no valid element.
pub(crate) fn ambiguous_abstract_element(model: &Model, particle: &Particle) -> Option<ElementId> {
    let mut leaves = Vec::new();
    Counting::new(particle, &mut leaves);
    let mut places: BTreeMap<ElementId, Vec<Position>> = BTreeMap::new();
    for (position, leaf) in Position::all(leaves.len()).zip(&leaves) {
        if let Term::Element(id) = leaf.term
            && model[id].is_abstract
        {
            places.entry(id).or_default().push(position);
        }
    }
    for (id, positions) in places.into_iter().filter(|(_, positions)| positions.len() > 1) {
        let mut ambiguity = AmbiguityCheck::among(positions);
        choose_engine(particle, &leaves, Counting::new(particle, &mut Vec::new()), &mut ambiguity);
        if ambiguity.is_violated() {
            return Some(id);
        }
    }
    None
}

/// The fastest engine that suits a content model. Its states are shown to `ambiguity` on the way.
fn choose_engine(
    particle: &Particle,
    leaves: &[&Particle],
    counting: Counting,
    ambiguity: &mut AmbiguityCheck,
) -> Engine {
    if matches!(particle.term, Term::Group(Compositor::All, _)) {
        // The start allows every position, so it is the only state that needs the check.
        let positions: Vec<Position> = Position::all(leaves.len()).collect();
        ambiguity.visit(&positions);
        return Engine::All {
            required: leaves.iter().map(|leaf| leaf.occurs.min > 0).collect(),
            may_be_empty: particle.occurs.min == 0,
        };
    }
    if let Some(table) = TransitionTable::explore(&counting, leaves.len(), |allowed| ambiguity.visit(allowed))
    {
        return Engine::Table(table);
    }
    // Not all states were visited, so the check runs on a smaller model, whose table is of no further use.
    TransitionTable::explore(&counting.with_small_bounds(), leaves.len(), |allowed| ambiguity.visit(allowed));
    Engine::Counting(counting)
}
