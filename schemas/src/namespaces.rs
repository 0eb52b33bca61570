//! The namespaces around CityGML, and their conventional prefixes.

use crate::{Module, Version};

pub const GML_3_1: &str = "http://www.opengis.net/gml";
pub const GML_3_2: &str = "http://www.opengis.net/gml/3.2";
pub const XAL_2: &str = "urn:oasis:names:tc:ciq:xsdschema:xAL:2.0";
pub const XAL_3: &str = "urn:oasis:names:tc:ciq:xal:3";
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
        _ => {
            let module = Module::of_namespace(namespace).map(|(module, _)| module.prefix());
            let iso = namespace.strip_prefix("http://www.isotc211.org/2005/");
            let gml =
                namespace.strip_prefix("http://www.opengis.net/gml/3.3/").map(|part| format!("gml{part}"));
            return module.or(iso).map(String::from).or(gml);
        }
    };
    Some(fixed.into())
}

/// The prefixes that profiles use without declaring them. A module that the version lacks matches nothing.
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
