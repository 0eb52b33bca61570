//! Which namespaces go into which modules.

use std::collections::BTreeSet;
use std::sync::Arc;

use cityschema_schemas::namespaces::{GML_3_1, GML_3_2, XAL_2, XAL_3, XLINK, conventional_prefix};
use cityschema_schemas::{Schemas, Version};
use cityschema_xml::{XML_NAMESPACE, XSI_NAMESPACE};
use cityschema_xsd::XSD_NAMESPACE;

use super::{Module, Plan, Role, Unit, UnitId};
use crate::names::{Wish, grant, snake_case};

/// Namespaces of attributes only, which are plain strings.
pub const WITHOUT_MODULE: [&str; 4] = [XLINK, XML_NAMESPACE, XSI_NAMESPACE, XSD_NAMESPACE];

/// A unit of `cityschema-types`.
struct Official {
    role: Role,
    path: &'static str,
    /// Each namespace with the path of its module and its feature.
    modules: Vec<(String, String, Option<String>)>,
    imports: &'static [&'static str],
}

fn official() -> Vec<Official> {
    let plain = |modules: &[(&str, &str)]| {
        modules.iter().map(|&(namespace, path)| (namespace.into(), path.into(), None)).collect::<Vec<_>>()
    };
    let smil = [
        ("http://www.w3.org/2001/SMIL20/", "smil20"),
        ("http://www.w3.org/2001/SMIL20/Language", "smil20_language"),
    ];
    let iso = ["gco", "gmd", "gsr", "gss", "gts"]
        .map(|part| (format!("http://www.isotc211.org/2005/{part}"), format!("iso19139::{part}"), None));
    let mut units = vec![
        Official { role: Role::Gml, path: "smil20", modules: plain(&smil), imports: &[] },
        Official {
            role: Role::Gml,
            path: "gml31",
            modules: plain(&[(GML_3_1, "gml31")]),
            imports: &["smil20"],
        },
        Official {
            role: Role::Gml,
            path: "gml32",
            modules: [plain(&[(GML_3_2, "gml32")]), iso.to_vec()].concat(),
            imports: &["smil20"],
        },
        Official { role: Role::Addresses, path: "xal2", modules: plain(&[(XAL_2, "xal2")]), imports: &[] },
        Official {
            role: Role::Addresses,
            path: "xal3",
            modules: plain(&[(XAL_3, "xal3"), ("urn:oasis:names:tc:ciq:ct:3", "xal3_common")]),
            imports: &[],
        },
    ];
    for (version, path) in Version::ALL.into_iter().zip(["v1", "v2", "v3"]) {
        let module = |module: cityschema_schemas::Module| {
            let name = snake_case(&module.to_string());
            (
                module.namespace(version),
                format!("{path}::{name}"),
                Some(name.replace('_', "-")).filter(|name| name != "core"),
            )
        };
        let imports: &[&str] =
            if version == Version::V3 { &["gml32", "xal3", "smil20"] } else { &["gml31", "xal2", "smil20"] };
        units.push(Official {
            role: Role::CityGml(version),
            path,
            modules: version.modules().map(module).collect(),
            imports,
        });
    }
    units
}

/// An empty plan with the units of `cityschema-types` whose namespaces are all available as packs.
pub fn of_packs(is_pack: impl Fn(&str) -> bool) -> Plan {
    let mut plan = Plan::default();
    for Official { role, path, modules, imports } in official() {
        let imports: Option<Vec<UnitId>> =
            imports.iter().map(|import| plan.unit_ids().find(|&unit| plan[unit].path == [*import])).collect();
        let Some(imports) = imports.filter(|_| modules.iter().all(|(namespace, ..)| is_pack(namespace)))
        else {
            continue;
        };
        let unit = plan.add_unit(Unit { role, path: vec![path.into()], is_official: true, imports });
        for (namespace, path, feature) in modules {
            plan.prefixes
                .extend(conventional_prefix(&namespace).map(|prefix| (namespace.as_str().into(), prefix)));
            plan.add_module(Module {
                unit,
                namespace: namespace.into(),
                path: path.split("::").map(String::from).collect(),
                feature,
                is_main: false,
            });
        }
    }
    plan.prefixes.extend(
        WITHOUT_MODULE
            .iter()
            .filter_map(|&namespace| Some((namespace.into(), conventional_prefix(namespace)?))),
    );
    plan
}

/// Those units, and one for all other namespaces.
pub fn for_user(schemas: &Schemas, namespaces: &BTreeSet<&str>) -> Plan {
    let documents = |namespace: &str| {
        schemas.set.documents.iter().filter(|document| &*document.namespace == namespace).collect::<Vec<_>>()
    };
    let mut plan = of_packs(|namespace| {
        namespaces.contains(namespace) && documents(namespace).iter().all(|document| document.is_pack)
    });
    let has_components =
        |namespace: &&str| documents(namespace).iter().any(|document| document.components().next().is_some());
    let own: Vec<&str> = namespaces
        .iter()
        .copied()
        .filter(|namespace| plan.module_of(namespace).is_none() && !WITHOUT_MODULE.contains(namespace))
        .filter(has_components)
        .collect();
    let roots: Vec<&Arc<str>> = schemas.schema_namespace.iter().chain(&schemas.ade_namespaces).collect();
    let wish = |namespace: &&str| {
        let declared = documents(namespace).iter().find_map(|document| document.prefix.clone());
        let name =
            snake_case(&conventional_prefix(namespace).or(declared).unwrap_or_else(|| last_word(namespace)));
        let versioned = snake_case(&format!(
            "{name} {}",
            namespace.rsplit(['/', ':']).find(|part| !part.is_empty()).unwrap_or_default()
        ));
        Wish {
            names: vec![name, versioned],
            rank: u8::from(!roots.iter().any(|root| ***root == **namespace)),
            identity: namespace.to_string(),
        }
    };
    let wishes: Vec<Wish> = own.iter().map(wish).collect();
    let names = grant(
        &wishes.iter().collect::<Vec<_>>(),
        ["bind", "ns", "profile", "std", "cityschema_types"].map(String::from),
    );
    let imports = plan.unit_ids().collect();
    let unit = plan.add_unit(Unit { role: Role::User, path: Vec::new(), is_official: false, imports });
    for (namespace, name) in own.into_iter().zip(names) {
        let declared = || {
            documents(namespace)
                .iter()
                .find_map(|document| document.prefix.clone())
                .filter(|prefix| snake_case(prefix) == name)
        };
        plan.prefixes.insert(
            namespace.into(),
            conventional_prefix(namespace).or_else(declared).unwrap_or_else(|| name.clone()),
        );
        let is_main = matches!(roots[..], [root] if &**root == namespace);
        plan.add_module(Module {
            unit,
            namespace: namespace.into(),
            path: vec![name],
            feature: None,
            is_main,
        });
    }
    plan
}

/// The last part of a namespace that is not a version.
fn last_word(namespace: &str) -> String {
    namespace
        .rsplit(['/', ':', '#'])
        .find(|part| part.starts_with(char::is_alphabetic) && part.len() > 2)
        .unwrap_or("schema")
        .into()
}
