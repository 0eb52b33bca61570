//! The root is an element of CityGML, or of the user's schema.

use cityschema_rules::shorten;
use cityschema_schemas::{Module, Version};
use cityschema_xml::Name;
use cityschema_xsd::{closest, similar_name};

use super::phrasing::Phrasing;
use crate::checks::Pass;
use crate::document::{Reader, Site};
use crate::findings::{Check, Findings, Message, one_of};
use crate::plan::{Plan, SchemaSet};
use crate::settings::{Advice, Frontend};

pub(super) const ROOT: Check = Check::named("root");

pub const PASS: Pass = Pass { reports: &[ROOT], hooks: &[] };

/// Before 1.0, CityGML had one namespace, and 0.4 had this one.
const CITYGML_0_4: &str = "http://www.citygml.org/citygml/1/0/0";

/// For a root that gives no clue to a version of CityGML. The reader stands at it.
pub fn report_foreign(reader: &Reader<'_>, findings: &mut Findings<'_>) {
    let frontend = findings.policy.settings().frontend;
    findings.report(ROOT, || foreign(reader, frontend).at(Site::unowned(reader.place(reader.offset()))));
}

fn foreign(reader: &Reader<'_>, frontend: Frontend) -> Message {
    let namespace = reader.names().uri_of(reader.name());
    if namespace == CITYGML_0_4 {
        return Message::new("this is CityGML 0.4, which predates the standard and is not supported")
            .help("convert the file to CityGML 1.0 or later");
    }
    if reader.names().local(reader.name()) == "CityModel" {
        return city_model_in(reader, &official_namespaces(namespace));
    }
    Message::new(format!("this is not a CityGML file: its root element is {}", reader.spelling()))
        .help(format!("to check other XML, give its schema with {}", frontend.spell(Advice::Schema)))
}

/// The namespace that a CityModel lacks, or has misspelt, in a file that shows its version otherwise.
///
/// The file is read as if it had that namespace, since the root's prefix would make faults of all that shares it.
pub fn meant_namespace(namespace: &str, local: &str, schemas: &SchemaSet, plan: &Plan) -> Option<String> {
    if local != "CityModel" || schemas.is_replaced() || schemas.is_ade(namespace) {
        return None;
    }
    let core = Module::Core.namespace(plan.version?);
    let is_meant =
        namespace.is_empty() || (namespace != core && closest(namespace, [core.as_str()]).is_some());
    is_meant.then_some(core)
}

/// Reports the root, at which the reader stands, and puts it in the namespace that [`meant_namespace`] has given.
pub fn mend_namespace(meant: &str, reader: &mut Reader<'_>, findings: &mut Findings<'_>) {
    let site = Site::unowned(reader.place(reader.offset()));
    findings.report(ROOT, || city_model_in(reader, &[meant.into()]).at(site));
    // Only the prefix `xml` cannot be bound anew, and a root with that one is not mended.
    reader.assume_namespace(meant).ok();
}

/// The one that a namespace is a slip for, or else those of all versions.
fn official_namespaces(namespace: &str) -> Vec<String> {
    let official = Version::ALL.map(|version| Module::Core.namespace(version));
    match closest(namespace, official.iter().map(String::as_str)) {
        Some(meant) => vec![meant.into()],
        None => official.into(),
    }
}

fn city_model_in(reader: &Reader<'_>, meant: &[String]) -> Message {
    let declarations = one_of(meant.iter().map(|uri| declaration(reader, uri)));
    let namespace = reader.names().uri_of(reader.name());
    if namespace.is_empty() {
        return Message::new("CityModel has no namespace").help(format!("add {declarations} to it"));
    }
    Message::new(format!("CityModel is in the namespace {}, which is not CityGML's", shorten(namespace)))
        .help(format!("write {declarations}"))
}

/// The attribute that puts the element at which the reader stands in a namespace.
fn declaration(reader: &Reader<'_>, uri: &str) -> String {
    match reader.names().prefix(reader.prefix()) {
        "" => format!("xmlns=\"{uri}\""),
        prefix => format!("xmlns:{prefix}=\"{uri}\""),
    }
}

/// For a root that the schema of the file's version does not declare.
pub(super) fn undeclared(phrasing: &Phrasing<'_>, root: Name) -> Message {
    let names = phrasing.names;
    let globals: Vec<Name> =
        names.iter().filter(|&name| phrasing.tables.global_element(name).is_some()).collect();
    let help = match similar_name(names, root, &globals) {
        Some(meant) if names.namespace(meant) != names.namespace(root) => match phrasing.declaration(meant) {
            Some(declaration) => format!("write {}, and declare {declaration}", phrasing.prefixed(meant)),
            None => format!("write {}", phrasing.prefixed(meant)),
        },
        Some(meant) => format!("did you mean {}?", phrasing.prefixed(meant)),
        None => format!(
            "if it comes from an extension or another schema, give that with {} or {}",
            phrasing.settings.frontend.spell(Advice::Ade),
            phrasing.settings.frontend.spell(Advice::Schema)
        ),
    };
    Message::new(format!("the schema has no root element {}", phrasing.prefixed(root))).help(help)
}
