//! `xs:unique`, `xs:key` and `xs:keyref`, checked as the document streams by.

use cityschema_xml::{Name, Names, Namespace, Offset, Position, Reader};
use foldhash::HashMap;

use super::{Fault, FaultKind, IdentityProblem};
use crate::datatype::{Literal, Value};
use crate::model::{IdentityKind, NameTest};

type Identity = crate::model::Identity<Name, Namespace>;
type Path = crate::model::Path<Name, Namespace>;
/// Each tuple with the line of its element.
type KeyTable = HashMap<Vec<Value>, u64>;

/// What an element offers to a field that selects it.
pub(super) enum FieldContent {
    Simple {
        literal: Literal,
        is_nillable: bool,
    },
    Nil,
    Complex,
    /// It has a fault of its own.
    Invalid,
}

/// A constraint on an open element.
struct Scope<'t> {
    identity: &'t Identity,
    depth: usize,
    keys: KeyTable,
    references: Vec<(Vec<Value>, Fault)>,
    /// For a keyref: the keys of this element and of its descendants, and whether each is still unambiguous.
    known: HashMap<Vec<Value>, bool>,
}

/// An open element that a selector has matched.
struct Target {
    scope: usize,
    depth: usize,
    /// `None` until the field matches; then its value, if it has one.
    fields: Vec<Option<Option<Literal>>>,
    problem: Option<IdentityProblem>,
}

#[derive(Default)]
pub(super) struct Identities<'t> {
    /// The open elements from the outermost scope on.
    path: Vec<Name>,
    scopes: Vec<Scope<'t>>,
    targets: Vec<Target>,
}

impl<'t> Identities<'t> {
    #[inline]
    pub fn is_active(&self) -> bool {
        !self.scopes.is_empty()
    }

    /// `attributes` are the element's valid and defaulted ones. Nothing is selected in content that is skipped.
    pub fn start(
        &mut self,
        names: &Names,
        name: Name,
        declared: &'t [Identity],
        attributes: &[(Name, Literal)],
        is_skipped: bool,
    ) {
        self.path.push(name);
        let depth = self.path.len();
        let new = |identity| Scope {
            identity,
            depth,
            keys: KeyTable::default(),
            references: Vec::new(),
            known: HashMap::default(),
        };
        self.scopes.extend(declared.iter().map(new));
        for (index, scope) in self.scopes.iter().enumerate().filter(|_| !is_skipped) {
            if scope.identity.selector.iter().any(|path| leads_to(path, &self.path[scope.depth..], names)) {
                self.targets.push(Target {
                    scope: index,
                    depth,
                    fields: vec![None; scope.identity.fields.len()],
                    problem: None,
                });
            }
        }
        for (attribute, literal) in attributes {
            self.offer(
                names,
                Some(*attribute),
                &FieldContent::Simple { literal: literal.clone(), is_nillable: false },
            );
        }
    }

    fn offer(&mut self, names: &Names, attribute: Option<Name>, content: &FieldContent) {
        for target in &mut self.targets {
            let identity = self.scopes[target.scope].identity;
            let selects = |path: &Path| {
                let ends_right = match (&path.attribute, attribute) {
                    (Some(test), Some(name)) => passes(test, name, names),
                    (test, name) => test.is_none() && name.is_none(),
                };
                ends_right && leads_to(path, &self.path[target.depth..], names)
            };
            for (slot, _) in
                target.fields.iter_mut().zip(&identity.fields).filter(|(_, field)| field.iter().any(selects))
            {
                let problem = match content {
                    _ if slot.is_some() => Some(IdentityProblem::AmbiguousField),
                    FieldContent::Complex => Some(IdentityProblem::ComplexField),
                    FieldContent::Simple { is_nillable: true, .. } | FieldContent::Nil
                        if identity.kind == IdentityKind::Key =>
                    {
                        Some(IdentityProblem::NillableField)
                    }
                    _ => None,
                };
                target.problem = target.problem.take().or(problem);
                *slot = Some(if let FieldContent::Simple { literal, .. } = content {
                    Some(literal.clone())
                } else {
                    None
                });
            }
        }
    }

    pub fn end<R>(&mut self, reader: &Reader<R>, content: &FieldContent, faults: &mut Vec<Fault>) {
        self.offer(reader.names(), None, content);
        let depth = self.path.len();
        while let Some(target) = self.targets.pop_if(|target| target.depth == depth) {
            let offset = reader.element_offset();
            faults.extend(self.scopes[target.scope].add(
                target,
                reader.name(),
                offset,
                reader.position(offset),
            ));
        }
        let mut ended = self.scopes.split_off(self.scopes.partition_point(|scope| scope.depth < depth));
        let tables: Vec<(Name, KeyTable)> =
            ended.iter_mut().map(|scope| (scope.identity.name, std::mem::take(&mut scope.keys))).collect();
        for (key, table) in tables {
            for scope in self
                .scopes
                .iter_mut()
                .chain(&mut ended)
                .filter(|scope| scope.identity.kind == IdentityKind::Reference(key))
            {
                for tuple in table.keys() {
                    // A key that two descendants both have identifies neither; the element's own keys always count.
                    scope
                        .known
                        .entry(tuple.clone())
                        .and_modify(|counts| *counts = scope.depth == depth)
                        .or_insert(true);
                }
            }
        }
        for Scope { references, known, .. } in ended {
            faults.extend(
                references
                    .into_iter()
                    .filter(|(tuple, _)| known.get(tuple) != Some(&true))
                    .map(|(_, fault)| fault),
            );
        }
        self.path.pop();
    }
}

impl Scope<'_> {
    fn add(&mut self, target: Target, element: Name, offset: Offset, position: Position) -> Option<Fault> {
        let constraint = self.identity.name;
        let fault = |problem| Fault {
            kind: FaultKind::Identity { constraint, problem },
            element,
            offset,
            place: position.into(),
        };
        if let Some(problem) = target.problem {
            return Some(fault(problem));
        }
        let Some(matched) = target.fields.into_iter().collect::<Option<Vec<_>>>() else {
            return (self.identity.kind == IdentityKind::Key).then(|| fault(IdentityProblem::MissingField));
        };
        let (texts, tuple): (Vec<String>, Vec<Value>) = matched
            .into_iter()
            .map(|literal| literal.map(|literal| (literal.text, literal.value)))
            .collect::<Option<_>>()?;
        let values = texts.join(", ");
        if let IdentityKind::Reference(key) = self.identity.kind {
            self.references.push((tuple, fault(IdentityProblem::Unmatched { values, key })));
            return None;
        }
        let first_line = self.keys.get(&tuple).copied();
        self.keys.entry(tuple).or_insert(position.line);
        first_line.map(|first_line| fault(IdentityProblem::Duplicate { values, first_line }))
    }
}

fn passes(test: &NameTest<Name, Namespace>, name: Name, names: &Names) -> bool {
    match *test {
        NameTest::Any => true,
        NameTest::Namespace(namespace) => names.namespace(name) == namespace,
        NameTest::Name(wanted) => name == wanted,
    }
}

/// Whether the element steps of a path select the last of these nested elements.
fn leads_to(path: &Path, elements: &[Name], names: &Names) -> bool {
    (path.steps.len() == elements.len() || (path.any_depth && path.steps.len() < elements.len()))
        && path.steps.iter().rev().zip(elements.iter().rev()).all(|(test, &name)| passes(test, name, names))
}
