//! Packs: one namespace's components as text, with no annotations.
//!
//! ```text
//! pack 1 "urn:example"
//! prefix ex "urn:example"
//! prefix xs "http://www.w3.org/2001/XMLSchema"
//!
//! complexType name=RoomType
//!  sequence
//!   element name=area type=xs:double minOccurs=0
//! ```
//!
//! A line is a node of the [`syntax`](crate::syntax) tree, indented by its depth. Components are sorted by kind
//! and name, so the text does not depend on how the schema is spread over files.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::sync::Arc;

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

use crate::syntax::{Bindings, Document, Key, Node, QName, Tag, Value};
use crate::{Origin, SchemaError};

/// The version of the format, which the header of a pack states.
const FORMAT: &str = "1";
/// What is percent-encoded in a quoted value, beside all that is not ASCII.
const ESCAPED: &AsciiSet = &CONTROLS.add(b'"').add(b'%');
/// Deeper than any XSD that can be read.
const MAX_DEPTH: usize = 128;

/// The pack of documents that share a namespace. `prefix_for` must give each namespace a different prefix.
pub fn write(namespace: &str, documents: &[&Document], prefix_for: &dyn Fn(&str) -> String) -> String {
    let mut components: Vec<&Node> = documents.iter().flat_map(|document| document.components()).collect();
    components.sort_by_key(|node| (node.tag, node.name()));
    let mut writer = Writer { text: String::new(), prefixes: BTreeMap::new(), prefix_for };
    let imports: BTreeSet<&str> = documents.iter().flat_map(|document| document.imports()).collect();
    for import in imports {
        let _ = writeln!(writer.text, "import namespace={}", quoted(import));
    }
    for component in components {
        writer.node(component, 0);
    }
    // The header is written last, since only the nodes tell which prefixes are used.
    let mut pack = format!(
        "# Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.\npack {FORMAT} {}\n",
        quoted(namespace)
    );
    for (prefix, namespace) in &writer.prefixes {
        let _ = writeln!(pack, "prefix {prefix} {}", quoted(namespace));
    }
    pack + "\n" + &writer.text
}

struct Writer<'a> {
    text: String,
    /// The prefixes that `text` uses, with their namespaces.
    prefixes: BTreeMap<String, Arc<str>>,
    prefix_for: &'a dyn Fn(&str) -> String,
}

impl Writer<'_> {
    fn node(&mut self, node: &Node, depth: usize) {
        let _ = write!(self.text, "{:depth$}{}", "", node.tag);
        for (key, value) in &node.attributes {
            let text = match value {
                Value::Text(text) => text.clone(),
                Value::Names(names) => {
                    names.iter().map(|name| self.prefixed(name)).collect::<Vec<_>>().join(" ")
                }
            };
            let written = if needs_quotes(&text) { quoted(&text) } else { text };
            let _ = write!(self.text, " {key}={written}");
        }
        self.text.push('\n');
        for child in &node.children {
            self.node(child, depth + 1);
        }
    }

    fn prefixed(&mut self, name: &QName) -> String {
        let prefix = (self.prefix_for)(&name.namespace);
        let text = format!("{prefix}:{}", name.local);
        self.prefixes.insert(prefix, name.namespace.clone());
        text
    }
}

fn needs_quotes(text: &str) -> bool {
    text.is_empty() || text.bytes().any(|byte| !byte.is_ascii_graphic() || matches!(byte, b'"' | b'%'))
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", utf8_percent_encode(text, ESCAPED))
}

/// Reads what [`write()`] has written.
pub fn read(text: &str, origin: Origin) -> Result<Document, SchemaError> {
    let malformed = |number: u32| {
        origin.at_line(number).error("this line of the pack is malformed").help("regenerate the pack")
    };
    let mut lines =
        (1..).zip(text.lines()).filter(|(_, line)| !line.is_empty() && !line.starts_with('#')).peekable();

    let Some(namespace) = lines.next().and_then(|(_, line)| read_header(line)) else {
        return Err(origin.error(format!("this is not a pack of format {FORMAT}")));
    };

    let mut bindings = Vec::new();
    while let Some((number, line)) = lines.next_if(|(_, line)| line.starts_with("prefix ")) {
        bindings.push(read_binding(line).ok_or_else(|| malformed(number))?);
    }
    let bindings: Bindings = bindings.into();

    let mut nodes = Vec::new();
    for (number, line) in lines {
        let content = line.trim_start_matches(' ');
        let depth = line.len() - content.len();
        let siblings = siblings_at(&mut nodes, depth).ok_or_else(|| malformed(number))?;
        siblings.push(read_node(content, number, &bindings).ok_or_else(|| malformed(number))?);
    }
    Ok(Document {
        origin,
        namespace: namespace.into(),
        nodes,
        prefix: None,
        is_pack: true,
        breaches: Vec::new(),
    })
}

/// The namespace of a line such as `pack 1 "urn:example"`.
fn read_header(line: &str) -> Option<String> {
    let rest = line.strip_prefix("pack ")?.strip_prefix(FORMAT)?.strip_prefix(' ')?;
    let (namespace, _) = split_value(rest)?;
    Some(namespace)
}

/// The prefix and the namespace of a line such as `prefix ex "urn:example"`.
fn read_binding(line: &str) -> Option<(String, Arc<str>)> {
    let (prefix, rest) = line.strip_prefix("prefix ")?.split_once(' ')?;
    let (namespace, _) = split_value(rest)?;
    Some((prefix.to_owned(), namespace.into()))
}

/// The list that the next node of this depth joins. `None` if it has no parent, or lies too deep.
fn siblings_at(top_level: &mut Vec<Node>, depth: usize) -> Option<&mut Vec<Node>> {
    if depth >= MAX_DEPTH {
        return None;
    }
    let mut siblings = top_level;
    for _ in 0..depth {
        siblings = &mut siblings.last_mut()?.children;
    }
    Some(siblings)
}

/// The node of a line such as `element name=area type=xs:double`, without its children.
fn read_node(content: &str, line: u32, bindings: &Bindings) -> Option<Node> {
    let (tag, mut rest) = content.split_once(' ').unwrap_or((content, ""));
    let tag: Tag = tag.parse().ok()?;
    let mut node = Node::new(tag, line, bindings.clone());
    while !rest.is_empty() {
        let (key, after_key) = rest.split_once('=')?;
        let key: Key = key.parse().ok()?;
        let (text, after_value) = split_value(after_key)?;
        let value = if key.holds_names() {
            let names = text.split_whitespace().map(|token| read_name(&node, token));
            Value::Names(names.collect::<Option<_>>()?)
        } else {
            Value::Text(text)
        };
        node.set(key, value);
        rest = after_value;
    }
    Some(node)
}

fn read_name(node: &Node, token: &str) -> Option<QName> {
    let (prefix, local) = token.split_once(':')?;
    Some(QName::new(node.resolve_prefix(prefix)?, local))
}

/// Splits a text into the decoded value at its start, which may be quoted, and the rest.
fn split_value(text: &str) -> Option<(String, &str)> {
    let (encoded, rest) = match text.strip_prefix('"') {
        Some(quoted) => quoted.split_once('"')?,
        None => text.split_once(' ').unwrap_or((text, "")),
    };
    let value = percent_decode_str(encoded).decode_utf8().ok()?;
    Some((value.into_owned(), rest.trim_start()))
}
