//! Puts the schema validator's faults into words, with their own messages for the mistakes that people really make.

mod namespaces;
mod structure;
mod values;

use cityschema_rules::profile::Check;
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Namespace, Prefix};
use cityschema_xsd::datatype::{Builtin, Problem};
use cityschema_xsd::tables::Tables;
use cityschema_xsd::validate::{Fault, FaultKind};

use crate::Validator;
use crate::findings::{Detail, Findings};
use crate::plan::Plan;
use crate::stream::{Owners, Reader};
pub use namespaces::foreign_root;

pub struct Wording<'v> {
    validator: &'v Validator,
    plan: &'v Plan,
    /// Whether each namespace that a fault was about has a schema. One that has none is reported once.
    namespaces: std::collections::HashMap<Namespace, bool>,
    has_named_draft: bool,
}

/// What is needed to word one fault.
struct Speaker<'a, 'r> {
    tables: &'a Tables,
    reader: &'a Reader<'r>,
}

impl<'v> Wording<'v> {
    pub fn new(validator: &'v Validator, plan: &'v Plan) -> Self {
        Self { validator, plan, namespaces: Default::default(), has_named_draft: false }
    }

    /// The number of things that it has met and will not report again.
    pub fn novelties(&self) -> usize {
        self.namespaces.len() + usize::from(self.has_named_draft)
    }

    pub fn report(
        &mut self,
        fault: &Fault,
        reader: &Reader<'_>,
        owners: &Owners,
        findings: &mut Findings<'_>,
    ) {
        let speaker = Speaker { tables: &self.plan.tables, reader };
        let detail = |words| Detail { words, place: fault.place.clone(), owner: owners.current() };
        if let Some(words) =
            namespaces::draft(fault, reader, self.plan.version).filter(|_| !self.has_named_draft)
        {
            self.has_named_draft = true;
            findings.native(Check::Draft, || detail(words));
        }
        let is_root = matches!(fault.kind, FaultKind::Undeclared) && reader.depth() == 1;
        let stranger = match fault.kind {
            FaultKind::Undeclared | FaultKind::Unexpected { .. } if !is_root => Some(fault.element),
            FaultKind::UnexpectedAttribute { attribute, .. } => Some(attribute),
            _ => None,
        };
        if let Some(name) = stranger.filter(|&name| reader.names().namespace(name) != Namespace::NONE) {
            let namespace = reader.names().namespace(name);
            let is_new = !self.namespaces.contains_key(&namespace);
            if !*self.namespaces.entry(namespace).or_insert_with(|| speaker.tables.has_namespace(namespace)) {
                if is_new {
                    let (check, words) = speaker.unknown_namespace(name, self.validator, self.plan.version);
                    findings.native(check, || detail(words));
                }
                return;
            }
        }
        if is_root {
            findings.native(Check::Root, || detail(speaker.undeclared_root(fault.element)));
        } else {
            findings.native(check_of(&fault.kind), || detail(speaker.words(fault)));
        }
    }
}

fn check_of(kind: &FaultKind) -> Check {
    match kind {
        FaultKind::Undeclared | FaultKind::Unexpected { .. } => Check::UnexpectedElement,
        FaultKind::Abstract | FaultKind::AbstractType => Check::Abstract,
        FaultKind::Order { .. } => Check::Order,
        FaultKind::TooMany { .. } | FaultKind::Excluded { .. } => Check::Occurrence,
        FaultKind::Missing { .. } => Check::MissingElement,
        FaultKind::Text { .. } => Check::Text,
        FaultKind::UnexpectedAttribute { .. } | FaultKind::SeveralIds => Check::UnexpectedAttribute,
        FaultKind::MissingAttribute { .. } => Check::MissingAttribute,
        FaultKind::Value { invalid, .. } if invalid.problem == Problem::Lexical(Builtin::Id) => {
            Check::IdSyntax
        }
        FaultKind::Value { .. } => Check::Value,
        FaultKind::UnknownType { .. } | FaultKind::UnrelatedType { .. } => Check::InstanceType,
        FaultKind::NotNillable | FaultKind::NilWithContent | FaultKind::NilWithFixedValue => Check::Nil,
        FaultKind::Identity { .. } => Check::Identity,
    }
}

impl Speaker<'_, '_> {
    fn local(&self, name: Name) -> &str {
        self.reader.names().local(name)
    }

    /// A name with the prefix that the document has for its namespace, or else the usual one.
    fn prefixed(&self, name: Name) -> String {
        let names = self.reader.names();
        let bound = self
            .reader
            .bindings()
            .filter(|&(_, namespace)| namespace == names.namespace(name))
            .map(|(prefix, _)| prefix);
        match (bound.max_by_key(|&prefix| prefix != Prefix::NONE), conventional_prefix(names.uri_of(name))) {
            (Some(prefix), _) => names.qualified(prefix, name),
            (None, Some(prefix)) => format!("{prefix}:{}", self.local(name)),
            (None, None) if names.namespace(name) == Namespace::NONE => self.local(name).into(),
            (None, None) => format!("{{{}}}{}", names.uri_of(name), self.local(name)),
        }
    }
}

/// "a", "a or b", "a, b or c"; the end of a long list is only counted.
pub fn one_of(mut items: Vec<String>) -> String {
    const SHOWN: usize = 8;
    if items.len() > SHOWN + 1 {
        let more = items.split_off(SHOWN).len();
        items.push(format!("{more} others"));
    }
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        _ => items.concat(),
    }
}
