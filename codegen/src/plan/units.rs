//! Which namespaces go into which modules, and which modules into which units.

use std::collections::{BTreeMap, BTreeSet};

use cityschema_schemas::namespaces::{GML_3_1, GML_3_2, XAL_2, XAL_3, XLINK, conventional_prefix};
use cityschema_schemas::{Module as CityGmlModule, Schemas, Version};
use cityschema_xml::{XML_NAMESPACE, XSI_NAMESPACE};
use cityschema_xsd::XSD_NAMESPACE;
use cityschema_xsd::syntax::Document;
use proc_macro2::TokenStream;

use super::{Module, Plan, Role, Unit, UnitId};
use crate::names::{NameCandidates, assign_names, snake_case};

/// Namespaces of attributes only, which are plain strings.
pub const WITHOUT_MODULE: [&str; 4] = [XLINK, XML_NAMESPACE, XSI_NAMESPACE, XSD_NAMESPACE];

/// Names that generated code uses for other things, so that no module of a user can have them.
const RESERVED_MODULE_NAMES: [&str; 5] = ["bind", "ns", "profile", "std", "cityschema_types"];

/// A shorter part of a namespace, such as `v1`, makes no good name for a module.
const MIN_WORD_LENGTH: usize = 3;

/// A namespace whose bindings exist already.
pub struct Extern {
    pub namespace: String,
    /// The path at which they are included.
    pub root: TokenStream,
}

/// A unit of `cityschema-types`.
struct OfficialUnit {
    role: Role,
    path: &'static str,
    modules: Vec<OfficialModule>,
    /// The paths of earlier units.
    imports: &'static [&'static str],
}

struct OfficialModule {
    namespace: String,
    path: Vec<String>,
    feature: Option<String>,
}

impl OfficialModule {
    fn new(namespace: &str, path: &[&str]) -> Self {
        let path = path.iter().map(|&segment| segment.into()).collect();
        Self { namespace: namespace.into(), path, feature: None }
    }
}

fn official_units() -> Vec<OfficialUnit> {
    let mut gml_3_2 = vec![OfficialModule::new(GML_3_2, &["gml32"])];
    for part in ["gco", "gmd", "gsr", "gss", "gts"] {
        let namespace = format!("http://www.isotc211.org/2005/{part}");
        gml_3_2.push(OfficialModule::new(&namespace, &["iso19139", part]));
    }
    vec![
        OfficialUnit {
            role: Role::Gml,
            path: "smil20",
            modules: vec![
                OfficialModule::new("http://www.w3.org/2001/SMIL20/", &["smil20"]),
                OfficialModule::new("http://www.w3.org/2001/SMIL20/Language", &["smil20_language"]),
            ],
            imports: &[],
        },
        OfficialUnit {
            role: Role::Gml,
            path: "gml31",
            modules: vec![OfficialModule::new(GML_3_1, &["gml31"])],
            imports: &["smil20"],
        },
        OfficialUnit { role: Role::Gml, path: "gml32", modules: gml_3_2, imports: &["smil20"] },
        OfficialUnit {
            role: Role::Addresses,
            path: "xal2",
            modules: vec![OfficialModule::new(XAL_2, &["xal2"])],
            imports: &[],
        },
        OfficialUnit {
            role: Role::Addresses,
            path: "xal3",
            modules: vec![
                OfficialModule::new(XAL_3, &["xal3"]),
                OfficialModule::new("urn:oasis:names:tc:ciq:ct:3", &["xal3_common"]),
            ],
            imports: &[],
        },
        citygml_unit(Version::V1, "v1", &["gml31", "xal2", "smil20"]),
        citygml_unit(Version::V2, "v2", &["gml31", "xal2", "smil20"]),
        citygml_unit(Version::V3, "v3", &["gml32", "xal3", "smil20"]),
    ]
}

