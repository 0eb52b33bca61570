//! `xs:unique`, `xs:key` and `xs:keyref`, checked as the document streams by.
//!
//! This is Identity-constraint Satisfied, `cvc-identity-constraint`, and uses its words: a *target* is an element
//! that a selector matches, and the values of its fields are its *key sequence*.

use std::collections::hash_map::Entry;

use cityschema_xml::{Name, Names, Namespace, Reader};
use foldhash::HashMap;

use super::fault::{Fault, FaultKind, IdentityProblem};
use crate::datatype::{Literal, Value};
use crate::model::{IdentityKind, NameTest};

type Identity = crate::model::Identity<Name, Namespace>;
type Path = crate::model::Path<Name, Namespace>;
type KeySequence = Vec<Value>;
/// Each key sequence with the line of the first target that has it.
type KeyTable = HashMap<KeySequence, u64>;

/// The content of an element or attribute, for a field that matches it.
pub(super) enum FieldContent {
    Simple {
        literal: Literal,
        is_nillable: bool,
    },
    Nil,
    Complex,
    /// It has no value: it is skipped, or invalid and reported as such.
    Invalid,
}

/// A constraint on an open element.
struct Scope<'t> {
    identity: &'t Identity,
    /// The length of [`Identities::open_elements`] up to and with the element.
    depth: usize,
    /// For a key or unique: the key sequences of the targets so far.
    keys: KeyTable,
    /// For a keyref: its targets so far. They are resolved at the element's end, since a key may come later.
    references: Vec<Reference>,
    /// For a keyref: the keys that it may refer to, from this element and its descendants.
    referable_keys: HashMap<KeySequence, Referable>,
}

/// A target of a keyref.
struct Reference {
    key_sequence: KeySequence,
    /// What to report if no key has that sequence.
    fault: Fault,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Referable {
    Unique,
    /// The key tables of several descendants have the sequence, so it identifies nothing.
    Conflicting,
}

/// An open element that a selector has matched.
struct Target {
    /// An index into [`Identities::scopes`].
    scope: usize,
    /// The length of [`Identities::open_elements`] up to and with the element.
    depth: usize,
    fields: Vec<Field>,
    /// The first problem with its fields.
    problem: Option<IdentityProblem>,
}

/// What a field of a target has matched so far.
#[derive(Clone)]
enum Field {
    Unmatched,
    /// Something that has no simple value.
    NoValue,
    Value(Literal),
}

/// The state of all identity constraints that are in force.
#[derive(Default)]
pub(super) struct Identities<'t> {
    /// The names of the open elements, from that of the outermost scope on.
    open_elements: Vec<Name>,
    /// Outermost first.
    scopes: Vec<Scope<'t>>,
    /// Outermost first.
    targets: Vec<Target>,
}

impl<'t> Identities<'t> {
    /// Whether an open element has a constraint. While one has, every start and end must be passed on.
    #[inline]
    pub fn is_active(&self) -> bool {
        !self.scopes.is_empty()
    }

    /// Opens an element that declares these `constraints`. `attributes` are its valid and defaulted ones.
    pub fn start(
        &mut self,
        names: &Names,
        name: Name,
        constraints: &'t [Identity],
        attributes: Vec<(Name, Literal)>,
    ) {
        self.open_elements.push(name);
        let depth = self.open_elements.len();
        // The scopes are opened first, since the selector `.` matches the element itself.
        self.scopes.extend(constraints.iter().map(|identity| Scope::new(identity, depth)));
        for (index, scope) in self.scopes.iter().enumerate() {
            let descendants = &self.open_elements[scope.depth..];
            if scope.identity.selector.iter().any(|path| matches_elements(path, descendants, names)) {
                let fields = vec![Field::Unmatched; scope.identity.fields.len()];
                self.targets.push(Target { scope: index, depth, fields, problem: None });
            }
        }
        for (attribute, literal) in attributes {
            self.fill_fields(names, Some(attribute), &FieldContent::Simple { literal, is_nillable: false });
        }
    }

    /// Opens an element that a wildcard skips. No selector matches it.
    pub fn start_skipped(&mut self, name: Name) {
        self.open_elements.push(name);
    }

    /// Closes the innermost element, with its targets and scopes.
    pub fn end<R>(&mut self, reader: &Reader<R>, content: &FieldContent, faults: &mut Vec<Fault>) {
        self.fill_fields(reader.names(), None, content);
        let depth = self.open_elements.len();
        while let Some(target) = self.targets.pop_if(|target| target.depth == depth) {
            if let Some(fault) = self.scopes[target.scope].add_target(target, reader) {
                faults.push(fault);
            }
        }
        self.close_scopes(depth, faults);
        self.open_elements.pop();
    }

    /// Gives the content of the innermost element, or of one of its attributes, to each field that matches it.
    fn fill_fields(&mut self, names: &Names, attribute: Option<Name>, content: &FieldContent) {
        for target in &mut self.targets {
            let identity = self.scopes[target.scope].identity;
            let descendants = &self.open_elements[target.depth..];
            for (index, paths) in identity.fields.iter().enumerate() {
                let is_matched = paths.iter().any(|path| {
                    matches_attribute(path, attribute, names) && matches_elements(path, descendants, names)
                });
                if is_matched {
                    target.fill_field(index, content, &identity.kind);
                }
            }
        }
    }

