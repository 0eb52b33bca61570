//! The faults that the schema validator finds. The mistakes that people really make get messages of their own.

use cityschema_xml::{Name, Namespace};
use cityschema_xsd::datatype::{Builtin, Problem};
use cityschema_xsd::validate::{Fault, FaultKind};
use foldhash::HashMap;

use super::phrasing::Phrasing;
use super::{namespaces, root, structure};
use crate::checks::Pass;
use crate::document::{OpenFeatures, ROOT_DEPTH, Reader};
use crate::findings::{Check, Findings};
use crate::plan::{Plan, SchemaSet};

const DRAFT: Check = Check::named("draft");
const MIXED_VERSIONS: Check = Check::named("mixed-versions");
const UNKNOWN_NAMESPACE: Check = Check::named("unknown-namespace");
const UNEXPECTED_ELEMENT: Check = Check::named("unexpected-element");
const ORDER: Check = Check::named("order");
const OCCURRENCE: Check = Check::named("occurrence");
const MISSING_ELEMENT: Check = Check::named("missing-element");
const ABSTRACT: Check = Check::named("abstract");
const TEXT: Check = Check::named("text");
const UNEXPECTED_ATTRIBUTE: Check = Check::named("unexpected-attribute");
const MISSING_ATTRIBUTE: Check = Check::named("missing-attribute");
const VALUE: Check = Check::named("value");
const ID_SYNTAX: Check = Check::named("id-syntax");
const INSTANCE_TYPE: Check = Check::named("instance-type");
const NIL: Check = Check::named("nil");
const IDENTITY: Check = Check::named("identity");

pub const PASS: Pass = Pass {
    reports: &[
        DRAFT,
        MIXED_VERSIONS,
        UNKNOWN_NAMESPACE,
        UNEXPECTED_ELEMENT,
        ORDER,
        OCCURRENCE,
        MISSING_ELEMENT,
        ABSTRACT,
        TEXT,
        UNEXPECTED_ATTRIBUTE,
        MISSING_ATTRIBUTE,
        VALUE,
        ID_SYNTAX,
        INSTANCE_TYPE,
        NIL,
        IDENTITY,
    ],
    hooks: &[],
};

/// No namespace is called this, as it holds a space.
const DRAFT_TOPIC: &str = "draft of 3.0";

/// Reports the faults of one document.
pub struct SchemaFaults<'v> {
    schemas: &'v SchemaSet,
    plan: &'v Plan,
    /// Whether the tables have each namespace that a fault was about. To find that out takes a search.
    has_schema: HashMap<Namespace, bool>,
}

impl<'v> SchemaFaults<'v> {
    pub fn new(schemas: &'v SchemaSet, plan: &'v Plan) -> Self {
        Self { schemas, plan, has_schema: HashMap::default() }
    }

    pub fn report(
        &mut self,
        fault: &Fault,
        reader: &Reader<'_>,
        open: &OpenFeatures,
        findings: &mut Findings<'_>,
    ) {
        let plan = self.plan;
        let phrasing =
            Phrasing { tables: &plan.tables, reader, frontend: findings.policy.settings().frontend };
        let site = || open.site(fault.place.clone());

        if let Some(message) = namespaces::sign_of_draft(fault, reader, plan.version)
            && findings.is_first_mention(DRAFT_TOPIC)
        {
            findings.report(DRAFT, || message.at(site()));
        }
        if matches!(fault.kind, FaultKind::Undeclared) && reader.depth() == ROOT_DEPTH {
            findings.report(root::ROOT, || root::undeclared(&phrasing, fault.element).at(site()));
            return;
        }
        let Some(name) = self.name_without_schema(fault, reader) else {
            findings.report(check_of(&fault.kind), || structure::message(&phrasing, fault).at(site()));
            return;
        };
        // Everything from such a namespace is a fault, and all have the same cause.
        if !findings.is_first_mention(reader.names().uri_of(name)) {
            return;
        }
        match namespaces::of_other_version(&phrasing, name, plan.version) {
            Some(message) => findings.report(MIXED_VERSIONS, || message.at(site())),
            None => findings.report(UNKNOWN_NAMESPACE, || {
                namespaces::unknown(&phrasing, name, self.schemas, plan.version).at(site())
            }),
        }
    }

    /// The element or attribute that a fault is about, if no loaded schema has its namespace.
    fn name_without_schema(&mut self, fault: &Fault, reader: &Reader<'_>) -> Option<Name> {
        let name = match fault.kind {
            FaultKind::Undeclared | FaultKind::Unexpected { .. } => fault.element,
            FaultKind::UnexpectedAttribute { attribute, .. } => attribute,
            _ => return None,
        };
        let namespace = reader.names().namespace(name);
        if namespace == Namespace::NONE {
            return None;
        }
        let tables = &self.plan.tables;
        let has_schema = *self.has_schema.entry(namespace).or_insert_with(|| tables.has_namespace(namespace));
        if has_schema { None } else { Some(name) }
    }
}

fn check_of(kind: &FaultKind) -> Check {
    match kind {
        FaultKind::Undeclared | FaultKind::Unexpected { .. } => UNEXPECTED_ELEMENT,
        FaultKind::Abstract | FaultKind::AbstractType => ABSTRACT,
        FaultKind::Order { .. } => ORDER,
        FaultKind::TooMany { .. } | FaultKind::Excluded { .. } => OCCURRENCE,
        FaultKind::Missing { .. } => MISSING_ELEMENT,
        FaultKind::Text { .. } => TEXT,
        FaultKind::UnexpectedAttribute { .. } | FaultKind::SeveralIds => UNEXPECTED_ATTRIBUTE,
        FaultKind::MissingAttribute { .. } => MISSING_ATTRIBUTE,
        FaultKind::Value { invalid, .. } if invalid.problem == Problem::Lexical(Builtin::Id) => ID_SYNTAX,
        FaultKind::Value { .. } => VALUE,
        FaultKind::UnknownType { .. } | FaultKind::UnrelatedType { .. } => INSTANCE_TYPE,
        FaultKind::NotNillable | FaultKind::NilWithContent | FaultKind::NilWithFixedValue => NIL,
        FaultKind::Identity { .. } => IDENTITY,
    }
}
