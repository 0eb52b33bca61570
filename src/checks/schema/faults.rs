//! The faults that the schema validator finds. The mistakes that people really make get messages of their own.

use cityschema_rules::profile::Layer;
use cityschema_xml::{Name, Namespace, Prefix};
use cityschema_xsd::datatype::{Builtin, Problem};
use cityschema_xsd::validate::{Fault, FaultKind};
use foldhash::HashMap;

use super::namespaces::{Role, Stranger};
use super::phrasing::Phrasing;
use super::unexpected::{Content, Unexpected};
use super::{namespaces, root, structure, units, values};
use crate::checks::Pass;
use crate::document::{OpenFeatures, ROOT_DEPTH, Reader, Site};
use crate::findings::{Check, Findings};
use crate::plan::{Plan, SchemaSet};
use crate::settings::Settings;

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
    /// The root's `xsi:schemaLocation`.
    root_hint: String,
    waiting: Option<Box<Waiting>>,
}

/// An unexpected element that has just started. Its help depends on its content, which the next event shows.
struct Waiting {
    unexpected: Unexpected,
    depth: usize,
    site: Site,
    bindings: Vec<(Prefix, Namespace)>,
}

impl<'v> SchemaFaults<'v> {
    pub fn new(schemas: &'v SchemaSet, plan: &'v Plan) -> Self {
        Self { schemas, plan, has_schema: HashMap::default(), root_hint: String::new(), waiting: None }
    }

    pub fn start_root(&mut self, reader: &Reader<'_>) {
        self.root_hint = schema_location(reader).into();
    }

    /// To be called at each start and end of an element, before the faults of that event are reported.
    #[inline]
    pub fn next_event(&mut self, reader: &Reader<'_>, findings: &mut Findings<'_>) {
        if let Some(waiting) = self.waiting.take() {
            self.report_unexpected(*waiting, reader, findings);
        }
    }

    pub fn report(
        &mut self,
        fault: Fault,
        reader: &Reader<'_>,
        open: &OpenFeatures,
        findings: &mut Findings<'_>,
    ) {
        let site = || open.site(fault.place.clone());
        if let Some(message) = namespaces::sign_of_draft(&fault, reader, self.plan.version)
            && findings.is_first_mention(DRAFT_TOPIC)
        {
            findings.report(DRAFT, || message.at(site()));
        }
        let settings = findings.policy.settings();
        if matches!(fault.kind, FaultKind::Undeclared) && reader.depth() == ROOT_DEPTH {
            findings.report(root::ROOT, || {
                root::undeclared(&self.phrasing(reader, settings), fault.element).at(site())
            });
            return;
        }
        if let Some(stranger) = self.stranger(&fault, reader) {
            // Everything from such a namespace is a fault, and all have the same cause.
            if findings.is_first_mention(reader.names().uri(stranger.namespace)) {
                self.report_namespace(&stranger, site(), reader, findings);
            }
            return;
        }
        if let FaultKind::Unexpected { parent, parent_type, siblings, grandparent_type } = fault.kind {
            let unexpected = Unexpected {
                element: fault.element,
                parent,
                parent_type,
                siblings,
                grandparent_type,
                attributes: reader.attributes().map(|attribute| attribute.name).collect(),
                content: Content::Nothing,
            };
            self.waiting = Some(Box::new(Waiting {
                unexpected,
                depth: reader.depth(),
                site: open.site(fault.place),
                bindings: reader.bindings().collect(),
            }));
            return;
        }
        let mut check = check_of(&fault.kind);
        if !self.fits_remedy(&fault, reader, settings) {
            check = check.mended_by(None);
        }
        findings.report(check, || {
            structure::message(&self.phrasing(reader, settings), reader, &fault)
                .at(open.site(fault.place.clone()))
        });
    }

