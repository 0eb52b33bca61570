//! Writes the syntax trees of schema components as XSD documents, one for each namespace.

use std::collections::{BTreeMap, BTreeSet};

use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xsd::syntax::{Node, Tag, Value};
use cityschema_xsd::{QName, XSD_NAMESPACE};

use crate::export::output::{XML_DECLARATION, attribute};

/// An `xs:import`. An empty namespace stands for none.
pub fn import(namespace: &str, location: &str) -> String {
    let namespace = if namespace.is_empty() { String::new() } else { attribute("namespace", namespace) };
    format!("  <xs:import{namespace}{}/>\n", attribute("schemaLocation", location))
}

/// An `xs:schema` with these `xmlns` attributes. An empty target namespace stands for none.
pub fn schema_document(declarations: &str, target: &str, content: &str) -> String {
    let target = if target.is_empty() { String::new() } else { attribute("targetNamespace", target) };
    format!(
        "{XML_DECLARATION}<xs:schema{declarations}{target} elementFormDefault=\"qualified\">\n{content}</xs:schema>\n"
    )
}

/// Gives each namespace the same prefix in all documents that it writes.
#[derive(Default)]
pub struct SchemaWriter {
    /// By namespace.
    prefixes: BTreeMap<String, String>,
    /// The namespaces that the current document refers to.
    used_namespaces: BTreeSet<String>,
}

impl SchemaWriter {
    /// The file of a namespace is named after its prefix.
    pub fn file_name(&mut self, namespace: &str) -> String {
        format!("{}.xsd", self.prefix(namespace))
    }

    fn prefix(&mut self, namespace: &str) -> String {
        if let Some(known) = self.prefixes.get(namespace) {
            return known.clone();
        }
        let prefix = match conventional_prefix(namespace) {
            Some(prefix) if self.prefixes.values().all(|taken| *taken != prefix) => prefix,
            _ => format!("ns{}", self.prefixes.len()),
        };
        self.prefixes.insert(namespace.into(), prefix.clone());
        prefix
    }

    /// The document with these global components.
    pub fn document(&mut self, target: &str, nodes: &[Node]) -> String {
        // The content comes first, since it shows which namespaces to declare and to import.
        self.used_namespaces = BTreeSet::from([XSD_NAMESPACE.into()]);
        let mut content = String::new();
        for node in nodes {
            self.write_node(node, 1, &mut content);
        }

        let mut declarations = String::new();
        let mut imports = String::new();
        for namespace in std::mem::take(&mut self.used_namespaces) {
            let prefix = self.prefix(&namespace);
            if !namespace.is_empty() {
                declarations += &attribute(&format!("xmlns:{prefix}"), &namespace);
            }
            if namespace != target && namespace != XSD_NAMESPACE {
                imports += &import(&namespace, &self.file_name(&namespace));
            }
        }
        schema_document(&declarations, target, &(imports + &content))
    }

    fn write_node(&mut self, node: &Node, depth: usize, text: &mut String) {
        let indent = "  ".repeat(depth);
        *text += &format!("{indent}<xs:{}", node.tag);
        // The XPath of an identity constraint is copied as text, so it needs the prefixes of its original document.
        if matches!(node.tag, Tag::Selector | Tag::Field) {
            for (prefix, namespace) in node.bindings.iter() {
                if !matches!(&**prefix, "" | "xs" | "xml") {
                    *text += &attribute(&format!("xmlns:{prefix}"), namespace);
                }
            }
        }
        for (key, value) in &node.attributes {
            *text += &attribute(key.into(), &self.attribute_value(value));
        }
        if node.children.is_empty() {
            *text += "/>\n";
            return;
        }
        *text += ">\n";
        for child in &node.children {
            self.write_node(child, depth + 1, text);
        }
        *text += &format!("{indent}</xs:{}>\n", node.tag);
    }

    fn attribute_value(&mut self, value: &Value) -> String {
        match value {
            Value::Text(text) => text.clone(),
            Value::Names(names) => {
                let names: Vec<String> = names.iter().map(|name| self.qualified_name(name)).collect();
                names.join(" ")
            }
        }
    }

    fn qualified_name(&mut self, name: &QName) -> String {
        self.used_namespaces.insert(name.namespace.to_string());
        if name.namespace.is_empty() {
            name.local.to_string()
        } else {
            format!("{}:{}", self.prefix(&name.namespace), name.local)
        }
    }
}
