//! Reads an XSD file into a [`Document`], checking it against the grammar of XML Schema.

use std::sync::Arc;

use cityschema_xml::chars::{collapse, is_ncname, split_qname, tokens};

use super::grammar::{self, Rule};
use super::{Bindings, Document, Key, Node, QName, Source, Tag, Value};
use crate::{SchemaError, XSD_NAMESPACE};

type Xml<'a> = roxmltree::Node<'a, 'a>;

/// `including` is the namespace that a file without a target namespace takes on.
pub(crate) fn read_xsd(source: &Source, including: Option<&Arc<str>>) -> Result<Document, SchemaError> {
    let xml = source.parse()?;
    let root = xml.root_element();
    if !root.has_tag_name((XSD_NAMESPACE, "schema")) {
        let message = format!("this is not an XML Schema: its root element is {}", root.tag_name().name());
        return Err(source
            .of(root)
            .error(message)
            .help(format!("the root must be schema in the namespace {XSD_NAMESPACE}")));
    }
    let own = root.attribute("targetNamespace").map(|namespace| Arc::<str>::from(namespace.trim()));
    let adopted = including.filter(|_| own.is_none()).cloned();
    let reader = XsdReader { source, root, adopted: adopted.clone() };
    let schema = reader.node(root, Tag::Schema, None, &Bindings::default())?;
    let namespace = own.or(adopted).unwrap_or_default();
    let prefix = root
        .namespaces()
        .filter(|bound| bound.uri() == &*namespace)
        .find_map(|bound| bound.name())
        .map(String::from);
    Ok(Document {
        origin: source.origin().clone(),
        namespace,
        nodes: schema.children,
        prefix,
        is_pack: false,
    })
}

struct XsdReader<'a> {
    source: &'a Source,
    root: Xml<'a>,
    adopted: Option<Arc<str>>,
}