    /// Closes the scopes of the element that ends, and resolves their references (clause 4.3).
    fn close_scopes(&mut self, depth: usize, faults: &mut Vec<Fault>) {
        let first_closed = self.scopes.partition_point(|scope| scope.depth < depth);
        // A key serves the keyrefs of its element and of that one's ancestors.
        for index in first_closed..self.scopes.len() {
            let referring_kind = IdentityKind::Reference(self.scopes[index].identity.name);
            let keys = std::mem::take(&mut self.scopes[index].keys);
            for scope in &mut self.scopes {
                if scope.identity.kind == referring_kind {
                    scope.add_referable_keys(&keys, depth);
                }
            }
        }
        for scope in self.scopes.drain(first_closed..) {
            for reference in scope.references {
                if scope.referable_keys.get(&reference.key_sequence) != Some(&Referable::Unique) {
                    faults.push(reference.fault);
                }
            }
        }
    }
}

impl Target {
    fn fill_field(&mut self, index: usize, content: &FieldContent, kind: &IdentityKind<Name>) {
        let field = &mut self.fields[index];
        if self.problem.is_none() {
            self.problem = field_problem(field, content, kind);
        }
        *field = match content {
            FieldContent::Simple { literal, .. } => Field::Value(literal.clone()),
            FieldContent::Nil | FieldContent::Complex | FieldContent::Invalid => Field::NoValue,
        };
    }
}

/// What is wrong if `field` matches `content`.
fn field_problem(
    field: &Field,
    content: &FieldContent,
    kind: &IdentityKind<Name>,
) -> Option<IdentityProblem> {
    // Clause 3: a field matches at most one node, and that has a simple type.
    if !matches!(field, Field::Unmatched) {
        return Some(IdentityProblem::AmbiguousField);
    }
    match content {
        FieldContent::Complex => Some(IdentityProblem::ComplexField),
        // Clause 4.2.3: the field of a key is not nillable, whether or not it is nil.
        FieldContent::Simple { is_nillable: true, .. } | FieldContent::Nil if *kind == IdentityKind::Key => {
            Some(IdentityProblem::NillableField)
        }
        _ => None,
    }
}

impl<'t> Scope<'t> {
    fn new(identity: &'t Identity, depth: usize) -> Self {
        Self {
            identity,
            depth,
            keys: KeyTable::default(),
            references: Vec::new(),
            referable_keys: HashMap::default(),
        }
    }

    /// Records the target whose element ends, and returns its fault if it has one.
    fn add_target<R>(&mut self, target: Target, reader: &Reader<R>) -> Option<Fault> {
        let constraint = self.identity.name;
        let offset = reader.element_offset();
        let position = reader.position(offset);
        let fault = |problem| Fault {
            kind: FaultKind::Identity { constraint, problem },
            element: reader.name(),
            offset,
            place: position.into(),
        };
        if let Some(problem) = target.problem {
            return Some(fault(problem));
        }
        // Clause 4.2.1: a key needs all its fields.
        let lacks_field = target.fields.iter().any(|field| matches!(field, Field::Unmatched));
        if lacks_field && self.identity.kind == IdentityKind::Key {
            return Some(fault(IdentityProblem::MissingField));
        }

        let mut texts = Vec::new();
        let mut key_sequence = Vec::new();
        for field in target.fields {
            // A target without a whole key sequence is not constrained.
            let Field::Value(literal) = field else { return None };
            texts.push(literal.text);
            key_sequence.push(literal.value);
        }
        let values = texts.join(", ");

        if let IdentityKind::Reference(key) = self.identity.kind {
            let fault = fault(IdentityProblem::Unmatched { values, key });
            self.references.push(Reference { key_sequence, fault });
            return None;
        }
        // Clauses 4.1 and 4.2.2: no two targets have the same key sequence.
        match self.keys.entry(key_sequence) {
            Entry::Occupied(first) => {
                Some(fault(IdentityProblem::Duplicate { values, first_line: *first.get() }))
            }
            Entry::Vacant(entry) => {
                entry.insert(position.line);
                None
            }
        }
    }

    /// Lets this keyref refer to the keys of an element at `depth`: the scope's element, or a descendant.
    fn add_referable_keys(&mut self, keys: &KeyTable, depth: usize) {
        // A key that two descendants both have identifies neither; the element's own keys always count.
        let if_repeated = if depth == self.depth { Referable::Unique } else { Referable::Conflicting };
        for key_sequence in keys.keys() {
            self.referable_keys
                .entry(key_sequence.clone())
                .and_modify(|referable| *referable = if_repeated)
                .or_insert(Referable::Unique);
        }
    }
}

/// Whether a path ends in this attribute. For `None`, whether it ends in an element.
fn matches_attribute(path: &Path, attribute: Option<Name>, names: &Names) -> bool {
    match (&path.attribute, attribute) {
        (Some(test), Some(name)) => matches_name(test, name, names),
        (None, None) => true,
        _ => false,
    }
}

/// Whether the element steps of a path select the last of these nested elements.
fn matches_elements(path: &Path, elements: &[Name], names: &Names) -> bool {
    // The steps match the innermost elements. Only `.//` may pass over those before.
    let Some(passed_over) = elements.len().checked_sub(path.steps.len()) else { return false };
    if passed_over > 0 && !path.any_depth {
        return false;
    }
    path.steps.iter().zip(&elements[passed_over..]).all(|(test, &name)| matches_name(test, name, names))
}

fn matches_name(test: &NameTest<Name, Namespace>, name: Name, names: &Names) -> bool {
    match *test {
        NameTest::Any => true,
        NameTest::Namespace(namespace) => names.namespace(name) == namespace,
        NameTest::Name(wanted) => name == wanted,
    }
}