fn citygml_unit(version: Version, path: &'static str, imports: &'static [&'static str]) -> OfficialUnit {
    let modules = version.modules().map(|module| OfficialModule {
        namespace: module.namespace(version),
        path: vec![path.into(), snake_case(&module.to_string())],
        feature: feature_of(module),
    });
    OfficialUnit { role: Role::CityGml(version), path, modules: modules.collect(), imports }
}

/// The cargo feature that switches a module of CityGML on. The core module is always on.
pub fn feature_of(module: CityGmlModule) -> Option<String> {
    if module == CityGmlModule::Core {
        return None;
    }
    Some(snake_case(&module.to_string()).replace('_', "-"))
}

/// An empty plan with the units of `cityschema-types` whose namespaces are all available as packs.
pub fn of_packs(is_pack: impl Fn(&str) -> bool) -> Plan {
    let mut plan = Plan::default();
    for official in official_units() {
        if official.modules.iter().all(|module| is_pack(&module.namespace)) {
            add_official_unit(&mut plan, official);
        }
    }
    for namespace in WITHOUT_MODULE {
        add_conventional_prefix(&mut plan, namespace);
    }
    plan
}

/// Adds a unit, unless one that it imports is missing from the plan.
fn add_official_unit(plan: &mut Plan, official: OfficialUnit) {
    let find_unit = |path: &&str| plan.unit_ids().find(|&unit| plan[unit].path == [*path]);
    let imports: Option<Vec<UnitId>> = official.imports.iter().map(find_unit).collect();
    let Some(imports) = imports else { return };

    let path = vec![official.path.into()];
    let unit =
        plan.add_unit(Unit { role: official.role, path, is_official: true, extern_root: None, imports });
    for OfficialModule { namespace, path, feature } in official.modules {
        add_conventional_prefix(plan, &namespace);
        plan.add_module(Module { unit, namespace: namespace.into(), path, feature, is_main: false });
    }
}

fn add_conventional_prefix(plan: &mut Plan, namespace: &str) {
    if let Some(prefix) = conventional_prefix(namespace) {
        plan.prefixes.insert(namespace.into(), prefix);
    }
}

/// An empty plan with the units of `cityschema-types` that the user's schemas leave as they are, and one more unit
/// for all other namespaces.
pub fn for_user(schemas: &Schemas, namespaces: &BTreeSet<&str>, externs: &[Extern]) -> Plan {
    let mut plan = of_packs(|namespace| {
        namespaces.contains(namespace) && documents(schemas, namespace).all(|document| document.is_pack)
    });
    let needs_module = |namespace: &&str| {
        plan.module_of(namespace).is_none()
            && !WITHOUT_MODULE.contains(namespace)
            && documents(schemas, namespace).any(|document| document.components().next().is_some())
    };
    let user_namespaces: Vec<&str> = namespaces.iter().copied().filter(needs_module).collect();

    // The namespaces of the files that the user has named, as against those that these import.
    let roots: Vec<&str> =
        schemas.schema_namespace.iter().chain(&schemas.ade_namespaces).map(|root| &**root).collect();
    let candidates: Vec<NameCandidates> =
        user_namespaces.iter().map(|namespace| module_name_candidates(schemas, namespace, &roots)).collect();
    let names = assign_names(&candidates, RESERVED_MODULE_NAMES.map(String::from));

    let extern_units = add_extern_units(&mut plan, externs);
    let own_unit = add_user_unit(&mut plan, None);
    let own_roots: Vec<&str> = roots.into_iter().filter(|&root| !extern_units.contains_key(root)).collect();
    for (namespace, name) in user_namespaces.into_iter().zip(names) {
        plan.prefixes.insert(namespace.into(), user_prefix(schemas, namespace, &name));
        let is_main = own_roots == [namespace];
        let unit = extern_units.get(namespace).copied().unwrap_or(own_unit);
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

/// A unit for each place at which earlier bindings are included. Returns them by namespace.
fn add_extern_units<'a>(plan: &mut Plan, externs: &'a [Extern]) -> BTreeMap<&'a str, UnitId> {
    let mut by_root = BTreeMap::new();
    let mut by_namespace = BTreeMap::new();
    for Extern { namespace, root } in externs {
        let unit = by_root.entry(root.to_string()).or_insert_with(|| add_user_unit(plan, Some(root.clone())));
        by_namespace.insert(namespace.as_str(), *unit);
    }
    by_namespace
}

fn add_user_unit(plan: &mut Plan, extern_root: Option<TokenStream>) -> UnitId {
    let imports = plan.unit_ids().collect();
    plan.add_unit(Unit { role: Role::User, path: Vec::new(), is_official: false, extern_root, imports })
}

fn documents<'a>(schemas: &'a Schemas, namespace: &'a str) -> impl Iterator<Item = &'a Document> {
    schemas.set.documents.iter().filter(move |document| &*document.namespace == namespace)
}

/// The prefix that a namespace's files give it.
fn declared_prefix(schemas: &Schemas, namespace: &str) -> Option<String> {
    documents(schemas, namespace).find_map(|document| document.prefix.clone())
}

/// A module is named after its prefix. If two share one, the end of the namespace, often a version, tells them apart.
fn module_name_candidates(schemas: &Schemas, namespace: &str, roots: &[&str]) -> NameCandidates {
    let prefix = conventional_prefix(namespace)
        .or_else(|| declared_prefix(schemas, namespace))
        .unwrap_or_else(|| last_word(namespace));
    let name = snake_case(&prefix);
    let last_part = namespace.rsplit(['/', ':']).find(|part| !part.is_empty()).unwrap_or_default();
    let versioned = snake_case(&format!("{name} {last_part}"));
    let rank = if roots.contains(&namespace) { 0 } else { 1 };
    NameCandidates { names: vec![name, versioned], rank, identity: namespace.into() }
}

/// The prefix for the namespace of a user's module.
fn user_prefix(schemas: &Schemas, namespace: &str, module_name: &str) -> String {
    if let Some(prefix) = conventional_prefix(namespace) {
        return prefix;
    }
    // Several namespaces can declare one prefix. It goes to the one whose module is named after it.
    match declared_prefix(schemas, namespace) {
        Some(prefix) if snake_case(&prefix) == module_name => prefix,
        _ => module_name.into(),
    }
}

/// The last part of a namespace that is not a version.
fn last_word(namespace: &str) -> String {
    namespace
        .rsplit(['/', ':', '#'])
        .find(|part| part.starts_with(char::is_alphabetic) && part.len() >= MIN_WORD_LENGTH)
        .unwrap_or("schema")
        .into()
}