impl XsdReader<'_> {
    fn node(
        &self,
        xml: Xml<'_>,
        tag: Tag,
        parent: Option<Tag>,
        outer: &Bindings,
    ) -> Result<Node, SchemaError> {
        let rule = grammar::rule(tag, parent, xml.has_attribute("ref"));
        let mut node = Node {
            tag,
            attributes: Vec::new(),
            children: Vec::new(),
            line: self.source.of(xml).line,
            bindings: bindings(xml, outer),
            documentation: None,
        };
        self.attributes(xml, &rule, &mut node)?;
        self.children(xml, &rule, &mut node)?;
        self.check_exclusions(xml, &node)?;
        self.apply_defaults(&mut node, parent);
        Ok(node)
    }

    fn attributes(&self, xml: Xml<'_>, rule: &Rule, node: &mut Node) -> Result<(), SchemaError> {
        let allowed = || rule.required.iter().chain(rule.optional).copied();
        for attribute in
            xml.attributes().filter(|attribute| attribute.namespace().is_none() && attribute.name() != "id")
        {
            let (origin, name) = (self.source.at(attribute.range().start), attribute.name());
            let Some(key) = allowed().find(|&key| <&str>::from(key) == name) else {
                if grammar::VERSION_1_1_ATTRIBUTES.contains(&name) {
                    return Err(version_1_1(&origin, &format!("the attribute {name} of xs:{}", node.tag)));
                }
                let names: Vec<&str> = allowed().map(<&str>::from).collect();
                return Err(origin
                    .error(format!("xs:{} cannot have the attribute {name} here", node.tag))
                    .help(format!("it may have: {}", [&names[..], &["id"]].concat().join(", ")))
                    .suggest(name, names));
            };
            let value = self
                .value(node, key, attribute.value())
                .map_err(|(message, help)| origin.error(message).help(help))?;
            node.set(key, value);
        }
        match rule.required.iter().find(|&&key| !xml.has_attribute(<&str>::from(key))) {
            Some(key) => Err(self
                .source
                .of(xml)
                .error(format!("xs:{} lacks the attribute {key}", node.tag))
                .help("add it")),
            None => Ok(()),
        }
    }

    /// The error is a message and a remedy.
    fn value(&self, node: &Node, key: Key, raw: &str) -> Result<Value, (String, String)> {
        if matches!(key, Key::Value | Key::Default | Key::Fixed) {
            return Ok(Value::Text(raw.into()));
        }
        let text = collapse(raw);
        let wrong = |help: String| Err((format!("{key} cannot be \"{text}\""), help));
        if key.holds_names() {
            let names = tokens(&text).map(|token| self.qname(node, token)).collect::<Result<Vec<_>, _>>()?;
            return match (key, names.len()) {
                (Key::MemberTypes, _) | (_, 1) => Ok(Value::Names(names)),
                (Key::SubstitutionGroup, 2..) => {
                    wrong("several heads are XML Schema 1.1, which is not supported; name one".into())
                }
                _ => wrong("give one qualified name".into()),
            };
        }
        let digits = text.strip_prefix('+').unwrap_or(&text);
        let is_count = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        match (key, grammar::keywords(key)) {
            (Key::Name, _) if !is_ncname(&text) => {
                wrong("a name starts with a letter or _, and holds no colon or space".into())
            }
            (Key::MinOccurs, _) if !is_count => wrong("give a whole number from 0".into()),
            (Key::MaxOccurs, _) if !is_count && text != "unbounded" => {
                wrong("give a whole number from 0, or unbounded".into())
            }
            (_, Some((words, is_list)))
                if !(words.contains(&&*text)
                    || is_list && tokens(&text).all(|word| words.contains(&word))) =>
            {
                wrong(format!("use one of: {}", words.join(", ")))
            }
            (Key::Abstract | Key::Nillable | Key::Mixed, _) => {
                Ok(Value::Text(matches!(&*text, "true" | "1").to_string()))
            }
            _ => Ok(Value::Text(text.into_owned())),
        }
    }

    fn qname(&self, node: &Node, text: &str) -> Result<QName, (String, String)> {
        let (prefix, local) = split_qname(text)
            .ok_or_else(|| (format!("\"{text}\" is not a qualified name"), "write prefix:name".to_owned()))?;
        let namespace = node.resolve_prefix(prefix).ok_or_else(|| {
            (
                format!("the prefix {prefix} of {text} is not declared"),
                format!("add xmlns:{prefix}=\"...\" to xs:schema"),
            )
        })?;
        Ok(QName::new(self.adopted.clone().filter(|_| namespace.is_empty()).unwrap_or(namespace), local))
    }

    fn children(&self, xml: Xml<'_>, rule: &Rule, node: &mut Node) -> Result<(), SchemaError> {
        let mut next_slot = 0;
        for child in xml.children() {
            let (origin, name) = (self.source.of(child), child.tag_name().name());
            if child.is_text() && child.text().is_some_and(|text| !text.trim_ascii().is_empty()) {
                let error = origin.error(format!("xs:{} cannot hold text", node.tag));
                return Err(error.help("put it in a comment, or in xs:annotation/xs:documentation"));
            }
            if !child.is_element() {
                continue;
            }
            if child.tag_name().namespace() != Some(XSD_NAMESPACE) {
                let error = origin.error(format!("{name} is not in the namespace of XML Schema"));
                return Err(error.help(
                    "give it the same prefix as the schema element, or put it in xs:annotation/xs:appinfo",
                ));
            }
            if name == "annotation" {
                node.documentation = node.documentation.take().or_else(|| documentation(child));
                continue;
            }
            if grammar::VERSION_1_1_ELEMENTS.contains(&name) {
                return Err(version_1_1(&origin, &format!("xs:{name}")));
            }
            let tag = name.parse::<Tag>().ok();
            let Some((slot, tag)) =
                tag.and_then(|tag| Some((rule.slots.iter().position(|slot| slot.tags.contains(&tag))?, tag)))
            else {
                let allowed: Vec<&str> =
                    rule.slots.iter().flat_map(|slot| slot.tags).map(<&str>::from).collect();
                return Err(origin
                    .error(format!("xs:{} cannot hold xs:{name} here", node.tag))
                    .help(format!("it may hold: {}", [&["annotation"], &allowed[..]].concat().join(", ")))
                    .suggest(name, allowed));
            };
            if let Some(previous) = node.children.last().filter(|_| slot < next_slot) {
                let help = if rule.slots[slot].tags.contains(&previous.tag) {
                    "keep one of them"
                } else {
                    "swap them"
                };
                return Err(origin
                    .error(format!("xs:{tag} cannot follow xs:{} in xs:{}", previous.tag, node.tag))
                    .help(help));
            }
            next_slot = slot + usize::from(!rule.slots[slot].repeats);
            node.children.push(self.node(child, tag, Some(node.tag), &node.bindings)?);
        }
        match rule.slots.iter().find(|slot| slot.is_required && node.child(slot.tags).is_none()) {
            Some(slot) => {
                let tags: Vec<String> = slot.tags.iter().map(|tag| format!("xs:{tag}")).collect();
                Err(self
                    .source
                    .of(xml)
                    .error(format!("xs:{} is incomplete", node.tag))
                    .help(format!("add {}", tags.join(" or "))))
            }
            None => Ok(()),
        }
    }

    fn check_exclusions(&self, xml: Xml<'_>, node: &Node) -> Result<(), SchemaError> {
        let has_own_type = node.child(&[Tag::SimpleType, Tag::ComplexType]).is_some();
        let has = |name: &str| xml.has_attribute(name);
        let is_simple_restriction =
            xml.parent_element().is_some_and(|parent| parent.tag_name().name() == "simpleType");
        let (message, help) = match node.tag {
            Tag::Element | Tag::Attribute if has("default") && has("fixed") => {
                ("has both default and fixed", "keep one")
            }
            Tag::Element | Tag::Attribute if has("type") && has_own_type => {
                ("has both a type attribute and a type of its own", "keep one")
            }
            Tag::Attribute
                if has("default") && node.text(Key::Use).is_some_and(|usage| usage != "optional") =>
            {
                ("has a default but is not optional", "remove default or use")
            }
            Tag::List if has("itemType") == has_own_type => {
                ("needs exactly one item type", "give itemType or an xs:simpleType")
            }
            Tag::Restriction if is_simple_restriction && has("base") == has_own_type => {
                ("needs exactly one base type", "give base or an xs:simpleType")
            }
            Tag::Union if node.names(Key::MemberTypes).is_empty() && !has_own_type => {
                ("has no members", "give memberTypes")
            }
            Tag::ComplexType
                if node.child(&[Tag::SimpleContent, Tag::ComplexContent]).is_some()
                    && node.children.len() > 1 =>
            {
                ("has attributes beside its content", "move them into the xs:extension or xs:restriction")
            }
            _ => return Ok(()),
        };
        Err(self.source.of(xml).error(format!("xs:{} {message}", node.tag)).help(help))
    }

    /// Writes the document's defaults into the node, and drops what only repeats the defaults of XML Schema.
    fn apply_defaults(&self, node: &mut Node, parent: Option<Tag>) {
        let is_global = matches!(parent, Some(Tag::Schema | Tag::Redefine));
        let tag = node.tag;
        let mut inherit = |key: Key, default: Key, otherwise: &str| {
            if node.text(key).is_none() && node.text(Key::Name).is_some() {
                node.set(
                    key,
                    Value::Text(
                        collapse(self.root.attribute(<&str>::from(default)).unwrap_or(otherwise)).into(),
                    ),
                );
            }
        };
        match (tag, is_global) {
            (Tag::Element | Tag::ComplexType, true) => {
                inherit(Key::Block, Key::BlockDefault, "");
                inherit(Key::Final, Key::FinalDefault, "");
            }
            (Tag::SimpleType, true) => inherit(Key::Final, Key::FinalDefault, ""),
            (Tag::Element, false) => {
                inherit(Key::Block, Key::BlockDefault, "");
                inherit(Key::Form, Key::ElementFormDefault, "unqualified");
            }
            (Tag::Attribute, false) => inherit(Key::Form, Key::AttributeFormDefault, "unqualified"),
            _ => {}
        }
        node.attributes.retain(|(key, value)| {
            let Value::Text(text) = value else { return true };
            !matches!(
                (tag, key, text.as_str()),
                (_, Key::MinOccurs | Key::MaxOccurs, "1")
                    | (_, Key::Abstract | Key::Nillable, "false")
                    | (_, Key::Block | Key::Final, "")
                    | (_, Key::Use, "optional")
                    | (Tag::Element, Key::Form, "qualified")
                    | (Tag::Attribute, Key::Form, "unqualified")
            )
        });
    }
}

fn version_1_1(origin: &crate::Origin, construct: &str) -> SchemaError {
    origin
        .error(format!("{construct} is XML Schema 1.1, which is not supported"))
        .help("use XML Schema 1.0, and state further conditions as profile rules")
}

fn bindings(xml: Xml<'_>, outer: &Bindings) -> Bindings {
    let bound = || xml.namespaces().map(|namespace| (namespace.name().unwrap_or_default(), namespace.uri()));
    if bound().eq(outer.iter().map(|(prefix, uri)| (prefix.as_str(), &**uri))) {
        return outer.clone();
    }
    bound().map(|(prefix, uri)| (prefix.to_owned(), uri.into())).collect()
}

fn documentation(annotation: Xml<'_>) -> Option<String> {
    let paragraphs: Vec<String> = annotation
        .children()
        .filter(|child| child.has_tag_name((XSD_NAMESPACE, "documentation")))
        .map(|child| {
            collapse(
                &child.descendants().filter(Xml::is_text).filter_map(|text| text.text()).collect::<String>(),
            )
            .into_owned()
        })
        .filter(|text| !text.is_empty())
        .collect();
    (!paragraphs.is_empty()).then(|| paragraphs.join("\n\n"))
}
