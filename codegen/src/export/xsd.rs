//! A profile as XSDs: a schema that imports its modules (CityGML 1.0, 7.2), and reduced schemas if it restricts them.

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::profile::{Layer, Profile, Restriction};
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_schemas::{Module, Schemas, Version};
use cityschema_xsd::syntax::{Node, Tag, Value};
use cityschema_xsd::{QName, SchemaError, XSD_NAMESPACE};

use super::{Export, attribute, reduce};
use crate::config::profile_version;
use crate::restrict::facts::Facts;

pub fn write(profile: &Profile, schemas: &Schemas, folder: &str) -> Result<Export, SchemaError> {
    let version = profile_version(profile, schemas);
    let facts = Facts::of(profile, version);
    let own: Vec<String> = allowed_modules(profile, version)
        .map(|module| module.namespace(version))
        .chain(schemas.ade_namespaces.iter().map(|ade| ade.to_string()))
        .collect();
    let mut prefixes = Prefixes::default();
    let (mut parts, mut expressed) = (Vec::new(), BTreeSet::new());
    let imports: String = if facts.is_only_modules() && schemas.ade_namespaces.is_empty() {
        let versions = Version::ALL.into_iter().filter(|&version| profile.covers(version));
        let all = versions
            .flat_map(|version| allowed_modules(profile, version).map(move |module| (module, version)));
        all.map(|(module, version)| import(&module.namespace(version), &module.schema_url(version))).collect()
    } else {
        let namespaces = schemas.set.closure(own.iter().map(String::as_str));
        let mut components: BTreeMap<&str, Vec<Node>> = BTreeMap::new();
        for document in
            schemas.set.documents.iter().filter(|document| namespaces.contains(&*document.namespace))
        {
            if document.nodes.iter().any(|node| node.tag == Tag::Redefine) {
                return Err(document.origin.error("a schema with xs:redefine cannot be reduced"));
            }
            components.entry(&document.namespace).or_default().extend(document.components().cloned());
        }
        expressed = reduce::apply(&facts, &schemas.set.link(&namespaces)?, &mut components);
        for (namespace, nodes) in &components {
            let text = prefixes.schema(namespace, nodes);
            parts.push((format!("{folder}/{}.xsd", prefixes.of(namespace)).into(), text));
        }
        own.iter()
            .map(|namespace| {
                import(namespace, &format!("{}/{}.xsd", folder.replace(' ', "%20"), prefixes.of(namespace)))
            })
            .collect()
    };
    let mut omitted = Vec::new();
    for (index, rule) in profile.rules.iter().enumerate().filter(|(_, rule)| rule.layer() == Layer::Profile) {
        let is_about_modules =
            rule.cases.iter().all(|case| matches!(case.restriction, Restriction::ForbidModules(_)));
        if !is_about_modules && !rule.origin.file.starts_with("base.") {
            let extent = if expressed.contains(&index) {
                "only what is an error without conditions is in the schemas"
            } else {
                "it is not in the schemas"
            };
            omitted.push(format!("{}: {extent}", rule.id));
        }
    }
    let target = format!("urn:cityschema:profile:{}", crate::names::snake_case(&profile.name));
    Ok(Export { main: schema(&attribute("xmlns:xs", XSD_NAMESPACE), &target, &imports), parts, omitted })
}

fn allowed_modules(profile: &Profile, version: Version) -> impl Iterator<Item = Module> + use<> {
    let forbidden = Facts::of(profile, version).forbidden_namespaces;
    Vec::from_iter(version.modules().filter(|module| !forbidden.contains(&module.namespace(version))))
        .into_iter()
}

fn import(namespace: &str, location: &str) -> String {
    let namespace = if namespace.is_empty() { String::new() } else { attribute("namespace", namespace) };
    format!("  <xs:import{namespace}{}/>\n", attribute("schemaLocation", location))
}

fn schema(declarations: &str, target: &str, content: &str) -> String {
    let target = if target.is_empty() { String::new() } else { attribute("targetNamespace", target) };
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xs:schema{declarations}{target} elementFormDefault=\"qualified\">\n{content}</xs:schema>\n"
    )
}

#[derive(Default)]
struct Prefixes {
    /// By namespace. Each also names the namespace's file.
    all: BTreeMap<String, String>,
    /// Those that the current file uses.
    used: BTreeSet<String>,
}

impl Prefixes {
    fn of(&mut self, namespace: &str) -> String {
        let count = self.all.len();
        let usual =
            conventional_prefix(namespace).filter(|usual| !self.all.values().any(|taken| taken == usual));
        self.all.entry(namespace.into()).or_insert_with(|| usual.unwrap_or(format!("ns{count}"))).clone()
    }

    fn qualified(&mut self, name: &QName) -> String {
        self.used.insert(name.namespace.to_string());
        if name.namespace.is_empty() {
            name.local.to_string()
        } else {
            format!("{}:{}", self.of(&name.namespace), name.local)
        }
    }

    fn schema(&mut self, namespace: &str, nodes: &[Node]) -> String {
        self.used = BTreeSet::from([XSD_NAMESPACE.into()]);
        let mut content = String::new();
        nodes.iter().for_each(|node| self.node(node, 1, &mut content));
        let (mut declarations, mut imports) = (String::new(), String::new());
        for used in std::mem::take(&mut self.used) {
            let prefix = self.of(&used);
            if !used.is_empty() {
                declarations += &attribute(&format!("xmlns:{prefix}"), &used);
            }
            if used != namespace && used != XSD_NAMESPACE {
                imports += &import(&used, &format!("{prefix}.xsd"));
            }
        }
        schema(&declarations, namespace, &(imports + &content))
    }

    fn node(&mut self, node: &Node, depth: usize, text: &mut String) {
        let indent = "  ".repeat(depth);
        *text += &format!("{indent}<xs:{}", node.tag);
        if matches!(node.tag, Tag::Selector | Tag::Field) {
            let bindings = node.bindings.iter().filter(|(prefix, _)| !matches!(&**prefix, "" | "xs" | "xml"));
            bindings
                .for_each(|(prefix, namespace)| *text += &attribute(&format!("xmlns:{prefix}"), namespace));
        }
        for (key, value) in &node.attributes {
            let value = match value {
                Value::Text(text) => text.clone(),
                Value::Names(names) => {
                    names.iter().map(|name| self.qualified(name)).collect::<Vec<_>>().join(" ")
                }
            };
            *text += &attribute(key.into(), &value);
        }
        if node.children.is_empty() {
            *text += "/>\n";
        } else {
            *text += ">\n";
            node.children.iter().for_each(|child| self.node(child, depth + 1, text));
            *text += &format!("{indent}</xs:{}>\n", node.tag);
        }
    }
}
