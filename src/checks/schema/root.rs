//! The root is an element of CityGML, or of the user's schema.

use cityschema_rules::shorten;
use cityschema_schemas::{Module, Version};
use cityschema_xml::Name;
use cityschema_xsd::{closest, similar_name};

use super::phrasing::Phrasing;
use crate::checks::Pass;
use crate::document::{Reader, Site};
use crate::findings::{Check, Findings, Message, one_of};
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
        return city_model_in(namespace);
    }
    Message::new(format!("this is not a CityGML file: its root element is {}", reader.spelling()))
        .help(format!("to check other XML, give its schema with {}", frontend.spell(Advice::Schema)))
}

fn city_model_in(namespace: &str) -> Message {
    let text = if namespace.is_empty() {
        "CityModel has no namespace".into()
    } else {
        format!("CityModel is in the namespace {}, which is not CityGML's", shorten(namespace))
    };
    let official = Version::ALL.map(|version| Module::Core.namespace(version));
    let meant = match closest(namespace, official.iter().map(String::as_str)) {
        Some(meant) => meant.into(),
        None => one_of(&official),
    };
    Message::new(text).help(format!("give it the namespace {meant}"))
}

/// For a root that the schema of the file's version does not declare.
pub(super) fn undeclared(phrasing: &Phrasing<'_, '_>, root: Name) -> Message {
    let names = phrasing.reader.names();
    let globals: Vec<Name> =
        names.iter().filter(|&name| phrasing.tables.global_element(name).is_some()).collect();
    let help = match similar_name(names, root, &globals) {
        Some(meant) if names.namespace(meant) != names.namespace(root) => {
            format!("put {} in the namespace \"{}\"", names.local(meant), names.uri_of(meant))
        }
        Some(meant) => format!("did you mean {}?", phrasing.prefixed(meant)),
        None => format!(
            "if it comes from an extension or another schema, give that with {} or {}",
            phrasing.frontend.spell(Advice::Ade),
            phrasing.frontend.spell(Advice::Schema)
        ),
    };
    Message::new(format!("the schema has no root element {}", phrasing.prefixed(root))).help(help)
}
