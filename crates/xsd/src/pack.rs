//! Packs: one namespace's components as text, with no annotations.
//!
//! ```text
//! pack 1 "urn:example"
//! prefix own "urn:example"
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

const FORMAT: &str = "1";
const ESCAPED: &AsciiSet = &CONTROLS.add(b'"').add(b'%');

/// The pack of documents that share a namespace. `prefix_for` must give each namespace a prefix of its own.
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
            let is_plain = !text.is_empty()
                && text.bytes().all(|byte| byte.is_ascii_graphic() && !b"\"%".contains(&byte));
            let _ = write!(self.text, " {key}={}", if is_plain { text } else { quoted(&text) });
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

fn quoted(text: &str) -> String {
    format!("\"{}\"", utf8_percent_encode(text, ESCAPED))
}

/// Deeper than any XSD that can be read.
const MAX_DEPTH: usize = 128;

pub fn read(text: &str, origin: Origin) -> Result<Document, SchemaError> {
    let mut lines =
        (1..).zip(text.lines()).filter(|(_, line)| !line.is_empty() && !line.starts_with('#')).peekable();
    let header = lines
        .next()
        .and_then(|(_, line)| line.strip_prefix("pack ")?.strip_prefix(FORMAT)?.strip_prefix(' '));
    let (namespace, _) = header
        .and_then(take_value)
        .ok_or_else(|| origin.error(format!("this is not a pack of format {FORMAT}")))?;
    let malformed = |line: u32| {
        origin.at_line(line).error("this line of the pack is malformed").help("regenerate the pack")
    };
    let mut bindings = Vec::new();
    while let Some((number, line)) = lines.next_if(|(_, line)| line.starts_with("prefix ")) {
        let binding = line["prefix ".len()..]
            .split_once(' ')
            .and_then(|(prefix, rest)| Some((prefix.to_owned(), take_value(rest)?.0.into())));
        bindings.push(binding.ok_or_else(|| malformed(number))?);
    }
    let bindings: Bindings = bindings.into();
    let mut nodes: Vec<Node> = Vec::new();
    for (number, line) in lines {
        let content = line.trim_start_matches(' ');
        let depth = Some(line.len() - content.len()).filter(|&depth| depth < MAX_DEPTH);
        let siblings = depth.and_then(|depth| {
            (0..depth).try_fold(&mut nodes, |outer, _| Some(&mut outer.last_mut()?.children))
        });
        let (siblings, node) =
            siblings.zip(read_node(content, number, &bindings)).ok_or_else(|| malformed(number))?;
        siblings.push(node);
    }
    Ok(Document { origin, namespace: namespace.into(), nodes, prefix: None, is_pack: true })
}

fn read_node(content: &str, line: u32, bindings: &Bindings) -> Option<Node> {
    let (tag, mut rest) = content.split_once(' ').unwrap_or((content, ""));
    let tag: Tag = tag.parse().ok()?;
    let mut node = Node {
        tag,
        attributes: Vec::new(),
        children: Vec::new(),
        line,
        bindings: bindings.clone(),
        documentation: None,
    };
    while !rest.is_empty() {
        let (key, tail) = rest.split_once('=')?;
        let key: Key = key.parse().ok()?;
        let text;
        (text, rest) = take_value(tail)?;
        let qname = |token: &str| {
            let (prefix, local) = token.split_once(':')?;
            Some(QName::new(node.resolve_prefix(prefix)?, local))
        };
        let value = if key.holds_names() {
            Value::Names(text.split_whitespace().map(qname).collect::<Option<_>>()?)
        } else {
            Value::Text(text)
        };
        node.set(key, value);
    }
    Some(node)
}

fn take_value(text: &str) -> Option<(String, &str)> {
    let (value, rest) = match text.strip_prefix('"') {
        Some(quoted) => quoted.split_once('"')?,
        None => text.split_once(' ').unwrap_or((text, "")),
    };
    Some((percent_decode_str(value).decode_utf8().ok()?.into_owned(), rest.trim_start()))
}
