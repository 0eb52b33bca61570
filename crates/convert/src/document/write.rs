//! Writes converted elements as XML, indented.

use cityschema_schemas::Module;
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Names, Namespace};

use super::Prefixes;
use crate::route::Route;
use crate::tree::{NodeId, Tree};

/// Ends each comment in a node's text of them. No XML can have this character.
pub const END_OF_REMARK: char = '\0';
const INDENT: &str = "  ";

pub struct Writer {
    prefixes: Prefixes,
    /// By name, its spelling under the root's declarations.
    spellings: Vec<Option<Box<str>>>,
    /// What the open elements declare themselves, outermost first. An empty namespace undoes the default one.
    local: Vec<(Namespace, String)>,
    root_name: String,
}

/// What writing one element needs.
struct Job<'a> {
    tree: &'a Tree,
    names: &'a Names,
    route: &'a Route,
    out: &'a mut String,
}

impl Writer {
    pub fn new(prefixes: Prefixes) -> Self {
        Self { prefixes, spellings: Vec::new(), local: Vec::new(), root_name: String::new() }
    }

    pub fn prefixes(&self) -> &Prefixes {
        &self.prefixes
    }

    /// The declaration, the comments before the root, and its start tag.
    pub fn write_start(&mut self, tree: &Tree, names: &Names, route: &Route, out: &mut String) {
        out.push_str(r#"<?xml version="1.0" encoding="UTF-8"?>"#);
        write_remarks(tree.str(tree[Tree::ROOT].remarks), 0, out);
        self.spell(tree[Tree::ROOT].name, names, &mut String::new());
        self.root_name = self.spellings[tree[Tree::ROOT].name.index()].as_deref().unwrap_or_default().into();
        out.extend(["\n<", &self.root_name]);
        for (namespace, prefix) in &self.prefixes.declared {
            out.push_str("\n   ");
            write_declaration(prefix, names.uri(*namespace), out);
        }
        out.push_str("\n   ");
        let locations = self.prefixes.locations.clone();
        let mut job = Job { tree, names, route, out };
        self.write_attribute(Name::XSI_SCHEMA_LOCATION, &locations, &mut job);
        self.write_attributes(Tree::ROOT, &mut job);
        job.out.push('>');
    }

    pub fn write_end(&self, out: &mut String) {
        out.extend(["\n</", &self.root_name, ">"]);
    }

    /// Writes a child of the root.
    pub fn write(&mut self, tree: &Tree, names: &Names, route: &Route, unit: NodeId, out: &mut String) {
        self.write_element(unit, Some(1), &mut Job { tree, names, route, out });
    }

    /// `depth` is `None` in mixed content, where white space would count.
    fn write_element(&mut self, node: NodeId, depth: Option<usize>, job: &mut Job<'_>) {
        let tree = job.tree;
        let element = &tree[node];
        escape_text(tree.str(element.text_before), job.out);
        write_remarks_at(tree.str(element.remarks), depth, job.out);
        start_line(depth, job.out);
        let outer_declarations = self.local.len();
        job.out.push('<');
        self.write_name(element.name, job);
        self.write_attributes(node, job);
        let is_leaf = tree.first_child(node).is_none();
        if is_leaf && element.text.is_empty() && element.closing_remarks.is_empty() {
            job.out.push_str("/>");
        } else {
            job.out.push('>');
            let is_mixed = !element.text.is_empty()
                || tree.children(node).any(|child| !tree[child].text_before.is_empty());
            let own_depth = depth.filter(|_| !is_leaf && !is_mixed);
            let inner_depth = own_depth.map(|depth| depth + 1);
            for child in tree.children(node) {
                self.write_element(child, inner_depth, job);
            }
            escape_text(tree.text(node), job.out);
            write_remarks_at(tree.str(element.closing_remarks), inner_depth, job.out);
            start_line(own_depth, job.out);
            job.out.push_str("</");
            self.write_name(element.name, job);
            job.out.push('>');
        }
        self.local.truncate(outer_declarations);
    }

    /// Writes an element's name, followed by the declaration of its namespace if that is not in force.
    fn write_name(&mut self, name: Name, job: &mut Job<'_>) {
        if self.local.is_empty() && self.spell(name, job.names, job.out) {
            return;
        }
        let namespace = job.names.namespace(name);
        let known = self.prefix_in_force(namespace, true);
        let prefix = known.clone().unwrap_or_else(|| self.new_prefix(namespace, job.names));
        write_qualified(&prefix, job.names.local(name), job.out);
        if known.is_none() {
            self.declare(namespace, prefix, job);
            // The root could not know that this module would be needed.
            if let Some((module, version)) = Module::of_namespace(job.names.uri(namespace)) {
                let location = format!("{} {}", job.names.uri(namespace), module.schema_url(version));
                self.write_attribute(Name::XSI_SCHEMA_LOCATION, &location, job);
            }
        }
    }

    /// Writes a name if the root declares its namespace. Returns whether it does.
    fn spell(&mut self, name: Name, names: &Names, out: &mut String) -> bool {
        if let Some(Some(spelling)) = self.spellings.get(name.index()) {
            out.push_str(spelling);
            return true;
        }
        if self.spellings.len() <= name.index() {
            self.spellings.resize(name.index() + 1, None);
        }
        let Some(prefix) = self.prefixes.prefix(names.namespace(name)) else {
            return false;
        };
        let start = out.len();
        write_qualified(prefix, names.local(name), out);
        self.spellings[name.index()] = Some(out[start..].into());
        true
    }

    fn prefix_in_force(&self, namespace: Namespace, may_be_default: bool) -> Option<String> {
        if namespace == Namespace::XML {
            return Some("xml".into());
        }
        let in_force = || self.local.iter().rev().chain(&self.prefixes.declared);
        let default =
            in_force().find(|(_, prefix)| prefix.is_empty()).map_or(Namespace::NONE, |&(default, _)| default);
        if may_be_default && namespace == default {
            return Some(String::new());
        }
        in_force()
            .find(|(bound, prefix)| *bound == namespace && !prefix.is_empty())
            .map(|(_, prefix)| prefix.clone())
    }

    /// A prefix that is not in force, so that it hides none.
    fn new_prefix(&self, namespace: Namespace, names: &Names) -> String {
        if namespace == Namespace::NONE {
            return String::new();
        }
        let of_source =
            self.prefixes.of_source.iter().find(|(known, prefix)| *known == namespace && !prefix.is_empty());
        let usual =
            of_source.map(|(_, prefix)| prefix.clone()).or_else(|| conventional_prefix(names.uri(namespace)));
        let stem = usual.unwrap_or_else(|| "ns".into());
        let mut prefix = stem.clone();
        let mut number = 1;
        while self.local.iter().chain(&self.prefixes.declared).any(|(_, taken)| *taken == prefix) {
            number += 1;
            prefix = format!("{stem}{number}");
        }
        prefix
    }

    fn declare(&mut self, namespace: Namespace, prefix: String, job: &mut Job<'_>) {
        write_declaration(&prefix, job.names.uri(namespace), job.out);
        self.local.push((namespace, prefix));
    }

    /// The prefix for a namespace in an attribute, which is declared first if need be.
    fn attribute_prefix(&mut self, namespace: Namespace, job: &mut Job<'_>) -> String {
        self.prefix_in_force(namespace, false).unwrap_or_else(|| {
            let prefix = self.new_prefix(namespace, job.names);
            self.declare(namespace, prefix.clone(), job);
            prefix
        })
    }

    fn write_attributes(&mut self, node: NodeId, job: &mut Job<'_>) {
        let tree = job.tree;
        if let Some(id) = tree.id(node) {
            self.write_attribute(job.route.target_id, id, job);
        }
        let instance_type = tree[node].instance_type;
        if instance_type != Name::NONE {
            let mut value = String::new();
            let prefix = self.attribute_prefix(job.names.namespace(instance_type), job);
            write_qualified(&prefix, job.names.local(instance_type), &mut value);
            self.write_attribute(Name::XSI_TYPE, &value, job);
        }
        for attribute in &tree[node].attributes {
            self.write_attribute(attribute.name, tree.str(attribute.value), job);
        }
        if let Some(link) = tree.link(node) {
            self.write_attribute(job.route.href, link, job);
        }
    }

    fn write_attribute(&mut self, name: Name, value: &str, job: &mut Job<'_>) {
        let namespace = job.names.namespace(name);
        let local = job.names.local(name);
        match self.prefixes.prefix(namespace) {
            _ if namespace == Namespace::NONE => job.out.extend([" ", local]),
            Some(prefix) if !prefix.is_empty() => job.out.extend([" ", prefix, ":", local]),
            _ => {
                let prefix = self.attribute_prefix(namespace, job);
                job.out.extend([" ", &prefix, ":", local]);
            }
        }
        write_value(value, job.out);
    }
}

fn write_qualified(prefix: &str, local: &str, out: &mut String) {
    out.extend([prefix, if prefix.is_empty() { "" } else { ":" }, local]);
}

fn write_declaration(prefix: &str, uri: &str, out: &mut String) {
    out.extend([" xmlns", if prefix.is_empty() { "" } else { ":" }, prefix]);
    write_value(uri, out);
}

fn start_line(depth: Option<usize>, out: &mut String) {
    if let Some(depth) = depth {
        out.push('\n');
        out.extend(std::iter::repeat_n(INDENT, depth));
    }
}

/// Writes comments, each on a line of its own.
pub fn write_remarks(remarks: &str, depth: usize, out: &mut String) {
    write_remarks_at(remarks, Some(depth), out);
}

fn write_remarks_at(remarks: &str, depth: Option<usize>, out: &mut String) {
    if remarks.is_empty() {
        return;
    }
    for remark in remarks.split_terminator(END_OF_REMARK) {
        start_line(depth, out);
        out.push_str(remark);
    }
}

fn write_value(value: &str, out: &mut String) {
    out.push_str("=\"");
    // A reader would turn tabs and line ends into spaces.
    escape(value, |byte| matches!(byte, b'<' | b'&' | b'"' | b'\t' | b'\n' | b'\r'), out);
    out.push('"');
}

fn escape_text(text: &str, out: &mut String) {
    escape(text, |byte| matches!(byte, b'<' | b'&' | b'>' | b'\r'), out);
}

fn escape(text: &str, is_special: impl Fn(u8) -> bool, out: &mut String) {
    // Without an early exit, this test is vectorised. Few texts need more.
    if !text.bytes().fold(false, |found, byte| found | is_special(byte)) {
        return out.push_str(text);
    }
    for character in text.chars() {
        match character {
            _ if !character.is_ascii() || !is_special(character as u8) => out.push(character),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            '"' => out.push_str("&quot;"),
            _ => out.push_str(&format!("&#{};", u32::from(character))),
        }
    }
}
