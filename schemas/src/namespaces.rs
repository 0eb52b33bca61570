//! The namespaces around CityGML, and their conventional prefixes.

pub use crate::modules::{GML_3_1, GML_3_2, XAL_2, XAL_3};
use crate::{Module, Version};

pub const XLINK: &str = "http://www.w3.org/1999/xlink";
const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";
const XML: &str = "http://www.w3.org/XML/1998/namespace";

/// The usual prefix of a namespace that has a pack, or is one of XML's own.
pub fn conventional_prefix(namespace: &str) -> Option<String> {
    let fixed = match namespace {
        GML_3_1 | GML_3_2 => "gml",
        XAL_2 | XAL_3 => "xAL",
        XLINK => "xlink",
        XSI => "xsi",
        XML => "xml",
        cityschema_xsd::XSD_NAMESPACE => "xs",
        "urn:oasis:names:tc:ciq:ct:3" => "ct",
        "http://www.w3.org/2001/SMIL20/" => "smil20",
        "http://www.w3.org/2001/SMIL20/Language" => "smil20lang",
        "http://www.opengis.net/citygml/codelistmetadata/3.0" => "clmd",
        _ => return prefix_in_family(namespace),
    };
    Some(fixed.into())
}

/// The prefix of a module of CityGML, a schema of ISO 19139 or a part of GML 3.3, which follows from its namespace.
fn prefix_in_family(namespace: &str) -> Option<String> {
    if let Some((module, _)) = Module::of_namespace(namespace) {
        return Some(module.prefix().into());
    }
    if let Some(schema) = namespace.strip_prefix("http://www.isotc211.org/2005/") {
        return Some(schema.into());
    }
    let part = namespace.strip_prefix("http://www.opengis.net/gml/3.3/")?;
    Some(format!("gml{part}"))
}

/// The prefixes that profiles use without declaring them, each with its URI.
///
/// Those of modules that the version lacks are bound too, so that a rule which names them compiles, and matches nothing.
pub fn standard_bindings(version: Version) -> Vec<(String, String)> {
    let others = [
        ("gml", version.gml_namespace()),
        ("xAL", version.xal_namespace()),
        ("xal", version.xal_namespace()),
        ("xlink", XLINK),
        ("xsi", XSI),
        ("xml", XML),
    ];
    let modules = Module::all().map(|module| (module.prefix().into(), module.namespace(version)));
    modules.chain(others.map(|(prefix, namespace)| (prefix.into(), namespace.into()))).collect()
}
