//! From a model to its tables. Content models are checked for ambiguity on the way.

use std::sync::Arc;

use cityschema_xml::{Name, Names, Namespace};
use foldhash::HashMap;

use super::automaton::{Automaton, Engine, Entry, Label, Position, Table};
use super::counting::Counting;
use super::lazy::Lazy;
use super::{AttributeTable, ContentTable, ElementTable, Globals, Tables, TypeTable};
use crate::datatype::{Builtin, Datatype};
use crate::model::{
    Attribute, Compositor, Content, Element, ElementId, Identity, IdentityKind, Model, NameTest, Particle,
    Path, Term, Type, Wildcard,
};
use crate::{QName, SchemaError};

impl Tables {
    pub fn compile(model: &Model) -> Result<Self, SchemaError> {
        let mut compiler = Compiler {
            model,
            names: Names::default(),
            globals: Vec::new(),
            element_names: Vec::new(),
            substitutes: HashMap::default(),
        };
        let elements: Vec<ElementTable> =
            model.elements.iter().map(|element| compiler.element(element)).collect();
        compiler.element_names = elements.iter().map(|element| element.name).collect();
        let types =
            model.types.iter().map(|compiled| compiler.type_table(compiled)).collect::<Result<_, _>>()?;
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
    element_names: Vec<Name>,
    substitutes: HashMap<ElementId, Vec<ElementId>>,
}

impl Compiler<'_> {
    fn name(&mut self, name: &QName) -> Name {
        self.names.intern(&name.namespace, &name.local)
    }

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
        let mut test = |test: &NameTest<QName, Arc<str>>| match test {
            NameTest::Any => NameTest::Any,
            NameTest::Namespace(uri) => NameTest::Namespace(self.names.intern_namespace(uri)),
            NameTest::Name(name) => NameTest::Name(self.name(name)),
        };
        let path = |path: &Path<_, _>| Path {
            any_depth: path.any_depth,
            steps: path.steps.iter().map(&mut test).collect(),
            attribute: path.attribute.as_ref().map(&mut test),
        };
        paths.iter().map(path).collect()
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

    fn type_table(&mut self, compiled: &Type) -> Result<TypeTable, SchemaError> {
        Ok(TypeTable {
            name: compiled.name.as_ref().map(|name| self.name(name)),
            lineage: compiled.lineage.clone(),
            is_abstract: compiled.is_abstract,
            content: match &compiled.content {
                Content::Empty => ContentTable::Empty,
                Content::Simple(datatype) => ContentTable::Simple(datatype.clone()),
                Content::Elements { particle, is_mixed } => ContentTable::Elements {
                    automaton: self.automaton(compiled, particle)?,
                    is_mixed: *is_mixed,
                },
            },
            attributes: compiled.attributes.iter().map(|attribute| self.attribute(attribute)).collect(),
            required_attributes: compiled.attributes.iter().filter(|attribute| attribute.is_required).count(),
            any_attribute: compiled.any_attribute.as_ref().map(|wildcard| self.wildcard(wildcard)),
        })
    }

    fn automaton(&mut self, owner: &Type, particle: &Particle) -> Result<Automaton, SchemaError> {
        let mut leaves = Vec::new();
        let counting = Counting::new(particle, &mut leaves);
        let (mut labels, mut entries) = (Vec::new(), Vec::new());
        for (position, leaf) in (0..).map(Position).zip(&leaves) {
            match &leaf.term {
                Term::Element(head) => {
                    let substitutes =
                        self.substitutes.entry(*head).or_insert_with(|| self.model.substitutes(*head));
                    entries.extend(substitutes.iter().map(|&element| Entry {
                        name: self.element_names[element.index()],
                        position,
                        element,
                    }));
                    labels.push(Label::Element(*head));
                }
                Term::Any(wildcard) => labels.push(Label::Any(self.wildcard(wildcard))),
                Term::Group(..) => {}
            }
        }
        entries.sort_by_key(|entry| (entry.name, entry.position));
        self.check_consistent(owner, &entries)?;

        let rivals = self.rivals(&labels, &entries);
        let mut ambiguous = None;
        let mut check = |allowed: &[Position]| {
            let is_allowed = |position: &Position| allowed.binary_search(position).is_ok();
            ambiguous = ambiguous.or_else(|| {
                rivals
                    .iter()
                    .find(|(positions, _)| positions.iter().filter(|p| is_allowed(p)).nth(1).is_some())
            });
        };
        let engine = if matches!(particle.term, Term::Group(Compositor::All, _)) {
            check(&(0..labels.len() as u16).map(Position).collect::<Vec<_>>());
            Engine::All {
                required: leaves.iter().map(|leaf| leaf.occurs.min > 0).collect(),
                may_be_empty: particle.occurs.min == 0,
            }
        } else if let Some(table) = Table::explore(&counting, labels.len(), &mut check) {
            Engine::Table(table)
        } else {
            Table::explore(&counting.with_small_bounds(), labels.len(), &mut check);
            Engine::Counting(counting)
        };
        if let Some((_, name)) = ambiguous {
            let subject = name.map_or("an element", |name| self.names.local(name));
            return Err(owner
                .origin
                .error(format!("the content model of {} is ambiguous: {subject} could match two of its particles", describe(owner)))
                .help("remove the repeated particle, or put a required element between the two; inherited particles and substitution groups count"));
        }
        Ok(Automaton { labels, entries, engine })
    }

    /// Sets of positions that one element could match, with its name if there is one.
    fn rivals(&self, labels: &[Label], entries: &[Entry]) -> Vec<(Vec<Position>, Option<Name>)> {
        let wildcards: Vec<(Position, &Wildcard<Namespace>)> = (0..)
            .map(Position)
            .zip(labels)
            .filter_map(
                |(position, label)| {
                    if let Label::Any(wildcard) = label { Some((position, wildcard)) } else { None }
                },
            )
            .collect();
        let matching = |namespace: Namespace| {
            wildcards
                .iter()
                .filter(move |(_, wildcard)| wildcard.allows(&namespace))
                .map(|&(position, _)| position)
        };
        let named = entries.chunk_by(|a, b| a.name == b.name).map(|same| {
            let concrete = same
                .iter()
                .filter(|entry| !self.model[entry.element].is_abstract)
                .map(|entry| entry.position);
            (concrete.chain(matching(self.names.namespace(same[0].name))).collect(), Some(same[0].name))
        });
        let listed = wildcards
            .iter()
            .flat_map(|(_, wildcard)| &wildcard.listed)
            .map(|&namespace| (matching(namespace).collect(), None));
        let unlisted = wildcards
            .iter()
            .filter(|(_, wildcard)| wildcard.excludes)
            .map(|&(position, _)| position)
            .collect();
        named
            .chain(listed)
            .chain([(unlisted, None)])
            .filter(|(positions, _): &(Vec<Position>, _)| positions.len() > 1)
            .collect()
    }

    fn check_consistent(&self, owner: &Type, entries: &[Entry]) -> Result<(), SchemaError> {
        let mut pairs =
            entries.windows(2).map(|pair| (&self.model[pair[0].element], &self.model[pair[1].element]));
        match pairs.find(|(a, b)| a.name == b.name && a.type_id != b.type_id) {
            Some((first, second)) => Err(second
                .origin
                .error(format!(
                    "{} has two elements named {} with different types; the other is at {}",
                    describe(owner),
                    second.name.local,
                    first.origin
                ))
                .help("rename one, or give both the same named type")),
            None => Ok(()),
        }
    }
}

fn describe(owner: &Type) -> &str {
    owner.name.as_ref().map_or("this type", |name| &name.local)
}