    /// Some checks have a remedy for only a part of what they find.
    fn fits_remedy(&self, fault: &Fault, reader: &Reader<'_>, settings: &Settings) -> bool {
        let names = reader.names();
        match &fault.kind {
            FaultKind::Excluded { .. } => false,
            FaultKind::MissingAttribute { attribute } => {
                names.local(*attribute) == "uom"
                    && units::only_unit(&settings.profile, names.local(fault.element)).is_some()
            }
            FaultKind::Value { text, invalid, .. } if invalid.problem == Problem::Lexical(Builtin::Id) => {
                !text.is_empty()
            }
            FaultKind::Value { text, invalid, .. } => values::has_decimal_comma(text, &invalid.problem),
            _ => true,
        }
    }

    #[cold]
    fn report_unexpected(&self, waiting: Waiting, reader: &Reader<'_>, findings: &mut Findings<'_>) {
        let Waiting { mut unexpected, depth, site, bindings } = waiting;
        if reader.depth() > depth {
            unexpected.content = Content::Child(reader.name());
        } else if !reader.text_is_blank() {
            unexpected.content = Content::Text;
        }
        let settings = findings.policy.settings();
        findings.report(UNEXPECTED_ELEMENT, || {
            unexpected.message(&Phrasing { bindings, ..self.phrasing(reader, settings) }).at(site)
        });
    }

    fn report_namespace(
        &self,
        stranger: &Stranger<'_>,
        site: Site,
        reader: &Reader<'_>,
        findings: &mut Findings<'_>,
    ) {
        let phrasing = self.phrasing(reader, findings.policy.settings());
        let (check, message) = match namespaces::of_other_version(&phrasing, stranger) {
            Some(message) => (MIXED_VERSIONS, message),
            None => {
                let hints = [schema_location(reader), &self.root_hint];
                (UNKNOWN_NAMESPACE, namespaces::unknown(&phrasing, stranger, self.schemas, &hints))
            }
        };
        findings.report(check, || message.at(site));
        // Without an error, the file may pass for valid.
        if findings.policy.tolerates(check) {
            let reason = namespaces::left_out(reader.names().uri(stranger.namespace));
            findings.coverage.leave_out(Layer::Schema, reason);
        }
    }

    fn phrasing<'a>(&'a self, reader: &'a Reader<'_>, settings: &'a Settings) -> Phrasing<'a> {
        Phrasing {
            tables: &self.plan.tables,
            names: reader.names(),
            bindings: reader.bindings().collect(),
            version: self.plan.version,
            settings,
        }
    }

    /// The element, attribute or type that a fault is about, if no loaded schema has its namespace.
    fn stranger<'f>(&mut self, fault: &'f Fault, reader: &Reader<'_>) -> Option<Stranger<'f>> {
        let names = reader.names();
        let stranger = match &fault.kind {
            FaultKind::Undeclared | FaultKind::Unexpected { .. } => {
                Stranger { namespace: names.namespace(fault.element), role: Role::Element(fault.element) }
            }
            FaultKind::UnexpectedAttribute { attribute, .. } => {
                Stranger { namespace: names.namespace(*attribute), role: Role::Attribute(*attribute) }
            }
            FaultKind::UnknownType { written, namespace } => {
                Stranger { namespace: (*namespace)?, role: Role::Type(written) }
            }
            _ => return None,
        };
        let namespace = stranger.namespace;
        if namespace == Namespace::NONE {
            return None;
        }
        let tables = &self.plan.tables;
        let has_schema = *self.has_schema.entry(namespace).or_insert_with(|| {
            let is_type_of_it =
                |name| names.namespace(name) == namespace && tables.global_type(name).is_some();
            tables.has_namespace(namespace) || tables.names().iter().any(is_type_of_it)
        });
        if has_schema { None } else { Some(stranger) }
    }
}

/// That of the element that starts; empty if it has none.
fn schema_location<'r>(reader: &'r Reader<'_>) -> &'r str {
    reader.attribute(Name::XSI_SCHEMA_LOCATION).map_or("", |attribute| attribute.value)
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
